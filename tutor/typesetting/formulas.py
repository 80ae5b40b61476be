"""Numbers and sums, as a textbook writes them."""

import re
from collections.abc import Iterable

from tutor.model.numbers import ZERO, BigM, Number, Value, magnitude
from tutor.model.plain_text import as_operand, spell_number
from tutor.model.spans import Line, math
from tutor.typesetting.formatter import MessageFormatter

_MOST_PLACES, _ROUNDED_PLACES = 6, 3


def number(value: Value, formatter: MessageFormatter) -> str:
    if formatter.notation.numbers == "fractions":
        return spell_number(value)
    return spell_number(value, lambda part: _decimal(part, formatter))


def _decimal(value: Number, formatter: MessageFormatter) -> str:
    """Dots say that digits are left out, so that no figure passes for exact when it is not."""
    exact = next((k for k in range(_MOST_PLACES + 1) if (value * 10**k).denominator == 1), None)
    if exact is None and not (formatter.may_round and abs(value) * 100 >= 1):
        return str(value)
    places = _ROUNDED_PLACES if exact is None else exact
    whole, part = divmod(int(abs(value) * 10**places // 1), 10**places)
    decimals = f"{formatter.text('board.point')}{part:0{places}}" if places else ""
    return f"{'-' * (value < 0)}{whole}{decimals}{'…' * (exact is None)}"


def operand(value: Value, formatter: MessageFormatter) -> str:
    return as_operand(number(value, formatter))


def term(size: Value, symbol: Line, formatter: MessageFormatter) -> Line:
    """A positive coefficient and what it multiplies: `x1`, `3x1`, `1/2 x1`, `(M+1)x1`."""
    if size == 1:
        return symbol
    text = number(size, formatter)
    if isinstance(size, BigM):
        return math(f"({text})" if size.constant else f"{text} ") + symbol
    # 2e1 would read as a power of ten.
    is_tight = text.isdigit() and re.fullmatch(r"[a-df-zεμ][0-9]*'*", symbol[0].text)
    return math(text if is_tight else f"{text} ") + symbol


def signed_term(
    coefficient: Value, symbol: Line, is_first: bool, formatter: MessageFormatter
) -> Line:
    signs = ("", "-") if is_first else ("+ ", "- ")
    return math(signs[coefficient < ZERO]) + term(magnitude(coefficient), symbol, formatter)


def combination(
    terms: Iterable[tuple[Value, Line]],
    formatter: MessageFormatter,
    before: Value | None = None,
    after: Value = ZERO,
) -> Line:
    """The terms that are not zero, with a constant before or after them."""
    line: Line = () if before is None else math(number(before, formatter))
    for coefficient, symbol in terms:
        if coefficient:
            line += math(" " if line else "") + signed_term(
                coefficient, symbol, not line, formatter
            )
    if after and line:
        return line + math(f" {'-' if after < ZERO else '+'} {number(magnitude(after), formatter)}")
    return line or math(number(after, formatter))
