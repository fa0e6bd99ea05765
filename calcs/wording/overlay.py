"""A region's own terms and spelling, laid over its language's catalogue."""

import re
from collections.abc import Mapping

import yaml

from calcs.wording.theme import BUILT_IN, read_text


def _reworded(texts: Mapping[str, str], words: Mapping[str, str]) -> dict[str, str]:
    words = {old.lower(): new for old, new in words.items()}
    phrases = "|".join(map(re.escape, sorted(words, key=len, reverse=True)))
    # A {placeholder} is not a word.
    pattern = re.compile(rf"(?<!\{{)\b(?:{phrases})\b", re.IGNORECASE)

    def replacement(match: re.Match[str]) -> str:
        new = words[match[0].lower()]
        return new[0].upper() + new[1:] if match[0][0].isupper() else new

    return {key: pattern.sub(replacement, text) for key, text in texts.items()}


def overlaid(texts: dict[str, str], tag: str) -> dict[str, str]:
    """The texts as they are, for a tag that has no overlay."""
    path = BUILT_IN / "locales" / "overlays" / f"{tag.replace('-', '_')}.yaml"
    if not path.is_file():
        return texts
    overlay = yaml.safe_load(read_text(path))
    return _reworded(texts, overlay["words"]) | dict(overlay["texts"])
