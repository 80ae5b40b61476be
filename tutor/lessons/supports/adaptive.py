"""The adaptive method of Gabasov and Kirillova, and its dual, for one criterion or for several."""

from collections.abc import Callable
from dataclasses import replace
from itertools import starmap

from tutor.engine.first_plan import (
    first_plan,
    tableau_with_support,
    with_problem_objective,
)
from tutor.engine.support_plans import SupportPlan
from tutor.lessons.choice import Choice
from tutor.lessons.core.names import Word
from tutor.lessons.core.state import State
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.supports import bounded
from tutor.lessons.supports.course import (
    Course,
    begin_at_plan,
    boxed,
    given_support,
    rows_as_bounds,
    with_slack_bounds,
)
from tutor.lessons.worksheet import Decision, Figures, Worksheet, named, numbered, opposite
from tutor.model import limits
from tutor.model.exercise import Exercise
from tutor.model.message import Message, say, spaced_list
from tutor.model.numbers import ONE, ZERO, Number
from tutor.model.problem import Bounds, Problem
from tutor.model.solution import Status
from tutor.model.variable import Variable
from tutor.typesetting.terms import Coordinates, Equals, Labelled, Symbol, assignments


def needs_box(exercise: Exercise) -> Message | None:
    problem = exercise.problem
    if problem.integer or problem.quadratic:
        return say("method.integer" if problem.integer else "method.quadratic")
    if max(len(problem.variables), len(problem.rows)) > limits.ADVANCED_METHOD_SIZE:
        return say("method.too-large", limit=limits.ADVANCED_METHOD_SIZE)
    found = boxed(rows_as_bounds(exercise))
    return None if isinstance(found, Problem) else say("method.no-box", x=found)


def begin(exercise: Exercise, is_dual: bool = False) -> State:
    problem = boxed(rows_as_bounds(exercise))
    assert isinstance(problem, Problem)
    if any(None in (b.lower, b.upper) for b in problem.variables.values()):
        # There is no point to bound, which the first phase of the bounded method will show.
        return bounded.begin(exercise)
    if not is_dual:
        first = begin_at_plan(exercise, problem, _iterate, bound_slacks=True)
        return first.at_level(exercise.options.level)
    plan = first_plan(problem, {x: b.lower or ZERO for x, b in problem.variables.items()}, True)
    tableau = tableau_with_support(plan, given_support(exercise, plan))
    fixed = {j: Bounds(ZERO, ZERO) for j in plan.x if j.is_artificial}
    plan = with_problem_objective(
        replace(plan, tableau=tableau, bounds={**plan.bounds, **fixed}), problem
    )
    plan = _pseudo_plan(
        plan.moved(
            plan.direction_from_moves({j: -plan.x[j] for j in fixed if j in plan.nonsupport}), ONE
        )
    )
    course = Course(exercise, plan, (plan.point,))
    return with_slack_bounds(course, _iterate_dual).at_level(exercise.options.level)


def begin_dual(exercise: Exercise) -> State:
    return begin(exercise, is_dual=True)


def _pseudo_plan(plan: SupportPlan) -> SupportPlan:
    return plan.moved(plan.adaptive_direction, ONE)


def _with_estimates(course: Course, scene: Worksheet, then: Callable[[Worksheet], State]) -> State:
    plan, scene = course.plan, scene.noting(*course.support_notes())
    y, estimates = plan.potentials, {j: plan.estimate(j) for j in plan.nonsupport}
    priced = scene.noting(say("plan.potentials", y=Coordinates(tuple(y)))) if y else scene
    estimated = priced.with_line(Symbol("Δ"), dict.fromkeys(plan.support, ZERO) | estimates)
    own = len(y) - len(plan.gaps)
    right, slips = named(estimates), {"estimate-sign": opposite(named(estimates))}
    second = Figures(priced, "estimates", right, lambda: then(estimated), slips=slips)
    return Figures(
        scene, "potentials", numbered("y", y[:own]) | numbered("λ", y[own:]), lambda: second
    )


