"""The two ways in which keys and clicks make an answer: with a cursor, or by filling in a form.

The practice screen holds one `AnswerInput` for the open question. It passes on what the student
does, and gets back the lines of text to give to the session, just as if they had been typed.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Protocol

from textual.widgets import Input

from tutor.lessons.core.verdict import Grade, Verdict
from tutor.messages import is_spelling
from tutor.model.blocks import Axis, Cell
from tutor.model.lazy_pattern import LazyPattern
from tutor.output.grid import FormEntries
from tutor.tui.actions import ScreenAction
from tutor.tui.cursor import Cursor
from tutor.tui.form import Form
from tutor.tui.typed_rows import SPACED_NUMBERS, is_too_long_for_a_field, is_two_numbers
from tutor.tui.widgets.answer_bar import AnswerBar
from tutor.tui.widgets.sheet import Sheet
from tutor.typesetting.formatter import MessageFormatter

# An inequality, but not an arrow; or a sentence, such as "between 0 and 4" or "b2 is 4 to 8".
_STATEMENT = LazyPattern(r"<(?!-)|(?<!-)>|[≤≥∈]|^(?:[^\W\d]\S* )?[^\W\d]{2,} .*\d")
# A point with no space after its commas, which a single field would read as a decimal number.
_POINT = LazyPattern(r"(?:[^=()]+= *)?\([^(),]+,[^()]+\)")
# An equation with two names or more, such as the row `s3 = -1/2 + 1/2 s1`.
_EQUATION = LazyPattern(r"(?=.*=).*?[^\W\d]\w*+\W.*[^\W\d]")
_TWO_WORDS = LazyPattern(r"\b[^\W\d]{2,}+\b.*\b[^\W\d]{2,}+\b")


class AnswerInput(Protocol):
    """An answer input turns keys and clicks into the lines of an answer."""

    def draw(
        self,
        sheet: Sheet,
        bar: AnswerBar | None,
        offers: Sequence[ScreenAction],
        formatter: MessageFormatter,
    ) -> None:
        """Show the answer in progress on the sheet, and in any bar, with other offers."""

    @property
    def has_places(self) -> bool:
        """Whether there is anything for the arrows to move among."""

    def text_to_preview(self) -> str:
        """Return the whole answer as far as it is typed, or "" if the line holds only a field."""

    def line_to_keep(self) -> str:
        """Save the current field, and return what else the answer line holds."""

    def handles_arrow(self, axis: Axis, step: int) -> bool:
        """Return whether an arrow key moves on the board now, rather than in the typed text."""

    def move(self, axis: Axis, step: int) -> None:
        """Move on the board as an arrow key asks."""

    def click(self, cell: Cell) -> Sequence[str]:
        """Handle a click on a cell of the board, and return the lines to enter, if any."""

    def confirm(self) -> Sequence[str]:
        """Handle the Enter key, and return the lines to enter, if any."""

    def submit(self) -> Sequence[str]:
        """Handle the button that sends the whole answer, and return the lines to enter, if any."""

    def after_reply(self, verdict: Verdict | None) -> None:
        """Get ready for another try at the same question. A command has no verdict."""

    def unsent_text(self) -> str:
        """Save and return what is typed but not yet entered. The answer line stays as it is."""

    def leave(self) -> None:
        """Clear the answer line, because the question is no longer shown."""


@dataclass
class CursorInput:
    """The `AnswerInput` with which the student points at an answer, or types it on one line."""

    cursor: Cursor
    line: Input
    word_as_answer: Callable[[str], str]
    example: str = ""  # what a typed answer looks like

    def draw(
        self,
        sheet: Sheet,
        bar: AnswerBar | None,
        offers: Sequence[ScreenAction],
        formatter: MessageFormatter,
    ) -> None:
        sheet.set_cursor(self.cursor.target, self.cursor.picked)
        if bar is not None:
            bar.show_for_cursor(self.cursor, self.example, offers, formatter)

    @property
    def has_places(self) -> bool:
        return bool(self.cursor.targets or self.cursor.words)

    def text_to_preview(self) -> str:
        return self.line.value

    def line_to_keep(self) -> str:
        return self.line.value.strip()

    def handles_arrow(self, axis: Axis, step: int) -> bool:
        return axis is Axis.DOWN or not self.line.value

    def move(self, axis: Axis, step: int) -> None:
        self.cursor.move(axis, step)
        # A refused answer is left selected. Enter would send it again, and not the new choice.
        if self.cursor.targets and self.line.selected_text == self.line.value:
            self.line.clear()

    def toggle(self) -> None:
        """Pick or unpick the target under the cursor, if the answer is a set of targets."""
        if self.cursor.picks_many and self.cursor.target:
            self.cursor.toggle(self.cursor.target)

    def click(self, cell: Cell) -> Sequence[str]:
        self.line.clear()
        if self.cursor.picks_many and cell.target in self.cursor.targets:
            self.cursor.toggle(cell.target)
            return []
        return cell.click

    def confirm(self) -> Sequence[str]:
        if typed := self.line.value.strip():
            return [typed]
        if self.cursor.word:
            return [self.word_as_answer(self.cursor.word)]
        return self.submit()

    def submit(self) -> Sequence[str]:
        return [self.cursor.selection] if self.cursor.selection else []

    def after_reply(self, verdict: Verdict | None) -> None:
        # What was refused stays, to be corrected or typed over, unless it was one wrong word.
        if verdict and (verdict.mistake is None or " " in self.line.value.strip()):
            self.line.select_all()
        else:
            self.line.clear()

    def unsent_text(self) -> str:
        return self.line.value.strip()

    def leave(self) -> None:
        self.line.clear()


@dataclass
class FormInput:
    """The `AnswerInput` with which the student fills in a form.

    The answer line edits the current field. It also takes a command, or a whole answer at once.
    """

    form: Form
    line: Input
    is_command: Callable[[str], bool]
    is_answer: Callable[[str], bool]
    save_drafts: Callable[[], object]
    words: Sequence[str]  # answers, such as "unbounded", that may be given instead of the form
    example: str  # what a whole answer looks like on one line

    def __post_init__(self) -> None:
        self._is_readable = lru_cache(maxsize=8)(self.is_answer)  # One key asks several times.
        self._load_field()

    def draw(
        self,
        sheet: Sheet,
        bar: AnswerBar | None,
        offers: Sequence[ScreenAction],
        formatter: MessageFormatter,
    ) -> None:
        key = self.form.current.key
        wrong_keys = self.form.wrong_keys
        if self.line.value != self.form.text(self.form.current):
            wrong_keys = wrong_keys - {key}  # it is being corrected
        texts = self.form.texts
        if row := self.form.entries_of_row(self.line.value):
            texts |= {field.key: entry for field, entry in row.items()}
        elif not self._line_bypasses_form:
            texts[key] = self.line.value
        sheet.set_cursor(key, entries=FormEntries(texts, wrong_keys))
        if bar is not None:
            bar.show_for_form(self.form, self.words, self.example, offers, formatter)

    @property
    def has_places(self) -> bool:
        return True

    def text_to_preview(self) -> str:
        if self._line_bypasses_form or self.form.is_whole_list(self.line.value):
            return self.line.value
        if self.form.is_list:
            texts = self.form.texts | {self.form.current.key: self.line.value}
            return "; ".join(text for text in texts.values() if text.strip())
        return ""

    def line_to_keep(self) -> str:
        self._store_field()
        return self.line.value.strip() if self._line_bypasses_form else ""

    def is_plain(self, line: str) -> bool:
        """Tell whether a line was made by the form, and holds only plain numbers."""
        return self.form.is_plain and line == self.form.answer

    def handles_arrow(self, axis: Axis, step: int) -> bool:
        if axis is Axis.DOWN:
            return True
        if self.form.is_one_column:
            return False
        edge = len(self.line.value) if step > 0 else 0
        return self.line.selected_text == self.line.value or self.line.cursor_position == edge

    def move(self, axis: Axis, step: int) -> None:
        self._store_field()
        self.form.move(axis, step)
        self._load_field()

    def click(self, cell: Cell) -> Sequence[str]:
        if cell.field:
            self.go_to(cell.field.key)
        return []

    def go_to(self, field_key: str) -> None:
        self._store_field()
        self.form.go_to(field_key)
        self._load_field()

    def confirm(self) -> Sequence[str]:
        if self._line_bypasses_form:
            return [self.line.value]
        if self.form.is_whole_list(self.line.value):
            return self.submit()
        was_filled = bool(self.form.text(self.form.current))
        has_changed = self.form.write(self.line.value)
        has_more = self.form.advance(was_filled)
        if has_changed and has_more:  # A whole form is saved with its answer.
            self.save_drafts()
        self._load_field()
        return [] if has_more else [self.form.answer]

    def submit(self) -> Sequence[str]:
        has_changed = not self._line_bypasses_form and self.form.write(self.line.value)
        missing = self.form.first_missing
        if missing:
            self.form.current = missing
        if has_changed and missing:
            self.save_drafts()
        self._load_field()
        return [] if missing else [self.form.answer]

    def after_reply(self, verdict: Verdict | None) -> None:
        if verdict and self._line_bypasses_form:
            self.line.select_all()
            return
        self._store_field()
        if verdict and verdict.mistake and verdict.wrong_parts and self.form.is_list:
            self.form.spread_lines()
        if verdict:
            self.form.mark_wrong(verdict.wrong_parts or self._unreadable_keys(verdict))
        self._load_field()

    def unsent_text(self) -> str:
        self._store_field()
        return "" if self.form.is_empty else self.form.answer

    def leave(self) -> None:
        self._store_field()
        self.line.clear()

    @property
    def _line_bypasses_form(self) -> bool:
        """True if the line holds a command or a whole answer, neither of which fits in a field."""
        text = self.line.value
        if self.is_command(text) or any(is_spelling(text, f"words.{word}") for word in self.words):
            return True
        if self.form.is_list:
            return False  # an objective alone reads as a program, but is only its first line
        fits_one_row = bool(self.form.entries_of_row(text))
        if fits_one_row and not self.form.is_one_column and SPACED_NUMBERS.fullmatch(text.strip()):
            return False  # A row with its given cells may have as many numbers as the whole form.
        if not fits_one_row and (is_too_long_for_a_field(text) or self._is_stray_prose(text)):
            return True  # The reply says what does not fit, and the line stays to be corrected.
        if not fits_one_row and self.form.is_dictionary and _EQUATION.match(text):
            return True  # An equation that fits no row is no coefficient either.
        if fits_one_row and not self.is_answer(text):
            return False
        is_row = (", " in text or text.startswith(("[", "]"))) and not self.form.is_one_column
        return ";" in text or is_row or (self._may_be_whole(text.strip()) and self.is_answer(text))

    def _is_stray_prose(self, text: str) -> bool:
        """Return whether a text is words that the current field cannot hold, unlike "no ratio"."""
        if not _TWO_WORDS.search(text):
            return False
        sample = self.form.sample_answer
        return self._is_readable(sample("1")) and not self._is_readable(sample(text))

    def _may_be_whole(self, text: str) -> bool:
        """Return whether a text looks like more than the entry of one field."""
        is_row_of_numbers = self.form.is_one_row and not self.form.current.is_formula
        if is_row_of_numbers and not self.form.is_one_column and _EQUATION.match(text):
            return True
        if self.form.is_empty and is_two_numbers(text):
            return True
        return bool(
            _STATEMENT.search(text) or SPACED_NUMBERS.fullmatch(text) or _POINT.fullmatch(text)
        )

    def _unreadable_keys(self, verdict: Verdict) -> frozenset[str]:
        """Return the keys of the fields that the reply to an unreadable answer quotes from."""
        if verdict.grade is not Grade.UNREADABLE:
            return frozenset()
        args = verdict.sentences[0].args
        quotation = args.get("part") or args.get("text") or args.get("name")
        return self.form.keys_quoted_in(quotation) if isinstance(quotation, str) else frozenset()

    def _store_field(self) -> None:
        """Copy the answer line into the current field, and save the attempt if that changed it."""
        if self._line_bypasses_form:
            return
        has_changed = self.form.write(self.line.value)
        if has_changed:
            self.save_drafts()

    def _load_field(self) -> None:
        """Copy the current field into the answer line, selected so that typing replaces it."""
        self.line.value = self.form.text(self.form.current)
        self.line.select_all()
