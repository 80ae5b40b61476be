"""The answers that are constraints: a cut, and the two branches on a variable."""

import re
from collections.abc import Mapping

from tutor.engine.cuts import Cut
from tutor.engine.relaxation import Relaxation
from tutor.lessons.core.answers.base import AnswerType
from tutor.lessons.core.credit import equation_credit
from tutor.model.blocks import Cell, Field, Grid, Tone, field_cell
from tutor.model.frozen import frozen
from tutor.model.message import say
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.numbers import Number
from tutor.model.plain_text import spell_sum, written_name
from tutor.model.problem import Bounds
from tutor.model.spans import math, name
from tutor.parsing.answers.branches import Branches, BranchesBinder
from tutor.parsing.answers.clauses import read_clauses, read_tokens
from tutor.parsing.answers.cuts import CutBinder
from tutor.parsing.answers.integer_parts import with_floor_signs
from tutor.parsing.answers.reading import Reading, ReadingContext
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.terms import VariableName


@frozen
class CutAnswer(AnswerType[Cut]):
    """An inequality in any variables of a tableau, or an equation with a new slack.

    However it is typed, it is read as a cut in the non-basic variables.
    """

    relaxation: Relaxation

    def readings(self, text: str, context: ReadingContext) -> list[Reading[Cut]]:
        form = self.relaxation.form
        names = [*form.substitutions, *(name for x in form.columns for name in x.names)]
        text = with_floor_signs(text, names)
        return read_clauses(text, context, CutBinder(self.relaxation, context.notation).bind, names)

    def spell(self, answer: Cut, notation: Notation = DEFAULT_NOTATION) -> str:
        left = spell_sum((a, notation.name_of(x)) for x, a in answer.terms.items())
        if answer.surplus and any(answer.terms.values()):
            return f"{left} - {answer.surplus} = {answer.rhs}"
        return f"{left} >= {answer.rhs}"

    def example(self, notation: Notation) -> str:
        coefficients = (Number(2, 7), Number(5, 9))
        terms = dict(zip(self.relaxation.tableau.nonbasic, coefficients, strict=False))
        return self.spell(Cut(terms, Number(3, 7)), notation)

    def effort(self, right: Cut) -> int:
        return len(right.terms) + 1

    def credit(self, answer: Cut, right: Cut) -> Number:
        return equation_credit(answer.terms, answer.rhs, right.terms, right.rhs)


@frozen
class BranchesAnswer(AnswerType[Branches]):
    """The two branches on one variable. At one of its bounds, a branch may be an equation."""

    variable: str
    bounds: Bounds  # These are the variable's bounds at the node that is split.

    def readings(self, text: str, context: ReadingContext) -> list[Reading[Branches]]:
        if "`" not in text and not re.fullmatch(r"[^\W\d]\w*'*", self.variable):
            text = text.replace(self.variable, written_name(self.variable))  # It is like x[1,2].
        text = with_floor_signs(text, context.names)
        expected = say("branches.expected", x=VariableName(self.variable))
        binder = BranchesBinder(self.variable, self.bounds, context.names, expected)
        return read_tokens(text, context, binder.bind, [self.variable])

    def spell(self, answer: Branches, notation: Notation = DEFAULT_NOTATION) -> str:
        return f"{self.variable} <= {answer.low}; {self.variable} >= {answer.high}"

    def example(self, notation: Notation) -> str:
        return self.spell(Branches(Number(17), Number(18)))

    def form(self, formatter: MessageFormatter) -> Grid:
        rows = tuple(
            (Cell(name(self.variable) + math(f" {sign}"), Tone.STRONG), field_cell(Field(key)))
            for key, sign in (("low", "≤"), ("high", "≥"))
        )
        return Grid(rows, is_ruled=False)

    def parts(self, answer: Branches) -> Mapping[str, object]:
        return {"low": answer.low, "high": answer.high}
