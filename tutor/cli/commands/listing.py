"""`simplex-tutor list`."""

import json
import sys
from typing import Any

import click

from tutor.cli.options import Flags, display_options, helping
from tutor.session.library import Library
from tutor.session.store import exercise_statuses


@click.command("list", help=helping("list"))
@click.option("--format", "form", type=click.Choice(["text", "json"]), help=helping("format"))
@display_options
def list_exercises(form: str | None, **given: Any) -> None:
    from tutor.output.terminal import print_blocks
    from tutor.views.library import library_listing

    library, progress, formatter = (
        Library.bundled(),
        exercise_statuses(),
        Flags.of(given).preferences.formatter(),
    )
    if form != "json":
        print_blocks(library_listing(library, progress, formatter), sys.stdout)
        return
    rows = [
        {
            "name": entry.name,
            "title": entry.summary.title.in_language(formatter.language),
            "topic": entry.topic,
            "done": entry.origin in progress.solved,
        }
        for entry in library.entries
    ]
    print(json.dumps(rows, indent=2))
