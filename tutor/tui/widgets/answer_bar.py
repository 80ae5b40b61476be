"""The line where an answer is typed, with the words on offer beside it."""

from collections.abc import Sequence

from rich.segment import Segment
from textual.app import ComposeResult
from textual.containers import Horizontal
from textual.widgets import Label

from tutor.tui.base import host_of
from tutor.tui.cursor import Cursor
from tutor.tui.form import Form
from tutor.tui.widgets.bars import Button, Buttons, chip
from tutor.tui.widgets.line_input import LineInput
from tutor.views.blocks import Axis, Tone
from tutor.views.spans import name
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
            chip(self, glyphs.line(voice.word(word)), f"word({str(word)!r})", word == cursor.word)
            for word in cursor.words
        ]
        if cursor.is_slider and cursor.targets:
            steps = [
                chip(self, glyphs.sign(sign), f"move('across', {k})")
                for k, sign in ((-1, "◂"), (1, "▸"))
            ]
            buttons = [*steps, chip(self, glyphs.text(cursor.target or "·"), "submit"), *buttons]
        if cursor.picked:
            buttons.append(chip(self, glyphs.line(voice.say("practice.confirm")), "submit"))
        arrows = "←→" if cursor.axis is Axis.ACROSS or not cursor.targets else "↑↓"
        pointed = cursor.pointed or ""
        answer = voice.word(cursor.word) if cursor.word else voice.typed(pointed)
        answer = (
            name(pointed)
            if pointed and answer[0].text == pointed and pointed[0].islower()
            else answer
        )
        key = "practice.how-many" if cursor.picks_many and cursor.targets else "practice.how"
        is_crowded = len(buttons) > 3
        key = "practice.how-short" if is_crowded else key
        how = voice.say(key, arrows="".join(map(glyphs.sign, arrows)), answer=glyphs.line(answer))
        how = how if cursor.targets or cursor.words else voice.say("practice.how-typed")
        self._show(glyphs.line(how), buttons, voice, None if is_crowded else "practice.or")

    def offer_form(self, form: Form, words: Sequence[str], voice: Voice) -> None:
        text = host_of(self).look.glyphs.line
        key = "practice.how-form" if form.current.blank is None else "practice.how-optional"
        buttons = [chip(self, text(voice.word(word)), f"word({str(word)!r})") for word in words]
        buttons.append(chip(self, text(voice.say("practice.check")), "submit"))
        self._show(text(voice.say(key)), buttons, voice, None)

    def offer_only(self, key: str, voice: Voice) -> None:
        """No question is open, and Enter does one thing."""
        label = host_of(self).look.glyphs.line(voice.say(key))
        self._show("", [chip(self, label, "confirm", is_current=True)], voice, key="practice.enter")

    def _show(self, how: str, buttons: list[Button], voice: Voice, key: str | None) -> None:
        look = host_of(self).look
        if key and buttons:
            buttons = [
                Button((Segment(look.glyphs.line(voice.say(key)), look.tone(Tone.QUIET)),)),
                *buttons,
            ]
        self.line.placeholder = " " + how
        self._buttons.show(buttons)
        self._buttons.styles.width = self._buttons.wanted_width
