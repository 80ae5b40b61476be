"""Filling in a grid: which field is current, what each holds, and the answer that they make."""

from collections.abc import MutableMapping
from contextlib import suppress
from itertools import chain, repeat

from tutor.model.blocks import Axis, Field, Grid
from tutor.model.errors import InputError
from tutor.model.plain_text import spell_number
from tutor.parsing.answers.values import read_value


class Form:
    def __init__(self, grid: Grid, drafts: MutableMapping[str, tuple[str, int]], task: int) -> None:
        self._name, self._rows, self._drafts = f"{task} {grid.form}", grid.fields, drafts
        self._fields = [field for row in self._rows for field in row]
        self.current = next((f for f in self._fields if not self.text(f)), self._fields[0])
        self.wrong: set[str] = set()
        self._is_marked = False
        self._passed: set[Field] = set()  # with Enter, so left empty on purpose if at all

    @property
    def texts(self) -> dict[str, str]:
        return {field.key: self.text(field) for field in self._fields}

    @property
    def is_one_column(self) -> bool:
        return len(self._rows) == len(self._fields)

    @property
    def is_list(self) -> bool:
        """Of lines of algebra, as many as the student needs."""
        return self._fields[-1].blank == ""

    def text(self, field: Field) -> str:
        """A number typed under another notation is turned to this one's sign."""
        text, sign = self._drafts.get(f"{self._name}|{field.key}", ("", field.sign))
        if sign != field.sign:
            with suppress(InputError):
                return spell_number(-read_value(text))
        return text

    def write(self, text: str) -> bool:
        """Into the current field. Whether that changed anything."""
        if text.strip() == self.text(self.current):
            return False
        if self.is_whole_list(text):
            lines = text.strip("; ").split(";", len(self._fields) - 1)
            for field, line in zip(self._fields, chain(lines, repeat("")), strict=False):
                self._put(field, line)
        else:
            self._put(self.current, text)
        return True

    def is_whole_list(self, text: str) -> bool:
        """Several lines typed into the first, which take the place of them all."""
        return self.is_list and self.current == self._fields[0] and ";" in text.strip("; ")

    def _put(self, field: Field, text: str) -> None:
        self._drafts[f"{self._name}|{field.key}"] = text.strip(), field.sign
        self.wrong.discard(field.key)

    def go_to(self, key: str) -> None:
        self.current = next((field for field in self._fields if field.key == key), self.current)

    def mark(self, keys: frozenset[str]) -> None:
        self.wrong, self._is_marked = set(keys), bool(keys)
        self.current = next((field for field in self._fields if field.key in keys), self.current)

    def move(self, axis: Axis, step: int) -> None:
        if axis is Axis.ACROSS:
            self.current = self._fields[
                (self._fields.index(self.current) + step) % len(self._fields)
            ]
            return
        r = next(r for r, row in enumerate(self._rows) if self.current in row)
        row = self._rows[(r + step) % len(self._rows)]
        self.current = row[min(self._rows[r].index(self.current), len(row) - 1)]

    def advance(self, was_filled: bool) -> bool:
        """To the next field that wants attention. False when none does, and the form is ready."""
        self._passed.add(self.current)
        at = self._fields.index(self.current)
        later = self._fields[at + 1 :]
        if self._is_marked:
            later = [f for f in later if f.key in self.wrong]
        elif self.is_list:
            # A list is gone through line by line, until a blank one ends it.
            later = later if self.text(self.current) else []
        elif not (was_filled and later):
            around = later + self._fields[:at]
            later = [f for f in around if not self.text(f) and f not in self._passed]
        following = next(iter(later), None) or self.first_missing
        self.current = following or self.current
        return following is not None

    @property
    def first_missing(self) -> Field | None:
        return next((f for f in self._fields if f.blank is None and not self.text(f)), None)

    @property
    def answer(self) -> str:
        def said(field: Field) -> str:
            text = self.text(field) or field.blank or ""
            return text if "=" in field.prefix and "=" in text else field.prefix + text

        return "; ".join(filter(None, (", ".join(map(said, row)) for row in self._rows)))
