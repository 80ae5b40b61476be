"""The worksheet of the method `bounded`: the tableau, and under it the bounds and the point."""

from tutor.lessons.bounded.state import BoundedEnding, BoundedState
from tutor.lessons.core.view import Views
from tutor.lessons.core.worksheet import Worksheet, worksheet_view
from tutor.lessons.support_plans.board import empty_worksheet, ending_view, value_note, with_bounds
from tutor.typesetting.tableau_terms import cost_of
from tutor.typesetting.terms import Symbol


def _worksheet(state: BoundedState) -> Worksheet:
    tableau = state.plan.tableau
    sheet = empty_worksheet(state.run)
    for basic in tableau.basis:
        sheet = sheet.with_line(basic, {j: tableau.entry(basic, j) for j in tableau.columns})
    sheet = sheet.with_line(Symbol("Δ"), {j: cost_of(tableau, j) for j in tableau.columns})
    sheet = with_bounds(sheet, state.run).with_line(Symbol("x"), state.plan.x)
    return sheet.with_notes(value_note(state.run))


VIEWS: Views = {BoundedState: worksheet_view(_worksheet), BoundedEnding: ending_view(_worksheet)}
