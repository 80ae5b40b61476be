"""What the two integer methods share: the first relaxation, rounding, and the ending."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from tutor.engine import integers
from tutor.engine.region import Region
from tutor.engine.relaxation import Relaxation, with_upper_bounds_as_rows
from tutor.engine.simplex_run import SimplexRun
from tutor.lessons.choice import Choice, ChoiceQuestion
from tutor.lessons.core.names import Word
from tutor.lessons.core.state import Ending, State
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.dialogue import TableauState
from tutor.lessons.simplex.state import SimplexEnding
from tutor.lessons.tasks.common import solved
from tutor.model.exercise import Exercise
from tutor.model.message import Message, say
from tutor.model.numbers import Number, common_denominator
from tutor.model.options import Method, Options, Reoptimize
from tutor.model.problem import Point, Problem
from tutor.model.solution import Solution, Status
from tutor.model.variable import Variable
from tutor.typesetting.terms import assignments

Pivots = tuple[tuple[Variable, Variable], ...]


def needs_integer(exercise: Exercise) -> Message | None:
    return None if exercise.problem.integer else say("method.continuous")


def begin_relaxation(exercise: Exercise, problem: Problem) -> State:
    from tutor.lessons.registry import METHODS
    from tutor.lessons.selection import resolve_method

    problem, options = with_upper_bounds_as_rows(problem), exercise.options
    continuous = replace(exercise, problem=replace(problem, integer=frozenset()))
    method = resolve_method(continuous.with_options(method=Method.AUTO)).options.method
    if options.reoptimize is Reoptimize.BIG_M and method is not Method.PRIMAL:
        method = Method.BIG_M
    # The limit on steps counts cuts or nodes.
    inner = replace(exercise, problem=problem).with_options(method=method, max_steps=None)
    return METHODS[method].flow.first_state(inner)


def run_on(relaxation: Relaxation, options: Options) -> SimplexRun:
    form, options = relaxation.form, replace(options, max_steps=None)
    equations = tuple((*e.coefficients, e.rhs) for e in form.equations)
    return SimplexRun(form, options, relaxation.tableau, equations).started()


def rounding_tried(problem: Problem, point: Point) -> list[Message]:
    """What comes of rounding to the nearest and, if that is not feasible, of rounding down."""
    sentences, nearest = list[Message](), integers.rounded_point(problem, point)
    down = integers.rounded_point(problem, point, down=True)
    for trial in [nearest] if down == nearest else [nearest, down]:
        facts = {"point": assignments(trial), "value": problem.objective.at(trial)}
        if not (broken := problem.violated_at(trial)):
            return [*sentences, say("rounding.feasible", **facts)]
        sentences.append(say("rounding.breaks", row=broken[0], **facts))
    return sentences


def proven_rounding(problem: Problem, point: Point) -> Point | None:
    """A rounded point that is so near the relaxation's value that nothing can lie between."""
    bound, step = problem.objective.at(point), integers.objective_step(problem)
    for trial in (integers.rounded_point(problem, point, down) for down in (False, True)):
        gap = abs(bound - problem.objective.at(trial))
        if not problem.violated_at(trial) and (not gap or gap < step):
            return trial
    return None


def refuse_rounding(problem: Problem, point: Point) -> Verdict:
    return refuse("rounded-relaxation", *rounding_tried(problem, point), say("rounding.no-proof"))


@dataclass(frozen=True)
class Concluded(Ending):
    exercise: Exercise
    last: State  # whose board stays in sight
    result: Solution
    done: Pivots = ()
    relaxed: Point | None = None  # the first relaxation's optimum
    bound: Number | None = None
    extras: Mapping[str, object] = field(default_factory=dict)

    @property
    def subject(self) -> object:
        return self.last.subject

    @property
    def progress(self) -> Message | None:
        return self.last.progress

    @property
    def pivots(self) -> list[tuple[Variable, Variable]]:
        return list(self.done)

    @cached_property
    def solution(self) -> Solution:
        """Only if the relaxation itself is infeasible are there multipliers to show it."""
        problem = self.exercise.problem
        is_empty = self.result.status is Status.INFEASIBLE and Region(problem).any_point is None
        return solved(self.exercise).solution if is_empty else self.result

    def findings(self) -> Mapping[str, object]:
        return {"bound": self.bound, **self.extras}


def without_optimum(exercise: Exercise, finished: SimplexEnding) -> State:
    """The first relaxation has none."""
    if finished.solution.status is Status.UNBOUNDED:
        return UnboundedRelaxation(finished.run, exercise, finished)
    return Concluded(
        exercise,
        TableauState(finished.run),
        Solution(finished.solution.status),
        (*finished.pivots,),
    )


@dataclass(frozen=True)
class UnboundedRelaxation(TableauState, ChoiceQuestion):
    exercise: Exercise
    finished: SimplexEnding

    kind = "unbounded-relaxation"
    understood = (Word.UNBOUNDED, Word.INFEASIBLE, Word.EITHER)

    @property
    def variables(self) -> tuple[()]:
        return ()

    def preferred_answer(self) -> Choice:
        return Word.EITHER

    def judge(self, answer: Choice) -> Verdict:
        result = self._result
        if answer not in (Word.EITHER, result.status):
            return refuse(f"false-{answer}", self.says("either"))
        found = self.says(result.status, point=assignments(result.values or {}))
        after = Concluded(self.exercise, TableauState(self.run), result, (*self.finished.pivots,))
        return accept(after, self.says("either"), found)

    @cached_property
    def _result(self) -> Solution:
        try:
            point = integers.integer_point(self.exercise.problem)
        except integers.SearchLimitReached:
            return Solution(Status.LIMIT)
        if point is None:
            return Solution(Status.INFEASIBLE)
        ray = self.finished.solution.ray or {}
        scale = common_denominator(ray.values())
        return Solution(Status.UNBOUNDED, values=point, ray={x: scale * d for x, d in ray.items()})
