"""Work that may be long, on a thread of its own."""

from collections.abc import Callable
from concurrent.futures import Future, wait
from threading import Thread
from typing import TypeVar

Result = TypeVar("Result")

BLOCKING_SECONDS = (
    0.7  # seconds. Shorter work is waited for, so that keys typed ahead keep their order.
)


def start(work: Callable[[], Result], share_of_patience: float = 1) -> Future[Result]:
    """Returns once it is done, or has been waited for long enough."""
    outcome: Future[Result] = Future()

    def run() -> None:
        try:
            outcome.set_result(work())
        except Exception as error:
            outcome.set_exception(error)

    # A pool's thread would hold the program open until the work was done.
    Thread(target=run, daemon=True).start()
    wait([outcome], BLOCKING_SECONDS * share_of_patience)
    return outcome
