"""`simplex-tutor list` prints the bundled exercises, and says which of them are done."""

import json
import sys
from typing import Any

import click

from tutor.cli.options import display_options, format_option, help_text, read_flags
from tutor.model.message import say
from tutor.output.formats import OutputFormat
from tutor.session.library import Library
from tutor.session.store import exercise_statuses


@click.command("list", help=help_text(say("cli.list")))
@format_option([OutputFormat.TEXT, OutputFormat.JSON])
@display_options
def list_exercises(output_format: OutputFormat | None, **shared: Any) -> None:
    # Imported here for a quick start of `--help`.
    from tutor.output.terminal import print_blocks
    from tutor.views.library import library_listing

    library = Library.bundled()
    statuses = exercise_statuses()
    formatter = read_flags(shared).preferences.formatter()
    if output_format is not OutputFormat.JSON:
        print_blocks(library_listing(library, statuses, formatter), sys.stdout)
        return
    rows = [
        {
            "name": entry.name,
            "title": entry.summary.title.in_language(formatter.language),
            "topic": entry.topic,
            "done": entry.origin in statuses.solved,
        }
        for entry in library.entries
    ]
    print(json.dumps(rows, indent=2))
