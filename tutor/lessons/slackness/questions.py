"""The questions of the task `slackness`, which lead from a point to a dual solution or to none.

"Dual" here means the other problem of the pair: the point itself may be one of the exercise's dual.
"""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from tutor.lessons.core.answers.choice import Choice, ChoiceAnswer, yes_or_no
from tutor.lessons.core.answers.numbers import NamedValues, NumbersAnswer
from tutor.lessons.core.answers.rows import Rows, RowsAnswer
from tutor.lessons.core.answers.with_words import AnswerOrWord
from tutor.lessons.core.facts import Facts
from tutor.lessons.core.names import AnswerWord, Mistake, Quantity, Role, Word
from tutor.lessons.core.point_facts import (
    coordinate_values,
    point_facts,
    unused_letters,
    vector_names,
)
from tutor.lessons.core.question import Question, YesNoQuestion
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.core.working.linear import feasibility_lines, left_side_line, plain_point
from tutor.lessons.slackness import working
from tutor.lessons.slackness.names import SlacknessKind, SlacknessMistake, SlacknessWord
from tutor.lessons.slackness.state import SlacknessState
from tutor.model.message import Message, and_list
from tutor.model.notation import Notation
from tutor.model.numbers import ONE, ZERO, constant_part
from tutor.model.problem import Point, Problem, Relation, Row
from tutor.parsing.answers.subject import Subject
from tutor.typesetting.terms import Equals, RowName, VariableName, assignments
from tutor.typesetting.working import Working


class SlacknessFeasibleQuestion(SlacknessState, YesNoQuestion):
    """This asks whether the point satisfies every constraint of its own problem."""

    kind = SlacknessKind.FEASIBLE
    mistake = Mistake.FEASIBILITY_MISJUDGED

    @property
    def answer_type(self) -> ChoiceAnswer:
        return replace(yes_or_no(Word.FEASIBLE), topics=vector_names(self.test.point))

    @property
    def is_true(self) -> bool:
        return self.test.is_feasible

    @property
    def reason(self) -> Message:
        if self.is_true:
            return self.says("yes")
        return self.says("no", row=self.test.violated[0])

    def working(self, answer: object, notation: Notation) -> Working:
        return feasibility_lines(self.test.pair.primal, self.test.point)


class SlackRowsQuestion(SlacknessState, Question[Rows]):
    """This asks which rows have slack at the point, and so force their dual variables to 0."""

    kind = SlacknessKind.SLACK_ROWS

    @property
    def answer_type(self) -> RowsAnswer:
        primal = self.test.pair.primal
        partners = list(self.test.pair.dual.variables)
        rows = _rows_paired_with(partners)
        labels = {row.label: number for number, row in enumerate(primal.rows, start=1) if row.label}
        return replace(
            rows,
            aliases={**labels, **rows.aliases},
            roles=[Role.SLACK],
            denied_roles=[Role.ACTIVE],
            # A row may be named by what it forces: `y1 = 0`.
            constraints={k: Row({y: ONE}, Relation.EQUAL, ZERO) for y, k in rows.aliases.items()},
        )

    def facts(self, answer: object, notation: Notation) -> Facts:
        partners = enumerate(self.test.pair.dual.variables, start=1)
        zeros = [(y, ZERO) for number, y in partners if number in self.test.slack_rows]
        return super().facts(answer, notation) | Facts(zeros)

    def preferred_answer(self) -> Rows:
        return self.test.slack_rows

    def working(self, answer: Rows, notation: Notation) -> Working:
        return working.slack_rows_working(self.test)

    def judge(self, answer: Rows) -> Verdict:
        misjudged = answer ^ self.preferred_answer()
        if not misjudged:
            zeros = assignments(dict.fromkeys(self.test.zeros, ZERO))
            return accept(answer, self.says("accepted" if answer else "none", zeros=zeros))
        number = min(misjudged)
        row = self.test.pair.primal.rows[number - 1]
        dual_variable = list(self.test.pair.dual.variables)[number - 1]
        sentence = self.says(
            "tight" if number in answer else "slack",
            name=RowName(number),
            row=row,
            left=row.left_at(self.test.point),
            y=VariableName(dual_variable),
        )
        return refuse(SlacknessMistake.WRONG_PAIR, sentence)


