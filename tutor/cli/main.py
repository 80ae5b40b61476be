"""`simplex-tutor`: picks the command, and turns every failure into a message."""

import io
import os
import sys
import traceback
from contextlib import suppress

import click

from tutor import __version__
from tutor.cli.browse import browse
from tutor.cli.check import check
from tutor.cli.common import helping, own_voice, warn
from tutor.cli.compare import compare
from tutor.cli.convert import convert
from tutor.cli.drill import drill
from tutor.cli.generate import generate
from tutor.cli.grade import grade
from tutor.cli.listing import list_exercises
from tutor.cli.play import play
from tutor.cli.progress import progress
from tutor.cli.replay import replay
from tutor.cli.serve import serve
from tutor.cli.sheet import sheet
from tutor.cli.solve import solve
from tutor.cli.starter import new, schema
from tutor.model.fault import Fault
from tutor.model.message import Message, say
from tutor.practice import disk

BAD_INPUT, INTERNAL_ERROR, INTERRUPTED = 2, 70, 130


class _Tutor(click.Group):
    def parse_args(self, context: click.Context, args: list[str]) -> list[str]:
        """With no command, the arguments are a folder or a file to open."""
        if not args or args[0] not in (*self.commands, "--help", "-h", "--version"):
            args = ["open", *args]
        return super().parse_args(context, args)


@click.group(
    cls=_Tutor,
    commands=[
        *(browse, play, solve, replay, list_exercises, compare, progress, drill, serve),
        *(new, schema, check, generate, sheet, grade, convert),
    ],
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
