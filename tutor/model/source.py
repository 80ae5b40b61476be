"""The text of an exercise, where it came from, and what a list shows of it."""

from dataclasses import dataclass
from typing import NamedTuple

from tutor.model.text import LocalizedText


@dataclass(frozen=True)
class Source:
    name: str  # the title, if the exercise has none
    file: str  # as faults name it
    origin: str  # what saved work is filed under: a bundled name, or a full path
    text: str


class ExerciseSummary(NamedTuple):
    title: LocalizedText
    statement: LocalizedText
    order: int | None = None
