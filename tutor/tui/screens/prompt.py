"""The screen that asks for one line of text, such as a student's name or where to save a file."""

from collections.abc import Callable

from textual.app import ComposeResult

from tutor.model.spans import Line
from tutor.tui import keys
from tutor.tui.base_screen import TutorScreen
from tutor.tui.widgets.bars import KeyBar, TitleBar
from tutor.tui.widgets.line_input import LineInput


class PromptScreen(TutorScreen):
    """A screen that asks a question, and calls `on_answer` with the line that is typed."""

    SHORTCUTS = (keys.CHOOSE, keys.BACK, keys.QUIT)
    DEFAULT_CSS = "PromptScreen > LineInput { margin: 1 2; }"

    def __init__(
        self, question: Line, on_answer: Callable[[str], None], suggestion: str = ""
    ) -> None:
        super().__init__()
        self._question = question
        self._on_answer = on_answer
        self._suggestion = suggestion
        self._line = LineInput()

    def compose(self) -> ComposeResult:
        yield from (TitleBar(), self._line, KeyBar())

    def redraw(self) -> None:
        self.query_one(TitleBar).show(self._question)
        self.query_one(KeyBar).show_shortcuts([keys.CHOOSE, keys.BACK], self.formatter)
        self._line.value = self._line.value or self._suggestion
        self._line.action_end()
        self._line.focus()

    def action_choose(self) -> None:
        if text := self._line.value.strip():
            self.app.pop_screen()
            self._on_answer(text)
