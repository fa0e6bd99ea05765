"""Collects a file's errors and warnings, so that the user gets them all at once."""

import difflib
import re
from collections.abc import Callable, Collection, Sequence
from typing import NamedTuple

from calcs.core.said import followed, listed, said
from calcs.errors import InputError
from calcs.text.nodes import Entries, Node, Place, Scalar, Source

MOST_SHOWN = 200


class Problem(NamedTuple):
    place: Place
    path: str
    text: str


class Located(str):
    """A whole line of an error or a warning, which keeps its parts."""

    problem: Problem


class ReadError(InputError):
    """Keeps each problem's place, so that a form can show it at its field."""

    found: Sequence[Problem] = ()


class Refusal(ValueError):
    """A value cannot be used. The text says why, and what would be right."""


def single_spaced(text: str) -> str:
    return " ".join(text.split())


def shorten(text: str, most: int = 60) -> str:
    text = single_spaced(text)
    return text if len(text) <= most else text[: most - 1] + "…"


def quote(text: str) -> str:
    return f'"{shorten(text)}"'


def some(words: Sequence[str], most: int = 12) -> str:
    shown = listed(words[:most], "")
    return (
        said("and_more", "{shown} and {count} more", shown=shown, count=len(words) - most)
        if len(words) > most
        else shown
    )


def closest(word: str, choices: Collection[str]) -> str | None:
    folded = {choice.casefold(): choice for choice in choices}
    matches = difflib.get_close_matches(word[:80].casefold(), folded, n=1, cutoff=0.6)
    return folded[matches[0]] if matches else None


def suggestion(word: str, choices: Collection[str]) -> str:
    match = closest(word, choices)
    return (
        said("did_you_mean", "did you mean {match}?", match=match)
        if match
        else said("use_one_of", "use {choices}", choices=listed(choices))
    )


def located(place: Place, path: str, text: str, label: str = "") -> Located:
    where = ", ".join(part for part in (path, place.cell) if part)
    line = Located(f"{place.source.shown}:{place.line}: {where + ': ' if where else ''}{label}{text}")
    line.problem = Problem(place, path, text)
    return line


def warning(place: Place, path: str, text: str) -> Located:
    return located(place, path, text, "warning: ")


def error_at(start: str, text: str) -> str:
    """`start` is a line that has its place and no text yet. It is empty for what stands in no file."""
    return located(start.problem.place, start.problem.path, text) if isinstance(start, Located) else text


def warning_at(start: str, text: str) -> str:
    return warning(start.problem.place, start.problem.path, text) if isinstance(start, Located) else text


def refuse(place: Place, path: str, text: str) -> ReadError:
    """For a fault after which nothing more can be read."""
    error = ReadError(located(place, path, text))
    error.found = [Problem(place, path, text)]
    return error


