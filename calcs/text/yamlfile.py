"""YAML into nodes. Scalars stay text, since YAML's own typing reads 010 as 8 and no as false."""

import re
from collections.abc import Iterator
from typing import Any, NoReturn

import yaml

from calcs.core.said import said
from calcs.errors import InputError
from calcs.text.nodes import Entries, Items, Node, Place, Scalar, Source, clean
from calcs.text.problems import Problems, located, quote

MAX_DEPTH = 20
MAX_ALIASED = 1_000_000

LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = {"~", "null", "Null", "NULL"}
# Text pasted from a web page or a word processor is indented and spaced with no-break spaces.
ODD_SPACES = re.compile("[\xa0\u2007\u2009\u202f]")
_TEXT_KEY = re.compile(
    "id|name|title|remarks|number|client|author|checker|revision|description|type|by|sheet|[a-z]{2}([-_][A-Za-z]{2})?"
)
_MEANT_AS_TEXT = re.compile(r"[ \t]+#[^\s#].*| # ?[0-9].*")

_CURES = (
    ("nesting depth", f"nest at most {MAX_DEPTH} deep"),
    ("mapping values", "check the indentation, and put a text that holds a colon in quotes"),
    ("escape", "in double quotes a backslash is special; use single quotes or /"),
    ("cannot start any token", "put a text that starts with a sign such as @ or % in quotes"),
    ("flow", "close each { and [ and part their entries with commas"),
    ("quoted", "close the quotes"),
)


class _Composer:
    """Builds nodes from the parser's events, within the limits on depth and on what aliases repeat."""

    def __init__(self, text: str, source: Source, problems: Problems) -> None:
        self.events: Iterator[Any] = yaml.parse(text, Loader=LOADER)
        self.lines = text.split("\n") if "#" in text else []
        self.source = source
        self.problems = problems
        self.anchors: dict[str, tuple[Node, int, int]] = {}
        self.size = self.aliased = self.deepest = 0

    def place(self, event: Any) -> Place:
        return Place(self.source, event.start_mark.line + 1, event.start_mark.column)

    def refuse(self, event: Any, text: str) -> NoReturn:
        raise InputError(located(self.place(event), "", text))

    def document(self) -> Node:
        root: Node = Scalar("", Place(self.source, 1))
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                node = self.node(event, 1)
                if isinstance(node, Scalar) and not node.text:
                    continue
                if not isinstance(root, Scalar) or root.text:
                    self.refuse(
                        event,
                        said(
                            "invalid_yaml", "a second YAML document starts here; remove the --- line or split the file"
                        ),
                    )
                root = node
        return root

    def reach(self, event: Any, depth: int) -> None:
        self.deepest = max(self.deepest, depth)
        if depth > MAX_DEPTH:
            self.refuse(
                event,
                said(
                    "invalid_yaml",
                    "nested more than {most} deep; no project needs that, so check the brackets",
                    most=MAX_DEPTH,
                ),
            )

    def node(self, event: Any, depth: int) -> Node:
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event, depth)
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            self.refuse(
                event,
                said(
                    "invalid_yaml",
                    "YAML tags such as {tag} are not read; remove it or quote the text",
                    tag=quote(event.tag),
                ),
            )
        size_before, deepest_before, self.deepest = self.size, self.deepest, depth - 1
        self.size += 1
        node: Node
        if isinstance(event, yaml.ScalarEvent):
            self.size += len(event.value) // 100
            empty = not event.style and event.value in _NULLS
            node = Scalar("" if empty else clean(event.value), self.place(event))
        else:
            self.reach(event, depth)
            node = self.mapping(event, depth) if isinstance(event, yaml.MappingStartEvent) else self.items(event, depth)
        if event.anchor:
            self.anchors[event.anchor] = (node, self.size - size_before, self.deepest - depth)
        self.deepest = max(self.deepest, deepest_before)
        return node

    def alias(self, event: Any, depth: int) -> Node:
        if event.anchor not in self.anchors:
            self.refuse(
                event,
                said(
                    "invalid_yaml",
                    "*{anchor} names no finished anchor; put a text that starts with * in quotes",
                    anchor=event.anchor,
                ),
            )
        node, size, height = self.anchors[event.anchor]
        self.reach(event, depth + height)
        self.size += size
        self.aliased += size
        if self.aliased > MAX_ALIASED:
            self.refuse(
                event,
                said(
                    "invalid_yaml",
                    "aliases repeat more than {most} values; use defaults or a schedule instead",
                    most=MAX_ALIASED,
                ),
            )
        return node

    def items(self, start: Any, depth: int) -> Items:
        items = []
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            items.append(self.node(event, depth + 1))
        return Items(items, self.place(start))

    def mention_comment(self, key: str, event: Any) -> None:
        """YAML reads Pier #3 as Pier, and the rest as a comment."""
        if not (isinstance(event, yaml.ScalarEvent) and not event.style and _TEXT_KEY.fullmatch(key)):
            return
        mark: Any = event.end_mark
        line, column = mark.line, mark.column
        if line < len(self.lines) and (rest := _MEANT_AS_TEXT.match(self.lines[line][column:])):
            whole = f"{event.value}{rest[0]}".strip()
            read = f"read as {quote(event.value)}" if event.value else "read as empty"
            text = said(
                "comment_in_text",
                "{read}, since # starts a comment; to keep it all, put it in quotes: {key}: {whole}",
                read=read,
                key=key,
                whole=quote(whole),
            )
            self.problems.warn(self.place(event), key, text)

    def mapping(self, start: Any, depth: int) -> Entries:
        own = Entries({}, {}, self.place(start))
        merged: list[Node] = []
        last_key, last_event = "", None
        while not isinstance(key_event := next(self.events), yaml.MappingEndEvent):
            key = self.node(key_event, depth + 1)
            value_event = next(self.events)
            value = self.node(value_event, depth + 1)
            if not isinstance(key, Scalar):
                self.refuse(
                    key_event,
                    said("invalid_yaml", "a key must be a plain word; put a text that holds {{{{ or [ in quotes"),
                )
            if start.flow_style and split_at_comma(last_event, key_event, value_event):
                head = own.entries[last_key]
                assert isinstance(head, Scalar)
                own.entries[last_key] = head._replace(text=f"{head.text},{key.text}")
                last_event = key_event
                continue
            last_key, last_event = key.text, None
            self.mention_comment(key.text, value_event)
            if key.text == "<<":
                merged += value.items if isinstance(value, Items) else [value]
            elif key.text in own.entries:
                first = own.key_places[key.text].line
                self.problems.error(
                    key.place,
                    key.text,
                    said("repeated_key", "repeated key, first given on line {line}; keep one", line=first),
                )
            else:
                own.entries[key.text], own.key_places[key.text], last_event = value, key.place, value_event
        for lower in merged:
            own = own.over(self.problems.mapping(lower, "<<"))
        return own


