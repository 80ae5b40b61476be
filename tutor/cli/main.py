"""This module runs `simplex-tutor`, and turns every failure into a message and an exit status.

`tutor.__main__` calls `main`; tests call `run`.
"""

import errno
import io
import os
import sys
import traceback
from contextlib import suppress

from tutor.cli.command_names import CommandName
from tutor.cli.console import ExitStatus, default_formatter, has_terminal, warn
from tutor.model.errors import InputError
from tutor.model.message import Message, say
from tutor.parsing.file_identity import files_in_use
from tutor.session import disk, file_access
from tutor.views.preferences import Preferences


def main() -> None:
    """Run the process's own command line, and exit with its status."""
    _set_up_streams()
    file_access.confine_guest()
    sys.exit(run())


def _set_up_streams() -> None:
    """Let no character stop the program, and write UTF-8 to pipes whatever the code page."""
    for stream in (sys.stdin, sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            is_piped_output = stream is not sys.stdin and not stream.isatty()
            if is_piped_output and not os.environ.get("PYTHONIOENCODING"):
                stream.reconfigure(encoding="utf-8")
            stream.reconfigure(errors="replace")


def run(args: list[str] | None = None) -> int:
    """Do what the arguments ask, report any failure, and return the exit status.

    Without `args`, the process's own are read, and on Windows click expands their wildcards.
    """
    files_in_use.clear()
    status: int = ExitStatus.SUCCESS
    try:
        status = _start(args)
        sys.stdout.flush()
    except InputError as error:
        warn(error.report, default_formatter())
        return ExitStatus.BAD_INPUT
    except KeyboardInterrupt:
        return ExitStatus.INTERRUPTED
    except (Exception, SystemExit) as error:
        if not _is_closed_pipe(error):
            warn(_log_crash(error), default_formatter())
            return ExitStatus.INTERNAL_ERROR
        # Python must not flush to the closed pipe again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return status


def _is_closed_pipe(error: BaseException) -> bool:
    """Tell whether an error means that the reader of the output has gone, as `head` does."""
    if isinstance(error, BrokenPipeError | SystemExit):  # click exits on a broken pipe.
        return True
    # Windows calls a write to a closed pipe an invalid argument.
    is_invalid = isinstance(error, OSError) and error.errno == errno.EINVAL and not error.filename
    return is_invalid and sys.platform == "win32"


def _start(args: list[str] | None) -> int:
    """Run the command that the arguments name, or open the library if there are none."""
    # For a quick start, each branch imports only what it needs. The first two need no click.
    words = sys.argv[1:] if args is None else args
    if not words and has_terminal():
        from tutor.tui.app import TutorApp

        TutorApp().launch()
    elif len(words) == 1 and has_terminal() and _names_exercise(words[0]):
        from tutor.cli.flags import Flags
        from tutor.cli.playing import play_exercise

        play_exercise(words[0], Flags({}, Preferences.load()))
    else:
        from tutor.cli.dispatch import run_command

        return run_command(args)
    return ExitStatus.SUCCESS


def _names_exercise(word: str) -> bool:
    """Tell whether a word is a file or a bundled exercise that the command `open` would play."""
    if word.startswith("-") or word in list(CommandName) or file_access.current_guest():
        return False
    if os.path.exists(word):
        return os.path.isfile(word)
    # Imported here for a quick start of the commands that need no library.
    from tutor.session.library import Library

    return Library.bundled().named(word) is not None


def _log_crash(error: BaseException) -> Message:
    """Write the traceback to the error log if possible, and return what to tell the user."""
    log = disk.home() / "error.log"
    details = "".join(traceback.format_exception(error))
    with suppress(OSError):
        disk.write_atomically(log, details.encode(errors="replace"))
        return say("cli.crashed", error=repr(error), log=str(log))
    return say("cli.crashed-no-log", error=repr(error))
