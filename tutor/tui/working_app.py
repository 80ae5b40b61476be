"""The part of the application that runs work on other threads, and then draws its result."""

from collections.abc import Callable
from concurrent.futures import Future
from functools import partial

from textual import events

from tutor.output.glyphs import Glyphs
from tutor.tui import background, garbage
from tutor.tui.background import Result
from tutor.tui.base_screen import TutorScreen
from tutor.tui.preferences_app import PreferencesApp
from tutor.tui.waiting import WorkInHand
from tutor.views.preferences import Preferences

_FIRST_FRAME_SECONDS = 0.2  # Warming up waits this long, so as not to hold up the first screen.


class WorkingApp(PreferencesApp):
    """An application that has at most one piece of work in hand, for which input waits."""

    def __init__(self, preferences: Preferences | None, glyphs: Glyphs | None) -> None:
        super().__init__(preferences, glyphs)
        self._work: WorkInHand | None = None
        self.is_warmed_up = False

    def warm_up_soon(self) -> None:
        warm_up = partial(background.start, self, background.warm_up, self._after_warming_up)
        self.set_timer(_FIRST_FRAME_SECONDS, warm_up)

    def _after_warming_up(self, warmed_up: Future[None]) -> None:
        warmed_up.result()
        if not self.is_headless:  # A headless application shares its process with others.
            garbage.exclude_modules_from_collection()
            self.is_warmed_up = True

    def run_work(
        self,
        work: Callable[[], Result],
        on_done: Callable[[Future[Result]], object],
        may_give_up: bool = True,
    ) -> None:
        in_hand = self._work = WorkInHand(self, may_give_up)
        self.is_working = True

        async def finish(future: Future[Result]) -> None:
            if self._work is in_hand:
                self._end_work()
                on_done(future)
                self._draw_frame_now()
                if not self.is_headless:
                    self.call_after_refresh(garbage.collect_recent)
                await self.deliver_held_input()

        background.start(self, work, finish)

    @property
    def holds_frames(self) -> bool:
        return self._work is not None and not self._work.is_long

    def _draw_frame_now(self) -> None:
        if isinstance(self.screen, TutorScreen) and self.screen.is_ready:
            self.screen.draw_frame_now()

    def gives_up_work(self, event: events.Event) -> bool:
        is_escape = isinstance(event, events.Key) and event.key == "escape"
        if is_escape and self._work and self._work.may_be_given_up:
            self._end_work()
            return True
        return False

    def _end_work(self) -> None:
        assert self._work is not None
        self._work.end()
        self._work = None
        self.is_working = False
