"""`simplex-tutor solve`."""

from pathlib import Path
from typing import Any

import click

from tutor.cli.options import Flags, exercise_options, helping, load_and_warn, student_option
from tutor.cli.writing import DOCUMENTS, output_options, refuse_to_overwrite, write_walkthrough


@click.command(help=helping("solve"))
@click.argument("exercise")
@output_options("json", *DOCUMENTS)
@click.option("--full", is_flag=True, help=helping("full"))
@student_option
@exercise_options
def solve(exercise: str, form: str | None, output: Path | None, full: bool, **given: Any) -> None:
    refuse_to_overwrite(output, exercise)
    flags, loaded = Flags.of(given), load_and_warn(exercise, given["student"])
    from tutor.session.walkthrough import worked_solution

    walkthrough = worked_solution(loaded.with_options(**flags.options))
    write_walkthrough(walkthrough, flags.preferences, form, output, full)
