"""Playing an exercise."""

from collections.abc import Sequence
from functools import partial
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.geometry import Size

from tutor.lessons.dialogue import Grade, State, Step, group_by_board
from tutor.messages import spellings
from tutor.model.blocks import Axis, Block, Board, Cell, Grid, Paragraph, Tone
from tutor.model.exercise import Exercise
from tutor.model.spans import Line
from tutor.session.session import Command, ParsedCommand, Reply, Session
from tutor.tui import keys
from tutor.tui.answer_input import AnswerInput, CursorInput, FormInput
from tutor.tui.cursor import Cursor
from tutor.tui.form import Form
from tutor.tui.screens.board import BoardScreen
from tutor.tui.screens.summary import SummaryScreen
from tutor.tui.screens.waiting import run_in_background
from tutor.tui.widgets.answer_bar import AnswerBar
from tutor.tui.widgets.bars import KeyBar, TitleBar
from tutor.typesetting import problem
from tutor.views import documents, feedback, paper, states

_WIDE = 140  # enough for all the keys on one line


class PracticeScreen(BoardScreen):
    HELP_TOPIC = "practice"
    KEYS: ClassVar[tuple[keys.Shortcut, ...]] = (
        *(
            keys.HINT,
            keys.SHOW,
            keys.PREVIEW,
            keys.UNDO,
            keys.REDO,
            keys.RESTART,
            keys.LEVEL,
            keys.SIDE_TRIP,
        ),
        *(keys.EARLIER, keys.LATER, keys.PANEL, keys.OTHER_PANEL, keys.PICTURE, keys.NOTATION),
        *(keys.TASK, keys.NOTE, keys.RECORD, keys.EDIT),
        *(*keys.EVERYWHERE, keys.EXERCISES),
    )
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("left", "move('across', -1)"),
        Binding("right", "move('across', 1)"),
        Binding("up", "move('down', -1)"),
        Binding("down", "move('down', 1)"),
        Binding("shift+tab", "previous_field"),
        Binding("space", "toggle_target"),
        Binding("enter", "confirm"),
    ]
    LEAVING: ClassVar[keys.Shortcut] = keys.EXERCISES
    FINISHING: ClassVar[str] = "practice.summary"  # what Enter does at the end

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._bar = AnswerBar()
        self.start_practice(session)

    def start_practice(self, session: Session) -> None:
        self.session, self.attempt, self.reply = session, session.attempt, session.greeting
        self.answer_input: AnswerInput = CursorInput(Cursor(), self._bar.line, self._spell)
        self._answering_for: tuple[object, object] = (None, None)
        self._pages_back, self._last_line = 0, ""

    @property
    def exercise(self) -> Exercise:
        return self.attempt.exercise

    @property
    def state(self) -> State:
        if self._pages_back:
            return self._pages()[-self._pages_back][-1].question
        return self.reply.preview.state if self.reply.preview else self.attempt.state

    @property
    def is_over(self) -> bool:
        return self.attempt.question is None

    @property
    def _is_between_tasks(self) -> bool:
        return not (self.attempt.is_over or self.attempt.question)

    @property
    def _looks_away(self) -> bool:
        return bool(self._pages_back or self.reply.preview)

    def compose(self) -> ComposeResult:
        yield from (TitleBar(), self.board_widget, self._bar, KeyBar())

    def redraw(self) -> None:
        formatter, attempt = self.formatter, self.attempt
        page = self._pages()[-self._pages_back] if self._pages_back else []
        # With no question open, an exam's board is its list of tasks.
        what = self.state, self._pages_back, attempt.question is None and len(attempt.events)
        if not (board := self.cached_board(what, partial(self._board, page))):
            return
        words = [block for step in page for block in feedback.step_blocks(step, formatter)]
        words = words if page else self.words()
        self._draw_title()
        width, height = self.app.size
        self.query_one(KeyBar).styles.height = key_lines = 1 if width >= _WIDE or height < 24 else 2
        panels = states.panels(self.exercise, self.state, formatter)
        panels += paper.task_panels(self.attempt, formatter)
        prompt = [Paragraph(self._prompt_line(), Tone.STRONG)]
        self.board_widget.show(board, panels, words, Size(width, height - 2 - key_lines), prompt)
        self._prepare(board)
        self._draw_answering()
        self.query_one(KeyBar).show_keys(self.key_bar_shortcuts(), formatter)
        self._bar.line.focus()

    def _board(self, page: list[Step]) -> Board:
        if page:
            return documents.page_board(page, self.formatter)
        if self.reply.preview:
            return states.board(self.state, self.formatter)
        return paper.board_of(self.session, self.formatter)

    def heading(self) -> Line:
        return documents.title(self.exercise, self.formatter)

    def words(self) -> list[Block]:
        words = feedback.reply_blocks(self.reply, self.formatter)
        if self.attempt.steps or (words and not self.exercise.paper_entry.position):
            return words
        statement = (
            [] if self.attempt.current else problem.statement(self.exercise, self.formatter)[:1]
        )
        asked = documents.wording(self.exercise, self.formatter)
        return [*words, *statement, *asked, *documents.rule_note(self.exercise, self.formatter)]

    def _draw_title(self) -> None:
        score = documents.score(self.attempt, self.formatter, self.session.seconds_left)
        self.query_one(TitleBar).show(self.heading(), score)

    def enter(self, *lines: str) -> None:
        """Keys, clicks and typing all come down to this. It stops at the first line refused."""
        if not lines:
            self._draw_answering()
            return
        session, notation, before = self.session, self.formatter.notation, self.attempt.state
        then = partial(self._show_reply, before, lines[1:])
        order = session.parse_command(lines[0], notation)
        if order and lines[0].strip() == self._bar.line.value.strip():
            self.answer_input.after_reply(None)
        if order and not self.may_run(order, self.answer_input.unsent_text()):
            return
        if order and self._is_about_display(order):
            then(self._display(order))
            return
        if not order and self._repeats(lines[0]):
            then(self.reply)  # Enter once more is not one more mistake
            return
        self._last_line = lines[0]
        work = (
            partial(session.run_command, order)
            if order
            else partial(session.answer, lines[0], notation)
        )
        run_in_background(
            self.tutor_app, work, lambda outcome: then(outcome.result()), may_leave=False
        )

    def may_run(self, order: ParsedCommand, pending: str) -> bool:
        return True

    def _repeats(self, line: str) -> bool:
        verdict = self.reply.verdict
        return line == self._last_line and verdict is not None and verdict.grade is Grade.WRONG

    def _show_reply(self, before: State, rest: Sequence[str], reply: Reply | None) -> None:
        self.reply, self._pages_back = reply or self.reply, 0
        if reply and reply.side_trip:
            self.reply = Reply()
            self.app.push_screen(SideTripScreen(reply.side_trip))
        if reply and reply.verdict and self.attempt.state is before:
            self.redraw()
            self.answer_input.after_reply(reply.verdict)
        elif rest:
            self.enter(*rest)
            return
        self.redraw()

    def finish(self) -> None:
        self.app.push_screen(SummaryScreen(self.attempt))

    @property
    def ending(self) -> tuple[str, str]:
        """What is said once no task is left, and what Enter does then."""
        return "practice.over", self.FINISHING

    def leave(self) -> None:
        self.tutor_app.leave_practice()

    def line_changed(self) -> None:
        self._bar.make_room()
        if isinstance(self.answer_input, FormInput):
            self._draw_answering()

    def on_unmount(self) -> None:
        self.answer_input.leave()

    def cell_clicked(self, cell: Cell) -> None:
        self.enter(*self.answer_input.click(cell))

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "toggle_target":
            return isinstance(self.answer_input, CursorInput) and not self._bar.line.value
        return action != "move" or self.answer_input.handles_arrow(
            Axis(str(parameters[0])), int(str(parameters[1]))
        )

    def action_command(self, name: str) -> None:
        pointed = (
            self.answer_input.cursor.target if isinstance(self.answer_input, CursorInput) else None
        )
        self.enter(
            f":{name} {pointed}" if name == "open" and self.is_over and pointed else f":{name}"
        )

    def action_begin_command(self, name: str) -> None:
        """It is typed for the student, who completes or confirms it."""
        self.answer_input.unsent_text()  # saves the field that the command takes the place of
        self._bar.line.value = f":{spellings(f'commands.{name}', self.formatter.language)[0]} "
        self._bar.line.action_end()

    def action_edit(self) -> None:
        self.tutor_app.open_editor(self.attempt.paper.source.text)

    def action_glossary(self) -> None:
        self.enter(":glossary")

    def action_notation(self) -> None:
        self.enter(":notation")

    def action_move(self, axis: str, step: int) -> None:
        self.answer_input.move(Axis(axis), step)
        self._draw_answering()

    def action_tab(self) -> None:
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
        self._draw_answering()

    def action_confirm(self) -> None:
        if self._looks_away and not self._bar.line.value:
            self.action_back()
        elif not self.is_over or self._bar.line.value:
            self.confirm()
        elif self._is_between_tasks and (index := self.attempt.next_open) is not None:
            self.enter(f":task {index + 1}")
        else:
            self.finish()

    def confirm(self) -> None:
        self.enter(*self.answer_input.confirm())

    def action_submit(self) -> None:
        self.enter(*self.answer_input.submit())

    def action_word(self, word: str) -> None:
        self.enter(self._spell(word))

    def action_turn_page(self, step: int) -> None:
        self._pages_back = max(0, min(self._pages_back - step, len(self._pages())))
        self.redraw()

    def action_back(self) -> None:
        if isinstance(self.answer_input, CursorInput) and self._bar.line.value:
            self._bar.line.clear()
        elif self._looks_away:
            refusal = self.attempt.steps[-1].verdict if self.reply.preview else None
            self.reply = Reply(refusal.sentences, refusal) if refusal else self.reply
            self.action_turn_page(self._pages_back)
        else:
            self.leave()

    def _is_about_display(self, order: ParsedCommand) -> bool:
        is_glossary = order.command is Command.GLOSSARY and not self.attempt.is_exam
        return is_glossary or order.command in (Command.NOTATION, Command.HELP, Command.QUIT)

    def _display(self, order: ParsedCommand) -> Reply | None:
        if order.command is Command.NOTATION:
            notation, reply = order.notation_after(self.formatter.notation)
            self.tutor_app.use_notation(notation)
            return reply
        shown = {
            Command.HELP: self.action_help,
            Command.GLOSSARY: self.tutor_app.show_glossary,
            Command.QUIT: self.app.exit,
        }
        shown[order.command]()
        return None

    def _spell(self, word: str) -> str:
        """The full stop keeps a word apart from a variable of the same name."""
        question = self.attempt.question
        return f"{word}." if question and question.is_name(word, self.formatter.notation) else word

    def _prompt_line(self) -> Line:
        if self._looks_away:
            return self.formatter.say(
                "practice.looking-back" if self._pages_back else "practice.previewing"
            )
        if self.attempt.question and not self.is_over:
            return self.formatter.write(self.attempt.question.prompt)
        return self.formatter.say(
            "practice.task-over" if self._is_between_tasks else self.ending[0]
        )

    def _pages(self) -> list[list[Step]]:
        """The boards that have been left behind, each with the answers accepted on it."""
        found = list(group_by_board(self.attempt.accepted))
        return [
            page for page in found if page[-1].question.subject is not self.attempt.state.subject
        ]

    def key_bar_shortcuts(self) -> Sequence[keys.Shortcut]:
        if self._looks_away:
            return [
                *[keys.EARLIER, keys.LATER] * bool(self._pages_back),
                keys.PANEL,
                keys.HELP,
                keys.BACK,
            ]
        panel = keys.OTHER_PANEL if isinstance(self.answer_input, FormInput) else keys.PANEL
        offered = self.offered_keys(panel)
        return [*(key for key, works in offered.items() if works), keys.HELP, self.LEAVING]

    def offered_keys(self, panel: keys.Shortcut) -> dict[keys.Shortcut, bool]:
        """Each with whether it works now."""
        attempt = self.attempt
        return {
            keys.PREVIEW: self.session.can_preview,
            keys.SIDE_TRIP: attempt.state.side_trip() is not None,
            keys.HINT: not self.is_over,
            keys.SHOW: not self.is_over,
            keys.UNDO: bool(attempt.accepted),
            keys.REDO: bool(attempt.task.undone),
            keys.TASK: len(attempt.tasks) > 1,
            panel: True,
            keys.NOTATION: True,
            keys.LEVEL: True,
            keys.EARLIER: bool(self._pages()),
            keys.PICTURE: self.board_widget.has_picture,
            keys.SETTINGS: True,
            keys.GLOSSARY: True,
        }

    def _prepare(self, board: Board) -> None:
        """The cursor and what was typed stay as they are after a refusal or a hint."""
        state, (was, had) = self.state, self._answering_for
        if state is was and board.figure == had:
            return
        before, figure, line = self.answer_input, board.figure, self._bar.line
        typed = line.value if state is was and isinstance(before, CursorInput) else ""
        before.leave()
        question = None if self._looks_away or self.is_over else self.attempt.question
        if question and isinstance(figure, Grid) and figure.fields:
            form = Form(figure, self.attempt.drafts, self.attempt.current)
            if state is was and isinstance(before, FormInput) and any(form.texts.values()):
                form.mark(frozenset(before.form.wrong))
                form.go_to(before.form.current.key)
            notation = self.formatter.notation
            self.answer_input = FormInput(
                form,
                line,
                lambda text: bool(self.session.parse_command(text, notation)),
                partial(question.can_read, notation=notation),
                self.session.save,
                question.words,
            )
        else:
            is_idle = self._looks_away or (self.is_over and self.attempt.question)
            cursor = (
                Cursor() if is_idle else Cursor.over(figure, question.words if question else ())
            )
            self.answer_input = CursorInput(cursor, line, self._spell)
            line.insert_text_at_cursor(typed)
        self._answering_for = state, figure

    def _draw_answering(self) -> None:
        self.answer_input.draw(self.board_widget, self._bar, self.formatter)
        if self._looks_away or self.is_over:
            going_on = "keys.task" if self._is_between_tasks else self.ending[1]
            self._bar.show_single_button(
                "practice.return" if self._looks_away else going_on, self.formatter
            )


class SideTripScreen(PracticeScreen):
    """A side trip from an attempt, which is not saved and leads back to it."""

    LEAVING = keys.BACK
    FINISHING = "practice.return"

    def finish(self) -> None:
        self.leave()

    def leave(self) -> None:
        self.app.pop_screen()
