"""`simplex-tutor solve`."""

from pathlib import Path
from typing import Any

import click

from tutor.cli.common import Flags, exercise_options, helping, load, protect, write_walkthrough


@click.command(help=helping("solve"))
@click.argument("exercise")
@click.option("--format", "form", type=click.Choice(["text", "json"]), help=helping("format"))
@click.option("--output", type=click.Path(path_type=Path), help=helping("output"))
@exercise_options
def solve(exercise: str, form: str | None, output: Path | None, **given: Any) -> None:
    protect(output, exercise)
    flags, loaded = Flags.of(given), load(exercise)
    from tutor.practice.walkthrough import worked_solution

    walkthrough = worked_solution(loaded.with_options(**flags.options))
    write_walkthrough(walkthrough, flags.preferences, form or "text", output)
