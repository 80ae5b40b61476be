"""The answer to two questions at once: is a basis degenerate, and is it optimal?"""

from collections.abc import Sequence
from dataclasses import dataclass

from tutor.lessons.bases.names import BasesWord
from tutor.lessons.core.answers.choice import Choice, ChoiceAnswer
from tutor.lessons.core.names import AnswerWord, Word
from tutor.parsing.answers.claims import Property, Statement
from tutor.parsing.answers.names import find_word
from tutor.parsing.answers.reading import Reading, ReadingContext
from tutor.parsing.answers.tokens import TokenKind, scan
from tutor.parsing.answers.vocabulary import Grammar, is_word


def quality_word(is_degenerate: bool, is_optimal: bool) -> AnswerWord:
    """Return the one word that answers both questions."""
    if is_degenerate:
        return BasesWord.BOTH if is_optimal else Word.DEGENERATE
    return Word.OPTIMAL if is_optimal else BasesWord.NEITHER


@dataclass(frozen=True)
class QualityAnswer(ChoiceAnswer):
    """One of the four words, or a yes or no for each question in turn: `no, yes`."""

    def readings(self, text: str, context: ReadingContext) -> Sequence[Reading[Choice]]:
        replies = [
            find_word(token.text, (Word.YES, Word.NO))
            for token in scan(text)
            if token.kind is not TokenKind.SEPARATOR and not is_word(token, Grammar.AND)
        ]
        if len(replies) != 2 or None in replies:
            return super().readings(text, context)
        is_degenerate, is_optimal = (reply is Word.YES for reply in replies)
        word = quality_word(is_degenerate, is_optimal)
        if is_degenerate == is_optimal:
            return [Reading(word)]
        # "Degenerate" alone is allowed of a basis that is both, so the "no" must be checked.
        denial = Property(Word.OPTIMAL if is_degenerate else Word.DEGENERATE, holds=False)
        return [Reading(word, (Statement(text, properties=(denial,)),))]


QUALITY_ANSWER = QualityAnswer(
    words=(BasesWord.NEITHER, Word.DEGENERATE, Word.OPTIMAL, BasesWord.BOTH),
    equivalents=[
        ({Word.DEGENERATE: True, Word.OPTIMAL: True}, BasesWord.BOTH),
        ({Word.DEGENERATE: False, Word.OPTIMAL: False}, BasesWord.NEITHER),
    ],
)
