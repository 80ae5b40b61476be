"""One row of a grid that is typed on a single line, as it would be written on paper.

`form.Form` uses this to share such a line among the fields of the row. The entries stay texts, to
be read with the rest of the answer when the form is complete.
"""

import re
from collections.abc import Sequence

from tutor.lessons.core.answers.numbers import NumberAnswer
from tutor.model.blocks import Cell, Field, Grid
from tutor.model.lazy_pattern import LazyPattern
from tutor.model.notation import DEFAULT_NOTATION
from tutor.model.spans import text_of
from tutor.parsing.answers.errors import UnreadableAnswer
from tutor.parsing.spelling import to_keyboard_text

# Three numbers or more with only spaces between them, which no single field would hold.
# A division such as 10 / 2 is one number, although a lone / may also stand for "no ratio".
SPACED_NUMBERS = LazyPattern(r"(?!\S+ +/ +\S+$)[-−]?[0-9./]+(?: +[-−]?[0-9./]+){2,}")
_NUMBER = r"[0-9]+(?:[.,/][0-9]+)?"
# A number, or a sum such as (1-M)/2 whose spaces have been taken out.
_ENTRY = LazyPattern(r"(?![+*/])(?:-?[0-9./]*[0-9](?:,[0-9]+)?|(?=.*M)[-+*/().,0-9M]*[0-9M)])")
_LONGEST_ROW = 1000  # characters
_MOST_WORDS_OF_AN_ENTRY = 3
_TWO_NUMBERS = LazyPattern(rf"-?{_NUMBER},? +-?{_NUMBER}")
# These are one number each: 2 1/2 and 1 200.
_NUMBER_WITH_A_SPACE = LazyPattern(r"-?[1-9][0-9]* +(?:[0-9]+/[0-9]+|[0-9]{3}(?:[.,][0-9]+)?)")
_NAME = LazyPattern(r"[^\W\d][\w']*")
_TERM = LazyPattern(
    rf"(?P<sign>[-+]?)(?:(?P<number>{_NUMBER})|\((?P<bracketed>{_NUMBER})\))?"
    r"\*?(?P<name>[^\W\d][\w']*)?(?P<divisor>/[0-9]+)?"
)


def row_entries(text: str, grid: Grid, current: Field) -> dict[Field, str]:
    """Return the text of each field of the row that a line gives, or nothing if it gives no row.

    A list of numbers gives the row of the current field, unless it starts with a row's label.
    A dictionary's equation, such as `x1 = 3 - 1/2 s1`, gives the row that it names.
    """
    equation = _in_case_of_grid(_compact(text), grid) if "=" in text else ""
    left, equals, right = equation.partition("=")
    label, numbers = _label_and_numbers(text)
    is_pair = len(numbers) == 2
    for cells in grid.cells:
        fields = [cell.field for cell in cells if cell.field]
        if equals and any(field.is_term for field in fields) and _is_named(left, cells):
            return _dictionary_entries(right, cells)
        is_meant = _is_named(label, cells) if label else current in fields
        if is_pair and is_meant and (len(fields) != 2 or (not label and current != fields[0])):
            return {}
        if numbers and fields and is_meant:
            if len(numbers) == len(fields):
                return dict(zip(fields, numbers, strict=True))
            return _entries_among_given(numbers, cells)
    return {}


def is_too_long_for_a_field(text: str) -> bool:
    """Return whether a line lists more numbers than any spelling of one entry would."""
    _, numbers = _label_and_numbers(text)
    return len(numbers) > _MOST_WORDS_OF_AN_ENTRY


def is_two_numbers(text: str) -> bool:
    """Return whether a text is two numbers, as `-1/5 -2` is, and `2 1/2` and `3 - 1` are not."""
    text = to_keyboard_text(text).strip()
    return bool(_TWO_NUMBERS.fullmatch(text)) and not _NUMBER_WITH_A_SPACE.fullmatch(text)


def _label_and_numbers(text: str) -> tuple[str, list[str]]:
    """Split `x1 | 0,5  3 - M | 7` into its label, if any, and its numbers. Other text has none."""
    if len(text) > _LONGEST_ROW:
        return "", []
    without_rules = re.sub(r"[|│]", " ", to_keyboard_text(text))
    words = re.sub(r" ([-+]) ", r"\1", " ".join(without_rules.split())).split()
    label = ""
    if words and words[0][0].isalpha() and not _ENTRY.fullmatch(words[0]):
        label = words.pop(0)
    is_several = len(words) > 2 or is_two_numbers(" ".join(words))
    words = [word.removesuffix(",") for word in words]
    if not is_several or not all(map(_ENTRY.fullmatch, words)):
        return "", []
    return label, words


def _entries_among_given(numbers: Sequence[str], cells: Sequence[Cell]) -> dict[Field, str]:
    """Return each field's number in a row that also repeats the given cells, if those agree."""
    shown = [cell for cell in cells if cell.field or text_of(cell.line).strip()]
    field_count = sum(1 for cell in shown if cell.field)
    for start in range(len(shown) - len(numbers) + 1):
        pairs = list(zip(shown[start : start + len(numbers)], numbers, strict=True))
        entries = {cell.field: number for cell, number in pairs if cell.field}
        given = [(cell, number) for cell, number in pairs if not cell.field]
        if len(entries) == field_count and all(_holds(cell, number) for cell, number in given):
            return entries
    return {}


def _holds(cell: Cell, number: str) -> bool:
    """Return whether a given cell has the value of a typed number."""
    read = NumberAnswer().read
    try:
        return read(text_of(cell.line), DEFAULT_NOTATION) == read(number, DEFAULT_NOTATION)
    except UnreadableAnswer:
        return False


def _compact(text: str) -> str:
    return to_keyboard_text(text).replace(" ", "")


def _names(cell: Cell) -> set[str]:
    """Return a cell's text and the other names of its variable, such as x3 and e1 for s1."""
    return {_compact(name).rstrip("=") for name in (text_of(cell.line), *cell.names)}


def _is_named(label: str, cells: Sequence[Cell]) -> bool:
    """Return whether a label names something in a row outside its fields."""
    return any(label in _names(cell) for cell in cells if label and not cell.field)


def _in_case_of_grid(text: str, grid: Grid) -> str:
    """Put each name in lower case, unless the grid has it as it is: Z and X1 become z and x1."""
    known = {name for cells in grid.cells for cell in cells for name in _names(cell)}
    return _NAME.sub(lambda name: name[0] if name[0] in known else name[0].lower(), text)


def _dictionary_entries(right_side: str, cells: Sequence[Cell]) -> dict[Field, str]:
    """Return the coefficient of each field in a sum of terms, or nothing if a term has no field."""
    fields = {name: cell.field for cell in cells if cell.field for name in _names(cell)}
    entries: dict[Field, str] = {}
    for part in re.split(r"(?<=.)(?=[-+])", right_side):
        term = _TERM.fullmatch(part)
        if term is None:
            return {}
        field = fields.get(term["name"] or "")  # The constant's field has no name after it.
        number = term["number"] or term["bracketed"]
        if field is None or field in entries or not (number or term["name"]):
            return {}
        entries[field] = term["sign"].lstrip("+") + (number or "1") + (term["divisor"] or "")
    return dict.fromkeys(fields.values(), "0") | entries
