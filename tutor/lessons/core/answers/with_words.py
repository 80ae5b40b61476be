"""An answer of any type that may be a word instead, such as a step length or "unbounded"."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from tutor.lessons.core.answers.base import AnswerType
from tutor.lessons.core.names import AnswerWord
from tutor.model.blocks import Grid
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.parsing.answers.names import find_word
from tutor.typesetting.formatter import MessageFormatter


@dataclass(frozen=True)
class AnswerOrWord(AnswerType[Any]):
    """An answer of the `usual` type, or one of some words."""

    usual: AnswerType[Any]
    # These words are offered beside the board.
    offered: tuple[AnswerWord, ...] = ()
    # These are understood too.
    other_words: tuple[AnswerWord, ...] = ()
    # Each of these words is read as an answer of the usual type, as "none" may be for no rows.
    meanings: Mapping[AnswerWord, Any] = field(default_factory=dict)

    @property
    def offered_words(self) -> tuple[str, ...]:
        return (*self.usual.offered_words, *self.offered)

    def is_name(self, text: str) -> bool:
        return self.usual.is_name(text)

    def possible_answers(self) -> Iterable[Any]:
        return self.usual.possible_answers()

    def read(self, text: str, notation: Notation) -> Any:
        word = find_word(text, (*self.offered, *self.other_words, *self.meanings))
        if word is None or self.is_name(text):
            return self.usual.read(text, notation)
        return self.meanings.get(word, word)

    def spell(self, answer: Any, notation: Notation = DEFAULT_NOTATION) -> str:
        for word in self.offered:
            if word in self.meanings and self.meanings[word] == answer:
                return str(word)
        if not self._is_own_word(answer):
            return self.usual.spell(answer, notation)
        # A variable may be called "skip". The word is then typed with a full stop.
        return f"{answer}." if self.is_name(answer) else str(answer)

    def form(self, formatter: MessageFormatter) -> Grid | None:
        return self.usual.form(formatter)

    def parts(self, answer: Any) -> Mapping[str, object]:
        return {"": answer} if self._is_own_word(answer) else self.usual.parts(answer)

    def _is_own_word(self, answer: Any) -> bool:
        return isinstance(answer, AnswerWord) and answer in (*self.offered, *self.other_words)
