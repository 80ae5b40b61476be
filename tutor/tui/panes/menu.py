"""A list with one chosen line, and headings that cannot be chosen."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from rich.cells import set_cell_size
from rich.segment import Segment
from rich.style import Style
from textual.geometry import Offset, Size, clamp

from tutor.tui.base import AbstractTutorApp
from tutor.tui.panes.pane import Pane


class MenuItem(NamedTuple):
    text: str
    is_heading: bool = False


class MenuPane(Pane):
    def __init__(self, app: AbstractTutorApp, clicked: Callable[[], object]) -> None:
        super().__init__()
        self._app, self._clicked = app, clicked
        self.show([], None)

    def show(self, items: Sequence[MenuItem], chosen: int | None) -> None:
        self._items, self.chosen = items, chosen
        self._scroll_to_cursor()

    def move(self, step: int) -> None:
        """One step goes round the ends; a longer one stops at them."""
        rows = [k for k, item in enumerate(self._items) if not item.is_heading]
        if self.chosen is not None:
            at = rows.index(self.chosen) + step
            self.chosen = rows[at % len(rows) if abs(step) == 1 else clamp(at, 0, len(rows) - 1)]
            self._scroll_to_cursor()

    def resize(self, size: Size) -> None:
        if size != self.size:
            self.size = size
            self._scroll_to_cursor()

    @property
    def content_size(self) -> Size:
        return Size(0, len(self._items))

    def click(self, at: Offset) -> None:
        row = at.y + self.offset.y
        if row < len(self._items) and not self._items[row].is_heading:
            self.chosen = row
            self._clicked()

    def line(self, y: int) -> list[Segment]:
        row, output_style, width = y + self.offset.y, self._app.output_style, self.window.width
        if row >= len(self._items):
            return []
        text, is_heading = self._items[row]
        text = output_style.glyphs.clipped(text, width)
        if row == self.chosen:
            return [Segment(set_cell_size(text, width), output_style.accent + Style(reverse=True))]
        return [Segment(text, output_style.accent if is_heading else None)]

    def _scroll_to_cursor(self) -> None:
        """With the line above it, which may be its heading."""
        row, top = self.chosen or 0, self.offset.y
        wanted = max(min(top, row - 1), row + 1 - self.size.height) if self.size.height else 0
        self.scroll_by(0, wanted - top)
