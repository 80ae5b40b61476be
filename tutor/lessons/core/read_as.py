"""Showing the student what an answer looks like, and how their own was read.

Both are written in the student's language and notation, in a form that could be typed back. The
session puts them in its replies, and `play --json` gives them as `example` and `read_as`.
"""

import re
from collections.abc import Sequence
from typing import Any

from tutor.lessons.core.question import Question
from tutor.lessons.core.step import QuotedAnswer
from tutor.model.exercise import Exercise
from tutor.model.frozen import frozen
from tutor.model.lazy_pattern import LazyPattern
from tutor.model.message import Message, say
from tutor.model.notation import NumberStyle
from tutor.model.numbers import decimal_places
from tutor.model.plain_text import SPELT_NUMBER, spelt_number_value
from tutor.model.spans import Line, text_of
from tutor.parsing.answers.errors import UnreadableAnswer
from tutor.parsing.answers.reading import ReadingContext
from tutor.parsing.spelling import to_keyboard_text
from tutor.typesetting import formulas
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.terms import Term

_LONGEST_QUOTED_EXAMPLE = 70  # characters
_DECIMAL_COMMA = LazyPattern("[0-9],[0-9]")
_LETTER_OTHER_THAN_M = LazyPattern(r"[^\W\dMm]")


@frozen
class ExampleAnswer(Term):
    """What an answer to a question looks like. It never depends on the right answer."""

    question: Question[Any]
    may_be_shortened: bool = False

    def typeset(self, formatter: MessageFormatter) -> Line:
        example = self.question.answer_type.example(formatter.notation)
        if self.may_be_shortened and len(example) > _LONGEST_QUOTED_EXAMPLE:
            start, _, _ = example[:_LONGEST_QUOTED_EXAMPLE].rpartition(" ")
            example = f"{start} …"
        return formatter.word(example, self.question.answer_type.objective_name)


def ending_with_example(question: Question[Any], sentences: Sequence[Message]) -> list[Message]:
    """Return the reply to an unreadable answer, with what a readable one looks like at its end.

    To a choice, one example would look like a hint, so all the choices are listed instead.
    """
    example = ExampleAnswer(question, may_be_shortened=True)
    last = question.answer_type.list_of_choices or say("unreadable.example", example=example)
    return [*(sentence for sentence in sentences if sentence != last), last]


@frozen
class ReadAs(Term):
    """The answer that a typed text was read as."""

    question: Question[Any]
    answer: Any
    text: str
    # This is given if the answer may be shown once the next task is open, in another notation.
    task: Exercise | None = None

    def typeset(self, formatter: MessageFormatter) -> Line:
        """Write the answer with names and decimals where the student used them."""
        formatter = self._in_own_notation(formatter)
        answer_type, notation = self.question.answer_type, formatter.notation
        plain = answer_type.spell(self.answer, notation)
        spellings = [plain]
        if _LETTER_OTHER_THAN_M.search(self.text):
            spellings.insert(0, answer_type.spell_with_names(self.answer, notation))
        for spelling in spellings:
            for candidate in (self._with_decimals(spelling, formatter), spelling):
                if candidate != plain and self._reads_back(candidate, formatter):
                    shown = formulas.without_long_fractions(candidate, formatter)
                    return formatter.typed(shown, answer_type.objective_name)
        return QuotedAnswer(self.question, self.answer).typeset(formatter)

    def differs_from_text(self, formatter: MessageFormatter) -> bool:
        """Tell whether this says more than the text did, apart from spaces and punctuation."""
        formatter = self._in_own_notation(formatter)
        plain = self.question.answer_type.spell(self.answer, formatter.notation)
        if self.text == plain:  # The cursor and the buttons answer in this spelling.
            return False
        shown = text_of(self.typeset(formatter))
        return _bare_text(self.text) not in (_bare_text(plain), _bare_text(shown))

    def _in_own_notation(self, formatter: MessageFormatter) -> MessageFormatter:
        return formatter.for_task(self.task) if self.task else formatter

    def _with_decimals(self, spelling: str, formatter: MessageFormatter) -> str:
        """Write as decimals the fractions that the student or the notation writes so."""
        is_decimal_notation = formatter.notation.numbers is NumberStyle.DECIMALS
        typed = {digits.rstrip("0") for digits in re.findall(r"(?<=[.,])[0-9]+", self.text)}
        if not (typed or is_decimal_notation):
            return spelling

        def respelt(found: re.Match[str]) -> str:
            number = spelt_number_value(found[0])
            places = decimal_places(number)
            if not places or formulas.number(number, formatter).endswith("…"):
                return found[0]
            decimal = formulas.first_digits(number, places, formatter)
            return decimal if is_decimal_notation or decimal[-places:] in typed else found[0]

        with_decimals = SPELT_NUMBER.sub(respelt, spelling)
        if self.question.answer_type.is_program or not _DECIMAL_COMMA.search(with_decimals):
            return with_decimals
        # A comma cannot also part the numbers. In a matrix, semicolons already part the rows.
        return with_decimals.replace(", ", "  " if ";" in spelling else "; ")

    def _reads_back(self, spelling: str, formatter: MessageFormatter) -> bool:
        """Tell whether a spelling is read as the same answer."""
        answer_type = self.question.answer_type
        context = ReadingContext(formatter.notation, formatter.language)
        try:
            reading = answer_type.readings(spelling, context)[0]
        except UnreadableAnswer:
            return False
        return answer_type.spell(reading.answer) == answer_type.spell(self.answer)


def _bare_text(text: str) -> str:
    """Return a text without its case, brackets and separators, and spaces only between numbers."""
    text = to_keyboard_text(text).casefold().replace("←", "<-")
    words = re.sub(r"[;()\[\]]|,(?![0-9])|(?<![0-9]),", " ", text).split()
    return re.sub(r"(?<![0-9]) | (?![0-9])", "", " ".join(words))
