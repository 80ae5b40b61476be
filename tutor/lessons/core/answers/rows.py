"""The answer that is a set of rows, such as the constraints that are active at a point."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

from tutor.lessons.core.answers.base import AnswerType
from tutor.lessons.core.answers.choice import Choice
from tutor.lessons.core.names import Word
from tutor.model.message import ItemList, say
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.variable import Variable
from tutor.parsing.answers.errors import UnreadableAnswer, cannot_read
from tutor.parsing.answers.names import find_variable, find_word
from tutor.parsing.answers.rows import read_rows
from tutor.typesetting.terms import RowName

Rows: TypeAlias = frozenset[int]

_MOST_ROWS_LISTED = 8


@dataclass(frozen=True)
class RowsAnswer(AnswerType[Rows]):
    """Any number of the rows that have these numbers."""

    numbers: Sequence[int]
    # These are other names of the rows, such as their labels.
    aliases: Mapping[str, int] = field(default_factory=dict)
    # These names win over a command that is spelt alike.
    reserved_names: Collection[str] = ()

    @property
    def offered_words(self) -> tuple[Word, ...]:
        return (Word.NONE,)

    def is_name(self, text: str) -> bool:
        return text.casefold() in {name.casefold() for name in self.reserved_names}

    def read(self, text: str, notation: Notation) -> Rows:
        rows = read_rows(text, self.numbers, self.aliases)
        if rows is None:
            names = ItemList(tuple(map(RowName, self.numbers)), most=_MOST_ROWS_LISTED)
            raise cannot_read(text, say("unreadable.rows", rows=names, none=Word.NONE))
        return rows

    def spell(self, answer: Rows, notation: Notation = DEFAULT_NOTATION) -> str:
        return " ".join(f"R{number}" for number in sorted(answer)) or Word.NONE.value

    def parts(self, answer: Rows) -> Mapping[str, object]:
        return {f"R{number}": number in answer for number in self.numbers}

    def one_row_off(self, rows: Rows) -> list[Rows]:
        """Return the answers that have one row more or one row fewer than these."""
        return [rows ^ {number} for number in self.numbers]


@dataclass(frozen=True)
class RowsOrChoiceAnswer(AnswerType[Rows | Choice]):
    """Some rows. A student who names a variable or a word instead is understood too."""

    rows: RowsAnswer
    variables: Sequence[Variable]
    words: Sequence[Word]

    @property
    def offered_words(self) -> tuple[Word, ...]:
        return self.rows.offered_words

    def is_name(self, text: str) -> bool:
        return self.rows.is_name(text)

    def read(self, text: str, notation: Notation) -> Rows | Choice:
        try:
            return self.rows.read(text, notation)
        except UnreadableAnswer:
            if choice := find_variable(text, self.variables) or find_word(text, self.words):
                return choice
            raise

    def spell(self, answer: Rows | Choice, notation: Notation = DEFAULT_NOTATION) -> str:
        if isinstance(answer, frozenset):
            return self.rows.spell(answer)
        return notation.name_of(answer) if isinstance(answer, Variable) else str(answer)
