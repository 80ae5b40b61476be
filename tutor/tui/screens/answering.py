"""The layer of the practice screen that collects an answer from keys and clicks.

Whatever the student does ends in `enter`, with lines of text. `SessionScreen` is the next layer:
it gives those lines to the session, and writes the sheet.
"""

from abc import abstractmethod
from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any, ClassVar

from textual.widget import Widget

from tutor.lessons.core.question import Question
from tutor.lessons.core.read_as import ExampleAnswer
from tutor.messages import is_spelling, spellings
from tutor.model.blocks import Axis, Grid
from tutor.model.message import Message, say
from tutor.model.pictures import Picture
from tutor.model.spans import text_of
from tutor.parsing.answers.reading import ReadingContext
from tutor.session.attempt import Attempt
from tutor.session.drafts import keep_line, kept_line
from tutor.session.session import Session
from tutor.tui import actions
from tutor.tui.actions import ScreenAction
from tutor.tui.answer_input import AnswerInput, CursorInput, FormInput
from tutor.tui.background import LatestWork
from tutor.tui.base_screen import TypedCommand
from tutor.tui.cursor import Cursor
from tutor.tui.form import Form
from tutor.tui.screens.sheet_screen import SheetScreen
from tutor.tui.widgets.answer_bar import AnswerBar
from tutor.tui.widgets.line_input import LineInput
from tutor.tui.widgets.sheet import Sheet
from tutor.views import typing_preview
from tutor.views.typing_preview import TypingPreview

_PAUSE_SECONDS = 1  # without typing, after which what is typed is saved


