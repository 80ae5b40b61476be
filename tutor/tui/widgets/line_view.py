"""The base class of the widgets that draw their own lines, inside Textual's scroll bars."""

from abc import abstractmethod
from collections.abc import Iterator
from itertools import groupby

from rich.segment import Segment
from rich.style import Style
from textual.cache import LRUCache
from textual.geometry import Region, Size
from textual.reactive import Reactive
from textual.scroll_view import ScrollView
from textual.strip import Strip

from tutor.tui.base_app import tutor_app_of
from tutor.tui.widgets.scroll_bar import VerticalScrollBar

_MOST_STRIPS = 300


class LineView(ScrollView, can_focus=False):
    """A widget that repaints only the lines that have changed. The answer line keeps the focus."""

    # Textual would lay the whole screen out again, which takes longer than a pivot.
    virtual_size = Reactive(Size(0, 0), repaint=False)

    def __init__(self, id: str | None = None) -> None:
        super().__init__(id=id)
        self.tutor_app = tutor_app_of(self)
        self._seen: list[list[Segment]] = []
        self._seen_for: object = None  # the offset and the size that `_seen` was drawn for
        self._is_drawn_with_next_frame = False  # All its lines are, so none need be compared.
        self._line_style = Style()
        self._line_width = 0
        self._strips: LRUCache[tuple[Segment, ...], Strip] = LRUCache(_MOST_STRIPS)

    @abstractmethod
    def visible_lines(self) -> list[list[Segment]]:
        """Return the lines that are in sight, at the present size and scrolling."""

    @property
    def vertical_scrollbar(self) -> VerticalScrollBar:
        if not isinstance(self._vertical_scrollbar, VerticalScrollBar):
            self._vertical_scrollbar = VerticalScrollBar(name="vertical")
            self._vertical_scrollbar.display = False
            self.app._start_widget(self, self._vertical_scrollbar)
        return self._vertical_scrollbar

    def repaint(self) -> None:
        """Have the lines drawn again once, after all the changes in hand have been made."""
        if self._seen_for is not None:
            self._seen_for = None
            self.check_idle()

    def expect_resize(self) -> None:
        """Put off drawing until the next frame, whose layout gives the widget another size."""
        self._is_drawn_with_next_frame = True
        self.refresh()

    def set_content_size(self, size: Size) -> None:
        """Tell the scroll bars how large the content is. A width of 0 means that it fits."""
        before = self.virtual_size
        self.virtual_size = size
        self.show_horizontal_scrollbar = bool(size.width)
        if before.width != size.width:
            # Textual would do this during the layout, and so need a second one.
            self.horizontal_scrollbar.display = bool(size.width)
            self.horizontal_scrollbar.window_virtual_size = size.width
            self.scroll_x = min(self.scroll_x, self.max_scroll_x)
        if before.height != size.height:
            self.scroll_y = min(self.scroll_y, self.max_scroll_y)
            self._move_scroll_bar()

    def watch_scroll_y(self, old_value: float, new_value: float) -> None:
        self._move_scroll_bar()
        self.repaint()

    def _move_scroll_bar(self) -> None:
        if self.is_attached:
            self.vertical_scrollbar.show(self.virtual_size.height, self.scroll_y)

    def on_idle(self) -> None:
        self.find_changed_lines()

    def find_changed_lines(self) -> None:
        """Draw the lines if a repaint is due, and have those that differ put in the next frame."""
        if self._seen_for is not None or self._is_drawn_with_next_frame:
            return
        earlier = self._seen
        self._draw()
        rows = range(max(len(earlier), len(self._seen)))
        changed = [y for y in rows if earlier[y : y + 1] != self._seen[y : y + 1]]
        width = self.size.width
        if runs := [Region(0, first, width, count) for first, count in _runs(changed)]:
            self.refresh(*runs)

    def scroll_page(self, pages: int) -> None:
        self.scroll_lines(pages * max(self.size.height - 3, 1))

    def scroll_lines(self, lines: int) -> None:
        self.scroll_to(y=self.scroll_y + lines, animate=False)

    def render_lines(self, crop: Region) -> list[Strip]:
        if self._is_drawn_with_next_frame:
            self._is_drawn_with_next_frame = False
            self._draw()
        elif self._seen_for is None:
            self.find_changed_lines()
        elif self._seen_for != (self.scroll_offset, self.size):
            self._draw()
        # Textual is slow to give these two, so they are not asked for at each line.
        width, style = self.size.width, self.visual_style.rich_style
        if (width, style) != (self._line_width, self._line_style):
            self._line_width, self._line_style = width, style
            self._strips.clear()
        if any(self.styles.gutter):
            return super().render_lines(crop)
        # Textual would look for a border and for padding at each line, and there are none.
        strips = [self.render_line(y) for y in crop.line_range]
        for line_filter in self.get_line_filters():
            background = self.styles.background
            strips = [strip.apply_filter(line_filter, background) for strip in strips]
        return [strip.crop_extend(crop.x, crop.right, self._line_style) for strip in strips]

    def render_line(self, y: int) -> Strip:
        """Return a line's strip, which is the same one as before if the line has only moved."""
        line = tuple(self._seen[y]) if y < len(self._seen) else ()
        if (strip := self._strips.get(line)) is None:
            padded = Segment.adjust_line_length(list(line), self._line_width)
            strip = Strip(Segment.apply_style(padded, self._line_style), self._line_width)
            self._strips[line] = strip
        return strip

    def _draw(self) -> None:
        size = self.size
        self._seen_for = (self.scroll_offset, size)
        self._seen = self.visible_lines() if size.area else []


def _runs(numbers: list[int]) -> Iterator[tuple[int, int]]:
    """Yield the first number and the length of each run of consecutive numbers."""
    for _, run in groupby(enumerate(numbers), key=lambda pair: pair[1] - pair[0]):
        members = [number for _, number in run]
        yield members[0], len(members)
