"""A result and its proof, in the problem's own variables."""

from tutor.model.blocks import Block, Tone
from tutor.model.message import spaced_list
from tutor.model.numbers import Number
from tutor.model.problem import Linear, Problem, Relation, Row
from tutor.model.solution import Solution
from tutor.model.variable import NameGenerator
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.terms import Equals, Labelled, RowName, assignments


def result(problem: Problem, solution: Solution, formatter: MessageFormatter) -> list[Block]:
    blocks = [formatter.paragraph(f"result.{solution.status}", Tone.STRONG)]
    point = assignments(solution.values or {})
    if solution.objective is not None:
        value = Equals(NameGenerator(problem.variables).fresh("z", "f"), solution.objective)
        blocks.append(formatter.paragraph("result.point", Tone.STRONG, value=value, point=point))
    if solution.duals:
        blocks.append(formatter.paragraph("result.duals", duals=_by_row(problem, solution.duals)))
    if solution.ray and not problem.is_linear:
        blocks.append(formatter.paragraph("result.way", point=point, ray=assignments(solution.ray)))
    elif solution.ray:
        rate = problem.objective.at(solution.ray) - problem.objective.constant
        ray = assignments(solution.ray)
        blocks.append(formatter.paragraph("result.ray", point=point, ray=ray, rate=rate))
    if solution.farkas:
        pairs = list(zip(problem.rows, solution.farkas, strict=True))
        total = Linear.sum(Linear(row.terms, row.rhs).times(y) for row, y in pairs)
        row = Row(total.terms, Relation.AT_MOST, total.constant)
        multipliers = _by_row(problem, solution.farkas)
        blocks.append(formatter.paragraph("result.farkas", multipliers=multipliers, row=row))
    return list(blocks)


def _by_row(problem: Problem, numbers: tuple[Number, ...]) -> object:
    labels = (row.label or RowName(i + 1) for i, row in enumerate(problem.rows))
    return spaced_list(map(Labelled, labels, numbers))
