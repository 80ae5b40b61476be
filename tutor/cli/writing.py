"""Where a command's document goes, and in which format."""

import os
import sys
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING

import click

from tutor.cli.options import CommandFunction, helping
from tutor.cli.progress_line import progress_line
from tutor.model.blocks import Block
from tutor.model.errors import InputError, Place
from tutor.model.message import say
from tutor.views.preferences import Preferences

if TYPE_CHECKING:
    from tutor.session.walkthrough import Walkthrough

SUFFIXES = {"text": ".txt", "markdown": ".md", "latex": ".tex", "html": ".html", "pdf": ".pdf"}
DOCUMENTS = tuple(SUFFIXES)


def output_options(*formats: str) -> Callable[[CommandFunction], CommandFunction]:
    form = click.option("--format", "form", type=click.Choice(formats), help=helping("format"))
    output = click.option("--output", type=click.Path(path_type=Path), help=helping("output"))
    return lambda command: form(output(command)) if formats else output(command)


def format_for(form: str | None, output: Path | None, others: Iterable[str] = ()) -> str:
    """Unless one is named, the output's suffix chooses it."""
    known = {suffix: name for name, suffix in SUFFIXES.items()} | {f".{x}": x for x in others}
    return form or known.get(output.suffix.lower() if output else "", "text")


def refuse_to_overwrite(output: Path | None, *names: str | Path) -> None:
    """Refuse to write over a file that is being read."""
    if output and os.path.realpath(output) in map(os.path.realpath, names):
        raise InputError(say("fault.overwrites-input"), Place(str(output)))


def write_data(data: str | bytes, output: Path | None) -> None:
    from tutor.session.disk import write_output

    data = data.encode(errors="replace") if isinstance(data, str) else data
    if output:
        write_output(output, data)
    else:
        sys.stdout.flush()
        sys.stdout.buffer.write(data)


def write_blocks(blocks: Iterable[Block], form: str, language: str, output: Path | None) -> None:
    if form == "text" and not output:
        from tutor.output.terminal import print_blocks

        print_blocks(blocks, sys.stdout)
        return
    if form == "pdf" and not output and sys.stdout.isatty():
        raise InputError(say("fault.pdf-to-terminal"))
    from tutor.output.printing.formats import render

    write_data(render(blocks, form, language), output)


def write_walkthrough(
    walkthrough: "Walkthrough",
    preferences: Preferences,
    form: str | None,
    output: Path | None,
    full: bool,
) -> None:
    from tutor.output.json_results import solution_json
    from tutor.views.documents import worked

    form = format_for(form, output, ["json"])
    preferences = preferences.for_programs() if form == "json" else preferences
    formatter = preferences.formatter(walkthrough.exercise)
    if full and form != "json":
        write_blocks(
            worked(walkthrough, formatter, True, form != "text"), form, formatter.language, output
        )
        return
    with progress_line(formatter) as report:
        watched = walkthrough.watched(lambda state: report(lambda: state.progress))
        text = solution_json(watched, formatter) + "\n" if form == "json" else ""
        blocks = [] if text else list(worked(watched, formatter, with_pictures=form != "text"))
    write_data(text, output) if text else write_blocks(blocks, form, formatter.language, output)
