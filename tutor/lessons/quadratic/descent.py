"""What the methods of descent share: the point, its gradient, the line search, and the ending."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

from tutor.engine.quadratic import QuadraticProgram
from tutor.engine.region import Region
from tutor.lessons.choice import Choice
from tutor.lessons.core.names import Word
from tutor.lessons.core.state import State
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.supports.course import first_point
from tutor.lessons.tasks.common import proof_for, solved
from tutor.lessons.worksheet import (
    Decision,
    Figures,
    Numbers,
    Worksheet,
    WorksheetEnding,
    yes_or_no,
)
from tutor.model import limits
from tutor.model.exercise import Exercise
from tutor.model.message import Message, say
from tutor.model.numbers import Number
from tutor.model.problem import Linear, Problem, Sense
from tutor.model.solution import Solution, Status
from tutor.model.vectors import Vector, add_multiple, dot
from tutor.typesetting.terms import Coordinates, Equals, Symbol, VariableName

_LONGEST = 10**40  # denominator, past which rounding has failed


def needs_smooth(exercise: Exercise) -> Message | None:
    problem = exercise.problem
    if max(len(problem.variables), len(problem.rows)) > limits.ADVANCED_METHOD_SIZE:
        return say("method.too-large", limit=limits.ADVANCED_METHOD_SIZE)
    return say("method.integer") if problem.integer else None


@dataclass(frozen=True, eq=False)
class Walk:
    exercise: Exercise
    program: QuadraticProgram
    path: tuple[Vector, ...]
    is_rounded: bool = False  # the last point is

    @property
    def x(self) -> Vector:
        return self.path[-1]

    @property
    def gradient(self) -> Vector:
        return self.program.gradient(self.x)

    def is_at_limit(self, usual: int = limits.ITERATIONS) -> bool:
        is_long = any(value.denominator > _LONGEST for value in self.x)
        return len(self.path) > self.exercise.options.limit(usual) or (
            is_long and usual == limits.ITERATIONS
        )

    def to(self, x: Vector, may_round: bool = False) -> "Walk":
        short = self.program.with_short_fractions(x, self.x) if may_round else x
        return replace(self, path=(*self.path, short), is_rounded=short != x)

    def scene(self) -> Worksheet:
        program, problem = self.program, self.program.problem
        title, heads = (
            say("plan.title", number=len(self.path) - 1),
            list(map(VariableName, problem.variables)),
        )
        notes = [say("plan.value", value=Equals("f", program.f(self.x)))]
        notes += [say("descent.turned")] * (problem.sense is Sense.MAX)
        notes += [say("descent.rounded")] * self.is_rounded
        path = list(map(program.point, self.path))
        return self.writing(Worksheet(self, title, heads, (), notes, problem, path), "x", self.x)

    def writing(self, scene: Worksheet, label: str, vector: Vector) -> Worksheet:
        return scene.with_line(Symbol(label), self.program.point(vector))

    def linearised(self) -> tuple[Problem, Solution]:
        """The gradient, minimised over the region."""
        problem = self.program.problem.with_objective(
            Linear(self.program.point(self.gradient)), Sense.MIN
        )
        return problem, solved(self.exercise.with_problem(problem).with_given(basis=None)).solution

    def closed(self, scene: Worksheet, status: Status = Status.OPTIMAL) -> WorksheetEnding:
        """By default at a point that satisfies the conditions of Karush, Kuhn and Tucker."""
        program, problem, point = self.program, self.program.problem, self.program.point(self.x)
        result, remarks, extras = (
            Solution(status, problem.value(point), point),
            [],
            dict[str, object](),
        )
        if status is Status.OPTIMAL:
            found = program.kkt_multipliers(self.x) or {}
            own = tuple(found.get(n + 1, Number(0)) for n in range(len(problem.rows)))
            extras["multipliers"] = own
            remarks += [say("descent.multipliers", values=Coordinates(own))] * bool(own)
            result = (
                proof_for(self.exercise, result)
                if program.is_convex
                else replace(result, status=Status.STATIONARY)
            )
        elif program.is_convex and (least := self.linearised()[1].objective) is not None:
            gap = dot(self.gradient, self.x) - least
            bound = problem.value(point) + gap * problem.sense.sign
            extras |= {"gap": gap, "bound": bound}
            remarks.append(say("descent.gap", gap=gap, bound=bound))
        return WorksheetEnding(scene, result, remarks, extras)

    def unbounded(self, scene: Worksheet, d: Vector) -> WorksheetEnding:
        point, ray = self.program.point(self.x), self.program.point(d)
        return WorksheetEnding(scene, Solution(Status.UNBOUNDED, values=point, ray=ray))


def start(exercise: Exercise, iterate: Callable[[Walk], State]) -> State:
    problem, program = exercise.problem, QuadraticProgram(exercise.problem)
    point = first_point(exercise, problem)
    found = Region(problem).any_point if problem.violated_at(point) else point
    if found is not None:
        return iterate(Walk(exercise, program, (program.vector(found),))).at_level(
            exercise.options.level
        )
    scene = Worksheet(program, say("plan.title", number=0), problem=problem)
    ending = WorksheetEnding(scene, proof_for(exercise, Solution(Status.INFEASIBLE)))
    return yes_or_no(
        scene,
        "plan-exists",
        False,
        say("plan-exists.none"),
        "feasibility-misjudged",
        lambda: ending,
    )


def ask_gradient(walk: Walk, scene: Worksheet, then: Callable[[Worksheet], State]) -> State:
    program = walk.program
    halved = add_multiple(
        walk.gradient, [row[j] * walk.x[j] for j, row in enumerate(program.hessian)], Number(-1, 2)
    )
    known, slips = (
        walk.writing(scene, "∇f", walk.gradient),
        {"square-not-doubled": program.point(halved)},
    )
    return Figures(
        scene, "gradient", program.point(walk.gradient), lambda: then(known), slips=slips
    )


def ask_stop(walk: Walk, scene: Worksheet, d: Vector, then: Callable[[], State]) -> State:
    """The method's direction is 0, or flat, only where no feasible one goes down."""
    slope = dot(walk.gradient, d)

    def rule(answer: Choice) -> Verdict:
        if slope and answer is Word.STOP:
            return refuse("stopped-early", say("descending.yes", slope=slope))
        if not slope and answer is Word.CONTINUE:
            return refuse("optimum-missed", say("descending.no"))
        if not slope:
            return accept(walk.closed(scene), say("descending.no"))
        after = walk.closed(scene, Status.LIMIT) if walk.is_at_limit() else then()
        return accept(after, say("descending.yes", slope=slope))

    best = Word.CONTINUE if slope else Word.STOP
    return Decision(scene, "descending", (), (Word.STOP, Word.CONTINUE), best, rule)


