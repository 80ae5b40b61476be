"""The boards of the task `what-if`: the old tableau with the change under it, then the new one."""

from dataclasses import replace

from tutor.lessons.core.step import Step
from tutor.lessons.core.view import View, Views
from tutor.lessons.simplex.board.tableau import tableau_board
from tutor.lessons.simplex.board.views import TABLEAU
from tutor.lessons.what_if.questions import (
    BasisSurvivesQuestion,
    WhichMethodQuestion,
    describe_change,
)
from tutor.model.blocks import Block, Board, Paragraph, Tone
from tutor.typesetting.formatter import MessageFormatter


def _change(state: BasisSurvivesQuestion, formatter: MessageFormatter) -> list[Block]:
    return [Paragraph(formatter.write(describe_change(state.change)), Tone.STRONG)]


def _old_tableau_board(
    state: BasisSurvivesQuestion, formatter: MessageFormatter, step: Step | None
) -> Board:
    return replace(tableau_board(state, formatter, step), notes=tuple(_change(state, formatter)))


VIEWS: Views = {
    BasisSurvivesQuestion: View(_old_tableau_board, TABLEAU.preamble, given=_change),
    WhichMethodQuestion: View(tableau_board, TABLEAU.preamble),
}
