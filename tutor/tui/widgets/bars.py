"""Single lines: the title, the keys that work now, and rows of buttons."""

from collections.abc import Sequence
from typing import NamedTuple

from rich.cells import cell_len, set_cell_size
from rich.segment import Segment
from rich.style import Style
from textual import events
from textual.strip import Strip
from textual.widget import Widget

from tutor.model.blocks import Tone
from tutor.model.spans import Line
from tutor.tui.base import tutor_app_of
from tutor.tui.keys import Shortcut
from tutor.tui.widgets.pane_container import NonScrollingWidget
from tutor.typesetting.formatter import MessageFormatter


class TitleBar(Widget):
    DEFAULT_CSS = "TitleBar { height: 1; dock: top; padding: 0 1; background: $surface; }"

    _left = _right = ""

    def show(self, left: Line, right: Line = ()) -> None:
        glyphs = tutor_app_of(self).output_style.glyphs
        self._left, self._right = " ".join(glyphs.line(left).split()), glyphs.line(right)
        self.refresh()

    def render_line(self, y: int) -> Strip:
        room = max(0, self.size.width - cell_len(self._right) - 1)
        title = tutor_app_of(self).output_style.glyphs.clipped(self._left, room)
        left = Segment(set_cell_size(title, room), Style(bold=True))
        return Strip([left, Segment(" " + self._right)]).apply_style(self.rich_style)


class Button(NamedTuple):
    segments: tuple[Segment, ...]
    action: str = ""  # of the screen

    @property
    def width(self) -> int:
        return sum(segment.cell_length for segment in self.segments) + 2


class ButtonRow(NonScrollingWidget):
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
        return [self._buttons]

    def render_line(self, y: int) -> Strip:
        gap, row = Segment("  "), [*self.rows(), (), ()][y]
        line = Strip([part for button in row for part in (*button.segments, gap)])
        return line.crop_extend(0, self.size.width, None).apply_style(self.rich_style)

    async def on_click(self, event: events.Click) -> None:
        x = event.x - self.gutter.left
        for button in [*self.rows(), (), ()][event.y]:
            if 0 <= x < button.width and button.action:
                await self.app.run_action(button.action, self.screen)
            x -= button.width


class KeyBar(ButtonRow):
    """When space runs out, keys go from the end, but for the last two: help lists the rest."""

    DEFAULT_CSS = "KeyBar { dock: bottom; padding: 0 0 0 1; background: $surface; }"

    def show_keys(self, keys: Sequence[Shortcut], formatter: MessageFormatter) -> None:
        output_style = tutor_app_of(self).output_style
        self.show(
            [
                Button(
                    (
                        Segment(
                            output_style.glyphs.text(key.label(formatter)) + " ",
                            output_style.accent,
                        ),
                        Segment(output_style.glyphs.line(formatter.say(f"keys.{key.name}"))),
                    ),
                    key.action,
                )
                for key in keys
            ]
        )

    def rows(self) -> Sequence[Sequence[Button]]:
        buttons = list(self._buttons)
        while len(rows := _wrapped(buttons, self.size.width)) > self.size.height and buttons[2:]:
            del buttons[-3]
        return rows


def _wrapped(buttons: Sequence[Button], width: int) -> list[list[Button]]:
    rows: list[list[Button]] = [[]]
    for button in buttons:
        if sum(other.width for other in rows[-1]) + button.width - 2 > width:
            rows.append([])
        rows[-1].append(button)
    return rows


def bracketed_button(widget: Widget, text: str, action: str, is_current: bool = False) -> Button:
    output_style = tutor_app_of(widget).output_style
    style = (
        output_style.accent + Style(reverse=True)
        if is_current
        else output_style.highlight + output_style.tone(Tone.STRONG)
    )
    return Button((Segment(f"[{text}]", style),), action)
