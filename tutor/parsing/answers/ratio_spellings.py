"""Rewriting the less plain ways to give a ratio as `s2: 6`, which `ratios.py` then reads.

They are `s2 has 6`, `6 (s2)`, `6 <- min`, a bound on the entering variable, `x2 <= 6`, and the
condition that a row of a dictionary stays ≥ 0: `12 - 2 x2 >= 0`.
"""

from collections.abc import Collection, Sequence
from dataclasses import replace

from tutor.parsing.answers.arithmetic import read_linear
from tutor.parsing.answers.clauses import Clause
from tutor.parsing.answers.errors import NotUnderstood
from tutor.parsing.answers.joints import Joint
from tutor.parsing.answers.labels import plain_name
from tutor.parsing.answers.tokens import Token, TokenKind, Tokens, is_bracketed, scan, spelt
from tutor.parsing.answers.vocabulary import Grammar, end_of, means

_COLON = Token(TokenKind.RELATION, ":", after_space=False)


def in_plain_spelling(clauses: Sequence[Clause], entering: Collection[str]) -> list[Clause]:
    """Return the clauses with each ratio as `name: working`, given the entering one's names."""
    plain: list[Clause] = []
    for clause in clauses:
        if plain and clause.joint is Joint.SO and _names_row(plain[-1].tokens):
            condition = plain.pop()  # This is `x4 -> 5/2` or `x4 >= 0 => x1 <= 5/2`.
            clause = Clause([condition.tokens[0], _COLON, *clause.tokens], condition.joint)
        tokens = _with_name_first(clause.tokens)
        if not (plain and clause.joint in (Joint.SO, Joint.BECAUSE, Joint.BRACKET)):
            tokens = _without_bound(_with_condition_solved(tokens, entering), entering)
        plain += _with_mark_apart(replace(clause, tokens=tokens))
    return plain


def with_fractions_as_divisors(clauses: Sequence[Clause]) -> list[Clause]:
    """Return the clauses with `5/5/3` as `5/(5/3)`, and `1/2/5/3` as `1/2/(5/3)`."""
    return [replace(clause, tokens=_with_divisor_bracketed(clause.tokens)) for clause in clauses]


def _with_divisor_bracketed(tokens: Tokens) -> Tokens:
    for end in range(len(tokens), 4, -1):
        run = tokens[end - 5 : end]
        are_numbers = all(token.kind is TokenKind.NUMBER for token in run[::2])
        are_slashes = all(token.text == "/" and not token.after_space for token in run[1::2])
        if are_numbers and are_slashes:
            return [*tokens[: end - 3], *scan(f"({spelt(run[2:])})"), *tokens[end:]]
    return tokens


def _names_row(tokens: Tokens) -> bool:
    return (len(tokens) == 1 and tokens[0].is_known_name) or _is_sign_condition(tokens)


def _is_sign_condition(tokens: Tokens) -> bool:
    return [token.text for token in tokens[1:]] == [">=", "0"] and tokens[0].is_known_name


def _with_name_first(tokens: Tokens) -> Tokens:
    """Write `6 (s2)`, `s2 has 6` and `s2 >= 0 gives 6` as `s2: 6`."""
    ends_in_brackets = len(tokens) > 3 and is_bracketed(tokens[-3:]) and tokens[-3].after_space
    if ends_in_brackets and tokens[-2].is_known_name:
        return [tokens[-2], _COLON, *tokens[:-3]]
    start = 3 if _is_sign_condition(tokens[:3]) else 1
    if tokens and tokens[0].is_known_name and (end := end_of(Grammar.HAS, tokens, start)):
        return [tokens[0], _COLON, *tokens[end:]]
    return tokens


def _with_condition_solved(tokens: Tokens, entering: Collection[str]) -> Tokens:
    """Write `12 - 2 x2 >= 0` as `6`, and `(s2) 12 - 2 x2 >= 0` as `s2: 6`."""
    if [token.text for token in tokens[-2:]] != [">=", "0"]:
        return tokens
    side = tokens[:-2]
    label: Tokens = []
    if len(side) > 3 and is_bracketed(side[:3]) and side[1].is_known_name:
        label = [side[1], _COLON]
        side = side[3:]
    elif len(side) > 2 and side[1].text == ":":
        label, side = side[:2], side[2:]
    try:
        value = read_linear(side)
    except NotUnderstood:
        return tokens
    names = {plain_name(name) for name in entering}
    if not names or any(plain_name(name) not in names for name in value.terms):
        return tokens
    rate = sum(value.terms.values())
    never_falls_to_zero = rate == 0 or (rate > 0 and value.constant == 0)
    return [*label, *scan("-" if never_falls_to_zero else str(-value.constant / rate))]


def _without_bound(tokens: Tokens, entering: Collection[str]) -> Tokens:
    """Take the `x1 <=` out of `x1 <= 5/2` and `x4: x1 <= 5/2`."""
    names = {plain_name(name) for name in entering}
    for index in range(len(tokens) - 2):
        starts_side = index == 0 or tokens[index - 1].text == ":"
        is_bound = plain_name(tokens[index].text) in names and tokens[index + 1].text == "<="
        if starts_side and is_bound:
            return [*tokens[:index], *tokens[index + 2 :]]
    return tokens


def _with_mark_apart(clause: Clause) -> list[Clause]:
    """Return `6 <- minimum` as the two clauses of `6 (minimum)`."""
    ratio, arrow, mark = clause.tokens[:-3], clause.tokens[-3:-1], clause.tokens[-1:]
    if spelt(arrow) == "<-" and means(mark, Grammar.SMALLEST):
        return [replace(clause, tokens=ratio), Clause(mark, Joint.BRACKET, is_reason=True)]
    return [clause]
