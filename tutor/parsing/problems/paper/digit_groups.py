"""Numbers whose digits are grouped in threes, as in 12 500, 1,250,000 or 25.000.

`layout.py` joins the groups where the number has one likely reading. The algebra refuses 1,000.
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
_WITH_ONE_POINT = re.compile(rf"{_FIRST_GROUP}\.[0-9]{{3}}(?![0-9]|[eE][-+]?[0-9])")


def join_digit_groups(line: PlacedText, notices: list[InputError]) -> PlacedText:
    """Return the line with 1,250,000 as 1250000, and add a notice for each doubtful number."""
    text = line.text
    for pattern in (_WITH_COMMAS, _WITH_POINTS, _WITH_APOSTROPHES):
        text = pattern.sub(lambda number: re.sub("[,.']", "", number[0]), text)

    def without_spaces(number: re.Match[str]) -> str:
        digits = number[0].replace(" ", "")
        if " 0" in number[0]:
            return digits
        if _is_two_numbers(number):
            return number[0]
        notices.append(line.report(say("notice.read-as", text=number[0], reading=digits)))
        return digits

    text = _WITH_SPACES.sub(without_spaces, text)
    if number := _WITH_ONE_POINT.search(text):
        whole = number[0].replace(".", "")
        notices.append(line.report(say("notice.decimal-point", text=number[0], whole=whole)))
    return line.with_text(text)


def _is_two_numbers(number: re.Match[str]) -> bool:
    """Return whether the last group begins another row, as 100 does in `x <= 4 100y <= 6`."""
    follows_relation = number.string[: number.start()].rstrip().endswith(("<", ">", "="))
    rest = number.string[number.end() :]
    return follows_relation and re.match(r" ?[^\W\d][^,;<>=]*+[<>=]", rest) is not None
