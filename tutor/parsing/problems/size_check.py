"""A quick look at a large text, for what is past a limit in any format.

The readers apply the limits exactly, but only as they come to them, which can take many seconds.
"""

import re
from collections.abc import Iterable
from itertools import islice

from tutor.model import limits
from tutor.model.errors import InputError, Place
from tutor.model.message import Message, say

_SMALL = 20_000  # characters, which any reader gets through at once
_SPARE = 50  # for words, comments and headings
_TERM = re.compile(r"[\w)][ \t]?[-+][ \t]?[0-9./]{0,120}[ \t*]{0,3}([^\W\d]\w{0,60})")
_HEAD = 200_000  # characters, within which an MPS file has listed its rows
_MPS_ROW = re.compile(r"(?m)^[ \t]*+[LGE][ \t]++\S++[ \t]*+$")
_LIST = re.compile(r"(?m)^[^,\n]*+(?:,[ \t]?-?[0-9./]*+){20}")


def refuse_if_too_large(text: str, file: str) -> None:
    def refuse(position: int | None, message: Message) -> None:
        if position is not None:
            raise InputError(message, Place(file, text.count("\n", 0, position) + 1))

    if len(text) <= _SMALL:
        return
    deep = re.finditer(rf"[(\[]{{{2 * limits.NESTING}}}", text)
    refuse(_after(0, deep), say("limit.nesting", limit=limits.NESTING))
    too_long = say("algebra.in", text="…", cause=say("limit.digits", limit=limits.DIGITS))
    refuse(_after(0, re.finditer(rf"(?<![0-9])[0-9]{{{10 * limits.DIGITS}}}", text)), too_long)
    if "walkthrough" not in text:  # whose answers may hold any number of rows
        rows = say("limit.rows", limit=limits.ROWS)
        most = limits.ROWS + 4 * limits.VARIABLES
        signs = list(islice(re.finditer(r"[<>≤≥]=?|=[<>]?", text), most + _SPARE + 1))
        refuse(_after(limits.ROWS, (sign for sign in signs if _ends_sum(text, sign.start()))), rows)
        refuse(_after(most + _SPARE, signs), rows)
        # A game may have as many lines as variables; a matrix has its costs, b and relations too.
        lists = limits.VARIABLES if "game" in text else limits.ROWS + 8
        refuse(_after(lists, long := list(islice(_LIST.finditer(text), lists + 1))), rows)
        items = (line for line in long if line[0].lstrip().startswith("- [") and "game" not in text)
        refuse(_after(limits.ROWS, items), rows)
        refuse(_after(limits.ROWS, _MPS_ROW.finditer(text[:_HEAD])), rows)
    names: set[str] = set()
    for term in islice(_TERM.finditer(text), 20 * limits.VARIABLES):
        names.add(term[1])
        if len(names) > limits.VARIABLES + _SPARE:
            refuse(term.start(), say("limit.variables", limit=limits.VARIABLES))


def _after(count: int, found: Iterable[re.Match[str]]) -> int | None:
    """Where the first one past that many is."""
    return next((match.start() for match in islice(found, count, None)), None)


def _ends_sum(text: str, position: int) -> bool:
    """Two terms stand before it on its line, so it is a row's and not a bound's."""
    left = re.split(r"[<>=≤≥;,:\n]", text[max(0, position - 160) : position])[-1]
    return (
        re.search(r"[^\W\d]\w*\s*[-+−]\s*[0-9./ *]*[^\W\d]", re.sub(r"[0-9][eE][-+]", "", left))
        is not None
    )