class Problems:
    def __init__(self) -> None:
        # Keyed by place, as a bad default is met once for each support that inherits it. Missing keys share a place.
        self._errors: dict[tuple[Place, str, str], str] = {}
        self._warnings: dict[tuple[Place, str, str], str] = {}
        self._readings: dict[Source, tuple[Place, dict[str, str]]] = {}
        self._told: set[str] = set()
        self.count = 0

    def error(self, place: Place, path: str, text: str, once: str = "") -> None:
        """Of the errors that have the same `once`, only the first is told."""
        self.count += 1
        if once in self._told:
            return
        if once:
            self._told.add(once)
        if place.source.guessed_encoding and any(not typed.isascii() for typed in re.findall('"[^"]*"', text)):
            doubt = said(
                "maybe_mac_roman",
                "The file was read as Windows-1252, but its encoding may be Mac Roman; save it as UTF-8",
            )
            text = followed(text, ". ", doubt)
        # Keys that are missing share their parent's place, and are told one by one.
        missing_key = path.rpartition(".")[2] if getattr(text, "id", "").startswith("missing") else ""
        self._errors.setdefault((place, text, missing_key), path)

    def warn(self, place: Place, path: str, text: str) -> None:
        key = place, text, path.rpartition(".")[2]
        self._warnings.setdefault(key, warning(place, path, text))

    def reading(self, place: Place, typed: str, read: str) -> None:
        """A number that could be read two ways was settled by the file's other numbers."""
        self._readings.setdefault(place.source, (place, {}))[1][typed] = read

    def warnings(self) -> tuple[str, ...]:
        lines = list(self._warnings.values())
        for place, readings in self._readings.values():
            shown = listed(
                (
                    said("read_as", "{typed} as {value}", typed=typed, value=read)
                    for typed, read in list(readings.items())[:5]
                ),
                "",
            )
            if len(readings) > 5:
                shown = said("and_more", "{shown} and {count} more alike", shown=shown, count=len(readings) - 5)
            text = said(
                "mark_inferred",
                "read {readings}, going by the decimal mark of the file's other numbers; state decimal_mark to "
                "confirm it",
                readings=shown,
            )
            lines.append(warning(place, "", text))
        return tuple(lines)

    def errors(self) -> list[Problem]:
        ordered = sorted(self._errors, key=lambda key: (key[0].source.shown, key[0].line, key[0].column))
        return [Problem(key[0], self._errors[key], key[1]) for key in ordered]

    def raise_if_any(self) -> None:
        if not (errors := self.errors()):
            return
        found = errors[:MOST_SHOWN]
        lines: list[str] = [located(*problem) for problem in found]
        if len(errors) > MOST_SHOWN:
            lines.append(
                said(
                    "more_errors",
                    "{file}: and {count} more errors",
                    file=errors[0].place.source.shown,
                    count=len(errors) - MOST_SHOWN,
                )
            )
        error = ReadError(lines)
        error.found = found
        raise error

    def mapping(self, node: Node, path: str, keys: Collection[str] | None = None) -> Entries:
        """The node as a mapping, less any key that is not among `keys`. What is wrong is reported."""
        if not isinstance(node, Entries):
            if not isinstance(node, Scalar) or node.text:
                hint = f"; its keys are {listed(keys, 'and')}" if keys else ""
                self.error(
                    node.place,
                    path,
                    said(
                        "not_a_mapping",
                        "must be a mapping of key: value, with a space after the colon{hint}",
                        hint=hint,
                    ),
                )
            return Entries({}, {}, node.place)
        unknown = {key for key in node.entries if key not in keys} if keys is not None else set()
        for key in unknown:
            self.unknown_key(node, key, path, keys or ())
        return node.without(unknown) if unknown else node

    def refuse_repeats(self, node: Entries, path: str, meaning: Callable[[str], str] = single_spaced) -> None:
        """For a mapping whose keys are names, of which two spellings may mean the same."""
        first: dict[str, str] = {}
        for key in node.entries:
            other = first.setdefault(meaning(key), key)
            if other != key:
                text = said(
                    "repeated_name",
                    "repeats {other} of line {line}, spelt otherwise; keep one",
                    other=quote(other),
                    line=node.place_of(other).line,
                )
                self.error(node.place_of(key), join(path, shorten(key)), text)

    def unknown_key(self, node: Entries, key: str, path: str, keys: Collection[str]) -> None:
        value = node.entries[key]
        if isinstance(value, Scalar) and not value.text and not closest(key, keys):
            cure = said(
                "comma_in_braces", "inside braces a comma starts a new key, so put a value that holds one in quotes"
            )
            cure = said("space_after_colon", "put a space after the colon") if ":" in key else cure
        else:
            cure = suggestion(key, keys)
        self.error(
            node.place_of(key),
            join(path, shorten(key)),
            followed(said("unknown_key", "unknown key", typed=quote(key)), "; ", cure),
        )


def join(path: str, key: str) -> str:
    return f"{path}.{key}" if path else key