class TightRowsQuestion(SlacknessState, Question[Rows]):
    """This asks which dual rows must hold with equality, because their variables are not 0."""

    kind = SlacknessKind.TIGHT_ROWS

    @property
    def answer_type(self) -> RowsAnswer:
        return replace(
            _rows_paired_with(self.test.point),
            roles=[Role.ACTIVE],
            constraints=dict(enumerate(self.test.pair.dual.rows, start=1)),
        )

    def facts(self, answer: object, notation: Notation) -> Facts:
        # A row's number is one of the other problem here, so the point's own rows have no roles.
        return Facts(coordinate_values(self.test.point))

    def preferred_answer(self) -> Rows:
        return self.test.tight_dual_rows

    def working(self, answer: Rows, notation: Notation) -> Working:
        return working.tight_rows_working(self.test, self.other_problem)

    def judge(self, answer: Rows) -> Verdict:
        rows = self.test.pair.dual.rows
        # A row that is an equation anyway may be named or not.
        misjudged = [
            number
            for number in answer ^ self.preferred_answer()
            if rows[number - 1].relation is not Relation.EQUAL
        ]
        if not misjudged:
            tight = [RowName(number) for number in self.test.tight_equations]
            key = "accepted" if tight else "none"
            return accept(answer, self.says(key, rows=and_list(tight)))
        number = min(misjudged)
        x, value = list(self.test.point.items())[number - 1]
        key = "zero" if number in answer else "positive"
        sentence = self.says(key, x=Equals(x, value), name=RowName(number))
        return refuse(SlacknessMistake.WRONG_PAIR, sentence)


class ComplementaryPointQuestion(SlacknessState, Question[NamedValues]):
    """This asks for a solution of the equations, which must be feasible if any solution is.

    The word "none" is read as an answer with no numbers.
    """

    kind = SlacknessKind.DEDUCE
    first_answer_stands = True  # Mere filling is not gone on from, which tells that it is wrong.

    @property
    def answer_type(self) -> AnswerOrWord:
        pair = self.test.pair
        numbers = NumbersAnswer.vector(pair.dual.variables, field_width=3)
        letters = unused_letters(["y", "u", "w", "λ", "π", "p"], pair.primal)
        return AnswerOrWord(
            replace(numbers, subject=Subject(letters, [Quantity.PRICE, Quantity.POINT])),
            offered=(Word.NONE,),
            meanings={Word.NONE: {}, Word.INFEASIBLE: {}},
        )

    def facts(self, answer: object, notation: Notation) -> Facts:
        """Return what holds of the other problem's point that the student has given."""
        if not isinstance(answer, dict) or not answer:
            return Facts(words={Word.FEASIBLE: bool(self.test.feasible_solution)})
        point = {y: constant_part(value) for y, value in answer.items()}
        return _dual_point_facts(self.test.pair.dual, point) | Facts(words=self.pair_words(point))

    def preferred_answer(self) -> NamedValues:
        return self.test.feasible_solution or self.test.only_solution or {}

    def working(self, answer: NamedValues, notation: Notation) -> Working:
        partner = {y: constant_part(value) for y, value in answer.items()}
        return working.partner_working(self.test, partner, self.other_problem)

    def judge(self, answer: NamedValues) -> Verdict:
        if not answer:
            return self._judge_none()
        numbers = plain_point(answer)
        return self._judge_point({y: numbers[y] for y in self.test.pair.dual.variables})

    def point_to_follow(self, answer: NamedValues) -> Point | None:
        """Return the point of a wrong answer, or None if it has no numbers or is mere filling."""
        point = plain_point(answer)
        numbers = set(point.values())
        wrong = NumbersAnswer.differences(answer, self.preferred_answer())
        if not any(numbers) or (len(numbers) == 1 and len(wrong) > 1):
            return None
        return point

    @property
    def continues_from_wrong_answer(self) -> bool:
        return self.exercise.has_latest_exam_rules

    def outcome_of_wrong_answer(self, answer: NamedValues) -> object:
        """Go on with the student's own point. Without one, there is no value to ask for."""
        if not self.continues_from_wrong_answer:
            return super().outcome_of_wrong_answer(answer)
        if self.has_stray_m(answer) or not (point := self.point_to_follow(answer)):
            return Word.NONE
        return {y: point[y] for y in self.test.pair.dual.variables}

    def _judge_none(self) -> Verdict:
        test = self.test
        if test.feasible_solution:
            mistake = Mistake.ARITHMETIC if test.is_determined else Mistake.TOO_FEW_EQUATIONS
            return refuse(mistake, self.says("exists"))
        return accept(Word.NONE, self.says("none" if test.any_solution else "contradiction"))

    def _judge_point(self, point: Point) -> Verdict:
        test = self.test
        for row in test.equations:
            if not row.holds_at(point):
                sentence = self.says(
                    "unmet", values=assignments(point), row=row, working=left_side_line(row, point)
                )
                return refuse(Mistake.ARITHMETIC, sentence)
        violated = test.pair.dual.violated_at(point)
        if violated and test.feasible_solution:
            return refuse(
                Mistake.TOO_FEW_EQUATIONS,
                self.says("choose-again", values=assignments(point), row=violated[0]),
            )
        sentences = [self.says("accepted", values=assignments(point))]
        if not test.is_determined:
            sentences.append(self.says("not-alone"))
        return accept(point, *sentences)


