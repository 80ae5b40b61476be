"""The questions of the task `bases`.

The outcome of a question about one basis is the last stage that its answer has settled.
"""

from abc import abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, replace

from tutor.engine import rules
from tutor.engine.bases import EquationSystem
from tutor.engine.matrices import Matrix
from tutor.lessons.bases.facts import DETERMINANT
from tutor.lessons.bases.names import BasesKind, BasesMistake, BasesQuantity, BasesWord
from tutor.lessons.bases.quality_answer import QUALITY_ANSWER, quality_word
from tutor.lessons.bases.state import BasisStage, BasisState, BasisSurvey
from tutor.lessons.core.answers.choice import Choice, ChoiceAnswer
from tutor.lessons.core.answers.numbers import NamedValues, NumberAnswer, NumbersAnswer
from tutor.lessons.core.facts import Facts
from tutor.lessons.core.names import Mistake, Quantity, Word
from tutor.lessons.core.numbers_question import refuse_numbers
from tutor.lessons.core.question import Question
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.simplex.symbols import (
    BASIS_INVERSE,
)
from tutor.model.message import Message, and_list, say
from tutor.model.notation import Notation
from tutor.model.numbers import Number, Value
from tutor.parsing.answers.blanks import NO_INDEX, Blank
from tutor.parsing.answers.claims import Comparator, Property
from tutor.parsing.answers.scalars import Subject
from tutor.typesetting.tableau_terms import cost_of
from tutor.typesetting.terms import assignments


@dataclass(frozen=True)
class BasisCountQuestion(Question[Value]):
    """This asks how many ways there are to choose the columns of a basis."""

    survey: BasisSurvey

    kind = BasesKind.COUNT
    answer_type = NumberAnswer(
        Subject(["C(n,m)", "n!/(m!(n-m)!)"], [BasesQuantity.BASES]),
        Comparator.AT_MOST,
        is_count=True,
    )

    @property
    def subject(self) -> EquationSystem:
        return self.survey.system

    @property
    def message_args(self) -> Mapping[str, object]:
        system = self.survey.system
        return {"n": len(system.form.columns), "m": len(system.rows)}

    def facts(self, answer: Value, notation: Notation) -> Facts:
        system = self.survey.system
        return Facts([("n", Number(len(system.form.columns))), ("m", Number(len(system.rows)))])

    def preferred_answer(self) -> Value:
        return Number(self.survey.system.candidate_count)

    def judge(self, answer: Value) -> Verdict:
        if answer == self.preferred_answer():
            return accept(answer, self.says("accepted", total=answer))
        counts_orders = answer == self.survey.system.ordered_choice_count
        sentence = self.says("ordered" if counts_orders else "wrong", given=answer)
        return refuse(BasesMistake.BASIS_COUNT, sentence)


class BasisNumbersQuestion(BasisState, Question[NamedValues]):
    """A question that asks for a matrix of the basis. A vector is a matrix of one column."""

    names: Subject  # A student may call the matrix by these.

    @property
    @abstractmethod
    def matrix(self) -> Matrix:
        """The right answer, row by row."""

    @property
    def answer_type(self) -> NumbersAnswer:
        keys = ([_entry_key(i, j) for j in range(len(row))] for i, row in enumerate(self.matrix))
        return replace(NumbersAnswer.matrix(keys), subject=self.names)

    def preferred_answer(self) -> NamedValues:
        return {_entry_key(i, j): a for (i, j), a in self._entries.items()}

    def judge(self, answer: NamedValues) -> Verdict:
        entries, right = self._entries, self.preferred_answer()
        given = {(i, j): answer[_entry_key(i, j)] for i, j in entries}
        wrong_places = [place for place in entries if given[place] != entries[place]]
        if not wrong_places:
            return accept(self.stage, self.says("accepted"))
        if given == {(j, i): a for (i, j), a in entries.items()}:
            wrong = NumbersAnswer.differences(answer, right)
            return refuse(Mistake.NOT_TRANSPOSED, say("bases.transposed"), wrong_parts=wrong)
        i, j = wrong_places[0]
        sentence = self.says("wrong", i=i + 1, j=j + 1)
        return refuse_numbers(answer, right, Mistake.ARITHMETIC, sentence)

    @property
    def _entries(self) -> dict[tuple[int, int], Number]:
        return {(i, j): a for i, row in enumerate(self.matrix) for j, a in enumerate(row)}


def _entry_key(i: int, j: int) -> str:
    """Return the key of the field in row i and column j."""
    return f"{i}/{j}"


class BasisMatrixQuestion(BasisNumbersQuestion):
    """This asks for the matrix B of the chosen columns."""

    kind = BasesKind.MATRIX
    stage = BasisStage.MATRIX
    names = Subject(["B", "AB"])

    @property
    def matrix(self) -> Matrix:
        return self.candidate.matrix


class DeterminantQuestion(BasisState, Question[Value]):
    """This asks for det B."""

    kind = BasesKind.DETERMINANT
    stage = BasisStage.DETERMINANT
    answer_type = NumberAnswer(DETERMINANT)

    def preferred_answer(self) -> Value:
        return self.candidate.determinant

    def judge(self, answer: Value) -> Verdict:
        right = self.preferred_answer()
        if answer == right:
            return accept(self.stage, self.says("accepted", value=answer))
        sentence = self.says("sign" if answer == -right else "wrong", given=answer)
        return refuse(Mistake.ARITHMETIC, sentence)


