"""The dual being written."""

from tutor.lessons.core.step import Step
from tutor.lessons.core.view import View
from tutor.lessons.duality.writing import DualityCase, DualWritten, WriteDual
from tutor.model.blocks import BLANK, Board
from tutor.typesetting import problem
from tutor.typesetting.formatter import MessageFormatter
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


VIEWS: dict[type, View] = {
    WriteDual: View(_dual_board),
    DualityCase: View(_dual_board),
    DualWritten: View(
        _dual_board,
        findings=lambda state, formatter: [BLANK, *problem.program(state.pair.dual, formatter)],
    ),
}
