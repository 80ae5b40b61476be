"""Reading the usual reasons of the simplex method, which describe a row or a column of numbers.

They say that a number is the largest or the smallest (`it has the most negative coefficient`), or
which signs the numbers have (`no entry is positive`, `all Δj <= 0`).
"""

from contextlib import suppress
from dataclasses import replace

from tutor.model.lazy_pattern import LazyPattern
from tutor.model.numbers import ZERO, Value
from tutor.parsing.answers.arithmetic import read_value
from tutor.parsing.answers.claims import Comparator, Comparison, Description, Measure, Scope
from tutor.parsing.answers.clauses import Clause
from tutor.parsing.answers.comparisons import split_sides
from tutor.parsing.answers.errors import NotUnderstood, UnreadableAnswer
from tutor.parsing.answers.fact_names import REDUCED_COST_SYMBOLS
from tutor.parsing.answers.joints import Joint
from tutor.parsing.answers.labels import numbered_at, plain_name
from tutor.parsing.answers.tokens import TokenKind, Tokens, spelt
from tutor.parsing.answers.vocabulary import (
    Grammar,
    Section,
    end_of,
    end_of_neutral,
    longest_phrase,
    means,
)

_ALL_SIGNS = frozenset([-1, 0, 1])
_SIGNS_OF_WORD = {
    Grammar.POSITIVE: frozenset([1]),
    Grammar.NEGATIVE: frozenset([-1]),
    Grammar.NOT_NEGATIVE: frozenset([0, 1]),
    Grammar.NOT_POSITIVE: frozenset([-1, 0]),
    Grammar.ZERO: frozenset([0]),
}
# In French, and loosely in English, 0 counts as positive and as negative.
_COMPARATOR_OF_SIGN_WORD = {
    Grammar.POSITIVE: Comparator.AT_LEAST,
    Grammar.NOT_NEGATIVE: Comparator.AT_LEAST,
    Grammar.NEGATIVE: Comparator.AT_MOST,
    Grammar.NOT_POSITIVE: Comparator.AT_MOST,
}
_SIGNS_OF_RELATION = {
    ">0": frozenset([1]),
    "<0": frozenset([-1]),
    ">=0": frozenset([0, 1]),
    "<=0": frozenset([-1, 0]),
}
_SCOPE_OF_WORD = {
    Grammar.ALL: Scope.ALL,
    Grammar.NONE_OF: Scope.NONE,
    Grammar.SOME: Scope.SOME,
    Grammar.OTHERS: Scope.OTHERS,
}
_EXTREME_OF_WORD = {Grammar.GREATEST: 1, Grammar.LEAST: -1}
# "The most negative" is the least, and is negative. These are the extreme and the sign at once.
_SIGNED_EXTREME_OF_WORD = {Grammar.MOST_POSITIVE: 1, Grammar.MOST_NEGATIVE: -1}
_SKIPPED = (Grammar.IN_DESCRIPTION, Grammar.HAS, Grammar.IN, Grammar.AT, Grammar.COLUMN)
_MEANINGS = (
    *_SIGNS_OF_WORD,
    Grammar.IN_DESCRIPTION,  # It comes early, since "nonbasic" is a word for "the others" too.
    *_SCOPE_OF_WORD,
    *_EXTREME_OF_WORD,
    *_SIGNED_EXTREME_OF_WORD,
    Grammar.NOT,
    Grammar.ONLY,
    Grammar.ABSOLUTE,
    Grammar.COST_ROW,
    *_SKIPPED,
)
# These symbols stand for all the reduced costs, or for all the steps.
_SYMBOLS = (*REDUCED_COST_SYMBOLS, "θ", "σ")
_VALUE = "value"
REDUCED_COST = "reduced-cost"
# These name one number: an objective, the suboptimality, a multiplier, a slack or a row's value.
_NUMBER_SYMBOL = LazyPattern(r"[zwβ]|[λμsexb][0-9]+")
_MAX_NUMBER_TOKENS = 9


def read_description(clause: Clause) -> Description | None:
    """Return what a clause says of some numbers, or None if it has any other word in it."""
    description = Description(clause.text)
    index = 0
    while index < len(clause.tokens):
        step = _with_next_words(description, clause.tokens, index)
        if step is None:
            return None
        description, index = step
    tokens = clause.tokens
    if description.name and any(end_of(Grammar.COLUMN, tokens, k) for k in range(len(tokens))):
        return None  # It is about that variable's whole column, and not about one number.
    if description.is_negated and (description.extreme or description.scope is not Scope.ONE):
        return None
    if description.is_negated and description.signs:
        return replace(description, signs=_ALL_SIGNS - description.signs, is_negated=False)
    if description.value is not None and not description.extreme:
        # The number of `s2 (6)` is one of s2's. Beside other words, it must be named.
        is_alone = _number_at(clause.tokens, 0) == (description.value, index)
        is_remark = is_alone and clause.joint is Joint.BRACKET
        is_named = bool(description.quantities - {_VALUE}) and not description.is_negated
        return description if is_remark or is_named else None
    return description if description.signs or description.extreme else None


