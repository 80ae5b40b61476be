"""From a story to its program. Any program with the same solutions and objective is right."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from tutor.engine import integers
from tutor.engine.geometry import half_spaces
from tutor.engine.region import Region
from tutor.lessons.core.state import Ending, State
from tutor.lessons.core.verdict import Verdict, accept, ask_again, refuse
from tutor.lessons.programs import ProgramQuestion, difference_if_empty
from tutor.model.exercise import Exercise
from tutor.model.message import Message, and_list, say
from tutor.model.numbers import ONE, ZERO
from tutor.model.options import Level, Method, Task
from tutor.model.problem import Bounds, Linear, Point, Problem, Relation, Row
from tutor.model.solution import Solution
from tutor.parsing.answers.errors import UnreadableAnswer
from tutor.parsing.answers.program import TypedProblem, read_typed_problem
from tutor.parsing.problems.builder import ProblemBuilder
from tutor.parsing.problems.writing import problem_lines
from tutor.typesetting.terms import VariableName, assignments


def needs_no_squares(exercise: Exercise) -> Message | None:
    return say("method.quadratic") if exercise.problem.quadratic else None


def begin(exercise: Exercise) -> State:
    return WriteModel(exercise)


class WriteModel(ProgramQuestion):
    kind = "model"

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"names": and_list(map(VariableName, self.exercise.problem.variables))}

    def check_readable(self, typed: TypedProblem) -> None:
        names = self._as_problem(typed).variables
        if unknown := [VariableName(x) for x in names if x not in self.exercise.problem.variables]:
            raise UnreadableAnswer(self.says("unknown", name=unknown[0]))

    def preferred_answer(self) -> TypedProblem:
        return read_typed_problem("; ".join(problem_lines(self.exercise.problem)))

    def _as_problem(self, typed: TypedProblem) -> Problem:
        builder = ProblemBuilder()
        builder.declare([*self.exercise.problem.variables, *typed.objective.terms, *typed.integer])
        for constraint in typed.constraints:
            builder.add_constraint(constraint)
        for name in typed.binary:
            builder.add_bounds(name, Bounds(ZERO, ONE))
        return builder.build(typed.sense, typed.objective, typed.integer | typed.binary)

    def judge(self, answer: TypedProblem) -> Verdict:
        true, given = self.exercise.problem, self._as_problem(answer)
        if divided := [x for x in true.variables if x in true.integer - given.integer]:
            return refuse("model-integer", self.says("integer", x=VariableName(divided[0])))
        whole = [VariableName(x) for x in true.variables if x in given.integer - true.integer]
        try:
            verdict = self._compare(true, replace(given, integer=true.integer))
            if not (whole and verdict.outcome):
                return verdict
            # Whether chairs may be divided is a convention, unless the answer depends on it.
            if not self._has_whole_optimum(given.integer):
                return refuse("model-integer", self.says("continuous", x=whole[0]))
        except integers.SearchLimitReached:
            return ask_again(self.says("undecided"))
        return accept(verdict.outcome, self.says("also-whole", x=whole[0]), follows_rule=False)

    def _has_whole_optimum(self, integer: frozenset[str]) -> bool:
        best, true = _solved(self.exercise).objective, self.exercise.problem
        if best is None:
            return True
        reached = _is_zero(true.objective.minus(Linear({}, best)))
        return integers.integer_point(replace(true.with_rows(reached), integer=integer)) is not None

    def _compare(self, true: Problem, given: Problem) -> Verdict:
        if gained := _point_outside(given, true):
            return refuse("model-too-loose", self.says("loose", point=assignments(gained[0])))
        if lost := _point_outside(true, given):
            sentence = self.says("tight", point=assignments(lost[0]), row=lost[1])
            return refuse("model-too-tight", sentence)
        if difference := difference_if_empty(true, given):
            return refuse("not-equivalent", difference)
        return self._judge_objective(true, given)

    def _judge_objective(self, true: Problem, given: Problem) -> Verdict:
        region, after = Region(true), Modelled(self.exercise, given)
        if region.any_point is None:  # where any two objectives agree
            region = Region(replace(true, rows=()))
        z, own = (p.objective.times(p.sense.sign) for p in (true, given))
        if not (point := region.point_breaking(_is_zero(z.minus(own)))):
            return accept(after, self.says("accepted"))
        scale = next((own.terms.get(x, ZERO) / a for x, a in z.terms.items() if a), ONE)
        if scale > 0 and region.is_constant(z.times(scale).minus(own)):
            return accept(
                after, self.says("rescaled", objective=true.objective), follows_rule=False
            )
        if scale < 0 and region.is_constant(z.times(scale).minus(own)):
            return refuse("objective-sign", self.says("sense"))
        values = {"true": true.objective.at(point), "given": given.objective.at(point)}
        sentence: Message = self.says("objective", point=assignments(point), **values)
        return refuse("model-objective", sentence)


def _is_zero(expression: Linear) -> Row:
    return Row(expression.terms, Relation.EQUAL, -expression.constant)


def _point_outside(inner: Problem, outer: Problem) -> tuple[Point, Row] | None:
    """A solution of the first that the second forbids, and the constraint that forbids it."""
    if not inner.integer:
        return Region(inner).point_outside(outer)
    for row in outer.constraints:
        for normal, limit in half_spaces([row], inner.variables):
            half = Row(dict(zip(inner.variables, normal, strict=True)), Relation.AT_MOST, limit)
            if point := integers.integer_point_violating(inner, half):
                return point, row
    return None


@dataclass(frozen=True)
class Modelled(Ending):
    exercise: Exercise
    written: Problem

    shows_solution = False

    @property
    def subject(self) -> Problem:
        return self.written

    @property
    def solution(self) -> Solution:
        return _solved(self.exercise)


def _solved(exercise: Exercise) -> Solution:
    from tutor.lessons.selection import lesson_for

    plain = exercise.with_options(task=Task.SOLVE, method=Method.AUTO, level=Level.CHOOSE)
    return lesson_for(plain.with_given(basis=None)).tutors_ending().solution
