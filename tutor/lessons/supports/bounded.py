"""The simplex method with bounds: a variable may rest at either one, and flip between them."""

from dataclasses import replace

from tutor.engine.support_plans import Values
from tutor.lessons.choice import Choice
from tutor.lessons.core.names import Word
from tutor.lessons.core.state import State
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.supports.course import Course, begin_at_plan, rows_as_bounds
from tutor.lessons.worksheet import Decision, Figures, Worksheet, named
from tutor.model.exercise import Exercise
from tutor.model.message import Message, say
from tutor.model.numbers import ONE, Number
from tutor.model.solution import Status
from tutor.model.variable import Variable
from tutor.typesetting.tableau_terms import cost_of
from tutor.typesetting.terms import Equals, Symbol


def begin(exercise: Exercise) -> State:
    first = begin_at_plan(exercise, rows_as_bounds(exercise), ask_entering, bound_slacks=False)
    return first.at_level(exercise.options.level)


def _scene(course: Course) -> Worksheet:
    tableau, scene = course.plan.tableau, course.scene()
    limits, scene = scene.lines, replace(scene, lines=())
    for y in tableau.basis:
        scene = scene.with_line(y, {j: tableau.entry(y, j) for j in tableau.columns})
    scene = scene.with_line(Symbol("Δ"), {j: cost_of(tableau, j) for j in tableau.columns})
    return replace(scene, lines=(*scene.lines, *limits)).noting(course.value)


def ask_entering(course: Course) -> State:
    plan, scene, z = course.plan, _scene(course), course.plan.tableau.objective
    improving = [j for j in plan.nonsupport if plan.improves(j)]
    if improving and course.is_at_limit:
        return course.closed(scene, Status.LIMIT)

    def about(key: str, j: Variable) -> Message:
        way = "up" if plan.estimate(j) < 0 else "down"
        facts = {"x": j, "value": plan.x[j], "cost": cost_of(plan.tableau, j), "z": z}
        return say(f"bounded-entering.{key}-{way}", **facts)

    def rule(j: Choice) -> Verdict:
        if not isinstance(j, Variable):
            if improving:
                return refuse("stopped-early", about("can", improving[0]))
            return accept(course.optimal(scene), say("bounded-entering.optimal"))
        if j in plan.support:
            return refuse("entering-basic", say("bounded-entering.basic", x=j))
        if not plan.estimate(j):
            value = plan.score * z.sense.sign
            return refuse("entering-no-gain", say("entering.no-gain", x=j, z=z, value=value))
        if j not in plan.nonsupport:
            return refuse("artificial-returns", say("entering.artificial", x=j))
        if j not in improving:
            return refuse("bound-direction", about("stuck", j))
        return accept(_ask_leaving(course, scene, j), about("can", j))

    # Once a basis has come back, the first column is taken, which is Bland's rule.
    order = (
        improving if course.has_cycled else sorted(improving, key=lambda j: -abs(plan.estimate(j)))
    )
    best = next(iter(order), Word.OPTIMAL)
    names = plan.variables
    return Decision(scene, "bounded-entering", names, (Word.OPTIMAL,), best, rule, given={"z": z})


def _ask_leaving(course: Course, scene: Worksheet, x: Variable) -> State:
    plan = course.plan
    direction = plan.direction_from_moves({x: ONE if plan.estimate(x) < 0 else -ONE})
    limits = plan.steps_to_bounds(direction)
    step = min(limits.values(), default=None)
    first = sorted((j for j in limits if limits[j] == step), key=lambda j: (j != x, j))

    def rule(answer: Choice) -> Verdict:
        if answer is Word.UNBOUNDED:
            if first:
                return refuse("false-unbounded", _meets(course, direction, first[0]))
            return accept(course.closed(scene, Status.UNBOUNDED), say("bounded-leaving.ray", x=x))
        y = answer if isinstance(answer, Variable) else x
        if y != x and y not in plan.support:
            return refuse("leaving-nonbasic", say("bounded-leaving.nonbasic", y=y, x=x))
        if y not in limits:
            key = "endless" if direction[y] else "still"
            mistake = "pivot-negative" if direction[y] else "pivot-zero"
            return refuse(mistake, say(f"bounded-leaving.{key}", y=y, x=x))
        if y not in first:
            is_upper = first[0] == x or direction[first[0]] > 0
            passed = Equals(first[0], plan.x[first[0]] + limits[y] * direction[first[0]])
            sentence = say("bounded-leaving.overshoots", y=y, step=limits[y], passed=passed)
            return refuse("upper-bound-missed" if is_upper else "ratio-not-minimum", sentence)
        sentence = say("bounded-leaving.flips" if y == x else "bounded-leaving.pivots", x=x, y=y)
        return accept(
            _ask_step(course, scene, direction, x, y), _meets(course, direction, y), sentence
        )

    best: Choice = Word.UNBOUNDED if not first else Word.FLIP if first[0] == x else first[0]
    names = plan.variables
    words = Word.FLIP, Word.UNBOUNDED
    return Decision(scene, "bounded-leaving", names, words, best, rule, given={"x": x})


def _meets(course: Course, direction: Values, y: Variable) -> Message:
    step = course.plan.steps_to_bounds(direction)[y]
    return say(
        "bounded-leaving.meets", y=y, bound=course.plan.bound_towards(y, direction[y]), step=step
    )


def _ask_step(
    course: Course, scene: Worksheet, direction: Values, x: Variable, y: Variable
) -> State:
    step: Number = course.plan.steps_to_bounds(direction)[y]
    plan = course.plan.moved(direction, step)
    plan = plan if x == y else plan.exchanged(x, y)
    after = course.after(plan, None if x == y else (x, y), stalls=not step)
    changed = {j: plan.x[j] for j in scene.heads if isinstance(j, Variable) and direction[j]}
    return Figures(
        scene, "new-point", named(changed), lambda: ask_entering(after), given={"step": step}
    )
