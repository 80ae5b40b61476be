"""The few things that can be shown."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import Enum, StrEnum
from functools import cached_property
from typing import NamedTuple, TypeAlias

from tutor.model.pictures import Picture
from tutor.model.spans import Line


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


class CellMark(Enum):
    ENTERING = "entering"
    LEAVING = "leaving"
    PIVOT = "pivot"
    WRONG = "wrong"


@dataclass(frozen=True)
class Field:
    """A place to type in. A form's answer is its fields by commas, and its rows by semicolons."""

    key: str
    sign: int = 1  # if a change of notation changes this, what was typed changes sign too
    blank: str | None = None  # what it says when left empty; None if it must be filled
    prefix: str = ""  # of what it says
    width: int = 3
    is_term: bool = False  # it is shown with a sign, before the cell's own line


class Cell(NamedTuple):
    """A tuple, since a board makes thousands."""

    line: Line = ()
    tone: Tone = Tone.PLAIN
    mark: CellMark | None = None
    target: str | None = None  # the answer under the cursor, when it is on this cell
    is_target_label: bool = False  # the cell that stands for its target
    click: tuple[str, ...] = ()  # the lines that a click enters
    field: Field | None = None


class Axis(Enum):
    ACROSS = "across"
    DOWN = "down"


class HeaderCounts(NamedTuple):
    """How many rows or columns at each end label the others. Rules set them off, and they stay
    in sight when the rest scrolls."""

    first: int = 0
    last: int = 0


_NO_EDGES = HeaderCounts()


@dataclass(frozen=True)
class Grid:
    cells: tuple[tuple[Cell, ...], ...]
    rows: HeaderCounts = _NO_EDGES
    columns: HeaderCounts = _NO_EDGES
    is_ruled: bool = True
    left_aligned: frozenset[int] = frozenset()  # columns of words, not numbers
    axis: Axis = Axis.DOWN  # along which the targets lie
    picks_many: bool = False  # an answer is several targets
    breaks: frozenset[int] = frozenset()  # further rules, each above the row with that number

    @cached_property
    def fields(self) -> list[list[Field]]:
        rows = ([cell.field for cell in row if cell.field] for row in self.cells)
        return [row for row in rows if row]

    @cached_property
    def target_labels(self) -> dict[str, tuple[int, int]]:
        """Each target, with the row and column of the cell that stands for it."""
        return {
            cell.target: (r, c)
            for r, row in enumerate(self.cells)
            for c, cell in enumerate(row)
            if cell.is_target_label and cell.target
        }


def field_cell(field: Field, line: Line = ()) -> Cell:
    return Cell(line, target=field.key, is_target_label=True, field=field)


@dataclass(frozen=True)
class WritingSpace:
    """Space to write in."""

    lines: int


@dataclass(frozen=True)
class Title:
    """Of a whole exercise, which starts a page."""

    line: Line


Block: TypeAlias = Title | Heading | Paragraph | Grid | Picture | WritingSpace

BLANK = Paragraph(())


@dataclass(frozen=True)
class Board:
    """What a question is about."""

    title: Line
    figure: Grid | Picture
    notes: tuple[Block, ...] = ()
    context: tuple[Block, ...] = ()  # above the figure
    legend: Line = ()

    @property
    def content(self) -> object:
        """What there is to read, apart from the marks."""
        figure = self.figure
        lines = (
            [[c.line for c in row] for row in figure.cells] if isinstance(figure, Grid) else figure
        )
        return self.title, self.context, lines


@dataclass(frozen=True)
class Panel:
    title: Line
    draw: Callable[[], Sequence[Block]]
    is_given: bool = False  # it holds nothing that a student must find, so an exam may show it
    is_optional: bool = False  # it is shown only when asked for
    is_picture: bool = False
    covers_data: bool = False  # it would hide numbers that a student who computes must see

    @cached_property
    def blocks(self) -> Sequence[Block]:
        """Worked out only if the panel is looked at."""
        return self.draw()
