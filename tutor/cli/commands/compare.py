"""`simplex-tutor compare`."""

import sys
from typing import Any

import click

from tutor.cli.options import Flags, exercise_options, helping, load_and_warn


@click.command(help=helping("compare"))
@click.argument("exercise")
@exercise_options
def compare(exercise: str, **given: Any) -> None:
    from tutor.output.terminal import print_blocks
    from tutor.views.comparison import comparison_blocks

    flags = Flags.of(given)
    loaded = load_and_warn(exercise).with_options(**flags.options)
    print_blocks(comparison_blocks(loaded, flags.preferences.formatter(loaded)), sys.stdout)
