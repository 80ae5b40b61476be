"""Reading a problem that is written as on paper, or pasted from course notes or LaTeX.

    max z = 3x + 2y
    subject to  x + y <= 4,  x, y >= 0

The objective may stand on any line. Everything else is a constraint, a declaration, or prose. The
package `paper` has the steps, and this module takes them in turn.
"""

import re
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from tutor.model.errors import InputError, Place, errors_placed_at
from tutor.model.message import say
from tutor.model.problem import Bounds, Problem, Sense
from tutor.parsing.algebra_parts import bare_variable
from tutor.parsing.problems.objective import read_stated_objective
from tutor.parsing.program_text.builder import ProblemBuilder, as_bounds
from tutor.parsing.program_text.paper.layout import without_code_marks
from tutor.parsing.program_text.paper.numbering import without_numbering
from tutor.parsing.program_text.paper.objectives import split_objective
from tutor.parsing.program_text.paper.prose import (
    is_prose,
    skip_prose,
    speaks_of_integers,
)
from tutor.parsing.program_text.paper.reading import StatementReader
from tutor.parsing.program_text.paper.solution import before_solution
from tutor.parsing.program_text.paper.splitting import placed_statements
from tutor.parsing.program_text.paper.statements import ProblemStatement
from tutor.parsing.program_text.paper.text import PlacedText, is_symbol, names_in
from tutor.parsing.spelling import excerpt, is_latex, without_underscores

_OBJECTIVE_LETTER = re.compile(r"\b([A-Za-z])(?:\([^()]*+\))? *+=")
_OPTIMAL_POINT = re.compile(r"[xX]\^?\* *= *\([-0-9.,;/ ]+\)\.?")


class _FoundObjective(NamedTuple):
    """An objective, and its index among the statements."""

    position: int
    sense: Sense
    expression: PlacedText


def read(text: str, start: Place, notices: list[InputError]) -> Problem:
    return read_statements(split_statements(text, start, notices), start, notices)


def split_statements(text: str, start: Place, notices: list[InputError]) -> list[PlacedText]:
    """Return the statements of a text, without their numbers and without any solution."""
    text = without_code_marks(text)
    if is_latex(text):
        text = without_underscores(text)
    statements = without_numbering(placed_statements(text, start, notices), notices)
    return before_solution(statements, notices)


def read_statements(
    statements: list[PlacedText], start: Place, notices: list[InputError]
) -> Problem:
    """Return the problem that the statements make. Their text began at `start`."""
    position, sense, expression = _find_objective(statements, start)
    formulas, prose = _set_prose_aside(statements, position, expression.text, notices)
    reader = StatementReader(expression.text, [formula.text for formula in formulas], notices)

    builder = ProblemBuilder()
    with errors_placed_at(expression.place):
        objective = read_stated_objective(reader.objective_formula(expression), sense)
        builder.declare(objective.linear.terms)
    read_formulas = []
    for formula in formulas:
        statement = reader.read(formula)
        read_formulas.append((formula, statement))
        with errors_placed_at(formula.place):
            builder.add_statement(statement)
    for formula in (expression, *formulas):
        with errors_placed_at(formula.place):
            builder.check_exponents(formula.text)
    with errors_placed_at(expression.place):
        builder.expand_generic_names(objective.linear)
        problem = objective.add_nonlinear_part(builder.build(sense, objective.linear))

    for sentence in prose:
        if speaks_of_integers(sentence.text) and not problem.integer:
            raise sentence.report(say("fault.prose", text=excerpt(sentence.text)))
    reader.note_stray_variables(problem)
    notices += (notice.at(expression.place) for notice in builder.default_sign_notices(problem))
    for formula, statement in read_formulas:
        if name := _wrongly_taken_as_non_negative(statement, problem):
            notices.append(formula.report(say("notice.still-non-negative", name=name)))
    for (_, above), (formula, statement) in pairwise(read_formulas):
        if _may_share_integrality(above, statement, problem):
            notices.append(formula.report(say("notice.one-integer", name=statement.integer[0])))
    if letter := _OBJECTIVE_LETTER.search(statements[position].text):
        return replace(problem, stated_letter=letter[1])
    return problem


def _may_share_integrality(
    above: ProblemStatement, statement: ProblemStatement, problem: Problem
) -> bool:
    """Return whether these are like `x >= 0` and `y >= 0 and integer`, with x left continuous."""
    if len(statement.integer) != 1 or statement.constraint is None or above.constraint is None:
        return False
    name = bare_variable(above.constraint.chains[0][0])
    is_alike = above.constraint.relations == statement.constraint.relations
    return is_alike and name is not None and name not in problem.integer


def _find_objective(statements: list[PlacedText], start: Place) -> _FoundObjective:
    """Return the one statement that is an objective."""
    found = []
    for position, statement in enumerate(statements):
        if objective := split_objective(statement.text):
            sense, expression = objective
            found.append(_FoundObjective(position, sense, statement.with_text(expression)))
    if not found:
        raise InputError(say("fault.no-goal"), statements[0].place if statements else start)
    # "Maximize the profit" may only announce an objective of the same sense.
    stated = [objective for objective in found if _is_stated(objective.expression.text)] or found
    for other in found:
        if other is not stated[0] and (other in stated or other.sense is not stated[0].sense):
            later = max(other, stated[0], key=lambda objective: objective.position)
            raise later.expression.report(say("fault.second-objective"))
    return stated[0]


def _is_stated(expression: str) -> bool:
    return bool(re.search("[-+0-9]", expression)) or any(map(is_symbol, names_in(expression)))


def _set_prose_aside(
    statements: list[PlacedText], objective_position: int, objective: str, notices: list[InputError]
) -> tuple[list[PlacedText], list[PlacedText]]:
    """Return the constraints and declarations, and the prose."""
    # Before the objective, `x = tables` is a definition, and does not make tables a variable.
    rows = [
        statement.text
        for position, statement in enumerate(statements)
        if position > objective_position or re.search("[-+<>]", statement.text)
    ]
    variables = StatementReader(objective, rows, notices).variables
    formulas = []
    prose = []
    for position, statement in enumerate(statements):
        if position == objective_position:
            continue
        if _OPTIMAL_POINT.fullmatch(statement.text):
            notices.append(statement.report(say("notice.skipped", text=excerpt(statement.text))))
        elif is_prose(statement.text, variables):
            skip_prose(statement, variables, position < objective_position, notices)
            prose.append(statement)
        else:
            formulas.append(statement)
    return formulas, prose


def _wrongly_taken_as_non_negative(statement: ProblemStatement, problem: Problem) -> str | None:
    """Return a variable that keeps the default x ≥ 0, although this row suggests it should not.

    Such rows are `sign: x <= 0`, `x <= -3`, and the `z = x - y` that follows `min z`.
    """
    if statement.constraint is None:
        return None
    relations = statement.constraint.relations
    for sides in statement.constraint.chains:
        name = bare_variable(sides[0])
        if found := as_bounds(sides, relations):
            name, bounds = found
            end = bounds.upper if bounds.lower is None else bounds.lower
            may_be_negative = end is not None and (end < 0 or (end == 0 and bounds.lower is None))
        else:
            is_objective = name == bare_variable(problem.objective) and len(sides) == 2
            may_be_negative = is_objective and any(a < 0 for a in sides[1].terms.values())
        if name and may_be_negative and problem.variables.get(name) == Bounds():
            return name
    return None
