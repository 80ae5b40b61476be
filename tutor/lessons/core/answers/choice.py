"""The answer that is one choice: the name of a variable or a row, or a word such as "optimal"."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

from tutor.lessons.core.answers.base import AnswerType
from tutor.lessons.core.names import AnswerWord
from tutor.model.message import ItemList, Message, or_list, say
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.variable import Variable
from tutor.parsing.answers.errors import cannot_read
from tutor.parsing.answers.names import (
    find_mistyped_word,
    find_variable,
    find_word,
    row_number,
    without_verbs,
)

Choice: TypeAlias = Variable | AnswerWord

_MOST_NAMES_LISTED = 12


@dataclass(frozen=True)
class ChoiceAnswer(AnswerType[Choice]):
    """One of some variables, or one of some words."""

    variables: Sequence[Variable] = ()
    # These words are offered beside the board.
    words: tuple[AnswerWord, ...] = ()
    # These are understood too, even if always wrong: they deserve an explanation.
    other_words: tuple[AnswerWord, ...] = ()
    # Each row's number stands for this choice, where the answer is a row.
    rows: Mapping[int, Choice] = field(default_factory=dict)
    # Each of these words is read as another.
    synonyms: Mapping[AnswerWord, AnswerWord] = field(default_factory=dict)
    # Each of these exact texts stands for a choice, unless it is a variable's name.
    aliases: Mapping[str, Choice] = field(default_factory=dict)
    # Each of these words makes no sense here, for the reason given.
    inapplicable: Mapping[AnswerWord, Message] = field(default_factory=dict)

    @property
    def offered_words(self) -> tuple[AnswerWord, ...]:
        return self.words

    def possible_answers(self) -> Iterable[Choice]:
        return (*self.variables, *self.words)

    def is_name(self, text: str) -> bool:
        return find_variable(text, self.variables) is not None

    def read(self, text: str, notation: Notation) -> Choice:
        if named := find_variable(text, self.variables) or self.aliases.get(text.strip()):
            return named
        understood = (*self.words, *self.other_words, *self.synonyms, *self.inapplicable)
        if word := find_word(text, understood):
            if word in self.inapplicable:
                raise cannot_read(text, self.inapplicable[word])
            return self.synonyms.get(word, word)
        if choice := self._find_in_sentence(text):
            return choice
        if word := find_mistyped_word(text, self.words):
            raise cannot_read(text, say("fault.did-you-mean", word=word))
        raise cannot_read(text, self._expected())

    def spell(self, answer: Choice, notation: Notation = DEFAULT_NOTATION) -> str:
        if isinstance(answer, Variable):
            return notation.name_of(answer)
        # A variable may be called "none". The word is then typed with a full stop.
        return f"{answer}." if self.is_name(answer) else str(answer)

    def _find_in_sentence(self, text: str) -> Choice | None:
        """Return the choice in `x2 enters`, `branch on x2` or `row 3`."""
        name = without_verbs(text)
        number = row_number(name)
        return find_variable(name, self.variables) if number is None else self.rows.get(number)

    def _expected(self) -> Message:
        names = ItemList(tuple(self.variables), most=_MOST_NAMES_LISTED)
        if not self.words:
            return say("unreadable.name", names=names)
        if not self.variables:
            return say("unreadable.word", words=or_list(self.words))
        return say("unreadable.name-or-word", names=names, words=or_list(self.words))