class AnsweringScreen(SheetScreen):
    """A screen with a sheet and an answer line, on which a question is answered."""

    SUBMIT_LABEL: ClassVar[Message] = say("practice.check")  # of the button that sends a form

    line: LineInput

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.line = LineInput(self._line_changed)
        self.answer_bar = AnswerBar(self.line, self.SUBMIT_LABEL)
        self.previews = LatestWork(self)
        self.offer_index = 0  # The arrows move it among the offers.
        self.use_session(session)

    def use_session(self, session: Session) -> None:
        """Start on a session, with nothing chosen yet."""
        self.session = session
        self.answer_input: AnswerInput = self._cursor_input(Cursor())
        # These are what `answer_input` was made for.
        self._input_state: object = None
        self._input_figure: Grid | Picture | None = None
        self._input_question: Question[Any] | None = None
        self._input_question_id = ""
        self._is_changing_input = False
        self.judged_line = ""  # A refused answer stays on the line, but is no longer a draft.
        self.unreadable_line = ""  # It is still a draft, but typing replaces it.

    @property
    def attempt(self) -> Attempt:
        return self.session.attempt

    @abstractmethod
    def enter(self, *lines: str) -> None:
        """Act on these lines, each an answer or a command. With none, only redraw the input."""

    def offers(self) -> Sequence[ScreenAction]:
        """Return the actions that have a button beside the answer line now."""
        return ()

    def chosen_offer(self) -> ScreenAction | None:
        """Return the offer that Enter takes, or None while Enter answers a question."""
        return None

    def refused_answer(self) -> str | None:
        """Return the answer that has just been refused, if any, for the picture to show."""
        return None

    def widgets_under_question(self) -> Iterable[Widget]:
        return [self.answer_bar]

    def on_mount(self) -> None:
        self._saving_timer = self.set_interval(_PAUSE_SECONDS, self._save_after_pause, pause=True)

    def on_unmount(self) -> None:
        if not self.tutor_app.is_working:
            self.save_typing()

    # The input that suits the question

    def prepare_input(
        self, figure: Grid | Picture, question: Question[Any] | None, has_cursor: bool
    ) -> None:
        """Make the input that suits a board's figure and the question that is open on it, if any.

        After a wrong answer or a hint nothing has changed, so the cursor and the typed text stay.
        If only the figure has changed, as it does with the notation, the work is carried over.
        """
        state = self.state
        is_same_state = state is self._input_state
        if is_same_state and figure == self._input_figure:
            return
        previous = self.answer_input
        self._is_changing_input = True  # The line is cleared, and drawn only once afterwards.
        previous.leave()
        self._is_changing_input = False
        self.judged_line = ""

        drafts = self.attempt.drafts
        # A line of `:steps` has no id, and what is typed for it is not kept.
        question_id = self.attempt.task.question_id if question is self.attempt.question else ""
        if question and isinstance(figure, Grid) and figure.fields:
            form = Form(figure, drafts, question_id)
            if is_same_state and isinstance(previous, FormInput) and not form.is_empty:
                form.mark_wrong(frozenset(previous.form.wrong_keys))
                form.go_to(previous.form.current.key)
            self.answer_input = self._form_input(form, question)
        else:
            words = question.answer_type.offered_words if question else ()
            cursor = Cursor.for_figure(figure, words) if has_cursor else Cursor()
            self.answer_input = self._cursor_input(cursor, question)
        self._input_state = state
        self._input_figure = figure
        self._input_question = question
        self._input_question_id = question_id
        if question and (text := kept_line(drafts, question_id)):
            self.line.value = text
            self.line.action_end()
            if text == self.unreadable_line:
                self.line.select_all()

    def draw_next_step(self) -> None:
        super().draw_next_step()
        if not self.tutor_app.is_working:
            self.draw_input()

    def draw_input(self) -> None:
        """Draw the answer in progress, which is quicker than drawing the whole screen."""
        answer_input = self.answer_input
        if chosen := self.chosen_offer():
            answer_input.draw(self.sheet, bar=None, offers=(), formatter=self.formatter)
            self.answer_bar.show_offers(
                self.offers(), chosen, self.formatter, arrows_choose=self._arrows_choose_offer
            )
        else:
            answer_input.draw(self.sheet, self.answer_bar, self.offers(), self.formatter)
        choice = None
        if isinstance(answer_input, CursorInput):
            choice = self.line.value.strip() or answer_input.cursor.target
        self.side_column.panel.follow_answer(choice, self.refused_answer())
        self._request_preview()

    def _cursor_input(self, cursor: Cursor, question: Question[Any] | None = None) -> CursorInput:
        example = self._example(question) if question else ""
        return CursorInput(cursor, self.line, self._word_as_answer, example)

    def _form_input(self, form: Form, question: Question[Any]) -> FormInput:
        notation = self.formatter.notation
        return FormInput(
            form,
            self.line,
            is_command=lambda text: self.session.parse_command(text) is not None,
            is_answer=partial(question.answer_type.can_read, notation=notation),
            save_drafts=self.session.save,
            words=question.answer_type.offered_words,
            example=self._example(question),
        )

    def _example(self, question: Question[Any]) -> str:
        """Return what an answer looks like, or "" for a choice, where it would look like a hint."""
        if question.answer_type.list_of_choices:
            return ""
        line = self.formatter.write(ExampleAnswer(question, may_be_shortened=True))
        return text_of(line)

    def _word_as_answer(self, word: str) -> str:
        """Return the line that answers with a word. A full stop tells it from a variable's name."""
        question = self.session.question
        if question and question.answer_type.is_name(word):
            return f"{word}."
        return word

    # What is being typed

    def _line_changed(self) -> None:
        if self.content and not (self.tutor_app.is_working or self._is_changing_input):
            self._saving_timer.reset()
            self.draw_input()

    def _request_preview(self) -> None:
        """Have the text read on another thread, since a long one takes a while."""
        question, text = self._input_question, self.line.value
        formatter = self.formatter
        context = ReadingContext(
            formatter.notation, formatter.language, self.exercise.problem.variables
        )
        whole_answer = self.answer_input.text_to_preview()
        if command := self.session.parse_command(text):
            work = partial(typing_preview.preview_of_command, command.command, formatter)
        elif question and whole_answer:
            work = partial(
                typing_preview.preview_of_answer, question, whole_answer, context, formatter
            )
        elif question and text:
            work = partial(typing_preview.preview_of_field, text, context, formatter)
        else:
            self.previews.cancel()
            self._show_preview(TypingPreview())
            return
        self.previews.request(work, self._show_preview)

    def _show_preview(self, preview: TypingPreview) -> None:
        self.answer_bar.show_reading(preview.line)
        self.sheet.show_at_foot(preview.blocks, preview.short_blocks)

    def save_typing(self, entered: Sequence[str] = ()) -> None:
        """Save the line among the drafts, unless it is one of the lines just entered."""
        if self.keep_typing(entered):
            self.session.save()

    def keep_typing(self, entered: Sequence[str]) -> bool:
        """Put the line among the drafts, and return whether that has changed them."""
        text = self.answer_input.line_to_keep()
        if text in entered or text == self.judged_line:
            text = ""
        question_id = self._input_question_id
        return bool(question_id) and keep_line(self.attempt.drafts, question_id, text)

    def _save_after_pause(self) -> None:
        if not self.tutor_app.is_working:
            self._saving_timer.pause()
            self.save_typing()

    # Keys and clicks

    @property
    def _arrows_choose_offer(self) -> bool:
        """Whether ←→ move among the offers. A finished board may need them for a side trip."""
        if self.chosen_offer() is None:
            return False
        if self._input_question or not isinstance(self.answer_input, CursorInput):
            return True
        cursor = self.answer_input.cursor
        return not (cursor.targets and cursor.axis is Axis.ACROSS)

    def takes_key(self, action: ScreenAction, key: str) -> bool:
        if action is actions.PICK:
            return isinstance(self.answer_input, CursorInput) and not self.line.value
        if action in (actions.LEFT, actions.RIGHT):
            if self._arrows_choose_offer and self.line.selected_text == self.line.value:
                return True
            step = 1 if action is actions.RIGHT else -1
            return self.answer_input.handles_arrow(Axis.ACROSS, step)
        if action in (actions.SCROLL_LEFT, actions.SCROLL_RIGHT):
            return self.is_offered(action)
        if action is actions.PALETTE and self.line.selected_text == self.line.value:
            return True  # Any other character would replace the text too.
        return super().takes_key(action, key)

    def on_sheet_cell_clicked(self, message: Sheet.CellClicked) -> None:
        if not self.tutor_app.is_working:
            self.enter(*self.answer_input.click(message.cell))

    def action_move(self, axis: str, step: int) -> None:
        if self._arrows_choose_offer and Axis(axis) is Axis.ACROSS:
            self.offer_index = (self.offer_index + step) % len(self.offers())
        elif self.sheet.display and self.answer_input.has_places:
            self.answer_input.move(Axis(axis), step)
        else:
            super().action_move(axis, step)
            return
        self.draw_input()

    def action_tab(self, step: int) -> None:
        """Go to the next field of a form, or else to the next panel."""
        if isinstance(self.answer_input, FormInput) and self.sheet.display:
            self.action_move(Axis.ACROSS.value, step)
        else:
            self.action_panel(step)

    def action_pick(self) -> None:
        assert isinstance(self.answer_input, CursorInput)
        self.answer_input.toggle()
        self.draw_input()

    def confirm_answer(self) -> None:
        """Handle Enter on an open question: send the answer, or go on to the next field."""
        self._is_changing_input = True  # The input is drawn only once, with the reply if any.
        lines = self.answer_input.confirm()
        self._is_changing_input = False
        self.enter(*lines)

    def typed_command(self, text: str) -> TypedCommand | None:
        line = f":{text}"
        if self.session.parse_command(line) is not None:
            return TypedCommand(line, partial(self.enter, line))
        # An answer such as "skip" is easily taken for a command.
        question = self.session.question
        for word in question.answer_type.offered_words if question else ():
            if self.formatter.knows(f"words.{word}") and is_spelling(text, f"words.{word}"):
                return TypedCommand(text, partial(self.action_word, word))
        return None

    def action_begin_note(self) -> None:
        """Type the `note` command on the answer line, for the student to complete."""
        self.answer_input.unsent_text()  # saves the field that the command takes the place of
        word = spellings("commands.note", self.formatter.language)[0]
        self.line.value = f":{word} "
        self.line.action_end()

    def action_submit(self) -> None:
        self.enter(*self.answer_input.submit())

    def action_word(self, word: str) -> None:
        """Answer with the word on a button that was clicked."""
        self.enter(self._word_as_answer(word))
