"""The live tableau: a grid with a cursor, which scrolls under its fixed labels."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Collection, Iterable, Iterator

from rich.segment import Segment
from textual.geometry import Offset, Region, Size, Spacing
from textual.strip import Strip

from tutor.model.blocks import Axis, Cell, Grid, HeaderCounts
from tutor.output.grid import FormEntries, GridLayout
from tutor.tui.base import AbstractTutorApp
from tutor.tui.panes.pane import Pane


class GridPane(Pane):
    def __init__(self, app: AbstractTutorApp, clicked: Callable[[Cell], object]) -> None:
        super().__init__()
        self._app, self._clicked = app, clicked
        self._cursor: str | None = None
        self._picked: Collection[str] = ()
        self.show(Grid(((Cell(),),)))

    def show(self, grid: Grid, room: int | None = None) -> None:
        self._layout, self._room = GridLayout(grid, self._app.output_style, room=room), room

    def fill(self, entries: FormEntries) -> None:
        self._layout = GridLayout(self._layout.grid, self._app.output_style, entries, self._room)

    def set_cursor(self, cursor: str | None, picked: Collection[str] = ()) -> None:
        self._cursor, self._picked = cursor, picked
        self._scroll_to_cursor()

    def resize(self, size: Size) -> None:
        is_new = size != self.size
        super().resize(size)
        if is_new:
            self._scroll_to_cursor()

    @property
    def content_size(self) -> Size:
        return Size(self._layout.width, self._layout.height)

    def click(self, at: Offset) -> None:
        layout, window = self._layout, self.window
        x = _source(at.x, window.width, layout.width, layout.fixed_widths, self.offset.x)
        if (cell := layout.cell_at(x, self._row(at.y))) and (cell.click or cell.field):
            self._clicked(cell)

    def line(self, y: int) -> Iterable[Segment]:
        layout = self._layout
        if y >= layout.height:
            return []
        if layout.width <= self.window.width:
            return Segment.simplify(layout.line(self._row(y), self._cursor, self._picked))
        return Segment.simplify(self._cropped(self._row(y)))

    def _row(self, y: int) -> int:
        layout = self._layout
        return _source(y, self.window.height, layout.height, layout.fixed_rows, self.offset.y)

    def _cropped(self, y: int) -> Iterator[Segment]:
        """Half a number would read as another number, so a cell that is cut shows only dots."""
        layout, width, left = self._layout, self.window.width, self.offset.x
        edges, starts = _usable(layout.fixed_widths, width), layout.starts
        middle = edges.first + left, width - edges.last + left
        dot = self._app.output_style.glyphs.sign("…")
        for start, end in ((0, edges.first), middle, (layout.width - edges.last, layout.width)):
            end = min(end, layout.width)
            slots = range(bisect_right(starts, start) - 1, bisect_left(starts, end))
            cells = layout.line(y, self._cursor, self._picked, slots) if start < end else []
            for k, cell in zip(slots, cells, strict=False):
                low, high = starts[k], starts[k + 1]
                if start <= low and high <= end:
                    yield cell
                    continue
                if high - low <= end - start and cell.text.strip(" ─-"):
                    cell = Segment(dot + " " * (high - low - 2) + dot, cell.style)
                yield from Strip([cell]).crop(max(start - low, 0), end - low)

    def _scroll_to_cursor(self) -> None:
        layout, grid, window = self._layout, self._layout.grid, self.window
        if self._cursor not in grid.target_labels or not window.area:
            return
        x, y, width = layout.cell_position(*grid.target_labels[self._cursor])
        rows = _usable(layout.fixed_rows, window.height)
        columns = _usable(layout.fixed_widths, window.width)
        fixed = Spacing(rows.first, columns.last, rows.last, columns.first)
        seen = Region(*self.offset, *window).shrink(fixed)
        across, down = Region.get_scroll_to_visible(seen, Region(x, y, width, 1))
        is_across, is_form = grid.axis is Axis.ACROSS, bool(grid.form)
        self.scroll_by(across * (is_form or is_across), down * (is_form or not is_across))


def _usable(fixed: HeaderCounts, window: int) -> HeaderCounts:
    """Labels that would leave no room for the numbers scroll with them."""
    return fixed if fixed.first + fixed.last < window else HeaderCounts()


def _source(position: int, window: int, total: int, fixed: HeaderCounts, scrolled: int) -> int:
    """The position in the whole grid that is seen at a position in the window."""
    fixed = _usable(fixed, window)
    if total <= window or position < fixed.first:
        return position
    return position + (total - window if position >= window - fixed.last else scrolled)
