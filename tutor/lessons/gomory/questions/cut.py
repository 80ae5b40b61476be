"""The questions that derive a cut: the fractional parts, the cut, and its row in the tableau."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property

from tutor.engine import cuts, integers
from tutor.engine.cuts import Cut
from tutor.lessons.core.answers.constraint import CutAnswer
from tutor.lessons.core.answers.numbers import NamedValues, NumbersAnswer
from tutor.lessons.core.names import Mistake
from tutor.lessons.core.question import Question
from tutor.lessons.core.questions.numbers import NamedNumbers
from tutor.lessons.core.verdict import Verdict, accept, ask_again, refuse
from tutor.lessons.core.working.linear import left_side_line
from tutor.lessons.gomory import working
from tutor.lessons.gomory.fractional_parts import FractionalPartsAnswer
from tutor.lessons.gomory.names import GomoryKind, GomoryMistake
from tutor.lessons.gomory.state import GomoryWork, SourceRowState
from tutor.lessons.integer.added_row import AddedRowQuestion, LastRow
from tutor.lessons.integer.names import RHS_KEY
from tutor.lessons.integer.working import cut_row_working
from tutor.model.frozen import frozen
from tutor.model.message import ItemList, Message
from tutor.model.notation import Notation, NumberStyle
from tutor.model.numbers import Number, common_divisor, floor, fractional_part
from tutor.model.options import Reoptimize
from tutor.model.problem import Point, Row
from tutor.parsing.answers.arithmetic import is_rounding_of
from tutor.typesetting.expressions import Subtraction
from tutor.typesetting.terms import Equals, InNotation, VariableName, assignments
from tutor.typesetting.working import Calculation, Inequality, Working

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

    def working(self, answer: NamedValues, notation: Notation) -> Working:
        return working.parts_working(self.source, self.numbers)

    def judge(self, answer: NamedValues) -> Verdict:
        right = self.preferred_answer()
        wrong = NumbersAnswer.differences(answer, right)
        if not wrong:
            return accept(right, self.says("accepted", parts=_listed(right), count=len(right)))
        key = wrong[0]
        number = self.numbers[key]
        given = answer[key]
        after_point = fractional_part(-number)  # This is the 1/4 of −5/4, whose part is 3/4.
        if number < 0 and given in (after_point, -after_point, number):
            sentence = self.says("negative", number=number, given=given, floor=floor(number))
            return refuse(GomoryMistake.NEGATIVE_FRACTION, sentence, wrong_parts=wrong)
        mistake = Mistake.ROUNDED if is_rounding_of(given, right[key]) else Mistake.ARITHMETIC
        rest = Calculation(None, number - given, steps=[Subtraction(number, given)])
        name = "floor" if given == floor(number) else "wrong"
        sentence = self.says(name, number=number, given=given, rest=rest)
        return refuse(mistake, sentence, wrong_parts=wrong)


def _listed(numbers: Mapping[str, Number]) -> InNotation:
    """Return the numbers as a list, with semicolons if they may have decimal commas."""

    def listed(notation: Notation) -> ItemList:
        separator = ", " if notation.numbers is NumberStyle.FRACTIONS else "; "
        return ItemList(tuple(numbers.values()), separator, most=_MOST_NUMBERS_LISTED)

    return InNotation(listed)


class CutQuestion(SourceRowState, Question[Cut]):
    """This asks for the source row's cut, and allows any other that is valid.

    Its outcome is the cut as a `Row` in the problem's own variables.
    """

    kind = GomoryKind.CUT
    # A wrong cut is scaled to make its slack an integer, which Gomory's own cut never needs.
    first_answer_stands = True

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

    def working(self, answer: Cut, notation: Notation) -> Working:
        row = self.judge(answer).outcome
        if answer.multiple_of(self.cut) is None:
            return working.other_cut_working(self.run.form, answer, row)
        return working.cut_working(self.run.form, self.source, row)

    def judge(self, answer: Cut) -> Verdict:
        factor = answer.multiple_of(self.cut)
        if factor is None:
            return self._judge_other_cut(answer)
        if factor < 0:
            return refuse(GomoryMistake.CUT_DIRECTION, self.says("direction"), self._keeps_vertex)
        row = cuts.gomory_row(self.run.form, self.source)
        assert row is not None
        sentence = self.says("accepted", cut=working.written_cut(self.cut), row=row)
        # The surplus of a multiple of the cut is not the variable that the tableau gains.
        if answer.surplus and factor == 1:
            named = replace(row, slack_alias=answer.surplus)
            return accept(named, sentence, self.says("alias", name=VariableName(answer.surplus)))
        return accept(row, sentence)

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
            lost = self._integer_point_violating(row)
        except integers.SearchLimitReached:
            if removes_vertex:
                return ask_again(self.says("undecided"), *remarks)
            lost = None
        if lost:
            loses = self.says(
                "loses", row=row, point=assignments(lost), left=left_side_line(row, lost)
            )
            if has_wrong_parts:
                return refuse(GomoryMistake.NEGATIVE_FRACTION, *remarks, loses)
            return refuse(GomoryMistake.CUT_REMOVES_INTEGER, loses, *self._describe_slip(answer))
        if not removes_vertex:
            return refuse(GomoryMistake.CUT_TOO_WEAK, self._keeps_vertex)
        row = _in_whole_numbers(row)
        sentence = self.says("other", row=row, cut=working.written_cut(self.cut))
        return accept(row, sentence, *remarks, follows_rule=False)

    def _integer_point_violating(self, row: Row) -> Point | None:
        """Return a solution that the row removes, and that no earlier, wrong cut has removed."""
        lost = integers.integer_point_violating(self.original, row)
        earlier = self.work.history.cuts
        if lost and not all(cut.holds_at(lost) for cut in earlier):
            return integers.integer_point_violating(self.original.with_rows(*earlier), row)
        return lost

    @property
    def continues_from_wrong_answer(self) -> bool:
        return self.work.exercise.has_latest_exam_rules

    def is_put_right(self, answer: Cut) -> bool:
        return self._own_row(answer) is None

    def outcome_of_wrong_answer(self, answer: Cut) -> object:
        return self._own_row(answer) or super().outcome_of_wrong_answer(answer)

    def _own_row(self, answer: Cut) -> Row | None:
        """Return a wrong cut as a row to add, or None if the method cannot go on from it."""
        if not self.continues_from_wrong_answer or self.has_stray_m(answer):
            return None
        needs_artificial = self.work.options.reoptimize is Reoptimize.BIG_M
        if answer.rhs == 0 or (answer.rhs < 0 and needs_artificial):
            return None  # The new row would have no scale, or a negative artificial variable.
        row = cuts.cut_as_row(self.run.form, answer)
        if row is None or not any(row.terms.values()):
            return None
        return _in_whole_numbers(row)

    def _describe_slip(self, answer: Cut) -> list[Message]:
        """Say where a cut parts from the row's own, if the two are near enough to tell."""
        own = self.cut
        if answer.terms == own.terms:
            name = "whole-rhs" if answer.rhs == self.source.rhs else "wrong-rhs"
            return [self.says(name, given=answer.rhs, value=self.source.rhs)]
        if answer.rhs != own.rhs:
            return []
        x = next(x for x, a in own.terms.items() if answer.terms[x] != a)
        entry = self.source.entries[x]
        args = {"x": x, "given": answer.terms[x], "entry": entry}
        if not cuts.is_mixed(self.run.form):
            return [self.says("wrong-part", **args)]
        if x in cuts.integer_columns(self.run.form):
            return [self.says("wrong-integer", **args)]
        return [self.says("wrong-continuous", **args)]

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


