"""Answers that name rows: `R2 R3`, `2, 3`, `rows 2 and 3`, `all`, `none`."""

import re
from collections.abc import Iterable, Mapping

from tutor.lessons.core.names import Word
from tutor.messages import is_spelling
from tutor.model.message import ItemList, say
from tutor.parsing.answers.errors import cannot_read
from tutor.parsing.answers.names import find_word, row_number
from tutor.parsing.answers.values import without_brackets
from tutor.parsing.spelling import to_keyboard_text
from tutor.typesetting.terms import RowName

Rows = frozenset[int]


def read_rows(text: str, numbers: Iterable[int], aliases: Mapping[str, int]) -> Rows:
    """`aliases` are other names of the rows, such as their labels."""
    known = tuple(numbers)
    names = {name.casefold(): number for name, number in aliases.items()}
    if find_word(text, [Word.NONE]):
        return frozenset()
    if is_spelling(text, "words.all"):
        return frozenset(known)
    found = set()
    for part in re.split(r"[,;]", without_brackets(to_keyboard_text(text)).casefold()):
        # A label may hold spaces.
        for token in [part.strip()] if part.strip() in names else part.split():
            if number := row_number(token) or row_number(f"r{token}") or names.get(token):
                found.add(number)
            elif not (is_spelling(token, "words.row") or is_spelling(token, "words.row-filler")):
                found.add(0)
    if not found or not found.issubset(known):
        rows = ItemList(tuple(map(RowName, known)), most=8)
        raise cannot_read(text, say("unreadable.rows", rows=rows, none=Word.NONE))
    return frozenset(found)


def spell_rows(rows: Rows) -> str:
    return " ".join(f"R{number}" for number in sorted(rows)) or Word.NONE.value
