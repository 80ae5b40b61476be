"""This module loads the exercise that a command is given, and tells the user about its flaws."""

from typing import TYPE_CHECKING

from tutor.cli.console import default_formatter, warn
from tutor.model import limits

if TYPE_CHECKING:
    from tutor.model.exercise import Exercise


def load_and_warn(name: str, student: str | None = None) -> "Exercise":
    """Load an exercise, and print its notices on standard error.

    The name is a file, a bundled exercise's name, or `-` for standard input. If the exercise is
    generated from a recipe, the student's name chooses the variant.
    """
    # For a quick start, `--help` imports neither, and a wrong name does not wait for the parsers.
    from tutor.session.library import find_source

    source = find_source(name)
    from tutor.generating.variants import load_exercise

    exercise = load_exercise(source, student)
    for notice in exercise.origin.notices[: limits.REPORTED_ERRORS]:
        warn(notice.report, default_formatter())
    return exercise
