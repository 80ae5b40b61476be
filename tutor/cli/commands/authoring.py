"""`simplex-tutor new` and `simplex-tutor schema`: help with writing an exercise."""

import json
import os
from pathlib import Path
from typing import Any

import click

from tutor.cli.options import Flags, display_options, helping
from tutor.cli.writing import output_options, write_data
from tutor.model.errors import InputError, Place
from tutor.model.message import say


@click.command(help=helping("new"))
@click.argument("file", type=click.Path(path_type=Path), required=False)
@display_options
def new(file: Path | None, **given: Any) -> None:
    if file and os.path.lexists(file):
        raise InputError(say("fault.exists"), Place(str(file)))
    write_data(Flags.of(given).preferences.formatter().text("starter.text"), file)


@click.command(help=helping("schema"))
@output_options()
def schema(output: Path | None) -> None:
    from tutor.classroom.schema import exercise_schema

    write_data(json.dumps(exercise_schema(), indent=1) + "\n", output)
