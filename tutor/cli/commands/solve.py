"""`simplex-tutor solve` prints an exercise's worked solution, or its result as JSON."""

from pathlib import Path
from typing import Any

import click

from tutor.cli.loading import load_and_warn
from tutor.cli.options import (
    exercise_options,
    format_option,
    help_text,
    output_option,
    read_flags,
    student_option,
)
from tutor.cli.writing import WALKTHROUGH_FORMATS, refuse_to_overwrite, write_walkthrough
from tutor.model.message import say
from tutor.output.formats import OutputFormat


@click.command(help=help_text(say("cli.solve")))
@click.argument("exercise")
@format_option(WALKTHROUGH_FORMATS)
@output_option
@click.option("--full", is_flag=True, help=help_text(say("cli.full")))
@student_option
@exercise_options
def solve(
    exercise: str,
    output_format: OutputFormat | None,
    output: Path | None,
    full: bool,
    student: str | None,
    **shared: Any,
) -> None:
    refuse_to_overwrite(output, exercise)
    flags = read_flags(shared)
    loaded = load_and_warn(exercise, student)
    # Imported here for a quick start of `--help`, and a quick report of a wrong name.
    from tutor.session.walkthrough import worked_solution

    walkthrough = worked_solution(loaded.with_options(**flags.options))
    write_walkthrough(walkthrough, flags.preferences, output_format, output, full=full)
