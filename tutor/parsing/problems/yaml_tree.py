"""YAML as a tree of texts that know their line.

A loader would turn 0.1 into a float and `no` into False, so the tree is built from the parser's
events, which is also where nesting and aliases can be measured before they cost anything.
"""

import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from _ruamel_yaml import CParser
from ruamel.yaml import events
from ruamel.yaml.error import MarkedYAMLError, YAMLError

from tutor.model import limits
from tutor.model.errors import InputError, Place, suggest_correction, unknown_value
from tutor.model.message import Message, say
from tutor.model.text import LocalizedText, closest_match

_NULLS = {"", "~", "null", "Null", "NULL"}
_ALSO_WRITTEN = (
    dict.fromkeys(["max", "maximizer"], "maximize")
    | dict.fromkeys(["min", "minimizer"], "minimize")
    | dict.fromkeys(
        ["st", "s_t", "s_c", "constraints", "contraintes", "sous_contraintes"], "subject_to"
    )
    | {"subjectto": "subject_to", "integers": "integer", "binaries": "binary"}
)


@dataclass(frozen=True)
class YamlNode:
    value: "str | list[YamlNode] | dict[str, YamlNode] | None"
    place: Place
    key_place: Place | None = None  # in a mapping, where this value's key stands
    lines: str | None = None  # of a text on several lines, which YAML may have joined

    def error(self, key: str, /, **args: object) -> InputError:
        return InputError(say(key, **args), self.place)

    def scalar(self, expected: Message) -> str:
        if not isinstance(self.value, str):
            raise self.error("fault.expected", expected=expected)
        return self.value

    def items(self, expected: Message) -> list["YamlNode"]:
        if not isinstance(self.value, list):
            raise self.error("fault.expected", expected=expected)
        return self.value

    def fields(
        self, expected: Message, known: Iterable[str] | None = None
    ) -> dict[str, "YamlNode"]:
        if not isinstance(self.value, dict):
            raise self.error("fault.expected", expected=expected)
        if known is None:
            return self.value
        fields = self.named(expected, keys := tuple(known))
        for key in (key for key in fields if key not in keys):
            raise unknown_key(key, fields[key], keys)
        return fields

    def named(self, expected: Message, known: Iterable[str]) -> dict[str, "YamlNode"]:
        """Its fields, with each known key in its usual spelling, however it was written."""
        keys = set(known)
        usual, fields = {key_of(key): key for key in keys}, dict[str, YamlNode]()
        for written, node in self.fields(expected).items():
            key = written if written in keys else usual.get(key_of(written), written)
            if key in fields:
                line = (fields[key].key_place or fields[key].place).line
                raise InputError(say("fault.repeated-key", key=written, line=line), node.key_place)
            fields[key] = node
        return fields

    def one_of(self, key: str, choices: Iterable[str]) -> str:
        word, known = self.scalar(say("expected.word", key=key)).strip(), tuple(choices)
        if (usual := "-".join(word.casefold().replace("_", " ").split())) not in known:
            raise InputError(unknown_value(key, word, known), self.place)
        return usual

    def is_true(self, key: str) -> bool:
        return self.one_of(key, ["true", "false", "yes", "no"]) in ("true", "yes")

    def text(self) -> LocalizedText:
        """One string, or one for each language."""
        expected = say("expected.text")
        if self.value is None:
            return LocalizedText()
        if not isinstance(self.value, dict):
            return LocalizedText.plain(self.scalar(expected).strip())
        return LocalizedText(
            {key: node.scalar(expected).strip() for key, node in self.value.items()}
        )


def unknown_key(key: str, node: YamlNode, known: Collection[str]) -> InputError:
    """In braces a comma ends a value, and what follows it is taken for a key with none."""
    is_cut_off = node.value is None and not closest_match(key, known)
    cure = say("fault.comma-in-braces") if is_cut_off else suggest_correction(key, known)
    return InputError(say("fault.unknown-key", key=key, cure=cure), node.key_place)


@lru_cache(maxsize=256)
def key_of(text: str) -> str:
    """`Subject to`, `Maximise` and `s.t.` as the keys that they mean."""
    key = re.sub(r"[\W_]+", "_", text[:80].casefold()).strip("_").replace("imise", "imize")
    return _ALSO_WRITTEN.get(key, key)


def read_yaml(text: str, file: str) -> YamlNode:
    # A word processor's spaces would be part of the key or the value beside them.
    text = (
        re.sub("(?m)^[ \u00a0]*\u00a0|(?<=[-:])\u00a0|\u00a0(?=:)", lambda m: " " * len(m[0]), text)
        if "\u00a0" in text
        else text
    )
    try:
        return _Builder(text, file).document()
    except MarkedYAMLError as error:
        raise _syntax_fault(error, text, file) from error
    except (YAMLError, UnicodeError) as error:
        line = text.encode(errors="replace").count(b"\n", 0, getattr(error, "position", 0)) + 1
        raise InputError(say("fault.control-character"), Place(file, line)) from error


