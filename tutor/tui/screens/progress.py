"""The screen that shows the student's progress and usual mistakes. The library opens it."""

from textual.app import ComposeResult

from tutor.model.message import say
from tutor.session.progress import load_progress
from tutor.tui import keys
from tutor.tui.screens.reading import ReadingScreen
from tutor.tui.widgets.bars import KeyBar, TitleBar
from tutor.views.progress import progress_blocks


class ProgressScreen(ReadingScreen):
    """A screen that sums up the saved attempts. Enter starts a drill."""

    HELP_TEXT = say("help.screens.progress")
    SHORTCUTS = (keys.DRILL, *keys.EVERYWHERE, keys.BACK)

    def compose(self) -> ComposeResult:
        yield from (TitleBar(), self.page, KeyBar())

    def redraw(self) -> None:
        self.query_one(TitleBar).show(self.formatter.say("record.title"))
        self.page.show(progress_blocks(load_progress(), self.formatter))
        self.query_one(KeyBar).show_shortcuts(
            [keys.DRILL, keys.SCROLL, keys.HELP, keys.BACK], self.formatter
        )

    def action_drill(self) -> None:
        self.tutor_app.show_drills()
