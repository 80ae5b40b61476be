"""The answer of the task `model`, and the ways to understand what it leaves unsaid."""

from collections.abc import Collection, Iterator
from dataclasses import replace

from tutor.lessons.core.answers.program import ProgramAnswer
from tutor.messages import is_spelling
from tutor.model.frozen import frozen
from tutor.model.message import Message
from tutor.model.problem import FREE, Bounds, Problem
from tutor.parsing.algebra_parts import bare_variable
from tutor.parsing.answers.model import (
    as_problem,
    in_spellings_of,
    names_defined,
    names_kept_nonnegative,
)
from tutor.parsing.answers.own_variables import read_own_model
from tutor.parsing.answers.program import TypedProblem, variables_of, with_generic_names_expanded


@frozen
class ModelAnswer(ProgramAnswer):
    """A program in any variables, with lines that say what they stand for."""

    def read_program(self, text: str, variables: Collection[str]) -> TypedProblem:
        return read_own_model(text, variables)

    def is_guess(self, notice: Message) -> bool:
        """Tell whether a notice is about more than a unit, as in `60 kg` or `60 kg of clay`."""
        if notice.key != "notice.remark":
            return True
        unit, *rest = str(notice.args["text"]).replace("'", " ").replace("’", " ").split()
        names_material = len(rest) == 2 and is_spelling(rest[0], "model.of-spellings")
        return not (is_spelling(unit, "model.unit-spellings") and (not rest or names_material))


def programs_meant(
    typed: TypedProblem, story: Problem, described: Collection[str]
) -> Iterator[Problem]:
    """Yield the program with each variable ≥ 0 unless it is said not to be, then with totals free.

    Nobody writes "free" after `profit = …` or `max t`. May raise `InputError`.
    """
    typed = in_spellings_of(story.variables, with_generic_names_expanded(typed))
    names = variables_of(typed)
    program = as_problem(typed, [x for x in story.variables if x in names])
    yield program
    measures = {bare_variable(typed.objective), *names_defined(typed)}
    unsigned = measures - names_kept_nonnegative(typed) - set(described)
    if free := [
        y for y, bounds in program.variables.items() if y in unsigned and bounds == Bounds()
    ]:
        yield replace(program, variables={**program.variables, **dict.fromkeys(free, FREE)})
