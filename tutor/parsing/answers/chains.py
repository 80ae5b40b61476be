"""Checking the steps of a row that is typed as a chain: `s3 = 18 - 2 x2 = 6 + s2`.

A step may only rearrange the terms, or may put other rows of the tableau in place of variables.
"""

from collections.abc import Sequence

from tutor.engine.tableau import Tableau
from tutor.model.numbers import ZERO, Number, Value
from tutor.model.variable import Variable
from tutor.parsing.answers.claims import Claim, Comparator, Comparison, Label
from tutor.parsing.answers.errors import not_understood
from tutor.parsing.answers.expressions import ExpressionWithM, in_brackets, read_expression_with_m
from tutor.parsing.answers.fact_names import FALSE_STEPS
from tutor.parsing.answers.labels import plain_name
from tutor.parsing.answers.names import find_variable
from tutor.parsing.answers.tokens import Token, TokenKind, Tokens

_MINUS = Token(TokenKind.OPERATOR, "-")


def difference_of(left: Tokens, right: Tokens) -> ExpressionWithM:
    return read_expression_with_m([*in_brackets(left), _MINUS, *in_brackets(right)])


def claims_of_chain(sides: Sequence[Tokens], tableau: Tableau, text: str) -> tuple[Claim, ...]:
    """Return the claim that all the sides are equal, unless they are so term by term.

    It is left to the question's facts, since an exam must not tell whether it is true.
    """
    *steps, last = sides
    gaps = [difference_of(step, last) for step in steps]
    gaps = [gap for gap in gaps if any(a != ZERO for a in (gap.constant, *gap.terms.values()))]
    if not gaps:
        return ()
    false_steps = [gap for gap in gaps if not _vanishes(gap, tableau, text)]
    label = Label(text, plain_name(FALSE_STEPS))
    return (Comparison(text, (label, Number(len(false_steps))), (Comparator.EQUAL,)),)


def _vanishes(gap: ExpressionWithM, tableau: Tableau, text: str) -> bool:
    """Tell whether an expression is 0 once the tableau's rows replace its basic variables."""
    constant = gap.constant
    rates: dict[Variable, Value] = dict.fromkeys(tableau.nonbasic, ZERO)
    for name, coefficient in gap.terms.items():
        variable = find_variable(name, tableau.columns)
        if variable is None:
            raise not_understood(text)
        if variable in rates:
            rates[variable] += coefficient
            continue
        constant += coefficient * tableau.values[variable]
        for x in rates:
            rates[x] -= coefficient * tableau.entry(variable, x)
    # An artificial variable that has left the basis may have been dropped.
    return constant == ZERO and all(rates[x] == ZERO for x in tableau.real_nonbasic)
