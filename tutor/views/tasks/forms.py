"""A problem, and the lines on which it is rewritten."""

from tutor.lessons.core.step import Step
from tutor.lessons.core.view import View
from tutor.lessons.tasks.forms import Rewrite, Rewritten
from tutor.model.blocks import (
    Block,
    Board,
    Cell,
    Field,
    Grid,
    HeaderCounts,
    Paragraph,
    Tone,
    field_cell,
)
from tutor.model.numbers import ZERO
from tutor.model.problem import Problem
from tutor.model.spans import math
from tutor.typesetting import problem
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.terms import Comparison, Sum

_WIDTH = 36


def _board(state: Rewrite, formatter: MessageFormatter, step: Step | None) -> Board:
    title = formatter.say("form.name")
    if step and isinstance(step.after, Rewritten):
        return Board(title, written(step.after.rewritten, formatter))
    # As many lines as any rewriting could need, so that their number gives nothing away.
    given = state.exercise.problem
    count = len(given.constraints) + sum(row.relation == "=" for row in given.rows) + 1
    return Board(title, lines_to_fill(count, formatter))


def lines_to_fill(count: int, formatter: MessageFormatter) -> Grid:
    """An objective, and up to `count` other lines."""
    labels = [
        formatter.say("form.objective-line"),
        formatter.say("form.constraint-lines"),
        *[()] * count,
    ]
    fields = [
        Field("objective", width=_WIDTH),
        *(Field(str(k), blank="", width=_WIDTH) for k in range(count)),
    ]
    rows = tuple(
        (Cell(label, Tone.QUIET), field_cell(f)) for label, f in zip(labels, fields, strict=False)
    )
    return Grid(rows, columns=HeaderCounts(1), is_ruled=False, left_aligned=frozenset([1]))


def written(rewritten: Problem, formatter: MessageFormatter) -> Grid:
    rows = [
        (
            Cell(math(rewritten.sense), Tone.QUIET),
            Cell(formatter.write(rewritten.objective), Tone.STRONG),
        )
    ]
    # In the order written, where the slack comes last.
    lines = (Comparison(Sum(ZERO, row.terms), row.relation, row.rhs) for row in rewritten.rows)
    rows += [(Cell(), Cell(formatter.write(line))) for line in lines]
    rows.append((Cell(), Cell(problem.signs(rewritten, formatter))))
    return Grid(tuple(rows), columns=HeaderCounts(1), is_ruled=False, left_aligned=frozenset([1]))


def _last_board(state: Rewritten, formatter: MessageFormatter, step: Step | None) -> Board:
    return Board(formatter.say("form.name"), written(state.rewritten, formatter))


def _findings(state: Rewritten, formatter: MessageFormatter) -> list[Block]:
    return [written(state.rewritten, formatter)]


VIEWS: dict[type, View] = {
    Rewrite: View(
        _board, given=lambda state, formatter: [Paragraph(formatter.write(state.prompt))]
    ),
    Rewritten: View(_last_board, findings=_findings),
}