class SlacknessConclusionQuestion(SlacknessState, YesNoQuestion):
    """This asks whether the point is optimal, now that the equations have been solved."""

    kind = SlacknessKind.CONCLUDE
    mistake = SlacknessMistake.WRONG_VERDICT
    answer_stays_hidden = True

    @property
    def answer_type(self) -> ChoiceAnswer:
        return replace(
            yes_or_no(Word.OPTIMAL),
            side_words=tuple(SlacknessWord),
            topics=vector_names(self.test.point),
        )

    def facts(self, answer: object, notation: Notation) -> Facts:
        # A row's number could be one of either problem, so the rows have no roles here.
        test = self.test
        facts = super().facts(answer, notation)
        values = list(facts.values)
        if solution := test.only_solution:
            values += _dual_point_facts(test.pair.dual, solution).values
        # Some courses count the dual's feasibility among the conditions, and some do not.
        conditions: dict[AnswerWord, bool] = {
            SlacknessWord.CONDITIONS_HOLD: bool(test.any_solution),
            SlacknessWord.CONDITIONS_FAIL: not test.is_optimal,
        }
        return Facts(values, {**facts.words, **conditions})

    @property
    def is_true(self) -> bool:
        return self.test.is_optimal

    def follows_from(self, answer: Choice, earlier: Question[Any], earlier_answer: Any) -> bool:
        """Tell whether the answer says rightly if the student's own solution is feasible."""
        if not isinstance(earlier, ComplementaryPointQuestion) or earlier.index != self.index:
            return False
        if not earlier_answer:  # The student found that there is no solution.
            return answer is Word.NO
        point = earlier.point_to_follow(earlier_answer)
        if point is None:
            return False
        dual = self.test.pair.dual
        violated = dual.violated_at(point)
        if answer is Word.NO:
            return bool(violated)
        # A student need not check again the rows that were solved as equations.
        solved = [dual.rows[number - 1] for number in self.test.tight_equations]
        return answer is Word.YES and all(row in solved for row in violated)

    def working(self, answer: object, notation: Notation) -> Working:
        return working.conclusion_working(self.test, self.partner, self.other_problem)

    @property
    def reason(self) -> Message:
        test = self.test
        if test.feasible_solution:
            optimum = test.pair.primal.objective.at(test.point)
            partner = self.partner or test.feasible_solution
            return self.says("yes", values=assignments(partner), value=optimum)
        if solution := test.only_solution:
            violated = test.pair.dual.violated_at(solution)
            return self.says("breaks", values=assignments(solution), rows=and_list(violated))
        return self.says("no")


def _dual_point_facts(dual: Problem, point: Point) -> Facts:
    """Return what holds of a point of the other problem, whose objective is often called w."""
    return point_facts(dual, point) | Facts([("w", dual.value(point))])


def _rows_paired_with(variables: Iterable[str]) -> RowsAnswer:
    """Return the type of an answer that names rows, by number or by their paired variables."""
    numbers = {name: number for number, name in enumerate(variables, start=1)}
    return RowsAnswer(list(numbers.values()), aliases=numbers)
