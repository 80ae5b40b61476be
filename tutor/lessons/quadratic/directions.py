"""Frank-Wolfe and the projected gradient, which each head for a point of the region."""

from collections.abc import Callable

from tutor.lessons.core.state import State
from tutor.lessons.core.verdict import Verdict, refuse
from tutor.lessons.quadratic.descent import Walk, ask_gradient, ask_step, ask_stop, start
from tutor.lessons.subproblem import ask_optimum
from tutor.lessons.worksheet import Figures, Numbers, Worksheet
from tutor.model.exercise import Exercise
from tutor.model.message import say
from tutor.model.numbers import ONE
from tutor.model.problem import Point
from tutor.model.vectors import Vector, add_multiple, dot
from tutor.typesetting.terms import Coordinates


def begin_frank_wolfe(exercise: Exercise) -> State:
    return start(exercise, _frank_wolfe)


def begin_projected(exercise: Exercise) -> State:
    return start(exercise, _projected)


def _follow(walk: Walk, scene: Worksheet, d: Vector, iterate: Callable[[Walk], State]) -> State:
    scene = walk.writing(scene, "d", d)

    def search() -> State:
        return ask_step(
            walk, scene, d, lambda step: iterate(walk.to(add_multiple(walk.x, d, step), True))
        )

    return ask_stop(walk, scene, d, search)


def _toward(walk: Walk, scene: Worksheet, y: Vector, iterate: Callable[[Walk], State]) -> State:
    return _follow(walk, walk.writing(scene, "y", y), add_multiple(y, walk.x, -ONE), iterate)


def _frank_wolfe(walk: Walk) -> State:
    def ask_vertex(scene: Worksheet) -> State:
        def then(point: Point, is_ray: bool) -> State:
            go = _follow if is_ray else _toward
            return go(walk, scene, walk.program.vector(point), _frank_wolfe)

        problem, solution = walk.linearised()
        facts = {"objective": problem.objective}
        return ask_optimum(scene, "linearised", problem, solution, then, facts)

    return ask_gradient(walk, walk.scene(), ask_vertex)


def _projected(walk: Walk) -> State:
    program, target = walk.program, add_multiple(walk.x, walk.gradient, -ONE)
    y = program.projection(target, walk.x)

    def other(answer: Numbers) -> Verdict:
        if broken := program.problem.violated_at(answer):
            return refuse("feasibility-misjudged", say("subproblem.outside", row=broken[0]))
        gaps = (add_multiple(point, target, -ONE) for point in (program.vector(answer), y))
        own, least = (dot(gap, gap) for gap in gaps)
        return refuse("not-nearest", say("projection.far", own=own, least=least))

    def ask_projection(scene: Worksheet) -> State:
        facts = {"target": Coordinates(target)}
        return Figures(
            scene,
            "projection",
            program.point(y),
            lambda: _toward(walk, scene, y, _projected),
            is_arithmetic=False,
            may_round=True,
            other=other,
            given=facts,
        )

    return ask_gradient(walk, walk.scene(), ask_projection)
