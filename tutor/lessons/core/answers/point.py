"""The answer that is a point of a picture, given by its coordinates or by its letter."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from tutor.lessons.core.answers.base import AnswerType
from tutor.model.message import Message
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.vectors import Vector
from tutor.parsing.answers.errors import cannot_read
from tutor.parsing.answers.points import find_lettered_point, read_coordinates


@dataclass(frozen=True)
class PointAnswer(AnswerType[Vector]):
    """A value for each of some variables, or the letter of a point that is marked."""

    variables: Sequence[str]
    lettered: Mapping[str, Vector]
    expected: Message  # This is said of a text that is no point.

    def is_name(self, text: str) -> bool:
        return find_lettered_point(text, self.lettered) is not None

    def read(self, text: str, notation: Notation) -> Vector:
        point = find_lettered_point(text, self.lettered) or read_coordinates(text, self.variables)
        if point is None:
            raise cannot_read(text, self.expected)
        return point

    def spell(self, answer: Vector, notation: Notation = DEFAULT_NOTATION) -> str:
        return f"({', '.join(map(str, answer))})"
