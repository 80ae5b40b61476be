"""Blocks to read, wrapped to the width that there is."""

from collections.abc import Iterable

from rich.segment import Segment
from textual.geometry import Size
from textual.scroll_view import ScrollView
from textual.strip import Strip

from tutor.output.terminal import Easel, draw
from tutor.tui.base import host_of
from tutor.views.blocks import Block
from tutor.views.pictures import Picture

_NARROWEST = 8


class Page(ScrollView, can_focus=False):
    DEFAULT_CSS = """
    Page { overflow-x: hidden; overflow-y: auto; scrollbar-size-vertical: 1; }
    """

    def __init__(self, id: str | None = None) -> None:
        super().__init__(id=id)
        self._blocks: list[Block] = []
        self._lines: list[list[Segment]] = []
        self._drawn: dict[tuple[int, int | None], list[list[Segment]]] = {}
        self._manner: object = None

    def show(self, blocks: Iterable[Block]) -> None:
        before, self._blocks = self._blocks, list(blocks)
        manner = host_of(self).look, host_of(self).viewpoint
        if (self._blocks, manner) == (before, self._manner):
            return
        self._drawn, self._manner = {}, manner
        self._lay_out()
        if self._blocks != before:
            self.scroll_home(animate=False, immediate=True)

    @property
    def has_solid(self) -> bool:
        return any(isinstance(block, Picture) and block.is_solid for block in self._blocks)

    def height_at(self, width: int) -> int:
        return len(self._draw(width))

    def on_resize(self) -> None:
        self._lay_out()

    def render_line(self, y: int) -> Strip:
        y += self.scroll_offset.y
        line = Strip(self._lines[y] if y < len(self._lines) else [])
        return line.crop_extend(0, self.size.width, None).apply_style(self.rich_style)

    def _draw(self, width: int, height: int | None = None) -> list[list[Segment]]:
        key = width, height if any(isinstance(b, Picture) for b in self._blocks) else None
        if key not in self._drawn:
            self._drawn[key] = self._drawn_afresh(*key)
        return self._drawn[key]

    def _drawn_afresh(self, width: int, height: int | None) -> list[list[Segment]]:
        """A picture takes the height that the text leaves."""
        host, text = host_of(self), [b for b in self._blocks if not isinstance(b, Picture)]
        if width < _NARROWEST:
            return []
        if not height or len(text) == len(self._blocks):
            return list(draw(self._blocks, host.look, width))
        # In a small panel only the first line of the caption is kept.
        tall = max(height - len(list(draw(text, host.look, width))), min(height - 1, 12), 4)
        return list(draw(self._blocks, host.look, width, easel=Easel(tall, host.viewpoint)))[
            :height
        ]

    def _lay_out(self) -> None:
        width, height = self.content_size
        lines = self._draw(width, height)
        if len(lines) > height:
            lines = self._draw(width - 1, height)  # the scroll bar takes a column
        if lines != self._lines:
            self._lines, self.virtual_size = lines, Size(0, len(lines))
            self.refresh()
