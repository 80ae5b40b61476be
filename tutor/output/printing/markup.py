"""This module holds what the document formats share: the walk through a list of blocks.

Each format is a subclass of `Markup` that says how it writes text, headings, tables and so on.
"""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from math import ceil

from tutor.model.blocks import (
    Annotated,
    Block,
    Cell,
    CellMark,
    Grid,
    Handout,
    Heading,
    KeptTogether,
    Paragraph,
    Title,
    Tone,
    WritingSpace,
)
from tutor.model.frozen import frozen
from tutor.model.pictures import Picture
from tutor.model.spans import Line, Span, SpanRole, Typeface, math, matrix_rows, slashed, text_of
from tutor.output.glyphs import replace_control_characters
from tutor.output.printing.page_breaks import fits_on_page, shortened_to_fit, start_of_last_page

# A grid that is larger than a page is cut into several tables.
_MAX_COLUMNS = 16
_MAX_ROWS = 36

_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_VARIABLE_NAME = re.compile(r"(?P<letters>[^\W\d_]+)(?P<index>[0-9]*)(?P<primes>'*)")
_FRACTION_OR_POWER = re.compile(
    r"(?<![\w/.])(?P<top>[0-9]+)/(?P<bottom>[0-9]+)(?![0-9/.])"
    r"|\^(?P<exponent>[0-9]+|\(−?[0-9]+(?:/[0-9]+)?\))"
)
# A multiple of M is written 7M/5 on a terminal, and set as the fraction 7/5 before the letter.
_FRACTION_OF_M = re.compile(r"(?<![\w/.])(?P<top>[0-9]*)M/(?P<bottom>[0-9]+)")
# A formula's letters are set as variables are, but not its words, such as min, nor the names of
# rows and nodes, such as R2.
_LETTER_IN_FORMULA = re.compile(
    r"""(?P<subscripted>[txcAJ][BN]|[aAcxz][ij]|[cαωB]k|[JK]f|θmax)(?![a-z])
    | (?P<word>[RLN][0-9]+|[A-Za-zÀ-ÖØ-öø-ÿ][a-zß-öø-ÿ]{2,}|(?!bu)[a-z]{2})
    | (?P<letter>[A-Za-zα-ω])(?P<index>[0-9]*)""",
    re.VERBOSE,
)

_SIGNS_BEFORE_CELL = {None: "", CellMark.LEAVING: "←", CellMark.ADDED: "+"}

TONE_COLOURS = {
    Tone.QUIET: "666666",
    Tone.GOOD: "1a6b2f",
    Tone.REMARK: "8a5a00",
    Tone.NOTICE: "8a5a00",
    Tone.BAD: "b3261e",
    Tone.HINT: "1559b7",
}


@frozen
class MarkupTable:
    """A markup table is as much of a grid as fits on a page, with its cells already in markup."""

    cells: list[list[str]]
    is_left_aligned: list[bool]  # for each column
    rules_above: set[int]  # the rows that have a rule above them
    rules_before: set[int]  # the columns that have a rule on their left
    has_header: bool
    is_formula: bool  # Its columns are close together, like the terms of a sum.
    last_line: str = ""  # This markup runs under a formula, from its second column on.
    is_text: bool = False  # Its cells are wrapped if it is wider than the page.
    is_blank: bool = False  # It is to be filled in by hand.


