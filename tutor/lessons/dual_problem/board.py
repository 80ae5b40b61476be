"""The board of the task `dual`: the lines to fill in, and from then on the true dual."""

from tutor.lessons.core.board_parts import open_form, written_program
from tutor.lessons.core.step import Step
from tutor.lessons.core.view import View, Views
from tutor.lessons.dual_problem.state import DualProblemEnding, DualProblemState
from tutor.model.blocks import BLANK, Block, Board
from tutor.typesetting import problem
from tutor.typesetting.formatter import MessageFormatter


def _board(
    state: DualProblemState | DualProblemEnding, formatter: MessageFormatter, step: Step | None
) -> Board:
    grid = open_form(state, formatter, step) or written_program(state.pair.dual, formatter)
    return Board(formatter.say("panels.dual"), grid)


def _findings(ending: DualProblemEnding, formatter: MessageFormatter) -> list[Block]:
    return [BLANK, *problem.program(ending.pair.dual, formatter)]


VIEWS: Views = {
    DualProblemState: View(_board),
    DualProblemEnding: View(_board, findings=_findings),
}
