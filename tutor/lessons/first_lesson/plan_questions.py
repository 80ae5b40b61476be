"""The questions of the first lesson that come before any tableau: on plans, and on slack variables.

Their messages tell the story of `flow.EXERCISE`, whose first row is wood and whose second is time.
"""

from abc import abstractmethod
from dataclasses import replace

from tutor.lessons.core.answers.choice import Choice, ChoiceAnswer, yes_or_no
from tutor.lessons.core.facts import Facts
from tutor.lessons.core.names import Mistake, Quantity, Word
from tutor.lessons.core.point_facts import point_facts
from tutor.lessons.core.verdict import Verdict, accept, ask_again, refuse
from tutor.lessons.core.working.linear import as_inequality, left_side_line, value_line, with_values
from tutor.lessons.first_lesson.answers import AmountAnswer, PlanAnswer, SlackEquationAnswer
from tutor.lessons.first_lesson.names import FirstLessonKind, KeyTip
from tutor.lessons.first_lesson.state import FirstLessonState, TaughtQuestion
from tutor.model.message import Message, say
from tutor.model.notation import Notation
from tutor.model.numbers import ONE, ZERO, Number, Value
from tutor.model.problem import Linear, Relation, Row
from tutor.model.vectors import Vector
from tutor.parsing.answers.subject import Subject
from tutor.typesetting.expressions import Subtraction
from tutor.typesetting.terms import Coordinates, RowName, Symbol, VariableName
from tutor.typesetting.working import Calculation, Explanation, Working

FIRST_PLAN = (Number(2), ONE)
_PLAN_THAT_TAKES_TOO_LONG = (ONE, Number(6))
_BETTER_PLAN = (Number(4), ONE)


class TaughtNumberQuestion(TaughtQuestion[Value]):
    """A question whose answer is the value of one calculation."""

    @property
    @abstractmethod
    def calculation(self) -> Calculation: ...

    @property
    def answer_type(self) -> AmountAnswer:
        subject = Subject([str(self.calculation.label)], [Quantity.OBJECTIVE])
        return AmountAnswer(subject, reads_m=False)

    def preferred_answer(self) -> Value:
        value = self.calculation.value
        assert isinstance(value, Number)
        return value

    def working(self, answer: Value, notation: Notation) -> Working:
        return [self.calculation]

    def judge(self, answer: Value) -> Verdict:
        if answer == self.preferred_answer():
            return accept(self.situation, self.says("accepted", calculation=self.calculation))
        return refuse(Mistake.ARITHMETIC, self.explain_wrong(answer))

    def explain_wrong(self, answer: Value) -> Message:
        return self.says("wrong")


class ProfitQuestion(TaughtNumberQuestion):
    """This asks what a given plan earns."""

    kind = FirstLessonKind.STEP
    message_section = "first-lesson-profit"
    tip = KeyTip.ENTER

    @property
    def calculation(self) -> Calculation:
        return profit_line(self, self.plan)


class AllowedPlanQuestion(TaughtQuestion[Choice]):
    """This asks whether a plan is allowed. It has enough wood, but takes too long."""

    kind = FirstLessonKind.STEP
    message_section = "first-lesson-allowed"
    tip = KeyTip.WORDS

    @property
    def plan(self) -> Vector:
        return _PLAN_THAT_TAKES_TOO_LONG

    @property
    def answer_type(self) -> ChoiceAnswer:
        return yes_or_no(Word.FEASIBLE)

    def preferred_answer(self) -> Choice:
        return Word.NO if why_not_allowed(self, self.plan) else Word.YES

    def working(self, answer: Choice, notation: Notation) -> Working:
        return constraint_lines(self, self.plan)

    def judge(self, answer: Choice) -> Verdict:
        reasons = why_not_allowed(self, self.plan)
        if answer is self.preferred_answer():
            return accept(self.situation, *reasons, self.says("accepted"))
        return refuse(Mistake.ARITHMETIC, self.says("wrong"), *reasons)


class OwnPlanQuestion(TaughtQuestion[Vector]):
    """This asks for any allowed plan that earns more than the first one."""

    kind = FirstLessonKind.STEP
    message_section = "first-lesson-own-plan"
    tip = KeyTip.HINT

    @property
    def answer_type(self) -> PlanAnswer:
        return plan_answer(self)

    def preferred_answer(self) -> Vector:
        return _BETTER_PLAN

    def working(self, answer: Vector, notation: Notation) -> Working:
        return [*constraint_lines(self, answer), profit_line(self, answer)]

    def judge(self, answer: Vector) -> Verdict:
        if reasons := why_not_allowed(self, answer):
            return refuse(Mistake.ARITHMETIC, *reasons)
        args = {"own": Coordinates(answer), "profit": profit_line(self, answer)}
        if self.problem.value(self.by_name(answer)) <= self.problem.value(self.by_name(self.plan)):
            return refuse(Mistake.ARITHMETIC, self.says("no-better", **args))
        return accept(replace(self.situation, plan=answer), self.says("accepted", **args))


