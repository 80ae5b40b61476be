"""The commonest kind of constraint, `3 x1 - 2.5 x2 + x3 <= 4`, and a quick way to read it.

Nearly all of a large problem is such plain rows. Each name in one has a digit or an underscore, so
it holds no word, and it has no brackets, commas or marks. The steps of `program_text/paper/` would
search it for all of those in vain, so they let it pass, and `algebra.py` reads it without the
grammar. Nothing is refused here, and a plain row means just what it would mean by the long way.
An objective that is like a plain row's left side is read here too. So is a row whose names may be
words, such as `2 wheat + corn <= 9`, once the steps of `paper/` have searched it. A long one is no
sentence, so it counts as plain.
"""

import re
from functools import lru_cache
from typing import NamedTuple

from tutor.model import limits
from tutor.model.numbers import Number
from tutor.model.problem import Linear

LONG_ROW = 200  # characters

_GAP = " {0,8}+"
# These numbers are too short to pass the limit on digits, and none divides by zero.
_NUMBER = r"[0-9]{1,30}+(?:\.[0-9]{1,30}+|/[1-9][0-9]{0,30}+)?+"
_COEFFICIENT = rf"{_NUMBER}(?![eE][-+]?[0-9])"  # 2e1 is twenty
_NAME = r"[A-Za-z]{1,25}+[0-9_][A-Za-z0-9_]{0,25}+"
_NAME_OR_WORD = r"[A-Za-z][A-Za-z0-9_]{0,50}+"
_TERM = re.compile(r"([-+]?+) *+([0-9./]*+)[ *]*+(\w++) *+")  # in a row that is known to be plain
_WORD_THEN_MINUS = re.compile(r"[A-Za-z]++ *+-")  # `st - x + y <= 4` begins with a keyword


class PlainRow(NamedTuple):
    """A sum of terms in different variables, the sign of a relation, and a number."""

    left: Linear
    relation: str
    right: Number


def is_plain_row(text: str) -> bool:
    """Tell whether the whole text is a plain row, which may have a label such as `c1:`."""
    if _match(text, _NAME):
        return True
    row = _match(text, _NAME_OR_WORD) if len(text) >= LONG_ROW else None
    if row is None or _WORD_THEN_MINUS.match(row["left"]):
        return False
    return not row["label"] or re.fullmatch(f"{_NAME}: ", row["label"]) is not None


def read_plain_row(text: str) -> PlainRow | None:
    """Return the value of a row that is plain, except that its names may be words.

    Return None for a row with a label or a repeated variable, and for any other text.
    """
    row = _match(text, _NAME) or _match(text, _NAME_OR_WORD)
    if row is None or row["label"]:
        return None
    left = _value_of_sum(row["left"])
    return None if left is None else PlainRow(left, row["relation"], Number(row["right"]))


def read_plain_sum(text: str) -> Linear | None:
    """Return the value of a text that is like a plain row's left side, or None for any other."""
    is_plain = "__" not in text and re.fullmatch(_sum_pattern(_NAME), text)
    return _value_of_sum(text) if is_plain else None


def _value_of_sum(text: str) -> Linear | None:
    """Return the value of a sum that is known to be plain, or None if it repeats a variable."""
    terms: dict[str, Number] = {}
    for sign, digits, name in _TERM.findall(text):
        if name in terms:
            return None
        terms[name] = _coefficient(sign, digits)
    return Linear(terms)


@lru_cache(maxsize=2 * limits.ROWS + 4 * limits.VARIABLES)  # Each step asks about every row.
def _match(text: str, name: str) -> re.Match[str] | None:
    """Match a whole row, in which each name has the pattern `name`."""
    if "__" in text:
        return None
    left = rf"(?P<label>{name}: )?+(?P<left>{_sum_pattern(name)})"
    return re.fullmatch(rf"{left}(?P<relation>[<>]?=){_GAP}(?P<right>-?{_NUMBER})", text)


def _sum_pattern(name: str) -> str:
    term = rf"(?:{_COEFFICIENT}{_GAP}(?:\*{_GAP})?+)?+{name}{_GAP}"
    return rf"(?:[-+]{_GAP})?+{term}(?:[-+]{_GAP}{term})*+"


@lru_cache(maxsize=1024)
def _coefficient(sign: str, digits: str) -> Number:
    size = Number(digits or 1)
    return -size if sign == "-" else size
