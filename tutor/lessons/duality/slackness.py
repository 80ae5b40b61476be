"""Complementary slackness: from a point of one problem to a solution of the other, or to none."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from tutor.engine.duality import DualPair, dual_pair
from tutor.engine.matrices import independent_rows
from tutor.engine.region import Region
from tutor.lessons.choice import Choice, ChoiceQuestion
from tutor.lessons.core.names import Word
from tutor.lessons.core.solving import TaskEnding
from tutor.lessons.core.state import State
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.dialogue import Question
from tutor.lessons.numeric import Sheet, SheetQuestion
from tutor.lessons.rows import Rows, read_rows, spell_rows
from tutor.lessons.tasks.common import solved
from tutor.model.errors import InputError
from tutor.model.exercise import Exercise
from tutor.model.message import ItemList, say, spaced_list
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.numbers import ONE, ZERO, split_m
from tutor.model.problem import FREE, Point, Relation, Row
from tutor.parsing.answers.names import find_word
from tutor.parsing.answers.vector_parser import Blank
from tutor.typesetting.terms import Equals, RowName, VariableName, assignments


@dataclass(frozen=True)
class Test:
    """`pair.primal` is the problem that the point belongs to, which may be the exercise's dual."""

    pair: DualPair
    point: Point

    @cached_property
    def broken(self) -> list[Row]:
        return self.pair.primal.violated_at(self.point)

    @cached_property
    def slack_rows(self) -> Rows:
        rows = enumerate(self.pair.primal.rows, start=1)
        return frozenset(n for n, row in rows if row.left_at(self.point) != row.rhs)

    @cached_property
    def tight_rows(self) -> Rows:
        return frozenset(n for n, value in enumerate(self.point.values(), start=1) if value)

    @cached_property
    def equations(self) -> tuple[Row, ...]:
        other = self.pair.dual
        zeros = [
            Row({y: ONE}, Relation.EQUAL, ZERO)
            for n, y in enumerate(other.variables, 1)
            if n in self.slack_rows
        ]
        rows = [
            r
            for n, r in enumerate(other.rows, 1)
            if n in self.tight_rows or r.relation is Relation.EQUAL
        ]
        return (*zeros, *(replace(row, relation=Relation.EQUAL) for row in rows))

    @cached_property
    def witness(self) -> Point | None:
        """A solution of the equations that is feasible too."""
        other = self.pair.dual
        return Region(replace(other, rows=(*other.rows, *self.equations))).any_point

    @cached_property
    def any_solution(self) -> Point | None:
        other = self.pair.dual
        return Region(
            replace(other, rows=self.equations, variables=dict.fromkeys(other.variables, FREE))
        ).any_point

    @property
    def is_determined(self) -> bool:
        names = self.pair.dual.variables
        return len(
            independent_rows([[r.terms.get(y, ZERO) for y in names] for r in self.equations])
        ) == len(names)


def begin(exercise: Exercise) -> State:
    pair = dual_pair(exercise.problem)
    tests = [Test(pair, point) for point in exercise.given.points]
    if (given := exercise.given.dual_point) is not None:
        if len(given) != len(pair.dual.variables):
            expected = say("expected.point", names=ItemList(tuple(pair.dual.variables)))
            raise InputError(say("fault.expected", expected=expected), exercise.place_of("start"))
        tests.append(Test(pair.swapped, dict(zip(pair.dual.variables, given, strict=True))))
    if not tests:
        run = solved(exercise).run
        tests.append(Test(pair, run.form.point(run.tableau.values)))
    return Feasible(exercise, tuple(tests), 0)


@dataclass(frozen=True)
class OnTest(State):
    exercise: Exercise
    tests: tuple[Test, ...]
    index: int

    @property
    def subject(self) -> Test:
        return self.tests[self.index]

    @property
    def message_args(self) -> Mapping[str, object]:
        return {
            "point": assignments(self.subject.point),
            "names": ItemList(tuple(map(VariableName, self.subject.pair.dual.variables))),
        }

    def then(self, question: "type[OnTest]") -> State:
        return question(self.exercise, self.tests, self.index)

    @property
    def next_test(self) -> State:
        if self.index + 1 == len(self.tests):
            return Tested(self.exercise, self.tests)
        return Feasible(self.exercise, self.tests, self.index + 1)


class Feasible(OnTest, ChoiceQuestion):
    kind = "slackness-feasible"
    understood = (Word.YES, Word.NO)

    def preferred_answer(self) -> Choice:
        return Word.NO if self.subject.broken else Word.YES

    def judge(self, answer: Choice) -> Verdict:
        broken = self.subject.broken
        reason = self.says("no", row=broken[0]) if broken else self.says("yes")
        if answer is not self.preferred_answer():
            return refuse("feasibility-misjudged", reason)
        return accept(self.next_test if broken else self.then(SlackRows), reason)


