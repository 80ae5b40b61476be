"""Blocks to read, wrapped to the width that there is."""

from collections.abc import Iterable

from rich.segment import Segment
from textual.geometry import Size
from textual.scroll_view import ScrollView
from textual.strip import Strip

from tutor.output.terminal import draw
from tutor.tui.base import host_of
from tutor.views.blocks import Block


class Page(ScrollView, can_focus=False):
    DEFAULT_CSS = """
    Page { overflow-x: hidden; overflow-y: auto; scrollbar-size-vertical: 1; }
    """

    def __init__(self, id: str | None = None) -> None:
        super().__init__(id=id)
        self._blocks: list[Block] = []
        self._lines: list[list[Segment]] = []

    def show(self, blocks: Iterable[Block]) -> None:
        before, self._blocks = self._blocks, list(blocks)
        self._lay_out()
        if self._blocks != before:
            self.scroll_home(animate=False, immediate=True)

    def height_at(self, width: int) -> int:
        return len(self._draw(width))

    def on_resize(self) -> None:
        self._lay_out()

    def render_line(self, y: int) -> Strip:
        y += self.scroll_offset.y
        line = Strip(self._lines[y] if y < len(self._lines) else [])
        return line.crop_extend(0, self.size.width, None).apply_style(self.rich_style)

    def _draw(self, width: int) -> list[list[Segment]]:
        return list(draw(self._blocks, host_of(self).look, width)) if width > 0 else []

    def _lay_out(self) -> None:
        width, height = self.content_size
        self._lines = self._draw(width)
        if len(self._lines) > height:
            self._lines = self._draw(width - 1)  # the scroll bar takes a column
        self.virtual_size = Size(0, len(self._lines))
        self.refresh()
