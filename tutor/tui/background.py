"""Running work on a thread of its own, so that the event loop never waits for it."""

from asyncio import get_running_loop
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress
from importlib import import_module
from threading import Thread
from typing import Any, TypeVar

from textual.message_pump import MessagePump

Result = TypeVar("Result")

# The types of answer import these only when they first read a text.
ANSWER_READERS = (
    "tutor.parsing.answers.choices",
    "tutor.parsing.answers.ratios",
    "tutor.parsing.answers.vectors",
    "tutor.parsing.answers.rows",
    "tutor.parsing.answers.row_operations",
    "tutor.parsing.answers.solved_rows",
    "tutor.parsing.answers.tableau_layout",
    "tutor.lessons.core.answers.tableau_binder",
)


def start(
    owner: MessagePump, work: Callable[[], Result], on_done: Callable[[Future[Result]], object]
) -> None:
    """Start the work. When it ends, `owner` calls `on_done` among its other messages."""
    loop = get_running_loop()
    future: Future[Result] = Future()

    def run() -> None:
        try:
            future.set_result(work())
        except Exception as error:
            future.set_exception(error)
        with suppress(RuntimeError):  # The student may have quit, which closes the loop.
            loop.call_soon_threadsafe(owner.call_later, on_done, future)

    # A thread of Textual's own pool would hold the program open until the work was done.
    Thread(target=run, daemon=True).start()


class LatestWork:
    """Work of which only the latest result matters, such as a preview of what is being typed."""

    def __init__(self, owner: MessagePump) -> None:
        self._owner = owner
        self._wanted: tuple[Callable[[], Any], Callable[[Any], object]] | None = None
        self.is_running = False

    def request(self, work: Callable[[], Result], show: Callable[[Result], object]) -> None:
        """Show the work's result, unless other work is asked for before it is ready."""
        self._wanted = (work, show)
        if not self.is_running:
            self._start()

    def cancel(self) -> None:
        self._wanted = None

    def _start(self) -> None:
        started = self._wanted
        if started is None:
            return
        work, show = started

        def on_done(future: Future[Any]) -> None:
            self.is_running = False
            if self._wanted is started:
                self._wanted = None
                show(future.result())
            else:
                self._start()

        self.is_running = True
        start(self._owner, work, on_done)


def import_lessons() -> None:
    """Import the practice screen, and with it the mathematics that most screens need."""
    import_module("tutor.tui.screens.practice")


def prepare_for_answers() -> None:
    """Prepare what the reading of a first answer would otherwise wait for."""
    # These are imported late to keep start-up fast.
    from tutor.parsing.algebra_grammar import prepare_parser
    from tutor.parsing.answers.vocabulary import build_tables

    for name in ANSWER_READERS:
        import_module(name)
    build_tables()
    prepare_parser()


def warm_up() -> None:
    """Prepare what a first answer or a first exercise would otherwise wait for."""
    import_lessons()
    prepare_for_answers()
    for name in ("filelock", "sympy", "tutor.parsing.rich_text.statements"):
        import_module(name)
