"""The screen that shows the glossary, with a line to search it."""

from textual.app import ComposeResult

from tutor.model.message import say
from tutor.tui import keys
from tutor.tui.screens.reading import ReadingScreen
from tutor.tui.widgets.bars import KeyBar, TitleBar
from tutor.tui.widgets.line_input import LineInput
from tutor.views.glossary import glossary


class GlossaryScreen(ReadingScreen):
    """A screen that lists the terms that match what is typed."""

    SHORTCUTS = (keys.BACK, keys.QUIT)
    DEFAULT_CSS = "GlossaryScreen > LineInput { padding: 0 1 !important; }"

    def __init__(self) -> None:
        super().__init__()
        self._search = LineInput()

    def compose(self) -> ComposeResult:
        yield from (TitleBar(), self._search, self.page, KeyBar())

    def redraw(self) -> None:
        self.query_one(TitleBar).show(self.formatter.say("terms.title"))
        self.query_one(KeyBar).show_shortcuts([keys.SCROLL, keys.BACK], self.formatter)
        self._search.placeholder = " " + self.plain_text(say("terms.search"))
        self._search.focus()
        self.line_changed()

    def line_changed(self) -> None:
        self.page.show(glossary(self.formatter, self._search.value))
