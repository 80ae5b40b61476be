"""A window on something that may be larger, with its scroll bars."""

from abc import ABC, abstractmethod
from collections.abc import Iterable

from rich.segment import Segment
from textual.geometry import Offset, Size, clamp
from textual.strip import Strip

from tutor.model.blocks import Tone
from tutor.output.style import OutputStyle


class Pane(ABC):
    def __init__(self) -> None:
        self.size, self.offset = Size(0, 0), Offset(0, 0)

    @property
    def content_size(self) -> Size:
        """Of all that there is to see."""
        return self.size

    @abstractmethod
    def line(self, y: int) -> Iterable[Segment]:
        """As it is seen in the window."""

    def click(self, at: Offset) -> None:  # noqa: B027
        """Most panes are only read."""

    def resize(self, size: Size) -> None:
        self.size = size
        self.scroll_by(0, 0)

    @property
    def window(self) -> Size:
        """Each bar takes room, which may call for the other."""
        (width, height), whole = self.size, self.content_size
        is_wide = whole.width > width - (whole.height > height)
        return Size(width - (whole.height > height - is_wide), height - is_wide)

    @property
    def max_offset(self) -> Offset:
        """How far it can be scrolled."""
        return Offset(*(self.content_size - self.window))

    def scroll_by(self, x: int, y: int) -> None:
        (x, y), reach = self.offset + Offset(x, y), self.max_offset
        self.offset = Offset(clamp(x, 0, reach.x), clamp(y, 0, reach.y))

    def bar_at(self, at: Offset) -> Offset | None:
        """The direction of the scroll bar that is there."""
        width, height = self.window
        return Offset(0, 1) if at.x >= width else Offset(1, 0) if at.y >= height else None

    def drag(self, bar: Offset, to: Offset) -> None:
        """The two ends of a bar stand for those of the extent."""
        ends = zip(bar, to, self.max_offset, self.window, self.offset, strict=True)
        self.scroll_by(*(on * (at * most // max(n - 1, 1) - now) for on, at, most, n, now in ends))

    def strips(self, output_style: OutputStyle) -> list[Strip]:
        (width, height), whole, quiet = (
            self.window,
            self.content_size,
            output_style.tone(Tone.QUIET),
        )
        lines = [Strip(self.line(y)).adjust_cell_length(width) for y in range(height)]
        if width < self.size.width:
            bar = _bar(height, whole.height, self.offset.y, output_style.glyphs.sign("▐"))
            pairs = zip(lines, bar, strict=True)
            lines = [Strip([*line, Segment(sign, quiet)], width + 1) for line, sign in pairs]
        if height < self.size.height:
            bar = _bar(width, whole.width, self.offset.x, output_style.glyphs.sign("▄"))
            lines.append(Strip([Segment(bar.ljust(self.size.width), quiet)]))
        return lines


def _bar(window: int, whole: int, scrolled: int, sign: str) -> str:
    thumb = clamp(window * window // whole, 1, max(window - 1, 1))
    before = -(-(window - thumb) * scrolled // max(whole - window, 1))
    return (" " * before + sign * thumb).ljust(window)[:window]