class PickRows(OnTest, Question[Rows]):
    @property
    def rows(self) -> tuple[Row, ...]:
        return self.subject.pair.primal.rows

    @property
    def aliases(self) -> Mapping[str, int]:
        return {y: n for n, y in enumerate(self.subject.pair.dual.variables, start=1)}

    @property
    def words(self) -> tuple[Word, ...]:
        return (Word.NONE,)

    def read(self, text: str, notation: Notation) -> Rows:
        return read_rows(text, range(1, len(self.rows) + 1), self.aliases)

    def spell(self, answer: Rows, notation: Notation = DEFAULT_NOTATION) -> str:
        return spell_rows(answer)


class SlackRows(PickRows):
    kind = "slack-rows"

    def preferred_answer(self) -> Rows:
        return self.subject.slack_rows

    def judge(self, answer: Rows) -> Verdict:
        if not (wrong := sorted(answer ^ self.preferred_answer())):
            return accept(self.then(TightRows), self.says("accepted"))
        n, test = wrong[0], self.subject
        facts = {
            "name": RowName(n),
            "row": self.rows[n - 1],
            "left": self.rows[n - 1].left_at(test.point),
        }
        y = VariableName(list(test.pair.dual.variables)[n - 1])
        return refuse(
            "slackness-pair", self.says("tight" if n in answer else "slack", y=y, **facts)
        )


class TightRows(PickRows):
    kind = "tight-rows"

    @property
    def rows(self) -> tuple[Row, ...]:
        return self.subject.pair.dual.rows

    @property
    def aliases(self) -> Mapping[str, int]:
        return {x: n for n, x in enumerate(self.subject.point, start=1)}

    def preferred_answer(self) -> Rows:
        return self.subject.tight_rows

    def judge(self, answer: Rows) -> Verdict:
        # A row that is an equation anyway may be named or not.
        wrong = [
            n for n in sorted(answer ^ self.preferred_answer()) if self.rows[n - 1].relation != "="
        ]
        if not wrong:
            return accept(self.then(Deduce), self.says("accepted"))
        x = Equals(*list(self.subject.point.items())[wrong[0] - 1])
        return refuse(
            "slackness-pair",
            self.says("zero" if wrong[0] in answer else "positive", x=x, name=RowName(wrong[0])),
        )


class Deduce(OnTest, SheetQuestion):
    """The empty sheet is the word "none"."""

    kind = "deduce"

    @property
    def words(self) -> tuple[Word, ...]:
        return (Word.NONE,)

    def blanks(self, notation: Notation) -> list[list[Blank]]:
        return [[Blank(y) for y in self.subject.pair.dual.variables]]

    def read(self, text: str, notation: Notation) -> Sheet:
        return {} if find_word(text, self.words) else super().read(text, notation)

    def spell(self, answer: Sheet, notation: Notation = DEFAULT_NOTATION) -> str:
        return super().spell(answer, notation) if answer else Word.NONE.value

    def preferred_answer(self) -> Sheet:
        test = self.subject
        return test.witness or (test.is_determined and test.any_solution) or {}

    def judge(self, answer: Sheet) -> Verdict:
        test, point = self.subject, {y: split_m(value)[1] for y, value in answer.items()}
        if not answer:
            if test.witness:
                return refuse(
                    "too-few-equations" if not test.is_determined else "arithmetic",
                    self.says("exists"),
                )
            return accept(
                self.then(Conclude), self.says("none" if test.any_solution else "contradiction")
            )
        if unmet := [row for row in test.equations if not row.holds_at(point)]:
            return refuse(
                "arithmetic", self.says("unmet", row=unmet[0], left=unmet[0].left_at(point))
            )
        broken = test.pair.dual.violated_at(point)
        if broken and test.witness:
            return refuse("too-few-equations", self.says("choose-again", row=broken[0]))
        remarks = [self.says("not-alone")] * (not test.is_determined)
        return accept(
            self.then(Conclude), self.says("accepted", values=assignments(point)), *remarks
        )


class Conclude(OnTest, ChoiceQuestion):
    kind = "slackness"
    answer_stays_hidden = True
    understood = (Word.YES, Word.NO)

    def preferred_answer(self) -> Choice:
        return Word.YES if self.subject.witness else Word.NO

    def judge(self, answer: Choice) -> Verdict:
        test = self.subject
        if test.witness:
            reason = self.says(
                "yes",
                values=assignments(test.witness),
                value=test.pair.primal.objective.at(test.point),
            )
        elif test.is_determined and (point := test.any_solution):
            broken = test.pair.dual.violated_at(point)
            reason = self.says("breaks", values=assignments(point), rows=spaced_list(broken))
        else:
            reason = self.says("no")
        return (
            accept(self.next_test, reason)
            if answer is self.preferred_answer()
            else refuse("slackness-verdict", reason)
        )


@dataclass(frozen=True)
class Tested(TaskEnding):
    tests: tuple[Test, ...]

    @property
    def subject(self) -> tuple[Test, ...]:
        return self.tests

    def findings(self) -> Mapping[str, object]:
        return {
            "slackness": [
                {
                    "point": t.point,
                    "feasible": not t.broken,
                    "optimal": not t.broken and bool(t.witness),
                    "partner": None if t.broken else t.witness,
                }
                for t in self.tests
            ]
        }
