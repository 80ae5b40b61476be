"""What a list of exercises shows of each one. It needs no algebra, so the library opens at once."""

import re

from tutor.model.message import say
from tutor.model.source import ExerciseSummary
from tutor.model.text import LocalizedText
from tutor.parsing.problems.yaml_tree import YamlNode, read_yaml

_KEYS = ("title", "statement", "order")


def read_summary(name: str, text: str) -> ExerciseSummary:
    fields = read_yaml(text, name).named(say("expected.exercise"), _KEYS)
    title, statement = (
        fields[k].text() if k in fields else LocalizedText() for k in ("title", "statement")
    )
    return ExerciseSummary(
        title or LocalizedText.plain(name), statement, read_whole(fields.get("order"))
    )


def read_whole(node: YamlNode | None) -> int | None:
    if node is None:
        return None
    expected = say("expected.whole")
    if not re.fullmatch(r"[0-9]{1,6}", text := node.scalar(expected)):
        raise node.error("fault.expected", expected=expected)
    return int(text)
