"""Where each block of the sheet stands, and which of its lines are seen in a window.

`sheet.py` is the widget. A passage that it has laid out before keeps its lines, so a step costs the
same at the hundredth tableau as at the first.
"""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from operator import attrgetter
from typing import NamedTuple

from tutor.model.blocks import Block, Grid, HeaderCounts
from tutor.model.pictures import Picture
from tutor.output.projection import Viewpoint
from tutor.output.style import OutputStyle
from tutor.output.terminal import PictureSettings
from tutor.tui.widgets.drawn_blocks import DrawnBlock, DrawnGrid, DrawnPicture, DrawnText
from tutor.views.sheet import Passage

_LEAST_SCROLLING_LINES = 3  # Headers stay in place only if they leave this many lines between them.
_LEAST_HEIGHT_FOR_SIGNS = 5
_LEAST_FITTED_PICTURE = 7  # lines


class SheetFormat(NamedTuple):
    """All that decides how a block is drawn on the sheet."""

    style: OutputStyle
    width: int
    picture_height: int
    viewpoint: Viewpoint


class PlacedBlock(NamedTuple):
    """A block of a passage, with its first line on the sheet."""

    passage: Passage
    drawn: DrawnBlock
    top: int


class SheetWindow(NamedTuple):
    """The lines in sight, each as a block and a line of it, and whether others are out of sight."""

    lines: list[tuple[PlacedBlock, int]]
    has_more_above: bool = False
    has_more_below: bool = False


class SheetLayout:
    """The passages of a sheet, one under the other."""

    def __init__(self) -> None:
        self.blocks: list[PlacedBlock] = []
        self.present_grids: list[DrawnGrid] = []
        self.height = 0
        self._format: SheetFormat | None = None
        self._drawn: dict[Passage, list[DrawnBlock]] = {}

    def lay_out(self, passages: Sequence[Passage], sheet_format: SheetFormat) -> None:
        """Place the passages. Those that head the sheet as they did before stay where they are."""
        known = self._drawn if sheet_format == self._format else {}
        kept_blocks = kept_passages = 0
        for passage, (earlier, blocks) in zip(passages, known.items(), strict=False):
            if passage is not earlier:
                break
            kept_passages += 1
            kept_blocks += len(blocks)
        self._format = sheet_format
        self._drawn = {
            passage: known.get(passage) or [_draw(block, sheet_format) for block in passage.blocks]
            for passage in passages
        }
        del self.blocks[kept_blocks:]
        self.height = self.blocks[-1].top + self.blocks[-1].drawn.height if self.blocks else 0
        for passage in passages[kept_passages:]:
            for drawn in self._drawn[passage]:
                self.blocks.append(PlacedBlock(passage, drawn, self.height))
                self.height += drawn.height
        present = (blocks for passage, blocks in self._drawn.items() if not passage.is_earlier)
        self.present_grids = [d for blocks in present for d in blocks if isinstance(d, DrawnGrid)]

    def format_to_fit(
        self, passages: Sequence[Passage], usual: SheetFormat, height: int
    ) -> SheetFormat:
        """Return a format with a smaller picture, if the passages then fit in so many lines."""
        self.lay_out(passages, usual)
        fitting = usual.picture_height - (self.height - height)
        if _LEAST_FITTED_PICTURE <= fitting < usual.picture_height:
            return usual._replace(picture_height=fitting)
        return usual

    @property
    def present_height(self) -> int:
        """How many lines are not earlier work."""
        return sum(placed.drawn.height for placed in self.blocks if not placed.passage.is_earlier)

    def grids(self) -> Iterator[tuple[PlacedBlock, DrawnGrid]]:
        """Yield the grids, from the foot of the sheet up."""
        for placed in reversed(self.blocks):
            if isinstance(placed.drawn, DrawnGrid):
                yield placed, placed.drawn

    def window(self, top: int, height: int) -> SheetWindow:
        """Return what a window shows. A sign of more above or below takes the place of a line."""
        if height < _LEAST_HEIGHT_FOR_SIGNS:
            return SheetWindow(self._seen(top, height))
        has_more_above = top > 0 and not self._begins_present_work(top)
        has_more_below = top + height < self.height
        first = top + 1 if has_more_above else top
        end = top + height - 1 if has_more_below else top + height
        return SheetWindow(self._seen(first, end - first), has_more_above, has_more_below)

    def _begins_present_work(self, y: int) -> bool:
        """Tell whether a line is the first words of the present work, which no sign may cover."""
        present = (placed for placed in self.blocks if not placed.passage.is_earlier)
        return y == next((placed.top for placed in present if not _is_blank(placed.drawn)), None)

    def _seen(self, top: int, height: int) -> list[tuple[PlacedBlock, int]]:
        """Return the block and its line that each line of a window shows.

        A grid that is taller than the window keeps its headers and its last row in sight.
        """
        lines = []
        for y in range(top, min(top + height, self.height)):
            placed = self.blocks[bisect_right(self.blocks, y, key=attrgetter("top")) - 1]
            lines.append((placed, y - placed.top))
        if not lines:
            return lines
        (first, first_line), (last, last_line) = lines[0], lines[-1]
        count = fixed_rows(first.drawn, height).first
        if first_line and first.drawn.height - first_line > count:
            lines[:count] = [(first, y) for y in range(count)]
        count = fixed_rows(last.drawn, height).last
        if count and last_line > count + _LEAST_SCROLLING_LINES:
            end = last.drawn.height
            lines[-count:] = [(last, y) for y in range(end - count, end)]
        return lines


def fixed_rows(drawn: DrawnBlock, window_height: int) -> HeaderCounts:
    """Return how many lines of a block stay at the top and at the bottom of a window."""
    if not isinstance(drawn, DrawnGrid) or 2 * drawn.height < window_height:
        return HeaderCounts()
    fixed = drawn.layout.fixed_rows
    has_room = fixed.first + fixed.last + _LEAST_SCROLLING_LINES <= window_height
    return fixed if has_room else HeaderCounts()


def _is_blank(drawn: DrawnBlock) -> bool:
    return drawn.height == 1 and not any(segment.text for segment in drawn.line(0, scrolled=0))


def _draw(block: Block, sheet_format: SheetFormat) -> DrawnBlock:
    style, width, picture_height, viewpoint = sheet_format
    if isinstance(block, Picture):
        return DrawnPicture(block, style, width, PictureSettings(picture_height, viewpoint))
    if isinstance(block, Grid) and not block.as_lines:
        return DrawnGrid(block, style, width)
    return DrawnText(block, style, width - 1)  # A space keeps the text off the scroll bar.
