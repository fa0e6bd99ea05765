"""Private code points for the glyphs of formulas.

WeasyPrint's time goes by the number of boxes, and a tag for each italic letter or subscript would
triple it. So the note's font has those glyphs at code points of their own, and a formula is one run
of text. The PDF maps each back to its plain letter, so the text can be selected and searched.
"""

from string import ascii_letters, digits

_GREEK = "αβγδεζηθικλμνξπρστυφχψω"


def _table(characters: str, start: int) -> dict[int, int]:
    return {ord(character): start + offset for offset, character in enumerate(characters)}


ITALIC = _table(ascii_letters + _GREEK, 0xE000)
SUBSCRIPT = _table(ascii_letters + digits + _GREEK + "Δ,áí", 0xE100)
TALL = _table("()", 0xE200)
PLAIN = {private: code for table in (ITALIC, SUBSCRIPT, TALL) for code, private in table.items()}
