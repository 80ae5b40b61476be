"""The questions that copy a tableau in. They accept any tableau that the tutor can play."""

from dataclasses import dataclass

from tutor.engine.tableau import Tableau
from tutor.engine.tableau_shape import TableauShape
from tutor.lessons.core.answers.numbers import NamedValues, NumbersAnswer
from tutor.lessons.core.answers.tableau_shape import TableauShapeAnswer
from tutor.lessons.core.question import Question
from tutor.lessons.core.verdict import Verdict, accept, ask_again
from tutor.lessons.tableau_copy.names import TableauCopyKind
from tutor.model import limits
from tutor.model.notation import Notation
from tutor.model.numbers import BigM
from tutor.model.problem import Sense
from tutor.parsing.answers.blanks import Blank, BlankRows
from tutor.typesetting.arrangement import TableauArrangement, cell_key, number_at

_EXAMPLE = TableauShape(Sense.MAX, columns=("x1", "x2", "s1", "s2"), basis=("s1", "x2"))


@dataclass(frozen=True)
class TableauShapeQuestion(Question[TableauShape]):
    """This asks for the tableau's sense, its columns and its basic variables."""

    kind = TableauCopyKind.SHAPE
    answer_type = TableauShapeAnswer(_EXAMPLE)

    @property
    def subject(self) -> object:
        return self

    def preferred_answer(self) -> TableauShape:
        return _EXAMPLE

    def judge(self, answer: TableauShape) -> Verdict:
        if not answer.has_distinct_names or len(answer.columns) > limits.COPIED_COLUMNS:
            return ask_again(self.says("distinct", most=limits.COPIED_COLUMNS))
        return accept(answer, self.says("accepted"))


@dataclass(frozen=True)
class CopyNumbersQuestion(Question[NamedValues]):
    """This asks for the numbers of a blank tableau, whose unit columns are filled in already."""

    tableau: Tableau

    kind = TableauCopyKind.NUMBERS

    @property
    def subject(self) -> Tableau:
        return self.tableau

    @property
    def answer_type(self) -> NumbersAnswer:
        return NumbersAnswer(self._blanks, known=self.preferred_answer())

    def preferred_answer(self) -> NamedValues:
        # The row None is the cost row, and the column None is the right-hand side.
        return {
            cell_key(row, column): number_at(self.tableau, row, column)
            for row in (*self.tableau.basis, None)
            for column in (*self.tableau.columns, None)
        }

    def judge(self, answer: NamedValues) -> Verdict:
        if any(isinstance(value, BigM) for value in answer.values()):
            return ask_again(self.says("no-m"))
        return accept(answer, self.says("accepted"))

    def _blanks(self, notation: Notation) -> BlankRows:
        shown, basis = TableauArrangement(self.tableau, notation), self.tableau.basis
        return [
            [
                Blank(cell_key(row, column), shown.sign(row, column), is_given=column in basis)
                for column in shown.columns
            ]
            for row in shown.rows
        ]
