"""Reading the shape of a tableau: its sense, its columns and its basis, as in `max; x1 s1; s1`."""

import re

from tutor.engine.tableau_shape import TableauShape
from tutor.model.problem import Sense
from tutor.parsing.algebra import read_name
from tutor.parsing.answers.errors import errors_as_unreadable


def read_tableau_shape(text: str) -> TableauShape | None:
    """Return the shape, or None if the text has not its three parts.

    A basic variable that is not listed among the columns is added after them.
    """
    parts = [re.findall(r"[^\s,]+", part) for part in text.split(";")]
    if len(parts) != 3 or not all(parts):
        return None
    sense_words, column_words, basis_words = parts
    sense = next((sense for sense in Sense if sense_words[0].lower().startswith(sense)), None)
    if sense is None:
        return None
    with errors_as_unreadable():
        columns = [read_name(word) for word in column_words]
        basis = [read_name(word) for word in basis_words]
    without_repeats = dict.fromkeys([*columns, *basis])
    return TableauShape(sense, tuple(without_repeats), tuple(basis))
