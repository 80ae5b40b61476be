"""The pane that lists items, one of which is chosen. The `Menu` widget puts a frame round it."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from rich.cells import set_cell_size
from rich.segment import Segment
from rich.style import Style
from textual.geometry import Offset, Size, clamp

from tutor.tui.base_app import AbstractTutorApp
from tutor.tui.panes.pane import Pane


class MenuItem(NamedTuple):
    """One line of a menu. A heading cannot be chosen."""

    text: str
    is_heading: bool = False


class MenuPane(Pane):
    """A pane that lists items and highlights the chosen one, whose index is `chosen`."""

    def __init__(self, app: AbstractTutorApp, on_click: Callable[[], object]) -> None:
        super().__init__()
        self._app = app
        self._on_click = on_click
        self.show([], chosen=None)

    def show(self, items: Sequence[MenuItem], chosen: int | None) -> None:
        self._items = items
        self.chosen = chosen
        self._scroll_to_chosen()

    def move(self, step: int) -> None:
        """Choose another item. A single step wraps round at the ends, and a longer one stops."""
        if self.chosen is None:
            return
        choices = [index for index, item in enumerate(self._items) if not item.is_heading]
        position = choices.index(self.chosen) + step
        if abs(step) == 1:
            position %= len(choices)
        self.chosen = choices[clamp(position, 0, len(choices) - 1)]
        self._scroll_to_chosen()

    def resize(self, size: Size) -> None:
        if size != self.size:
            self.size = size
            self._scroll_to_chosen()

    @property
    def content_size(self) -> Size:
        return Size(0, len(self._items))

    def click(self, position: Offset) -> None:
        index = position.y + self.offset.y
        if index < len(self._items) and not self._items[index].is_heading:
            self.chosen = index
            self._on_click()

    def line(self, y: int) -> list[Segment]:
        index = y + self.offset.y
        if index >= len(self._items):
            return []
        item = self._items[index]
        style = self._app.output_style
        width = self.window.width
        text = style.glyphs.clipped(item.text, width)
        if index == self.chosen:
            return [Segment(set_cell_size(text, width), style.accent + Style(reverse=True))]
        return [Segment(text, style.accent if item.is_heading else None)]

    def _scroll_to_chosen(self) -> None:
        """Bring the chosen item into sight, with the line above it, which may be its heading."""
        top = 0
        if self.size.height:
            index = self.chosen or 0
            top = max(min(self.offset.y, index - 1), index + 1 - self.size.height)
        self.scroll_by(0, top - self.offset.y)
