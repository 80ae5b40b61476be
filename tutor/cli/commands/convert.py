"""`simplex-tutor convert`."""

from pathlib import Path

import click

from tutor.cli.console import default_formatter
from tutor.cli.options import helping, load_and_warn
from tutor.cli.writing import output_options, refuse_to_overwrite, write_data
from tutor.model.errors import InputError
from tutor.model.message import say


@click.command(help=helping("convert"))
@click.argument("exercise")
@output_options("yaml", "lp")
def convert(exercise: str, form: str | None, output: Path | None) -> None:
    refuse_to_overwrite(output, exercise)
    loaded = load_and_warn(exercise)
    from tutor.generating.variants import exercise_text
    from tutor.model.exercise import StatedAs
    from tutor.parsing.problems.formats.cplex_writing import problem_lp

    if form != "lp" and (form or not output or output.suffix.lower() != ".lp"):
        title = loaded.wording.title.in_language(default_formatter().language)
        # An exercise is YAML already, and has more in it than its problem.
        is_whole = loaded.origin.stated_as not in (StatedAs.OTHER_FORMAT, StatedAs.TEXT_IN_YAML)
        write_data(
            loaded.source.text
            if is_whole
            else exercise_text(loaded.problem, title, loaded.options),
            output,
        )
    elif loaded.given.parameter or loaded.problem.quadratic:
        raise InputError(say("fault.not-for-lp"), loaded.place_of("parameter"))
    else:
        problem = loaded.problem
        write_data(problem_lp(problem.as_linear() if problem.criteria else problem), output)
