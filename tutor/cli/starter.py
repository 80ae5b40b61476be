"""`simplex-tutor new` and `simplex-tutor schema`: help with writing an exercise."""

import json
import os
from pathlib import Path
from typing import Any

import click

from tutor.cli.common import Flags, helping, voice_options
from tutor.cli.writing import emit, output_options
from tutor.model.errors import InputError, Place
from tutor.model.message import say


@click.command(help=helping("new"))
@click.argument("file", type=click.Path(path_type=Path), required=False)
@voice_options
def new(file: Path | None, **given: Any) -> None:
    if file and os.path.lexists(file):
        raise InputError(say("fault.exists"), Place(str(file)))
    emit(Flags.of(given).preferences.formatter().text("starter.text"), file)


@click.command(help=helping("schema"))
@output_options()
def schema(output: Path | None) -> None:
    from tutor.classroom.schema import exercise_schema

    emit(json.dumps(exercise_schema(), indent=1) + "\n", output)
