"""One line of text, asked for before something can go on."""

from collections.abc import Callable

from textual.app import ComposeResult

from tutor.model.spans import Line
from tutor.tui import keys
from tutor.tui.base import TutorScreen
from tutor.tui.widgets.bars import KeyBar, TitleBar
from tutor.tui.widgets.line_input import LineInput


class PromptScreen(TutorScreen[None]):
    SHORTCUTS = (keys.CHOOSE, keys.BACK, keys.QUIT)
    DEFAULT_CSS = "PromptScreen > LineInput { margin: 1 2; }"

    def __init__(self, question: Line, then: Callable[[str], None], text: str = "") -> None:
        super().__init__()
        self._question, self._then, self._line = question, then, LineInput()
        self._text = text

    def compose(self) -> ComposeResult:
        yield from (TitleBar(), self._line, KeyBar())

    def redraw(self) -> None:
        self.query_one(TitleBar).show(self._question)
        self.query_one(KeyBar).show_shortcuts([keys.CHOOSE, keys.BACK], self.formatter)
        self._line.value = self._line.value or self._text
        self._line.action_end()
        self._line.focus()

    def action_choose(self) -> None:
        if text := self._line.value.strip():
            self.app.pop_screen()
            self._then(text)
