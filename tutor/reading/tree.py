"""YAML as a tree of texts that know their line.

A loader would turn 0.1 into a float and `no` into False, so the tree is built from the parser's
events, which is also where nesting and aliases can be measured before they cost anything.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from ruamel.yaml import YAML, events
from ruamel.yaml.error import MarkedYAMLError, YAMLError

from tutor.model import limits
from tutor.model.fault import Fault, Place, suggestion
from tutor.model.message import Message, say
from tutor.model.text import Text

_NULLS = {"", "~", "null", "Null", "NULL"}


@dataclass(frozen=True)
class Node:
    value: "str | list[Node] | dict[str, Node] | None"
    place: Place
    key_place: Place | None = None  # in a mapping, where this value's key stands

    def fault(self, key: str, /, **args: object) -> Fault:
        return Fault(say(key, **args), self.place)

    def scalar(self, expected: Message) -> str:
        if not isinstance(self.value, str):
            raise self.fault("fault.expected", expected=expected)
        return self.value

    def items(self, expected: Message) -> list["Node"]:
        if not isinstance(self.value, list):
            raise self.fault("fault.expected", expected=expected)
        return self.value

    def fields(self, expected: Message, known: Iterable[str] | None = None) -> dict[str, "Node"]:
        if not isinstance(self.value, dict):
            raise self.fault("fault.expected", expected=expected)
        keys = tuple(self.value if known is None else known)
        for key, node in self.value.items():
            if known is not None and key not in keys:
                message = say("fault.unknown-key", key=key, cure=suggestion(key, keys))
                raise Fault(message, node.key_place)
        return self.value

    def one_of(self, key: str, choices: Iterable[str]) -> str:
        word, known = self.scalar(say("expected.word", key=key)).strip(), tuple(choices)
        if word.casefold() not in known:
            raise self.fault(
                "fault.unknown-value", key=key, word=word, cure=suggestion(word, known)
            )
        return word.casefold()

    def text(self) -> Text:
        """One string, or one for each language."""
        expected = say("expected.text")
        if self.value is None:
            return Text()
        if not isinstance(self.value, dict):
            return Text.plain(self.scalar(expected).strip())
        return Text({key: node.scalar(expected).strip() for key, node in self.value.items()})


def read_tree(text: str, file: str) -> Node:
    try:
        return _Builder(YAML(typ="base", pure=True).parse(text), file).document()
    except MarkedYAMLError as error:
        raise _syntax_fault(error, text, file) from error
    except YAMLError as error:
        line = text.count("\n", 0, getattr(error, "position", 0)) + 1
        raise Fault(say("fault.control-character"), Place(file, line)) from error
    except (AssertionError, ValueError, OverflowError) as error:
        # The parser raises these for a %YAML version or an escape that does not exist.
        raise Fault(say("fault.yaml", problem=str(error)), Place(file)) from error


def _syntax_fault(error: MarkedYAMLError, text: str, file: str) -> Fault:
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
    return Fault(message, Place(file, mark.line + 1))


class _Builder:
    def __init__(self, stream: Iterator[Any], file: str) -> None:
        self._events = stream
        self._file = file
        self._anchors: dict[str, tuple[Node, int]] = {}
        self._size = 0  # in characters, with aliases expanded

    def document(self) -> Node:
        documents: list[Node] = []
        for event in self._events:
            if isinstance(event, events.DocumentStartEvent):
                if documents:
                    raise Fault(say("fault.two-documents"), self._place(event))
                documents.append(self._node(next(self._events), depth=0))
        return documents[0] if documents else Node(None, Place(self._file, 1))

    def _node(self, event: Any, depth: int) -> Node:
        place, before = self._place(event), self._size
        if isinstance(event, events.AliasEvent):
            if event.anchor not in self._anchors:
                raise Fault(say("fault.unknown-alias", name=event.anchor), place)
            node, size = self._anchors[event.anchor]
            self._grow(size, place)
            return node
        if event.tag is not None:
            raise Fault(say("fault.tag", tag=str(event.tag)), place)
        if isinstance(event, events.ScalarEvent):
            self._grow(len(event.value) + 1, place)
            node = Node(None if not event.style and event.value in _NULLS else event.value, place)
        elif depth >= limits.NESTING:
            raise Fault(say("limit.nesting", limit=limits.NESTING), place)
        else:
            self._grow(1, place)
            is_list = isinstance(event, events.SequenceStartEvent)
            children = self._children(depth + 1)
            node = Node(list(children) if is_list else _mapping(children), place)
        if event.anchor:
            self._anchors[event.anchor] = (node, self._size - before)
        return node

    def _children(self, depth: int) -> Iterator[Node]:
        while not isinstance(event := next(self._events), events.CollectionEndEvent):
            yield self._node(event, depth)

    def _grow(self, size: int, place: Place) -> None:
        self._size += size
        if self._size > limits.FILE_BYTES:
            raise Fault(say("limit.aliases", limit=limits.FILE_BYTES // 1_000_000), place)

    def _place(self, event: Any) -> Place:
        return Place(self._file, event.start_mark.line + 1)


def _mapping(children: Iterator[Node]) -> dict[str, Node]:
    fields: dict[str, Node] = {}
    for key_node, node in zip(children, children, strict=True):
        key = key_node.scalar(say("expected.key"))
        if key in fields:
            first = fields[key].key_place or fields[key].place
            raise key_node.fault("fault.repeated-key", key=key, line=first.line)
        # An empty value has no position of its own.
        place = key_node.place if node.value is None else node.place
        fields[key] = Node(node.value, place, key_node.place)
    return fields
