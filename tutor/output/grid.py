"""A grid laid out in characters, for print and for the live tableau alike."""

from bisect import bisect_right
from collections.abc import Callable, Collection, Mapping, Sequence, Set
from itertools import accumulate
from typing import NamedTuple

from rich.cells import cell_len
from rich.segment import Segment
from rich.style import Style

from tutor.model.blocks import Cell, CellMark, Grid, HeaderCounts, Tone
from tutor.model.spans import math
from tutor.output.glyphs import Glyphs
from tutor.output.style import OutputStyle

# A cell keeps one character free on each side, so that a mark moves nothing.
_MARKS = {
    None: "  ",
    CellMark.ENTERING: " ↓",
    CellMark.LEAVING: "← ",
    CellMark.PIVOT: "[]",
    CellMark.WRONG: " !",
}
_ASCII_MARKS = _MARKS | {CellMark.ENTERING: " *", CellMark.LEAVING: "< "}
_CURSOR, _PICKED = "▸", "●"
_NARROWEST = 2


class FormEntries(NamedTuple):
    """What has been typed in a form, and which of it was refused."""

    texts: Mapping[str, str] = {}
    wrong: Collection[str] = ()


class GridLayout:
    """Positions count the rules too: a slot is one of the grid's rows or columns, or None."""

    def __init__(
        self,
        grid: Grid,
        look: OutputStyle,
        entries: FormEntries | None = None,
        room: int | None = None,
    ) -> None:
        """Its columns close up, if that is all it takes to fit the room."""
        self.grid, self._look, self._entries = grid, look, entries or FormEntries()
        self._texts = [[self._text(cell) for cell in row] for row in grid.cells]
        self._tones = {tone: look.tone(tone) for tone in Tone}
        self._signs = _ASCII_MARKS if look.glyphs is Glyphs.ASCII else _MARKS
        self.rows = _slots(len(grid.cells), grid.rows, grid.is_ruled, grid.breaks)
        self.columns = _slots(len(grid.cells[0]), grid.columns, grid.is_ruled)
        self._widest = [self._widest_in(c) for c in range(len(grid.cells[0]))]
        is_plain = not (grid.is_ruled or any(map(_is_marked, grid.cells)))
        self._space_out(lambda c: not is_plain)
        if room and grid.is_ruled and room < self.width <= room + len(self.columns):
            self._space_out(self._needs_space)
            if self.width > room:
                self._space_out(lambda c: True)

    def _needs_space(self, c: int) -> bool:
        """For a mark; or beside a sum, which would run into its neighbour."""
        has_sum = any(" " in text for row in self._texts for text in row[c : c + 2])
        return has_sum or any(row[c].mark or row[c].field for row in self.grid.cells)

    def _space_out(self, is_spaced: Callable[[int], bool]) -> None:
        """Every column has a space on its left, and these have one on their right too."""
        labels = self.grid.columns.first
        self._is_spaced = [c < labels or is_spaced(c) for c in range(len(self._widest))]
        self.widths = [
            1 if c is None else self._widest[c] + 1 + self._is_spaced[c] for c in self.columns
        ]
        self.starts = [0, *accumulate(self.widths)]

    @property
    def width(self) -> int:
        return self.starts[-1]

    @property
    def height(self) -> int:
        return len(self.rows)

    @property
    def fixed_rows(self) -> HeaderCounts:
        return _fixed(self.grid.rows, self.grid.is_ruled)

    @property
    def fixed_slots(self) -> HeaderCounts:
        return _fixed(self.grid.columns, self.grid.is_ruled)

    @property
    def fixed_widths(self) -> HeaderCounts:
        slots = self.fixed_slots
        return HeaderCounts(self.starts[slots.first], self.width - self.starts[-1 - slots.last])

    def cell_at(self, x: int, y: int) -> Cell | None:
        if not (0 <= x < self.width and 0 <= y < self.height):
            return None
        r, c = self.rows[y], self.columns[bisect_right(self.starts, x) - 1]
        return None if r is None or c is None else self.grid.cells[r][c]

    def cell_position(self, r: int, c: int) -> tuple[int, int, int]:
        """A cell's x, y and width."""
        slot = self.columns.index(c)
        return self.starts[slot], self.rows.index(r), self.widths[slot]

    def line(
        self,
        y: int,
        cursor: str | None = None,
        picked: Collection[str] = (),
        slots: Sequence[int] | None = None,
    ) -> list[Segment]:
        """One segment for each slot, or for each of `slots`."""
        wanted = [(self.columns[k], self.widths[k]) for k in slots or range(len(self.widths))]
        r, quiet, sign = self.rows[y], self._tones[Tone.QUIET], self._look.glyphs.sign
        if r is None:
            return [Segment(sign("┼") if c is None else sign("─") * w, quiet) for c, w in wanted]
        return [
            Segment(sign("│"), quiet) if c is None else self._cell(r, c, width, cursor, picked)
            for c, width in wanted
        ]

    def strips(self, width: int) -> list[Sequence[int]]:
        """The slots in groups that each fit `width`, with the labels repeated."""
        labels = list(range(self.fixed_slots.first))
        groups = [labels.copy()]
        for slot in range(len(labels), len(self.columns)):
            if sum(self.widths[k] for k in [*groups[-1], slot]) > width and groups[-1] != labels:
                groups.append(labels.copy())
            groups[-1].append(slot)
        return list(groups)

    def _text(self, cell: Cell) -> str:
        glyphs, field = self._look.glyphs, cell.field
        if field is None:
            return glyphs.line(cell.line)
        typed = self._entries.texts.get(field.key, "").strip()
        typed = f"({typed})" if field.is_term and ("+" in typed[1:] or "-" in typed[1:]) else typed
        typed = f"+{typed}" if field.is_term and typed[:1] not in "+-" else typed
        return (glyphs.line(math(typed)) or "_" * field.width) + glyphs.line(cell.line)

    def _widest_in(self, c: int) -> int:
        fields = (f.width for row in self.grid.cells if (f := row[c].field))
        texts = {row[c] for row in self._texts}
        return max(_NARROWEST * self.grid.is_ruled, *map(cell_len, texts), *fields)

    def _cell(
        self, r: int, c: int, width: int, cursor: str | None, picked: Collection[str]
    ) -> Segment:
        cell, text, look = self.grid.cells[r][c], self._texts[r][c], self._look
        mark = CellMark.WRONG if cell.field and cell.field.key in self._entries.wrong else cell.mark
        before, after = tuple(self._signs[mark])
        style = look.accent if mark else self._tones[cell.tone]
        if mark is CellMark.WRONG:
            style += self._tones[Tone.BAD]
        if cell.target in picked:
            style += look.accent
            after = look.glyphs.sign(_PICKED) if cell.is_target_label else after
        if cursor is not None and cell.target == cursor:
            style += look.accent + Style(reverse=True) if cell.is_target_label else look.highlight
            before = look.glyphs.sign(_CURSOR) if cell.is_target_label else before
        text = before + text + after * self._is_spaced[c]
        room = " " * (width - cell_len(text))
        return Segment(text + room if c in self.grid.left_aligned else room + text, style)


def _is_marked(row: Sequence[Cell]) -> bool:
    """Or may be, once the student has answered."""
    return any(cell.mark or cell.field or cell.is_target_label for cell in row[1:])


def _slots(
    count: int, edges: HeaderCounts, is_ruled: bool, breaks: Set[int] = frozenset()
) -> list[int | None]:
    rules = {*({edges.first, count - edges.last} - {0} if is_ruled else ()), *breaks}
    return [slot for k in range(count) for slot in ([None, k] if k in rules else [k])]


def _fixed(edges: HeaderCounts, is_ruled: bool) -> HeaderCounts:
    return HeaderCounts(*(count + (is_ruled and count > 0) for count in (edges.first, edges.last)))