def _syntax_fault(error: MarkedYAMLError, text: str, file: str) -> InputError:
    # An unclosed quote or bracket is noticed far from where it was opened.
    opened = any(word in (error.context or "") for word in ("quoted", "flow", "simple key"))
    mark = error.context_mark if opened else error.problem_mark or error.context_mark
    line = text.split("\n")[mark.line : mark.line + 1]
    if line and "\t" in line[0]:
        message = say("fault.tab")
    elif "block scalar" in (error.context or ""):
        message = say("fault.unquoted-relation")
    else:
        message = say("fault.yaml", problem=error.problem)
    return InputError(message, Place(file, mark.line + 1))


class _Builder:
    def __init__(self, text: str, file: str) -> None:
        self._text = text
        self._events: Iterator[Any] = iter(CParser(text).get_event, None)
        self._file = file
        self._anchors: dict[str, tuple[YamlNode, int]] = {}
        self._count = 0
        self._size = 0  # in characters, with aliases expanded

    def document(self) -> YamlNode:
        documents: list[YamlNode] = []
        for event in self._events:
            if isinstance(event, events.DocumentStartEvent):
                if documents:
                    raise InputError(say("fault.two-documents"), self._place(event))
                documents.append(self._node(next(self._events), depth=0))
        return documents[0] if documents else YamlNode(None, Place(self._file, 1))

    def _node(self, event: Any, depth: int) -> YamlNode:
        place, before = self._place(event), self._size
        if isinstance(event, events.AliasEvent):
            if event.anchor not in self._anchors:
                raise InputError(say("fault.unknown-alias", name=event.anchor), place)
            node, size = self._anchors[event.anchor]
            self._grow(size, place)
            return node
        if event.tag is not None:
            raise InputError(say("fault.tag", tag=str(event.tag)), place)
        if isinstance(event, events.ScalarEvent):
            self._grow(len(event.value) + 1, place)
            node = self._scalar(event, place)
        elif depth >= limits.NESTING:
            raise InputError(say("limit.nesting", limit=limits.NESTING), place)
        else:
            self._grow(1, place)
            is_list = isinstance(event, events.SequenceStartEvent)
            children = self._children(depth + 1, limits.YAML_ITEMS * (1 if is_list else 2))
            node = YamlNode(list(children) if is_list else _mapping(children), place)
        if event.anchor:
            self._anchors[event.anchor] = (node, self._size - before)
        return node

    def _scalar(self, event: Any, place: Place) -> YamlNode:
        start, end = event.start_mark, event.end_mark
        if start.line == end.line or event.style in ("'", '"'):
            return YamlNode(
                None if not event.style and event.value in _NULLS else event.value, place
            )
        raw = self._text[start.index : end.index]
        # The first line of a block is only its sign.
        return YamlNode(
            event.value, place, lines="\n" + raw.partition("\n")[2] if event.style else raw
        )

    def _children(self, depth: int, most: int) -> Iterator[YamlNode]:
        while not isinstance(event := next(self._events), events.CollectionEndEvent):
            most, self._count = most - 1, self._count + 1
            if most < 0 or self._count > limits.ROWS * limits.VARIABLES + 2 * limits.YAML_ITEMS:
                sizes = {"rows": limits.ROWS, "variables": limits.VARIABLES}
                raise InputError(
                    say("limit.items", limit=limits.YAML_ITEMS, **sizes), self._place(event)
                )
            yield self._node(event, depth)

    def _grow(self, size: int, place: Place) -> None:
        self._size += size
        if self._size > limits.FILE_BYTES:
            raise InputError(say("limit.aliases", limit=limits.FILE_BYTES // 1_000_000), place)

    def _place(self, event: Any) -> Place:
        return Place(self._file, event.start_mark.line + 1)


def _mapping(children: Iterator[YamlNode]) -> dict[str, YamlNode]:
    fields: dict[str, YamlNode] = {}
    for key_node, node in zip(children, children, strict=True):
        key = key_node.scalar(say("expected.key"))
        if key in fields:
            first = fields[key].key_place or fields[key].place
            raise key_node.error("fault.repeated-key", key=key, line=first.line)
        # An empty value has no position of its own.
        place = key_node.place if node.value is None else node.place
        fields[key] = YamlNode(node.value, place, key_node.place, node.lines)
    return fields
