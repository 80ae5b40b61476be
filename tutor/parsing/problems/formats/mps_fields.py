"""Splitting a line of an MPS file into its fields, for `mps.py`.

In free MPS, spaces separate the fields. In fixed MPS each has its own columns, and so a name may
hold a space. In both, a `$` in place of the third field or a later one begins a comment.
"""

import re
from collections.abc import Callable

_FIXED_COLUMNS = ((1, 3), (4, 12), (14, 22), (24, 36), (39, 47), (49, 61))
_CARD_WIDTH = 72  # after which a punched card had its serial number


def split_free(line: str) -> list[str]:
    return line.split()


def split_fixed(line: str) -> list[str]:
    """Return the fields that are not blank. A line that does not keep to the columns is free."""
    fields = [line[start:end].strip() for start, end in _FIXED_COLUMNS]
    has_only_fields = "".join(line[:_CARD_WIDTH].split()) == "".join("".join(fields).split())
    if not has_only_fields:
        return split_free(line)
    return [field for field in fields if field]


def without_comment(line: str, is_name: Callable[[str], bool]) -> str:
    """Return a line up to its `$` comment. A word that `is_name` accepts begins no comment."""
    for index, word in enumerate(re.finditer(r"\S+", line)):
        if index == 0 and word[0] == "$":
            return ""
        if index >= 2 and word[0].startswith("$") and not is_name(word[0]):
            return line[: word.start()]
    return line
