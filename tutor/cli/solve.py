"""`simplex-tutor solve`."""

from pathlib import Path
from typing import Any

import click

from tutor.cli.common import Flags, exercise_options, helping, load, student_option
from tutor.cli.writing import DOCUMENTS, output_options, protect, write_walkthrough


@click.command(help=helping("solve"))
@click.argument("exercise")
@output_options("json", *DOCUMENTS)
@click.option("--full", is_flag=True, help=helping("full"))
@student_option
@exercise_options
def solve(exercise: str, form: str | None, output: Path | None, full: bool, **given: Any) -> None:
    protect(output, exercise)
    flags, loaded = Flags.of(given), load(exercise, given["student"])
    from tutor.session.walkthrough import worked_solution

    walkthrough = worked_solution(loaded.with_options(**flags.options))
    write_walkthrough(walkthrough, flags.preferences, form, output, full)
