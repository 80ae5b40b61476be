"""Running work that may be long on a thread of its own, so that the screen stays alive.

Previews use this directly. Work that the student must wait for goes through `screens/waiting.py`.
"""

from collections.abc import Callable
from concurrent.futures import Future, wait
from threading import Thread
from typing import TypeVar

Result = TypeVar("Result")

# Work that is shorter than this is simply waited for, so that keys typed ahead keep their order.
BLOCKING_SECONDS = 0.7


def start(work: Callable[[], Result], blocking_share: float = 1) -> Future[Result]:
    """Start the work, and return its future as soon as it is done or the wait is over.

    The wait lasts `blocking_share` times `BLOCKING_SECONDS`.
    """
    future: Future[Result] = Future()

    def run() -> None:
        try:
            future.set_result(work())
        except Exception as error:
            future.set_exception(error)

    # A pool's thread would hold the program open until the work was done.
    Thread(target=run, daemon=True).start()
    wait([future], timeout=BLOCKING_SECONDS * blocking_share)
    return future
