"""Reading row operations, each of which claims that a row becomes an expression in the rows.

`R3 <- R3 - 2 R2`, `-2R2 + R3 = R3`, `R3 -= 2R2` and "subtract 2 R2 from R3" all say the same. The
answer type in `tutor.lessons.core.answers.row_operations` checks that they make a pivot.
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from tutor.model.message import say
from tutor.model.numbers import ONE, ZERO, Value
from tutor.model.variable import Variable
from tutor.parsing.answers.arithmetic import is_no_ratio
from tutor.parsing.answers.claims import Table
from tutor.parsing.answers.clauses import Clause, split_clauses, without_outer_brackets
from tutor.parsing.answers.comparisons import read_comparison, result_of
from tutor.parsing.answers.errors import UnreadableAnswer, not_understood
from tutor.parsing.answers.expressions import in_brackets, read_expression_with_m
from tutor.parsing.answers.joints import Joint
from tutor.parsing.answers.row_names import NamedRow, RowNames, RowVersion, with_marks_apart
from tutor.parsing.answers.side_claims import refuse_alternatives
from tutor.parsing.answers.tokens import Token, TokenKind, Tokens, outside_brackets, spelt
from tutor.parsing.answers.vocabulary import Grammar, end_of, is_word, means, without_neutral_ends
from tutor.parsing.spelling import excerpt

_EQUALS = Token(TokenKind.RELATION, "=", after_space=True)
_ASSIGNMENT_SIGNS = ("=", "==", ":=", ":", "=>", "<=")
_OPERATOR_OF_VERB = {
    Grammar.ADD: "+",
    Grammar.SUBTRACT: "-",
    Grammar.MULTIPLY: "*",
    Grammar.DIVIDE: "/",
    Grammar.REPLACE: "=",
}
_MARK_OF_VERSION = {None: "", RowVersion.OLD: "_old", RowVersion.NEW: "'"}


class RowMention(NamedTuple):
    """A row in an operation. Its version is None if nothing marks it as old or as new."""

    row: Variable | None  # This is its basic variable, or None for the cost row.
    version: RowVersion | None


@dataclass(frozen=True)
class TypedOperation:
    """A sum of multiples of rows, and the rows that it is said to be written into."""

    multiples: Mapping[RowMention, Value]
    targets: Sequence[Variable | None] = ()


@dataclass(frozen=True)
class BareFactor:
    """A number that stands for the operation on the row at its place. A dash has no value."""

    value: Value | None


class TypedOperations(NamedTuple):
    """The operations of an answer in their order, and its clauses that say something else."""

    items: Sequence[TypedOperation | BareFactor]
    other_clauses: Sequence[Clause]


def read_operations(tokens: Tokens, names: RowNames) -> TypedOperations:
    """Return the operations that the tokens give, or raise `UnreadableAnswer`."""
    tokens, mentions = _with_rows_as_names(with_marks_apart(tokens), names)
    clauses = without_outer_brackets(split_clauses(_with_equals_signs(tokens)))
    items: list[TypedOperation | BareFactor] = []
    others: list[Clause] = []
    for clause in clauses:
        if clause.joint in (Joint.BECAUSE, Joint.BRACKET):
            others.append(clause)
        elif any(token.text in mentions for token in clause.tokens):
            items.append(_read_operation(clause.tokens, mentions))
        elif factor := _read_factor(clause):
            items.append(factor)
        else:
            others.append(clause)
    if others and any(clause.joint is Joint.SPACE for clause in clauses):
        raise not_understood(others[0].text)  # The spaces have cut one operation into pieces.
    refuse_alternatives(clauses, [clause for clause in clauses if clause not in others])
    return TypedOperations(items, others)


def _with_rows_as_names(
    tokens: Tokens, names: RowNames
) -> tuple[list[Token], dict[str, RowMention]]:
    """Make one token of each row's name with its marks. Return what each such token means too."""
    parts: list[Token | NamedRow] = []
    index = 0
    while index < len(tokens):
        if found := names.row_at(tokens, index):
            if parts and isinstance(parts[-1], Token) and _is_plain_article(parts[-1]):
                parts.pop()
            parts.append(found)
            index = found.end
        else:
            parts.append(tokens[index])
            index += 1
    # At a second pivot, R2' may be the old row and R2'' the new one.
    fewest_primes = min((part.primes for part in parts if isinstance(part, NamedRow)), default=0)
    result: list[Token] = []
    mentions: dict[str, RowMention] = {}
    for part in parts:
        if isinstance(part, Token):
            result.append(part)
            continue
        version = RowVersion.NEW if part.primes > fewest_primes else part.version
        number = names.tableau.row_number(part.row) if part.row else 0
        text = f"R{number}{_MARK_OF_VERSION[version]}"
        mentions[text] = RowMention(part.row, version)
        result.append(Token(TokenKind.NAME, text, after_space=True))
    return result, mentions


def _is_plain_article(token: Token) -> bool:
    """Tell whether a word is "the", and not one of the articles that mean something here."""
    has_meaning = is_word(token, Grammar.PREPOSITION) or is_word(token, Grammar.IS)
    return is_word(token, Grammar.ARTICLE) and not has_meaning


