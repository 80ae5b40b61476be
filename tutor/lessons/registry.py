"""The table of every method and task. No lesson imports it.

`selection.py` picks an exercise's lesson from it. The views, drills and generator read it too.
"""

from collections.abc import Sequence

from tutor.lessons.active_set.spec import ACTIVE_SET
from tutor.lessons.adaptive.spec import ADAPTIVE, ADAPTIVE_DUAL
from tutor.lessons.bases.spec import BASES
from tutor.lessons.bounded.spec import BOUNDED
from tutor.lessons.branch_and_bound.spec import BRANCH_AND_BOUND
from tutor.lessons.control.board import VIEWS as CONTROL_VIEWS
from tutor.lessons.core.spec import DrillPattern
from tutor.lessons.core.view import View
from tutor.lessons.dantzig_wolfe.spec import DANTZIG_WOLFE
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
from tutor.lessons.tableau_copy.spec import TABLEAU_COPY
from tutor.lessons.vertex.spec import VERTEX
from tutor.lessons.what_if.spec import WHAT_IF
from tutor.model.lesson_names import Method, Task

# The method `auto` is the first of these that applies and is a usual choice.
METHODS = {
    Method.PRIMAL: simplex.PRIMAL,
    Method.DUAL_SIMPLEX: simplex.DUAL_SIMPLEX,
    Method.TWO_PHASE: simplex.TWO_PHASE,
    Method.BIG_M: simplex.BIG_M,
    Method.REVISED: simplex.REVISED,
    Method.REVISED_DUAL: simplex.REVISED_DUAL,
    Method.SELF_DUAL: SELF_DUAL,
    Method.BRANCH_AND_BOUND: BRANCH_AND_BOUND,
    Method.GOMORY: GOMORY,
    Method.BOUNDED: BOUNDED,
    Method.ADAPTIVE: ADAPTIVE,
    Method.ADAPTIVE_DUAL: ADAPTIVE_DUAL,
    Method.DANTZIG_WOLFE: DANTZIG_WOLFE,
    Method.ACTIVE_SET: ACTIVE_SET,
    Method.FRANK_WOLFE: FRANK_WOLFE,
    Method.REDUCED_GRADIENT: REDUCED_GRADIENT,
    Method.PROJECTED_GRADIENT: PROJECTED_GRADIENT,
}
TASKS = {
    Task.MODEL: MODEL,
    Task.KKT: KKT,
    Task.STANDARD_FORM: STANDARD_FORM,
    Task.CANONICAL_FORM: CANONICAL_FORM,
    Task.BASES: BASES,
    Task.VERTEX: VERTEX,
    Task.GRAPHICAL: GRAPHICAL,
    Task.READ_TABLEAU: READ_TABLEAU,
    Task.DUAL: DUAL_PROBLEM,
    Task.SLACKNESS: SLACKNESS,
    Task.SENSITIVITY: SENSITIVITY,
    Task.WHAT_IF: WHAT_IF,
    Task.PARAMETRIC: PARAMETRIC,
}
# Copying a tableau in is neither a method nor a task, but it has boards like them.
ALL_LESSONS = (*METHODS.values(), *TASKS.values(), TABLEAU_COPY)
# These are the patterns of drills, by the kind of question that they lead to.
DRILLS: dict[str, Sequence[DrillPattern]] = {
    kind: patterns for spec in ALL_LESSONS for kind, patterns in spec.drills.items()
}


def all_views() -> dict[type, View]:
    """Return the views of every lesson, with those of the reduction of a controlled system."""
    views = dict(CONTROL_VIEWS)
    for spec in ALL_LESSONS:
        views.update(spec.views)
    return views
