"""Playing an exercise."""

from collections.abc import Sequence
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType

from tutor.lessons.dialogue import Step
from tutor.model.exercise import Exercise
from tutor.practice.sitting import Command, Reply, Sitting
from tutor.tui import keys
from tutor.tui.cursor import Cursor
from tutor.tui.screens.staged import StagedScreen
from tutor.tui.screens.summary import SummaryScreen
from tutor.tui.widgets.answer_bar import AnswerBar
from tutor.tui.widgets.bars import KeyBar, TitleBar
from tutor.tui.widgets.grid_view import GridView
from tutor.tui.widgets.page import Page
from tutor.views import documents, feedback, problem, states
from tutor.views.blocks import Axis, Block, Board, Line, Paragraph, Tone


class PracticeScreen(StagedScreen):
    HELP_TOPIC = "practice"
    KEYS = (
        *(keys.HINT, keys.SHOW, keys.UNDO, keys.REDO, keys.RESTART),
        *(keys.EARLIER, keys.LATER, keys.PANEL, keys.THEME, keys.HELP, keys.EXERCISES, keys.QUIT),
    )
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("left", "move('across', -1)"),
        Binding("right", "move('across', 1)"),
        Binding("up", "move('down', -1)"),
        Binding("down", "move('down', 1)"),
        Binding("space", "toggle_target"),
        Binding("enter", "confirm"),
    ]
    DEFAULT_CSS = "PracticeScreen #prompt { padding: 0 1; }"

    def __init__(self, sitting: Sitting) -> None:
        super().__init__()
        self.sitting, self.attempt = sitting, sitting.attempt
        self.reply = sitting.greeting
        self.cursor = Cursor()
        self._bar, self._prompt = AnswerBar(), Page("prompt")
        self._pages_back = 0
        self._cursor_is_for: object = None

    @property
    def exercise(self) -> Exercise:
        return self.attempt.exercise

    def compose(self) -> ComposeResult:
        yield from (TitleBar(), self.stage, self._prompt, self._bar, KeyBar())

    def redraw(self) -> None:
        voice, state = self.voice, self.attempt.state
        if page := self._page():
            state, board = page[-1].question, states.board(page[-1].question, voice, page[-1])
            words = [block for step in page for block in feedback.step_blocks(step, voice)]
        else:
            board, words = states.board(state, voice), self._words()
        self.query_one(TitleBar).show(
            documents.title(self.exercise, voice), documents.score(self.attempt, voice)
        )
        self.query_one(KeyBar).show_keys(self._keys_in_use(), voice)
        self._prompt.show([Paragraph(self._prompt_line(), Tone.STRONG)])
        width, height = self.app.size
        self._prompt.styles.height = lines = self._prompt.height_at(width - 2)
        self.stage.show(board, states.panels(self.exercise, state, voice), words)
        self.stage.fit(width, height - lines - 3)
        self._place_cursor(board)
        self._bar.line.focus()

    def enter(self, line: str) -> None:
        """Keys, clicks and typing all come down to this."""
        command = self.sitting.command_in(line, self.voice.notation)
        if command is Command.HELP:
            self.action_help()
        elif command is Command.QUIT:
            self.app.exit()
        elif command:
            self._hear(self.sitting.obey(command))
        else:
            self._hear(self.sitting.answer(line, self.voice.notation))

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        """While an answer is being typed, these keys belong to the line."""
        is_editing = action == "toggle_target" or (action == "move" and "across" in parameters)
        return not (is_editing and self._bar.line.value)

    def action_command(self, name: str) -> None:
        self.enter(f":{name}")

    def action_move(self, axis: str, step: int) -> None:
        self.cursor.move(Axis(axis), step)
        self._draw_cursor()

    def action_toggle_target(self) -> None:
        if self.cursor.picks_many and self.cursor.target:
            self.cursor.toggle(self.cursor.target)
            self._draw_cursor()

    def action_confirm(self) -> None:
        line = self._bar.line
        if typed := line.value.strip():
            self.enter(typed)
            # What could not be read stays, to be mended or typed over.
            verdict = self.reply.verdict
            is_unread = verdict and verdict.after is None and verdict.mistake is None
            line.select_all() if is_unread else line.clear()
        elif self._pages_back:
            self.action_back()
        elif self.attempt.question is None:
            self.app.push_screen(SummaryScreen(self.attempt))
        elif self.cursor.word:
            self._say_word(self.cursor.word)
        else:
            self.action_confirm_picked()

    def action_confirm_picked(self) -> None:
        if answer := self.cursor.pointed:
            self.enter(answer)

    def action_word(self, index: int) -> None:
        self._say_word(self.cursor.words[index])

    def action_turn(self, step: int) -> None:
        self._pages_back = max(0, min(self._pages_back - step, len(self._pages())))
        self.redraw()

    def action_back(self) -> None:
        if self._bar.line.value:
            self._bar.line.clear()
        elif self._pages_back:
            self.action_turn(self._pages_back)
        else:
            self.host.show_library()

    def on_grid_view_clicked(self, event: GridView.Clicked) -> None:
        self._bar.line.clear()
        if self.cursor.picks_many and event.cell.target in self.cursor.targets:
            self.cursor.toggle(event.cell.target)
            self._draw_cursor()
            return
        for line in event.cell.click:
            self.enter(line)
            if self.reply.verdict and self.reply.verdict.after is None:
                break

    def _say_word(self, word: str) -> None:
        # The full stop keeps the word apart from a variable of the same name.
        question = self.attempt.question
        self.enter(f"{word}." if question and question.is_name(word, self.voice.notation) else word)

    def _hear(self, reply: Reply) -> None:
        self.reply, self._pages_back = reply, 0
        self.redraw()

    def _words(self) -> list[Block]:
        words = feedback.reply_blocks(self.reply, self.voice)
        if self.attempt.events:
            return words
        statement = problem.statement(self.exercise, self.voice)[:1]
        return words or [*statement, *documents.rule_note(self.exercise, self.voice)]

    def _prompt_line(self) -> Line:
        if self._pages_back:
            return self.voice.say("practice.looking-back")
        question = self.attempt.question
        return self.voice.write(question.prompt) if question else self.voice.say("practice.over")

    def _pages(self) -> list[list[Step]]:
        """The boards that have been left behind, each with the answers accepted on it."""
        pages: list[list[Step]] = [[]]
        for step in self.attempt.accepted:
            pages[-1].append(step)
            if step.turns_page:
                pages.append([])
        return pages[:-1]

    def _page(self) -> list[Step] | None:
        return self._pages()[-self._pages_back] if self._pages_back else None

    def _keys_in_use(self) -> Sequence[keys.Key]:
        attempt = self.attempt
        if self._pages_back:
            return [keys.EARLIER, keys.LATER, keys.PANEL, keys.HELP, keys.BACK]
        offered = {
            keys.HINT: attempt.question is not None,
            keys.SHOW: attempt.question is not None,
            keys.UNDO: bool(attempt.accepted),
            keys.REDO: attempt.can_redo,
            keys.PANEL: True,
            keys.EARLIER: bool(self._pages()),
        }
        return [*(key for key, works in offered.items() if works), keys.HELP, keys.EXERCISES]

    def _place_cursor(self, board: Board) -> None:
        """It stays where it is after a refusal or a hint."""
        question = None if self._pages_back else self.attempt.question
        if question is not self._cursor_is_for or self.cursor.targets != tuple(board.grid.handles):
            self.cursor = Cursor.over(board.grid, question.words) if question else Cursor()
        self._cursor_is_for = question
        self._draw_cursor()

    def _draw_cursor(self) -> None:
        self.stage.grid.point(self.cursor.target, self.cursor.picked)
        if self._pages_back:
            self._bar.offer_only("practice.return", self.voice)
        elif self.attempt.question is None:
            self._bar.offer_only("practice.summary", self.voice)
        else:
            self._bar.offer(self.cursor, self.voice)
