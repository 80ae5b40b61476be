"""What every lesson is made of: states, questions and verdicts."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import Any, ClassVar, Generic, TypeVar

from tutor.model.exercise import Exercise
from tutor.model.message import Message
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.options import Level
from tutor.model.problem import Problem
from tutor.model.solution import Solution, Status
from tutor.model.variable import Variable

Answer = TypeVar("Answer")


class Grade(StrEnum):
    CORRECT = "correct"
    ALLOWED = "allowed"  # valid, but not what the exercise's rule would do
    WRONG = "wrong"
    UNREADABLE = "unreadable"  # never counts as an error
    RECORDED = "recorded"  # all that an exam says


@dataclass(frozen=True)
class Verdict:
    grade: Grade
    sentences: tuple[Message, ...]
    after: "State | None" = None  # where an accepted answer leads
    mistake: str | None = None
    working: tuple[Message, ...] = ()  # the arithmetic that the tutor did, a line each
    marks: frozenset[str] = frozenset()  # the blanks of a form that are wrong
    preview: "Callable[[], Preview] | None" = None  # what a refused step would have led to
    skips_work: bool = False  # the tutor did work that was the student's


@dataclass(frozen=True)
class Preview:
    state: "State"
    sentences: tuple[Message, ...]


@dataclass(frozen=True)
class SideTrip:
    """Something else to play from here, which leaves the attempt as it is."""

    label: Message
    state: "State"
    options: Mapping[str, object]  # that it is played with
    exercise: Exercise | None = None  # if it is not the attempt's own


def accept(
    after: "State",
    *sentences: Message,
    follows_rule: bool = True,
    working: tuple[Message, ...] = (),
) -> Verdict:
    return Verdict(
        Grade.CORRECT if follows_rule else Grade.ALLOWED, sentences, after, working=working
    )


def refuse(mistake: str, *sentences: Message, marks: Iterable[str] = ()) -> Verdict:
    return Verdict(Grade.WRONG, sentences, mistake=mistake, marks=frozenset(marks))


class UnreadableAnswer(Exception):
    """The text is no answer to this question, right or wrong."""

    def __init__(self, *sentences: Message, marks: Iterable[str] = ()) -> None:
        super().__init__(*(sentence.key for sentence in sentences))
        self.verdict = Verdict(Grade.UNREADABLE, sentences, marks=frozenset(marks))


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

    @property
    def problem(self) -> Problem | None:
        """The one being worked, which a task may have changed from the exercise's."""
        return None

    def at_level(self, level: Level) -> "State":
        """The same point in the lesson, with more or less of the work left to the student."""
        return self

    def side_trip(self, target: str = "") -> SideTrip | None:
        return None


class Question(State, Generic[Answer]):
    """A question knows all its right answers, and which of them the tutor prefers."""

    kind: ClassVar[str]
    # In an exam, whether the work goes on from a wrong answer rather than from the tutor's.
    continues_from_wrong_answer = False
    answer_stays_hidden = False  # nothing that comes after it shows its right answer
    message_section = ""  # of the catalogue, where that is not the kind's

    @property
    def message_args(self) -> Mapping[str, object]:
        """What fills the placeholders of the prompt and the hints."""
        return {}

    def says(self, name: str, /, **args: object) -> Message:
        """A sentence from this kind of question's own part of the catalogue."""
        return Message(f"{self.message_section or self.kind}.{name}", {**self.message_args, **args})

    @property
    def prompt(self) -> Message:
        return self.says("prompt")

    @property
    def words(self) -> tuple[str, ...]:
        """The words on offer beside the board. They must not depend on which answer is right."""
        return ()

    @abstractmethod
    def read(self, text: str, notation: Notation) -> Answer:
        """Raises `UnreadableAnswer`."""

    def can_read(self, text: str, notation: Notation) -> bool:
        try:
            self.read(text, notation)
        except UnreadableAnswer:
            return False
        return True

    @abstractmethod
    def spell(self, answer: Answer, notation: Notation = DEFAULT_NOTATION) -> str:
        """One line of text that `read` takes back."""

    @abstractmethod
    def judge(self, answer: Answer) -> Verdict: ...

    @abstractmethod
    def preferred_answer(self) -> Answer: ...

    def state_after_wrong_answer(self, answer: Answer) -> State | None:
        """Where a wrong answer leads in an exam; None if it cannot be played."""
        return self.judge(self.preferred_answer()).after

    def hints(self) -> tuple[Message, Message]:
        """Something to think about, then where to look. The answer itself is the third hint."""
        return self.says("think"), self.says("look")

    def likely_answers(self) -> Iterable[Answer]:
        """Answers that a student might well give, right or wrong, if they can be listed."""
        return ()

    def is_name(self, text: str, notation: Notation) -> bool:
        """Whether the text names something here, which then wins over a command spelt alike."""
        return False


class Ending(State):
    """The lesson is over."""

    shows_solution: ClassVar[bool] = True  # solving the problem was the point
    compares_rules: ClassVar[bool] = True  # the other entering rules have paths to show

    @property
    @abstractmethod
    def solution(self) -> Solution: ...

    @property
    def pivots(self) -> list[tuple[Variable, Variable]]:
        return []

    def findings(self) -> Mapping[str, object]:
        """What else a program may want to know, as keys of the JSON result."""
        return {}

    @property
    def cycle(self) -> int | None:
        """The length of the first cycle that was met."""
        return None


@dataclass(frozen=True)
class StoppedEarly(Ending):
    """In an exam, the student has said that the work is over when it is not."""

    question: Question[Any]
    is_last: bool = False  # it would have been over, but for an earlier slip

    shows_solution = False

    @property
    def subject(self) -> object:
        return self.question.subject

    @property
    def solution(self) -> Solution:
        return Solution(Status.LIMIT)


@dataclass(frozen=True)
class QuotedWord:
    """One of a question's words inside a sentence."""

    word: str


@dataclass(frozen=True)
class QuotedAnswer:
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
    played: State | None = None  # where it led although it was wrong

    @property
    def advances(self) -> bool:
        return bool(self.verdict.after or self.played)

    @property
    def after(self) -> State:
        return self.verdict.after or self.played or self.question


def group_by_board(steps: Iterable[Step]) -> Iterator[list[Step]]:
    """The steps, grouped by the board that they were taken on."""
    page: list[Step] = []
    for step in steps:
        if page and step.question.subject is not page[-1].question.subject:
            yield page
            page = []
        page.append(step)
    if page:
        yield page


def tutors_step(question: Question[Any]) -> Step:
    answer = question.preferred_answer()
    return Step(question, answer, question.judge(answer), shown=True)


def tutors_steps(state: State) -> Iterator[Step]:
    """The lesson played to its end with its own answers: this is the only solver."""
    while isinstance(state, Question):
        step = tutors_step(state)
        assert step.verdict.after, step.verdict
        yield step
        state = step.after


def steps_left(state: State, most: int) -> int:
    """For the tutor, who may find no way on from a student's own tableau."""
    for count in range(most):
        if not isinstance(state, Question):
            return count
        if (after := tutors_step(state).verdict.after) is None:
            break
        state = after
    return most


def tutors_ending(state: State) -> Ending:
    for step in tutors_steps(state):
        state = step.after
    assert isinstance(state, Ending)
    return state