def _iterate(course: Course) -> State:
    if course.has_cycled:
        return bounded.ask_entering(replace(course, stalls=()))
    course = replace(course, plan=course.plan.with_level_at_worst_criterion())
    beta = course.plan.suboptimality

    def ask_beta(scene: Worksheet) -> State:
        known = scene.noting(say("plan.beta", beta=beta))
        return Figures(scene, "suboptimality", {"β": beta}, lambda: _ask_stop(course, known))

    return _with_estimates(course, course.scene().noting(course.value), ask_beta)


def _tolerance(course: Course) -> Number:
    return ZERO if course.phase_two else course.exercise.given.epsilon


def _stopped(course: Course, scene: Worksheet, status: Status = Status.EPSILON_OPTIMAL) -> State:
    plan = course.plan
    if not plan.suboptimality:
        return course.optimal(scene)
    bound = (plan.score + plan.suboptimality) * course.problem.sense.sign
    return course.closed(scene, status, None if course.phase_two else bound)


def _ask_stop(course: Course, scene: Worksheet) -> State:
    beta, epsilon = course.plan.suboptimality, _tolerance(course)
    facts = {"beta": beta, "epsilon": epsilon}

    def rule(answer: Choice) -> Verdict:
        if answer is Word.CONTINUE:
            if not beta:
                return refuse("optimum-missed", say("stopping.optimal"))
            after = (
                _stopped(course, scene, Status.LIMIT)
                if course.is_at_limit
                else _ask_move(course, scene)
            )
            sentence = say("stopping.wide" if beta > epsilon else "stopping.enough", **facts)
            return accept(after, sentence, follows_rule=beta > epsilon)
        if beta > epsilon:
            return refuse("stopped-early", say("stopping.wide", **facts))
        return accept(
            _stopped(course, scene), say("stopping.enough" if beta else "stopping.optimal", **facts)
        )

    best = Word.CONTINUE if beta > epsilon else Word.STOP
    return Decision(scene, "stopping", (), (Word.STOP, Word.CONTINUE), best, rule, given=facts)


def _ask_move(course: Course, scene: Worksheet) -> State:
    plan, direction = course.plan, course.plan.adaptive_direction
    steps = {j: s for j, s in plan.steps_to_bounds(direction).items() if j in plan.support}
    step, known = min([ONE, *steps.values()]), scene.with_line(Symbol("ℓ"), direction)
    first, moved = sorted(j for j in steps if steps[j] == step), plan.moved(direction, step)

    def rule(answer: Choice) -> Verdict:
        if isinstance(answer, Variable) and answer not in steps:
            key = "still" if answer in plan.support else "outside"
            return refuse(
                "leaving-nonbasic" if key == "outside" else "pivot-zero",
                say(f"blocking.{key}", x=answer),
            )
        tried = steps[answer] if isinstance(answer, Variable) else ONE
        if tried > step:
            key = "overshoots" if first else "beyond"
            passed = first and Equals(first[0], plan.x[first[0]] + tried * direction[first[0]])
            return refuse("ratio-not-minimum", say(f"blocking.{key}", step=tried, passed=passed))
        arrived = replace(
            course, plan=moved.with_level_at_worst_criterion(), path=(*course.path, moved.point)
        )
        facts = {"step": step, "beta": moved.suboptimality, "point": assignments(moved.point)}
        there = known.with_line(Symbol("x + θℓ"), moved.x).noting(say("plan.step", **facts))
        there = replace(there, path=arrived.path)
        if (
            not isinstance(answer, Variable)
            or moved.suboptimality <= _tolerance(course) < plan.suboptimality
        ):
            return accept(_stopped(arrived, there), say("blocking.arrives", **facts))

        def exchange(j: Variable | None, sigma: Number) -> State:
            assert j, "a feasible plan bounds the dual"
            return _iterate(course.after(moved.exchanged(j, answer), (j, answer), stalls=not sigma))

        after = _ask_entering(plan, there, answer, direction[answer], exchange)
        return accept(after, say("blocking.accepted", x=answer, **facts))

    best: Choice = first[0] if step < 1 else Word.NONE
    names = plan.variables
    blocking = Decision(known, "blocking", names, (Word.NONE,), best, rule)
    right = named({j: direction[j] for j in names})
    return Figures(
        scene, "direction", right, lambda: blocking, slips={"direction-sign": opposite(right)}
    )


