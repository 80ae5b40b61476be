"""The parts that the worksheets of the bounded and the adaptive methods are built from."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from tutor.engine.support_run import SupportRun
from tutor.lessons.core.view import View
from tutor.lessons.core.worksheet import Worksheet, bound_remarks, worksheet_view
from tutor.lessons.support_plans.state import PlanEnding
from tutor.model.message import Message, say
from tutor.typesetting.terms import Equals


def empty_worksheet(run: SupportRun) -> Worksheet:
    """Return an iteration's worksheet with a column for each variable, and no lines yet."""
    title = say("plan.phase-one" if run.is_phase_one else "plan.title", number=run.iteration)
    return Worksheet(title, heads=run.plan.variables, problem=run.problem, path=run.path)


def with_bounds(sheet: Worksheet, run: SupportRun) -> Worksheet:
    """Return the worksheet with a line of lower bounds and a line of upper bounds."""
    lower = {j: bounds.lower for j, bounds in run.plan.bounds.items()}
    upper = {j: bounds.upper for j, bounds in run.plan.bounds.items()}
    return sheet.with_line(say("plan.lower"), lower).with_line(say("plan.upper"), upper)


def value_note(run: SupportRun) -> Message:
    return say("plan.value", value=Equals("w" if run.is_phase_one else "z", run.objective_value))


def ending_view(last_worksheet: Callable[[Any], Worksheet]) -> View:
    """Return the view of an ending: its worksheet with the simplex method's path, and its bound."""

    def worksheet(ending: PlanEnding) -> Worksheet:
        return replace(last_worksheet(ending), other_path=ending.simplex_path)

    return worksheet_view(worksheet, lambda ending: bound_remarks(ending.bound))
