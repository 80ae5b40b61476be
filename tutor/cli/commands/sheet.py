"""`simplex-tutor sheet`."""

from pathlib import Path
from typing import Any

import click

from tutor.cli.options import Flags, exercise_options, helping
from tutor.cli.writing import (
    DOCUMENTS,
    format_for,
    output_options,
    refuse_to_overwrite,
    write_blocks,
)
from tutor.model.blocks import BLANK, Block, Paragraph
from tutor.session.library import find_sources


@click.command(help=helping("sheet"))
@click.argument("exercises", nargs=-1, required=True)
@click.option("--answers", is_flag=True, help=helping("answers"))
@click.option("--student", "students", metavar="NAME", multiple=True, help=helping("students"))
@output_options(*DOCUMENTS)
@exercise_options
def sheet(
    exercises: tuple[str, ...],
    answers: bool,
    students: tuple[str, ...],
    form: str | None,
    output: Path | None,
    **given: Any,
) -> None:
    from tutor.generating.variants import load_exercise
    from tutor.session.walkthrough import teachers_walkthrough
    from tutor.views.documents import worked
    from tutor.views.paper import question_paper

    flags, form, blocks = Flags.of(given), format_for(form, output), list[Block]()
    sources = [source for name in exercises for source in find_sources(name)]
    refuse_to_overwrite(output, *(source.file for source in sources))
    for student in students or (None,):
        for source in sources:
            exercise = load_exercise(source, student).with_options(**flags.options)
            formatter = flags.preferences.formatter(exercise.with_options(exam=False))
            if answers:
                title, *rest = worked(
                    teachers_walkthrough(exercise), formatter, False, form != "text"
                )
                name = [Paragraph(formatter.say("paper.name", name=student))] * bool(student)
                blocks += [title, *name, *rest, BLANK]
            else:
                blocks += question_paper(exercise, formatter, student)
    write_blocks(blocks, form, flags.preferences.language, output)
