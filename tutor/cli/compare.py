"""`simplex-tutor compare`."""

import sys
from typing import Any

import click

from tutor.cli.common import Flags, exercise_options, helping, load


@click.command(help=helping("compare"))
@click.argument("exercise")
@exercise_options
def compare(exercise: str, **given: Any) -> None:
    from tutor.output.terminal import print_blocks
    from tutor.views.comparison import paths

    flags = Flags.of(given)
    loaded = load(exercise).with_options(**flags.options)
    print_blocks(paths(loaded, flags.preferences.formatter(loaded)), sys.stdout)
