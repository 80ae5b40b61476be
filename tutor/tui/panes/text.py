"""Blocks to read, wrapped to the width that there is."""

from collections.abc import Iterable

from rich.segment import Segment
from textual.geometry import Offset, Size

from tutor.model.blocks import Block
from tutor.model.pictures import Picture
from tutor.output.terminal import PictureSettings, draw_blocks
from tutor.tui.base import AbstractTutorApp
from tutor.tui.panes.pane import Pane

_NARROWEST = 8

Lines = list[list[Segment]]


class TextPane(Pane):
    def __init__(self, app: AbstractTutorApp) -> None:
        super().__init__()
        self._app = app
        self._blocks: list[Block] = []
        self._drawn: dict[tuple[int, int | None], Lines] = {}
        self._manner: object = None

    def show(self, blocks: Iterable[Block]) -> None:
        blocks, manner = list(blocks), (self._app.output_style, self._app.viewpoint)
        if is_new := blocks != self._blocks:
            self._blocks, self.offset = blocks, Offset(0, 0)
        if is_new or manner != self._manner:
            self._drawn, self._manner = {}, manner

    @property
    def has_3d_picture(self) -> bool:
        return any(isinstance(block, Picture) and block.is_solid for block in self._blocks)

    def height_for_width(self, width: int) -> int:
        return len(self._draw(width))

    @property
    def content_size(self) -> Size:
        return Size(0, len(self._lines))

    def line(self, y: int) -> list[Segment]:
        y, lines = y + self.offset.y, self._lines
        return lines[y] if y < len(lines) else []

    @property
    def _lines(self) -> Lines:
        width, height = self.size
        lines = self._draw(width, height)
        return lines if len(lines) <= height else self._draw(width - 1, height)  # beside the bar

    def _draw(self, width: int, height: int | None = None) -> Lines:
        key = width, height if any(isinstance(b, Picture) for b in self._blocks) else None
        if key not in self._drawn:
            self._drawn[key] = self._drawn_afresh(*key) if width >= _NARROWEST else []
        return self._drawn[key]

    def _drawn_afresh(self, width: int, height: int | None) -> Lines:
        """A picture takes the height that the text leaves."""
        output_style = self._app.output_style
        if not height:
            return list(draw_blocks(self._blocks, output_style, width))
        text = list(
            draw_blocks(
                (b for b in self._blocks if not isinstance(b, Picture)), output_style, width
            )
        )
        # In a small panel only the first line of the caption is kept.
        picture_settings = PictureSettings(
            max(height - len(text), min(height - 1, 12), 4), self._app.viewpoint
        )
        return list(
            draw_blocks(self._blocks, output_style, width, picture_settings=picture_settings)
        )[:height]
