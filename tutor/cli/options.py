"""This module declares the flags that several commands share, and reads their values.

A command takes a set of flags through a decorator such as `exercise_options`, collects their
values in `**shared`, and passes those to `read_flags`.
"""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click

from tutor.cli.console import default_formatter, warn
from tutor.cli.flags import Flags
from tutor.messages import LANGUAGES
from tutor.model.errors import InputError
from tutor.model.message import Message, say
from tutor.model.notation import read_notation
from tutor.model.options import CHOICES
from tutor.model.spans import text_of
from tutor.output.formats import OutputFormat
from tutor.parsing.option_values import NUMBER_OPTIONS, read_option_values
from tutor.views.preferences import Preferences

if TYPE_CHECKING:
    from tutor.classroom.roster import Roster

CommandFunction = TypeVar("CommandFunction", bound=Callable[..., Any])

PATH = click.Path(path_type=Path)

_CHOICE_HELP = {
    "method": say("cli.method"),
    "task": say("cli.task"),
    "rule": say("cli.rule"),
    "ties": say("cli.ties"),
    "level": say("cli.level"),
    "search": say("cli.search"),
    "reoptimize": say("cli.reoptimize"),
    "direction": say("cli.direction"),
}


def read_flags(values: Mapping[str, Any]) -> Flags:
    """Return the overrides among click's values, in which None is a flag that was not given."""
    names = [name for name in (*CHOICES, *NUMBER_OPTIONS) if values.get(name) is not None]
    options = read_option_values({name: values[name] for name in names})
    for name in ("exam", "minutes"):
        if values.get(name):
            options[name] = values[name]
    notation = read_notation(values["notation"]) if values.get("notation") else None
    return Flags(options, Preferences.load(values.get("lang"), notation))


def help_text(message: Message) -> str:
    """Return a message as text for `--help`, in the user's language."""
    return text_of(default_formatter().write(message))


def display_options(command: CommandFunction) -> CommandFunction:
    """Add `--lang` and `--notation` to a command."""
    language = click.option("--lang", type=click.Choice(LANGUAGES), help=help_text(say("cli.lang")))
    notation = click.option("--notation", metavar="NAME", help=help_text(say("cli.notation")))
    return language(notation(command))


def exercise_options(command: CommandFunction) -> CommandFunction:
    """Add the flags that override an exercise's options, and the display options, to a command."""
    count = click.IntRange(min=0)
    max_steps = click.option("--max-steps", type=count, help=help_text(say("cli.max-steps")))
    seed = click.option("--seed", type=count, help=help_text(say("cli.perturbation")))
    decimals = click.option("--decimals", metavar="N", help=help_text(say("cli.decimals")))
    command = max_steps(seed(decimals(display_options(command))))
    # The help lists the flags in the reverse of the order in which they are added.
    for name, members in reversed(CHOICES.items()):
        words = click.Choice([member.value for member in members])
        option = click.option(f"--{name}", type=words, help=help_text(_CHOICE_HELP[name]))
        command = option(command)
    return command


def problem_option(command: CommandFunction) -> CommandFunction:
    """Add `--problem` to a command."""
    text = help_text(say("cli.problem"))
    return click.option("--problem", "problem_number", type=int, metavar="N", help=text)(command)


def student_option(command: CommandFunction) -> CommandFunction:
    """Add `--student` to a command."""
    return click.option("--student", metavar="NAME", help=help_text(say("cli.student")))(command)


def roster_options(command: CommandFunction) -> CommandFunction:
    """Add `--roster` and `--id-column`, which a command receives as `roster_file`, `id_column`."""
    roster = click.option(
        "--roster", "roster_file", type=PATH, metavar="FILE", help=help_text(say("cli.roster"))
    )
    id_column = click.option("--id-column", metavar="HEADING", help=help_text(say("cli.id-column")))
    return roster(id_column(command))


def load_roster(file: Path | None, id_column: str | None) -> "Roster | None":
    """Read the roster of `roster_options`, if one is given, and print its notices."""
    if file is None:
        if id_column is not None:
            raise InputError(say("roster.needed", option="--id-column"))
        return None
    # Imported here for a quick start of the commands that have no roster.
    from tutor.classroom.roster import read_roster

    roster = read_roster(file, id_column)
    for notice in roster.notices:
        warn(notice, default_formatter())
    return roster


def plain_option(command: CommandFunction) -> CommandFunction:
    """Add `--plain` to a command."""
    return click.option("--plain", is_flag=True, help=help_text(say("cli.plain")))(command)


def output_option(command: CommandFunction) -> CommandFunction:
    """Add `--output` to a command."""
    return click.option("--output", type=PATH, help=help_text(say("cli.output")))(command)


def format_option(formats: Sequence[OutputFormat]) -> Callable[[CommandFunction], CommandFunction]:
    """Return a decorator that adds `--format`, which the command receives as `output_format`."""
    return click.option(
        "--format",
        "output_format",
        type=click.Choice([member.value for member in formats]),
        callback=read_format,
        help=help_text(say("cli.format")),
    )


def read_format(
    context: click.Context, parameter: click.Parameter, word: str | None
) -> OutputFormat | None:
    """Convert a flag's word to an `OutputFormat`, as a callback of click's."""
    return OutputFormat(word) if word else None
