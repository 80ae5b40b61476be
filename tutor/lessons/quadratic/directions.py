"""Frank-Wolfe and the projected gradient, which each head for a point of the region."""

from collections.abc import Callable

from tutor.engine.matrices import dot
from tutor.engine.tableau import Vector
from tutor.lessons.choice import Word
from tutor.lessons.decomposition import judge_optimum
from tutor.lessons.dialogue import State, Verdict, refuse
from tutor.lessons.quadratic.descent import Walk, ask_gradient, ask_step, ask_stop, start
from tutor.lessons.terms import Coordinates
from tutor.lessons.worksheet import Figures, Numbers, Scene
from tutor.model.exercise import Exercise
from tutor.model.message import say
from tutor.model.numbers import ONE
from tutor.model.vectors import along


def begin_frank_wolfe(exercise: Exercise) -> State:
    return start(exercise, _frank_wolfe)


def begin_projected(exercise: Exercise) -> State:
    return start(exercise, _projected)


def _follow(walk: Walk, scene: Scene, d: Vector, iterate: Callable[[Walk], State]) -> State:
    scene = walk.writing(scene, "d", d)

    def search() -> State:
        return ask_step(walk, scene, d, lambda step: iterate(walk.to(along(walk.x, d, step), True)))

    return ask_stop(walk, scene, d, search)


def _toward(walk: Walk, scene: Scene, y: Vector, iterate: Callable[[Walk], State]) -> State:
    return _follow(walk, walk.writing(scene, "y", y), along(y, walk.x, -ONE), iterate)


def _frank_wolfe(walk: Walk) -> State:
    vector = walk.program.vector

    def ask_vertex(scene: Scene) -> State:
        problem, solution = walk.linearised()

        def then() -> State:
            if solution.ray:
                return _follow(walk, scene, vector(solution.ray), _frank_wolfe)
            return _toward(walk, scene, vector(solution.values or {}), _frank_wolfe)

        def other(y: Numbers) -> Verdict:
            praise = say("linearised.accepted")
            return judge_optimum(
                problem, solution, y, lambda: _toward(walk, scene, vector(y), _frank_wolfe), praise
            )

        right, facts = (
            {} if solution.ray else solution.values or {},
            {"objective": problem.objective},
        )
        return Figures(
            scene,
            "linearised",
            right,
            then,
            is_arithmetic=False,
            word=Word.UNBOUNDED,
            other=other,
            keys=list(problem.variables),
            given=facts,
        )

    return ask_gradient(walk, walk.scene(), ask_vertex)


def _projected(walk: Walk) -> State:
    program, target = walk.program, along(walk.x, walk.gradient, -ONE)
    y = program.projection(target, walk.x)

    def other(answer: Numbers) -> Verdict:
        if broken := program.problem.broken_at(answer):
            return refuse("feasibility-misjudged", say("subproblem.outside", row=broken[0]))
        gaps = (along(point, target, -ONE) for point in (program.vector(answer), y))
        own, least = (dot(gap, gap) for gap in gaps)
        return refuse("not-nearest", say("projection.far", own=own, least=least))

    def ask_projection(scene: Scene) -> State:
        facts = {"target": Coordinates(target)}
        return Figures(
            scene,
            "projection",
            program.point(y),
            lambda: _toward(walk, scene, y, _projected),
            is_arithmetic=False,
            other=other,
            given=facts,
        )

    return ask_gradient(walk, walk.scene(), ask_projection)
