"""The sources that a document cites, numbered in the order in which it first does."""

from calcs.wording.voice import Voice


class Sources:
    def __init__(self, voice: Voice) -> None:
        self._texts = voice.texts
        self._numbers: dict[str, int] = {}

    def short(self, reference: str | None) -> str:
        """[1] p. 2"""
        if not reference:
            return ""
        source, _, clause = reference.partition(", ")
        return f"[{self._numbers.setdefault(source, len(self._numbers) + 1)}] {clause}".rstrip()

    def named(self, reference: str) -> str:
        source, comma, clause = reference.partition(", ")
        return self._texts.get(f"sources.{source}.short", source) + comma + clause

    def listed(self) -> list[tuple[int, str]]:
        return [(number, self._texts.get(f"sources.{source}.full", source)) for source, number in self._numbers.items()]
