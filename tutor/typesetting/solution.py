"""This module typesets a result and its proof, in the problem's own variables.

The views show it at the end of a task, and in the panel of the dual problem.
"""

from tutor.model.blocks import Block, Tone
from tutor.model.message import ItemList, spaced_list
from tutor.model.numbers import Number
from tutor.model.problem import Linear, Problem, Relation, Row
from tutor.model.solution import Solution
from tutor.model.variable import NameGenerator
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.terms import Equals, Labelled, RowName, assignments


def result(problem: Problem, solution: Solution, formatter: MessageFormatter) -> list[Block]:
    """Return the status and the optimum, with the duals, ray or multipliers that prove them."""
    blocks: list[Block] = [formatter.paragraph(f"result.{solution.status}", Tone.STRONG)]
    point = assignments(solution.values or {})
    if solution.objective is not None:
        objective_name = NameGenerator(problem.variables).fresh("z", "f")
        value = Equals(objective_name, solution.objective)
        blocks.append(formatter.paragraph("result.point", Tone.STRONG, value=value, point=point))
    if solution.duals:
        duals = _labelled_by_row(problem, solution.duals)
        blocks.append(formatter.paragraph("result.duals", duals=duals))
    if solution.ray:
        ray = assignments(solution.ray)
        if problem.is_linear:
            rate = problem.objective.at(solution.ray) - problem.objective.constant
            blocks.append(formatter.paragraph("result.ray", point=point, ray=ray, rate=rate))
        else:
            blocks.append(formatter.paragraph("result.way", point=point, ray=ray))
    if solution.farkas:
        multipliers = _labelled_by_row(problem, solution.farkas)
        row = _combine_rows(problem, solution.farkas)
        blocks.append(formatter.paragraph("result.farkas", multipliers=multipliers, row=row))
    return blocks


def _combine_rows(problem: Problem, multipliers: tuple[Number, ...]) -> Row:
    """Return the row (yᵀA)x ≤ yᵀb, which nothing satisfies if y is a Farkas certificate."""
    total = Linear.sum(
        Linear(row.terms, row.rhs).times(y)
        for row, y in zip(problem.rows, multipliers, strict=True)
    )
    return Row(total.terms, Relation.AT_MOST, total.constant)


def _labelled_by_row(problem: Problem, numbers: tuple[Number, ...]) -> ItemList:
    """Return a list of one number for each row, each after its row's label or name."""
    labels = (row.label or RowName(i + 1) for i, row in enumerate(problem.rows))
    return spaced_list(map(Labelled, labels, numbers))
