"""The table of every method and task. No lesson imports it.

`selection.py` picks an exercise's lesson from it. The views, drills and generator read it too.
"""

from functools import partial

from tutor.lessons import decomposition
from tutor.lessons.active_set.spec import ACTIVE_SET
from tutor.lessons.bases.spec import BASES
from tutor.lessons.branch_and_bound.spec import BRANCH_AND_BOUND
from tutor.lessons.core.flow import Flow
from tutor.lessons.core.state import State
from tutor.lessons.dialogue import legacy
from tutor.lessons.dual_problem.spec import DUAL_PROBLEM
from tutor.lessons.forms.spec import CANONICAL_FORM, STANDARD_FORM
from tutor.lessons.frank_wolfe.spec import FRANK_WOLFE
from tutor.lessons.gomory.spec import GOMORY
from tutor.lessons.graphical.spec import GRAPHICAL
from tutor.lessons.kkt.spec import KKT
from tutor.lessons.modelling.spec import MODEL
from tutor.lessons.parametric.spec import PARAMETRIC
from tutor.lessons.projected_gradient.spec import PROJECTED_GRADIENT
from tutor.lessons.read_tableau.spec import READ_TABLEAU
from tutor.lessons.reduced_gradient.spec import REDUCED_GRADIENT
from tutor.lessons.self_dual.spec import SELF_DUAL
from tutor.lessons.sensitivity.spec import SENSITIVITY
from tutor.lessons.simplex import spec as simplex
from tutor.lessons.slackness.spec import SLACKNESS
from tutor.lessons.supports import adaptive, bounded, control
from tutor.lessons.tableau_copy.spec import TABLEAU_COPY
from tutor.lessons.vertex.spec import VERTEX
from tutor.lessons.what_if.spec import WHAT_IF
from tutor.model.options import Method, Task

# The method `auto` is the first of these that applies and is a usual choice.
METHODS = {
    Method.PRIMAL: simplex.PRIMAL,
    Method.DUAL_SIMPLEX: simplex.DUAL_SIMPLEX,
    Method.TWO_PHASE: simplex.TWO_PHASE,
    Method.BIG_M: simplex.BIG_M,
    Method.REVISED: simplex.REVISED,
    Method.REVISED_DUAL: simplex.REVISED_DUAL,
    #
    Method.SELF_DUAL: SELF_DUAL,
    #
    Method.BRANCH_AND_BOUND: BRANCH_AND_BOUND,
    #
    Method.GOMORY: GOMORY,
    #
    Method.BOUNDED: legacy(bounded.begin),
    #
    Method.ADAPTIVE: legacy(adaptive.begin, adaptive.needs_box, takes_criteria=True),
    #
    Method.ADAPTIVE_DUAL: legacy(adaptive.begin_dual, adaptive.needs_box, takes_criteria=True),
    #
    Method.DANTZIG_WOLFE: legacy(decomposition.begin, decomposition.needs_blocks),
    #
    Method.ACTIVE_SET: ACTIVE_SET,
    #
    Method.FRANK_WOLFE: FRANK_WOLFE,
    #
    Method.REDUCED_GRADIENT: REDUCED_GRADIENT,
    #
    Method.PROJECTED_GRADIENT: PROJECTED_GRADIENT,
}
TASKS = {
    #
    Task.MODEL: MODEL,
    #
    Task.KKT: KKT,
    #
    Task.STANDARD_FORM: STANDARD_FORM,
    #
    Task.CANONICAL_FORM: CANONICAL_FORM,
    #
    Task.BASES: BASES,
    Task.VERTEX: VERTEX,
    #
    Task.GRAPHICAL: GRAPHICAL,
    #
    Task.READ_TABLEAU: READ_TABLEAU,
    #
    Task.DUAL: DUAL_PROBLEM,
    #
    Task.SLACKNESS: SLACKNESS,
    #
    Task.SENSITIVITY: SENSITIVITY,
    #
    Task.WHAT_IF: WHAT_IF,
    #
    Task.PARAMETRIC: PARAMETRIC,
}
# Copying a tableau in is neither a method nor a task, but it has boards like them.
ALL_LESSONS = (*METHODS.values(), *TASKS.values(), TABLEAU_COPY)


def with_control_reduction(flow: Flow) -> Flow:
    def first_state(exercise):
        solve = partial(flow.first_state, exercise)
        return control.begin(exercise.given.control, solve).at_level(exercise.options.level)

    def next_state(question, outcome):
        return outcome if isinstance(outcome, State) else flow.next_state(question, outcome)

    def at_level(state, level):
        return state.at_level(level) if hasattr(state, "scene") else flow.at_level(state, level)

    def side_trip(exercise, state, target):
        return (
            state.side_trip(exercise, target)
            if hasattr(state, "scene")
            else flow.side_trip(exercise, state, target)
        )

    return Flow(first_state, next_state, at_level, side_trip)
