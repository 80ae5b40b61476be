"""Long work goes on behind this screen, which still answers keys."""

from collections.abc import Callable
from concurrent.futures import Future
from time import monotonic
from typing import Any

from textual.app import ComposeResult

from tutor.model.spans import prose
from tutor.tui import background, keys
from tutor.tui.base import AbstractTutorApp, Result, TutorScreen
from tutor.tui.widgets.bars import KeyBar, TitleBar
from tutor.tui.widgets.text import TextWidget


def run_in_background(
    app: AbstractTutorApp,
    work: Callable[[], Result],
    then: Callable[[Future[Result]], object],
    may_leave: bool = True,
) -> None:
    """Work that changes an attempt may not be left, short of quitting."""
    if (outcome := background.start(work)).done():
        then(outcome)
    else:
        app.push_screen(WaitingScreen(outcome, lambda: then(outcome), may_leave))


class WaitingScreen(TutorScreen[None]):
    SHORTCUTS = (keys.BACK, keys.QUIT)
    DEFAULT_CSS = "WaitingScreen > TextWidget { padding: 1 2; }"

    def __init__(self, outcome: Future[Any], then: Callable[[], object], may_leave: bool) -> None:
        super().__init__()
        self._outcome, self._then, self._may_leave = outcome, then, may_leave
        self._start = monotonic() - background.BLOCKING_SECONDS

    def compose(self) -> ComposeResult:
        yield from (TitleBar(), TextWidget(), KeyBar())

    def redraw(self) -> None:
        formatter, seconds = self.formatter, round(monotonic() - self._start)
        self.query_one(TitleBar).show(prose(self.app.title))
        self.query_one(TextWidget).show([formatter.paragraph("practice.working", seconds=seconds)])
        self.query_one(KeyBar).show_shortcuts(
            self.SHORTCUTS if self._may_leave else [keys.QUIT], formatter
        )

    def on_mount(self) -> None:
        self.set_interval(0.1, self._check_progress)

    def action_back(self) -> None:
        if self._may_leave:
            super().action_back()

    def _check_progress(self) -> None:
        if self.app.screen is not self:
            return
        self.redraw()
        if self._outcome.done():
            self.app.pop_screen()
            self.app.call_later(self._then)
