"""Cutting a clause about an interval at its keywords, such as "from", "to" and "increase".

`c1 can vary from 0 to 7.5` has the label `c1 can` and two keywords, each with its number.
"""

from typing import NamedTuple

from tutor.parsing.answers.arithmetic import is_no_ratio
from tutor.parsing.answers.claims import Label
from tutor.parsing.answers.comparisons import read_side, split_sides
from tutor.parsing.answers.labels import stem_and_index
from tutor.parsing.answers.tokens import TokenKind, Tokens, is_bracketed, outside_brackets
from tutor.parsing.answers.vocabulary import Grammar, end_of, is_word, means, without_neutral_ends

_KEYWORDS = (
    Grammar.ANY_VALUE,
    Grammar.OR_MORE,
    Grammar.OR_LESS,
    Grammar.LOWER_END,
    Grammar.UPPER_END,
    Grammar.INCREASE,
    Grammar.DECREASE,
    Grammar.INCREASE_UP_TO,
    Grammar.DECREASE_UP_TO,
    Grammar.EITHER_WAY,
    Grammar.FROM,
    Grammar.TO,
    Grammar.IN,
)


class IntervalWords(NamedTuple):
    """The parts of a clause. Any of them may be empty."""

    label: Tokens
    value: Tokens  # This stands before the first keyword: the 0 of `0 to 4`, or all of `[0, 4]`.
    keywords: list[tuple[Grammar, Tokens]]  # Each comes with the tokens that follow it.


class _Keyword(NamedTuple):
    """A keyword, and where it stands."""

    meaning: Grammar
    start: int
    end: int


def without_phrases(tokens: Tokens, meaning: Grammar) -> Tokens:
    """Return the tokens without any phrase that has this meaning."""
    kept = []
    index = 0
    while index < len(tokens):
        if end := end_of(meaning, tokens, index):
            index = end
        else:
            kept.append(tokens[index])
            index += 1
    return kept


def split_at_keywords(tokens: Tokens) -> IntervalWords:
    """Return the label, the first value and the keywords of a clause that has no inequality."""
    found: list[_Keyword] = []
    for index in outside_brackets(tokens):
        is_inside_keyword = bool(found) and index < found[-1].end
        if not is_inside_keyword and (keyword := _keyword_at(tokens, index, is_first=not found)):
            found.append(keyword)
    stops = [*(keyword.start for keyword in found), len(tokens)]
    keywords = [
        (keyword.meaning, _without_sign_or_words(tokens[keyword.end : stop]))
        for keyword, stop in zip(found, stops[1:], strict=True)
    ]
    return IntervalWords(*_label_and_value(tokens[: stops[0]]), keywords)


def _keyword_at(tokens: Tokens, index: int, is_first: bool) -> _Keyword | None:
    """Return the longest keyword that begins here, unless it is part of the label."""
    ends = {meaning: end_of(meaning, tokens, index) or 0 for meaning in _KEYWORDS}
    meaning = max(ends, key=lambda candidate: ends[candidate])
    end = ends[meaning]
    if end == 0:
        return None
    if meaning is Grammar.TO and is_first and not _ends_with_value(tokens[:index]):
        return None  # This "to" or "a" follows no number.
    if meaning is Grammar.IN and end < len(tokens) and stem_and_index(tokens[end].text)[1]:
        return None  # This is the "in" of `the change in c1`.
    return _Keyword(meaning, index, end)


def _ends_with_value(tokens: Tokens) -> bool:
    if not tokens:
        return False
    return tokens[-1].kind is not TokenKind.NAME or is_word(tokens[-1], Grammar.INFINITY)


def _label_and_value(tokens: Tokens) -> tuple[Tokens, Tokens]:
    """Return the label and the value of `c1 = [0, 4]`. Either may be missing."""
    pieces, _ = split_sides(tokens)
    if len(pieces) == 2 and is_label(pieces[0]):
        return pieces[0], without_neutral_ends(pieces[1])
    has_number = any(token.kind is TokenKind.NUMBER for token in tokens)
    if tokens and not (has_number or is_bracketed(tokens)) and is_label(tokens):
        return tokens, []
    return [], without_neutral_ends(tokens)


def without_no_limit(label: Tokens) -> Tokens | None:
    """Return a label without its closing "no" or "no limit on the", or None if it has neither."""
    for cut in range(len(label)):
        rest = label[cut:]
        if means(rest, Grammar.NOT) or is_no_ratio(rest):
            return label[:cut]
    return None


def is_label(tokens: Tokens) -> bool:
    """Tell whether a side is no number. The missing side of `<= 4` counts as a label."""
    return not tokens or isinstance(read_side(tokens), Label)


def _without_sign_or_words(tokens: Tokens) -> Tokens:
    """Return the number of `= 4` or `of 4`, which follows a keyword."""
    if tokens and tokens[0].text in ("=", ":"):
        tokens = tokens[1:]
    return without_neutral_ends(tokens)
