"""What the commands share: their options, the voice that they speak in, and where output goes."""

import os
import re
import sys
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click

from tutor.messages import LANGUAGES
from tutor.model.fault import Fault, Place
from tutor.model.message import Message, say
from tutor.model.notation import read_notation
from tutor.model.options import CHOICES
from tutor.output.glyphs import glyphs_for
from tutor.views.preferences import Preferences
from tutor.views.voice import Voice

if TYPE_CHECKING:
    from tutor.model.exercise import Exercise
    from tutor.practice.walkthrough import Walkthrough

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


@dataclass(frozen=True)
class Flags:
    """What the command line overrides."""

    options: dict[str, object]
    preferences: Preferences

    @staticmethod
    def of(given: dict[str, Any]) -> "Flags":
        options: dict[str, object] = {k: CHOICES[k](given[k]) for k in CHOICES if given.get(k)}
        options |= {k: given[k] for k in ("max_steps", "seed") if given.get(k) is not None}
        notation = read_notation(given["notation"]) if given.get("notation") else None
        return Flags(options, Preferences.load(given.get("lang"), notation))


def load(name: str) -> "Exercise":
    from tutor.practice.library import find_source

    source = find_source(name)
    from tutor.reading.exercise import read_exercise

    return read_exercise(source)


def has_terminal() -> bool:
    return sys.stdin.isatty() and sys.stdout.isatty() and os.environ.get("TERM") != "dumb"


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


def protect(output: Path | None, name: str) -> None:
    """Refuse to write over the file that is being read."""
    if output and os.path.realpath(output) == os.path.realpath(name):
        raise Fault(say("fault.overwrites-input"), Place(str(output)))


def write_walkthrough(
    walkthrough: "Walkthrough", preferences: Preferences, form: str, output: Path | None
) -> None:
    from tutor.output.protocol import solution_json
    from tutor.output.terminal import plain_text, print_blocks
    from tutor.views.documents import worked

    voice = (preferences.for_programs() if form == "json" else preferences).voice(
        walkthrough.exercise
    )
    if form == "json":
        _write([solution_json(walkthrough, voice), "\n"], output)
    elif output:
        _write(plain_text(worked(walkthrough, voice)), output)
    else:
        print_blocks(worked(walkthrough, voice), sys.stdout)


def _write(parts: Iterable[str], output: Path | None) -> None:
    from tutor.practice.disk import write_atomically

    if output is None:
        sys.stdout.writelines(parts)
        return
    try:
        write_atomically(output, "".join(parts).encode())
    except OSError as error:
        raise Fault(
            say("fault.unwritable-file", reason=error.strerror), Place(str(output))
        ) from None
