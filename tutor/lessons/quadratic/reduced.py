"""The reduced gradient method: basic variables follow, superbasic ones move, the others wait."""

from dataclasses import replace

from tutor.engine.first_plan import (
    first_plan,
    without_artificial_columns,
)
from tutor.engine.matrices import linear_combination, matrix_times_vector
from tutor.engine.quadratic import newton_step
from tutor.engine.support_plans import SupportPlan, Values
from tutor.lessons.choice import Choice
from tutor.lessons.core.state import State
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.quadratic.descent import Walk, ask_gradient, ask_step, ask_stop, start
from tutor.lessons.supports.course import given_support
from tutor.lessons.worksheet import Decision, Figures, Worksheet, named, opposite
from tutor.model.exercise import Exercise
from tutor.model.message import ItemList, say
from tutor.model.numbers import ONE, Number
from tutor.model.options import Direction
from tutor.model.problem import Linear, Sense
from tutor.model.variable import Variable
from tutor.model.vectors import Vector, add_multiple
from tutor.typesetting.terms import Symbol, VariableName


def begin(exercise: Exercise) -> State:
    def first(walk: Walk) -> State:
        plan = _plan_at(walk)
        inside = [j for j in plan.x if _is_inside(plan, j) and not j.is_artificial]
        wanted = given_support(exercise, plan) or sorted(inside, key=lambda j: -j.kind)
        return _iterate(walk, without_artificial_columns(plan, wanted))

    return start(exercise, first)


def _plan_at(walk: Walk) -> SupportPlan:
    return first_plan(walk.program.problem, walk.program.point(walk.x), bound_slacks=False)


def _is_inside(plan: SupportPlan, j: Variable) -> bool:
    return plan.x[j] not in (plan.bounds[j].lower, plan.bounds[j].upper)


def _own(walk: Walk, direction: Values) -> Vector:
    return tuple(direction.values())[: len(walk.x)]


def _iterate(walk: Walk, plan: SupportPlan) -> State:
    plan = plan.with_objective(Linear(walk.program.point(walk.gradient)), Sense.MIN)
    superbasic = [j for j in plan.nonsupport if _is_inside(plan, j)]
    parts = {"basic": plan.support, "superbasic": superbasic}
    parts["nonbasic"] = [j for j in plan.nonsupport if j not in superbasic]
    note = say(
        "reduced-gradient.partition", **{k: ItemList(tuple(v) or ("–",)) for k, v in parts.items()}
    )
    heads = {j: j if j.kind else VariableName(j.name) for j in plan.x}
    scene = replace(walk.scene(), heads=list(heads.values()), lines=()).noting(note)

    def writing(scene: Worksheet, label: str, values: Values) -> Worksheet:
        return scene.with_line(Symbol(label), {heads[j]: value for j, value in values.items()})

    reduced = {j: plan.estimate(j) for j in plan.nonsupport}
    moves = _moves(walk, plan, superbasic)
    direction = plan.direction_from_moves(moves)
    d = _own(walk, direction)

    def ask_reduced(scene: Worksheet) -> State:
        known = writing(scene, "r", reduced)
        aimed = writing(known, "d", direction)

        def search() -> State:
            return ask_step(walk, aimed, d, lambda step: _moved(walk, plan, aimed, direction, step))

        # Newton's direction is the tutor's where the reduced Hessian leaves a choice.
        right = named(direction) if walk.exercise.options.direction is Direction.GRADIENT else {}
        slips = {"direction-sign": opposite(right)}
        second = Figures(
            known, "reduced-direction", right, lambda: ask_stop(walk, aimed, d, search), slips=slips
        )
        return Figures(
            scene,
            "reduced-gradient",
            named(reduced),
            lambda: second,
            slips={"estimate-sign": opposite(named(reduced))},
        )

    return ask_gradient(walk, writing(scene, "x", plan.x), ask_reduced)


def _moves(walk: Walk, plan: SupportPlan, superbasic: list[Variable]) -> dict[Variable, Number]:
    improving = [j for j in plan.nonsupport if plan.improves(j)]
    # Several steps of zero could be a cycle, which moving only the first variable breaks.
    is_stalled = walk.path[-3:] == (walk.x,) * 3
    if is_stalled or walk.exercise.options.direction is Direction.GRADIENT or not improving:
        return {j: -plan.estimate(j) for j in (improving[:1] if is_stalled else improving)}
    is_settled = not any(map(plan.estimate, superbasic))
    moving = superbasic + [max(improving, key=lambda j: abs(plan.estimate(j)))] * is_settled
    basis = [_own(walk, plan.direction_from_moves({j: ONE})) for j in moving]
    slopes = matrix_times_vector(basis, walk.gradient)
    weights, _ = newton_step(walk.program.reduced_hessian(basis), slopes)
    is_down = any(
        matrix_times_vector([linear_combination(basis, weights, len(walk.x))], walk.gradient)
    )
    return dict(zip(moving, weights if is_down else (-slope for slope in slopes), strict=True))


def _moved(
    walk: Walk, plan: SupportPlan, scene: Worksheet, direction: Values, step: Number
) -> State:
    is_plain = walk.exercise.options.direction is Direction.GRADIENT
    after = walk.to(add_multiple(walk.x, _own(walk, direction), step), may_round=is_plain)
    new = replace(plan, x={j: value for j, value in _plan_at(after).x.items() if j in plan.x})
    blocked = [
        j
        for j, s in sorted(plan.steps_to_bounds(direction).items())
        if s == step and j in plan.support
    ]
    if not blocked:
        return _iterate(after, new)
    y = blocked[0]
    able = [j for j in plan.nonsupport if plan.tableau.entry(y, j)]
    # One that is free to move, or at least one that was trying to.
    good = [j for j in able if _is_inside(new, j)] or [j for j in able if direction[j]]

    def rule(j: Choice) -> Verdict:
        assert isinstance(j, Variable)
        if j in plan.support:
            return refuse("entering-basic", say("new-support.inside", x=j))
        if j not in able:
            return refuse("pivot-zero", say("drive-out.zero", x=j, a=y))
        sentence = say("repartition.accepted" if j in good else "repartition.stuck", x=j, y=y)
        return accept(_iterate(after, new.exchanged(j, y)), sentence, follows_rule=j in good)

    return Decision(scene, "repartition", list(plan.x), (), good[0], rule, given={"y": y})
