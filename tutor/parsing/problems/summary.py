"""What a list of exercises shows of each one. It needs no algebra, so the library opens at once."""

import re

from tutor.model.message import say
from tutor.model.source import Cover
from tutor.model.text import Text
from tutor.parsing.problems.yaml_tree import Node, read_tree

_KEYS = ("title", "statement", "order")


def read_cover(name: str, text: str) -> Cover:
    fields = read_tree(text, name).named(say("expected.exercise"), _KEYS)
    title, statement = (fields[k].text() if k in fields else Text() for k in ("title", "statement"))
    return Cover(title or Text.plain(name), statement, read_whole(fields.get("order")))


def read_whole(node: Node | None) -> int | None:
    if node is None:
        return None
    expected = say("expected.whole")
    if not re.fullmatch(r"[0-9]{1,6}", text := node.scalar(expected)):
        raise node.fault("fault.expected", expected=expected)
    return int(text)