class Markup(ABC):
    """A markup writes blocks in one document format.

    A parameter called `markup` is already in that format. One called `text` must be escaped.
    """

    has_tall_brackets = True  # Without them, the brackets of a grid's matrices stay in its cells.
    draws_blank_cells = True  # Otherwise underscores stand for the cells to fill in.

    @abstractmethod
    def text(self, text: str) -> str:
        """Escape any text, so that it is shown as it is and never acts as markup."""

    @abstractmethod
    def variable(self, letters: str, index: str, primes: str) -> str:
        """Write a variable's name, with its index as a subscript."""

    @abstractmethod
    def styled(self, markup: str, tone: Tone) -> str:
        """Give markup the colour or the weight of a tone."""

    @abstractmethod
    def pivot(self, markup: str) -> str:
        """Mark an entry of a tableau as the pivot."""

    @abstractmethod
    def heading(self, markup: str, level: int) -> str:
        """Write a heading of level 2 or 3, or at level 1 a title, which starts a page."""

    @abstractmethod
    def indented(self, markup: str) -> str:
        """Write a paragraph that is set in from the margin."""

    @abstractmethod
    def paragraph(self, markup: str, lead: str) -> str:
        """Write a paragraph. Its lead is markup that hangs to its left, and may be empty."""

    @abstractmethod
    def table(self, table: MarkupTable) -> str:
        """Write a table, with its rules and its alignment."""

    @abstractmethod
    def matrix(self, rows: list[list[str]]) -> str:
        """Write a matrix in brackets, within a line. Its entries are already in markup."""

    @abstractmethod
    def picture(self, picture: Picture) -> str:
        """Write a picture into the document itself, which needs no other file."""

    @abstractmethod
    def writing_space(self, space: WritingSpace) -> str:
        """Leave room for a student to write in."""

    @abstractmethod
    def annotated(self, parts: list[str], notes: list[str]) -> str:
        """Write the markup of some blocks, with that of their notes in the margin."""

    @abstractmethod
    def document(self, parts: list[str], title: str, language: str) -> bytes:
        """Return the whole file, given the markup of each block and the title as text."""

    @abstractmethod
    def emphasised(self, markup: str, face: Typeface) -> str:
        """Set markup in one face: italic, bold, or that of code."""

    @abstractmethod
    def overlined(self, markup: str) -> str:
        """Draw a bar over markup."""

    def handout_title(self, markup: str, handout: Handout) -> str:
        """Write the title of a paper or of its key, and set up the pages that follow it."""
        return self.heading(markup, level=1)

    def kept_together(self, parts: list[str]) -> str:
        """Keep the markup of some blocks on one page, if the format has pages."""
        return "\n\n".join(parts)

    def script(self, markup: str, is_index: bool) -> str:
        """Write an index or an exponent, as in HTML unless a format has its own way."""
        return f"<sub>{markup}</sub>" if is_index else f"<sup>{markup}</sup>"

    def quotient(self, numerator: Line, denominator: Line) -> str:
        """Write a fraction of any two formulas, with a slash unless a format can do better."""
        return self.line(slashed(numerator, denominator))

    def running_text(self, markup: str) -> str:
        """Write a paragraph of an author's text, which has more space above it than a step has."""
        return self.paragraph(markup, lead="")

    def quotation(self, markup: str) -> str:
        """Write a paragraph of an author's text that is set in from the margin."""
        return self.indented(markup)

    def list_item(self, markup: str, marker: str, depth: int) -> str:
        """Write an item of a list. Its marker is text: a bullet, a number, or only spaces."""
        return self.paragraph(markup, self.text("    " * (depth - 1) + marker))

    def fraction(self, numerator: str, denominator: str) -> str:
        """Write a fraction of two runs of digits, with a slash unless a format can do better."""
        return f"{numerator}/{denominator}"

    def exponent(self, number: str) -> str:
        """Write an exponent such as 4 or −3/2: in raised digits if it is whole, else as in HTML."""
        return number.translate(_SUPERSCRIPTS) if number.isdigit() else f"<sup>{number}</sup>"

    def line(self, line: Line) -> str:
        """Write a line of prose, names and formulas."""
        markup = ""
        for faces, spans in groupby(line, lambda span: span.face):
            run = "".join(map(self._span, spans))
            for face in reversed(list(faces)):
                run = self.emphasised(run, face)
            markup += run
        return markup

    def write(self, blocks: Iterable[Block], language: str) -> bytes:
        """Return the file that shows the blocks. The first title among them is its title."""
        blocks = list(blocks)
        title_line = next((block.line for block in blocks if isinstance(block, Title)), ())
        title = replace_control_characters(text_of(title_line))
        return self.document(self._parts(blocks), title, language)

    def _parts(self, blocks: Sequence[Block]) -> list[str]:
        parts: list[str] = []
        for before, block, after in zip([None, *blocks], blocks, [*blocks[1:], None], strict=False):
            if isinstance(block, Grid) and self._can_set_matrices(block):
                parts += self._named_matrices(block)
            elif isinstance(block, Grid):
                parts += map(self.table, self._tables(block, _line_under_formula(block, after)))
            elif not _line_under_formula(before, block):
                parts += self._block(block)
        return parts

    def _span(self, span: Span) -> str:
        if span.role is SpanRole.FRACTION:
            return self.quotient(*span.parts)
        if span.role is SpanRole.OVERLINED:
            return self.overlined(self.line(span.parts[0]))
        if span.parts:
            return self.script(self.line(span.parts[0]), is_index=span.role is SpanRole.SUBSCRIPT)
        text = replace_control_characters(span.text)
        if span.role is SpanRole.NAME and (name := _VARIABLE_NAME.fullmatch(text)):
            return self.variable(name["letters"], name["index"], name["primes"].replace("'", "′"))
        if span.role is SpanRole.MATRIX:
            return self.matrix([[self.line(math(a)) for a in row] for row in matrix_rows(text)])
        if span.role is SpanRole.MATH:
            return self._formula(text.replace("-", "−").replace("'", "′"))
        return self.text(text)

    def _formula(self, text: str) -> str:
        text = _FRACTION_OF_M.sub(lambda found: f"{found['top'] or 1}/{found['bottom']} M", text)
        markup = ""
        end = 0
        for found in _LETTER_IN_FORMULA.finditer(text):
            if found["word"]:
                continue
            markup += self._numbers_and_signs(text[end : found.start()])
            if found["subscripted"]:
                markup += self.variable(found[0][0], found[0][1:], primes="")
            else:
                markup += self.variable(found["letter"], found["index"], primes="")
            end = found.end()
        return markup + self._numbers_and_signs(text[end:])

    def _numbers_and_signs(self, text: str) -> str:
        markup = ""
        end = 0
        for found in _FRACTION_OR_POWER.finditer(text):
            markup += self.text(text[end : found.start()])
            if found["exponent"]:
                markup += self.exponent(found["exponent"].strip("()"))
            else:
                markup += self.fraction(found["top"], found["bottom"])
            end = found.end()
        return markup + self.text(text[end:])

    def _block(self, block: Block) -> Iterator[str]:
        """Yield the markup of a block that is not a grid. A blank line has none."""
        match block:
            case KeptTogether() if fits_on_page(fitted := shortened_to_fit(block.blocks)):
                yield self.kept_together(self._parts(fitted))
            case KeptTogether():
                start = start_of_last_page(block.blocks)
                yield from self._parts(block.blocks[:start])
                yield self.kept_together(self._parts(block.blocks[start:]))
            case Annotated() if block.notes:
                notes = [self.styled(self.line(note.line), note.tone) for note in block.notes]
                yield self.annotated(self._parts(block.blocks), notes)
            case Annotated():
                yield from self._parts(block.blocks)
            case Title(handout=Handout() as handout):
                yield self.handout_title(self.line(block.line), handout)
            case Title():
                yield self.heading(self.line(block.line), level=1)
            case Heading():
                yield self.heading(self.line(block.line), level=3 if block.is_minor else 2)
            case Paragraph(is_indented=True, is_running_text=True):
                yield self.quotation(self.line(block.line))
            case Paragraph(is_indented=True):
                yield self.indented(self.styled(self.line(block.line), block.tone))
            case Paragraph() if block.list_depth:
                yield self.list_item(self.line(block.line), block.lead[0].text, block.list_depth)
            case Paragraph(is_running_text=True):
                yield self.running_text(self.line(block.line))
            case Paragraph() if block.line or block.lead:
                markup = self.styled(self.line(block.line), block.tone)
                yield self.paragraph(markup, self._lead(block))
            case Picture():
                yield self.picture(block)
            case WritingSpace():
                yield self.writing_space(block)

    def _lead(self, paragraph: Paragraph) -> str:
        """Write what hangs to the left of a paragraph, unless that is only spaces."""
        if not any(span.text.strip() for span in paragraph.lead):
            return ""
        is_uncoloured = paragraph.tone in (Tone.PLAIN, Tone.STRONG)
        tone = Tone.QUIET if is_uncoloured else paragraph.tone
        return self.styled(self.line(paragraph.lead), tone)

    def _can_set_matrices(self, grid: Grid) -> bool:
        """Tell whether a grid is of matrices that this format can set whole on a page."""
        if not (self.has_tall_brackets and grid.matrices):
            return False
        widest = max(len(columns) for _, columns in grid.matrices)
        return max(widest, len(grid.cells)) <= _MAX_ROWS

    def _named_matrices(self, grid: Grid) -> Iterator[str]:
        """Yield a grid's matrices side by side, or one under another if they are wide."""
        equations = []
        for name, columns in grid.matrices:
            entries = [[self._cell(row[j]) for j in columns] for row in grid.cells]
            equations.append(self.line(name + math(" = ")) + self.matrix(entries))
        is_wide = sum(len(columns) for _, columns in grid.matrices) > _MAX_COLUMNS
        rows = [[equation] for equation in equations] if is_wide else [equations]
        for row in rows:
            # Unlike a paragraph, a table is scaled down if it is wider than the page.
            table = MarkupTable(
                cells=[row],
                is_left_aligned=[True] * len(row),
                rules_above=set(),
                rules_before=set(),
                has_header=False,
                is_formula=False,
            )
            yield self.table(table)

    def _tables(self, grid: Grid, last_line: Line) -> Iterator[MarkupTable]:
        """Cut a grid into tables that each fit on a page."""
        height, width = len(grid.cells), len(grid.cells[0])
        most_columns = width if grid.as_lines else _MAX_COLUMNS
        cells = [[self._cell(cell) for cell in row] for row in grid.cells]
        if grid.is_blank and self.draws_blank_cells:
            cells = [[""] * width] * height
        ruled_rows = set(grid.breaks)
        ruled_columns = set()
        if grid.is_ruled:
            ruled_rows |= {grid.rows.first, height - grid.rows.last}
            ruled_columns = {grid.columns.first, width - grid.columns.last}
        for rows in _split_evenly(height, grid.rows.first, _MAX_ROWS):
            for columns in _split_evenly(width, grid.columns.first, most_columns):
                yield MarkupTable(
                    cells=[[cells[i][j] for j in columns] for i in rows],
                    is_left_aligned=[j in grid.left_aligned for j in columns],
                    rules_above={k for k in range(1, len(rows)) if rows[k] in ruled_rows},
                    rules_before={k for k in range(1, len(columns)) if columns[k] in ruled_columns},
                    has_header=grid.is_ruled and grid.rows.first > 0,
                    is_formula=bool(grid.as_lines),
                    last_line=self.line(last_line) if rows[-1] == height - 1 else "",
                    is_text=grid.is_text,
                    is_blank=grid.is_blank,
                )

    def _cell(self, cell: Cell) -> str:
        """Write a cell with its mark. A field becomes a blank to fill in."""
        blank = math("_" * cell.field.width) if cell.field else ()
        before = _SIGNS_BEFORE_CELL.get(cell.mark, "")
        after = "↓" if cell.mark is CellMark.ENTERING else ""
        markup = self.line(math(before) + blank + cell.line + math(after))
        if cell.mark is CellMark.PIVOT:
            return self.pivot(markup)
        return self.styled(markup, Tone.BAD if cell.mark is CellMark.WRONG else cell.tone)


def _line_under_formula(first: Block | None, second: Block | None) -> Line:
    """Return the line of the second block, if its blank lead sets it under a formula's terms."""
    if not (isinstance(first, Grid) and first.as_lines and isinstance(second, Paragraph)):
        return ()
    return second.line if text_of(second.lead).isspace() else ()


def _split_evenly(count: int, label_count: int, max_size: int) -> Iterator[list[int]]:
    """Split `count` indices into groups of about one size, each of which repeats the labels."""
    labels = list(range(label_count))
    others = list(range(label_count, count))
    if not others:
        yield labels
        return
    group_count = ceil(len(others) / (max_size - label_count))
    size = ceil(len(others) / group_count)
    for start in range(0, len(others), size):
        yield labels + others[start : start + size]
