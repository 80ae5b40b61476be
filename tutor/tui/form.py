"""The state of a grid that the student fills in, field by field.

A `Form` knows which field is current, what each one holds, and the answer that they make together.
It draws nothing and reads no keys: `answer_input.FormInput` connects it to the screen.
"""

from collections.abc import Callable
from contextlib import suppress

from tutor.lessons.core.answers.numbers import NumberAnswer
from tutor.model.blocks import Axis, Field, Grid
from tutor.model.lazy_pattern import LazyPattern
from tutor.model.notation import DEFAULT_NOTATION
from tutor.model.plain_text import spell_number
from tutor.parsing.answers.errors import UnreadableAnswer
from tutor.session.drafts import Drafts, draft_key
from tutor.tui.typed_rows import row_entries

# A field that holds this, or nothing, can be read in only one way.
_PLAIN_ENTRY = LazyPattern(r"-?([0-9]+(/[1-9][0-9]*)?|inf)?")


class Form:
    """A form holds the fields of one grid, and what has been typed in them.

    The texts live in `drafts`, which is saved with the attempt, under the id of the question that
    the form answers.
    """

    def __init__(self, grid: Grid, drafts: Drafts, question_id: str) -> None:
        self._question_id = question_id
        self._drafts = drafts
        self._grid = grid
        self._rows = grid.fields
        self._fields = [field for row in self._rows for field in row]
        empty = [field for field in self._fields if not self.text(field)]
        self.current = empty[0] if empty else self._fields[0]
        self.wrong_keys: set[str] = set()
        self._is_correcting = False  # the last verdict marked some fields as wrong
        self._confirmed: set[Field] = set()  # left with Enter, so empty on purpose if at all

    @property
    def texts(self) -> dict[str, str]:
        """The text of every field, by the field's key."""
        return {field.key: self.text(field) for field in self._fields}

    @property
    def is_empty(self) -> bool:
        return not any(self.texts.values())

    @property
    def is_plain(self) -> bool:
        """True if no field holds more than a whole number or a fraction."""
        return all(map(_PLAIN_ENTRY.fullmatch, self.texts.values()))

    @property
    def is_one_column(self) -> bool:
        return len(self._rows) == len(self._fields)

    @property
    def is_one_row(self) -> bool:
        return len(self._rows) == 1

    @property
    def is_list(self) -> bool:
        """True if the form takes lines of algebra, as many as the student needs."""
        return self._fields[-1].blank == ""

    @property
    def is_dictionary(self) -> bool:
        return any(field.is_term for field in self._fields)

    @property
    def first_missing(self) -> Field | None:
        """The first field that must be filled and is still empty."""
        for field in self._fields:
            if field.blank is None and not self.text(field):
                return field
        return None

    @property
    def answer(self) -> str:
        """The whole form as one line, with commas between fields and semicolons between rows."""
        return self._as_line(self._answer_part)

    def sample_answer(self, text: str) -> str:
        """Return an answer with a text in the current field, and 1 or nothing in the others."""

        def part(field: Field) -> str:
            return _with_prefix(field, text if field == self.current else field.blank or "1")

        return self._as_line(part)

    def _as_line(self, part: Callable[[Field], str]) -> str:
        rows = [", ".join(map(part, row)) for row in self._rows]
        return "; ".join(row for row in rows if row)

    def text(self, field: Field) -> str:
        """Return a field's text. A number typed under a notation of opposite sign is negated."""
        text, sign = self._drafts.get(draft_key(self._question_id, field.key), ("", field.sign))
        if sign != field.sign:
            with suppress(UnreadableAnswer):
                return spell_number(-NumberAnswer().read(text, DEFAULT_NOTATION))
            if field.is_formula and text:
                return f"-({text})"
        return text

    def write(self, text: str) -> bool:
        """Put a text in the current field, and return whether that changed anything."""
        if text.strip() == self.text(self.current):
            return False
        if self.is_whole_list(text):
            lines = text.strip("; ").split(";", maxsplit=len(self._fields) - 1)
            for index, field in enumerate(self._fields):
                self._set_text(field, lines[index] if index < len(lines) else "")
        elif entries := self.entries_of_row(text):
            for field, entry in entries.items():
                self._set_text(field, entry)
            self.current = list(entries)[-1]
        else:
            self._set_text(self.current, text)
        return True

    def entries_of_row(self, text: str) -> dict[Field, str]:
        """Return the text of each field if a text is a whole row of several, or else nothing."""
        return {} if self.is_one_row else row_entries(text.strip(), self._grid, self.current)

    def is_whole_list(self, text: str) -> bool:
        """Return whether a text is several lines typed in the first field, to replace them all."""
        return self.is_list and self.current == self._fields[0] and ";" in text.strip("; ")

    def go_to(self, key: str) -> None:
        """Make the field with this key current, if there is one."""
        self.current = next((field for field in self._fields if field.key == key), self.current)

    def keys_quoted_in(self, quotation: str) -> frozenset[str]:
        """Return the keys of the fields that a quoted part of the answer may come from."""
        quoted = quotation.replace(" ", "").strip("…")
        texts = {key: text.replace(" ", "") for key, text in self.texts.items()}
        suspects = {key: text for key, text in texts.items() if not _PLAIN_ENTRY.fullmatch(text)}
        if quoted_whole := frozenset(key for key, text in suspects.items() if text == quoted):
            return quoted_whole
        return frozenset(key for key, text in suspects.items() if text in quoted or quoted in text)

    def spread_lines(self) -> None:
        """Give each line of a list its own field, with no gaps, which is how a verdict counts."""
        lines = [line for line in self.answer.split(";") if line.strip()]
        if len(lines) <= len(self._fields):
            for index, field in enumerate(self._fields):
                self._set_text(field, lines[index] if index < len(lines) else "")

    def mark_wrong(self, keys: frozenset[str]) -> None:
        """Mark the fields with these keys as wrong, and go to the first of them."""
        self.wrong_keys = set(keys)
        self._is_correcting = bool(keys)
        self.current = next((field for field in self._fields if field.key in keys), self.current)

    def move(self, axis: Axis, step: int) -> None:
        """Move by `step` fields or rows, wrapping round at the ends."""
        if axis is Axis.ACROSS:
            index = self._fields.index(self.current) + step
            self.current = self._fields[index % len(self._fields)]
            return
        i = next(i for i, row in enumerate(self._rows) if self.current in row)
        column = self._rows[i].index(self.current)
        new_row = self._rows[(i + step) % len(self._rows)]
        self.current = new_row[min(column, len(new_row) - 1)]

    def advance(self, was_filled: bool) -> bool:
        """Go to the next field that needs attention. Return False if the form is ready instead.

        `was_filled` says whether the current field had a text before the student came to it.
        """
        self._confirmed.add(self.current)
        remaining = self._fields_to_visit(was_filled)
        following = remaining[0] if remaining else self.first_missing
        if following is None:
            return False
        self.current = following
        return True

    def _fields_to_visit(self, was_filled: bool) -> list[Field]:
        """Return the fields that Enter still leads through, in order."""
        index = self._fields.index(self.current)
        earlier = self._fields[:index]
        later = self._fields[index + 1 :]
        if self._is_correcting:
            return [field for field in later if field.key in self.wrong_keys]
        if self.is_list:
            # A list is gone through line by line, until a blank one ends it.
            return later if self.text(self.current) else []
        if was_filled and later:
            return later  # the student is going over the form again
        empty = [field for field in later + earlier if not self.text(field)]
        return [field for field in empty if field not in self._confirmed]

    def _set_text(self, field: Field, text: str) -> None:
        self._drafts[draft_key(self._question_id, field.key)] = (text.strip(), field.sign)
        self.wrong_keys.discard(field.key)

    def _answer_part(self, field: Field) -> str:
        """Return what one field adds to the answer: its text, after a prefix such as `x1 =`."""
        return _with_prefix(field, self.text(field) or field.blank or "")


def _with_prefix(field: Field, text: str) -> str:
    if "=" in field.prefix and "=" in text:
        return text  # the student typed the left side too
    return field.prefix + text
