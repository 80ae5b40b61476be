"""What every lesson is made of: states, questions and verdicts."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum
from typing import Any, ClassVar, Generic, TypeVar

from tutor.model.message import Message
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.solution import Solution

Answer = TypeVar("Answer")


class Grade(StrEnum):
    CORRECT = "correct"
    ALLOWED = "allowed"  # valid, but not what the exercise's rule would do
    WRONG = "wrong"
    UNREADABLE = "unreadable"  # never counts as an error


@dataclass(frozen=True)
class Verdict:
    grade: Grade
    sentences: tuple[Message, ...]
    after: "State | None" = None  # where an accepted answer leads
    mistake: str | None = None
    working: tuple[Message, ...] = ()  # the arithmetic that the tutor did, a line each


def accept(
    after: "State", *sentences: Message, by_rule: bool = True, working: tuple[Message, ...] = ()
) -> Verdict:
    return Verdict(Grade.CORRECT if by_rule else Grade.ALLOWED, sentences, after, working=working)


def refuse(mistake: str, *sentences: Message) -> Verdict:
    return Verdict(Grade.WRONG, sentences, mistake=mistake)


class Unreadable(Exception):
    """The text is no answer to this question, right or wrong."""

    def __init__(self, *sentences: Message) -> None:
        super().__init__(*(sentence.key for sentence in sentences))
        self.verdict = Verdict(Grade.UNREADABLE, sentences)


class State(ABC):
    """A point in a lesson. States never change, so going back is keeping the earlier one."""

    @property
    @abstractmethod
    def subject(self) -> object:
        """What is on the board. Questions on the very same object share a page."""

    @property
    def progress(self) -> Message | None:
        """How far the work has come, in a word or two."""
        return None


class Question(State, Generic[Answer]):
    """A question knows all its right answers, and which of them the tutor prefers."""

    kind: ClassVar[str]

    @property
    @abstractmethod
    def prompt(self) -> Message: ...

    @property
    def words(self) -> tuple[str, ...]:
        """The words on offer beside the board. They must not depend on which answer is right."""
        return ()

    @abstractmethod
    def read(self, text: str, notation: Notation) -> Answer:
        """Raises `Unreadable`."""

    @abstractmethod
    def spell(self, answer: Answer, notation: Notation = DEFAULT_NOTATION) -> str:
        """One line of text that `read` takes back."""

    @abstractmethod
    def judge(self, answer: Answer) -> Verdict: ...

    @abstractmethod
    def preferred(self) -> Answer: ...

    @abstractmethod
    def hints(self) -> tuple[Message, Message]:
        """Something to think about, then where to look. The answer itself is the third hint."""

    def is_name(self, text: str, notation: Notation) -> bool:
        """Whether the text names something here, which then wins over a command spelt alike."""
        return False


class Ending(State):
    """The lesson is over."""

    @property
    @abstractmethod
    def solution(self) -> Solution: ...

    @property
    def pivots(self) -> list[tuple[str, str]]:
        return []

    @property
    def cycle(self) -> int | None:
        """The length of the first cycle that was met."""
        return None


@dataclass(frozen=True)
class Spelt:
    """An answer inside a sentence, to be written as the student would type it."""

    question: Question[Any]
    answer: Any


@dataclass(frozen=True)
class Step:
    """An answer to a question, and what came of it."""

    question: Question[Any]
    answer: Any
    verdict: Verdict
    shown: bool = False  # the tutor gave the answer

    @property
    def after(self) -> State:
        return self.verdict.after or self.question

    @property
    def turns_page(self) -> bool:
        return self.after.subject is not self.question.subject


def tutors_step(question: Question[Any]) -> Step:
    answer = question.preferred()
    return Step(question, answer, question.judge(answer), shown=True)


def tutors_steps(state: State) -> Iterator[Step]:
    """The lesson played to its end with its own answers: this is the only solver."""
    while isinstance(state, Question):
        step = tutors_step(state)
        assert step.verdict.grade is Grade.CORRECT, step.verdict
        yield step
        state = step.after
