"""The strips at the edges of a screen: the title bar, the key bar, and rows of buttons."""

from collections.abc import Sequence
from typing import NamedTuple

from rich.cells import cell_len, set_cell_size
from rich.segment import Segment
from rich.style import Style
from textual import events
from textual.strip import Strip
from textual.widget import Widget

from tutor.model.spans import Line
from tutor.tui.base_app import tutor_app_of
from tutor.tui.keys import Shortcut
from tutor.tui.widgets.pane_container import NonScrollingWidget
from tutor.typesetting.formatter import MessageFormatter

_GAP = "  "  # after each button


class TitleBar(Widget):
    """The top line of a screen, with a title on the left and a status on the right."""

    DEFAULT_CSS = "TitleBar { height: 1; dock: top; padding: 0 1; background: $surface; }"

    _title = ""
    _status = ""

    def show(self, title: Line, status: Line = ()) -> None:
        glyphs = tutor_app_of(self).output_style.glyphs
        self._title = " ".join(glyphs.line(title).split())
        self._status = glyphs.line(status)
        self.refresh()

    def render_line(self, y: int) -> Strip:
        room = max(0, self.size.width - cell_len(self._status) - 1)
        title = tutor_app_of(self).output_style.glyphs.clipped(self._title, room)
        left = Segment(set_cell_size(title, room), Style(bold=True))
        return Strip([left, Segment(" " + self._status)]).apply_style(self.rich_style)


class Button(NamedTuple):
    """A button is some styled text, and the action of the screen that a click on it runs."""

    segments: tuple[Segment, ...]
    action: str = ""  # empty for a text that is only read

    @property
    def width(self) -> int:
        """The number of columns that the button takes, with the gap after it."""
        return sum(segment.cell_length for segment in self.segments) + len(_GAP)


class ButtonRow(NonScrollingWidget):
    """A widget that draws buttons side by side, and runs the action of one that is clicked."""

    DEFAULT_CSS = "ButtonRow { height: 1; }"

    _buttons: Sequence[Button] = ()

    def show(self, buttons: Sequence[Button]) -> None:
        if buttons != self._buttons:
            self._buttons = buttons
            self.refresh()

    @property
    def wanted_width(self) -> int:
        return sum(button.width for button in self._buttons)

    def rows(self) -> Sequence[Sequence[Button]]:
        """Return the buttons of each line of the widget."""
        return [self._buttons]

    def render_line(self, y: int) -> Strip:
        segments = []
        for button in self._buttons_on_line(y):
            segments += [*button.segments, Segment(_GAP)]
        return Strip(segments).crop_extend(0, self.size.width, None).apply_style(self.rich_style)

    async def on_click(self, event: events.Click) -> None:
        x = event.x - self.gutter.left
        for button in self._buttons_on_line(event.y):
            if 0 <= x < button.width and button.action:
                await self.app.run_action(button.action, self.screen)
            x -= button.width

    def _buttons_on_line(self, y: int) -> Sequence[Button]:
        rows = self.rows()
        return rows[y] if y < len(rows) else []


class KeyBar(ButtonRow):
    """The foot of a screen, which lists the shortcuts that work now."""

    DEFAULT_CSS = "KeyBar { dock: bottom; padding: 0 0 0 1; background: $surface; }"

    def show_shortcuts(self, shortcuts: Sequence[Shortcut], formatter: MessageFormatter) -> None:
        style = tutor_app_of(self).output_style
        buttons = []
        for shortcut in shortcuts:
            keycap = Segment(style.glyphs.text(shortcut.keycap_text(formatter)) + " ", style.accent)
            label = Segment(style.glyphs.line(formatter.write(shortcut.label)))
            buttons.append(Button((keycap, label), shortcut.action))
        self.show(buttons)

    def rows(self) -> Sequence[Sequence[Button]]:
        """Wrap the buttons, and drop them from the end until they fit.

        The last two always stay: they lead to the help, which lists the rest, and out.
        """
        buttons = list(self._buttons)
        rows = _wrap(buttons, self.size.width)
        while len(rows) > self.size.height and len(buttons) > 2:
            del buttons[-3]
            rows = _wrap(buttons, self.size.width)
        return rows


def _wrap(buttons: Sequence[Button], width: int) -> list[list[Button]]:
    """Break the buttons into rows that are no wider than `width`."""
    rows: list[list[Button]] = [[]]
    for button in buttons:
        if sum(other.width for other in rows[-1]) + button.width - len(_GAP) > width:
            rows.append([])
        rows[-1].append(button)
    return rows
