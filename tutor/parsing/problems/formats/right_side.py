"""The end of a row in CPLEX LP and LINDO, which `cplex.py` and `lindo.py` both read here.

Those formats have nothing to end a row: it stops at the number after its relation. Whatever follows
that number on its line would thus begin the next row, although its author seldom means that.
"""

from dataclasses import replace
from itertools import takewhile

from tutor.model.message import say
from tutor.model.problem import Linear, Relation, Row
from tutor.parsing.problems.formats.solver_model import SolverModel
from tutor.parsing.problems.formats.tokens import FormatToken, SolverTokenKind, TokenStream

_KINDS_IN_A_SUM = (SolverTokenKind.SIGN, SolverTokenKind.NUMBER, SolverTokenKind.NAME)


def finish_row(
    tokens: TokenStream, model: SolverModel, left: Linear, relation: Relation, label: str | None
) -> None:
    """Read the right-hand side of a row, and add the row to the model."""
    if _is_sum_to_line_end(tokens):
        right = Linear.sum(tokens.read_terms(needs_signs=True, stops_at_line_end=True))
        model.warn(say("formats.sum-on-right"))
    else:
        right = Linear({}, tokens.read_number())
    if tokens.next_is_on_same_line and tokens.next_is(*_KINDS_IN_A_SUM):
        model.warn(say("formats.row-in-line", found=tokens.next.text))
    if not left.terms and not right.terms:
        model.warn(say("formats.empty-row"))
    elif left.terms and left.constant:
        model.warn(say("formats.constant-on-left", constant=left.constant))
    model.add_row(replace(Row.comparing(left, relation, right), label=label))


def _is_sum_to_line_end(tokens: TokenStream) -> bool:
    """Return whether the rest of the line is more than a number, and all of it a right-hand side.

    It is so if it is a whole sum in the variables seen so far, as in `x <= 2 y` or `x <= 2 + 3`.
    """

    def is_in_row(token: FormatToken) -> bool:
        return token.line == tokens.next.line and token.kind is not SolverTokenKind.KEYWORD

    rest = []
    for token in takewhile(is_in_row, tokens.upcoming()):
        if token.kind not in _KINDS_IN_A_SUM:
            return False
        rest.append(token)
    names = [token for token in rest if token.kind is SolverTokenKind.NAME]
    if names:
        # A last number would be the coefficient of a variable on the next line.
        return rest[-1] is names[-1] and all(map(tokens.is_variable, names))
    numbers = [token for token in rest if token.kind is SolverTokenKind.NUMBER]
    return len(numbers) > 1 and rest[-1] is numbers[-1] and rest[-2].kind is SolverTokenKind.SIGN
