"""`simplex-tutor progress`."""

import sys
from typing import Any

import click

from tutor.cli.options import Flags, display_options, helping


@click.command(help=helping("progress"))
@display_options
def progress(**given: Any) -> None:
    from tutor.output.terminal import print_blocks
    from tutor.session.progress import load_progress
    from tutor.views.progress import progress_blocks

    print_blocks(
        progress_blocks(load_progress(), Flags.of(given).preferences.formatter()), sys.stdout
    )
