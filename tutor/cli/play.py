"""`simplex-tutor play`."""

import sys
from pathlib import Path
from typing import Any

import click

from tutor.cli import common
from tutor.cli.common import Flags, exercise_options, helping


@click.command(help=helping("play"))
@click.argument("exercise")
@click.option("--save", type=click.Path(path_type=Path), help=helping("save"))
@click.option("--plain", is_flag=True, help=helping("plain"))
@click.option("--json", "as_json", is_flag=True, help=helping("json"))
@exercise_options
def play(exercise: str, save: Path | None, plain: bool, as_json: bool, **given: Any) -> None:
    play_exercise(exercise, Flags.of(given), save, plain, as_json)


def play_exercise(
    name: str, flags: Flags, save: Path | None = None, plain: bool = False, as_json: bool = False
) -> None:
    common.protect(save, name)
    exercise = common.load(name)
    from tutor.cli.dialogues import json_dialogue, plain_dialogue
    from tutor.practice.sitting import Sitting

    if name == "-":
        common.take_keyboard_back()
    # A script's answers are written for the first question, so only a person resumes unasked.
    sitting = Sitting.open(exercise, flags.options, save, resume=sys.stdin.isatty() and not as_json)
    if as_json:
        json_dialogue(sitting, flags.preferences.for_programs())
    elif plain or not common.has_terminal():
        plain_dialogue(sitting, flags.preferences)
    else:
        from tutor.tui.app import TutorApp

        TutorApp(flags.preferences, flags.options, sitting=sitting).launch()
