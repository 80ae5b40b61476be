"""`simplex-tutor [FOLDER | FILE]`."""

import os
import sys
from pathlib import Path
from typing import Any

import click

from tutor.cli.console import has_terminal
from tutor.cli.options import Flags, exercise_options, helping
from tutor.model.errors import InputError
from tutor.model.message import say
from tutor.model.text import closest_match
from tutor.session.library import Library


@click.command("open", help=helping("open"))
@click.argument("path", required=False)
@click.option("--plain", is_flag=True, help=helping("plain"))
@exercise_options
def browse(path: str | None, plain: bool, **given: Any) -> None:
    flags = Flags.of(given)
    if path and not os.path.isdir(path):
        from tutor.cli.commands.play import play_exercise

        _check_for_typo(path)
        play_exercise(path, flags, plain=plain)
        return
    library = Library(Path(path)) if path else Library.bundled()
    if library.entries and has_terminal() and not plain:
        from tutor.tui.app import TutorApp

        TutorApp(flags.preferences, flags.options, library).launch()
    else:
        _choose_by_name(library, flags)


def _check_for_typo(word: str) -> None:
    root = click.get_current_context().find_root()
    assert isinstance(root.command, click.Group)
    command = closest_match(word, root.command.list_commands(root))
    if command and not Path(word).exists() and not Library.bundled().named(word):
        raise InputError(
            say("fault.no-exercise", name=word, cure=say("fault.did-you-mean", word=command))
        )


def _choose_by_name(library: Library, flags: Flags) -> None:
    from tutor.cli.commands.play import play_exercise
    from tutor.output.terminal import print_blocks
    from tutor.session.store import exercise_statuses
    from tutor.views.library import library_listing

    formatter = flags.preferences.formatter()
    print_blocks(
        [
            *library_listing(library, exercise_statuses(), formatter),
            formatter.paragraph("plain.choose"),
        ],
        sys.stdout,
    )
    if name := sys.stdin.readline().strip():
        entry = library.named(name)
        play_exercise(str(entry.path) if entry else name, flags, plain=True)
