"""`simplex-tutor play`."""

import os
import sys
from pathlib import Path
from typing import Any

import click

from tutor.cli.console import has_terminal, reconnect_keyboard, warn
from tutor.cli.options import Flags, exercise_options, helping, load_and_warn, student_option
from tutor.cli.writing import refuse_to_overwrite
from tutor.model.errors import InputError
from tutor.model.message import say


@click.command(help=helping("play"))
@click.argument("exercise")
@click.option("--save", type=click.Path(path_type=Path), help=helping("save"))
@click.option("--plain", is_flag=True, help=helping("plain"))
@click.option("--json", "as_json", is_flag=True, help=helping("json"))
@click.option("--exam", is_flag=True, help=helping("exam"))
@click.option("--minutes", type=click.IntRange(min=1), help=helping("minutes"))
@student_option
@exercise_options
def play(exercise: str, save: Path | None, plain: bool, as_json: bool, **given: Any) -> None:
    play_exercise(exercise, Flags.of(given), save, plain, as_json, given["student"])


def play_exercise(
    name: str,
    flags: Flags,
    save: Path | None = None,
    plain: bool = False,
    as_json: bool = False,
    student: str | None = None,
) -> None:
    refuse_to_overwrite(save, name)
    exercise = load_and_warn(name, student)
    from tutor.cli.plain_dialogue import json_dialogue, plain_dialogue
    from tutor.generating.variants import load_exercise
    from tutor.session.session import Session

    if name == "-":
        reconnect_keyboard()
    is_exam = exercise.options.exam or "exam" in flags.options
    is_resumed = save is not None and os.path.isfile(save)
    if is_exam and not (student or is_resumed) and sys.stdin.isatty() and not as_json:
        student = click.prompt(flags.preferences.formatter().text("exam.who"), prompt_suffix=" ")
        exercise = load_exercise(exercise.source, student)
    if is_exam and exercise.origin.recipe and not (student or is_resumed):
        raise InputError(say("exam.needs-name"), exercise.place_of("generate"))
    # A script's answers are written for the first question, so only a person resumes unasked.
    resume = (sys.stdin.isatty() or has_terminal()) and not as_json
    session = Session.open(exercise, flags.options, save, resume, student)
    if as_json:
        json_dialogue(session, flags.preferences.for_programs())
    elif plain or not has_terminal():
        plain_dialogue(session, flags.preferences)
    else:
        from tutor.tui.app import TutorApp

        TutorApp(flags.preferences, flags.options, session=session).launch()
    if session.attempt.is_exam and not session.attempt.is_over and not as_json:
        warn(say("exam.not-handed-in"), flags.preferences.formatter())
