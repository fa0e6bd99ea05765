"""The wording of one language."""

import difflib
import re
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

import yaml

from calcs.core import trace
from calcs.errors import InputError
from calcs.wording.overlay import overlaid
from calcs.wording.theme import BUILT_IN, Theme, read_text

PLACEHOLDER = re.compile(r"\{(\w+)\}")
# A symbol in a sentence, as in $F_Ed$.
SYMBOL = re.compile(r"\$([^$\s]+)\$")
# Texts that earlier versions had. A house style may still hold them.
_RETIRED = frozenset(
    {"summary.governed_by", "closing.none_changed", "submission.failures", "submission.see_notes"}
    | {"sources.Public programs.short", "sources.Public programs.full", "drawing.seat"}
    | {"sources.TQS.short", "sources.TQS.full", "sources.OptimusViaduto.short", "sources.OptimusViaduto.full"}
    | {"messages.no_permanent_rotation", "messages.slips_if_sheared", "messages.fails_before_shrinkage"}
    | {"order.holes", "hand_over.Z_a", "hand_over.Z_b", "hand_over.A_s_a", "hand_over.A_s_b"}
)


@cache
def languages() -> tuple[str, ...]:
    return tuple(sorted(path.stem for path in (BUILT_IN / "locales").glob("*.yaml")))


def language_tag(word: str) -> str:
    """es, or es-MX, from however it was typed. Raises ValueError."""
    language, dash, region = word.strip().replace("_", "-").partition("-")
    if language.lower() not in languages():
        raise ValueError(f"{word[:20]!r} is not a language of the notes; use {', '.join(languages())}")
    if not dash:
        return language.lower()
    from babel import localedata  # slow to import, and most projects name no region

    if not re.fullmatch("[A-Za-z]{2}|[0-9]{3}", region) or not localedata.exists(
        f"{language.lower()}_{region.upper()}"
    ):
        raise ValueError(f"{word[:20]!r} has no known region; write {language.lower()}, or a form such as es-MX")
    return f"{language.lower()}-{region.upper()}"


def _entries(node: Any, path: Path, prefix: str = "") -> Iterator[tuple[str, str, int]]:
    """Dotted keys, with their text and line."""
    if isinstance(node, yaml.MappingNode) and prefix.count(".") < 4:
        for key, value in node.value:
            yield from _entries(value, path, f"{prefix}{key.value}.")
    elif isinstance(node, yaml.ScalarNode) and prefix:
        yield prefix[:-1], node.value, node.start_mark.line + 1
    elif node is not None:
        raise InputError(f"{path}:{node.start_mark.line + 1}: must be a text, or a mapping of texts; put it in quotes")


def read_entries(path: Path) -> list[tuple[str, str, int]]:
    try:
        return list(_entries(yaml.compose(read_text(path), getattr(yaml, "CSafeLoader", yaml.SafeLoader)), path))
    except yaml.YAMLError as error:
        line = mark.line + 1 if (mark := getattr(error, "problem_mark", None)) else 1
        raise InputError(f"{path}:{line}: not valid YAML; check the indentation and the quotes") from None


class Catalogue(dict[str, str]):
    """Texts by dotted key. An id that a catalogue lacks, as in a trace from a later version, stands for itself."""

    def __missing__(self, key: str) -> str:
        numbered = re.sub("_[0-9]+$", "_n", key)
        return self[numbered] if numbered in self else key.split(".")[1]

    def step_key(self, step: trace.Step, supports: Sequence[trace.Support]) -> str:
        """`supports` are those that the wording must fit. A corbel has terms of its own."""
        key = f"on_a_corbel.{step['id']}"
        if key in self:
            kinds = {support["input"]["seat"].get("kind") for support in supports if support["input"].get("seat")}
            if kinds == {"corbel"}:
                return key
        return f"steps.{step['id']}"

    def step(self, step: trace.Step, supports: Sequence[trace.Support] = ()) -> str:
        """What a step is, as plain text."""
        if "action" in step:
            sense = f" ({self['states.' + step['sense']]})" if "sense" in step else ""
            return f"{self.plain('reactions.' + step.get('key', ''))}, {step['action']}{sense}"
        return self.plain(self.step_key(step, supports))

    def plain(self, key: str, /, **values: object) -> str:
        """As plain text, for a terminal, a trace or a cell."""
        return PLACEHOLDER.sub(lambda match: str(values.get(match[1], match[0])), SYMBOL.sub(r"\1", self[key]))


@lru_cache(maxsize=32)
def catalogue(tag: str, theme: Theme | None = None) -> Catalogue:
    name = f"locales/{tag.partition('-')[0]}.yaml"
    texts = Catalogue(overlaid({key: text for key, text, _ in read_entries(BUILT_IN / name)}, tag))
    if not theme or not (path := theme.override(name) or theme.override(Path(name).name)):
        return texts
    problems = []
    for key, text, line in read_entries(path):
        if key in _RETIRED:
            continue
        if key not in texts:
            closest = difflib.get_close_matches(key, texts, n=1, cutoff=0)[0]
            problems.append(f"{path}:{line}: {key}: unknown key; did you mean {closest}?")
        elif unknown := set(PLACEHOLDER.findall(text)) - set(PLACEHOLDER.findall(texts[key])):
            problems.append(
                f"{path}:{line}: {key}: nothing fills {{{min(unknown)}}}; the text it replaces is: {texts[key]}"
            )
        else:
            texts[key] = text
    if len({text.strip().casefold() for key, text in texts.items() if key.startswith("verdicts.")} - {""}) < 3:
        problems.append(f"{path}:1: verdicts: each verdict needs a word of its own")
    if problems:
        raise InputError(problems)
    return texts
