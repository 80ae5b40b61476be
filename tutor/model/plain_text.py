"""Numbers, names and sums as text that can be typed back."""

import re
from collections.abc import Callable, Iterable

from tutor.model.numbers import ZERO, BigM, Number, Value, magnitude

_KEYWORD = re.compile(
    r"(free|libre|urs|unrestricted|quelconque|int|integer|enti[eè]re?|bin|binary|binaire)s?"
    r"|and|et|st|sc|with|avec|where|m(ax|in)(imi[sz]e[rz]?|imum|_\w*)?",
    re.IGNORECASE,
)


def written_name(name: str) -> str:
    """In backticks, if the algebra would not read it bare: `x[1,1]`, or a keyword."""
    is_plain = re.fullmatch(r"[^\W\d]\w*'*", name) and not _KEYWORD.fullmatch(name)
    is_plain = is_plain and (name.isascii() or all(c.isascii() or c.isalpha() for c in name))
    return name if is_plain or not name else f"`{name}`"


def spell_number(value: Value, plain: Callable[[Number], str] = str) -> str:
    """As it is typed: `-4/3`, `3M/2-1`. `plain` writes the part without M."""
    if not isinstance(value, BigM):
        return plain(value)
    m, constant = value.m, value.constant
    factor = {1: "", -1: "-"}.get(int(m.numerator), str(m.numerator))
    multiple = f"{factor}M" if m.denominator == 1 else f"{factor}M/{m.denominator}"
    return multiple + (f"{'+' if constant > 0 else '-'}{plain(abs(constant))}" if constant else "")


def as_operand(text: str) -> str:
    """A number made safe beside a sign of multiplication or division."""
    return f"({text})" if any(sign in text for sign in "+-/") else text


def spell_sum(terms: Iterable[tuple[Value, str]], times: str = " ") -> str:
    """`3 x1 - 1/2 x2 + 4`, where the constant's name is empty."""
    text = ""
    for coefficient, name in terms:
        size = spell_number(magnitude(coefficient))
        size = f"({size})" if isinstance(coefficient, BigM) and coefficient.constant else size
        if coefficient:
            text += (" - " if text else "-") if coefficient < ZERO else " + " * bool(text)
            text += (size + times) * (size != "1") + written_name(name) if name else size
    return text or "0"
