"""Reading an answer that names rows: `R2 R3`, `2, 3`, `rows 2 and 3`, `all`, `none`."""

import re
from collections.abc import Collection, Iterator, Mapping

from tutor.messages import is_spelling
from tutor.parsing.answers.names import find_word, row_number
from tutor.parsing.answers.values import without_brackets
from tutor.parsing.spelling import to_keyboard_text


def read_rows(
    text: str, numbers: Collection[int], aliases: Mapping[str, int]
) -> frozenset[int] | None:
    """Return the numbers of the rows that the text names, or None if it names anything else.

    `aliases` are other names of the rows, such as their labels.
    """
    if find_word(text, ["none"]):
        return frozenset()
    if is_spelling(text, "words.all"):
        return frozenset(numbers)
    by_alias = {name.casefold(): number for name, number in aliases.items()}
    found = set()
    for token in _tokens(text, by_alias):
        if number := row_number(token) or row_number(f"r{token}") or by_alias.get(token):
            found.add(number)
        elif not (is_spelling(token, "words.row") or is_spelling(token, "words.row-filler")):
            return None
    return frozenset(found) if found and found.issubset(numbers) else None


def _tokens(text: str, aliases: Collection[str]) -> Iterator[str]:
    """Cut the text into words. An alias stays whole, since a label may hold spaces."""
    for part in re.split(r"[,;]", without_brackets(to_keyboard_text(text)).casefold()):
        if part.strip() in aliases:
            yield part.strip()
        else:
            yield from part.split()
