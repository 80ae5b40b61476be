"""The graphical method: a side of each line, the last level line, and where it touches."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from string import ascii_uppercase

from tutor.engine import geometry, optima
from tutor.engine.region import Region
from tutor.lessons.choice import Choice, ChoiceQuestion
from tutor.lessons.core.applicability import needs_linear
from tutor.lessons.core.names import Word
from tutor.lessons.core.state import Ending, State
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.dialogue import Question
from tutor.lessons.numeric import reading
from tutor.lessons.simplex.state import SimplexEnding
from tutor.lessons.tasks.common import solved
from tutor.model.errors import InputError
from tutor.model.exercise import Exercise
from tutor.model.message import Message, say
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.numbers import ONE, ZERO, Number, floor
from tutor.model.problem import Linear, Point, Problem, Relation, Row
from tutor.model.solution import Solution, Status
from tutor.model.vectors import Vector
from tutor.parsing.algebra import read_number
from tutor.parsing.answers.errors import cannot_read
from tutor.parsing.answers.names import find_word
from tutor.parsing.answers.numbers import is_rounding_of, read_result
from tutor.parsing.answers.vector_parser import Blank, assign_to_blanks
from tutor.typesetting.terms import Coordinates, RowName


def needs_two_variables(exercise: Exercise) -> Message | None:
    count = len(exercise.problem.variables)
    return needs_linear(exercise) if count == 2 else say("method.two-variables", count=count)


def begin(exercise: Exercise) -> State:
    return _ask(Drawing(exercise), 0)


@dataclass(frozen=True)
class Drawing:
    exercise: Exercise

    @property
    def problem(self) -> Problem:
        return self.exercise.problem

    @cached_property
    def finished(self) -> SimplexEnding:
        return solved(self.exercise)

    @cached_property
    def corners(self) -> dict[str, Vector]:
        return dict(
            zip(
                ascii_uppercase,
                geometry.vertices(geometry.half_spaces_of(self.problem), 2),
                strict=False,
            )
        )

    @cached_property
    def levels(self) -> list[Number]:
        """Where the sliding line stops: at each vertex, between them, and past the last ones."""
        points = self.corners.values() or geometry.intersection_points(
            geometry.half_spaces_of(self.problem), 2
        )
        values = {self.problem.objective.at(self.point(p)) for p in points}
        best = self.finished.solution.objective
        stops = sorted(values | ({best} if best is not None else set())) or [ZERO]
        beyond = (stops[-1] - stops[0]) / 8 or ONE
        beyond = floor(beyond) or beyond
        middles = [(low + high) / 2 for low, high in pairwise(stops)]
        return sorted([stops[0] - beyond, *stops, *middles, stops[-1] + beyond])

    def point(self, coordinates: Vector) -> Point:
        return dict(zip(self.problem.variables, coordinates, strict=True))


def _ask(drawing: Drawing, drawn: int) -> State:
    """An equation, or a row with no variable in it, has no side to choose."""
    rows = drawing.problem.rows
    for i in range(drawn, len(rows)):
        if rows[i].relation is not Relation.EQUAL and any(rows[i].terms.values()):
            return Side(drawing, i)
    return Slide(drawing, len(rows))


@dataclass(frozen=True)
class OnDrawing(State):
    drawing: Drawing
    drawn: int  # how many rows have been given their side

    @property
    def subject(self) -> object:
        return self.drawing

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"z": self.drawing.finished.run.form.objective}


def _shown(point: Point) -> Coordinates:
    return Coordinates(tuple(point.values()))


class Side(OnDrawing, ChoiceQuestion):
    kind = "side"
    understood = (Word.ABOVE, Word.BELOW, Word.LEFT, Word.RIGHT)

    @property
    def subject(self) -> Row:
        return self.drawing.problem.rows[self.drawn]

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"name": RowName(self.drawn + 1), "row": self.subject}

    @property
    def words(self) -> tuple[Word, ...]:
        return self.understood[:2] if self._normal[1] else self.understood[2:]

    def read(self, text: str, notation: Notation) -> Choice:
        answer = super().read(text, notation)
        if not self._normal[answer in self.understood[:2]]:
            raise cannot_read(text, self.says("no-such-side"))
        return answer

    def preferred_answer(self) -> Choice:
        return next(word for word in self.words if self.subject.holds_at(self._test_point(word)))

    def judge(self, answer: Choice) -> Verdict:
        point, row = self._test_point(answer), self.subject
        facts = {"side": answer, "point": _shown(point), "left": row.left_at(point)}
        if row.holds_at(point):
            return accept(_ask(self.drawing, self.drawn + 1), self.says("accepted", **facts))
        return refuse("wrong-side", self.says("wrong", **facts))

    @property
    def _normal(self) -> Vector:
        return tuple(self.subject.terms.get(name, ZERO) for name in self.drawing.problem.variables)

    def _test_point(self, side: Choice) -> Point:
        """A whole point on an axis, on that side of the line: the origin if it will do."""
        axis, toward = side in self.understood[:2], 1 if side in (Word.ABOVE, Word.RIGHT) else -1
        crossing = self.subject.rhs / self._normal[axis]
        value = ZERO if crossing * toward < 0 else Number(toward * ((toward * crossing) // 1 + 1))
        return self.drawing.point((ZERO, value) if axis else (value, ZERO))


class Slide(OnDrawing, Question[Number | Word]):
    kind = "level"

    @property
    def words(self) -> tuple[Word, ...]:
        return (Word.UNBOUNDED, Word.INFEASIBLE)

    def read(self, text: str, notation: Notation) -> Number | Word:
        try:
            return find_word(text, self.words) or read_result(text, read_number)
        except InputError:
            raise cannot_read(text, self.says("expected")) from None

    def spell(self, answer: Number | Word, notation: Notation = DEFAULT_NOTATION) -> str:
        return str(answer)

    def preferred_answer(self) -> Number | Word:
        solution = self.drawing.finished.solution
        return Word(solution.status) if solution.objective is None else solution.objective

    def judge(self, answer: Number | Word) -> Verdict:
        problem, solution = self.drawing.problem, self.drawing.finished.solution
        if answer == self.preferred_answer():
            after = Touch if solution.status is Status.OPTIMAL else Drawn
            return accept(after(self.drawing, self.drawn), self.says(solution.status, value=answer))
        if solution.values is None:
            return refuse(
                "false-unbounded" if answer is Word.UNBOUNDED else "level-outside",
                self.says("empty"),
            )
        if answer is Word.INFEASIBLE:
            return refuse("false-infeasible", self.says("not-empty", point=_shown(solution.values)))
        if isinstance(answer, Word):
            return refuse("false-unbounded", self.says("bounded"))
        if solution.objective is not None and is_rounding_of(answer, solution.objective):
            return refuse("rounded", self.says("rounded", given=answer))
        region, gain = (
            Region(problem),
            problem.objective.minus(Linear({}, answer)).times(problem.sense.sign),
        )
        if (better := region.point_above(gain)) is None:
            return refuse("level-outside", self.says("outside", given=answer))
        # The best point would answer this question and the next, so one halfway is shown.
        z = problem.objective
        halfway = Row(z.terms, Relation.EQUAL, (answer + z.at(better)) / 2 - z.constant)
        better = Region(problem.with_rows(halfway)).any_point or region.any_point or better
        facts = {"given": answer, "point": _shown(better), "value": problem.objective.at(better)}
        if region.point_above(gain.times(-1)) is None:
            return refuse("objective-sign", self.says("wrong-way", **facts))
        return refuse("stopped-early", self.says("further", **facts))


class Touch(OnDrawing, Question[Vector]):
    kind = "optimal-vertex"

    @property
    def message_args(self) -> Mapping[str, object]:
        return {**super().message_args, "best": self.drawing.finished.solution.objective}

    def read(self, text: str, notation: Notation) -> Vector:
        if self.is_name(text, notation):
            return self.drawing.corners[text.strip().upper()]
        blanks = [Blank(name) for name in self.drawing.exercise.problem.variables]
        if not (filled := assign_to_blanks(text, [blanks])):
            raise cannot_read(text, self.says("expected"))
        with reading():
            return tuple(read_result(item, read_number) for _, item in filled)

    def spell(self, answer: Vector, notation: Notation = DEFAULT_NOTATION) -> str:
        return f"({answer[0]}, {answer[1]})"

    def is_name(self, text: str, notation: Notation) -> bool:
        return text.strip().upper() in self.drawing.corners

    def preferred_answer(self) -> Vector:
        problem, solution = self.drawing.problem, self.drawing.finished.solution
        corners = (self.drawing.point(corner) for corner in self.drawing.corners.values())
        best = (point for point in corners if problem.objective.at(point) == solution.objective)
        return tuple(next(best, solution.values or {}).values())

    def judge(self, answer: Vector) -> Verdict:
        problem, point = self.drawing.problem, self.drawing.point(answer)
        facts = {"point": _shown(point), "value": problem.objective.at(point)}
        if broken := problem.violated_at(point):
            return refuse("feasibility-misjudged", self.says("outside", row=broken[0], **facts))
        if facts["value"] != self.drawing.finished.solution.objective:
            return refuse("stopped-early", self.says("not-on-line", **facts))
        sentences = [self.says("accepted", **facts)]
        if optima.another_optimum(self.drawing.finished.run.form, self.drawing.finished.tableau):
            sentences.append(self.says("others"))
        return accept(Drawn(self.drawing, self.drawn), *sentences)


class Drawn(OnDrawing, Ending):
    @property
    def solution(self) -> Solution:
        return self.drawing.finished.solution
