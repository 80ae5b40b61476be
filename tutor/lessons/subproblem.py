"""Asking for an optimum of a small linear program, which a larger method needs."""

from collections.abc import Callable, Mapping

from tutor.lessons.core.names import Word
from tutor.lessons.core.state import State
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.worksheet import Figures, Numbers, Worksheet
from tutor.model.message import say
from tutor.model.problem import Point, Problem
from tutor.model.solution import Solution


def ask_optimum(
    scene: Worksheet,
    topic: str,
    problem: Problem,
    solution: Solution,
    then: Callable[[Point, bool], State],
    given: Mapping[str, object],
) -> State:
    """`then` is given the student's own optimum; or a ray, with True, if there is none."""

    def other(point: Numbers) -> Verdict:
        if not point:
            return refuse("false-unbounded", say("subproblem.bounded"))
        if broken := problem.violated_at(point):
            return refuse("feasibility-misjudged", say("subproblem.outside", row=broken[0]))
        if (value := problem.objective.at(point)) == solution.objective:
            return accept(then(point, False), say(f"{topic}.accepted"))
        return refuse("stopped-early", say("subproblem.beaten", value=value))

    right = {} if solution.ray else solution.values or {}
    return Figures(
        scene,
        topic,
        right,
        lambda: then(solution.ray or right, bool(solution.ray)),
        is_arithmetic=False,
        may_round=True,
        word=Word.UNBOUNDED,
        other=other,
        keys=list(problem.variables),
        given=given,
    )
