"""`simplex-tutor [open] [FOLDER | FILE]` opens the library, a folder of exercises or one exercise.

It is the command that runs when the arguments name no other.
"""

import os
import sys
from pathlib import Path
from typing import Any

import click

from tutor.cli.command_names import CommandName
from tutor.cli.console import has_terminal
from tutor.cli.flags import Flags
from tutor.cli.options import exercise_options, help_text, plain_option, read_flags
from tutor.cli.typed_lines import read_typed_line
from tutor.model.errors import InputError
from tutor.model.message import say
from tutor.model.text import closest_match
from tutor.session.file_access import current_guest
from tutor.session.library import Library, LibraryEntry


@click.command("open", help=help_text(say("cli.open")))
@click.argument("path", required=False)
@plain_option
@exercise_options
def browse(path: str | None, plain: bool, **shared: Any) -> None:
    flags = read_flags(shared)
    # For a quick start, each branch imports only what it needs.
    if path and not os.path.isdir(path) and current_guest():
        from tutor.tui.app import TutorApp

        # The application asks who sits an exam, without which the host could not tell whose it is.
        TutorApp(flags.preferences, flags.options, entry=LibraryEntry(Path(path))).launch()
        return
    if path and not os.path.isdir(path):
        from tutor.cli.playing import play_exercise

        _refuse_misspelt_command(path)
        play_exercise(path, flags, plain=plain)
        return
    library = Library(Path(path)) if path else Library.bundled()
    if library.entries and has_terminal() and not plain:
        from tutor.tui.app import TutorApp

        TutorApp(flags.preferences, flags.options, library).launch()
    else:
        _choose_by_name(library, flags)


def _refuse_misspelt_command(word: str) -> None:
    """Raise an `InputError` if the word names no exercise but is close to a command's name."""
    command = closest_match(word, list(CommandName))
    if command and not Path(word).exists() and not Library.bundled().named(word):
        cure = say("fault.did-you-mean", word=command)
        raise InputError(say("fault.no-exercise", name=word, cure=cure))


def _choose_by_name(library: Library, flags: Flags) -> None:
    """List the library in plain text, and play the exercise whose name the student types."""
    # Imported here for a quick start of the full screen, which needs none of these.
    from tutor.cli.playing import play_exercise
    from tutor.output.terminal import print_blocks
    from tutor.session.store import exercise_statuses
    from tutor.views.library import library_listing

    formatter = flags.preferences.formatter()
    listing = library_listing(library, exercise_statuses(), formatter)
    print_blocks([*listing, formatter.paragraph("plain.choose")], sys.stdout)
    if name := read_typed_line().strip():
        entry = library.named(name)
        play_exercise(str(entry.path) if entry else name, flags, plain=True)
