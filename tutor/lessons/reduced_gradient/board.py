"""The worksheet of the reduced-gradient method: x, ∇f, r and d, with columns for the slacks too."""

from dataclasses import replace

from tutor.engine.support_plans import Values
from tutor.lessons.core.view import Views
from tutor.lessons.core.worksheet import Worksheet, worksheet_view
from tutor.lessons.descent import board as descent_board
from tutor.lessons.reduced_gradient.questions import (
    FullGradientQuestion,
    ReducedDirectionQuestion,
    ReducedGradientQuestion,
)
from tutor.lessons.reduced_gradient.state import ReducedGradientState, column_label
from tutor.model.message import say
from tutor.typesetting.terms import Symbol


def _worksheet(state: ReducedGradientState) -> Worksheet:
    """Return the worksheet with the lines that come before the one that is asked for."""
    iteration = state.iteration
    partition = say(
        "reduced-gradient.partition",
        basic=descent_board.list_or_dash(iteration.basic),
        superbasic=descent_board.list_or_dash(iteration.superbasic),
        nonbasic=descent_board.list_or_dash(iteration.nonbasic),
    )
    sheet = descent_board.blank_worksheet(iteration).with_notes(partition)
    sheet = replace(sheet, heads=[column_label(j) for j in iteration.plan.x])
    sheet = _with_values(sheet, "x", iteration.plan.x)
    if isinstance(state, FullGradientQuestion):
        return sheet
    sheet = sheet.with_line(Symbol("∇f"), state.program.point(iteration.gradient))
    if isinstance(state, ReducedGradientQuestion):
        return sheet
    sheet = _with_values(sheet, "r", iteration.reduced_gradient)
    if isinstance(state, ReducedDirectionQuestion):
        return sheet
    return _with_values(sheet, "d", iteration.direction)


def _with_values(sheet: Worksheet, symbol: str, values: Values) -> Worksheet:
    return sheet.with_line(Symbol(symbol), {column_label(j): value for j, value in values.items()})


VIEWS: Views = {
    **descent_board.VIEWS,
    ReducedGradientState: worksheet_view(_worksheet, descent_board.ending_remarks),
}