def split_at_comma(before: Any, key: Any, value: Any) -> bool:
    """Whether YAML cut a number in two, as it does with {u: 6,2 mm}: the rest comes as a key with no value."""
    return (
        all(isinstance(event, yaml.ScalarEvent) and not event.style for event in (before, key, value))
        and before.value[-1:].isdigit()
        and key.value[:1].isdigit()
        and not value.value
        and key.start_mark.index == before.end_mark.index + 1
    )


def read_yaml(text: str, source: Source, problems: Problems) -> Node:
    text = ODD_SPACES.sub(" ", text)
    try:
        return _Composer(text, source, problems).document()
    except yaml.MarkedYAMLError as error:
        cause = f"{error.problem} {error.context or ''}".strip()
        unclosed = "flow" in cause or "quoted" in cause or "simple key" in cause
        mark = (error.context_mark if unclosed else None) or error.problem_mark
        line = min(mark.line if mark else 0, text.rstrip().count("\n")) + 1
        cure = next((cure for word, cure in _CURES if word in cause), "check the indentation and the colons")
        if re.match(r" *\t", text.split("\n")[line - 1]):
            cure = "indent with spaces, not tabs"
        raise InputError(
            located(
                Place(source, line),
                "",
                said("invalid_yaml", "not valid YAML ({cause}); {cure}", cause=cause, cure=cure),
            )
        ) from None
    except yaml.reader.ReaderError as error:
        character = error.character if isinstance(error.character, str) else chr(max(error.character, 0))
        line = text.count("\n", 0, max(text.find(character), 0)) + 1
        raise InputError(
            located(
                Place(source, line),
                "",
                said("control_character", "holds a control character ({character!r}); delete it", character=character),
            )
        ) from None
