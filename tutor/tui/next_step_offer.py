"""The next step of the student's path, as a screen offers it.

Finding it plays exercises, so that is done on another thread while the screen stays in use.
"""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from textual.screen import Screen

from tutor.model.blocks import Block
from tutor.model.options import Level
from tutor.session.next_step import NextStep
from tutor.tui.background import LatestWork
from tutor.tui.base_app import tutor_app_of
from tutor.typesetting.formatter import MessageFormatter
from tutor.views.next_step import offer_blocks

if TYPE_CHECKING:  # importing these would slow the start
    from tutor.model.exercise import Exercise
    from tutor.session.recommendations import Recommendation


class NextStepOffer:
    """The step that a screen offers. `on_found` is called when a search has found it."""

    def __init__(self, screen: Screen[None], on_found: Callable[[], object]) -> None:
        self._screen = screen
        self._on_found = on_found
        self._searches = LatestWork(screen)
        self._waits_for_frame: Callable[[], None] | None = None  # a search that is yet to start
        self.step: NextStep | None = None  # Once it is known, None means that nothing is left.
        self.is_known = False
        # The exercise that has just been played is worth playing again at this level.
        self.due_level: Level | None = None

    @property
    def is_searching(self) -> bool:
        return self._searches.is_running or self._waits_for_frame is not None

    def follows(self, exercise: "Exercise") -> bool:
        """Tell whether the path goes on from an exercise, so that there is a step to offer."""
        # This is imported here for a quick start.
        from tutor.session.recommendations import is_part_of_course

        return is_part_of_course(exercise, tutor_app_of(self._screen).library)

    def forget(self) -> None:
        self._searches.cancel()
        self._waits_for_frame = None
        self.step = None
        self.is_known = False
        self.due_level = None

    def settle_on(self, step: NextStep | None) -> None:
        self.forget()
        self.step = step
        self.is_known = True

    def search(self, played: "Exercise | None" = None) -> None:
        """Start to find the step, and the level that is due for an exercise that was `played`."""

        def show(found: "Recommendation") -> None:
            self.settle_on(found.step)
            self.due_level = found.due_level
            self._on_found()

        def start() -> None:
            if self._waits_for_frame is start:
                self._waits_for_frame = None
                self._searches.request(partial(self._find, played), show)

        # The search plays other exercises, so it would hold up a frame that is being drawn.
        self._waits_for_frame = start
        self._screen.call_after_refresh(start)

    def blocks(self, formatter: MessageFormatter) -> list[Block]:
        """Return what is offered and why, or nothing while that is not known."""
        return offer_blocks(self.step, self.due_level, formatter) if self.is_known else []

    def take(self) -> None:
        """Open the step. If it is not known yet, input waits until it is."""
        app = tutor_app_of(self._screen)
        if self.is_known:
            app.take_step(self.step)
        else:
            app.run_work(self._find, lambda found: app.take_step(found.result().step))

    def _find(self, played: "Exercise | None" = None) -> "Recommendation":
        # This is imported here for a quick start of the library screen.
        from tutor.session.recommendations import recommend

        app = tutor_app_of(self._screen)
        return recommend(app.library, played, app.overrides.get("level"))
