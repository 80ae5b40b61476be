"""The titles of the panels in the side column, with a line under the one that is shown."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar

from rich.cells import cell_len
from rich.segment import Segment
from textual import events
from textual.message import Message as TextualMessage
from textual.strip import Strip

from tutor.tui.widgets.sized_by_layout import SizedByLayout

_GAP = "  "  # after each title


class PanelTabs(SizedByLayout):
    """A row of tabs. Textual's own would lay the screen out several times when a title changes."""

    COMPONENT_CLASSES: ClassVar[set[str]] = {"tabs--current", "tabs--line"}

    @dataclass
    class Chosen(TextualMessage):
        """A tab has been clicked."""

        index: int

    _titles: Sequence[str] = ()
    _current = 0

    def show(self, titles: Sequence[str], current: int) -> None:
        if (titles, current) != (self._titles, self._current):
            self._titles, self._current = titles, current
            self.refresh()

    def render_line(self, y: int) -> Strip:
        segments = self._title_segments() if y == 0 else self._line_segments()
        start = self._hidden_width
        strip = Strip(segments).crop_extend(start, start + self.size.width, None)
        return strip.apply_style(self.visual_style.rich_style)

    def _title_segments(self) -> list[Segment]:
        current_style = self.get_component_rich_style("tabs--current", partial=True)
        segments = []
        for index, title in enumerate(self._titles):
            segments += [Segment(title, current_style if index == self._current else None)]
            segments += [Segment(_GAP)]
        return segments

    def _line_segments(self) -> list[Segment]:
        """Return the line under the titles, with a break at each end of the current one."""
        if not self._titles:
            return []
        current_style = self.get_component_rich_style("tabs--current", partial=True)
        line_style = self.get_component_rich_style("tabs--line", partial=True)
        start = sum(self._widths[: self._current])
        return [
            Segment("╸".rjust(start, "━") if start else "", line_style),
            Segment("━" * cell_len(self._titles[self._current]), current_style),
            Segment("╺".ljust(self.size.width, "━"), line_style),
        ]

    def on_click(self, event: events.Click) -> None:
        x = event.x + self._hidden_width
        for index, width in enumerate(self._widths):
            if 0 <= x < width:
                self.post_message(self.Chosen(index))
            x -= width

    @property
    def _widths(self) -> list[int]:
        return [cell_len(title + _GAP) for title in self._titles]

    @property
    def _hidden_width(self) -> int:
        """The columns cut off on the left. Tabs that do not fit are centred on the current one."""
        widths = self._widths
        if not widths:
            return 0
        middle = sum(widths[: self._current]) + widths[self._current] // 2
        excess = sum(widths) - len(_GAP) - self.size.width
        return max(min(middle - self.size.width // 2, excess), 0)
