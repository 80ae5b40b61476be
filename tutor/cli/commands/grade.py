"""`simplex-tutor grade`."""

import json
import os
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from time import monotonic
from typing import TYPE_CHECKING, Any

import click

from tutor.cli import writing
from tutor.cli.options import Flags, exercise_options, helping
from tutor.cli.progress_line import progress_line
from tutor.model.message import say
from tutor.model.source import Source
from tutor.session import disk
from tutor.session.library import find_sources

if TYPE_CHECKING:
    from tutor.classroom.grading import Grader, Marks

_WORTH_SHARING = 4.0  # seconds of work, beside about one to start the other processes
_SAMPLE = 10


@click.command(help=helping("grade"))
@click.argument("exercises")
@click.argument("handins", nargs=-1, required=True, type=click.Path(path_type=Path))
@writing.output_options("text", "csv", "json")
@click.option("--mistakes", is_flag=True, help=helping("mistakes"))
@click.option("--feedback", type=click.Path(path_type=Path), help=helping("feedback"))
@click.option(
    "--feedback-format",
    type=click.Choice(writing.DOCUMENTS),
    default="text",
    help=helping("feedback-format"),
)
@exercise_options
def grade(
    exercises: str,
    handins: tuple[Path, ...],
    output: Path | None,
    feedback: Path | None,
    **given: Any,
) -> None:
    from tutor.classroom import grading
    from tutor.output import marks_export
    from tutor.views import classroom

    flags, paths = Flags.of(given), grading.hand_ins(handins)
    job = _Job(find_sources(exercises), flags, given["feedback_format"] if feedback else None)
    writing.refuse_to_overwrite(output, *paths, *(source.file for source in job.sources))
    formatter, results = flags.preferences.formatter(), list[tuple[grading.Marks, bytes]]()
    with progress_line(formatter) as report:
        for result in _results(job, paths):
            results.append(result)
            report(lambda: say("progress.done", number=len(results), of=len(paths)))
    rows = grading.without_repeats([row for row, _ in results])
    if feedback:
        _write_sheets(rows, [sheet for _, sheet in results], feedback, given["feedback_format"])

    form = given["form"] or {".csv": "csv", ".json": "json"}.get(output.suffix if output else "")
    if form in (None, "text"):
        blocks = (classroom.mistakes_table if given["mistakes"] else classroom.marks_table)(
            rows, formatter
        )
        writing.write_blocks(blocks, "text", formatter.language, output)
        return
    table = (marks_export.mistake_rows if given["mistakes"] else marks_export.marks_rows)(
        rows, formatter
    )
    columns = marks_export.MISTAKE_COLUMNS if given["mistakes"] else marks_export.MARK_COLUMNS
    writing.write_data(
        marks_export.as_csv(table, columns)
        if form == "csv"
        else json.dumps(table, indent=2) + "\n",
        output,
    )


@dataclass
class _Job:
    sources: list[Source]
    flags: Flags
    sheet_format: str | None

    @cached_property
    def grader(self) -> "Grader":
        from tutor.classroom.grading import Grader

        return Grader(self.sources, self.flags.options)

    def one(self, path: Path) -> tuple["Marks", bytes]:
        from tutor.output.printing.formats import render
        from tutor.views.classroom import feedback_sheet

        marks, attempt = self.grader.grade(path)
        if not (attempt and self.sheet_format):
            return marks, b""
        formatter = self.flags.preferences.formatter(attempt.paper.with_options(exam=False))
        return marks, render(
            feedback_sheet(marks, attempt, formatter), self.sheet_format, formatter.language
        )

    def many(self, paths: list[Path]) -> list[tuple["Marks", bytes]]:
        return list(map(self.one, paths))


def _results(job: _Job, paths: list[Path]) -> Iterator[tuple["Marks", bytes]]:
    """The first few show whether the rest are worth sharing out."""
    assert job.grader
    start, rest, cores = monotonic(), paths[_SAMPLE:], os.cpu_count() or 1
    yield from map(job.one, paths[:_SAMPLE])
    if cores == 1 or (monotonic() - start) * len(rest) / _SAMPLE < _WORTH_SHARING:
        yield from map(job.one, rest)
        return
    from concurrent.futures import ProcessPoolExecutor

    size = -(-len(rest) // (8 * cores))
    with ProcessPoolExecutor(min(cores, 32)) as pool:
        batches = (rest[k : k + size] for k in range(0, len(rest), size))
        for batch in pool.map(replace(job).many, batches):
            yield from batch


def _write_sheets(rows: "list[Marks]", sheets: list[bytes], folder: Path, form: str) -> None:
    taken: set[str] = set()
    for number, (row, sheet) in enumerate(zip(rows, sheets, strict=True), start=1):
        if not row.error:
            name = disk.file_name(f"{row.student or Path(row.file).stem} {row.exercise}")
            name = f"{name}-{number}" if name in taken else name
            taken.add(name)
            writing.write_data(sheet, folder / (name + writing.SUFFIXES[form]))
