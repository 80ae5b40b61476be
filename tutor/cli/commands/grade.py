"""`simplex-tutor grade` marks a class's hand-ins, and writes the marks and feedback sheets."""

import json
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from tutor.cli.console import warn
from tutor.cli.options import (
    PATH,
    exercise_options,
    format_option,
    help_text,
    output_option,
    read_flags,
    read_format,
)
from tutor.cli.progress_line import ProgressLine
from tutor.cli.writing import refuse_to_overwrite, write_blocks, write_data
from tutor.model.message import say
from tutor.output.formats import DOCUMENT_FORMATS, OutputFormat, format_of_file
from tutor.session import disk
from tutor.session.library import find_sources
from tutor.typesetting.formatter import MessageFormatter

if TYPE_CHECKING:
    from tutor.classroom.grading import Marks

_FORMATS = (OutputFormat.TEXT, OutputFormat.CSV, OutputFormat.JSON)


@click.command(help=help_text(say("cli.grade")))
@click.argument("exercises")
@click.argument("handins", nargs=-1, required=True, type=PATH)
@format_option(_FORMATS)
@output_option
@click.option("--mistakes", is_flag=True, help=help_text(say("cli.mistakes")))
@click.option("--feedback", type=PATH, help=help_text(say("cli.feedback")))
@click.option(
    "--feedback-format",
    type=click.Choice([member.value for member in DOCUMENT_FORMATS]),
    default=OutputFormat.TEXT.value,
    callback=read_format,
    help=help_text(say("cli.feedback-format")),
)
@exercise_options
def grade(
    exercises: str,
    handins: tuple[Path, ...],
    output_format: OutputFormat | None,
    output: Path | None,
    mistakes: bool,
    feedback: Path | None,
    feedback_format: OutputFormat,
    **shared: Any,
) -> None:
    # Imported here for a quick start of `--help`.
    from tutor.classroom import grading
    from tutor.cli.batch_grading import GradedHandIn, GradingJob

    flags = read_flags(shared)
    paths = grading.hand_ins(handins)
    sources = find_sources(exercises)
    refuse_to_overwrite(output, *paths, *(source.file for source in sources))
    formatter = flags.preferences.formatter()

    job = GradingJob(sources, paths, flags, sheet_format=feedback_format if feedback else None)
    graded: list[GradedHandIn] = []
    with ProgressLine(formatter) as progress_line:
        for hand_in in job.grade_all():
            graded.append(hand_in)
            progress_line.update(lambda: say("progress.done", number=len(graded), of=len(paths)))
    class_marks = grading.without_repeats([hand_in.marks for hand_in in graded])

    if output_format is None:
        output_format = format_of_file(output, _FORMATS, ignore_case=False) or OutputFormat.TEXT
    if output_format is not OutputFormat.TEXT or mistakes:
        _warn_of_rereading(class_marks, formatter)
    if feedback:
        sheets = [hand_in.sheet for hand_in in graded]
        _write_sheets(class_marks, sheets, feedback, feedback_format)
    _write_table(class_marks, formatter, output_format, output, only_mistakes=mistakes)


def _warn_of_rereading(class_marks: "list[Marks]", formatter: MessageFormatter) -> None:
    """Name on standard error each hand-in whose exercise is, or may be, read differently now."""
    for marks in class_marks:
        if marks.warning:
            warn(say("fault.in-file", file=marks.file, cause=marks.warning), formatter)


def _write_table(
    class_marks: "list[Marks]",
    formatter: MessageFormatter,
    output_format: OutputFormat,
    output: Path | None,
    *,
    only_mistakes: bool,
) -> None:
    """Write the table of the class's marks, or that of its most common mistakes."""
    # Imported here for a quick start of `--help`.
    from tutor.output import marks_export
    from tutor.views.classroom import marks_table, mistakes_table

    if output_format is OutputFormat.TEXT:
        table = mistakes_table if only_mistakes else marks_table
        write_blocks(table(class_marks, formatter), output_format, formatter.language, output)
        return
    if only_mistakes:
        rows = marks_export.mistake_rows(class_marks, formatter)
        columns = marks_export.MISTAKE_COLUMNS
    else:
        rows = marks_export.marks_rows(class_marks, formatter)
        columns = marks_export.MARK_COLUMNS
    if output_format is OutputFormat.CSV:
        write_data(marks_export.as_csv(rows, columns), output)
    else:
        write_data(json.dumps(rows, indent=2) + "\n", output)


def _write_sheets(
    class_marks: "list[Marks]", sheets: list[bytes], folder: Path, sheet_format: OutputFormat
) -> None:
    """Save the sheet of each hand-in that was marked, named after its student and exercise."""
    used_names: set[str] = set()
    for number, (marks, sheet) in enumerate(zip(class_marks, sheets, strict=True), start=1):
        if marks.error:
            continue
        student = marks.student or Path(marks.file).stem
        name = disk.file_name(f"{student} {marks.exercise}")
        if name in used_names:
            name = f"{name}-{number}"
        used_names.add(name)
        write_data(sheet, folder / (name + sheet_format.suffix))
