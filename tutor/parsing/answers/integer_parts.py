"""The courses' other signs for an integer part: `E(70/3)` and `[70/3]`.

Elsewhere E may be a name, and square brackets only group. So only the answers of the integer
methods are passed through here: fractional parts, cuts and branches.
"""

from collections.abc import Collection

from tutor.model.lazy_pattern import LazyPattern
from tutor.model.numbers import ONE, magnitude
from tutor.parsing.answers.arithmetic import read_value
from tutor.parsing.answers.errors import UnreadableAnswer
from tutor.parsing.answers.tokens import scan

_NUMBER = r" *+([-−]? *+[0-9]++(?: *+/ *+[0-9]++|\.[0-9]++)?) *+"
_AFTER_E = LazyPattern(rf"(?<![^\W\d])E ?[(\[]{_NUMBER}[)\]]")
_IN_SQUARE_BRACKETS = LazyPattern(rf"\[{_NUMBER}\]")
_LESS_ITS_BRACKET = LazyPattern(r"([0-9][0-9/.]*+)\)? *+[-−] *+\[ *+[-−]?\1 *+\]")


def with_floor_signs(text: str, names: Collection[str]) -> str:
    """Return a text with each integer part as `⌊70/3⌋`. `names` are those of the variables."""
    if "E" not in names:
        text = _AFTER_E.sub(r"⌊\1⌋", text)
    if _has_integer_part_in_brackets(text):
        text = _IN_SQUARE_BRACKETS.sub(r"⌊\1⌋", text)
    return text


def _has_integer_part_in_brackets(text: str) -> bool:
    """Tell whether square brackets round down. Those of `[1/2] s1 >= [1/3]` only group."""
    if _LESS_ITS_BRACKET.search(text):
        return True
    try:
        numbers = [read_value(scan(inside)) for inside in _IN_SQUARE_BRACKETS.findall(text)]
    except UnreadableAnswer:
        return False
    return any(magnitude(number) > ONE for number in numbers)
