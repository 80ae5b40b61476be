"""Reading an answer that is a point: its coordinates, or the letter that a picture gives it."""

from collections.abc import Iterable, Mapping

from tutor.model.vectors import Vector
from tutor.parsing.answers.errors import errors_as_unreadable
from tutor.parsing.answers.numbers import read_plain_number
from tutor.parsing.answers.vector_parser import Blank, assign_to_blanks


def find_lettered_point(text: str, points: Mapping[str, Vector]) -> Vector | None:
    """Return the point whose capital letter the text is, in either case."""
    return points.get(text.strip().upper())


def read_coordinates(text: str, names: Iterable[str]) -> Vector | None:
    """Return the point `(3, 5/2)` or `x = 3, y = 5/2`, or None if the text has another shape."""
    filled = assign_to_blanks(text, [[Blank(name) for name in names]])
    if not filled:
        return None
    with errors_as_unreadable():
        return tuple(read_plain_number(item) for _, item in filled)