class BasisInverseQuestion(BasisNumbersQuestion):
    """This asks for B⁻¹."""

    kind = BasesKind.INVERSE
    stage = BasisStage.INVERSE
    names = BASIS_INVERSE

    @property
    def matrix(self) -> Matrix:
        return self.candidate.inverse


class BasicSolutionQuestion(BasisNumbersQuestion):
    """This asks for the values of the basic variables, x_B = B⁻¹b."""

    kind = BasesKind.SOLUTION
    stage = BasisStage.SOLUTION
    names = Subject(["xB", "x", "B^-1 b"], [Quantity.POINT])

    @property
    def matrix(self) -> Matrix:
        return [[value] for value in self.candidate.values.values()]

    @property
    def answer_type(self) -> NumbersAnswer:
        basis, columns = self.candidate.basis, self.survey.system.form.columns
        blanks = {x: Blank(x.name, names=x.names, index=NO_INDEX) for x in columns}
        for i, x in enumerate(basis):
            blanks[x] = Blank(_entry_key(i, 0), names=[*x.names, f"xB{i + 1}"], index=NO_INDEX)
        rows = [[blanks[x]] for x in basis]
        whole = list(blanks.values())
        return NumbersAnswer(lambda notation: rows, subject=self.names, whole_vectors=[whole])


class BasisQualityQuestion(BasisState, Question[Choice]):
    """This asks whether a feasible basis is degenerate, optimal, both or neither."""

    kind = BasesKind.QUALITY
    stage = BasisStage.QUALITY
    answer_type = QUALITY_ANSWER

    def preferred_answer(self) -> Choice:
        return quality_word(self.candidate.is_degenerate, self.candidate.is_optimal)

    def judge(self, answer: Choice) -> Verdict:
        candidate = self.candidate
        degeneracy, optimality = self._describe_degeneracy(), self._describe_optimality()
        if answer in (Word.DEGENERATE, BasesWord.BOTH) and not candidate.is_degenerate:
            return refuse(Mistake.DEGENERACY_CONFUSED, degeneracy)
        if answer in (Word.OPTIMAL, BasesWord.BOTH) and not candidate.is_optimal:
            return refuse(Mistake.STOPPED_EARLY, optimality)
        if answer is BasesWord.NEITHER and candidate.is_degenerate:
            return refuse(Mistake.DEGENERACY_CONFUSED, degeneracy)
        if answer is BasesWord.NEITHER and candidate.is_optimal:
            return refuse(Mistake.OPTIMUM_MISSED, optimality)
        # Half of "both" is still true, so it is allowed, and the other half is pointed out.
        is_complete = answer is self.preferred_answer()
        return accept(self.stage, degeneracy, optimality, follows_rule=is_complete)

    def _describe_degeneracy(self) -> Message:
        zeros = [x for x, value in self.candidate.values.items() if value == 0]
        return self.says("degenerate", zeros=and_list(zeros)) if zeros else self.says("regular")

    def _describe_optimality(self) -> Message:
        tableau = self.candidate.tableau
        if improving := rules.entering_candidates(tableau):
            return self.says("improves", x=improving[0], cost=cost_of(tableau, improving[0]))
        return self.says("optimal", value=tableau.objective_value)


class BasisFeasibilityQuestion(BasisState, Question[Choice]):
    """This asks whether the columns are singular, an infeasible basis or a feasible one."""

    kind = BasesKind.FEASIBILITY
    stage = BasisStage.FEASIBILITY
    answer_type = ChoiceAnswer(
        words=(BasesWord.SINGULAR, Word.INFEASIBLE, Word.FEASIBLE),
        other_words=(Word.DEGENERATE, Word.OPTIMAL),
        equivalents=[({BasesWord.INVERTIBLE: False}, BasesWord.SINGULAR)],
        fallbacks=[(Property(Word.VERTEX), Word.FEASIBLE)],
        topics=["b", BasesQuantity.COLUMNS],
    )

    def preferred_answer(self) -> Choice:
        if self.candidate.is_singular:
            return BasesWord.SINGULAR
        return Word.FEASIBLE if self.candidate.is_feasible else Word.INFEASIBLE

    def judge(self, answer: Choice) -> Verdict:
        right = self.preferred_answer()
        if right is Word.FEASIBLE and answer in (Word.DEGENERATE, Word.OPTIMAL):
            # This implies "feasible", and answers the next question too.
            return BasisQualityQuestion(self.survey).judge(answer)
        if answer is right:
            return accept(self.stage, self._reason())
        if BasesWord.SINGULAR in (answer, right):
            return refuse(BasesMistake.SINGULAR_MISJUDGED, self._reason())
        return refuse(Mistake.FEASIBILITY_MISJUDGED, self._reason())

    def _reason(self) -> Message:
        candidate = self.candidate
        if candidate.is_singular:
            return self.says("singular")
        if candidate.is_feasible:
            return self.says("feasible", det=candidate.determinant)
        negatives = {x: value for x, value in candidate.values.items() if value < 0}
        return self.says("infeasible", det=candidate.determinant, negatives=assignments(negatives))
