"""The board of a tableau that moves with a parameter."""

from tutor.lessons.core.board_parts import with_form
from tutor.lessons.core.step import Step
from tutor.lessons.core.view import View
from tutor.lessons.parametric_pivot.state import ParametricState
from tutor.lessons.simplex.board.tableau import tableau_board
from tutor.lessons.simplex.board.views import TABLEAU
from tutor.model.blocks import Board
from tutor.typesetting.formatter import MessageFormatter


def _board(state: ParametricState, formatter: MessageFormatter, step: Step | None) -> Board:
    return with_form(tableau_board(state, formatter, step), state, formatter, step)


# It has none of the usual panels, which would show the tableau for one value of the parameter.
PARAMETRIC_TABLEAU = View(_board, TABLEAU.preamble)
