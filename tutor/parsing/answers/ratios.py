"""Binding an answer's claims to a ratio test: `-, 6, 9`, `s2: 6, s3: 9`, `min(12/2, 18/2) = 6`."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from tutor.model.frozen import frozen
from tutor.model.message import Message, say
from tutor.model.numbers import ZERO, M, Value
from tutor.parsing.answers.arithmetic import extreme_at, is_no_ratio, read_linear, read_value
from tutor.parsing.answers.blanks import Blank, Places
from tutor.parsing.answers.claims import Comparator, Comparison, Label, Side, Table
from tutor.parsing.answers.clauses import Clause, split_clauses, without_outer_brackets
from tutor.parsing.answers.comparisons import read_comparison, read_side, result_of, split_sides
from tutor.parsing.answers.errors import (
    NotUnderstood,
    UnreadableAnswer,
    false_working,
    not_understood,
)
from tutor.parsing.answers.fact_names import epsilon_label
from tutor.parsing.answers.joints import Joint
from tutor.parsing.answers.labels import plain_name
from tutor.parsing.answers.ratio_spellings import in_plain_spelling, with_fractions_as_divisors
from tutor.parsing.answers.reading import UNLIKELY, Reading
from tutor.parsing.answers.side_claims import (
    refuse_alternatives,
    refuse_numbers_in_prose,
    side_claims,
)
from tutor.parsing.answers.tokens import EQUALS, TokenKind, Tokens, is_bracketed, spelt
from tutor.parsing.answers.vocabulary import Grammar, means
from tutor.parsing.spelling import excerpt


@frozen
class RatioTest:
    """The places of a ratio test. A blank whose ratio is left out has none."""

    places: Places
    limiting: Sequence[Blank]  # A shorter list may give the ratios of these blanks alone.
    with_zero_divisor: Collection[str]  # Some courses write `1000/0` for these keys' "no limit".
    expected: Message
    epsilon_count: int = 0  # A ratio may have terms in this many of ε1, ε2, …
    entering: Collection[str] = ()  # A ratio may be a bound on the variable that has these names.
    may_be_infinite: Collection[str] = ()  # For these keys, ∞ is a ratio, and is read as ±M.


class _Item(NamedTuple):
    """One ratio as it was typed. Its value is None if it says that there is no ratio."""

    label: Label | None
    value: Value | None
    clause: Clause
    divides_by_zero: bool = False
    epsilons: Table | None = None  # These are its multiples of ε1, ε2, …, if it was typed with any.
    infinity: Value | None = None  # This is M or −M, if it was typed as ∞ or as a division by 0.


def bind_ratios(clauses: Sequence[Clause], test: RatioTest) -> list[Reading[Mapping[str, Value]]]:
    """Return the readings of clauses that give the ratios, or raise `UnreadableAnswer`.

    A ratio such as `5/5/3` has two, since either its top or its bottom may be the fraction.
    """
    regrouped = with_fractions_as_divisors(clauses)
    if regrouped == list(clauses):
        return [_reading(clauses, test)]
    try:
        other = _reading(regrouped, test)
    except UnreadableAnswer:
        return [_reading(clauses, test)]
    try:
        return [_reading(clauses, test), replace(other, rank=other.rank + 1, stands_in=True)]
    except UnreadableAnswer:
        return [other]


def _reading(clauses: Sequence[Clause], test: RatioTest) -> Reading[Mapping[str, Value]]:
    clauses = in_plain_spelling(without_outer_brackets(clauses), test.entering)
    items: list[_Item] = []
    others: list[Clause] = []
    errors: list[NotUnderstood] = []
    for clause in clauses:
        try:
            if items and _is_remark(clause):
                others.append(clause)
            else:
                items += _items_of(clause, test)
        except NotUnderstood as error:
            if not any(token.kind is TokenKind.NAME for token in clause.tokens):
                raise
            errors.append(error)
            others.append(clause)
    if not items:
        raise errors[0] if errors else not_understood("", test.expected)
    refuse_alternatives(clauses, [item.clause for item in items])
    others = [clause for clause in others if not _marks_smallest(clause, clauses, items)]
    claims = side_claims(others)
    refuse_numbers_in_prose(claims)
    ratios = {}
    for blank, item in _placed(items, test):
        if item.infinity is not None and blank.key in test.may_be_infinite:
            ratios[blank.key] = item.infinity
        elif item.divides_by_zero and blank.key not in test.with_zero_divisor:
            raise false_working(item.clause.text)
        if item.value is not None:
            ratios[blank.key] = item.value
        if item.epsilons:
            sides = (Label(item.clause.text, epsilon_label(blank.key)), item.epsilons)
            claims += (Comparison(item.clause.text, sides, (Comparator.EQUAL,)),)
    # Where semicolons separate some of the ratios, they separate them all.
    joints = {item.clause.joint for item in items}
    is_mixed = Joint.SEMICOLON in joints and not joints.isdisjoint([Joint.COMMA, Joint.SPACE])
    # A clause that was not read as a ratio may have been meant as one.
    if_wrong = errors[0].sentences[0] if errors else None
    return Reading(ratios, claims, if_wrong=if_wrong, rank=UNLIKELY if is_mixed else 0)


def _is_remark(clause: Clause) -> bool:
    """Tell whether a clause that follows some ratios is about them, as `the smallest is 6` is."""
    first, *others = split_sides(clause.tokens)[0]
    gives_smallest = bool(first and others) and means(first, Grammar.SMALLEST)
    return gives_smallest or clause.joint in (Joint.BRACKET, Joint.BECAUSE, Joint.SO)


def _items_of(clause: Clause, test: RatioTest) -> list[_Item]:
    """Return the one ratio of a clause, or all those in its brackets or in its `min(…)`."""
    pieces, comparators = split_sides(clause.tokens)
    if any(comparator is not Comparator.EQUAL for comparator in comparators):
        raise not_understood(clause.text, test.expected)
    label = None
    has_name = len(pieces) > 1 and not _has_epsilon(pieces[0])
    if has_name and isinstance(side := _side_or_none(pieces[0]), Label):
        label = side
        pieces = pieces[1:]
        if not test.places.find(label):
            if not test.places.names_whole(label):
                raise NotUnderstood(say("unreadable.other-name", name=excerpt(label.text)))
            label = None
    first = pieces[0]
    extreme = extreme_at(first, 0) if first else None
    if extreme and extreme[1] == len(first) and label is None:
        _check_extreme(first, pieces[1:])
        return [item for tokens in extreme[0] for item in _items_of(Clause(tokens), test)]
    if len(pieces) == 1 and is_bracketed(first) and len(inner := split_clauses(first[1:-1])) > 1:
        return [item for part in inner for item in _items_of(part, test)]
    if test.epsilon_count and _has_epsilon(clause.tokens):
        return [_perturbed_item(label, pieces, clause, test.epsilon_count)]
    return [_item(label, pieces, clause)]


def _has_epsilon(tokens: Tokens) -> bool:
    return any(plain_name(token.text).startswith("ε") for token in tokens)


def _perturbed_item(
    label: Label | None, pieces: Sequence[Tokens], clause: Clause, epsilon_count: int
) -> _Item:
    """Return a ratio such as `(4 + ε2)/2 = 2 + 1/2 ε2`. Its value is the part without ε."""
    ratio, *other_sides = map(read_linear, pieces)
    if any(side != ratio for side in other_sides):
        raise false_working(clause.text)
    terms = {plain_name(name): multiple for name, multiple in ratio.terms.items()}
    multiples = tuple(terms.pop(f"ε{k}", ZERO) for k in range(1, epsilon_count + 1))
    if terms:
        raise not_understood(clause.text)
    return _Item(label, ratio.constant, clause, epsilons=Table((multiples,)))


def _side_or_none(tokens: Tokens) -> Side | None:
    try:
        return read_side(tokens) if tokens else None
    except NotUnderstood:
        return None


def _check_extreme(call: Tokens, results: Sequence[Tokens]) -> None:
    """Check the working of `min(12/2, 18/2) = min(6, 9) = 6`."""
    if results:
        working = [*call, *(token for result in results for token in (EQUALS, *result))]
        read_value(call)
        result_of(read_comparison(Clause(working)))


def _item(label: Label | None, pieces: Sequence[Tokens], clause: Clause) -> _Item:
    """Return one ratio, given the sides of its working."""
    divides_by_zero = [token.text for token in pieces[0][-2:]] == ["/", "0"]
    sign = spelt(pieces[-1][:1])
    infinity = -M if sign == "-" else M
    if divides_by_zero and all(is_no_ratio(side) or _is_infinity(side) for side in pieces[1:]):
        return _Item(label, None, clause, divides_by_zero=True, infinity=infinity)
    if _is_infinity(pieces[-1]):
        return _Item(label, None, clause, infinity=infinity)
    if is_no_ratio(pieces[-1]):
        return _Item(label, None, clause)
    working = [token for piece in pieces for token in (EQUALS, *piece)][1:]
    comparison = read_comparison(Clause(working))
    value = result_of(comparison)
    if value is None or isinstance(value, Table) or isinstance(comparison.sides[-1], Label):
        raise not_understood(clause.text)
    if any(not formula.is_formula for formula in comparison.labels):
        raise not_understood(clause.text)
    return _Item(label, value, clause)


def _is_infinity(tokens: Tokens) -> bool:
    """Tell whether the tokens are ∞, with or without a sign."""
    unsigned = tokens[1:] if spelt(tokens[:1]) in ("+", "-") else tokens
    return bool(unsigned) and means(unsigned, Grammar.INFINITY)


def _marks_smallest(clause: Clause, clauses: Sequence[Clause], items: Sequence[_Item]) -> bool:
    """Tell whether a clause is a `(min)`, which must stand after the smallest ratio."""
    words = clause.tokens[1:-1] if is_bracketed(clause.tokens) else clause.tokens
    if not (words and means(words, Grammar.SMALLEST)):
        return False
    position = next(k for k, other in enumerate(clauses) if other is clause)
    marked = [item.value for item in items if item.clause is clauses[position - 1]]
    values = [item.value for item in items if item.value is not None]
    if not marked or marked[0] is None or any(value < marked[0] for value in values):
        raise UnreadableAnswer(say("unreadable.false-claim", text=excerpt(clause.text)))
    return True


def _placed(items: Sequence[_Item], test: RatioTest) -> list[tuple[Blank, _Item]]:
    """Return each ratio with its blank, by their names or else in order."""
    labels = [item.label for item in items if item.label]
    if not labels:
        for blanks in (test.places.blanks, test.limiting):
            if len(blanks) == len(items):
                return list(zip(blanks, items, strict=True))
        raise UnreadableAnswer(say("unreadable.count", count=len(items)), test.expected)
    blanks = [place.blanks[0] for label in labels if (place := test.places.find(label))]
    if len({blank.key for blank in blanks}) != len(items):
        raise UnreadableAnswer(say("unreadable.names"), test.expected)
    return list(zip(blanks, items, strict=True))