def read_sign_of_number(clause: Clause) -> Comparison | None:
    """Return `4 - 7M is positive` as the comparison `4 - 7M >= 0`."""
    pieces, comparators = split_sides(clause.tokens)
    if comparators != [Comparator.EQUAL] or not all(pieces):
        return None
    for word, comparator in _COMPARATOR_OF_SIGN_WORD.items():
        if means(pieces[1], word):
            with suppress(NotUnderstood):
                return Comparison(clause.text, (read_value(pieces[0]), ZERO), (comparator,))
    return None


def _with_next_words(
    description: Description, tokens: Tokens, index: int
) -> tuple[Description, int] | None:
    """Return the description with the phrase at this position added, and the position after it."""
    for length in (3, 1):
        symbol = plain_name(spelt(tokens[index : index + length]))
        if symbol in _SYMBOLS and index + length <= len(tokens):
            return replace(description, quantities=frozenset([symbol])), index + length
    if signs := _SIGNS_OF_RELATION.get(plain_name(spelt(tokens[index : index + 2]))):
        return replace(description, signs=signs), index + 2
    if (end := end_of(Grammar.COST_ROW, tokens, index)) and end > index + 1:
        return _with_meaning(description, Grammar.COST_ROW), end  # The z of "z row" is no number.
    if tokens[index].is_known_name or _NUMBER_SYMBOL.fullmatch(plain_name(tokens[index].text)):
        name = plain_name(tokens[index].text)
        if description.name:
            return None
        return _with_value_of_name(replace(description, name=name), tokens, index + 1)

    if any(_is_numbered(noun, tokens, index) for noun in (Grammar.ROW, Grammar.COLUMN)):
        return None

    ends = {meaning: end_of(meaning, tokens, index) or 0 for meaning in _MEANINGS}
    meaning = max(ends, key=lambda candidate: ends[candidate])
    quantity = longest_phrase(Section.QUANTITIES, tokens, index)
    neutral_end = end_of_neutral(tokens, index) or 0
    # "Smallest ratio" is listed as a quantity too, but here its first word counts.
    is_extreme = ends[meaning] and meaning in _EXTREME_OF_WORD
    if quantity and not is_extreme and quantity.end > ends[meaning] and quantity.end >= neutral_end:
        return _about(description, quantity.meanings), quantity.end
    if ends[meaning] and ends[meaning] >= neutral_end:
        return _with_meaning(description, meaning), ends[meaning]
    if neutral_end:
        return description, neutral_end
    if description.value is None and (number := _number_at(tokens, index)):
        value, end = number
        return replace(description, value=value), end
    return None


def _with_value_of_name(
    description: Description, tokens: Tokens, index: int
) -> tuple[Description, int]:
    """Add the `= -5` of `b2 = -5 is the most negative`, if such a value begins here."""
    has_equals = index + 1 < len(tokens) and tokens[index].text == "="
    if has_equals and description.value is None and (number := _number_at(tokens, index + 1)):
        value, end = number
        return replace(description, value=value), end
    return description, index


def _is_numbered(noun: Grammar, tokens: Tokens, index: int) -> bool:
    """Tell whether a `row 2` begins here. `Row 0` does not count, as it names the cost row."""
    numbered = numbered_at(noun, tokens, index)
    return numbered is not None and numbered[0] != 0


def _number_at(tokens: Tokens, index: int) -> tuple[Value, int] | None:
    """Return the longest number that begins here, such as `4 - 7M`, and the position after it."""
    if tokens[index].kind is TokenKind.NAME:
        return None
    for end in range(min(len(tokens), index + _MAX_NUMBER_TOKENS), index, -1):
        with suppress(UnreadableAnswer):
            return read_value(tokens[index:end]), end
    return None


def _about(description: Description, quantities: frozenset[str]) -> Description:
    """Narrow what is described: "a coefficient in the cost row" is a reduced cost."""
    if description.quantities and _VALUE in quantities:
        return description  # The "value" of "θ value" adds nothing.
    both = description.quantities & quantities
    return replace(description, quantities=both or description.quantities | quantities)


def _with_meaning(description: Description, meaning: Grammar) -> Description:
    if meaning in _SIGNS_OF_WORD:
        return replace(description, signs=_SIGNS_OF_WORD[meaning])
    if meaning in _SCOPE_OF_WORD:
        return replace(description, scope=_SCOPE_OF_WORD[meaning])
    if meaning in _EXTREME_OF_WORD:
        return replace(description, extreme=_EXTREME_OF_WORD[meaning])
    if meaning in _SIGNED_EXTREME_OF_WORD:
        sign = _SIGNED_EXTREME_OF_WORD[meaning]
        return replace(description, extreme=sign, signs=frozenset([sign]), measure=Measure.SIGNED)
    if meaning is Grammar.ABSOLUTE and description.measure is Measure.EITHER:
        return replace(description, measure=Measure.ABSOLUTE)
    if meaning is Grammar.ONLY:
        return replace(description, is_only=True)
    if meaning is Grammar.NOT:
        return replace(description, is_negated=not description.is_negated)
    if meaning is Grammar.COST_ROW:
        return replace(description, quantities=frozenset([REDUCED_COST]))
    return description
