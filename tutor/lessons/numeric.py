"""Questions that are answered with a number, or with a sheet of them."""

import re
from abc import abstractmethod
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import TypeAlias, TypeVar

from tutor.lessons.core.verdict import Verdict, refuse
from tutor.lessons.dialogue import Question
from tutor.model.errors import InputError
from tutor.model.message import Message, say
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.numbers import ZERO, Value
from tutor.model.plain_text import spell_number
from tutor.parsing.answers.errors import UnreadableAnswer, cannot_read
from tutor.parsing.answers.numbers import is_rounding_of, read_result
from tutor.parsing.answers.values import read_value
from tutor.parsing.answers.vector_parser import Blank, assign_to_blanks
from tutor.parsing.spelling import to_keyboard_text

Result = TypeVar("Result", bound=Value)

_ROUNDED_PLACES = range(1, 13)


@contextmanager
def reading() -> Iterator[None]:
    """What would be a fault in a file is only an unreadable answer."""
    try:
        yield
    except InputError as error:
        raise UnreadableAnswer(error.message) from None


class NumberQuestion(Question[Value]):
    def read(self, text: str, notation: Notation) -> Value:
        try:
            is_negated = re.match(r"-\s*[^\W\d]\w*\*?\s*=", to_keyboard_text(text))  # −z = −26
            return read_result(text, read_value) * (-1 if is_negated else 1)
        except InputError:
            raise cannot_read(text, say("unreadable.number")) from None

    def spell(self, answer: Value, notation: Notation = DEFAULT_NOTATION) -> str:
        return spell_number(answer)


Sheet: TypeAlias = Mapping[str, Value]


class SheetQuestion(Question[Sheet]):
    """On one line, rows are separated by semicolons, and numbers by commas or spaces."""

    @abstractmethod
    def blanks(self, notation: Notation) -> list[list[Blank]]: ...

    def read(self, text: str, notation: Notation) -> Sheet:
        whole = self.blanks(notation)
        asked = _asked(whole)
        if not (filled := assign_to_blanks(text, asked) or assign_to_blanks(text, whole)):
            names = [say("unreadable.names")] * (text.count("=") > 1)
            raise UnreadableAnswer(*names, _expected(asked))
        answer = dict(self.preferred_answer())
        for blank, item in filled:
            try:
                answer[blank.key] = self.read_item(item) * blank.sign
            except InputError as error:
                raise UnreadableAnswer(error.message, parts=[blank.key]) from None
        return answer

    def read_item(self, text: str) -> Value:
        return read_result(text, read_value)

    def spell(self, answer: Sheet, notation: Notation = DEFAULT_NOTATION) -> str:
        rows, right = self.blanks(notation), self.preferred_answer()
        if all(answer[b.key] == right[b.key] for row in rows for b in row if b.is_given):
            rows = _asked(rows)
        return "; ".join(
            ", ".join(spell_number(answer[b.key] * b.sign) for b in row) for row in rows
        )

    def wrong_blanks(self, answer: Sheet) -> list[str]:
        return [key for key, value in self.preferred_answer().items() if answer.get(key) != value]

    def is_rounded(self, answer: Sheet) -> bool:
        """That is all that is wrong with it."""
        right, wrong = self.preferred_answer(), self.wrong_blanks(answer)
        return bool(wrong) and all(is_rounding_of(answer.get(k, ZERO), right[k]) for k in wrong)

    def refusal(self, answer: Sheet, mistake: str, sentence: Message) -> Verdict:
        if self.is_rounded(answer):
            mistake, sentence = "rounded", say("rounding.refused")
        return refuse(mistake, sentence, wrong_parts=self.wrong_blanks(answer))


def _asked(rows: list[list[Blank]]) -> list[list[Blank]]:
    return [kept for row in rows if (kept := [blank for blank in row if not blank.is_given])]


def _expected(rows: list[list[Blank]]) -> Message:
    if len(rows[0]) == 1:
        rows = [[blank for row in rows for blank in row]]
    if len(rows[0]) == 1:
        return say("unreadable.number")
    return say("unreadable.sheet", count=len(rows), each=len(rows[0]))
