"""Reading an answer that is one inequality, such as a cut, or the two branches on a variable.

The answer types in `tutor.lessons.core.answers.constraint` call these readers.
"""

import re
from typing import NamedTuple

from tutor.messages import fold, is_spelling
from tutor.model.numbers import Number, floor
from tutor.model.problem import Bounds, Linear, Relation
from tutor.parsing.algebra import read_constraint, read_number
from tutor.parsing.answers.values import possible_splits
from tutor.parsing.spelling import to_keyboard_text, without_exponents, without_underscores

_MIRRORED = str.maketrans("<>", "><")


class _Branch(NamedTuple):
    """One typed branch. Its sign is `<` for ≤, `>` for ≥, `=`, or empty for a bare number."""

    sign: str
    limit: Number


def read_comparison(text: str) -> tuple[Linear, Relation] | None:
    """Return left − right and the relation, if the text is one ≤, ≥ or = between two sides."""
    constraint = read_constraint(without_exponents(text))
    if len(constraint.chains) != 1 or len(constraint.relations) != 1 or constraint.has_strict_sign:
        return None
    left, right = constraint.chains[0]
    return left.minus(right), constraint.relations[0]


def find_name(typed: str, names: list[str]) -> str | None:
    """Return the name that is meant, in any case, and as `x1` or `x_1`."""
    by_spelling = {name.casefold(): name for name in names}
    return by_spelling.get(typed.casefold()) or by_spelling.get(
        without_underscores(typed).casefold()
    )


def is_artificial_name(name: str) -> bool:
    """Tell whether a name is one that courses give to an artificial variable: `a`, `a3` or `A3`."""
    return re.fullmatch(r"[aA][0-9]*", name) is not None


def read_branches(text: str, name: str, bounds: Bounds) -> tuple[Number, Number] | None:
    """Return the 1 and the 2 of `x <= 1 or x >= 2`, or None if the text is not two branches.

    The two numbers alone will do. So will `x = 0; x = 1`, where those are the variable's bounds.
    """
    text = re.sub(r"\w+", _conjunction_as_semicolon, to_keyboard_text(text))
    text = re.sub(r"\s*([<>=]+)\s*", r"\1", text)
    items = next((split for split in possible_splits(text) if len(split) == 2), None)
    if items is None:
        return None
    first = _read_branch(items[0], name, bounds)
    if first is None:
        return None
    second = _read_branch(items[1], name, bounds)
    if second is None:
        return None
    # A bare number is the side that the other branch is not. Of two, the lower side comes first.
    if first.sign in ("<", "") and second.sign in (">", ""):
        return first.limit, second.limit
    if first.sign in (">", "") and second.sign in ("<", ""):
        return second.limit, first.limit
    return None


def _conjunction_as_semicolon(match: re.Match[str]) -> str:
    word = match[0]
    # With a capital or an accent, the word may be a variable's name.
    return (
        ";"
        if word == fold(word)
        and (is_spelling(word, "grammar.or") or is_spelling(word, "grammar.and"))
        else word
    )


def _read_branch(item: str, name: str, bounds: Bounds) -> _Branch | None:
    """Read `x<=1`, `2<=x`, `x<2`, `x=0` or `1`. Return None if it is about another variable."""
    pieces = re.split(r"([<>=]+)", item)
    if len(pieces) == 1:
        return _Branch("", read_number(item))
    left, sign, right = pieces[:3]
    if right.casefold() == name.casefold():
        left, right = right, left
        sign = sign.translate(_MIRRORED)
    if left.casefold() not in ("", name.casefold()):
        return None
    value = read_number(right)
    if sign == "<":
        return _Branch("<", -floor(-value) - 1)
    if sign == ">":
        return _Branch(">", floor(value) + 1)
    if direction := sign.strip("="):
        return _Branch(direction, value)
    if value == bounds.lower:
        return _Branch("<", value)
    return _Branch(">" if value == bounds.upper else "=", value)
