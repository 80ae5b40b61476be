"""`simplex-tutor replay`."""

import re
from contextlib import suppress
from pathlib import Path
from typing import Any

import click

from tutor.cli import common
from tutor.cli.common import Flags, exercise_options, helping


@click.command(help=helping("replay"))
@click.argument("file")
@click.option("--format", "form", type=click.Choice(["text", "json"]), help=helping("format"))
@click.option("--output", type=click.Path(path_type=Path), help=helping("output"))
@exercise_options
def replay(file: str, form: str | None, output: Path | None, **given: Any) -> None:
    from tutor.practice.walkthrough import saved_walkthrough, teachers_walkthrough

    common.protect(output, file)
    flags = Flags.of(given)
    if _is_attempt(Path(file)):
        walkthrough = saved_walkthrough(Path(file))
    else:
        walkthrough = teachers_walkthrough(common.load(file).with_options(**flags.options))
    if file == "-":
        common.take_keyboard_back()
    if form or output or not common.has_terminal():
        common.write_walkthrough(walkthrough, flags.preferences, form or "text", output)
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
