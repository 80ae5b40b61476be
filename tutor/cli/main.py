"""`simplex-tutor`: picks the command, and turns every failure into a message."""

import io
import os
import sys
import traceback
from contextlib import suppress
from importlib import import_module

import click

from tutor import __version__
from tutor.cli.common import helping, own_voice, warn
from tutor.model.fault import Fault
from tutor.model.message import Message, say
from tutor.practice import disk

BAD_INPUT, INTERNAL_ERROR, INTERRUPTED = 2, 70, 130

# Each command, as its module and its function there.
_COMMANDS = {
    name: (name, name)
    for name in (
        *("play", "solve", "replay", "compare", "progress", "drill", "serve"),
        *("check", "generate", "sheet", "grade", "convert"),
    )
} | {
    "open": ("browse", "browse"),
    "list": ("listing", "list_exercises"),
    "new": ("starter", "new"),
    "schema": ("starter", "schema"),
}


class _Tutor(click.Group):
    """Only the command that runs is imported."""

    def list_commands(self, context: click.Context) -> list[str]:
        return sorted(_COMMANDS)

    def get_command(self, context: click.Context, name: str) -> click.Command | None:
        module, function = _COMMANDS[name]
        command: click.Command = getattr(import_module(f"tutor.cli.{module}"), function)
        return command

    def parse_args(self, context: click.Context, args: list[str]) -> list[str]:
        """With no command, the arguments are a folder or a file to open."""
        if not args or args[0] not in (*_COMMANDS, "--help", "-h", "--version"):
            args = ["open", *args]
        return super().parse_args(context, args)


@click.group(
    cls=_Tutor,
    help=helping("main"),
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(__version__, message="simplex-tutor %(version)s")
def cli() -> None:
    pass


def main() -> None:
    for stream in (sys.stdin, sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    sys.exit(run(sys.argv[1:]))


def run(args: list[str]) -> int:
    status = 0
    try:
        status = cli.main(args, prog_name="simplex-tutor", standalone_mode=False)
        sys.stdout.flush()
    except click.ClickException as error:
        error.show()
        return BAD_INPUT
    except Fault as fault:
        warn(fault.report, own_voice())
        return BAD_INPUT
    except click.Abort:
        return INTERRUPTED
    except (BrokenPipeError, SystemExit):
        # The reader has had enough (click exits on that); Python must not flush to it again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except Exception as error:
        warn(_logged(error), own_voice())
        return INTERNAL_ERROR
    return status or 0


def _logged(error: Exception) -> Message:
    log = disk.home() / "error.log"
    with suppress(OSError):
        disk.write_atomically(
            log, "".join(traceback.format_exception(error)).encode(errors="replace")
        )
        return say("cli.crashed", error=repr(error), log=str(log))
    return say("cli.crashed-no-log", error=repr(error))
