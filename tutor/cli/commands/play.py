"""`simplex-tutor play` plays one exercise: on the full screen, in plain text or in JSON."""

from pathlib import Path
from typing import Any

import click

from tutor.cli.options import (
    PATH,
    exercise_options,
    help_text,
    plain_option,
    read_flags,
    student_option,
)
from tutor.cli.playing import play_exercise
from tutor.model.message import say


@click.command(help=help_text(say("cli.play")))
@click.argument("exercise")
@click.option("--save", type=PATH, help=help_text(say("cli.save")))
@plain_option
@click.option("--json", "as_json", is_flag=True, help=help_text(say("cli.json")))
@click.option("--exam", is_flag=True, help=help_text(say("cli.exam")))
@click.option("--minutes", type=click.IntRange(min=1), help=help_text(say("cli.minutes")))
@student_option
@exercise_options
def play(
    exercise: str, save: Path | None, plain: bool, as_json: bool, student: str | None, **shared: Any
) -> None:
    flags = read_flags(shared)
    play_exercise(exercise, flags, save=save, plain=plain, as_json=as_json, student=student)
