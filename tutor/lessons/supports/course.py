"""What these methods share: where the work stands, its first plan, and its ending."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial

from tutor.engine.first_plan import (
    first_plan,
    with_problem_objective,
    without_artificial_columns,
)
from tutor.engine.matrices import independent_rows
from tutor.engine.region import Region
from tutor.engine.support_plans import SupportPlan
from tutor.lessons.core.flow import SideTrip
from tutor.lessons.core.state import State
from tutor.lessons.tasks.common import proof_for, solved
from tutor.lessons.worksheet import Figures, Worksheet, WorksheetEnding, named, yes_or_no
from tutor.model import limits
from tutor.model.errors import InputError, suggest_correction
from tutor.model.exercise import Exercise
from tutor.model.message import ItemList, Message, and_list, say
from tutor.model.numbers import ONE, ZERO, Number, floor
from tutor.model.options import Method
from tutor.model.problem import Bounds, Linear, Point, Problem, Sense, row_as_bound
from tutor.model.solution import Solution, Status
from tutor.model.variable import Variable, VariableKind
from tutor.typesetting.terms import Equals, Symbol, VariableName, assignments

Iterate = Callable[["Course"], State]


@dataclass(frozen=True, eq=False)
class Course:
    exercise: Exercise
    plan: SupportPlan
    path: tuple[Point, ...]
    exchanges: tuple[tuple[Variable, Variable], ...] = ()
    stalls: tuple[frozenset[Variable], ...] = ()  # the supports met since the last real progress
    phase_two: Iterate | None = None  # what follows, while this is phase 1

    @property
    def problem(self) -> Problem:
        return self.exercise.problem

    @property
    def is_at_limit(self) -> bool:
        return len(self.path) > self.exercise.options.limit(limits.PIVOTS)

    @property
    def has_cycled(self) -> bool:
        return len(set(self.stalls)) < len(self.stalls)

    def after(
        self, plan: SupportPlan, exchange: tuple[Variable, Variable] | None, stalls: bool
    ) -> "Course":
        return replace(
            self,
            plan=plan,
            path=(*self.path, plan.point),
            exchanges=(*self.exchanges, *filter(None, [exchange])),
            stalls=(*self.stalls, frozenset(self.plan.support)) if stalls else (),
        )

    def scene(self, label: str = "x") -> Worksheet:
        plan, problem = self.plan, self.problem
        shown = plan.variables
        title = say("plan.phase-one" if self.phase_two else "plan.title", number=len(self.path) - 1)
        trip = partial(_as_linear, self.exercise) if problem.criteria else None
        scene = Worksheet(self, title, shown, problem=problem, path=self.path, side_trip=trip)
        scene = scene.with_line(say("plan.lower"), {j: b.lower for j, b in plan.bounds.items()})
        scene = scene.with_line(say("plan.upper"), {j: b.upper for j, b in plan.bounds.items()})
        return scene.with_line(Symbol(label), plan.x)

    def support_notes(self) -> list[Message]:
        plan, own = (
            self.plan,
            [j for j in sorted(self.plan.support) if j != self.plan.level_variable],
        )
        notes = [say("plan.turned")] * (self.problem.sense is Sense.MIN and not self.phase_two)
        if not plan.gaps:
            return [say("plan.support", support=ItemList(tuple(own) or ("–",))), *notes]
        own, rows = [j for j in own if j not in plan.gaps], plan.equations[: -len(plan.gaps)]
        chosen = independent_rows([[row[j.column] for row in rows] for j in own]) if rows else []
        parts: dict[str, Sequence[object]] = {
            "constraints": [own[k] for k in chosen],
            "functional": [j for k, j in enumerate(own) if k not in chosen],
            "criteria": [k for k, gap in enumerate(plan.gaps, 1) if gap not in plan.support],
        }
        return [
            say("plan.supports", **{k: ItemList(tuple(v) or ("–",)) for k, v in parts.items()}),
            *notes,
        ]

    @property
    def value(self) -> Message:
        plan = self.plan
        value = -plan.score if self.phase_two else self.problem.value(plan.point)
        return say("plan.value", value=Equals("w" if self.phase_two else "z", value))

    def optimal(self, scene: Worksheet) -> State:
        """The end of the phase."""
        if not self.phase_two:
            return self.closed(scene, Status.OPTIMAL)
        then, left = self.phase_two, {j: v for j, v in self.plan.x.items() if j.is_artificial and v}
        if left:
            reason = say("plan-exists.no", left=assignments(left))
            ending = partial(self.closed, scene, Status.INFEASIBLE)
            return yes_or_no(scene, "plan-exists", False, reason, "artificial-positive", ending)
        plan = with_problem_objective(without_artificial_columns(self.plan), self.problem)
        second = replace(self, plan=plan, stalls=(), phase_two=None)
        reason = say("plan-exists.yes", point=assignments(plan.point))
        return yes_or_no(
            scene, "plan-exists", True, reason, "false-infeasible", lambda: then(second)
        )

    def closed(self, scene: Worksheet, status: Status, bound: Number | None = None) -> State:
        exercise, point = self.exercise, self.plan.point
        is_feasible = not (self.phase_two or self.plan.violations)
        result = (
            Solution(status, self.problem.value(point), point) if is_feasible else Solution(status)
        )
        if status in (Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED):
            result = proof_for(exercise, result)
        remarks = [say("result.bound", bound=bound)] * (bound is not None)
        if len(self.problem.variables) <= 3 and not self.problem.criteria:
            run = solved(exercise.with_given(basis=None)).run
            scene = replace(scene, beside=[run.form.point(stop.values) for stop in run.path])
        return WorksheetEnding(scene, result, remarks, {"bound": bound}, self.exchanges)


def _as_linear(exercise: Exercise) -> SideTrip:

    plain = exercise.with_given(basis=None, control=None).with_options(method=Method.TWO_PHASE)
    return SideTrip(say("excursion.linear"), plain)


def rows_as_bounds(exercise: Exercise) -> Problem:
    """A row on one variable is a bound, unless a starting basis counts on its slack."""
    problem = exercise.problem
    variables, rows = dict(problem.variables), []
    for i, row in enumerate(problem.rows):
        if (found := row_as_bound(row)) and not exercise.given.basis:
            x, limit = found
            narrower = variables[x].intersect(limit)
            if not narrower.is_empty:
                variables[x] = narrower
                continue
        rows.append(replace(row, slack=f"s{i + 1}"))
    return replace(problem, rows=tuple(rows), variables=variables)


def boxed(problem: Problem) -> Problem | VariableName:
    """With the whole bounds that its rows imply; or else a variable that has none."""
    region, variables = Region(problem), dict(problem.variables)
    for x, bounds in problem.variables.items():
        if None in (bounds.lower, bounds.upper) and (extent := region.extent(x)):
            if extent.lower is None or extent.upper is None:
                return VariableName(x)
            lower = floor(extent.lower) if bounds.lower is None else bounds.lower
            variables[x] = Bounds(
                lower, -floor(-extent.upper) if bounds.upper is None else bounds.upper
            )
    return replace(problem, variables=variables)


def first_point(exercise: Exercise, problem: Problem) -> Point:
    if not exercise.given.points:
        ends = {x: b.upper if b.lower is None else b.lower for x, b in problem.variables.items()}
        return {x: end or ZERO for x, end in ends.items()}
    if broken := exercise.problem.violated_at(exercise.given.points[0]):
        raise InputError(say("start.infeasible", row=broken[0]), exercise.place_of("start"))
    return exercise.given.points[0]


def given_support(exercise: Exercise, plan: SupportPlan) -> list[Variable]:
    known = {name: j for j in plan.tableau.columns if not j.is_artificial for name in j.names}
    names, place = exercise.given.basis or (), exercise.place_of("start")
    if unknown := [name for name in names if name not in known]:
        cure = suggest_correction(unknown[0], known)
        raise InputError(say("fault.unknown-variable", name=unknown[0], cure=cure), place)
    support = [known[name] for name in names]
    if names and len(names) != len(plan.support):
        raise InputError(say("start.size", found=len(names), wanted=len(plan.support)), place)
    kept = independent_rows([[row[j.column] for row in plan.equations] for j in support])
    if dependent := [j for k, j in enumerate(support) if k not in kept]:
        raise InputError(say("start.singular", x=dependent[0], basis=and_list(support)), place)
    return support


def begin_at_plan(
    exercise: Exercise, problem: Problem, iterate: Iterate, bound_slacks: bool
) -> State:
    plan = first_plan(problem, first_point(exercise, problem), bound_slacks)
    support, artificials = given_support(exercise, plan), [j for j in plan.x if j.is_artificial]
    if any(plan.x[j] for j in artificials):
        plan = plan.with_objective(Linear({j.name: ONE for j in artificials}), Sense.MIN, "w")
        course = Course(exercise, plan, (plan.point,), phase_two=iterate)
    else:
        plan = with_problem_objective(without_artificial_columns(plan, support), problem)
        course = Course(exercise, plan, (plan.point,))
    return with_slack_bounds(course, iterate)


def with_slack_bounds(course: Course, then: Iterate) -> State:
    bounds, scene = course.plan.bounds, course.scene()
    caps = {
        j: b.upper
        for j, b in bounds.items()
        if j.kind is VariableKind.SLACK and b.upper is not None
    }
    uppers = {j: b.upper for j, b in bounds.items() if j not in caps}
    scene = replace(scene, lines=scene.lines[:1]).with_line(say("plan.upper"), uppers)
    return Figures(scene, "slack-bounds", named(caps), lambda: then(course))
