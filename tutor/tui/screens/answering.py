"""The half of the practice screen that collects an answer from keys and clicks.

Whatever the student does ends in `enter`, with lines of text. `PracticeScreen` is the other
half: it gives those lines to the session, and draws the result.
"""

from abc import abstractmethod
from functools import partial
from typing import Any, ClassVar

from textual.binding import Binding, BindingType

from tutor.lessons.core.question import Question
from tutor.lessons.core.read_as import ExampleAnswer
from tutor.model.blocks import Axis, Cell, Grid
from tutor.model.message import Message, say
from tutor.model.pictures import Picture
from tutor.session.attempt import Attempt
from tutor.session.session import Session
from tutor.tui.answer_input import AnswerInput, CursorInput, FormInput
from tutor.tui.cursor import Cursor
from tutor.tui.form import Form
from tutor.tui.screens.board import BoardScreen
from tutor.tui.widgets.answer_bar import AnswerBar


class AnsweringScreen(BoardScreen):
    """A screen with a board and an answer bar, on which a question is answered."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("left", "move('across', -1)"),
        Binding("right", "move('across', 1)"),
        Binding("up", "move('down', -1)"),
        Binding("down", "move('down', 1)"),
        Binding("shift+tab", "previous_field"),
        Binding("space", "toggle_target"),
        Binding("enter", "confirm"),
    ]
    SUBMIT_LABEL: ClassVar[Message] = say("practice.check")  # of the button that sends a form

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.answer_bar = AnswerBar(self.SUBMIT_LABEL)
        self.use_session(session)

    def use_session(self, session: Session) -> None:
        """Start on a session, with nothing chosen yet."""
        self.session = session
        self.answer_input: AnswerInput = self._cursor_input(Cursor())
        # The state and the figure that `answer_input` was made for.
        self._input_state: object = None
        self._input_figure: Grid | Picture | None = None

    @property
    def attempt(self) -> Attempt:
        return self.session.attempt

    @property
    def typed_text(self) -> str:
        return self.answer_bar.line.value

    @abstractmethod
    def enter(self, *lines: str) -> None:
        """Act on these lines, each an answer or a command. With none, only redraw the input."""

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
        carried_text = ""
        if is_same_state and isinstance(previous, CursorInput):
            carried_text = self.typed_text
        previous.leave()

        if question and isinstance(figure, Grid) and figure.fields:
            form = Form(figure, self.attempt.drafts, self.attempt.task.question_id)
            if is_same_state and isinstance(previous, FormInput) and not form.is_empty:
                form.mark_wrong(frozenset(previous.form.wrong_keys))
                form.go_to(previous.form.current.key)
            self.answer_input = self._form_input(form, question)
        else:
            words = question.answer_type.offered_words if question else ()
            cursor = Cursor.for_figure(figure, words) if has_cursor else Cursor()
            self.answer_input = self._cursor_input(cursor, question)
            self.answer_bar.line.insert_text_at_cursor(carried_text)
        self._input_state = state
        self._input_figure = figure

    def draw_input(self) -> None:
        """Draw the answer in progress, which is quicker than drawing the whole screen."""
        self.answer_input.draw(self.board_widget, self.answer_bar, self.formatter)

    def line_changed(self) -> None:
        self.answer_bar.hide_buttons_if_crowded()
        if isinstance(self.answer_input, FormInput):
            self.draw_input()

    def cell_clicked(self, cell: Cell) -> None:
        self.enter(*self.answer_input.click(cell))

    def on_unmount(self) -> None:
        self.answer_input.leave()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        """Tell Textual whether an action applies now. If not, its key edits the answer line."""
        if action == "toggle_target":
            return isinstance(self.answer_input, CursorInput) and not self.typed_text
        if action == "move":
            axis, step = parameters
            assert isinstance(step, int)
            return self.answer_input.handles_arrow(Axis(axis), step)
        return True

    def action_move(self, axis: str, step: int) -> None:
        self.answer_input.move(Axis(axis), step)
        self.draw_input()

    def action_tab(self) -> None:
        """Go to the next field of a form, or else to the next panel."""
        if isinstance(self.answer_input, FormInput):
            self.action_move("across", 1)
        else:
            self.action_panel()

    def action_previous_field(self) -> None:
        if isinstance(self.answer_input, FormInput):
            self.action_move("across", -1)

    def action_toggle_target(self) -> None:
        assert isinstance(self.answer_input, CursorInput)
        self.answer_input.toggle()
        self.draw_input()

    def confirm_answer(self) -> None:
        """Handle Enter on an open question: send the answer, or go on to the next field."""
        self.enter(*self.answer_input.confirm())

    def action_submit(self) -> None:
        self.enter(*self.answer_input.submit())

    def action_word(self, word: str) -> None:
        """Answer with the word on a button that was clicked."""
        self.enter(self._word_as_answer(word))

    def _cursor_input(self, cursor: Cursor, question: Question[Any] | None = None) -> CursorInput:
        example = self._example(question) if question else ""
        return CursorInput(cursor, self.answer_bar.line, self._word_as_answer, example)

    def _form_input(self, form: Form, question: Question[Any]) -> FormInput:
        notation = self.formatter.notation
        return FormInput(
            form,
            self.answer_bar.line,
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
        return "".join(span.text for span in line)

    def _word_as_answer(self, word: str) -> str:
        """Return the line that answers with a word. A full stop tells it from a variable's name."""
        question = self.attempt.question
        if question and question.answer_type.is_name(word):
            return f"{word}."
        return word
