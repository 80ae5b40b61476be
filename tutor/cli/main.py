"""`simplex-tutor`: it starts the work, and turns every failure into a message."""

import io
import os
import sys
import traceback
from contextlib import suppress

from tutor.cli.console import default_formatter, has_terminal, warn
from tutor.model.errors import InputError
from tutor.model.message import Message, say
from tutor.session import disk

BAD_INPUT, INTERNAL_ERROR, INTERRUPTED = 2, 70, 130


def main() -> None:
    for stream in (sys.stdin, sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    sys.exit(run(sys.argv[1:]))


def run(args: list[str]) -> int:
    status = 0
    try:
        status = _start(args)
        sys.stdout.flush()
    except InputError as error:
        warn(error.report, default_formatter())
        return BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    except (BrokenPipeError, SystemExit):
        # The reader has had enough (click exits on that); Python must not flush to it again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except Exception as error:
        warn(_logged(error), default_formatter())
        return INTERNAL_ERROR
    return status


def _start(args: list[str]) -> int:
    """The usual start, with no argument, does not wait for the parser of commands."""
    if args or not has_terminal():
        from tutor.cli.dispatch import run_command

        return run_command(args)
    from tutor.tui.app import TutorApp

    TutorApp().launch()
    return 0


def _logged(error: Exception) -> Message:
    log = disk.home() / "error.log"
    with suppress(OSError):
        disk.write_atomically(
            log, "".join(traceback.format_exception(error)).encode(errors="replace")
        )
        return say("cli.crashed", error=repr(error), log=str(log))
    return say("cli.crashed-no-log", error=repr(error))
