"""Is this point a vertex? It is when its active constraints have the rank of the space."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from tutor.engine.matrices import independent_rows
from tutor.lessons.choice import Choice, ChoiceQuestion, Word
from tutor.lessons.dialogue import Question, State, Verdict, accept, refuse
from tutor.lessons.numeric import NumberQuestion
from tutor.lessons.rows import Rows, read_rows, spell_rows
from tutor.lessons.tasks.common import TaskEnding, solved
from tutor.model.exercise import Exercise
from tutor.model.message import Message, and_list, say
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.numbers import ZERO, Number, Value
from tutor.model.problem import Point, Problem, Row
from tutor.typesetting.terms import Coordinates, RowName, assignments


@dataclass(frozen=True)
class Probe:
    """A point, and what the constraints say of it. Bounds are numbered after the rows."""

    problem: Problem
    point: Point

    @cached_property
    def rows(self) -> dict[int, Row]:
        return dict(enumerate(self.problem.constraints, start=1))

    @property
    def coordinates(self) -> Coordinates:
        return Coordinates(tuple(self.point.values()))

    @cached_property
    def broken(self) -> list[int]:
        return [n for n, row in self.rows.items() if not row.holds_at(self.point)]

    @cached_property
    def active(self) -> list[int]:
        return [n for n, row in self.rows.items() if row.left_at(self.point) == row.rhs]

    @cached_property
    def independent(self) -> list[int]:
        matrix = [[self.rows[n].terms.get(x, ZERO) for x in self.point] for n in self.active]
        return [self.active[k] for k in independent_rows(matrix)]

    @property
    def is_vertex(self) -> bool:
        return not self.broken and len(self.independent) == len(self.point)

    @property
    def is_degenerate(self) -> bool:
        return self.is_vertex and len(self.active) > len(self.point)

    def evidence(self, number: int) -> dict[str, object]:
        row = self.rows[number]
        return {"row": RowName(number), "constraint": row, "left": row.left_at(self.point)}


def begin(exercise: Exercise) -> State:
    points = exercise.given.points or _own_points(exercise)
    return IsFeasible(exercise, tuple(Probe(exercise.problem, point) for point in points), 0)


def _own_points(exercise: Exercise) -> list[Point]:
    """For an exercise that names none: the ends of the tutor's path, and the point between."""
    run = solved(exercise).run
    first, last = (run.form.point(stop.values) for stop in (run.path[0], run.path[-1]))
    middle = {name: (first[name] + last[name]) / 2 for name in first}
    return [last] if first == last else [last, middle, first]


@dataclass(frozen=True)
class OnPoint(State):
    exercise: Exercise
    probes: tuple[Probe, ...]
    index: int

    @property
    def subject(self) -> Probe:
        return self.probes[self.index]

    @property
    def message_args(self) -> Mapping[str, object]:
        probe = self.subject
        counts = {
            "n": len(probe.point),
            "active": len(probe.active),
            "rank": len(probe.independent),
        }
        return {"point": probe.coordinates, "values": assignments(probe.point), **counts}

    @property
    def progress(self) -> Message:
        return say("progress.points", number=self.index + 1, of=len(self.probes))

    def then(self, question: "type[OnPoint]") -> State:
        return question(self.exercise, self.probes, self.index)

    @property
    def next_point(self) -> State:
        if self.index + 1 == len(self.probes):
            return Probed(self.exercise, self.probes)
        return IsFeasible(self.exercise, self.probes, self.index + 1)


def _yes_if(truth: bool) -> Word:
    return Word.YES if truth else Word.NO


class IsFeasible(OnPoint, ChoiceQuestion):
    kind = "point-feasible"
    understood = (Word.YES, Word.NO, Word.FEASIBLE, Word.INFEASIBLE)

    @property
    def words(self) -> tuple[Word, ...]:
        return self.understood[:2]

    def preferred_answer(self) -> Choice:
        return _yes_if(not self.subject.broken)

    def judge(self, answer: Choice) -> Verdict:
        broken = self.subject.broken
        reason = self.says("no", **self.subject.evidence(broken[0])) if broken else self.says("yes")
        if (answer in (Word.YES, Word.FEASIBLE)) == bool(broken):
            return refuse("feasibility-misjudged", reason)
        return accept(self.next_point if broken else self.then(Active), reason)


class Active(OnPoint, Question[Rows]):
    kind = "active"

    @property
    def words(self) -> tuple[Word, ...]:
        return (Word.NONE,)

    def read(self, text: str, notation: Notation) -> Rows:
        rows = self.subject.rows
        return read_rows(text, rows, {row.label: n for n, row in rows.items() if row.label})

    def spell(self, answer: Rows, notation: Notation = DEFAULT_NOTATION) -> str:
        return spell_rows(answer)

    def preferred_answer(self) -> Rows:
        return frozenset(self.subject.active)

    def judge(self, answer: Rows) -> Verdict:
        if slack := sorted(answer - self.preferred_answer()):
            return refuse("active-misjudged", self.says("slack", **self.subject.evidence(slack[0])))
        if missed := sorted(self.preferred_answer() - answer):
            return refuse(
                "active-misjudged", self.says("missed", **self.subject.evidence(missed[0]))
            )
        return accept(self.then(Rank), self.says("accepted", count=len(answer)))


class Rank(OnPoint, NumberQuestion):
    kind = "rank"

    def preferred_answer(self) -> Value:
        return Number(len(self.subject.independent))

    def judge(self, answer: Value) -> Verdict:
        probe = self.subject
        if answer == self.preferred_answer():
            return accept(self.then(IsVertex), self.says("accepted"))
        dependent = [n for n in probe.active if n not in probe.independent]
        if dependent and answer > self.preferred_answer():
            return refuse(
                "rank-misjudged", self.says("dependent", row=RowName(dependent[0]), given=answer)
            )
        rows = and_list(map(RowName, probe.independent))
        key = "too-high" if answer > self.preferred_answer() else "independent"
        return refuse("rank-misjudged", self.says(key, rows=rows, given=answer))


class IsVertex(OnPoint, ChoiceQuestion):
    kind = "vertex"
    understood = (Word.YES, Word.NO)

    def preferred_answer(self) -> Choice:
        return _yes_if(self.subject.is_vertex)

    def judge(self, answer: Choice) -> Verdict:
        reason = self.says(str(self.preferred_answer()))
        if answer is not self.preferred_answer():
            return refuse("vertex-misjudged", reason)
        return accept(self.then(IsDegenerate) if answer is Word.YES else self.next_point, reason)


class IsDegenerate(OnPoint, ChoiceQuestion):
    kind = "vertex-degenerate"
    answer_stays_hidden = True
    understood = (Word.YES, Word.NO)

    def preferred_answer(self) -> Choice:
        return _yes_if(self.subject.is_degenerate)

    def judge(self, answer: Choice) -> Verdict:
        reason = self.says(str(self.preferred_answer()))
        if answer is not self.preferred_answer():
            return refuse("degeneracy-confused", reason)
        return accept(self.next_point, reason)


@dataclass(frozen=True)
class Probed(TaskEnding):
    probes: tuple[Probe, ...]

    @property
    def subject(self) -> tuple[Probe, ...]:
        return self.probes

    def findings(self) -> Mapping[str, object]:
        return {
            "points": [
                {
                    "point": probe.point,
                    "feasible": not probe.broken,
                    "vertex": probe.is_vertex,
                    "degenerate": probe.is_degenerate,
                }
                for probe in self.probes
            ]
        }