class SlackEquationQuestion(TaughtQuestion[Row]):
    """This asks for the second constraint as an equation. Any equivalent one is right."""

    kind = FirstLessonKind.STEP
    message_section = "first-lesson-equation"
    tip = KeyTip.UNDO

    @property
    def answer_type(self) -> SlackEquationAnswer:
        return SlackEquationAnswer(self.tableau.columns)

    def preferred_answer(self) -> Row:
        return equations(self)[1]

    def working(self, answer: Row, notation: Notation) -> Working:
        return [Explanation(self.says("working"))]

    def judge(self, answer: Row) -> Verdict:
        right = self.preferred_answer()
        slack = self.tableau.basis[1].name
        if answer.relation is not Relation.EQUAL:
            return ask_again(self.says("inequality"))
        factor = answer.terms.get(slack, ZERO)
        if not factor:
            return refuse(Mistake.ARITHMETIC, self.says("no-slack"))
        if _is_same_equation(answer, right.times(factor)):
            return accept(self.situation, self.says("accepted", equation=as_inequality(right)))
        subtracted = replace(right, terms={**right.terms, slack: -ONE})
        if _is_same_equation(answer, subtracted.times(-factor)):
            return refuse(Mistake.ARITHMETIC, self.says("subtracted"))
        return refuse(Mistake.ARITHMETIC, self.says("wrong"))


class SlackValueQuestion(TaughtNumberQuestion):
    """This asks how many hours the student's own plan leaves over."""

    kind = FirstLessonKind.STEP
    message_section = "first-lesson-slack"
    tip = KeyTip.SHOW

    @property
    def calculation(self) -> Calculation:
        row = self.problem.rows[1]
        point = self.by_name(self.plan)
        difference = Subtraction(row.rhs, with_values(Linear(row.terms), point))
        slack = VariableName(self.tableau.basis[1].name)
        return Calculation(slack, row.rhs - row.left_at(point), steps=[difference])

    def facts(self, answer: Value, notation: Notation) -> Facts:
        return point_facts(self.problem, self.by_name(self.plan))

    def explain_wrong(self, answer: Value) -> Message:
        if answer == self.problem.rows[1].left_at(self.by_name(self.plan)):
            return self.says("used", used=answer)
        return self.says("wrong")


def plan_answer(state: FirstLessonState) -> PlanAnswer:
    """Return the type of an answer that is a plan."""
    return PlanAnswer(list(state.problem.variables), {}, say("first-lesson.two-numbers"))


def profit_line(state: FirstLessonState, plan: Vector) -> Calculation:
    return value_line(Symbol("z"), state.problem.objective, state.by_name(plan))


def constraint_lines(state: FirstLessonState, plan: Vector) -> Working:
    """Return each constraint with a plan's numbers put in."""
    return [
        replace(left_side_line(row, state.by_name(plan)), about=RowName(number))
        for number, row in enumerate(state.problem.rows, start=1)
    ]


def why_not_allowed(state: FirstLessonState, plan: Vector) -> list[Message]:
    """Return a sentence on the first constraint that a plan violates, or none if it is allowed."""
    if min(plan) < 0:
        return [say("first-lesson.negative")]
    point = state.by_name(plan)
    wood, time = state.problem.rows
    for row in (wood, time):
        if not row.holds_at(point):
            key = "first-lesson.too-much-wood" if row is wood else "first-lesson.too-long"
            needed = value_line(None, Linear(row.terms), point)
            return [say(key, plan=Coordinates(plan), needed=needed, limit=row.rhs)]
    return []


def equations(state: FirstLessonState) -> list[Row]:
    """Return the rows of the state's tableau as equations."""
    tableau = state.tableau
    rows = []
    for basic in tableau.basis:
        terms = {x.name: a for x in tableau.columns if (a := tableau.entry(basic, x))}
        rows.append(Row(terms, Relation.EQUAL, tableau.values[basic]))
    return rows


def _is_same_equation(first: Row, second: Row) -> bool:
    difference = Linear(first.terms).minus(Linear(second.terms))
    return first.rhs == second.rhs and not any(difference.terms.values())
