"""What the commands share: their options, the voice that they speak in, and where output goes."""

import os
import re
import sys
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, Any, TypeVar

import click

from tutor.messages import LANGUAGES
from tutor.model import limits
from tutor.model.message import Message
from tutor.model.notation import read_notation
from tutor.model.options import CHOICES
from tutor.output.glyphs import glyphs_for, is_in_browser
from tutor.views.preferences import Preferences
from tutor.views.voice import Voice

if TYPE_CHECKING:
    from tutor.model.exercise import Exercise

Command = TypeVar("Command", bound=Callable[..., Any])


@cache
def own_voice() -> Voice:
    """For help and faults, which come before the command line is understood, or instead."""
    asked = re.search(r"(?:^| )--lang[ =](\w+)", " ".join(sys.argv[1:]))
    return Preferences.load(asked[1] if asked and asked[1] in LANGUAGES else None).voice()


def helping(key: str) -> str:
    return own_voice().text(f"cli.{key}")


def voice_options(command: Command) -> Command:
    command = click.option("--notation", metavar="NAME", help=helping("notation"))(command)
    return click.option("--lang", type=click.Choice(LANGUAGES), help=helping("lang"))(command)


def exercise_options(command: Command) -> Command:
    steps = click.option("--max-steps", type=click.IntRange(min=0), help=helping("max-steps"))
    seed = click.option("--seed", type=click.IntRange(min=0), help=helping("perturbation"))
    command = steps(seed(voice_options(command)))
    for name, choice in reversed(CHOICES.items()):
        values = click.Choice([member.value for member in choice])
        command = click.option(f"--{name}", type=values, help=helping(name))(command)
    return command


def student_option(command: Command) -> Command:
    return click.option("--student", metavar="NAME", help=helping("student"))(command)


@dataclass(frozen=True)
class Flags:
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


def load(name: str, student: str | None = None) -> "Exercise":
    from tutor.practice.library import find_source

    source = find_source(name)
    from tutor.practice.variants import load_exercise

    exercise = load_exercise(source, student)
    for notice in exercise.notices[: limits.FAULTS]:
        warn(notice.report, own_voice())
    return exercise


def has_terminal() -> bool:
    is_capable = sys.stdin.isatty() and sys.stdout.isatty() and os.environ.get("TERM") != "dumb"
    return is_capable or is_in_browser()


def take_keyboard_back() -> None:
    """Once an exercise has been piped in, the answers come from the terminal, if there is one."""
    if not sys.stdout.isatty():
        return
    try:
        keyboard = os.open("CONIN$" if sys.platform == "win32" else "/dev/tty", os.O_RDWR)
    except OSError:
        return
    os.dup2(keyboard, 0)
    os.close(keyboard)


def warn(message: Message, voice: Voice) -> None:
    print(glyphs_for(sys.stderr).line(voice.write(message)), file=sys.stderr, flush=True)
