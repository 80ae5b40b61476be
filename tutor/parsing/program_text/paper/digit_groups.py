"""Numbers whose digits are grouped in threes, as in 12 500, 1,250,000 or 25.000.

`layout.py` joins the groups where the number has one likely reading. The algebra refuses 1,000,
unless the other numbers of the text, or its language, show that its commas are not decimal ones.
"""

import re

from tutor.messages.problem_words import ProblemWord
from tutor.model.errors import InputError
from tutor.model.lazy_pattern import LazyPattern
from tutor.model.message import say
from tutor.parsing.program_text.paper.text import PlacedText, has_keyword

_FIRST_GROUP = r"(?<![\w.,/^])[1-9][0-9]{0,2}"
_ANY_GROUP = LazyPattern(r"[0-9][,.' ][0-9]{3}")
# Two separators, or one and a decimal mark, leave no doubt.
_WITH_COMMAS = LazyPattern(
    rf"{_FIRST_GROUP}(?:(?:,[0-9]{{3}}){{2,}}|,[0-9]{{3}}(?=\.[0-9]))(?![0-9])"
)
_WITH_POINTS = LazyPattern(
    rf"{_FIRST_GROUP}(?:(?:\.[0-9]{{3}}){{2,}}(?![0-9])|\.[0-9]{{3}}(?=,[0-9]{{1,2}}(?![\w.])))"
)
_WITH_APOSTROPHES = LazyPattern(rf"{_FIRST_GROUP}(?:'[0-9]{{3}})+(?![0-9])")
_WITH_SPACES = LazyPattern(rf"{_FIRST_GROUP}(?: [0-9]{{3}})+(?![0-9])")
_WITH_ONE_COMMA = LazyPattern(rf"{_FIRST_GROUP},[0-9]{{3}}(?![0-9])")
_WITH_ONE_POINT = LazyPattern(rf"{_FIRST_GROUP}\.[0-9]{{3}}(?![0-9]|[eE][-+]?[0-9])")


def join_digit_groups(lines: list[PlacedText], notices: list[InputError]) -> list[PlacedText]:
    """Return the lines with 1,250,000 as 1250000, and add a notice for each doubtful number."""
    text = "\n".join(line.text for line in lines)
    if not _ANY_GROUP.search(text):
        return lines
    patterns = [_WITH_SPACES]
    if _commas_group_digits(text):
        patterns.append(_WITH_ONE_COMMA)
    elif _points_group_digits(text):
        patterns.append(_WITH_ONE_POINT)
    return [_join_in_line(line, patterns, notices) for line in lines]


def _commas_group_digits(text: str) -> bool:
    """Return whether the text has no decimal comma, and shows that 1,500 is a whole number."""
    grouped = _WITH_ONE_COMMA.findall(text)
    if not grouped or re.search(r"(?<![\w.,])(?:0,|[0-9]++,(?![0-9]{3}(?![0-9])))[0-9]", text):
        return False
    has_decimal_point = re.search(r"[0-9]\.[0-9]{1,2}(?![0-9)])", text) is not None
    are_round = len(grouped) > 1 and any(number.endswith("00") for number in grouped)
    if has_decimal_point or are_round or _WITH_COMMAS.search(text):
        return True
    return has_keyword(text, ProblemWord.COMMA_FOR_THOUSANDS)


def _points_group_digits(text: str) -> bool:
    """Return whether the text's language writes 1.500 for 1500, and its numbers bear that out."""
    if not any(number.endswith("0") for number in _WITH_ONE_POINT.findall(text)):
        return False
    has_decimal_point = re.search(r"(?<![0-9])0\.[0-9]|[0-9]\.[0-9]{1,2}(?![0-9)])", text)
    return not has_decimal_point and has_keyword(text, ProblemWord.POINT_FOR_THOUSANDS)


def _join_in_line(
    line: PlacedText, doubtful_patterns: list[LazyPattern], notices: list[InputError]
) -> PlacedText:
    text = line.text
    for pattern in (_WITH_COMMAS, _WITH_POINTS, _WITH_APOSTROPHES):
        text = pattern.sub(lambda number: re.sub("[,.']", "", number[0]), text)

    def joined(number: re.Match[str]) -> str:
        digits = re.sub("[ ,.]", "", number[0])
        if " 0" in number[0]:
            return digits
        if _is_two_numbers(number):
            return number[0]
        notices.append(line.report(say("notice.read-as", text=number[0], reading=digits)))
        return digits

    for pattern in doubtful_patterns:
        text = pattern.sub(joined, text)
    if number := _WITH_ONE_POINT.search(text):
        whole = number[0].replace(".", "")
        notices.append(line.report(say("notice.decimal-point", text=number[0], whole=whole)))
    return line.with_text(text)


def _is_two_numbers(number: re.Match[str]) -> bool:
    """Return whether the last group begins another row, as 100 does in `x <= 4 100y <= 6`."""
    follows_relation = number.string[: number.start()].rstrip().endswith(("<", ">", "="))
    rest = number.string[number.end() :]
    return follows_relation and re.match(r" ?[^\W\d][^,;<>=]*+[<>=]", rest) is not None
