"""Reading the usual reasons of the simplex method, which describe a row or a column of numbers.

They say that a number is the largest or the smallest (`it has the most negative coefficient`), or
which signs the numbers have (`no entry is positive`, `all Δj <= 0`).
"""

from dataclasses import replace

from tutor.parsing.answers.claims import Description, Scope
from tutor.parsing.answers.clauses import Clause
from tutor.parsing.answers.labels import plain_name
from tutor.parsing.answers.tokens import Tokens, spelt
from tutor.parsing.answers.vocabulary import (
    Grammar,
    Section,
    end_of,
    end_of_neutral,
    longest_phrase,
)

_ALL_SIGNS = frozenset([-1, 0, 1])
_SIGNS_OF_WORD = {
    Grammar.POSITIVE: frozenset([1]),
    Grammar.NEGATIVE: frozenset([-1]),
    Grammar.NOT_NEGATIVE: frozenset([0, 1]),
    Grammar.NOT_POSITIVE: frozenset([-1, 0]),
    Grammar.ZERO: frozenset([0]),
}
_SIGNS_OF_RELATION = {
    ">0": frozenset([1]),
    "<0": frozenset([-1]),
    ">=0": frozenset([0, 1]),
    "<=0": frozenset([-1, 0]),
}
_SCOPE_OF_WORD = {Grammar.ALL: Scope.ALL, Grammar.NONE_OF: Scope.NONE, Grammar.SOME: Scope.SOME}
_EXTREME_OF_WORD = {Grammar.GREATEST: 1, Grammar.LEAST: -1}
# "The most negative" is the least, and is negative. These are the extreme and the sign at once.
_SIGNED_EXTREME_OF_WORD = {Grammar.MOST_POSITIVE: 1, Grammar.MOST_NEGATIVE: -1}
_SKIPPED = (Grammar.IN_DESCRIPTION, Grammar.HAS, Grammar.IN, Grammar.AT, Grammar.COLUMN)
_MEANINGS = (
    *_SIGNS_OF_WORD,
    *_SCOPE_OF_WORD,
    *_EXTREME_OF_WORD,
    *_SIGNED_EXTREME_OF_WORD,
    Grammar.NOT,
    Grammar.COST_ROW,
    *_SKIPPED,
)
# These symbols stand for all the reduced costs.
_SYMBOLS = ("δj", "δ", "cj-zj", "zj-cj")
_REDUCED_COST = "reduced-cost"


def read_description(clause: Clause) -> Description | None:
    """Return what a clause says of some numbers, or None if it has any other word in it."""
    description, index = Description(clause.text), 0
    while index < len(clause.tokens):
        step = _with_next_words(description, clause.tokens, index)
        if step is None:
            return None
        description, index = step
    if description.is_negated and (description.extreme or description.scope is not Scope.ONE):
        return None
    if description.is_negated and description.signs:
        return replace(description, signs=_ALL_SIGNS - description.signs, is_negated=False)
    return description if description.signs or description.extreme else None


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
    if tokens[index].is_known_name:
        name = plain_name(tokens[index].text)
        return None if description.name else (replace(description, name=name), index + 1)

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
    return (description, neutral_end) if neutral_end else None


def _about(description: Description, quantities: frozenset[str]) -> Description:
    """Narrow what is described: "a coefficient in the cost row" is a reduced cost."""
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
        return replace(description, extreme=sign, signs=frozenset([sign]), is_by_size=False)
    if meaning is Grammar.NOT:
        return replace(description, is_negated=not description.is_negated)
    if meaning is Grammar.COST_ROW:
        return replace(description, quantities=frozenset([_REDUCED_COST]))
    return description