def ask_step(walk: Walk, scene: Worksheet, d: Vector, then: Callable[[Number], State]) -> State:
    """The exact line search, as far as the region allows."""
    program, x = walk.program, walk.x
    ends: Mapping[int, Number] = program.steps_to_constraints(x, d)
    lowest = program.minimising_step(x, d)
    step = min([*ends.values(), *([] if lowest is None else [lowest])], default=None)

    def other(answer: Numbers) -> Verdict:
        if not answer:
            return refuse("false-unbounded", say("line-search.bounded"))
        there = add_multiple(x, d, answer["θ"])
        if broken := program.problem.violated_at(program.point(there)):
            return refuse(
                "step-infeasible",
                say("line-search.outside", point=Coordinates(there), row=broken[0]),
            )
        slope = dot(program.gradient(there), d)
        return refuse(
            "step-not-minimum",
            say("line-search.short" if slope <= 0 else "line-search.long", slope=slope),
        )

    def after() -> State:
        return walk.unbounded(scene, d) if step is None else then(step)

    right = {} if step is None else {"θ": step}
    return Figures(
        scene,
        "line-search",
        right,
        after,
        is_arithmetic=False,
        may_round=True,
        word=Word.UNBOUNDED,
        other=other,
        keys=["θ"],
        given={"step": step},
    )
