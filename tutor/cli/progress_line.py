"""A line of progress on standard error, for work that turns out to be long."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from time import monotonic

from tutor.model.message import Message
from tutor.output.glyphs import glyphs_for
from tutor.typesetting.formatter import MessageFormatter

_PATIENCE, _PAUSE = 0.7, 0.2  # seconds before the first line, and between lines


@contextmanager
def progress_line(
    formatter: MessageFormatter,
) -> Iterator[Callable[[Callable[[], Message | None]], None]]:
    """Gives a function to call at each step. It asks how far the work is only to show it."""
    due, shown = monotonic() + _PATIENCE, ""

    def write(line: str) -> None:
        nonlocal shown
        print(f"\r{' ' * len(shown)}\r{line}", end="", file=sys.stderr, flush=True)
        shown = line

    def report(progress: Callable[[], Message | None]) -> None:
        nonlocal due
        if monotonic() >= due and sys.stderr.isatty():
            line = formatter.say("cli.working", progress=progress() or "…")
            write(glyphs_for(sys.stderr).line(line)[:79])
            due = monotonic() + _PAUSE

    try:
        yield report
    finally:
        if shown:
            write("")
