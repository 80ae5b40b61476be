"""The title bar of every screen, and the row of buttons beside the answer line."""

from collections.abc import Sequence
from typing import NamedTuple

from rich.cells import cell_len, set_cell_size
from rich.segment import Segment
from rich.style import Style
from textual import events
from textual.geometry import Size
from textual.reactive import Reactive
from textual.strip import Strip
from textual.widget import Widget

from tutor.model.spans import Line
from tutor.tui.base_app import tutor_app_of

_GAP = "  "  # after each button


class TitleBar(Widget):
    """The top line of a screen, with a title on the left and a status on the right."""

    _title = ""
    _status = ""
    _waiting = ""  # This takes the place of the status while some work is taking long.

    def show(self, title: Line, status: Line = ()) -> None:
        glyphs = tutor_app_of(self).output_style.glyphs
        shown = (" ".join(glyphs.line(title).split()), glyphs.line(status))
        if shown != (self._title, self._status):
            self._title, self._status = shown
            self.refresh()

    def show_waiting(self, text: Line) -> None:
        self._waiting = tutor_app_of(self).output_style.glyphs.line(text)
        self.refresh()

    def render_line(self, y: int) -> Strip:
        style = tutor_app_of(self).output_style
        status = self._waiting or self._status
        room = max(0, self.size.width - cell_len(status) - 1)
        left = Segment(
            set_cell_size(style.glyphs.clipped(self._title, room), room), Style(bold=True)
        )
        right = Segment(" " + status, style.accent if self._waiting else None)
        return Strip([left, right]).apply_style(self.visual_style.rich_style)


class Button(NamedTuple):
    """A button is some styled text, and the action of the screen that a click on it runs."""

    text: str
    style: Style
    action: str = ""  # empty for a text that is only read

    @property
    def width(self) -> int:
        """The number of columns that the button takes, with the gap after it."""
        return cell_len(self.text) + len(_GAP)


class ButtonRow(Widget):
    """A widget that draws buttons at its right end, and runs the action of one that is clicked.

    The buttons change at each question. Mounting a widget for each would double a pivot's time.
    """

    # Textual would lay the screen out a second time, and repaint all of it, at each new size.
    virtual_size = Reactive(Size(0, 0), repaint=False)

    _buttons: Sequence[Button] = ()

    def show(self, buttons: Sequence[Button]) -> None:
        if buttons != self._buttons:
            self._buttons = buttons
            self.refresh()

    @property
    def _left_margin(self) -> int:
        return max(self.size.width - sum(button.width for button in self._buttons), 0)

    def render_line(self, y: int) -> Strip:
        segments = [Segment(" " * self._left_margin)]
        for button in self._buttons:
            segments += [Segment(button.text, button.style), Segment(_GAP)]
        return (
            Strip(segments)
            .crop_extend(0, self.size.width, None)
            .apply_style(self.visual_style.rich_style)
        )

    async def on_click(self, event: events.Click) -> None:
        x = event.x - self.gutter.left - self._left_margin
        for button in self._buttons:
            if 0 <= x < button.width and button.action and not tutor_app_of(self).is_working:
                await self.app.run_action(button.action, self.screen)
            x -= button.width
