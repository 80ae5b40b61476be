"""The answer that is a choice among the numbered nodes of a tree, or a word such as "done"."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TypeAlias

from tutor.engine.branch_and_bound import node_name
from tutor.lessons.core.answers.base import AnswerType
from tutor.lessons.core.names import AnswerWord
from tutor.model.message import Message
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.parsing.answers.errors import cannot_read
from tutor.parsing.answers.names import find_word, node_number

NodeChoice: TypeAlias = int | AnswerWord


@dataclass(frozen=True)
class NodeAnswer(AnswerType[NodeChoice]):
    """The number of one of `node_count` nodes, counted from 0, or a word."""

    node_count: int
    words: tuple[AnswerWord, ...]  # These are offered beside the board.
    # Each word that is understood is here, with the word that it is read as.
    meanings: Mapping[AnswerWord, AnswerWord]
    expected: Message  # This is said of any other text.

    @property
    def offered_words(self) -> tuple[AnswerWord, ...]:
        return self.words

    def read(self, text: str, notation: Notation) -> NodeChoice:
        if word := find_word(text, self.meanings):
            return self.meanings[word]
        number = node_number(text)
        if number is None or number >= self.node_count:
            raise cannot_read(text, self.expected)
        return number

    def spell(self, answer: NodeChoice, notation: Notation = DEFAULT_NOTATION) -> str:
        return node_name(answer) if isinstance(answer, int) else str(answer)
