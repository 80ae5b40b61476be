"""Numbers and sums, as a textbook writes them."""

import re
from collections.abc import Iterable

from tutor.model.numbers import ZERO, BigM, Number, Value, magnitude
from tutor.views.blocks import Line, math


def number(value: Value) -> str:
    if not isinstance(value, BigM):
        return str(value)
    sign = "" if not value.constant else "+" if value.constant > 0 else "-"
    return _multiple_of_m(value.m) + (sign and sign + str(abs(value.constant)))


def _multiple_of_m(m: Number) -> str:
    factor = {1: "", -1: "-"}.get(int(m.numerator), str(m.numerator))
    return f"{factor}M" if m.denominator == 1 else f"{factor}M/{m.denominator}"


def operand(value: Value) -> str:
    """A number that is safe beside a division sign."""
    text = number(value)
    return f"({text})" if re.search(r"[-+/]", text) else text


def term(size: Value, symbol: Line) -> Line:
    """A positive coefficient and what it multiplies: `x1`, `3x1`, `1/2 x1`, `(M+1)x1`."""
    if size == 1:
        return symbol
    text = number(size)
    if isinstance(size, BigM):
        return math(f"({text})" if size.constant else f"{text} ") + symbol
    # 2e1 would read as a power of ten.
    is_tight = text.isdigit() and re.fullmatch(r"[a-df-z][0-9]*'*", symbol[0].text)
    return math(text if is_tight else f"{text} ") + symbol


def signed_term(coefficient: Value, symbol: Line, is_first: bool) -> Line:
    signs = ("", "-") if is_first else ("+ ", "- ")
    return math(signs[coefficient < ZERO]) + term(magnitude(coefficient), symbol)


def combination(
    terms: Iterable[tuple[Value, Line]], before: Value | None = None, after: Value = ZERO
) -> Line:
    """The terms that are not zero, with a constant before or after them."""
    line: Line = () if before is None else math(number(before))
    for coefficient, symbol in terms:
        if coefficient:
            line += math(" " if line else "") + signed_term(coefficient, symbol, not line)
    if after and line:
        return line + math(f" {'-' if after < ZERO else '+'} {number(magnitude(after))}")
    return line or math(number(after))
