"""A large problem that has many rows on one line, with semicolons or commas between them.

`layout.py` gives each of those rows a line of its own, so that the later steps let it pass as a
plain row. A cut is made only between two plain rows, where a line's end means the same.
"""

import re
from itertools import pairwise

from tutor.parsing.plain_rows import LONG_ROW, is_plain_row
from tutor.parsing.program_text.paper.indices import is_only_range, split_at_ranges
from tutor.parsing.program_text.paper.text import PlacedText, hide_brackets
from tutor.parsing.spelling import to_keyboard_text

_SEPARATOR = re.compile(r"[;,](?<!,(?=[0-9]))")  # but not a comma that may be a decimal one


def with_plain_rows_apart(lines: list[PlacedText]) -> list[PlacedText]:
    """Return the lines, cut between their long plain rows. Each piece keeps its line's place."""
    result: list[PlacedText] = []
    for index, line in enumerate(lines):
        pieces = _pieces(line.text) if len(line.text) > 2 * LONG_ROW else []
        if len(pieces) > 1 and not _has_range(pieces, lines[index + 1 : index + 2]):
            result += map(line.with_text, pieces)
        else:
            result.append(line)
    return result


def _pieces(text: str) -> list[str]:
    """Return the text cut at each separator that has a long plain row on both sides."""
    separators = [found.start() for found in _SEPARATOR.finditer(hide_brackets(text))]
    parts = [text[start + 1 : end].strip() for start, end in pairwise([-1, *separators, len(text)])]
    are_rows = [len(part) >= LONG_ROW and is_plain_row(part) for part in parts]
    cuts = [at for at, sides in zip(separators, pairwise(are_rows), strict=True) if all(sides)]
    return [text[start + 1 : end].strip() for start, end in pairwise([-1, *cuts, len(text)])]


def _has_range(pieces: list[str], next_lines: list[PlacedText]) -> bool:
    """Tell whether a range such as `i = 1, 2`, on the line or under it, may apply to its rows."""
    if any(is_only_range(to_keyboard_text(line.text)) for line in next_lines):
        return True
    others = [to_keyboard_text(piece) for piece in pieces if not is_plain_row(piece)]
    return any(ranges for text in others for _, ranges in split_at_ranges(text))
