"""Reading an answer that is one number, perhaps with its name or its working: `z = 11/3 = 3.67`."""

import re
from collections.abc import Callable
from math import comb
from typing import TypeVar

from tutor.model.errors import InputError
from tutor.model.message import say
from tutor.model.numbers import BigM, M, Number, Value
from tutor.parsing.algebra import read_number
from tutor.parsing.answers.errors import UnreadableAnswer
from tutor.parsing.answers.values import last_side, read_value
from tutor.parsing.spelling import to_keyboard_text

ValueType = TypeVar("ValueType", bound=Value)

_MOST_ROUNDED_PLACES = 12


def is_rounding_of(given: Value, exact: Value) -> bool:
    """Tell whether a decimal is the exact number, rounded or cut short at its own last place."""
    if isinstance(given, BigM) or isinstance(exact, BigM) or given.denominator == 1:
        return False
    error = abs(given - exact)
    for places in range(1, _MOST_ROUNDED_PLACES + 1):
        if (given * 10**places).denominator == 1:
            return 0 < error * 10**places < 1 and error * 10 < abs(exact)
    return False


def read_result(text: str, read: Callable[[str], ValueType]) -> ValueType:
    """Return the number that `x = 11/3 = 3.67` comes to. Its sides must agree."""
    result = read(last_side(text))
    for side in text.split("=")[:-1]:
        try:
            earlier = read(side)
        except InputError:
            continue  # This side is a name or a formula.
        if is_rounding_of(result, earlier):
            return earlier
        if earlier != result and not side.strip().isalpha():
            raise UnreadableAnswer(say("unreadable.unequal", first=earlier, second=result))
    return result


def read_entry(text: str) -> Value:
    """Return one number of a vector or a matrix. It may hold M."""
    return read_result(text, read_value)


def read_plain_number(text: str) -> Number:
    """Return the number of `26` or `z = 26`, where M has no place."""
    return read_result(text, read_number)


def read_named_value(text: str) -> Value:
    """Return the value of `26`, `z = 26` or `-z = -26`. It may hold M."""
    is_negated = re.match(r"-\s*[^\W\d]\w*\*?\s*=", to_keyboard_text(text))
    value = read_entry(text)
    return -value if is_negated else value


def read_lower_limit(text: str) -> Value:
    """Return the 2 of `2`, `μ >= 2` or `2 <= μ`."""
    return read_named_value(re.sub(r"^[^\W\d]*\s*>=|<=\s*[^\W\d]+$", "", to_keyboard_text(text)))


def read_count(text: str) -> Value:
    """Return the 10 of `10`, `<= 10` or `C(5, 3)`."""
    if match := re.fullmatch(r"(?i)\s*C\s*\(([0-9]{1,3})\s*[,;]\s*([0-9]{1,3})\s*\)\s*", text):
        chosen, total = sorted(map(int, match.groups()))
        return Number(comb(total, chosen))
    return read_named_value(to_keyboard_text(text).removeprefix("<="))


def read_fractional_part(text: str) -> Value:
    """Return the 3/4 of `3/4` or of `-5/4 = -2 + 3/4`."""
    split = re.fullmatch(r"[^=]+=\s*-?[0-9]+\s*\+([^=]+)", text)
    return read_entry(split[1] if split else text)


def read_signed_m(text: str) -> BigM | None:
    """Return the value of `M`, `+M` or `-M`, or None for any other text."""
    return {"M": M, "+M": M, "-M": -M}.get(to_keyboard_text(text).upper().replace(" ", ""))
