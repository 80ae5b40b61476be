"""The blocks that everything shown is made of: headings, paragraphs, grids and pictures.

Lessons and views build them. The outputs draw them in the terminal, or write them as documents.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import field, replace
from enum import Enum, StrEnum
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

from tutor.model.frozen import frozen
from tutor.model.pictures import Picture
from tutor.model.spans import Line, math


class Tone(StrEnum):
    """What a text means, which an output turns into a colour or a weight."""

    PLAIN = "plain"
    QUIET = "quiet"
    STRONG = "strong"
    GOOD = "good"
    REMARK = "remark"
    BAD = "bad"
    HINT = "hint"
    NOTICE = "notice"


@frozen
class Heading:
    """The heading of a section, or a minor one, of a step within a section."""

    line: Line
    is_minor: bool = False
    asides: tuple[Line, ...] = ()  # A terminal adds as many of these as its line has room for.


@frozen
class Paragraph:
    """A text that is wrapped to the width of the page."""

    line: Line
    tone: Tone = Tone.PLAIN
    lead: Line = ()  # This hangs to the left of the text.
    is_indented: bool = False  # It is set in from the margin, as a line of working is.
    is_running_text: bool = False  # A document leaves space above it, as a book does.
    list_depth: int = 0  # From 1, it is an item of a list, whose lead is its bullet or number.


class CellMark(StrEnum):
    """The part that a cell plays in a pivot or in a working, or what else sets it apart."""

    ENTERING = "entering"
    LEAVING = "leaving"
    PIVOT = "pivot"
    WRONG = "wrong"
    ADDED = "added"  # This names the row of a cut, a branch or a new constraint.
    EXPLAINED = "explained"  # `:why` is about this cell.
    SOURCE = "source"  # The explained cell was worked out from this one.


@frozen
class Field:
    """A place to type in. A form's answer is its fields by commas, and its rows by semicolons."""

    key: str
    sign: int = 1  # If a change of notation changes this, what was typed changes sign too.
    blank: str | None = None  # An empty field answers this. With None, it must be filled.
    prefix: str = ""  # This goes before the field's text in the answer.
    width: int = 3
    is_term: bool = False  # It is shown with a sign, before the cell's own line.
    is_formula: bool = False  # It may hold a symbol, as `4 - 2t` does.


class Cell(NamedTuple):
    """One cell of a grid. It is a tuple because a board makes thousands of them."""

    line: Line = ()
    tone: Tone = Tone.PLAIN
    mark: CellMark | None = None
    target: str | None = None  # This is the answer while the cursor is on this cell.
    is_target_label: bool = False  # The cursor is drawn on this one of its target's cells.
    click: tuple[str, ...] = ()  # A click enters these lines.
    field: Field | None = None
    names: Sequence[str] = ()  # A typed row may use any of these for the cell's variable.


class Axis(Enum):
    """A direction in a grid."""

    ACROSS = "across"
    DOWN = "down"


class HeaderCounts(NamedTuple):
    """How many rows or columns at each end of a grid label the others.

    Rules set them off, and they stay in sight when the rest scrolls.
    """

    first: int = 0
    last: int = 0


_NO_HEADERS = HeaderCounts()


class MatrixPlace(NamedTuple):
    """The name of a matrix that stands beside others in one grid, and the columns that hold it."""

    name: Line
    columns: range


@frozen
class CellOrigin:
    """How the number in a cell was obtained."""

    working: Sequence[Any]  # These are the lines of `tutor.typesetting.working`.
    sources: frozenset[tuple[int, int]] = frozenset()  # Each is the row and column of a cell.
    draw_earlier_board: "Callable[[], Board] | None" = field(default=None, compare=False)

    @cached_property
    def earlier_board(self) -> "Board | None":
        """The board whose figure holds the sources, or None if they are in the cell's own grid."""
        return self.draw_earlier_board() if self.draw_earlier_board else None


@frozen
class Emphasis:
    """What the screen picks out in a tableau, by row and column. Printed text leaves it out."""

    row_count: int = 0  # Below this many rows, the grid holds something else, such as a form.
    entering_column: int | None = None
    leaving_row: int | None = None
    # These give the cell that would be the pivot, for each answer that the cursor may be on.
    possible_pivots: Mapping[str, tuple[int, int]] = field(default_factory=dict, compare=False)
    basic_columns: frozenset[int] = frozenset()
    degenerate: frozenset[tuple[int, int]] = frozenset()
    # The last pivot changed the cells where these rows and these columns cross.
    changed_rows: frozenset[int] = frozenset()
    changed_columns: frozenset[int] = frozenset()
    key: tuple[Line, ...] = ()  # Each line explains one sign.


NO_EMPHASIS = Emphasis()


