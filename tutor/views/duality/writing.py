"""The dual being written, and complementary slackness."""

from tutor.engine.duality import dual_pair
from tutor.lessons.dialogue import Step
from tutor.lessons.duality.slackness import Conclude, Deduce, OnTest, PickRows, Tested, TightRows
from tutor.lessons.duality.writing import DualityCase, DualWritten, WriteDual
from tutor.model.blocks import BLANK, Block, Board, Cell, Grid, Panel
from tutor.model.message import spaced
from tutor.typesetting import problem
from tutor.typesetting.formatter import Voice
from tutor.typesetting.terms import assignments
from tutor.views.duality.sheets import with_fields
from tutor.views.tasks.forms import lines_to_fill, written
from tutor.views.tasks.vertex import rows_to_pick
from tutor.views.view import View


def _dual_board(
    state: WriteDual | DualityCase | DualWritten, voice: Voice, step: Step | None
) -> Board:
    primal = state.pair.primal
    if isinstance(state, WriteDual) and not step:
        return Board(
            voice.say("panels.dual"),
            lines_to_fill(len(primal.variables) + len(primal.rows) + 1, "dual", voice),
        )
    return Board(voice.say("panels.dual"), written(state.pair.dual, voice))


def _test_board(state: OnTest, voice: Voice, step: Step | None) -> Board:
    test = state.subject
    title = voice.say("vertex.title", values=assignments(test.point))
    is_other = isinstance(state, TightRows | Deduce | Conclude)
    shown = test.pair.dual if is_other else test.pair.primal
    rows = problem.constraints(shown, voice)[: len(shown.rows)]
    notes: list[Block] = [problem.program(shown, voice)[-1]]
    if isinstance(state, Deduce | Conclude):
        notes.append(voice.paragraph("deduce.equations", equations=spaced(test.equations)))
    grid = rows_to_pick(rows, voice, isinstance(state, PickRows) and not step)
    legend = voice.say("deduce.other" if is_other else "deduce.own")
    return with_fields(
        Board(title, grid, tuple(notes), legend=legend), state, voice, step, str(state.index)
    )


def _points(state: OnTest, voice: Voice) -> list[Block]:
    return [voice.paragraph("vertex.title", values=assignments(t.point)) for t in state.tests]


def _verdicts(state: Tested, voice: Voice) -> list[Block]:
    blocks: list[Block] = []
    for test in state.tests:
        key = "infeasible" if test.broken else "optimal" if test.witness else "not-optimal"
        facts = {"point": assignments(test.point), "partner": assignments(test.witness or {})}
        blocks.append(voice.paragraph(f"slackness.is-{key}", **facts))
    return blocks


def _last_board(state: Tested, voice: Voice, step: Step | None) -> Board:
    return Board(
        voice.say("vertex.all"), Grid(((Cell(),),), is_ruled=False), tuple(_verdicts(state, voice))
    )


def _dual_panel(state: OnTest, voice: Voice) -> list[Panel]:
    return [
        Panel(
            voice.say("panels.dual"),
            lambda: problem.program(dual_pair(state.exercise.problem).dual, voice),
        )
    ]


VIEWS: dict[type, View] = {
    WriteDual: View(_dual_board),
    DualityCase: View(_dual_board),
    DualWritten: View(
        _dual_board, findings=lambda state, voice: [BLANK, *problem.program(state.pair.dual, voice)]
    ),
    OnTest: View(_test_board, panels=_dual_panel, given=_points),
    Tested: View(_last_board, findings=_verdicts),
}
