"""The questions that derive a cut from its source row: the fractional parts, then the cut."""

from collections.abc import Mapping
from functools import cached_property

from tutor.engine import cuts, integers
from tutor.engine.cuts import Cut
from tutor.lessons.core.answers.constraint import CutAnswer
from tutor.lessons.core.answers.numbers import NamedValues, NumbersAnswer
from tutor.lessons.core.names import Mistake
from tutor.lessons.core.question import Question
from tutor.lessons.core.verdict import Verdict, accept, ask_again, refuse
from tutor.lessons.gomory.fractional_parts import RHS_KEY, FractionalPartsAnswer
from tutor.lessons.gomory.names import GomoryKind, GomoryMistake
from tutor.lessons.gomory.state import SourceRowState
from tutor.model.message import ItemList, Message
from tutor.model.numbers import ZERO, Number, common_divisor, floor, fractional_part
from tutor.model.problem import Relation
from tutor.parsing.answers.arithmetic import is_rounding_of
from tutor.typesetting.terms import ComparisonTerm, Sum, assignments

_MOST_NUMBERS_LISTED = 8


class FractionalPartsQuestion(SourceRowState, Question[NamedValues]):
    """This asks for the fractional parts of the source row's numbers."""

    kind = GomoryKind.FRACTIONAL_PARTS

    @cached_property
    def numbers(self) -> dict[str, Number]:
        """The row's entries in the integer columns, and its right-hand side."""
        columns = cuts.integer_columns(self.run.form)
        entries = {x.name: a for x, a in self.source.entries.items() if x in columns}
        return entries | {RHS_KEY: self.source.rhs}

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"numbers": _listed(self.numbers)}

    @property
    def answer_type(self) -> NumbersAnswer:
        columns = [x for x in self.source.entries if x.name in self.numbers]
        return FractionalPartsAnswer.of(self.numbers, columns)

    def preferred_answer(self) -> dict[str, Number]:
        return {key: fractional_part(a) for key, a in self.numbers.items()}

    def judge(self, answer: NamedValues) -> Verdict:
        right = self.preferred_answer()
        wrong = NumbersAnswer.differences(answer, right)
        if not wrong:
            return accept(right, self.says("accepted", parts=_listed(right)))
        key = wrong[0]
        number = self.numbers[key]
        given = answer[key]
        after_point = fractional_part(-number)  # This is the 1/4 of −5/4, whose part is 3/4.
        if number < 0 and given in (after_point, -after_point, number):
            sentence = self.says("negative", number=number, given=given, floor=floor(number))
            return refuse(GomoryMistake.NEGATIVE_FRACTION, sentence, wrong_parts=wrong)
        mistake = Mistake.ROUNDED if is_rounding_of(given, right[key]) else Mistake.ARITHMETIC
        sentence = self.says("wrong", number=number, given=given, floor=floor(number))
        return refuse(mistake, sentence, wrong_parts=wrong)


def _listed(numbers: Mapping[str, Number]) -> ItemList:
    return ItemList(tuple(numbers.values()), "; ", most=_MOST_NUMBERS_LISTED)


class CutQuestion(SourceRowState, Question[Cut]):
    """This asks for the source row's cut, and allows any other that is valid.

    Its outcome is the cut as a `Row` in the problem's own variables.
    """

    kind = GomoryKind.CUT

    @cached_property
    def cut(self) -> Cut:
        """The source row's own cut."""
        return cuts.gomory_cut(self.run.form, self.source)

    @property
    def prompt(self) -> Message:
        return self.says("prompt-mixed" if cuts.is_mixed(self.run.form) else "prompt")

    def hints(self) -> tuple[Message, Message]:
        look = self.says("look-mixed" if cuts.is_mixed(self.run.form) else "look", f=self.cut.rhs)
        return self.says("think"), look

    @property
    def answer_type(self) -> CutAnswer:
        return CutAnswer(self.relaxation)

    def preferred_answer(self) -> Cut:
        return self.cut

    def likely_answers(self) -> list[Cut]:
        reversed_cut = Cut({x: -a for x, a in self.cut.terms.items()}, -self.cut.rhs)
        return [reversed_cut, *self._cuts_with_wrong_parts()]

    def judge(self, answer: Cut) -> Verdict:
        factor = answer.multiple_of(self.cut)
        if factor is None:
            return self._judge_other_cut(answer)
        if factor < 0:
            return refuse(GomoryMistake.CUT_DIRECTION, self.says("direction"), self._keeps_vertex)
        row = cuts.gomory_row(self.run.form, self.source)
        return accept(row, self.says("accepted", cut=self._written_cut, row=row))

    def _judge_other_cut(self, answer: Cut) -> Verdict:
        """Allow a cut that removes the vertex and no integer solution."""
        row = cuts.cut_as_row(self.run.form, answer)
        removes_vertex = answer.rhs > 0
        if row is None:
            if removes_vertex:
                return ask_again(self.says("halves"))
            return refuse(GomoryMistake.CUT_TOO_WEAK, self._keeps_vertex)
        has_wrong_parts = self._has_wrong_parts(answer)
        remarks = [self.says("negative")] if has_wrong_parts else []
        try:
            lost = integers.integer_point_violating(self.original, row)
        except integers.SearchLimitReached:
            if removes_vertex:
                return ask_again(self.says("undecided"), *remarks)
            lost = None
        if lost:
            loses = self.says("loses", row=row, point=assignments(lost))
            if has_wrong_parts:
                return refuse(GomoryMistake.NEGATIVE_FRACTION, *remarks, loses)
            return refuse(GomoryMistake.CUT_REMOVES_INTEGER, loses)
        if not removes_vertex:
            return refuse(GomoryMistake.CUT_TOO_WEAK, self._keeps_vertex)
        row = row.times(1 / common_divisor([*row.terms.values(), row.rhs]))
        sentence = self.says("other", row=row, cut=self._written_cut)
        return accept(row, sentence, *remarks, follows_rule=False)

    def _cuts_with_wrong_parts(self) -> list[Cut]:
        """Return the cuts in which the fractional part of −2/3 is taken as −2/3, or as 2/3."""
        if cuts.is_mixed(self.run.form):
            return []
        wrong_cuts = []
        for sign in (-1, 1):
            terms = {
                x: sign * fractional_part(-a) if a < 0 else fractional_part(a)
                for x, a in self.source.entries.items()
            }
            if terms != self.cut.terms:
                wrong_cuts.append(Cut(terms, self.cut.rhs))
        return wrong_cuts

    def _has_wrong_parts(self, answer: Cut) -> bool:
        factors = (answer.multiple_of(wrong) for wrong in self._cuts_with_wrong_parts())
        return any(factor is not None and factor > 0 for factor in factors)

    @property
    def _keeps_vertex(self) -> Message:
        return self.says("keeps", point=assignments(self.relaxation.point))

    @property
    def _written_cut(self) -> ComparisonTerm:
        return ComparisonTerm(Sum(ZERO, self.cut.terms), Relation.AT_LEAST, self.cut.rhs)
