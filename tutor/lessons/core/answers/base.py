"""The base class of the answer types, which says what each of them does for its question."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import fields, is_dataclass
from enum import Enum, auto
from typing import Generic, TypeVar

from tutor.lessons.core.credit import LEAST_EFFORT, entries_credit
from tutor.model.blocks import Grid
from tutor.model.message import Message
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.numbers import BigM, Number
from tutor.model.variable import Variable
from tutor.parsing.answers.errors import UnreadableAnswer
from tutor.parsing.answers.reading import Reading, ReadingContext
from tutor.typesetting.formatter import MessageFormatter

Answer = TypeVar("Answer")


class Guessing(Enum):
    """How an answer of some type could be guessed, which the marks allow for."""

    NONE = auto()  # It is numbers or formulas.
    NAMES = auto()  # It picks from the board: a variable, a node or some rows.
    WORD = auto()  # It is one of a few words, such as yes or no.


class AnswerType(ABC, Generic[Answer]):
    """A shape of answer, such as a choice or a vector. It knows nothing of what is right."""

    is_free_text = False  # The answer is kept as it is written, and nothing in it is interpreted.
    is_program = False  # The answer is a whole linear program, which is typeset as it is typed.

    @abstractmethod
    def readings(self, text: str, context: ReadingContext) -> Sequence[Reading[Answer]]:
        """Return the ways to read a line, the likeliest first, or raise `UnreadableAnswer`."""

    @abstractmethod
    def spell(self, answer: Answer, notation: Notation = DEFAULT_NOTATION) -> str:
        """Return one line of text that `read` takes back."""

    @abstractmethod
    def example(self, notation: Notation) -> str:
        """Return what an answer looks like. It never depends on which answer is right."""

    def as_tutor_gives_it(self, answer: Answer, notation: Notation) -> Answer:
        """Return the tutor's own answer in the form that suits a notation.

        A student's answer is never put in this form, which would tell that it was right.
        """
        return answer

    def spell_with_names(self, answer: Answer, notation: Notation) -> str:
        """Return the answer with its name beside each number, if it has named numbers."""
        return self.spell(answer, notation)

    @property
    def objective_name(self) -> str:
        """The name of the objective whose row `spell` writes as R0, such as w in phase 1."""
        return "z"

    @property
    def list_of_choices(self) -> Message | None:
        """The sentence that lists every answer, if this type is a choice among a few."""
        return None

    def read(self, text: str, notation: Notation) -> Answer:
        """Return the answer of the likeliest reading, whatever else the text says."""
        return self.readings(text, ReadingContext(notation))[0].answer

    def can_read(self, text: str, notation: Notation) -> bool:
        try:
            self.read(text, notation)
        except UnreadableAnswer:
            return False
        return True

    @property
    def offered_words(self) -> tuple[str, ...]:
        """The words on offer beside the board. They never depend on which answer is right."""
        return ()

    def is_name(self, text: str) -> bool:
        """Tell whether the text names something here, which wins over a command spelt alike."""
        return False

    def possible_answers(self) -> Iterable[Answer]:
        """Return every answer of this type, if they are few enough to list."""
        return ()

    def form(self, formatter: MessageFormatter) -> Grid | None:
        """Return the fields that the answer is typed into, or None if it is typed on one line."""
        return None

    def parts(self, answer: Answer) -> Mapping[str, object]:
        """Return the pieces that are right or wrong on their own, under their fields' keys."""
        return {"": answer}

    def wrong_parts(self, answer: Answer, right: Answer) -> list[str]:
        """Return the keys of the parts in which the answer differs from the right one."""
        given = self.parts(answer)
        return [key for key, part in self.parts(right).items() if given.get(key) != part]

    def parts_with_m(self, answer: Answer) -> list[str]:
        """Return the keys of the parts that hold the big M. An answer in one piece has none."""
        return [key for key, part in self.parts(answer).items() if key and holds_m(part)]

    def trivial_parts(self, right: Answer) -> set[str]:
        """Return the keys of the parts that could be right without any work: zeros and blanks."""
        return {key for key, part in self.parts(right).items() if part is None or part == 0}

    def effort(self, right: Answer) -> int:
        """Return how much work the right answer is, counted in numbers to work out."""
        if self.guessing is Guessing.WORD:
            return 1
        return max(LEAST_EFFORT, len(self.parts(right).keys() - self.trivial_parts(right)))

    def credit(self, answer: Answer, right: Answer) -> Number:
        """Return the share of the marks that a wrong answer earns, by its parts."""
        return entries_credit(self.parts(answer), self.parts(right), self.trivial_parts(right))

    @property
    def guessing(self) -> Guessing:
        return Guessing.NONE


def holds_m(answer: object) -> bool:
    """Tell whether any number of an answer has a multiple of M, whatever the answer's shape."""
    if isinstance(answer, (Number, Variable, str)):
        return False
    if isinstance(answer, BigM):
        return True
    if isinstance(answer, Mapping):
        return any(map(holds_m, answer.values()))
    if isinstance(answer, tuple | list):
        return any(map(holds_m, answer))
    if is_dataclass(answer):
        return any(holds_m(getattr(answer, field.name)) for field in fields(answer))
    return False
