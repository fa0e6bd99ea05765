"""The workbench's own words, laid over the catalogue of the notes."""

from functools import cache, cached_property

from calcs.errors import CalcsError
from calcs.wording.catalogue import Catalogue, catalogue, read_entries
from calcs.wording.theme import BUILT_IN
from calcs.wording.voice import Voice

PAGE = BUILT_IN / "workbench"


@cache
def _texts(language: str) -> Catalogue:
    texts = Catalogue(catalogue(language))
    for path in sorted((PAGE / "locales").glob(f"*{language.partition('-')[0]}.yaml")):
        texts.update({key: text for key, text, _ in read_entries(path)})
    return texts


class PageVoice(Voice):
    @cached_property
    def texts(self) -> Catalogue:
        return _texts(self.language)


class Refused(CalcsError):
    """What the workbench will not do. It is worded under `refused`, in the page's language."""

    status = 422

    def __init__(self, key: str, **values: object) -> None:
        self.key, self.values = key, values
        super().__init__(self.worded("en"))

    def worded(self, language: str) -> str:
        return _texts(language).plain(f"refused.{self.key}", **self.values)


class Conflict(Refused):
    """The project is no longer the one that was edited."""

    status = 409


class Forbidden(Refused):
    """A file that is not the project's."""

    status = 403
