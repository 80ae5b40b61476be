"""How screens run long work: behind a waiting screen, which still answers keys."""

from collections.abc import Callable
from concurrent.futures import Future
from time import monotonic
from typing import Any

from textual.app import ComposeResult

from tutor.model.spans import prose
from tutor.tui import background, keys
from tutor.tui.background import Result
from tutor.tui.base_app import AbstractTutorApp
from tutor.tui.base_screen import TutorScreen
from tutor.tui.widgets.bars import KeyBar, TitleBar
from tutor.tui.widgets.text import TextWidget


def run_in_background(
    app: AbstractTutorApp,
    work: Callable[[], Result],
    on_done: Callable[[Future[Result]], object],
    may_leave: bool = True,
) -> None:
    """Run work on a thread, and then call `on_done` with its future on the application's thread.

    If the work is long, the waiting screen comes up. With `may_leave`, Escape gives it up and
    `on_done` is never called. Work that changes an attempt must not be given up.
    """
    if (future := background.start(work)).done():
        on_done(future)
    else:
        app.push_screen(WaitingScreen(future, lambda: on_done(future), may_leave))


class WaitingScreen(TutorScreen):
    """A screen that counts the seconds until a future is done, and then closes itself."""

    SHORTCUTS = (keys.BACK, keys.QUIT)
    DEFAULT_CSS = "WaitingScreen > TextWidget { padding: 1 2; }"

    def __init__(self, future: Future[Any], on_done: Callable[[], object], may_leave: bool) -> None:
        super().__init__()
        self._future = future
        self._when_done = on_done
        self._may_leave = may_leave
        self._start = monotonic() - background.BLOCKING_SECONDS

    def compose(self) -> ComposeResult:
        yield from (TitleBar(), TextWidget(), KeyBar())

    def redraw(self) -> None:
        formatter = self.formatter
        seconds = round(monotonic() - self._start)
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
        if self._future.done():
            self.app.pop_screen()
            self.app.call_later(self._when_done)
