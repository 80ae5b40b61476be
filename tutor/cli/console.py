"""This module deals with the user's terminal: its streams, its language and the exit status.

Every command uses it, and so does `main`, before click is imported.
"""

import os
import re
import sys
from enum import IntEnum
from functools import cache

from tutor.messages import LANGUAGES
from tutor.model.message import Message
from tutor.output.glyphs import glyphs_for, is_in_browser
from tutor.typesetting.formatter import MessageFormatter
from tutor.views.preferences import Preferences


class ExitStatus(IntEnum):
    """An exit status tells the shell how the program ended."""

    SUCCESS = 0
    FAULTS_FOUND = 1  # by `check`
    BAD_INPUT = 2
    INTERNAL_ERROR = 70
    INTERRUPTED = 130


@cache
def default_formatter() -> MessageFormatter:
    """Return the formatter for help and errors, which may be needed before click reads `--lang`."""
    flag = re.search(r"(?:^| )--lang[ =](\w+)", " ".join(sys.argv[1:]))
    language = flag[1] if flag and flag[1] in LANGUAGES else None
    return Preferences.load(language).formatter()


def has_terminal() -> bool:
    """Return True if the full-screen application can be shown."""
    is_capable = sys.stdin.isatty() and sys.stdout.isatty() and os.environ.get("TERM") != "dumb"
    return is_capable or is_in_browser()


def reconnect_keyboard() -> None:
    """Connect standard input to the terminal, if there is one, after an exercise was piped in."""
    if not sys.stdout.isatty():
        return
    try:
        keyboard = os.open("CONIN$" if sys.platform == "win32" else "/dev/tty", os.O_RDWR)
    except OSError:
        return
    os.dup2(keyboard, 0)
    os.close(keyboard)


def warn(message: Message, formatter: MessageFormatter) -> None:
    """Print a message on standard error."""
    print(glyphs_for(sys.stderr).line(formatter.write(message)), file=sys.stderr, flush=True)
