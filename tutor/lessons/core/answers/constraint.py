"""The answers that are constraints: a cut, and the two branches on a variable."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from tutor.engine.cuts import Cut, cut_in_nonbasic_variables
from tutor.engine.relaxation import Relaxation
from tutor.lessons.core.answers.base import AnswerType
from tutor.model.blocks import Cell, Field, Grid, Tone, field_cell
from tutor.model.message import ItemList, say
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.numbers import ZERO, Number
from tutor.model.plain_text import spell_sum
from tutor.model.problem import Bounds, Linear, Relation
from tutor.model.spans import math, name
from tutor.model.variable import Variable
from tutor.parsing.answers import constraints
from tutor.parsing.answers.errors import UnreadableAnswer, errors_as_unreadable
from tutor.parsing.answers.names import find_variable
from tutor.parsing.answers.reading import Reading, ReadingContext
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.terms import VariableName


class _ExpressionInColumns(NamedTuple):
    """A typed expression, with the terms that name nothing in the tableau set apart."""

    terms: dict[Variable, Number]
    constant: Number
    new_terms: dict[str, Number]


@dataclass(frozen=True)
class CutAnswer(AnswerType[Cut]):
    """An inequality in any variables of a tableau, or an equation with a new slack.

    However it is typed, it is read as a cut in the non-basic variables.
    """

    relaxation: Relaxation

    def readings(self, text: str, context: ReadingContext) -> list[Reading[Cut]]:
        return [Reading(self._read(text, context.notation))]

    def example(self, notation: Notation) -> str:
        return "x1 + 2 x2 <= 7"

    def _read(self, text: str, notation: Notation) -> Cut:
        with errors_as_unreadable():
            comparison = constraints.read_comparison(text)
        if comparison is None:
            raise UnreadableAnswer(say("cut.expected"))
        difference, relation = comparison
        terms, constant, new_terms = self._in_columns(difference)
        sign = _sign_for_at_least(relation, new_terms)
        signed_terms = {x: sign * a for x, a in terms.items()}
        return cut_in_nonbasic_variables(self.relaxation, signed_terms, sign * constant)

    def spell(self, answer: Cut, notation: Notation = DEFAULT_NOTATION) -> str:
        left = spell_sum((a, notation.name_of(x)) for x, a in answer.terms.items())
        return f"{left} >= {answer.rhs}"

    def _in_columns(self, expression: Linear) -> _ExpressionInColumns:
        form = self.relaxation.form
        terms = dict.fromkeys(form.columns, ZERO)
        constant = expression.constant
        new_terms = {}
        for typed, a in expression.terms.items():
            if own_name := constraints.find_name(typed, list(form.substitutions)):
                substitution = form.substitutions[own_name]
                constant += a * substitution.offset
                for part, sign in substitution.signs.items():
                    terms[part] += a * sign
            elif column := find_variable(typed, form.columns):
                terms[column] += a
            elif a != 0:
                new_terms[typed] = a
        return _ExpressionInColumns(terms, constant, new_terms)


def _sign_for_at_least(relation: Relation, new_terms: Mapping[str, Number]) -> int:
    """Return the ±1 that turns left − right, less its new terms, into an expression ≥ 0.

    An inequality may have no new name. An equation has one, its slack, and perhaps an artificial.
    """
    if relation is Relation.EQUAL:
        if len(new_terms) > 1:
            new_terms = {
                x: a for x, a in new_terms.items() if not constraints.is_artificial_name(x)
            }
        if len(new_terms) == 1:
            (slack_coefficient,) = new_terms.values()
            return -1 if slack_coefficient > 0 else 1
    elif not new_terms:
        return -1 if relation is Relation.AT_MOST else 1
    names = ItemList(tuple(VariableName(x) for x in new_terms))
    raise UnreadableAnswer(say("cut.unknown", names=names) if new_terms else say("cut.expected"))


class Branches(NamedTuple):
    """The two branches x ≤ low and x ≥ high."""

    low: Number
    high: Number


@dataclass(frozen=True)
class BranchesAnswer(AnswerType[Branches]):
    """The two branches on one variable. At one of its bounds, a branch may be an equation."""

    variable: str
    bounds: Bounds

    def readings(self, text: str, context: ReadingContext) -> list[Reading[Branches]]:
        return [Reading(self._read(text, context.notation))]

    def example(self, notation: Notation) -> str:
        return f"{self.variable} <= 7; {self.variable} >= 8"

    def _read(self, text: str, notation: Notation) -> Branches:
        with errors_as_unreadable():
            limits = constraints.read_branches(text, self.variable, self.bounds)
        if limits is None:
            raise UnreadableAnswer(say("branches.expected", x=VariableName(self.variable)))
        return Branches(*limits)

    def spell(self, answer: Branches, notation: Notation = DEFAULT_NOTATION) -> str:
        return f"{self.variable} <= {answer.low}; {self.variable} >= {answer.high}"

    def form(self, formatter: MessageFormatter) -> Grid:
        rows = tuple(
            (Cell(name(self.variable) + math(f" {sign}"), Tone.STRONG), field_cell(Field(key)))
            for key, sign in (("low", "≤"), ("high", "≥"))
        )
        return Grid(rows, is_ruled=False)

    def parts(self, answer: Branches) -> Mapping[str, object]:
        return {"low": answer.low, "high": answer.high}
