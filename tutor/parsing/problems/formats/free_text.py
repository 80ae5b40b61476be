"""Reading a problem that is written as on paper, or pasted from course notes or LaTeX.

    max z = 3x + 2y
    subject to  x + y <= 4,  x, y >= 0

The objective may stand on any line. Everything else must be a constraint or a declaration.
"""

from typing import NamedTuple

from tutor.model.errors import InputError, Place, errors_placed_at
from tutor.model.message import say
from tutor.model.problem import Problem, Sense
from tutor.parsing.problems.builder import ProblemBuilder
from tutor.parsing.problems.objective import read_stated_objective
from tutor.parsing.problems.splitting import split_statements, without_line_numbers
from tutor.parsing.problems.statements import has_strict_inequality, read_statement, split_objective
from tutor.parsing.spelling import is_latex, without_underscores


class _PlacedStatement(NamedTuple):
    """The text of one statement, and the line on which it begins."""

    place: Place
    text: str


def read(text: str, start: Place, notices: list[InputError]) -> Problem:
    if is_latex(text):
        text = without_underscores(text)
    statements = _placed_statements(text, start)
    index, sense, expression = _find_objective(statements, start)
    objective_place = statements[index].place

    builder = ProblemBuilder()
    with errors_placed_at(objective_place):
        objective = read_stated_objective(expression, sense)
        builder.declare(objective.linear.terms)
    for statement in statements[:index] + statements[index + 1 :]:
        with errors_placed_at(statement.place):
            builder.add_statement(read_statement(statement.text))
        if has_strict_inequality(statement.text):
            notices.append(InputError(say("notice.strict"), statement.place))
    for statement in statements:
        with errors_placed_at(statement.place):
            builder.check_exponents(statement.text)
    with errors_placed_at(objective_place):
        builder.expand_generic_names(objective.linear)
        return objective.add_nonlinear_part(builder.build(sense, objective.linear))


def _placed_statements(text: str, start: Place) -> list[_PlacedStatement]:
    found = list(split_statements(text))
    places = [start.below(offset) for offset, _ in found]
    texts = without_line_numbers([statement for _, statement in found])
    return list(map(_PlacedStatement, places, texts))


def _find_objective(statements: list[_PlacedStatement], start: Place) -> tuple[int, Sense, str]:
    """Return the index of the one statement that is an objective, its sense and its expression."""
    found = None
    for index, statement in enumerate(statements):
        if objective := split_objective(statement.text):
            if found is not None:
                raise InputError(say("fault.second-objective"), statement.place)
            sense, expression = objective
            found = (index, sense, expression)
    if found is None:
        raise InputError(say("fault.no-goal"), statements[0].place if statements else start)
    return found
