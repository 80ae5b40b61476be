"""Lines of text, in which the mathematics is kept apart from the prose."""

from enum import StrEnum
from typing import NamedTuple, TypeAlias


class SpanRole(StrEnum):
    PROSE = "prose"  # the tutor's words or a user's: never markup
    NAME = "name"  # of a variable or a row, as typed: x1'
    MATH = "math"  # numbers and signs, with a hyphen for a minus


class Span(NamedTuple):
    text: str
    role: SpanRole = SpanRole.PROSE


Line: TypeAlias = tuple[Span, ...]


def prose(text: str) -> Line:
    return (Span(text),)


def math(text: str) -> Line:
    return (Span(text, SpanRole.MATH),)


def name(text: str) -> Line:
    return (Span(text, SpanRole.NAME),)


def join(lines: list[Line], separator: Line) -> Line:
    return tuple(span for k, line in enumerate(lines) for span in (separator if k else ()) + line)
