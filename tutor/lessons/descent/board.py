"""The worksheet of a method of descent: a column for each variable, and a line for each vector.

Frank-Wolfe and the projected gradient use it as it is. The other methods add to it.
"""

from collections.abc import Iterable

from tutor.engine.descent import DescentIteration
from tutor.lessons.core.view import Views
from tutor.lessons.core.worksheet import Worksheet, worksheet_view
from tutor.lessons.descent.questions import GradientQuestion
from tutor.lessons.descent.state import (
    DescentEnding,
    DescentState,
    DirectionState,
    EmptyRegionState,
)
from tutor.model.message import ItemList, Message, say
from tutor.model.problem import Sense
from tutor.typesetting.terms import Coordinates, Equals, Symbol, VariableName


def blank_worksheet(iteration: DescentIteration) -> Worksheet:
    """Return an iteration's worksheet with its title, notes and picture, but no lines yet."""
    program = iteration.program
    notes = [say("plan.value", value=Equals("f", iteration.value))]
    if program.problem.sense is Sense.MAX:
        notes.append(say("descent.turned"))
    if iteration.is_rounded:
        notes.append(say("descent.rounded"))
    return Worksheet(
        title=say("plan.title", number=iteration.number),
        heads=[VariableName(name) for name in program.problem.variables],
        notes=notes,
        problem=program.problem,
        path=[program.point(x) for x in iteration.path],
    )


def point_worksheet(state: DescentState) -> Worksheet:
    """Return the worksheet with x and, as far as they are known, ∇f, the target y and d."""
    iteration, program = state.iteration, state.program
    sheet = blank_worksheet(iteration).with_line(Symbol("x"), program.point(iteration.x))
    if isinstance(state, GradientQuestion):
        return sheet
    sheet = sheet.with_line(Symbol("∇f"), program.point(iteration.gradient))
    if not isinstance(state, DirectionState):
        return sheet
    if state.search.target is not None:
        sheet = sheet.with_line(Symbol("y"), program.point(state.search.target))
    return sheet.with_line(Symbol("d"), program.point(state.search.direction))


def ending_remarks(ending: DescentEnding) -> list[Message]:
    """Return what is said beside the solution: the rows' multipliers, or the gap that is left."""
    if multipliers := ending.row_multipliers:
        return [say("descent.multipliers", values=Coordinates(multipliers))]
    if found := ending.optimality_gap:
        return [say("descent.gap", gap=found.gap, bound=found.bound)]
    return []


def list_or_dash(items: Iterable[object]) -> ItemList:
    """Return the items as a list for a note, or a dash if there are none."""
    return ItemList(tuple(items) or ("–",))


def _empty_region_worksheet(state: EmptyRegionState) -> Worksheet:
    return Worksheet(say("plan.title", number=0), problem=state.exercise.problem)


VIEWS: Views = {
    DescentState: worksheet_view(point_worksheet, ending_remarks),
    EmptyRegionState: worksheet_view(_empty_region_worksheet),
}
