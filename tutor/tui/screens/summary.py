"""The screen that follows a finished exercise."""

from textual.app import ComposeResult

from tutor.generating.variants import can_generate_similar
from tutor.model.blocks import Tone
from tutor.model.message import say
from tutor.session.attempt import Attempt
from tutor.tui import keys
from tutor.tui.screens.reading import ReadingScreen
from tutor.tui.widgets.bars import KeyBar, TitleBar
from tutor.tui.widgets.text import TextWidget
from tutor.typesetting.formatter import MessageFormatter
from tutor.views import headings, results


class SummaryScreen(ReadingScreen):
    """A screen that sums up an attempt, and offers the next exercise or a similar one."""

    HELP_TEXT = say("help.screens.summary")
    SHORTCUTS = (keys.NEXT_EXERCISE, keys.ANOTHER, keys.REVIEW, *keys.EVERYWHERE, keys.EXERCISES)
    DEFAULT_CSS = "SummaryScreen #next { height: 1; padding: 0 2; }"

    def __init__(self, attempt: Attempt) -> None:
        super().__init__()
        self._attempt = attempt

    @property
    def formatter(self) -> MessageFormatter:
        return self.tutor_app.preferences.formatter(self._attempt.exercise)

    def compose(self) -> ComposeResult:
        yield from (TitleBar(), self.page, TextWidget("next"), KeyBar())

    def redraw(self) -> None:
        attempt = self._attempt
        formatter = self.formatter
        title = headings.title(attempt.exercise, formatter)
        self.query_one(TitleBar).show(title, headings.score(attempt, formatter))
        self.page.show(results.summary(attempt, formatter))
        shortcuts = []
        if following := self.tutor_app.library.after(attempt.exercise.source.origin):
            line = formatter.paragraph("summary.next", Tone.STRONG, title=following.summary.title)
            self.query_one("#next", TextWidget).show([line])
            shortcuts.append(keys.NEXT_EXERCISE)
        if can_generate_similar(attempt.exercise):
            shortcuts.append(keys.ANOTHER)
        shortcuts += [keys.REVIEW, keys.HELP, keys.EXERCISES]
        self.query_one(KeyBar).show_shortcuts(shortcuts, formatter)

    def action_next(self) -> None:
        following = self.tutor_app.library.after(self._attempt.exercise.source.origin)
        self.tutor_app.show_library()
        if following:
            self.tutor_app.play(following)

    def action_another(self) -> None:
        if can_generate_similar(self._attempt.exercise):
            self.tutor_app.play_similar(self._attempt.exercise)

    def action_review(self) -> None:
        """Go back to the finished exercise, to look through its boards."""
        self.app.pop_screen()

    def action_back(self) -> None:
        self.tutor_app.show_library()