def _ask_entering(
    plan: SupportPlan,
    scene: Worksheet,
    leaving: Variable,
    side: Number,
    then: Callable[[Variable | None, Number], State],
) -> State:
    """The change of support. Nothing enters if the problem is infeasible."""
    t, steps = plan.dual_direction(leaving, side), plan.dual_steps(leaving, side)
    least, known = min(steps.values(), default=ZERO), scene.with_line(Symbol("t"), t)
    first, facts = sorted(j for j in steps if steps[j] == least), {"y": leaving}

    def rule(j: Choice) -> Verdict:
        if not isinstance(j, Variable):
            if first:
                return refuse("false-infeasible", say("new-support.exists", x=first[0], **facts))
            return accept(then(None, ZERO), say("new-support.infeasible", **facts))
        if j in plan.support:
            return refuse("entering-basic", say("new-support.inside", x=j))
        if j not in steps:
            return refuse("dual-pivot-sign", say("new-support.never", x=j))
        if j not in first:
            spoilt = Equals(Symbol("Δ"), plan.estimate(first[0]) + steps[j] * t[first[0]])
            sentence = say("new-support.overshoots", step=steps[j], other=first[0], spoilt=spoilt)
            return refuse("dual-ratio-not-minimum", sentence)
        sentence = say(
            "new-support.accepted",
            x=j,
            steps=spaced_list(starmap(Labelled, steps.items())),
            **facts,
        )
        return accept(then(j, least), sentence)

    best: Choice = next(iter(first), Word.INFEASIBLE)
    names = plan.variables
    choice = Decision(known, "new-support", names, (Word.INFEASIBLE,), best, rule, given=facts)
    slips = {"direction-sign": opposite(named(t))}
    return Figures(scene, "dual-direction", named(t), lambda: choice, slips=slips, given=facts)


def _iterate_dual(course: Course) -> State:
    plan, whole = course.plan, course.scene("χ")

    def ask_pseudo_plan(scene: Worksheet) -> State:
        known = replace(scene.with_line(Symbol("χ"), plan.x), path=course.path)
        right = named({j: value for j, value in plan.x.items() if j != plan.level_variable})
        loose = {
            j: plan.x[j] for j in plan.nonsupport if not plan.estimate(j) and j not in plan.gaps
        }
        scene = scene.noting(*[say("pseudo-plan.loose", values=assignments(loose))] * bool(loose))
        return Figures(scene, "pseudo-plan", right, lambda: _ask_violated(course, known))

    bare = replace(whole, lines=whole.lines[:2], path=course.path[:-1])
    return _with_estimates(course, bare, ask_pseudo_plan)


def _ask_violated(course: Course, scene: Worksheet) -> State:
    plan, violations = course.plan, course.plan.violations
    bound = plan.score * course.problem.sense.sign
    if violations and course.is_at_limit:
        return course.closed(scene, Status.LIMIT, bound)

    def about(key: str, j: Variable) -> Message:
        return say(f"violated.{key}", x=j, value=plan.x[j], range=plan.bounds[j], bound=bound)

    def rule(y: Choice) -> Verdict:
        if not isinstance(y, Variable):
            if violations:
                return refuse("infeasible-start", about("outside", next(iter(violations))))
            return accept(course.optimal(scene), say("violated.optimal"))
        if y not in violations:
            return refuse("leaving-feasible", about("inside", y))

        def exchange(j: Variable | None, sigma: Number) -> State:
            if j is None:
                return course.closed(scene, Status.INFEASIBLE)
            new = plan.exchanged(j, y)
            new = _pseudo_plan(new.moved(new.direction_from_moves({y: -violations[y]}), ONE))
            return _iterate_dual(course.after(new, (j, y), stalls=not sigma))

        return accept(_ask_entering(plan, scene, y, violations[y], exchange), about("outside", y))

    order = (
        violations if course.has_cycled else sorted(violations, key=lambda j: -abs(violations[j]))
    )
    names = plan.variables
    return Decision(
        scene, "violated", names, (Word.OPTIMAL,), next(iter(order), Word.OPTIMAL), rule
    )
