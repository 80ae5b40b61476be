"""This module finds which way an answer such as `z → −∞` says that the objective goes."""

from tutor.parsing.answers.tokens import Token, scan
from tutor.parsing.answers.vocabulary import Grammar, end_of, end_of_neutral, is_word


def signs_of_infinity(text: str) -> set[int]:
    """Return 1 if a text that speaks of z has +∞, and −1 if it has −∞. A bare ∞ has no sign."""
    tokens = scan(text)
    if not any(token.word == "z" for token in tokens):
        return set()
    signs = set()
    for index, token in enumerate(tokens):
        following = end_of_neutral(tokens, index + 1) or index + 1  # as in « moins l'infini »
        is_before_infinity = end_of(Grammar.INFINITY, tokens, following) is not None
        if is_before_infinity and (sign := _sign_of(token)):
            signs.add(sign)
    return signs


def _sign_of(token: Token) -> int | None:
    if token.text == "+" or is_word(token, Grammar.PLUS):
        return 1
    if token.text == "-" or is_word(token, Grammar.MINUS):
        return -1
    return None
