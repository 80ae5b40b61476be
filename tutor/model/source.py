"""The text of an exercise, and where it came from."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Source:
    name: str  # the title, if the exercise has none
    file: str  # as faults name it
    origin: str  # what saved work is filed under: a bundled name, or a full path
    text: str
