"""`simplex-tutor check`."""

import os
import sys
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import click

from tutor.cli.common import Flags, helping, voice_options
from tutor.model.errors import Fault, Place
from tutor.model.source import Source
from tutor.model.spans import prose
from tutor.output.glyphs import glyphs_for
from tutor.session.library import Entry, Library, find_source

FOUND_FAULTS = 1


@click.command(help=helping("check"))
@click.argument("paths", nargs=-1, required=True)
@voice_options
def check(paths: tuple[str, ...], **given: Any) -> int:
    from tutor.classroom import checking
    from tutor.views.classroom import profile_lines

    voice, line = Flags.of(given).preferences.voice(), glyphs_for(sys.stdout).line
    files, faults = [found for path in paths for found in _files(path)], 0
    for file, read in files:
        try:
            report = checking.check(read())
        except Fault as fault:
            report = checking.Report(file, [fault], [])
        faults += len(report.faults)
        print(line(prose(f"{'✗' if report.faults else '✓'} {report.file}")))
        for found in (*report.faults, *report.notices):
            print("  " + line(voice.write(found.at(Place(report.file)).report)))
        for profile in profile_lines(report, voice):
            print("  " + line(profile), flush=True)
    print(line(voice.say("check.tally", files=len(files), faults=faults)))
    return FOUND_FAULTS if faults else 0


def _files(path: str) -> Iterator[tuple[str, Callable[[], Source]]]:
    """A file that cannot be read is a finding. One that does not exist is bad usage."""
    if os.path.isdir(path):
        yield from ((str(entry.path), entry.source) for entry in Library(Path(path)).entries)
    elif os.path.isfile(path):
        yield path, Entry(Path(path)).source
    else:
        yield path, partial(lambda source: source, find_source(path))