def _in_whole_numbers(row: Row) -> Row:
    return row.times(1 / common_divisor([*row.terms.values(), row.rhs]))


@frozen
class CutRowQuestion(AddedRowQuestion):
    """This asks for the cut as a row of the tableau."""

    work: GomoryWork  # This is the work before the cut.
    row: Row  # This is the cut in the problem's own variables.

    @property
    def progress(self) -> Message:
        return self.work.progress

    @cached_property
    def cut(self) -> Cut:
        """The cut, at the scale at which the new slack variable is its surplus."""
        *entries, rhs = self.preferred_answer().values()
        nonbasic = self.after.tableau.nonbasic
        return Cut({x: -a for x, a in zip(nonbasic, entries, strict=True)}, -rhs)

    @property
    def constraint(self) -> Inequality:
        return working.written_cut(self.cut)

    @property
    def slack_formula(self) -> Subtraction:
        return Subtraction(self.constraint.left, self.cut.rhs)

    def hints(self) -> tuple[Message, Message]:
        return self.says("think"), self.says("look-cut")

    def working(self, answer: NamedValues, notation: Notation) -> Working:
        return cut_row_working(self.after, notation)

    @property
    def acceptance(self) -> Message:
        value = Equals(self.slack, -self.cut.rhs)
        is_big_m = self.work.options.reoptimize is Reoptimize.BIG_M
        return self.says("negative-big-m" if is_big_m else "negative", value=value)

    def judge_other_answer(self, numbers: NamedNumbers) -> Verdict | None:
        """Allow the row of a positive multiple of the cut, whose slack is only scaled."""
        right = self.preferred_answer()
        factor = numbers[RHS_KEY] / right[RHS_KEY]
        if factor > 0 and all(numbers[key] == factor * a for key, a in right.items()):
            sentence = self.says("scaled", factor=factor, row=LastRow(self.after))
            return accept(right, sentence, follows_rule=False)
        return None
