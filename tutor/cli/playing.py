"""This module plays the exercise that a command line names, in the dialogue that suits it."""

import os
import sys
from pathlib import Path

from tutor.cli.console import has_terminal, reconnect_keyboard, warn
from tutor.cli.flags import Flags
from tutor.cli.loading import load_and_warn
from tutor.cli.writing import refuse_to_overwrite
from tutor.model.errors import InputError
from tutor.model.message import say


def play_exercise(
    name: str,
    flags: Flags,
    *,
    save: Path | None = None,
    plain: bool = False,
    as_json: bool = False,
    student: str | None = None,
) -> None:
    """Load the exercise of that name, start or resume an attempt at it, and play the attempt."""
    refuse_to_overwrite(save, name)
    is_resumed = save is not None and os.path.isfile(save)
    try:
        exercise = load_and_warn(name, student, save if is_resumed else None)
    except InputError:
        _warn_of_unplayable_work(name, save, flags)
        raise
    refuse_to_overwrite(save)  # The files that a paper includes are known by now.
    # Imported here for a quick start of `--help`, and a quick report of a wrong name.
    from tutor.generating.variants import load_exercise
    from tutor.session.session import Session

    if name == "-":
        reconnect_keyboard()
    formatter = flags.preferences.formatter()
    rules = exercise.with_options(**flags.options).options.play_rules
    if rules.needs_hand_in and not is_resumed:
        if not student and sys.stdin.isatty() and not as_json:
            import click  # It is imported late to keep start-up fast.

            student = click.prompt(formatter.text("exam.who"), prompt_suffix=" ")
            exercise = load_exercise(exercise.source, student)
        if not student and exercise.has_variants:
            raise InputError(say("exam.needs-name"), exercise.place_of("generate"))

    # A script's answers are written for the first question, so only a person resumes unasked.
    resume = (sys.stdin.isatty() or has_terminal()) and not as_json
    session = Session.open(exercise, flags.options, save, resume, student)
    # For a quick start, each branch imports only its own dialogue.
    if as_json:
        from tutor.cli.json_dialogue import play_json

        play_json(session, flags.preferences.for_programs())
        return
    if plain or not has_terminal():
        from tutor.cli.plain_dialogue import play_plain

        play_plain(session, flags.preferences)
    else:
        from tutor.tui.app import TutorApp

        TutorApp(flags.preferences, flags.options, session=session).launch()
    if session.attempt.rules.needs_hand_in and not session.attempt.is_over:
        can_resume = resume or save is not None
        warn(say("exam.not-handed-in" if can_resume else "exam.script-not-handed-in"), formatter)


def _warn_of_unplayable_work(name: str, save: Path | None, flags: Flags) -> None:
    """Say what has become of work that was saved on an exercise which is now refused."""
    if not os.path.isfile(name):
        return
    # Imported here for a quick start of `--help`, and a quick report of a wrong name.
    from tutor.session import resuming, store
    from tutor.session.library import LibraryEntry

    paths = [save] if save else store.paths(LibraryEntry(Path(name)).origin)
    if notice := resuming.notice_of_unplayable_work(filter(os.path.isfile, paths)):
        warn(notice, flags.preferences.formatter())
