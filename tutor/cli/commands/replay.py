"""`simplex-tutor replay`."""

import re
from contextlib import suppress
from pathlib import Path
from typing import Any

import click

from tutor.cli.console import has_terminal, reconnect_keyboard
from tutor.cli.options import Flags, exercise_options, helping, load_and_warn
from tutor.cli.writing import DOCUMENTS, output_options, refuse_to_overwrite, write_walkthrough


@click.command(help=helping("replay"))
@click.argument("file")
@output_options("json", *DOCUMENTS)
@click.option("--full", is_flag=True, help=helping("full"))
@exercise_options
def replay(file: str, form: str | None, output: Path | None, full: bool, **given: Any) -> None:
    from tutor.session.walkthrough import saved_walkthrough, teachers_walkthrough

    refuse_to_overwrite(output, file)
    flags = Flags.of(given)
    if _is_attempt(Path(file)):
        walkthrough = saved_walkthrough(Path(file))
    else:
        walkthrough = teachers_walkthrough(load_and_warn(file).with_options(**flags.options))
    if file == "-":
        reconnect_keyboard()
    if form or output or not has_terminal():
        write_walkthrough(walkthrough, flags.preferences, form, output, full)
    else:
        from tutor.tui.app import TutorApp

        TutorApp(flags.preferences, flags.options, walkthrough=walkthrough).launch()


def _is_attempt(path: Path) -> bool:
    """By content, since a saved attempt may have any name and an exercise may be JSON."""
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as stream:
                return re.search(rb'"(kind"\s*:\s*"attempt|events)"', stream.read(4096)) is not None
    return False
