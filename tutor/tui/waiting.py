"""Telling the student, in the title bar, that some work is taking long."""

from time import monotonic

from tutor.model.spans import Line
from tutor.tui.base_app import AbstractTutorApp
from tutor.tui.widgets.bars import TitleBar

_PATIENCE_SECONDS = 0.7  # Shorter work is not mentioned.


class WorkInHand:
    """Work that input is waiting for. It counts the seconds once it has proved to be long."""

    def __init__(self, app: AbstractTutorApp, may_give_up: bool) -> None:
        self._app = app
        self._may_give_up = may_give_up
        self._start = monotonic()
        self.is_long = False
        self._timer = app.set_interval(_PATIENCE_SECONDS, self._count_seconds)

    @property
    def may_be_given_up(self) -> bool:
        """Whether Escape gives the work up. During short work, it waits like any other key."""
        return self._may_give_up and self.is_long

    def end(self) -> None:
        self._timer.stop()
        if self.is_long:
            self._show(())

    def _count_seconds(self) -> None:
        self.is_long = True
        key = "practice.working-escape" if self._may_give_up else "practice.working"
        seconds = round(monotonic() - self._start)
        self._show(self._app.preferences.formatter().say(key, seconds=seconds))

    def _show(self, text: Line) -> None:
        for title_bar in self._app.screen.query(TitleBar):
            title_bar.show_waiting(text)
