"""Deriving a cut from its source row: the fractional parts, then the inequality."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from tutor.engine import cuts, integers
from tutor.engine.cuts import Cut, SourceRow
from tutor.lessons.core.verdict import Verdict, accept, ask_again, refuse
from tutor.lessons.dialogue import Question
from tutor.lessons.integer.gomory import AtOptimum
from tutor.lessons.numeric import Sheet, SheetQuestion, reading
from tutor.model.message import ItemList, Message
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.numbers import ZERO, Number, Value, common_divisor, floor, fractional_part
from tutor.model.plain_text import spell_sum
from tutor.model.problem import Linear, Relation, Row
from tutor.model.variable import Variable
from tutor.parsing.algebra import read_constraint
from tutor.parsing.answers.errors import UnreadableAnswer
from tutor.parsing.answers.names import find_variable
from tutor.parsing.answers.numbers import is_rounding_of
from tutor.parsing.answers.vector_parser import Blank
from tutor.parsing.problems.statements import has_strict_inequality
from tutor.parsing.spelling import without_exponents, without_underscores
from tutor.typesetting.terms import Comparison, Sum, VariableName, assignments

RHS = "#b"  # no variable can be called so


def written(cut: Cut) -> Comparison:
    return Comparison(Sum(ZERO, cut.terms), Relation.AT_LEAST, cut.rhs)


@dataclass(frozen=True)
class OnSource(AtOptimum):
    source: SourceRow

    @property
    def pivot_so_far(self) -> tuple[None, Variable | None]:
        return None, self.source.basic

    @property
    def equation(self) -> Comparison:
        source, z = self.source, VariableName(self.tableau.objective.name)
        constant = ZERO if source.basic else -source.factor * self.original.objective.constant
        terms = dict([(source.basic or z, source.factor), *source.entries.items()])
        return Comparison(Sum(constant, terms), Relation.EQUAL, source.rhs)

    @property
    def cut(self) -> Cut:
        return cuts.gomory_cut(self.run.form, self.source)


class Fractions(OnSource, SheetQuestion):
    kind = "fractional-parts"

    @property
    def numbers(self) -> dict[str, Number]:
        """Those of the row that have a part to play: the integer columns, and the value."""
        whole = cuts.integer_columns(self.run.form)
        entries = {x.name: a for x, a in self.source.entries.items() if x in whole}
        return entries | {RHS: self.source.rhs}

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"numbers": ItemList(tuple(self.numbers.values()), "; ", most=8)}

    def blanks(self, notation: Notation) -> list[list[Blank]]:
        return [[Blank(key, names=("b", "f0") * (key == RHS)) for key in self.numbers]]

    def read_item(self, text: str) -> Value:
        """Or the last term of `-5/4 = -2 + 3/4`."""
        split = re.fullmatch(r"[^=]+=\s*-?[0-9]+\s*\+([^=]+)", text)
        return super().read_item(split[1] if split else text)

    def preferred_answer(self) -> Sheet:
        return {key: fractional_part(a) for key, a in self.numbers.items()}

    def judge(self, answer: Sheet) -> Verdict:
        if not (wrong := self.wrong_blanks(answer)):
            parts = ItemList(tuple(self.preferred_answer().values()), "; ", most=8)
            after = WriteCut(self.run, self.cutting, self.source)
            return accept(after, self.says("accepted", parts=parts))
        a, given = self.numbers[wrong[0]], answer[wrong[0]]
        facts = {"number": a, "given": given, "floor": floor(a)}
        if a < 0 and given in (fractional_part(-a), -fractional_part(-a), a):
            return refuse("negative-fraction", self.says("negative", **facts), wrong_parts=wrong)
        mistake = "rounded" if is_rounding_of(given, fractional_part(a)) else "arithmetic"
        return refuse(mistake, self.says("wrong", **facts), wrong_parts=wrong)


class WriteCut(OnSource, Question[Cut]):
    kind = "cut"

    @property
    def prompt(self) -> Message:
        return self.says("prompt-mixed" if cuts.is_mixed(self.run.form) else "prompt")

    def hints(self) -> tuple[Message, Message]:
        key = "look-mixed" if cuts.is_mixed(self.run.form) else "look"
        return self.says("think"), self.says(key, f=self.cut.rhs)

    def read(self, text: str, notation: Notation) -> Cut:
        with reading():
            constraint = read_constraint(without_exponents(text))
        if (
            len(constraint.chains) != 1
            or len(constraint.relations) != 1
            or has_strict_inequality(text)
        ):
            raise UnreadableAnswer(self.says("expected"))
        (left, right), (relation,) = constraint.chains[0], constraint.relations
        terms, constant, new = self._on_columns(left.minus(right))
        if relation is Relation.EQUAL and len(new) > 1:
            new = {name: a for name, a in new.items() if not re.match(r"[aA][0-9]*$", name)}
        if len(new) != (relation is Relation.EQUAL):
            key, names = "unknown" if new else "expected", ItemList(tuple(map(VariableName, new)))
            raise UnreadableAnswer(self.says(key, names=names))
        # An equation with a slack of its own says that this slack is ≥ 0.
        sign = -1 if relation is Relation.AT_MOST or sum(new.values()) > 0 else 1
        terms = {x: sign * a for x, a in terms.items()}
        cut = cuts.cut_in_nonbasic_variables(self.relaxation, terms, sign * constant)
        if cut.rhs > 0 and cuts.cut_as_row(self.run.form, cut) is None:
            raise UnreadableAnswer(self.says("halves"))
        return cut

    def _on_columns(self, left: Linear) -> tuple[dict[Variable, Number], Number, dict[str, Number]]:
        """Its terms, its constant, and the names that are not known."""
        form, new = self.run.form, {}
        terms, constant = dict.fromkeys(form.columns, ZERO), left.constant
        own = {name.casefold(): s for name, s in form.substitutions.items()}
        for name, a in left.terms.items():
            if substitution := own.get(name.casefold()) or own.get(
                without_underscores(name).casefold()
            ):
                constant += a * substitution.offset
                for part, sign in substitution.signs.items():
                    terms[part] += a * sign
            elif column := find_variable(name, form.columns):
                terms[column] += a
            elif a:
                new[name] = a
        return terms, constant, new

    def spell(self, answer: Cut, notation: Notation = DEFAULT_NOTATION) -> str:
        left = spell_sum((a, notation.name_of(x)) for x, a in answer.terms.items())
        return f"{left} >= {answer.rhs}"

    def preferred_answer(self) -> Cut:
        return self.cut

    def likely_answers(self) -> Iterator[Cut]:
        yield Cut({x: -a for x, a in self.cut.terms.items()}, -self.cut.rhs)
        yield from self._with_wrong_parts()

    def _with_wrong_parts(self) -> Iterator[Cut]:
        """−2/3 kept as it is, or taken as 2/3."""
        for sign in (-1, 1):
            terms = {
                x: sign * fractional_part(-a) if a < 0 else fractional_part(a)
                for x, a in self.source.entries.items()
            }
            if terms != self.cut.terms and not cuts.is_mixed(self.run.form):
                yield Cut(terms, self.cut.rhs)

    def judge(self, answer: Cut) -> Verdict:
        form, factor = self.run.form, answer.multiple_of(self.cut)
        if factor and factor > 0:
            row = cuts.gomory_row(form, self.source)
            assert row
            return self._played(row, self.says("accepted", cut=written(self.cut), row=row))
        kept = self.says("keeps", point=assignments(self.relaxation.point))
        if factor:
            return refuse("cut-direction", self.says("direction"), kept)
        is_slip = any((answer.multiple_of(slip) or 0) > 0 for slip in self._with_wrong_parts())
        slip = [self.says("negative")] * is_slip
        row = cuts.cut_as_row(form, answer)
        try:
            lost = integers.integer_point_violating(self.original, row) if row else None
        except integers.SearchLimitReached:
            if answer.rhs > 0:
                return ask_again(self.says("undecided"), *slip)
            lost = None
        if lost:
            mistake = "negative-fraction" if is_slip else "cut-removes-integer"
            return refuse(mistake, *slip, self.says("loses", row=row, point=assignments(lost)))
        if answer.rhs <= 0 or row is None:
            return refuse("cut-too-weak", kept)
        row = row.times(1 / common_divisor([*row.terms.values(), row.rhs]))
        remark = self.says("other", row=row, cut=written(self.cut))
        return self._played(row, remark, *slip, follows_rule=False)

    def _played(self, row: Row, *sentences: Message, follows_rule: bool = True) -> Verdict:
        return accept(
            self.cutting.cut_by(self.relaxation, row), *sentences, follows_rule=follows_rule
        )
