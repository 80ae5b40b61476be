"""`simplex-tutor list`."""

import json
import sys
from typing import Any

import click

from tutor.cli.common import Flags, helping, voice_options
from tutor.session.library import Library
from tutor.session.store import standings


@click.command("list", help=helping("list"))
@click.option("--format", "form", type=click.Choice(["text", "json"]), help=helping("format"))
@voice_options
def list_exercises(form: str | None, **given: Any) -> None:
    from tutor.output.terminal import print_blocks
    from tutor.views.library import listing

    library, progress, voice = Library.bundled(), standings(), Flags.of(given).preferences.voice()
    if form != "json":
        print_blocks(listing(library, progress, voice), sys.stdout)
        return
    rows = [
        {
            "name": entry.name,
            "title": entry.cover.title.in_language(voice.language),
            "topic": entry.topic,
            "done": entry.origin in progress.solved,
        }
        for entry in library.entries
    ]
    print(json.dumps(rows, indent=2))
