"""A problem as it stands on a page."""

from tutor.model.errors import InputError, Place, errors_placed_at
from tutor.model.message import say
from tutor.model.problem import Problem
from tutor.parsing.problems.builder import ProblemBuilder
from tutor.parsing.problems.objective import read_goal
from tutor.parsing.problems.statements import (
    has_strict_inequality,
    read_statement,
    split_objective,
    split_statements,
    without_line_numbers,
)
from tutor.parsing.spelling import is_latex, without_underscores


def read(text: str, start: Place, notices: list[InputError]) -> Problem:
    text, builder = without_underscores(text) if is_latex(text) else text, ProblemBuilder()
    found = list(split_statements(text))
    bare = zip(found, without_line_numbers([line for _, line in found]), strict=True)
    lines = [(start.below(k), line, split_objective(line)) for (k, _), line in bare]
    goals = [(place, goal) for place, _, goal in lines if goal]
    if len(goals) != 1:
        key = "fault.second-objective" if goals else "fault.no-goal"
        raise InputError(say(key), goals[1][0] if goals else lines[0][0] if lines else start)
    place, (sense, aim) = goals[0]
    with errors_placed_at(place):
        goal = read_goal(aim, sense)
        builder.declare((objective := goal.linear).terms)
    for at, line, _ in (line for line in lines if not line[2]):
        with errors_placed_at(at):
            builder.add_statement(read_statement(line))
        notices += [InputError(say("notice.strict"), at)] * has_strict_inequality(line)
    for at, line, _ in lines:
        with errors_placed_at(at):
            builder.check_exponents(line)
    with errors_placed_at(place):
        builder.spread_generic_names(objective)
        return goal.given_to(builder.build(sense, objective))
