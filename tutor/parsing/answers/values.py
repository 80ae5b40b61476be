"""Numbers in answers: any spelling of an equal number, with M where the method has it."""

import re
from collections.abc import Iterator
from itertools import accumulate

from tutor.model.errors import InputError
from tutor.model.message import say
from tutor.model.numbers import ZERO, M, Value, big_m, split_m
from tutor.parsing.algebra import read_expression
from tutor.parsing.spelling import excerpt, to_keyboard_text, without_digit_groups


def read_value(text: str) -> Value:
    expression = read_expression(without_digit_groups(text).replace("m", "M"))
    if set(expression.terms) - {"M"}:
        raise InputError(say("algebra.not-a-number", text=excerpt(text)))
    return big_m(expression.terms.get("M", ZERO), expression.constant)


def read_terms(text: str) -> dict[str, Value]:
    """Coefficients that may hold M, as in `z - (3M + 4) R2`; the constant is under ""."""

    def at(m: int) -> dict[str, Value]:
        expression = read_expression(re.sub(r"(?<![^\W\d])M(?![^\W\d_RL])", f"({m})", text))
        return {**expression.terms, "": expression.constant}

    text = to_keyboard_text(text)
    zero, one, two = at(0), at(1), at(2)
    if any(two[name] - one[name] != one[name] - zero[name] for name in zero):
        raise InputError(say("algebra.in", text=excerpt(text), cause=say("algebra.power")))
    return {name: M * split_m(one[name] - zero[name])[1] + zero[name] for name in zero}


def possible_splits(text: str) -> Iterator[list[str]]:
    """The ways to cut a text into items, the surest first; the caller knows how many it needs."""
    bare = without_brackets(text)
    for separator in (r"\s*[;|]\s*", r"\s*[;|]\s*|,\s+", r"[;|\s]+", r"\s*[;|,]\s*", r"[;|,\s]+"):
        yield re.split(separator, bare.rstrip(";")) if bare else []


def without_brackets(text: str) -> str:
    """Without a pair of brackets round the whole."""
    bare = text.strip()
    is_wrapped = bare[:1] + bare[-1:] in ("()", "[]", "{}") and is_balanced(bare[1:-1])
    return bare[1:-1].strip() if is_wrapped else bare


def is_balanced(text: str) -> bool:
    depths = list(accumulate(((c in "([{") - (c in ")]}") for c in text), initial=0))
    return min(depths) == depths[-1] == 0


def last_side(text: str) -> str:
    """The 3 of `x = 6/2 = 3`. An inequality is left whole, since it states no number."""
    return text if re.search(r"[<>≤≥]", text) else text.rpartition("=")[2]
