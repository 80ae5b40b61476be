"""This module finds the command that the arguments name, and runs it. `main` calls it."""

import click

from tutor import __version__
from tutor.cli.command_names import CommandName
from tutor.cli.console import ExitStatus
from tutor.cli.options import help_text
from tutor.model.message import say


def _import_command(name: CommandName) -> click.Command:
    """Return the command of that name. For a quick start, no other command is imported."""
    match name:
        case CommandName.CHECK:
            from tutor.cli.commands.check import check

            return check
        case CommandName.COMPARE:
            from tutor.cli.commands.compare import compare

            return compare
        case CommandName.CONVERT:
            from tutor.cli.commands.convert import convert

            return convert
        case CommandName.DRILL:
            from tutor.cli.commands.drill import drill

            return drill
        case CommandName.GENERATE:
            from tutor.cli.commands.generate import generate

            return generate
        case CommandName.GRADE:
            from tutor.cli.commands.grade import grade

            return grade
        case CommandName.LEARN:
            from tutor.cli.commands.learn import learn

            return learn
        case CommandName.LIST:
            from tutor.cli.commands.listing import list_exercises

            return list_exercises
        case CommandName.NEW:
            from tutor.cli.commands.authoring import new

            return new
        case CommandName.OPEN:
            from tutor.cli.commands.browse import browse

            return browse
        case CommandName.PLAY:
            from tutor.cli.commands.play import play

            return play
        case CommandName.PROGRESS:
            from tutor.cli.commands.progress import progress

            return progress
        case CommandName.REPLAY:
            from tutor.cli.commands.replay import replay

            return replay
        case CommandName.SCHEMA:
            from tutor.cli.commands.authoring import schema

            return schema
        case CommandName.SERVE:
            from tutor.cli.commands.serve import serve

            return serve
        case CommandName.SHEET:
            from tutor.cli.commands.sheet import sheet

            return sheet
        case CommandName.SOLVE:
            from tutor.cli.commands.solve import solve

            return solve


class _CommandGroup(click.Group):
    """This group imports each command on demand, and runs `open` when no command is named."""

    def list_commands(self, context: click.Context) -> list[str]:
        return sorted(name.value for name in CommandName)

    def get_command(self, context: click.Context, name: str) -> click.Command | None:
        return _import_command(CommandName(name))

    def parse_args(self, context: click.Context, args: list[str]) -> list[str]:
        if not args or args[0] not in (*CommandName, "--help", "-h", "--version"):
            args = [CommandName.OPEN.value, *args]
        return super().parse_args(context, args)


@click.group(
    cls=_CommandGroup,
    help=help_text(say("cli.main")),
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(__version__, message="simplex-tutor %(version)s")
def simplex_tutor() -> None:
    pass


def run_command(args: list[str] | None) -> int:
    """Run the command that the arguments (with None, the process's) name; return its status."""
    try:
        status = simplex_tutor.main(args, prog_name="simplex-tutor", standalone_mode=False)
    except click.ClickException as error:
        error.show()
        return ExitStatus.BAD_INPUT
    except click.Abort:
        raise KeyboardInterrupt from None
    return status or ExitStatus.SUCCESS
