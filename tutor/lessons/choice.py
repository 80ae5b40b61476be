"""Questions that are answered with a variable's name or with a word."""

from collections.abc import Iterable, Mapping, Sequence
from typing import ClassVar, TypeAlias

from tutor.lessons.core.names import Word
from tutor.lessons.dialogue import Question
from tutor.messages import is_spelling
from tutor.model.message import ItemList, or_list, say
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.text import closest_match
from tutor.model.variable import Variable
from tutor.parsing.answers.errors import cannot_read
from tutor.parsing.answers.names import find_variable, find_word, row_number

Choice: TypeAlias = Variable | Word


def _is_mistyped(text: str, word: str) -> bool:
    """Letters more or fewer at the start may turn the meaning round: "bounded", "not optimal"."""
    text = text.casefold()
    return " " not in text and not (text.endswith(word) or word.endswith(text))


class ChoiceQuestion(Question[Choice]):
    # Also those that are always wrong here: they deserve an explanation, not a shrug.
    understood: ClassVar[tuple[Word, ...]]

    @property
    def variables(self) -> Sequence[Variable]:
        return ()

    @property
    def words(self) -> tuple[Word, ...]:
        return self.understood

    def likely_answers(self) -> Iterable[Choice]:
        return (*self.variables, *self.words)

    def read(self, text: str, notation: Notation) -> Choice:
        found = find_variable(text, self.variables) or find_word(text, self.understood)
        found = found or self._named_loosely(text)
        if found:
            return found
        offered = self.words
        if (match := closest_match(text.strip(), offered)) and _is_mistyped(text.strip(), match):
            raise cannot_read(text, say("fault.did-you-mean", word=Word(match)))
        key = "unreadable.name-or-word" if self.variables else "unreadable.word"
        key = key if offered else "unreadable.name"
        names = ItemList(tuple(self.variables), most=12)
        raise cannot_read(text, say(key, names=names, words=or_list(offered)))

    @property
    def numbered(self) -> Mapping[int, Choice]:
        """What each row stands for, where the answer is a row."""
        return {}

    def _named_loosely(self, text: str) -> Choice | None:
        """`x2 enters`, `branch on x2`, `row 3`."""
        kept = " ".join(word for word in text.split() if not is_spelling(word, "words.name-filler"))
        number = row_number(kept)
        return find_variable(kept, self.variables) if number is None else self.numbered.get(number)

    def spell(self, answer: Choice, notation: Notation = DEFAULT_NOTATION) -> str:
        if isinstance(answer, Variable):
            return notation.name_of(answer)
        # A variable may be called "none"; the word is then said with a full stop.
        return f"{answer}." if self.is_name(answer, notation) else str(answer)

    def is_name(self, text: str, notation: Notation) -> bool:
        return find_variable(text, self.variables) is not None
