"""`simplex-tutor progress` prints the student's record, with their weak spots."""

import sys
from typing import Any

import click

from tutor.cli.options import display_options, help_text, read_flags
from tutor.model.message import say


@click.command(help=help_text(say("cli.progress")))
@display_options
def progress(**shared: Any) -> None:
    # Imported here for a quick start of `--help`.
    from tutor.output.terminal import print_blocks
    from tutor.session.progress import load_progress
    from tutor.views.progress import progress_blocks

    formatter = read_flags(shared).preferences.formatter()
    print_blocks(progress_blocks(load_progress(), formatter), sys.stdout)
