"""The dual being written, and complementary slackness."""

from tutor.engine.duality import dual_pair
from tutor.lessons.core.board_parts import rows_to_pick
from tutor.lessons.core.step import Step
from tutor.lessons.core.view import View
from tutor.lessons.duality.slackness import Conclude, Deduce, OnTest, PickRows, Tested, TightRows
from tutor.lessons.duality.writing import DualityCase, DualWritten, WriteDual
from tutor.model.blocks import BLANK, Block, Board, Cell, Grid, Panel
from tutor.model.message import spaced_list
from tutor.typesetting import problem
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.terms import assignments
from tutor.views.duality.sheets import with_fields
from tutor.views.tasks.forms import lines_to_fill, written


def _dual_board(
    state: WriteDual | DualityCase | DualWritten, formatter: MessageFormatter, step: Step | None
) -> Board:
    primal = state.pair.primal
    if isinstance(state, WriteDual) and not step:
        return Board(
            formatter.say("panels.dual"),
            lines_to_fill(len(primal.variables) + len(primal.rows) + 1, formatter),
        )
    return Board(formatter.say("panels.dual"), written(state.pair.dual, formatter))


def _test_board(state: OnTest, formatter: MessageFormatter, step: Step | None) -> Board:
    test = state.subject
    title = formatter.say("vertex.title", values=assignments(test.point))
    is_other = isinstance(state, TightRows | Deduce | Conclude)
    shown = test.pair.dual if is_other else test.pair.primal
    rows = problem.constraints(shown, formatter)[: len(shown.rows)]
    notes: list[Block] = [problem.program(shown, formatter)[-1]]
    if isinstance(state, Deduce | Conclude):
        notes.append(formatter.paragraph("deduce.equations", equations=spaced_list(test.equations)))
    grid = rows_to_pick(rows, formatter, isinstance(state, PickRows) and not step)
    legend = formatter.say("deduce.other" if is_other else "deduce.own")
    return with_fields(Board(title, grid, tuple(notes), legend=legend), state, formatter, step)


def _points(state: OnTest, formatter: MessageFormatter) -> list[Block]:
    return [formatter.paragraph("vertex.title", values=assignments(t.point)) for t in state.tests]


def _verdicts(state: Tested, formatter: MessageFormatter) -> list[Block]:
    blocks: list[Block] = []
    for test in state.tests:
        key = "infeasible" if test.broken else "optimal" if test.witness else "not-optimal"
        facts = {"point": assignments(test.point), "partner": assignments(test.witness or {})}
        blocks.append(formatter.paragraph(f"slackness.is-{key}", **facts))
    return blocks


def _last_board(state: Tested, formatter: MessageFormatter, step: Step | None) -> Board:
    return Board(
        formatter.say("vertex.all"),
        Grid(((Cell(),),), is_ruled=False),
        tuple(_verdicts(state, formatter)),
    )


def _dual_panel(state: OnTest, formatter: MessageFormatter) -> list[Panel]:
    return [
        Panel(
            formatter.say("panels.dual"),
            lambda: problem.program(dual_pair(state.exercise.problem).dual, formatter),
        )
    ]


VIEWS: dict[type, View] = {
    WriteDual: View(_dual_board),
    DualityCase: View(_dual_board),
    DualWritten: View(
        _dual_board,
        findings=lambda state, formatter: [BLANK, *problem.program(state.pair.dual, formatter)],
    ),
    OnTest: View(_test_board, panels=_dual_panel, given=_points),
    Tested: View(_last_board, findings=_verdicts),
}
