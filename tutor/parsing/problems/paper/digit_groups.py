"""Numbers whose digits are grouped in threes, as in 12 500, 1,250,000 or 25.000.

`layout.py` joins the groups where the number has one likely reading. The algebra refuses 1,000,
unless the other numbers of the text show that its commas are not decimal ones.
"""

import re

from tutor.model.errors import InputError
from tutor.model.message import say
from tutor.parsing.problems.paper.text import PlacedText

_FIRST_GROUP = r"(?<![\w.,/^])[1-9][0-9]{0,2}"
# Two separators, or one and a decimal mark, leave no doubt.
_WITH_COMMAS = re.compile(
    rf"{_FIRST_GROUP}(?:(?:,[0-9]{{3}}){{2,}}|,[0-9]{{3}}(?=\.[0-9]))(?![0-9])"
)
_WITH_POINTS = re.compile(
    rf"{_FIRST_GROUP}(?:(?:\.[0-9]{{3}}){{2,}}(?![0-9])|\.[0-9]{{3}}(?=,[0-9]{{1,2}}(?![\w.])))"
)
_WITH_APOSTROPHES = re.compile(rf"{_FIRST_GROUP}(?:'[0-9]{{3}})+(?![0-9])")
_WITH_SPACES = re.compile(rf"{_FIRST_GROUP}(?: [0-9]{{3}})+(?![0-9])")
_WITH_ONE_COMMA = re.compile(rf"{_FIRST_GROUP},[0-9]{{3}}(?![0-9])")
_WITH_ONE_POINT = re.compile(rf"{_FIRST_GROUP}\.[0-9]{{3}}(?![0-9]|[eE][-+]?[0-9])")


def join_digit_groups(lines: list[PlacedText], notices: list[InputError]) -> list[PlacedText]:
    """Return the lines with 1,250,000 as 1250000, and add a notice for each doubtful number."""
    commas_group = _commas_group_digits("\n".join(line.text for line in lines))
    return [_join_in_line(line, commas_group, notices) for line in lines]


def _commas_group_digits(text: str) -> bool:
    """Return whether the text has no decimal comma, but a decimal point or several like 1,500."""
    grouped = _WITH_ONE_COMMA.findall(text)
    if not grouped or re.search(r"(?<![\w.,])(?:0,|[0-9]++,(?![0-9]{3}(?![0-9])))[0-9]", text):
        return False
    has_decimal_point = re.search(r"[0-9]\.[0-9]{1,2}(?![0-9)])", text) is not None
    are_round = len(grouped) > 1 and any(number.endswith("00") for number in grouped)
    return has_decimal_point or are_round or _WITH_COMMAS.search(text) is not None


def _join_in_line(line: PlacedText, commas_group: bool, notices: list[InputError]) -> PlacedText:
    text = line.text
    for pattern in (_WITH_COMMAS, _WITH_POINTS, _WITH_APOSTROPHES):
        text = pattern.sub(lambda number: re.sub("[,.']", "", number[0]), text)

    def joined(number: re.Match[str]) -> str:
        digits = re.sub("[ ,]", "", number[0])
        if " 0" in number[0]:
            return digits
        if _is_two_numbers(number):
            return number[0]
        notices.append(line.report(say("notice.read-as", text=number[0], reading=digits)))
        return digits

    text = _WITH_SPACES.sub(joined, text)
    if commas_group:
        text = _WITH_ONE_COMMA.sub(joined, text)
    if number := _WITH_ONE_POINT.search(text):
        whole = number[0].replace(".", "")
        notices.append(line.report(say("notice.decimal-point", text=number[0], whole=whole)))
    return line.with_text(text)


def _is_two_numbers(number: re.Match[str]) -> bool:
    """Return whether the last group begins another row, as 100 does in `x <= 4 100y <= 6`."""
    follows_relation = number.string[: number.start()].rstrip().endswith(("<", ">", "="))
    rest = number.string[number.end() :]
    return follows_relation and re.match(r" ?[^\W\d][^,;<>=]*+[<>=]", rest) is not None
