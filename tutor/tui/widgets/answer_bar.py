"""The line where an answer is typed, with the words on offer beside it."""

from collections.abc import Sequence
from itertools import product

from rich.cells import cell_len
from rich.segment import Segment
from textual.app import ComposeResult
from textual.containers import Horizontal
from textual.widgets import Label

from tutor.model.blocks import Axis, Tone
from tutor.model.spans import math, name
from tutor.output.glyphs import Glyphs
from tutor.tui.base import tutor_app_of
from tutor.tui.cursor import Cursor
from tutor.tui.form import Form
from tutor.tui.widgets.bars import Button, ButtonRow, bracketed_button
from tutor.tui.widgets.line_input import LineInput
from tutor.typesetting.formatter import MessageFormatter

_SPARE = 7  # the margins, the sign before the line, and the cursor


class AnswerBar(Horizontal):
    DEFAULT_CSS = """
    AnswerBar { height: 1; padding: 0 0 0 1; }
    AnswerBar > Label { width: 2; color: $primary; text-style: bold; }
    AnswerBar > ButtonRow { margin-left: 2; }
    """

    def __init__(self) -> None:
        super().__init__()
        self.line, self._buttons = LineInput(), ButtonRow()

    def compose(self) -> ComposeResult:
        yield Label("›")
        yield self.line
        yield self._buttons

    def show_for_cursor(self, cursor: Cursor, formatter: MessageFormatter) -> None:
        glyphs = tutor_app_of(self).output_style.glyphs
        buttons = [
            bracketed_button(
                self, glyphs.line(formatter.word(word)), f"word({str(word)!r})", word == cursor.word
            )
            for word in cursor.words
        ]
        if cursor.is_slider and cursor.targets:
            buttons[:0] = self._slider(cursor)
        if cursor.picked:
            buttons.append(
                bracketed_button(self, glyphs.line(formatter.say("practice.confirm")), "submit")
            )
        self._show(_ways_to_choose(cursor, formatter, glyphs), buttons, formatter, "practice.or")

    def _slider(self, cursor: Cursor) -> list[Button]:
        glyphs, steps = tutor_app_of(self).output_style.glyphs, ((-1, "◂"), (1, "▸"))
        buttons = [
            bracketed_button(self, glyphs.sign(sign), f"move('across', {k})") for k, sign in steps
        ]
        if cursor.target:
            buttons.append(bracketed_button(self, glyphs.line(math(cursor.target)), "submit"))
        return buttons

    def show_for_form(self, form: Form, words: Sequence[str], formatter: MessageFormatter) -> None:
        text = tutor_app_of(self).output_style.glyphs.line
        optional = "practice.how-list" if form.is_list else "practice.how-optional"
        key = "practice.how-form" if form.current.blank is None else optional
        buttons = [
            bracketed_button(self, text(formatter.word(word)), f"word({str(word)!r})")
            for word in words
        ]
        label = formatter.say("practice.record" if formatter.is_exam else "practice.check")
        buttons.append(bracketed_button(self, text(label), "submit"))
        self._show(
            [text(formatter.say(key)), text(formatter.say("practice.how-filled"))],
            buttons,
            formatter,
            None,
        )

    def show_single_button(self, key: str, formatter: MessageFormatter) -> None:
        """No question is open, and Enter does one thing."""
        label = tutor_app_of(self).output_style.glyphs.line(formatter.say(key))
        self._show(
            [],
            [bracketed_button(self, label, "confirm", is_current=True)],
            formatter,
            key="practice.enter",
        )

    def _show(
        self, ways: list[str], buttons: list[Button], formatter: MessageFormatter, key: str | None
    ) -> None:
        """The first way of answering that fits whole is told, after the buttons' lead if it can."""
        output_style, lead = tutor_app_of(self).output_style, []
        if key and buttons:
            lead = [
                Button(
                    (
                        Segment(
                            output_style.glyphs.line(formatter.say(key)),
                            output_style.tone(Tone.QUIET),
                        ),
                    )
                )
            ]
        rows = [*lead, *buttons], buttons
        for how, row in product([*ways, ""], rows):
            if cell_len(how) + sum(button.width for button in row) + _SPARE <= self.app.size.width:
                break
        self.line.placeholder = " " + how
        self._buttons.show(row)
        self._buttons.styles.width = self._buttons.wanted_width
        self.make_room()

    def make_room(self) -> None:
        """The buttons give way to what is typed."""
        typed = cell_len(self.line.value)
        fits = not typed or typed + self._buttons.wanted_width + _SPARE <= self.app.size.width
        if fits != self._buttons.display:
            self._buttons.display = fits


def _ways_to_choose(cursor: Cursor, formatter: MessageFormatter, glyphs: Glyphs) -> list[str]:
    """From the longest to the shortest."""
    if not (cursor.targets or cursor.words):
        return [glyphs.line(formatter.say("practice.how-typed"))]
    arrows = "←→" if cursor.axis is Axis.ACROSS or not cursor.targets else "↑↓"
    pointed = cursor.selection or ""
    answer = formatter.word(cursor.word) if cursor.word else formatter.typed(pointed)
    answer = name(pointed) if pointed[:1].islower() and answer[0].text == pointed else answer
    facts = {"arrows": "".join(map(glyphs.sign, arrows)), "answer": glyphs.line(answer)}
    longest = "practice.how-many" if cursor.picks_many and cursor.targets else "practice.how"
    keys = longest, "practice.how-plays", "practice.how-short"
    return [glyphs.line(formatter.say(key, **facts)) for key in keys]
