"""`simplex-tutor sheet` prints a question paper, or its key, for each student."""

from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

import click

from tutor.cli.flags import Flags
from tutor.cli.options import (
    PATH,
    exercise_options,
    format_option,
    help_text,
    load_roster,
    output_option,
    read_flags,
    roster_options,
)
from tutor.cli.progress_line import ProgressLine
from tutor.cli.writing import write_blocks
from tutor.model.blocks import BLANK, Block
from tutor.model.errors import InputError
from tutor.model.message import say
from tutor.model.source import Source
from tutor.output.formats import DOCUMENT_FORMATS, OutputFormat, format_of_file
from tutor.session import disk
from tutor.session.library import find_sources

if TYPE_CHECKING:
    from tutor.classroom.roster import Roster, Student


class _Handouts(NamedTuple):
    """These are the papers, or their keys, that each student gets."""

    sources: list[Source]
    flags: Flags
    output_format: OutputFormat
    answers: bool
    full: bool

    def blocks_for(self, student: "Student | None") -> list[Block]:
        """Return a student's own handouts, or with None those that bear no name."""
        # Imported here for a quick start of `--help`.
        from tutor.generating.variants import load_exercise
        from tutor.views.answer_key import answer_key
        from tutor.views.question_paper import question_paper

        name = student.signature if student else None
        blocks: list[Block] = []
        for source in self.sources:
            exercise = load_exercise(source, student.id if student else None)
            exercise = exercise.with_options(**self.flags.options)
            minutes = exercise.options.minutes
            if student and minutes:
                exercise = exercise.with_options(minutes=minutes + student.extra_minutes(minutes))
            formatter = self.flags.preferences.formatter(exercise.with_options(exam=False))
            if blocks:
                blocks.append(BLANK)
            if self.answers:
                pictures = self.output_format.has_pictures
                blocks += answer_key(
                    exercise, formatter, name, full=self.full, with_pictures=pictures
                )
            else:
                blocks += question_paper(exercise, formatter, name)
        return blocks

    def file_name_for(self, student: "Student") -> str:
        """Return a name that is the student's alone, and that a paper and its key do not share."""
        parts = [disk.file_name(text) for text in (student.id, student.name) if text]
        if self.answers:
            parts.append(self.flags.preferences.formatter().text("roster.key-file"))
        return "_".join(parts) + self.output_format.suffix


@click.command(help=help_text(say("cli.sheet")))
@click.argument("exercises", nargs=-1, required=True)
@click.option("--answers", is_flag=True, help=help_text(say("cli.answers")))
@click.option("--full", is_flag=True, help=help_text(say("cli.full-key")))
@click.option(
    "--student", "students", metavar="NAME", multiple=True, help=help_text(say("cli.students"))
)
@roster_options
@click.option("--folder", type=PATH, help=help_text(say("cli.sheet-folder")))
@format_option(DOCUMENT_FORMATS)
@output_option
@exercise_options
def sheet(
    exercises: tuple[str, ...],
    answers: bool,
    full: bool,
    students: tuple[str, ...],
    roster_file: Path | None,
    id_column: str | None,
    folder: Path | None,
    output_format: OutputFormat | None,
    output: Path | None,
    **shared: Any,
) -> None:
    if full and not answers:
        raise InputError(say("handout.full-needs-answers"))
    if folder and output:
        raise InputError(say("gradebook.conflict", option="--folder", other="--output"))
    if folder and not roster_file:
        raise InputError(say("roster.needed", option="--folder"))
    flags = read_flags(shared)
    if output_format is None:
        output_format = format_of_file(output, DOCUMENT_FORMATS) or OutputFormat.TEXT
    sources = [source for name in exercises for source in find_sources(name)]
    recipients = _recipients(students, load_roster(roster_file, id_column))
    handouts = _Handouts(sources, flags, output_format, answers=answers, full=full)
    language = flags.preferences.language

    # If no student is named, one paper is printed without a name.
    blocks = [] if recipients else handouts.blocks_for(None)
    with ProgressLine(flags.preferences.formatter()) as progress_line:
        for number, student in enumerate(recipients, start=1):
            own = handouts.blocks_for(student)
            if folder:
                write_blocks(own, output_format, language, folder / handouts.file_name_for(student))
            else:
                blocks += [BLANK, *own] if blocks else own
            progress_line.count(number, of=len(recipients))
    if not folder:
        write_blocks(blocks, output_format, language, output)


def _recipients(named: tuple[str, ...], roster: "Roster | None") -> "list[Student]":
    """Return the students who get a paper. Beside a roster, `--student` picks some of its ids."""
    # Imported here for a quick start of `--help`.
    from tutor.classroom.roster import Student

    if roster is None:
        return [Student(id=name, name="") for name in named]
    chosen = []
    for student_id in named:
        student = roster.find(student_id)
        if student is None:
            raise InputError(say("roster.no-such-student", id=student_id))
        chosen.append(student)
    return chosen or list(roster)