@frozen
class Grid:
    """A table of cells: a tableau, a matrix, a list of rows or a form."""

    cells: tuple[tuple[Cell, ...], ...]
    rows: HeaderCounts = _NO_HEADERS
    columns: HeaderCounts = _NO_HEADERS
    is_ruled: bool = True
    left_aligned: frozenset[int] = frozenset()  # These columns hold words, not numbers.
    axis: Axis = Axis.DOWN  # The targets lie along this.
    picks_many: bool = False  # An answer is several targets.
    breaks: frozenset[int] = frozenset()  # A further rule goes above each of these rows.
    break_caption: Line = ()  # A terminal writes this on those rules.
    emphasis: Emphasis | None = None  # Only a tableau has one.
    # A formula that is set in columns has these lines too, for a page that is too narrow for it.
    as_lines: tuple[Paragraph, ...] = ()
    matrices: tuple[MatrixPlace, ...] = ()  # A cell of one of these is named as in `B⁻¹ 2 3`.
    # This many rows under the heads hold data, which a worked solution prints only if they change.
    data_row_count: int = 0
    is_text: bool = False  # It is an author's table, whose cells are wrapped if it is too wide.
    is_blank: bool = False  # It is to be filled in by hand, so a document gives it large cells.
    # This takes the row and column of a cell. It gives None for a cell that holds no number.
    explain: Callable[[int, int], CellOrigin | None] | None = field(default=None, compare=False)

    @cached_property
    def fields(self) -> list[list[Field]]:
        """The fields to type in, row by row."""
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

    def with_marks(self, marks: Mapping[tuple[int, int], CellMark]) -> "Grid":
        """Return the grid with these marks, by row and column, in place of those of its pivot."""

        def marked(cell: Cell, mark: CellMark | None) -> Cell:
            return cell if cell.mark is CellMark.ADDED else cell._replace(mark=mark)

        cells = tuple(
            tuple(marked(cell, marks.get((r, c))) for c, cell in enumerate(row))
            for r, row in enumerate(self.cells)
        )
        emphasis = self.emphasis
        if emphasis:
            emphasis = replace(emphasis, entering_column=None, leaving_row=None, possible_pivots={})
        return replace(self, cells=cells, emphasis=emphasis)

    def only_to_read(self) -> "Grid":
        """Return the grid with nothing to choose or to type in. A field becomes a blank."""

        def read_only(cell: Cell) -> Cell:
            blank = math("_" * cell.field.width) if cell.field else ()
            return Cell(blank + cell.line, cell.tone, cell.mark)

        cells = tuple(tuple(map(read_only, row)) for row in self.cells)
        return replace(self, cells=cells, picks_many=False)


def field_cell(field: Field, line: Line = ()) -> Cell:
    """Return the cell that holds a field, on which the cursor can stop."""
    return Cell(line, target=field.key, is_target_label=True, field=field)


@frozen
class WritingSpace:
    """Empty lines to write in, on a printed paper."""

    lines: int
    is_squared: bool = False  # It is squared paper, for a drawing or for tables.


class Handout(Enum):
    """A kind of document that is handed out, and so has pages that are numbered from 1."""

    PAPER = "paper"
    KEY = "key"  # It is set small, with a wide margin for the marking scheme.


@frozen
class Title:
    """The title of a whole exercise, which starts a page."""

    line: Line
    handout: Handout | None = None


@frozen
class KeptTogether:
    """Blocks that are printed on one page, such as a question and the room for its answer."""

    blocks: "tuple[Block, ...]"


@frozen
class Annotated:
    """Blocks with notes in the margin, level with the first of them."""

    blocks: "tuple[Block, ...]"
    notes: tuple[Paragraph, ...]


Block: TypeAlias = (
    Title | Heading | Paragraph | Grid | Picture | WritingSpace | KeptTogether | Annotated
)

BLANK = Paragraph(())


@frozen
class Board:
    """The figure that a question is about, with the blocks above it and below it."""

    title: Line
    figure: Grid | Picture
    notes: tuple[Block, ...] = ()  # These go below the figure.
    context: tuple[Block, ...] = ()  # These go above the figure.
    legend: Line = ()
    # This draws only what the open question needs, for a screen that has no room for the rest.
    shortened: "Callable[[], Board] | None" = field(default=None, compare=False)

    @property
    def key(self) -> tuple[Line, ...]:
        """The lines that explain the signs which the screen adds to the board's tableau."""
        for block in (self.figure, *self.context):
            if isinstance(block, Grid) and block.emphasis:
                return block.emphasis.key
        return ()

    @property
    def content(self) -> object:
        """A value that is equal for two boards that read the same, apart from their marks."""
        if isinstance(self.figure, Grid):
            lines = [[cell.line for cell in row] for row in self.figure.cells]
            return self.title, self.context, lines
        return self.title, self.context, self.figure


@frozen
class Panel:
    """A page beside the board, such as the problem or its picture."""

    title: Line
    draw: Callable[[], Sequence[Block]]
    is_given: bool = False  # It holds nothing that a student must find, so an exam may show it.
    is_picture: bool = False

    @cached_property
    def blocks(self) -> Sequence[Block]:
        """The panel's blocks, which are worked out only if it is looked at."""
        return self.draw()
