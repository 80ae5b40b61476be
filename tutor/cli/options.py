"""What the commands share: their options, and the exercise that they are given."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

import click

from tutor.cli.console import default_formatter, warn
from tutor.messages import LANGUAGES
from tutor.model import limits
from tutor.model.notation import read_notation
from tutor.model.options import CHOICES
from tutor.views.preferences import Preferences

if TYPE_CHECKING:
    from tutor.model.exercise import Exercise

CommandFunction = TypeVar("CommandFunction", bound=Callable[..., Any])


def helping(key: str) -> str:
    return default_formatter().text(f"cli.{key}")


def display_options(command: CommandFunction) -> CommandFunction:
    command = click.option("--notation", metavar="NAME", help=helping("notation"))(command)
    return click.option("--lang", type=click.Choice(LANGUAGES), help=helping("lang"))(command)


def exercise_options(command: CommandFunction) -> CommandFunction:
    steps = click.option("--max-steps", type=click.IntRange(min=0), help=helping("max-steps"))
    seed = click.option("--seed", type=click.IntRange(min=0), help=helping("perturbation"))
    command = steps(seed(display_options(command)))
    for name, choice in reversed(CHOICES.items()):
        values = click.Choice([member.value for member in choice])
        command = click.option(f"--{name}", type=values, help=helping(name))(command)
    return command


def student_option(command: CommandFunction) -> CommandFunction:
    return click.option("--student", metavar="NAME", help=helping("student"))(command)


class Flags(NamedTuple):
    """What the command line overrides."""

    options: dict[str, object]
    preferences: Preferences

    @staticmethod
    def of(given: dict[str, Any]) -> "Flags":
        options: dict[str, object] = {k: CHOICES[k](given[k]) for k in CHOICES if given.get(k)}
        options |= {k: given[k] for k in ("max_steps", "seed") if given.get(k) is not None}
        options |= {k: given[k] for k in ("exam", "minutes") if given.get(k)}
        notation = read_notation(given["notation"]) if given.get("notation") else None
        return Flags(options, Preferences.load(given.get("lang"), notation))


def load_and_warn(name: str, student: str | None = None) -> "Exercise":
    from tutor.session.library import find_source

    source = find_source(name)
    from tutor.generating.variants import load_exercise

    exercise = load_exercise(source, student)
    for notice in exercise.origin.notices[: limits.REPORTED_ERRORS]:
        warn(notice.report, default_formatter())
    return exercise
