"""The user at the other end: their terminal, and their language."""

import os
import re
import sys
from functools import cache

from tutor.messages import LANGUAGES
from tutor.model.message import Message
from tutor.output.glyphs import glyphs_for, is_in_browser
from tutor.typesetting.formatter import MessageFormatter
from tutor.views.preferences import Preferences


@cache
def default_formatter() -> MessageFormatter:
    """For help and faults, which come before the command line is understood, or instead."""
    asked = re.search(r"(?:^| )--lang[ =](\w+)", " ".join(sys.argv[1:]))
    return Preferences.load(asked[1] if asked and asked[1] in LANGUAGES else None).formatter()


def has_terminal() -> bool:
    is_capable = sys.stdin.isatty() and sys.stdout.isatty() and os.environ.get("TERM") != "dumb"
    return is_capable or is_in_browser()


def reconnect_keyboard() -> None:
    """Once an exercise has been piped in, the answers come from the terminal, if there is one."""
    if not sys.stdout.isatty():
        return
    try:
        keyboard = os.open("CONIN$" if sys.platform == "win32" else "/dev/tty", os.O_RDWR)
    except OSError:
        return
    os.dup2(keyboard, 0)
    os.close(keyboard)


def warn(message: Message, formatter: MessageFormatter) -> None:
    print(glyphs_for(sys.stderr).line(formatter.write(message)), file=sys.stderr, flush=True)
