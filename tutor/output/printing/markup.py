"""What the document formats share: each spells the same few things in its own way."""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from tutor.model.blocks import (
    Block,
    Cell,
    CellMark,
    Grid,
    Heading,
    Paragraph,
    Title,
    Tone,
    WritingSpace,
)
from tutor.model.pictures import Picture
from tutor.model.spans import Line, Span, SpanRole, math
from tutor.output.glyphs import replace_control_characters

_MOST_COLUMNS, _MOST_ROWS = 16, 36  # on a page; a larger grid is cut into several tables
COLOURS = {
    Tone.QUIET: "666666",
    Tone.GOOD: "1a6b2f",
    Tone.REMARK: "8a5a00",
    Tone.NOTICE: "8a5a00",
    Tone.BAD: "b3261e",
    Tone.HINT: "1559b7",
}


@dataclass(frozen=True)
class MarkupTable:
    cells: list[list[str]]  # in the format's own markup
    is_left: list[bool]
    rules_above: set[int]
    rules_before: set[int]
    has_head: bool


class Markup(ABC):
    @abstractmethod
    def text(self, text: str) -> str:
        """Anything at all, as text that does nothing."""

    @abstractmethod
    def variable(self, letters: str, index: str, primes: str) -> str: ...

    @abstractmethod
    def styled(self, markup: str, tone: Tone) -> str: ...

    @abstractmethod
    def pivot(self, markup: str) -> str: ...

    @abstractmethod
    def heading(self, markup: str, is_title: bool) -> str: ...

    @abstractmethod
    def paragraph(self, markup: str, lead: str) -> str: ...

    @abstractmethod
    def table(self, table: MarkupTable) -> str: ...

    @abstractmethod
    def picture(self, picture: Picture) -> str: ...

    @abstractmethod
    def writing_space(self, lines: int) -> str: ...

    @abstractmethod
    def document(self, parts: list[str], title: str, language: str) -> bytes: ...

    def formula(self, text: str) -> str:
        return self.text(text)

    def line(self, line: Line) -> str:
        return "".join(map(self._span, line))

    def write(self, blocks: Iterable[Block], language: str) -> bytes:
        listed = list(blocks)
        title = next((block.line for block in listed if isinstance(block, Title)), ())
        parts = [part for block in listed for part in self._block(block)]
        return self.document(
            parts, replace_control_characters("".join(span.text for span in title)), language
        )

    def _span(self, span: Span) -> str:
        text = replace_control_characters(span.text)
        if span.role is SpanRole.NAME and (name := re.fullmatch(r"([^\W\d_]+)([0-9]*)('*)", text)):
            return self.variable(name[1], name[2], "′" * len(name[3]))
        return (
            self.formula(text.replace("-", "−")) if span.role is SpanRole.MATH else self.text(text)
        )

    def _block(self, block: Block) -> Iterator[str]:
        match block:
            case Title() | Heading():
                yield self.heading(self.line(block.line), isinstance(block, Title))
            case Paragraph() if block.line or block.lead:
                lead = self.line(block.lead) if any(s.text.strip() for s in block.lead) else ""
                is_plain = block.tone in (Tone.PLAIN, Tone.STRONG)
                lead = lead and self.styled(lead, Tone.QUIET if is_plain else block.tone)
                yield self.paragraph(self.styled(self.line(block.line), block.tone), lead)
            case Grid():
                yield from map(self.table, self._tables(block))
            case Picture():
                yield self.picture(block)
            case WritingSpace():
                yield self.writing_space(block.lines)

    def _tables(self, grid: Grid) -> Iterator[MarkupTable]:
        height, width = len(grid.cells), len(grid.cells[0])
        above = {grid.rows.first, height - grid.rows.last} if grid.is_ruled else set()
        before = {grid.columns.first, width - grid.columns.last} if grid.is_ruled else set()
        for rows in _groups(height, grid.rows.first, _MOST_ROWS):
            for columns in _groups(width, grid.columns.first, _MOST_COLUMNS):
                yield MarkupTable(
                    [[self._cell(grid.cells[r][c]) for c in columns] for r in rows],
                    [c in grid.left_aligned for c in columns],
                    {k for k, r in enumerate(rows) if k and r in above | grid.breaks},
                    {k for k, c in enumerate(columns) if k and c in before},
                    grid.is_ruled and grid.rows.first > 0,
                )

    def _cell(self, cell: Cell) -> str:
        line = math("_" * cell.field.width) + cell.line if cell.field else cell.line
        line = math("←" * (cell.mark is CellMark.LEAVING)) + line
        markup = self.line(line + math("↓" * (cell.mark is CellMark.ENTERING)))
        if cell.mark is CellMark.PIVOT:
            return self.pivot(markup)
        return (
            self.styled(markup, Tone.BAD if cell.mark is CellMark.WRONG else cell.tone)
            if line
            else ""
        )


def _groups(count: int, labels: int, most: int) -> Iterator[list[int]]:
    """Evenly, each with the labels again."""
    groups = max(1, -(-(count - labels) // (most - labels)))
    size = max(1, -(-(count - labels) // groups))
    for start in range(labels, max(count, labels + 1), size):
        yield [*range(labels), *range(start, min(start + size, count))]
