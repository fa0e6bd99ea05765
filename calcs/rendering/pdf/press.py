"""HTML to PDF with WeasyPrint. Fonts and style sheets are loaded once, and nothing is fetched."""

import logging
import re
import shutil
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from functools import lru_cache
from multiprocessing.util import Finalize
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit
from urllib.request import url2pathname

import pydyf

from calcs.rendering.fonts import metrics
from calcs.rendering.pdf.pango import weasyprint
from calcs.rendering.pdf.streams import finish_streams
from calcs.rendering.templating import style_sheets
from calcs.wording.theme import Theme, read_text

# The versions of WeasyPrint and pydyf on which tests/rendering/pdf/test_shortcuts.py has passed.
SHORTCUTS_TESTED_ON = {("70.0", "0.13.0")}
_FONT_SCHEME = "font:"
# What only a note on its own shows has an opacity of 0.999, for which WeasyPrint paints it as a form of its own.
STANDS_ALONE = re.compile(rb"/A0\.999 gs\s+/a0\.999 gs\s+(/x[0-9]+) Do")
# Pango, and the layouts that the shortcuts keep, serve one thread at a time.
_PANGO = threading.Lock()
_UNPRINTED = frozenset("\n\t\r ")


class _Complaints(logging.Handler):
    """WeasyPrint only logs an image that it cannot show, or a rule that it does not understand."""

    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.lines: list[str] = []
        # The one that prints our page. What another thread logs is about a page of its own.
        self.thread = 0

    def emit(self, record: logging.LogRecord) -> None:
        if threading.get_ident() != self.thread:
            return
        text = re.sub(r"data:[^\s'\"]{40,}", "the logo", record.getMessage())
        # Missing glyphs are reported together. Without HarfBuzz's subsetter a note is slower, and no worse.
        if ".notdef" not in text and "HarfBuzz-Subset" not in text:
            self.lines.append(text[:200])


def _fetcher(theme: Theme) -> Any:
    class OwnFilesOnly(weasyprint().urls.URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url.startswith(_FONT_SCHEME):
                return weasyprint().urls.URLFetcherResponse(url, metrics.font_files()[url.removeprefix(_FONT_SCHEME)])
            address = urlsplit(url)
            local = address.scheme == "file" and not address.netloc
            if address.scheme == "data" or (
                local and theme.house and Path(url2pathname(address.path)).resolve().is_relative_to(theme.house)
            ):
                return super().fetch(url, headers)
            raise ValueError("a note takes no file or address other than its logo and its house style")

    return OwnFilesOnly(allowed_protocols=("data", "file"))


def has_shortcuts() -> bool:
    return (weasyprint().__version__, pydyf.__version__) in SHORTCUTS_TESTED_ON


class Printer:
    def __init__(self, theme: Theme, quick: bool = True) -> None:
        """Unless it is `quick`, and on versions that the shortcuts were not tested on, WeasyPrint does all the work."""
        library = weasyprint()
        self._page = library.HTML
        self._shortcuts: Callable[[], AbstractContextManager[None]] = nullcontext
        if quick and has_shortcuts():
            from calcs.rendering.pdf import shortcuts

            self._fonts = shortcuts.Fonts(keep_styles=not theme.house)
            self._shortcuts = shortcuts.taken
            if not theme.house:
                self._page = shortcuts.Page
        else:
            from weasyprint.text.fonts import FontConfiguration

            self._fonts = FontConfiguration()
        self._complaints = _Complaints()
        self._fetcher = _fetcher(theme)
        self._base = f"{theme.house.as_uri()}/" if theme.house else None
        self._images: dict[str, Any] = {}
        faces = metrics.face_rules({face: f"{_FONT_SCHEME}{face}.ttf" for face in metrics.FACES})
        *own, house = map(read_text, style_sheets(theme))
        with self._at_work():
            self._sheets = [
                library.CSS(string=css, base_url=self._base, font_config=self._fonts, url_fetcher=self._fetcher)
                for css in (faces + "\n".join(own), house)
            ]
        # WeasyPrint leaves its copies of the fonts to the garbage collector, which a worker's exit skips.
        if folder := getattr(self._fonts, "_folder", None):
            Finalize(None, shutil.rmtree, (folder, True), exitpriority=0)

    @contextmanager
    def _at_work(self) -> Iterator[None]:
        with _PANGO, self._shortcuts():
            self._complaints.thread = threading.get_ident()
            (logger := logging.getLogger("weasyprint")).addHandler(self._complaints)
            try:
                yield
            finally:
                logger.removeHandler(self._complaints)

    def warnings(self) -> list[str]:
        """What went wrong since the last call."""
        lines, self._complaints.lines = self._complaints.lines, []
        return list(dict.fromkeys(lines))

    def lay_out(self, html: str) -> Any:
        if missing := sorted(set(html) - metrics.characters().keys() - _UNPRINTED):
            shown = ", ".join(f"{character} (U+{ord(character):04X})" for character in missing[:8])
            self._complaints.lines.append(
                f"the note's font has no glyph for {shown}: a font of this machine stands in, or else an empty box"
            )
        page = self._page(string=html, base_url=self._base, url_fetcher=self._fetcher)
        with self._at_work():
            return page.render(
                font_config=self._fonts, stylesheets=self._sheets, cache=self._images, output_intent="srgb"
            )

    def write(self, document: Any, finish: Callable[[Any], None] | None = None, **options: Any) -> bytes:
        """With a plain cross-reference table, which is quick to read back and simple to append to."""
        started = time.time()

        def finisher(_: Any, pdf: Any) -> None:
            finish_streams(pdf, started)
            if finish:
                finish(pdf)

        with self._at_work():
            return bytes(document.write_pdf(finisher=finisher, uncompressed_pdf=True, **options))


@lru_cache(maxsize=1)
def printer(theme: Theme) -> Printer:
    return Printer(theme)
