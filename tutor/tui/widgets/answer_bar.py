"""The line where an answer is typed, with the words on offer beside it."""

from rich.segment import Segment
from textual.app import ComposeResult
from textual.containers import Horizontal
from textual.widgets import Label

from tutor.tui.base import host_of
from tutor.tui.cursor import Cursor
from tutor.tui.widgets.bars import Button, Buttons, chip
from tutor.tui.widgets.line_input import LineInput
from tutor.views.blocks import Axis, Tone, name
from tutor.views.voice import Voice


class AnswerBar(Horizontal):
    DEFAULT_CSS = """
    AnswerBar { height: 1; padding: 0 0 0 1; }
    AnswerBar > Label { width: 2; color: $primary; text-style: bold; }
    AnswerBar > Buttons { margin-left: 2; }
    """

    def __init__(self) -> None:
        super().__init__()
        self.line, self._buttons = LineInput(), Buttons()

    def compose(self) -> ComposeResult:
        yield Label("›")
        yield self.line
        yield self._buttons

    def offer(self, cursor: Cursor, voice: Voice) -> None:
        glyphs = host_of(self).look.glyphs
        buttons = [
            chip(self, glyphs.line(voice.word(word)), f"word({k})", word == cursor.word)
            for k, word in enumerate(cursor.words)
        ]
        if cursor.picked:
            buttons.append(chip(self, glyphs.line(voice.say("practice.confirm")), "confirm_picked"))
        arrows = "←→" if cursor.axis is Axis.ACROSS or not cursor.targets else "↑↓"
        key = "practice.how-many" if cursor.picks_many and cursor.targets else "practice.how"
        answer = voice.word(cursor.word) if cursor.word else name(cursor.pointed or "")
        how = voice.say(key, arrows="".join(map(glyphs.sign, arrows)), answer=glyphs.line(answer))
        self._show(glyphs.line(how), buttons, voice)

    def offer_only(self, key: str, voice: Voice) -> None:
        """No question is open, and Enter does one thing."""
        label = host_of(self).look.glyphs.line(voice.say(key))
        self._show("", [chip(self, label, "confirm", is_current=True)], voice, key="practice.enter")

    def _show(
        self, how: str, buttons: list[Button], voice: Voice, key: str = "practice.or"
    ) -> None:
        look = host_of(self).look
        lead = Segment(look.glyphs.line(voice.say(key)), look.tone(Tone.QUIET))
        self.line.placeholder = " " + how
        self._buttons.show([Button((lead,)), *buttons] if buttons else [])
        self._buttons.styles.width = self._buttons.wanted_width
