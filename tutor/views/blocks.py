"""The few things that can be shown."""

from dataclasses import dataclass
from enum import Enum, StrEnum
from functools import cached_property
from typing import NamedTuple, TypeAlias


class Role(Enum):
    PROSE = "prose"  # the tutor's words or a user's: never markup
    NAME = "name"  # of a variable or a row, as typed: x1'
    MATH = "math"  # numbers and signs, with a hyphen for a minus


class Span(NamedTuple):
    text: str
    role: Role = Role.PROSE


Line: TypeAlias = tuple[Span, ...]


def prose(text: str) -> Line:
    return (Span(text),)


def math(text: str) -> Line:
    return (Span(text, Role.MATH),)


def name(text: str) -> Line:
    return (Span(text, Role.NAME),)


def join(lines: list[Line], separator: Line) -> Line:
    return tuple(span for k, line in enumerate(lines) for span in (separator if k else ()) + line)


class Tone(StrEnum):
    PLAIN = "plain"
    QUIET = "quiet"
    STRONG = "strong"
    GOOD = "good"
    REMARK = "remark"
    BAD = "bad"
    HINT = "hint"
    NOTICE = "notice"


@dataclass(frozen=True)
class Heading:
    line: Line


@dataclass(frozen=True)
class Paragraph:
    line: Line
    tone: Tone = Tone.PLAIN
    lead: Line = ()  # hangs to the left of the text


class Mark(Enum):
    ENTERING = "entering"
    LEAVING = "leaving"
    PIVOT = "pivot"


@dataclass(frozen=True)
class Cell:
    line: Line = ()
    tone: Tone = Tone.PLAIN
    mark: Mark | None = None
    target: str | None = None  # the answer under the cursor, when it is on this cell
    is_handle: bool = False  # the cell that stands for its target
    click: tuple[str, ...] = ()  # the lines that a click enters


class Axis(Enum):
    ACROSS = "across"
    DOWN = "down"


@dataclass(frozen=True)
class Edges:
    """How many rows or columns at each end label the others. Rules set them off, and they stay
    in sight when the rest scrolls."""

    first: int = 0
    last: int = 0


@dataclass(frozen=True)
class Grid:
    cells: tuple[tuple[Cell, ...], ...]
    rows: Edges = Edges()
    columns: Edges = Edges()
    is_ruled: bool = True
    left_aligned: frozenset[int] = frozenset()  # columns of words, not numbers
    axis: Axis = Axis.DOWN  # along which the targets lie
    picks_many: bool = False  # an answer is several targets

    @cached_property
    def handles(self) -> dict[str, tuple[int, int]]:
        """Each target, with the row and column of the cell that stands for it."""
        return {
            cell.target: (r, c)
            for r, row in enumerate(self.cells)
            for c, cell in enumerate(row)
            if cell.is_handle and cell.target
        }


Block: TypeAlias = Heading | Paragraph | Grid

BLANK = Paragraph(())


@dataclass(frozen=True)
class Board:
    """What a question is about."""

    title: Line
    grid: Grid
    notes: tuple[Block, ...] = ()


@dataclass(frozen=True)
class Panel:
    title: Line
    blocks: tuple[Block, ...]