def _with_equals_signs(tokens: Tokens) -> list[Token]:
    """Write each arrow, and each word such as "becomes", as `=`. Its direction does not matter."""
    result: list[Token] = []
    index = 0
    while index < len(tokens):
        token = tokens[index]
        end = index + 1
        if spelt(tokens[index : index + 2]) == "<-":
            result.append(_EQUALS)
            end += 1
        elif end_of_word := end_of(Grammar.BECOMES, tokens, index):
            result.append(_EQUALS)
            end = end_of_word
        elif token.text == "/=":
            result += [_operator("/"), _EQUALS]
        elif token.text == ":" and result and _is_divisor(tokens[end:]):
            result.append(_operator("/"))
        elif token.kind is TokenKind.ARROW or token.text in _ASSIGNMENT_SIGNS:
            result.append(_EQUALS)
        elif token.text == "x" and _is_times(tokens, end):
            result.append(_operator("*"))
        else:
            result.append(token)
        index = end
    return result


def _is_divisor(after_colon: Tokens) -> bool:
    """Tell whether a colon divides, as in `L2 <- L2 : 2`. A number alone follows such a colon."""
    return re.match(r"\(?-?[0-9./]+\)? ?($|[;,=→]|->)", spelt(after_colon)) is not None


def _is_times(tokens: Tokens, after_x: int) -> bool:
    """Tell whether an x stands between two factors."""
    if after_x < 2 or after_x == len(tokens):
        return False
    before, after = tokens[after_x - 2], tokens[after_x]
    return TokenKind.SEPARATOR not in (before.kind, after.kind)


def _operator(sign: str) -> Token:
    return Token(TokenKind.OPERATOR, sign)


def _read_factor(clause: Clause) -> BareFactor | None:
    """Return the number or the dash that a clause is, or None if it is something else."""
    if is_no_ratio(clause.tokens) or means(clause.tokens, Grammar.UNCHANGED):
        return BareFactor(None)
    comparison = read_comparison(clause)
    result = result_of(comparison)
    if comparison.labels or result is None or isinstance(result, Table):
        return None
    return BareFactor(result)


def _read_operation(tokens: Tokens, mentions: Mapping[str, RowMention]) -> TypedOperation:
    """Read one clause. A side that is a row alone is a target, and the others must be equal."""
    sides = _sides_of(tokens)
    if not all(sides):
        raise not_understood(spelt(tokens))
    lone_rows = [mentions[spelt(side)] for side in sides if spelt(side) in mentions]
    sums = [_read_sum(side, mentions) for side in sides if spelt(side) not in mentions]
    if any(other != sums[0] for other in sums):
        raise UnreadableAnswer(say("unreadable.false-working", text=excerpt(spelt(tokens))))
    multiples = sums[0] if sums else {RowMention(lone_rows[-1].row, version=None): ONE}
    return TypedOperation(multiples, [mention.row for mention in lone_rows])


def _sides_of(tokens: Tokens) -> list[Tokens]:
    """Return the sides of an operation, with `R3 -= 2R2` and its like written out in full."""
    if means([token for token in tokens[1:] if token != _EQUALS], Grammar.UNCHANGED):
        return [tokens[:1]]
    tokens = without_neutral_ends(tokens)
    if len(tokens) > 3 and tokens[1].kind is TokenKind.OPERATOR and tokens[2] == _EQUALS:
        return _applied(tokens[:1], tokens[1].text, tokens[3:])
    for verb, operator in _OPERATOR_OF_VERB.items():
        if end := end_of(verb, tokens, 0):
            return _sides_of_sentence(operator, tokens[end:])
    return _split_at_equals(tokens)


def _split_at_equals(tokens: Tokens) -> list[Tokens]:
    sides: list[Tokens] = []
    start = 0
    for index in outside_brackets(tokens):
        end = index + 1 if tokens[index] == _EQUALS else end_of(Grammar.IS, tokens, index)
        if end and index >= start:
            sides.append(tokens[start:index])
            start = end
    return [*sides, tokens[start:]]


def _sides_of_sentence(operator: str, objects: Tokens) -> list[Tokens]:
    """Return the sides of "divide R2 by 2" or "add 2 R2 to R3", given what follows the verb."""
    cuts = [k for k in outside_brackets(objects) if is_word(objects[k], Grammar.PREPOSITION)]
    if not cuts:
        raise not_understood(spelt(objects))
    first, second = objects[: cuts[0]], objects[cuts[0] + 1 :]
    if operator == "=":
        return [first, second]
    if operator in ("+", "-"):
        return _applied(second, operator, first)
    return _applied(first, operator, second)


def _applied(row: Tokens, operator: str, operand: Tokens) -> list[Tokens]:
    """Return the two sides of `row = row operator (operand)`."""
    if len(row) != 1:
        raise not_understood(spelt(row))
    return [row, [*row, _operator(operator), *in_brackets(operand)]]


def _read_sum(tokens: Tokens, mentions: Mapping[str, RowMention]) -> dict[RowMention, Value]:
    """Return the multiple of each row in an expression that has no other term."""
    text = spelt(tokens)
    if re.fullmatch(r"\S+? ?/ ?-?[0-9]+/[0-9]+", text) and tokens[0].text in mentions:
        tokens = [*tokens[:2], *in_brackets(tokens[2:])]  # R1/1/2 divides by the whole fraction.
    expression = read_expression_with_m(tokens)
    # With its comma taken for a separator, `R3 - 0,5 R2` would begin with `R3 - 0`.
    has_constant = expression.constant != ZERO or re.search(r"[\w')] ?[-+] ?0$", text)
    if has_constant or not expression.terms or not expression.terms.keys() <= mentions.keys():
        raise not_understood(text)
    return {mentions[name]: multiple for name, multiple in expression.terms.items()}
