"""The pane for blocks that are only read: the tutor's replies, the side panels, and help."""

from collections.abc import Iterable

from rich.segment import Segment
from textual.geometry import Offset, Size

from tutor.model.blocks import Block
from tutor.model.pictures import Picture
from tutor.output.terminal import PictureSettings, draw_blocks
from tutor.tui.base_app import AbstractTutorApp
from tutor.tui.panes.pane import Pane

_NARROWEST = 8  # nothing is drawn in a narrower pane
_LEAST_PICTURE_HEIGHT = 4
_USUAL_PICTURE_HEIGHT = 12

_Lines = list[list[Segment]]


class TextPane(Pane):
    """A pane that wraps blocks to its width, and keeps the lines until something changes."""

    def __init__(self, app: AbstractTutorApp) -> None:
        super().__init__()
        self._app = app
        self._blocks: list[Block] = []
        self._cache: dict[tuple[int, int | None], _Lines] = {}  # by width and height
        self._cached_appearance: object = None

    def show(self, blocks: Iterable[Block]) -> None:
        """Show the blocks from the top, unless they are the ones shown already."""
        blocks = list(blocks)
        if blocks != self._blocks:
            self._blocks = blocks
            self.offset = Offset(0, 0)
            self._cache = {}
        appearance = (self._app.output_style, self._app.viewpoint)
        if appearance != self._cached_appearance:
            self._cached_appearance = appearance
            self._cache = {}

    @property
    def has_3d_picture(self) -> bool:
        return any(isinstance(block, Picture) and block.is_solid for block in self._blocks)

    def height_for_width(self, width: int) -> int:
        """Return the number of lines that the blocks take when they are wrapped to a width."""
        return len(self._lines_for(width))

    @property
    def content_size(self) -> Size:
        return Size(0, len(self._lines))

    def line(self, y: int) -> list[Segment]:
        lines = self._lines
        index = y + self.offset.y
        return lines[index] if index < len(lines) else []

    @property
    def _lines(self) -> _Lines:
        width, height = self.size
        lines = self._lines_for(width, height)
        if len(lines) > height:
            return self._lines_for(width - 1, height)  # the scroll bar takes a column
        return lines

    def _lines_for(self, width: int, height: int | None = None) -> _Lines:
        """Return the lines for a size, drawing them only the first time."""
        if not any(isinstance(block, Picture) for block in self._blocks):
            height = None  # only a picture depends on it
        if (width, height) not in self._cache:
            self._cache[width, height] = self._draw(width, height)
        return self._cache[width, height]

    def _draw(self, width: int, height: int | None) -> _Lines:
        """Draw the blocks. If a height is given, a picture takes what the text leaves of it."""
        if width < _NARROWEST:
            return []
        style = self._app.output_style
        if not height:
            return list(draw_blocks(self._blocks, style, width))
        texts = [block for block in self._blocks if not isinstance(block, Picture)]
        spare_height = height - len(list(draw_blocks(texts, style, width)))
        # In a small panel the picture comes first, and only the first line of its caption is kept.
        least_height = max(min(height - 1, _USUAL_PICTURE_HEIGHT), _LEAST_PICTURE_HEIGHT)
        settings = PictureSettings(max(spare_height, least_height), self._app.viewpoint)
        return list(draw_blocks(self._blocks, style, width, picture_settings=settings))[:height]
