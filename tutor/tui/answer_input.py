"""The two ways in which keys and clicks make an answer: pointing at the board, or filling it in."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Protocol

from textual.widgets import Input

from tutor.lessons.dialogue import Verdict
from tutor.messages import is_spelling
from tutor.model.blocks import Axis, Cell
from tutor.output.grid import FormEntries
from tutor.tui.cursor import Cursor
from tutor.tui.form import Form
from tutor.tui.widgets.answer_bar import AnswerBar
from tutor.tui.widgets.board import BoardWidget
from tutor.typesetting.formatter import MessageFormatter

# An inequality, but not an arrow; or a sentence, such as "between 0 and 4".
_STATEMENT = re.compile(r"<(?!-)|(?<!-)>|[≤≥∈]|^[^\W\d]{2,} .*\d")


class AnswerInput(Protocol):
    """Each method that returns lines returns what is to be entered, if anything."""

    def draw(self, stage: BoardWidget, bar: AnswerBar, formatter: MessageFormatter) -> None: ...

    def handles_arrow(self, axis: Axis, step: int) -> bool:
        """Whether an arrow is its own now, rather than the line's."""

    def move(self, axis: Axis, step: int) -> None: ...

    def click(self, cell: Cell) -> Sequence[str]: ...

    def confirm(self) -> Sequence[str]: ...

    def submit(self) -> Sequence[str]: ...

    def after_reply(self, verdict: Verdict | None) -> None:
        """What it gave has been answered, and the question stands."""

    def unsent_text(self) -> str:
        """What is typed and not yet entered. It is saved, and the line stays as it is."""

    def leave(self) -> None: ...


@dataclass
class CursorInput:
    cursor: Cursor
    line: Input
    spell: Callable[[str], str]  # one of the question's words, as an answer

    def draw(self, stage: BoardWidget, bar: AnswerBar, formatter: MessageFormatter) -> None:
        stage.set_cursor(self.cursor.target, self.cursor.picked)
        bar.show_for_cursor(self.cursor, formatter)

    def handles_arrow(self, axis: Axis, step: int) -> bool:
        return axis is Axis.DOWN or not self.line.value

    def move(self, axis: Axis, step: int) -> None:
        self.cursor.move(axis, step)

    def toggle(self) -> None:
        if self.cursor.picks_many and self.cursor.target:
            self.cursor.toggle(self.cursor.target)

    def click(self, cell: Cell) -> Sequence[str]:
        self.line.clear()
        if self.cursor.picks_many and cell.target in self.cursor.targets:
            self.cursor.toggle(cell.target)
            return ()
        return cell.click

    def confirm(self) -> Sequence[str]:
        if typed := self.line.value.strip():
            return [typed]
        return [self.spell(self.cursor.word)] if self.cursor.word else self.submit()

    def submit(self) -> Sequence[str]:
        return [self.cursor.selection] if self.cursor.selection else ()

    def after_reply(self, verdict: Verdict | None) -> None:
        # What was typed and refused stays, to be mended or typed over, unless it was a short word.
        is_kept = verdict and (verdict.mistake is None or " " in self.line.value.strip())
        self.line.select_all() if is_kept else self.line.clear()

    def unsent_text(self) -> str:
        return self.line.value.strip()

    def leave(self) -> None:
        self.line.clear()


@dataclass
class FormInput:
    form: Form
    line: Input
    is_command: Callable[[str], bool]
    is_answer: Callable[[str], bool]
    save: Callable[[], object]
    words: Sequence[str] = ()

    def __post_init__(self) -> None:
        self._load()

    def draw(self, stage: BoardWidget, bar: AnswerBar, formatter: MessageFormatter) -> None:
        key = self.form.current.key
        is_edited = self.line.value != self.form.text(self.form.current)
        stage.fill(
            FormEntries(
                self.form.texts | {key: self.line.value},
                self.form.wrong - {key} if is_edited else self.form.wrong,
            )
        )
        stage.set_cursor(key)
        bar.show_for_form(self.form, self.words, formatter)

    def handles_arrow(self, axis: Axis, step: int) -> bool:
        line = self.line
        is_at_edge = line.cursor_position == (len(line.value) if step > 0 else 0)
        may_leave = line.selected_text == line.value or is_at_edge
        return axis is Axis.DOWN or (may_leave and not self.form.is_one_column)

    def move(self, axis: Axis, step: int) -> None:
        self._store()
        self.form.move(axis, step)
        self._load()

    def click(self, cell: Cell) -> Sequence[str]:
        if cell.field:
            self._store()
            self.form.go_to(cell.field.key)
            self._load()
        return ()

    def confirm(self) -> Sequence[str]:
        if self._is_whole_line:
            return [self.line.value]
        if self.form.is_whole_list(self.line.value):
            return self.submit()
        was_filled = bool(self.form.text(self.form.current))
        self._store()
        goes_on = self.form.advance(was_filled)
        self._load()
        return () if goes_on else [self.form.answer]

    def submit(self) -> Sequence[str]:
        self._store()
        missing = self.form.first_missing
        self.form.current = missing or self.form.current
        self._load()
        return () if missing else [self.form.answer]

    def after_reply(self, verdict: Verdict | None) -> None:
        if verdict and self._is_whole_line:
            self.line.select_all()
            return
        self._store()
        if verdict:
            self.form.mark(verdict.marks)
        self._load()

    def unsent_text(self) -> str:
        self._store()
        return self.form.answer if any(self.form.texts.values()) else ""

    def leave(self) -> None:
        self._store()
        self.line.clear()

    @property
    def _is_whole_line(self) -> bool:
        """A command, or a whole answer at once: neither belongs in the field."""
        text = self.line.value
        if self.is_command(text) or any(is_spelling(text, f"words.{w}") for w in self.words):
            return True
        if self.form.is_list:
            return False  # an objective alone reads as a program, but is only its first line
        is_row = (", " in text or text.startswith(("[", "]"))) and not self.form.is_one_column
        is_stated = _STATEMENT.search(text) is not None and self.is_answer(text)
        return ";" in text or is_row or is_stated

    def _store(self) -> None:
        if not self._is_whole_line and self.form.write(self.line.value):
            self.save()

    def _load(self) -> None:
        self.line.value = self.form.text(self.form.current)
        self.line.select_all()
