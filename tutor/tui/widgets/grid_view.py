"""The live tableau: a grid with a cursor, which scrolls under its fixed labels."""

from bisect import bisect_left, bisect_right
from collections.abc import Collection, Iterator
from dataclasses import dataclass

from rich.segment import Segment
from textual import events
from textual.geometry import Region, Size, Spacing
from textual.message import Message
from textual.scroll_view import ScrollView
from textual.strip import Strip

from tutor.output.grid import Entries, GridLayout
from tutor.tui.base import host_of
from tutor.views.blocks import Axis, Cell, Edges, Grid


class GridView(ScrollView, can_focus=False):
    DEFAULT_CSS = """
    GridView { overflow: auto auto; scrollbar-size: 1 1; }
    """

    @dataclass
    class Clicked(Message):
        cell: Cell

    def __init__(self) -> None:
        super().__init__()
        self._grid: GridLayout | None = None
        self._cursor: str | None = None
        self._picked: Collection[str] = ()

    def show(self, grid: Grid, entries: Entries | None = None) -> None:
        self._grid = GridLayout(grid, host_of(self).look, entries)
        self.virtual_size = Size(self._grid.width, self._grid.height)
        self.refresh()

    def fill(self, entries: Entries) -> None:
        if self._grid:
            self.show(self._grid.grid, entries)

    def point(self, cursor: str | None, picked: Collection[str] = ()) -> None:
        self._cursor, self._picked = cursor, picked
        self._reveal()
        self.refresh()

    def on_resize(self) -> None:
        self._reveal()

    def on_click(self, event: events.Click) -> None:
        offset = event.get_content_offset(self)
        if self._grid is None or offset is None:
            return
        (width, height), (left, top) = self._window, self.scroll_offset
        x = _source(offset.x, width, self._grid.width, self._grid.fixed_widths, left)
        y = _source(offset.y, height, self._grid.height, self._grid.fixed_rows, top)
        if (cell := self._grid.cell_at(x, y)) and (cell.click or cell.field):
            self.post_message(self.Clicked(cell))

    def render_line(self, y: int) -> Strip:
        grid, (width, height), top = self._grid, self._window, self.scroll_offset.y
        line = Strip([])
        if grid and y < grid.height:
            y = _source(y, height, grid.height, grid.fixed_rows, top)
            y = min(y, grid.height - 1)
            is_whole = grid.width <= width
            cells = grid.line(y, self._cursor, self._picked) if is_whole else self._cropped(grid, y)
            line = Strip(Segment.simplify(cells))
        return line.crop_extend(0, self.size.width, None).apply_style(self.rich_style)

    def _cropped(self, grid: GridLayout, y: int) -> Iterator[Segment]:
        """Half a number would read as another number, so a cell that is cut shows only dots."""
        width, left = self._window.width, self.scroll_offset.x
        edges = _usable(grid.fixed_widths, width)
        middle = edges.first + left, width - edges.last + left
        dot = host_of(self).look.glyphs.sign("…")
        for start, end in ((0, edges.first), middle, (grid.width - edges.last, grid.width)):
            end = min(end, grid.width)
            slots = range(bisect_right(grid.starts, start) - 1, bisect_left(grid.starts, end))
            cells = grid.line(y, self._cursor, self._picked, slots) if start < end else []
            for k, cell in zip(slots, cells, strict=False):
                low, high = grid.starts[k], grid.starts[k + 1]
                if start <= low and high <= end:
                    yield cell
                    continue
                if high - low <= end - start and cell.text.strip(" ─-"):
                    cell = Segment(dot + " " * (high - low - 2) + dot, cell.style)
                yield from Strip([cell]).crop(max(start - low, 0), end - low)

    @property
    def _window(self) -> Size:
        return self.scrollable_content_region.size

    def _reveal(self) -> None:
        grid = self._grid
        if grid is None or self._cursor not in grid.grid.handles:
            return
        x, y, width = grid.place(*grid.grid.handles[self._cursor])
        rows = _usable(grid.fixed_rows, self._window.height)
        columns = _usable(grid.fixed_widths, self._window.width)
        fixed = Spacing(rows.first, columns.last, rows.last, columns.first)
        is_across, is_form = grid.grid.axis is Axis.ACROSS, bool(grid.grid.form)
        self.scroll_to_region(
            Region(x, y, width, 1),
            spacing=fixed,
            animate=False,
            immediate=True,
            x_axis=is_across or is_form,
            y_axis=is_form or not is_across,
        )


def _usable(fixed: Edges, window: int) -> Edges:
    """Labels that would leave no room for the numbers scroll with them."""
    return fixed if fixed.first + fixed.last < window else Edges()


def _source(position: int, window: int, total: int, fixed: Edges, scrolled: int) -> int:
    """The position in the whole grid that is seen at a position in the window."""
    fixed = _usable(fixed, window)
    if total <= window or position < fixed.first:
        return position
    return position + (total - window if position >= window - fixed.last else scrolled)
