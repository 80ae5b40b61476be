"""`simplex-tutor check`."""

import os
import sys
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import click

from tutor.cli.options import Flags, display_options, helping
from tutor.model.errors import InputError, Place
from tutor.model.source import Source
from tutor.model.spans import prose
from tutor.output.glyphs import glyphs_for
from tutor.session.library import Library, LibraryEntry, find_source

FOUND_FAULTS = 1


@click.command(help=helping("check"))
@click.argument("paths", nargs=-1, required=True)
@display_options
def check(paths: tuple[str, ...], **given: Any) -> int:
    from tutor.classroom import checking
    from tutor.views.classroom import profile_lines

    formatter, line = Flags.of(given).preferences.formatter(), glyphs_for(sys.stdout).line
    files, errors = [found for path in paths for found in _files(path)], 0
    for file, read in files:
        try:
            report = checking.check(read())
        except InputError as error:
            report = checking.Report(file, [error], [])
        errors += len(report.errors)
        print(line(prose(f"{'✗' if report.errors else '✓'} {report.file}")))
        for found in (*report.errors, *report.notices):
            print("  " + line(formatter.write(found.at(Place(report.file)).report)))
        for profile in profile_lines(report, formatter):
            print("  " + line(profile), flush=True)
    print(line(formatter.say("check.tally", files=len(files), faults=errors)))
    return FOUND_FAULTS if errors else 0


def _files(path: str) -> Iterator[tuple[str, Callable[[], Source]]]:
    """A file that cannot be read is a finding. One that does not exist is bad usage."""
    if os.path.isdir(path):
        yield from ((str(entry.path), entry.source) for entry in Library(Path(path)).entries)
    elif os.path.isfile(path):
        yield path, LibraryEntry(Path(path)).source
    else:
        yield path, partial(lambda source: source, find_source(path))
