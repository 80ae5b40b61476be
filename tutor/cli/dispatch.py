"""Which command the arguments name."""

from importlib import import_module

import click

from tutor import __version__
from tutor.cli.options import helping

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
    "new": ("authoring", "new"),
    "schema": ("authoring", "schema"),
}


class _Tutor(click.Group):
    """Only the command that runs is imported."""

    def list_commands(self, context: click.Context) -> list[str]:
        return sorted(_COMMANDS)

    def get_command(self, context: click.Context, name: str) -> click.Command | None:
        module, function = _COMMANDS[name]
        command: click.Command = getattr(import_module(f"tutor.cli.commands.{module}"), function)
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


def run_command(args: list[str]) -> int:
    try:
        return cli.main(args, prog_name="simplex-tutor", standalone_mode=False) or 0
    except click.ClickException as error:
        error.show()
        return click.UsageError.exit_code
    except click.Abort:
        raise KeyboardInterrupt from None
