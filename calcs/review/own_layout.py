"""Pages in this program's own layout are compared with what it would print, sign for sign."""

from collections.abc import Iterator

from calcs.review.pagetext import Wording, essence
from calcs.review.pieces import Piece


def _around(text: str, count: int) -> str:
    """The words around the place where `count` characters of the essence have passed."""
    words = text.split()
    for index, word in enumerate(words):
        count -= len(essence(word))
        if count < 0:
            return " ".join(words[max(index - 5, 0) : index + 4])
    return " ".join([*words[-5:], "(the end)"])


def exact_differences(piece: Piece) -> Iterator[str]:
    wording = Wording(piece.html())
    expected, at = essence(wording.body), 0
    for sheet, page in enumerate(piece.pages, 1):
        sheets = f"{sheet}{wording.of}{len(piece.pages)}" if wording.of else ""
        is_cover = piece.support is None and page.number == 1
        margins = essence(("" if is_cover else wording.header + sheets) + wording.footer)
        text, stamp = essence(page.text), essence(page.stamp)
        if not text.startswith(stamp) or not text.endswith(margins):
            yield f"page {page.number}: its title block, its footer or what follows them is not that of {piece.name}"
            return
        text, skipped = text[len(stamp) : len(text) - len(margins)], len(stamp)
        if not expected.startswith(text, at):
            repeated = next((heading for heading in wording.table_headings if text.startswith(heading)), "")
            if not expected.startswith(repeated, at):
                text, skipped = text[len(repeated) :], skipped + len(repeated)
        if not expected.startswith(text, at):
            same = next(n for n, character in enumerate(text) if expected[at + n : at + n + 1] != character)
            found, wanted = _around(page.text, skipped + same), _around(wording.body, at + same)
            yield f'page {page.number} ({piece.name}): the page says "{found}", but the trace gives "{wanted}"'
            return
        at += len(text)
    if at < len(expected):
        yield f'{piece.name}: the pages end before "{_around(wording.body, at)}"'
