"""The benchmark of the reply to every step of every bundled exercise, on the screen.

The tutor and a bare grid run in this process, and write their frames to a driver that only notes
the time. In a pseudo-terminal, a repaint is known to be over only after a long silence, and all
these steps would take a quarter of an hour.
"""

import asyncio
from collections.abc import AsyncIterator, Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import asynccontextmanager
from functools import partial
from math import ceil
from pathlib import Path
from statistics import median
from time import perf_counter
from typing import Any, NamedTuple

from textual import events
from textual.app import App
from textual.drivers.headless_driver import HeadlessDriver

from benchmarks.bare import BareApp
from benchmarks.measuring import Measurement
from tutor.session.attempt import Attempt
from tutor.session.library import Library
from tutor.session.session import Session
from tutor.tui import background
from tutor.tui.app import TutorApp
from tutor.tui.screens.practice import PracticeScreen
from tutor.views.preferences import Preferences

_SIZE = (160, 50)
_STUDENT = "Ada"
_POLL_SECONDS = 0.004
_NEAREST_REPAINTS = 2  # of the bare grid, on each side of a reply
_QUIET_POLLS = 5  # Together they last longer than Textual's frame of 1/60 s.


class _TimedReply(NamedTuple):
    """How long the reply to one step took, and the bare grid's repaint at about that time."""

    milliseconds: float
    bare: float
    exercise: str
    step: int

    @property
    def ratio(self) -> float:
        return self.milliseconds / self.bare


class _Times(NamedTuple):
    """All that is measured. The offers and the bare grid's repaints are in milliseconds."""

    replies: list[_TimedReply]
    offers: list[float]
    repaints: list[float]


class _TimingDriver(HeadlessDriver):
    """A driver that is given every frame as a terminal would be, and notes when the last came."""

    last_write = 0.0
    last_write_of_reply = 0.0  # The offer of the next step follows an exercise's last reply.

    @property
    def is_headless(self) -> bool:
        return False  # Textual would not render the frames.

    def write(self, data: str) -> None:
        self.last_write = perf_counter()
        if not any(screen.next_step.is_known for screen in _practice_screens(self._app)):
            self.last_write_of_reply = self.last_write


def _practice_screens(app: App[Any]) -> list[PracticeScreen]:
    return [screen for screen in app.screen_stack if isinstance(screen, PracticeScreen)]


class _Window:
    """A running application, whose keys are timed. `is_idle` tells whether its work is done."""

    def __init__(self, app: App[Any], is_idle: Callable[[], bool]) -> None:
        assert isinstance(app._driver, _TimingDriver)
        self._driver = app._driver
        self._is_idle = is_idle
        self._pressed = 0.0

    async def press_enter(self) -> float:
        """Return the milliseconds from the key to the last frame of its reply."""
        start = self._pressed = perf_counter()
        self._driver.process_message(events.Key("enter", "\r"))
        while self._driver.last_write < start:
            await asyncio.sleep(_POLL_SECONDS)
        await self.settle()
        end = self._driver.last_write_of_reply
        # An offer that is found at once comes in the same frame as the reply.
        return 1000 * (end - start) if end > start else self.time_to_last_frame

    @property
    def time_to_last_frame(self) -> float:
        """The milliseconds from the last key to the last frame of any kind."""
        return 1000 * (self._driver.last_write - self._pressed)

    async def settle(self) -> None:
        """Wait until the application has been idle, and has drawn nothing, for a whole frame."""
        quiet_polls = 0
        while quiet_polls < _QUIET_POLLS:
            was_idle = self._is_idle()
            last_write = self._driver.last_write
            await asyncio.sleep(_POLL_SECONDS)
            is_quiet = was_idle and self._driver.last_write == last_write
            quiet_polls = quiet_polls + 1 if is_quiet else 0


@asynccontextmanager
async def _running(app: App[Any], is_idle: Callable[[], bool]) -> AsyncIterator[_Window]:
    app.driver_class = _TimingDriver
    async with app.run_test(headless=False, size=_SIZE):
        window = _Window(app, is_idle)
        await window.settle()
        yield window


def replying(folder: Path, models: Path | None) -> Iterator[Measurement]:
    """Time the reply to each of the tutor's own answers, beside a repaint of a bare 6×12 grid."""
    # Working the answers out here would import and remember what the replies must do themselves.
    with ProcessPoolExecutor(max_workers=1) as other_process:
        scripts = other_process.submit(_scripts).result()
    replies, offers, repaints = asyncio.run(_time_replies(scripts))
    # The machine's speed drifts, so the replies are ranked by their ratios to the bare grid.
    ranked = sorted(replies, key=lambda reply: reply.ratio)
    middle = ranked[len(ranked) // 2]
    what = f"Median of {len(ranked):,} replies in {len(scripts)} exercises, beside a bare grid"
    yield Measurement(what, middle.milliseconds, middle.bare, target=None)
    slow = ranked[ceil(0.99 * len(ranked)) - 1]
    yield Measurement("Their 99th percentile", slow.milliseconds, slow.bare, target=10)
    slowest = ranked[-1]
    what = f"The slowest, step {slowest.step} of `{slowest.exercise}`"
    yield Measurement(what, slowest.milliseconds, slowest.bare, target=None)
    what = "From a last answer to the offer of the next step, median"
    yield Measurement(what, median(offers), median(repaints), target=None)


def _scripts() -> dict[str, list[str]]:
    """Return the lines that play each bundled exercise to its end, in its own notation."""
    scripts = {}
    for entry in Library.bundled().entries:
        exercise = entry.exercise(_STUDENT)
        notation = Preferences().formatter(exercise).notation
        attempt = Attempt(exercise, _STUDENT)
        lines = []
        while question := attempt.question:
            lines.append(question.answer_type.spell(question.preferred_answer(), notation))
            attempt.answer(lines[-1], notation)
        assert attempt.is_over, entry.name
        scripts[entry.name] = lines
    return scripts


def _is_idle(app: TutorApp) -> bool:
    """Tell whether the keys have had their effect, and no preview or next step is awaited."""
    screens = _practice_screens(app)
    is_awaiting = any(s.previews.is_running or s.next_step.is_searching for s in screens)
    return app.is_idle and not is_awaiting


async def _time_replies(scripts: dict[str, list[str]]) -> _Times:
    """Play the scripts, and time a repaint of the bare grid before each reply."""
    background.warm_up()  # The application does so while the student reads a first question.
    app = TutorApp(Preferences())
    steps = []
    offers = []
    repaints = []
    async with (
        _running(BareApp(grid=(6, 12)), is_idle=lambda: True) as bare,
        _running(app, is_idle=partial(_is_idle, app)) as ours,
    ):
        for entry in app.library.entries:
            if entry.name not in scripts:
                continue
            session = Session.open(entry.exercise(_STUDENT), resume=False, student=_STUDENT)
            app.start_practice(session)
            await ours.settle()
            screen = app.screen
            assert isinstance(screen, PracticeScreen)
            for step, line in enumerate(scripts[entry.name], start=1):
                repaints.append(await bare.press_enter())
                screen.line.value = line
                await ours.settle()
                steps.append((await ours.press_enter(), entry.name, step))
            assert session.attempt.is_over, entry.name
            offers.append(ours.time_to_last_frame)
            await app.pop_screen()
            await ours.settle()
    replies = []
    for after, (milliseconds, exercise, step) in enumerate(steps, start=1):
        nearest = repaints[max(after - _NEAREST_REPAINTS, 0) : after + _NEAREST_REPAINTS]
        replies.append(_TimedReply(milliseconds, median(nearest), exercise, step))
    return _Times(replies, offers, repaints)
