"""The row operations of a pivot, which the student gives at level `operate`.

The pivot row is divided by the pivot. Every other row loses its entry in the entering column times
the new pivot row. The operations may be given together, or a few at a time.
"""

from collections.abc import Mapping
from dataclasses import dataclass

from tutor.lessons.core.answers.row_operations import (
    RowFactors,
    RowOperationsAnswer,
    SolvedPivotRow,
)
from tutor.lessons.core.names import Mistake, MistakeId
from tutor.lessons.core.question import Question
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.simplex.names import SimplexKind, SimplexMistake
from tutor.lessons.simplex.outcomes import RowsOperated
from tutor.lessons.simplex.questions.pivots import ArithmeticState
from tutor.model.message import Message, and_list
from tutor.model.numbers import BigM, Number, Value
from tutor.model.problem import Linear
from tutor.model.variable import Variable
from tutor.parsing.answers.arithmetic import is_rounding_of
from tutor.typesetting.arrangement import Head, head_key, number_at
from tutor.typesetting.tableau_terms import ReducedCost, TableauRow, solved_row


@dataclass(frozen=True)
class RowOperationsQuestion(ArithmeticState, Question[RowFactors | SolvedPivotRow]):
    """This asks for the operations on the rows that are not `finished`."""

    finished: frozenset[Head] = frozenset()

    kind = SimplexKind.ROW_OPERATIONS

    @property
    def entering(self) -> Variable:
        assert self.change.pivot
        return self.change.pivot[0]

    @property
    def leaving(self) -> Variable:
        assert self.change.pivot
        return self.change.pivot[1]

    @property
    def pivot(self) -> Number:
        return self.tableau.entry(self.leaving, self.entering)

    @property
    def message_args(self) -> Mapping[str, object]:
        row = TableauRow(self.tableau, self.leaving)
        return {"x": self.entering, "y": self.leaving, "row": row, "pivot": self.pivot}

    @property
    def answer_type(self) -> RowOperationsAnswer:
        as_equation = self.preferred_answer(), SolvedPivotRow(self._entering_value)
        return RowOperationsAnswer(
            self.tableau, self.entering, self.leaving, self.finished, as_equation
        )

    def preferred_answer(self) -> RowFactors:
        return {row: self._right_factor(row) for row in self._rows_to_do or [self.leaving]}

    def judge(self, answer: RowFactors | SolvedPivotRow) -> Verdict:
        if isinstance(answer, SolvedPivotRow):
            return self._judge_solved_row(answer.value)
        wrong = [row for row, factor in answer.items() if not self._is_right(row, factor)]
        if wrong:
            mistake, sentence = self._diagnose(wrong[0], answer[wrong[0]])
            return refuse(mistake, sentence, wrong_parts=map(head_key, wrong))
        sentences = [self.says("accepted")]
        if undivided := [row for row in answer if answer[row] != self._right_factor(row)]:
            rows = and_list(TableauRow(self.tableau, row) for row in undivided)
            sentences.append(self.says("undivided", rows=rows))
        if left := [row for row in self._rows_to_do if row not in answer]:
            outcome = RowsOperated(self.change, self.finished | set(answer))
            return accept(outcome, *sentences, self.says("more", count=len(left)))
        return self.accept_arithmetic(*sentences)

    @property
    def _rows_to_do(self) -> list[Head]:
        """The unfinished rows that the pivot changes, with the pivot row first."""
        rows: list[Head] = [] if self.pivot == 1 else [self.leaving]
        others = (row for row in (*self.tableau.basis, None) if row != self.leaving)
        rows += [row for row in others if self._right_factor(row)]
        return [row for row in rows if row not in self.finished]

    def _right_factor(self, row: Head) -> Value:
        return number_at(self.tableau, row, self.entering)

    def _is_right(self, row: Head, factor: Value) -> bool:
        right = self._right_factor(row)
        # Subtracting right/pivot times the undivided pivot row is the same operation.
        return factor == right or (row != self.leaving and factor * self.pivot == right)

    def _diagnose(self, row: Head, given: Value) -> tuple[MistakeId, Message]:
        """Return the mistake in one row's wrong factor, and what that factor would leave."""
        right, named_row = self._right_factor(row), TableauRow(self.tableau, row)
        if is_rounding_of(given, right):
            return Mistake.ROUNDED, self.says("rounded", other=named_row)
        if row == self.leaving:
            return self._diagnose_divisor(given)
        left = right - given if row else ReducedCost(self.tableau.objective, right - given)
        effect = self.says("not-zero", other=named_row, result=left)
        if right in (-given, -given * self.pivot):
            return SimplexMistake.ROW_SIGN, self.says("sign", effect=effect)
        if row is None and not given:
            return SimplexMistake.COLUMN_FORGOTTEN, effect
        return SimplexMistake.WRONG_MULTIPLIER, effect

    def _diagnose_divisor(self, given: Value) -> tuple[MistakeId, Message]:
        if isinstance(given, BigM) or not given:
            return Mistake.ARITHMETIC, self.says("no-divisor")
        effect = self.says("divisor", given=given, result=self.pivot / given)
        if given == 1:
            return SimplexMistake.PIVOT_ROW_NOT_SCALED, effect
        return SimplexMistake.WRONG_DIVISOR, effect

    @property
    def _entering_value(self) -> Linear:
        """What the entering variable equals after the pivot, in the non-basic variables."""
        after = self.change.after.tableau
        terms = {x.name: -a for x in after.nonbasic if (a := after.entry(self.entering, x))}
        return Linear(terms, after.values[self.entering])

    def _judge_solved_row(self, given: Linear) -> Verdict:
        right, after = self._entering_value, self.change.after.tableau
        if self._is_same_row(given, right):
            solved = solved_row(after, self.entering)
            return self.accept_arithmetic(self.says("solved", solved=solved))
        old, wrong = solved_row(self.tableau, self.leaving), [head_key(self.leaving)]
        if self._is_same_row(given, right.times(self.pivot)):
            sentence = self.says("not-divided", old=old)
            return refuse(SimplexMistake.PIVOT_ROW_NOT_SCALED, sentence, wrong_parts=wrong)
        is_sign_slip = _without_signs(given) == _without_signs(right)
        mistake = SimplexMistake.ROW_SIGN if is_sign_slip else Mistake.ARITHMETIC
        return refuse(mistake, self.says("not-solved", old=old), wrong_parts=wrong)

    def _is_same_row(self, given: Linear, right: Linear) -> bool:
        """Compare two rows. A non-basic artificial is 0 for good, so it may be left out."""
        nonbasic = self.change.after.tableau.nonbasic
        left_out = {x.name for x in nonbasic if x.is_artificial} - set(given.terms)
        difference = given.minus(right)
        differing = {name for name, a in difference.terms.items() if a}
        return not difference.constant and differing <= left_out


def _without_signs(expression: Linear) -> Linear:
    terms = {name: abs(a) for name, a in expression.terms.items() if a}
    return Linear(terms, abs(expression.constant))
