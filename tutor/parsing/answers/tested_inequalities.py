"""Reasons that test an inequality between numbers, as in `0 >= 9 is false, so above`.

`clauses.py` has each rewritten as the inequality that it asserts, here `0 < 9`, which is then
checked like any other.
"""

from tutor.parsing.answers.tokens import TokenKind, Tokens
from tutor.parsing.answers.vocabulary import Grammar, end_of

_OPPOSITE_SIGNS = {"<=": ">", ">=": "<", "<": ">=", ">": "<="}


def asserted_inequality(tokens: Tokens) -> Tokens | None:
    """Return what `0 >= 9 is false` or `0 <= 9: true` asserts, or None for any other tokens."""
    signs = [k for k, token in enumerate(tokens) if token.text in _OPPOSITE_SIGNS]
    if len(signs) != 1:
        return None
    (sign,) = signs
    end = sign + 1
    while end < len(tokens) and tokens[end].kind in (TokenKind.NUMBER, TokenKind.OPERATOR):
        end += 1
    # To deny an inequality between vectors is not to assert the opposite one.
    if sign == 0 or any(tokens[k].kind is not TokenKind.NUMBER for k in (sign - 1, end - 1)):
        return None
    outcome = [token for token in tokens[end:] if token.text != ":"]
    if end_of(Grammar.IS_TRUE, outcome, 0) == len(outcome):
        return tokens[:end]
    if end_of(Grammar.IS_FALSE, outcome, 0) == len(outcome):
        opposite = tokens[sign]._replace(text=_OPPOSITE_SIGNS[tokens[sign].text])
        return [*tokens[:sign], opposite, *tokens[sign + 1 : end]]
    return None
