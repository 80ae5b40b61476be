"""The line where an answer is typed, with buttons for the answers on offer beside it.

While the line is empty, its placeholder tells the student how to answer, with an example if there
is room. While the student types, the bar shows how the text is being read.
"""

from collections.abc import Sequence
from itertools import product

from rich.cells import cell_len
from rich.style import Style
from textual.app import ComposeResult
from textual.containers import Horizontal
from textual.widgets import Label

from tutor.model.blocks import Axis, Tone
from tutor.model.message import Message, say
from tutor.model.spans import Line, math, name, prose
from tutor.output.style import OutputStyle
from tutor.tui.actions import ScreenAction
from tutor.tui.base_app import tutor_app_of
from tutor.tui.cursor import Cursor
from tutor.tui.form import Form
from tutor.tui.widgets.bars import Button, ButtonRow
from tutor.tui.widgets.line_input import LineInput
from tutor.typesetting.formatter import MessageFormatter

_RESERVED_WIDTH = 7  # for the margins, the sign before the line, and the text cursor
_WIDTH_STEP = 10
_GAPS_OF_READING = 3


class AnswerBar(Horizontal):
    """The widget that holds the answer line and its buttons."""

    def __init__(self, line: LineInput, submit_label: Message) -> None:
        super().__init__()
        self.line = line
        self._buttons: Sequence[Button] = ()
        self._reading: Line = ()
        self._button_row = ButtonRow()
        self._submit_label = submit_label

    def compose(self) -> ComposeResult:
        yield Label("›")
        yield self.line
        yield self._button_row

    def show_for_cursor(
        self,
        cursor: Cursor,
        example: str,
        offers: Sequence[ScreenAction],
        formatter: MessageFormatter,
    ) -> None:
        """Show the instructions and buttons for a question that is answered with a cursor."""
        buttons = []
        if cursor.is_slider and cursor.targets:
            buttons += self._slider_buttons(cursor)
        buttons += self._word_buttons(cursor.words, formatter, current=cursor.word)
        if cursor.picked:
            buttons.append(self._button(formatter.say("practice.confirm"), "submit"))
        buttons += self._offer_buttons(offers, formatter)
        instructions = self._cursor_instructions(cursor, formatter)
        if example and not cursor.targets:
            instructions.insert(0, say("practice.how-example", example=example))
        self._show(
            instructions, buttons, formatter, lead=say("practice.or") if cursor.words else None
        )

    def show_for_form(
        self,
        form: Form,
        words: Sequence[str],
        example: str,
        offers: Sequence[ScreenAction],
        formatter: MessageFormatter,
    ) -> None:
        """Show the instructions and buttons for the current field of a form."""
        if form.current.blank is None:
            instruction = say("practice.how-form")
        elif form.is_list:
            instruction = say("practice.how-list")
        else:
            instruction = say("practice.how-optional")
        buttons = self._word_buttons(words, formatter)
        buttons.append(self._button(formatter.write(self._submit_label), "submit"))
        buttons += self._offer_buttons(offers, formatter)
        instructions = [instruction, say("practice.how-filled")]
        if form.is_empty:
            instructions.insert(0, say("practice.how-at-once", how=instruction, example=example))
        self._show(instructions, buttons, formatter)

    def show_offers(
        self,
        offers: Sequence[ScreenAction],
        chosen: ScreenAction,
        formatter: MessageFormatter,
        arrows_choose: bool,
    ) -> None:
        """Show what can be done while no question is open. Enter does the `chosen` one."""
        buttons = [
            self._button(formatter.write(offer.label), offer.run, is_current=offer is chosen)
            for offer in offers
        ]
        instructions = [say("practice.how-offer", offer=chosen.label)]
        if arrows_choose and len(offers) > 1:
            instructions = [
                say("practice.how-offers", offer=chosen.label),
                say("practice.how-offers-short", offer=chosen.label),
                *instructions,
            ]
        self._show(instructions, buttons, formatter)

    def show_reading(self, reading: Line) -> None:
        """Show beside the line how its text is being read."""
        self._reading = reading
        self._arrange()

    def _arrange(self) -> None:
        """Share the bar out. The typed text comes first, then its reading, then the buttons."""
        buttons = list(self._buttons)
        wanted = sum(button.width for button in buttons)
        whole = self.app.size.width - _RESERVED_WIDTH
        spare = max(whole - cell_len(self.line.value or self.line.placeholder), 0)
        # Textual lays the screen out again at each change of width, so the width seldom changes.
        if self.line.value:
            room = min(whole // 2, spare // _WIDTH_STEP * _WIDTH_STEP)
        else:
            room = whole // 2 if wanted <= whole // 2 <= spare else wanted
        style = self._output_style
        text = style.glyphs.clipped(style.glyphs.line(self._reading), room - _GAPS_OF_READING)
        reading = [Button(text, style.tone(Tone.QUIET))] if text else []
        fits = sum(button.width for button in reading) + wanted <= room
        self._button_row.styles.width = room
        if fits:
            self._button_row.show(reading + buttons)
        elif self.line.value:
            self._button_row.show(reading)
        else:  # The room is only that of the buttons, which would cut the reading to a few letters.
            self._button_row.show(buttons)

    def _offer_buttons(
        self, offers: Sequence[ScreenAction], formatter: MessageFormatter
    ) -> list[Button]:
        return [self._button(formatter.write(offer.label), offer.run) for offer in offers]

    @property
    def _output_style(self) -> OutputStyle:
        return tutor_app_of(self).output_style

    def _fits(self, width: int) -> bool:
        return width + _RESERVED_WIDTH <= self.app.size.width

    def _show(
        self,
        instructions: Sequence[Message],
        buttons: list[Button],
        formatter: MessageFormatter,
        lead: Message | None = None,
    ) -> None:
        """Show the buttons, with the first of the instructions that fits beside them.

        The `lead`, a word such as "or", goes before the buttons if there is room for it too.
        """
        style = self._output_style
        rows = [buttons]
        if lead and buttons:
            word = Button(" " + style.glyphs.line(formatter.write(lead)), style.tone(Tone.QUIET))
            rows.insert(0, [word, *buttons])
        texts = [style.glyphs.line(formatter.write(instruction)) for instruction in instructions]
        for text, row in product([*texts, ""], rows):
            if self._fits(cell_len(text) + sum(button.width for button in row)):
                break
        self.line.placeholder = " " + text
        self._buttons = row
        self._arrange()

    def _button(self, label: Line, action: str, is_current: bool = False) -> Button:
        """Return a button in brackets, which is highlighted if Enter would press it."""
        style = self._output_style
        if is_current:
            colours = style.accent + Style(reverse=True)
        else:
            colours = style.highlight + style.tone(Tone.STRONG)
        return Button(f"[{style.glyphs.line(label)}]", colours, action)

    def _word_buttons(
        self, words: Sequence[str], formatter: MessageFormatter, current: str | None = None
    ) -> list[Button]:
        return [
            self._button(formatter.word(word), f"word({str(word)!r})", is_current=word == current)
            for word in words
        ]

    def _slider_buttons(self, cursor: Cursor) -> list[Button]:
        """Return the buttons of a slider. Its value comes first, so the arrows never shift."""
        sign = self._output_style.glyphs.sign
        buttons = [
            self._button(prose(sign("◂")), "move('across', -1)"),
            self._button(prose(sign("▸")), "move('across', 1)"),
        ]
        if cursor.target:
            buttons.insert(0, self._button(math(cursor.target), "submit"))
        return buttons

    def _cursor_instructions(self, cursor: Cursor, formatter: MessageFormatter) -> list[Message]:
        """Return ways of saying how to answer with the cursor, from the longest to the shortest."""
        if not (cursor.targets or cursor.words):
            return [say("practice.how-typed")]
        glyphs = self._output_style.glyphs
        signs = "←→" if cursor.axis is Axis.ACROSS or not cursor.targets else "↑↓"
        arrows = "".join(glyphs.sign(sign) for sign in signs)
        answer = glyphs.line(_chosen_answer(cursor, formatter))
        if cursor.picks_many and cursor.targets:
            longest = say("practice.how-many", arrows=arrows, answer=answer)
        else:
            longest = say("practice.how", arrows=arrows, answer=answer)
        return [
            longest,
            say("practice.how-plays", arrows=arrows, answer=answer),
            say("practice.how-short", arrows=arrows, answer=answer),
        ]


def _chosen_answer(cursor: Cursor, formatter: MessageFormatter) -> Line:
    """Return the answer that Enter would give, typeset as it is on the board."""
    selection = cursor.selection or ""
    answer = formatter.word(cursor.word) if cursor.word else formatter.typed(selection)
    is_variable = selection[:1].islower() and answer[0].text == selection
    return name(selection) if is_variable else answer
