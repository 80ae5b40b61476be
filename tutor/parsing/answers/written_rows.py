"""Recognising a constraint that is written out in place of its name: `x2 >= 0` for R4.

The binders of rows and of choices use this.
"""

from collections.abc import Mapping
from dataclasses import replace

from tutor.model.problem import Relation, Row
from tutor.parsing.answers.arithmetic import read_linear
from tutor.parsing.answers.clauses import Clause
from tutor.parsing.answers.comparisons import split_sides
from tutor.parsing.answers.errors import NotUnderstood
from tutor.parsing.answers.labels import plain_name
from tutor.parsing.answers.tokens import Token, TokenKind, Tokens, outside_brackets


def with_row_named(clause: Clause, constraints: Mapping[int, Row], letter: str = "R") -> Clause:
    """Return `drop x2 >= 0` as `drop R4`. A clause that holds no constraint stays as it is."""
    tokens = clause.tokens
    in_algebra = [k for k, token in enumerate(tokens) if not _is_in_words(token)]
    colons = [k for k in outside_brackets(tokens) if tokens[k].text == ":"]
    if colons:
        in_algebra = [k for k in in_algebra if k > colons[0]]
    if not (constraints and in_algebra):
        return clause
    start, end = in_algebra[0], in_algebra[-1] + 1
    numbers = _numbers_of_rows(tokens[start:end], constraints)
    if not numbers:
        return clause
    names = [Token(TokenKind.NAME, f"{letter}{number}", after_space=True) for number in numbers]
    return replace(clause, tokens=[*tokens[:start], *names, *tokens[end:]])


def _is_in_words(token: Token) -> bool:
    return token.kind is TokenKind.NAME and not token.is_known_name


def _numbers_of_rows(tokens: Tokens, constraints: Mapping[int, Row]) -> list[int]:
    """Return the rows that the tokens are, as they are written or as equations."""
    has_relation = any(tokens[k].kind is TokenKind.RELATION for k in outside_brackets(tokens))
    pieces, comparators = split_sides(tokens) if has_relation else ([], [])
    if len(set(comparators)) != 1:
        return []
    try:
        relation = Relation(comparators[0])
        *lefts, right = map(read_linear, pieces)
    except (NotUnderstood, ValueError):
        return []
    if len(lefts) > 1 and relation is not Relation.EQUAL:
        return []
    numbers = []
    for left in lefts:  # `x2 = x3 = 0` is two rows.
        typed = Row.comparing(left, relation, right)
        found = [number for number, row in constraints.items() if _is_multiple(typed, row)]
        if len(found) != 1:
            return []
        numbers += found
    return numbers


def _is_multiple(typed: Row, row: Row) -> bool:
    typed_terms = {plain_name(x): a for x, a in typed.terms.items() if a}
    terms = {plain_name(x): a for x, a in row.terms.items() if a}
    if not terms or typed_terms.keys() != terms.keys():
        return False
    first = next(iter(terms))
    scaled = Row(terms, row.relation, row.rhs).times(typed_terms[first] / terms[first])
    is_same_line = scaled.terms == typed_terms and scaled.rhs == typed.rhs
    return is_same_line and typed.relation in (scaled.relation, Relation.EQUAL)
