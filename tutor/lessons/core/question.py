"""The base class of every question, and the plainest member of the family, a yes or no.

A question only judges. Its answer type reads the text, and the lesson's flow picks what is next.
"""

from abc import abstractmethod
from collections.abc import Iterable, Mapping
from typing import Any, ClassVar, Generic

from tutor.lessons.core.answers.base import Answer, AnswerType, holds_m
from tutor.lessons.core.answers.choice import Choice, yes_or_no
from tutor.lessons.core.facts import Facts
from tutor.lessons.core.names import AnswerWord, Mistake, MistakeId, QuestionKind, Word
from tutor.lessons.core.parts import Part, part_of_kind
from tutor.lessons.core.state import State
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.model.message import Message, say
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.numbers import Number
from tutor.model.options import Level
from tutor.typesetting.working import Working


class Question(State, Generic[Answer]):
    """A state in which the student is asked something. It knows all its right answers."""

    asks_for_tableau = False  # A wrong answer then makes a problem of its own.
    is_marked_by_hand = False  # The answer is kept for the teacher, and earns nothing until then.

    @property
    @abstractmethod
    def kind(self) -> QuestionKind: ...

    @property
    @abstractmethod
    def answer_type(self) -> AnswerType[Answer]:
        """How the answer is read, spelt and typed into a form."""

    @abstractmethod
    def preferred_answer(self) -> Answer:
        """Return the right answer that the tutor gives. `solve` is a lesson played with these."""

    def worked_answer(self) -> Answer:
        """Return the right answer of a student who does the work, even if the tutor skips it."""
        return self.preferred_answer()

    @abstractmethod
    def judge(self, answer: Answer) -> Verdict:
        """Judge an answer that has no stray M. A student's answer comes through `verdict_on`."""

    @property
    def takes_m(self) -> bool:
        """Whether an answer may hold the big M, which the grammar reads in any number."""
        return False

    @property
    def stray_m_mistake(self) -> MistakeId:
        """The mistake of an answer that holds M, where the question takes none."""
        return Mistake.ARITHMETIC

    def has_stray_m(self, answer: Answer) -> bool:
        return not self.takes_m and holds_m(answer)

    def verdict_on(self, answer: Answer) -> Verdict:
        """Return the verdict on a student's answer. One with a stray M is wrong in any question."""
        if self.has_stray_m(answer):
            parts = self.answer_type.parts_with_m(answer)
            return refuse(self.stray_m_mistake, say("linear.no-m"), wrong_parts=parts)
        return self.judge(answer)

    def working(self, answer: Answer, notation: Notation) -> Working:
        """Return how a right answer is obtained: its calculation, or the deciding comparison."""
        return ()

    def calculation_of(self, answer: Answer) -> Working:
        """Return all the lines that lead from the board's numbers to a right answer."""
        return self.working(answer, DEFAULT_NOTATION)

    def working_after(self, outcome: Any, notation: Notation) -> Working:
        """Return the arithmetic that the tutor does once the answer is accepted, if it does any."""
        return ()

    def facts(self, answer: Answer, notation: Notation) -> Facts:
        """Return what a student may truly say beside this answer, such as its ratio."""
        return Facts()

    def evident_facts(self) -> Facts:
        """Return facts that tell nothing of the right answer, so that even an exam checks them."""
        return Facts()

    def is_asked_at(self, level: Level) -> bool:
        """Tell whether the student is asked. If not, the tutor takes the step itself."""
        return True

    @property
    def has_anything_to_ask(self) -> bool:
        """Whether there is anything to find. A problem with no rows has no potentials, for one."""
        return True

    def likely_answers(self) -> Iterable[Answer]:
        """Return answers that a student might well give, right or wrong. Drills try them."""
        return self.answer_type.possible_answers()

    @property
    def message_section(self) -> str:
        """The section of the messages that `says` reads."""
        return self.kind

    @property
    def message_args(self) -> Mapping[str, object]:
        """The values that fill the placeholders in all of this question's messages."""
        return {}

    def says(self, name: str, /, **args: object) -> Message:
        """Return a message from this question's own section."""
        return Message(f"{self.message_section}.{name}", {**self.message_args, **args})

    @property
    def prompt(self) -> Message:
        return self.says("prompt")

    @property
    def whole_prompt(self) -> Message:
        """The prompt for a program, which is shown no statement and no board."""
        return self.prompt

    @property
    def sought(self) -> Message:
        """The heading of this step in a worked solution, which says what is to be found."""
        return self.says("sought")

    def heading_of(self, answer: Answer) -> Message:
        """Return the heading of the step that gives this answer. It is usually `sought`."""
        return self.sought

    def hints(self) -> tuple[Message, Message]:
        """Return what to think about, then where to look. The third hint is the working."""
        return self.says("think"), self.says("look")

    @property
    def part(self) -> Part:
        """The part of the marking scheme that this question belongs to."""
        return part_of_kind(self.kind)

    @property
    def effort(self) -> int:
        """How much work the question is, counted in numbers to work out. Points follow it."""
        return self.answer_type.effort(self.preferred_answer())

    def credit(self, answer: Answer) -> Number:
        """Return the share of this question's marks that a wrong answer earns, from 0 to 1."""
        return self.answer_type.credit(answer, self.preferred_answer())

    def follows_from(self, answer: Answer, earlier: "Question[Any]", earlier_answer: Any) -> bool:
        """Tell whether a wrong answer is right for the student's wrong answer to another question.

        Only the marking asks. The verdict is still that on the right numbers.
        """
        return False

    def is_justified(self, answer: Answer) -> bool:
        """Tell whether a right answer has the numbers that the prompt asks for beside a word."""
        return True

    @property
    def continues_from_wrong_answer(self) -> bool:
        """Whether an exam goes on from the student's wrong answer, and not from the tutor's."""
        return False

    def is_put_right(self, answer: Answer) -> bool:
        """Tell whether an exam that plays wrong answers must go on from the right one instead."""
        return False

    @property
    def first_answer_stands(self) -> bool:
        """Whether an exam's way on from the student's own answer may tell that it was wrong."""
        return False

    @property
    def answer_stays_hidden(self) -> bool:
        """Whether nothing that comes later shows the right answer, so an exam may undo it."""
        return False

    def outcome_of_wrong_answer(self, answer: Answer) -> Any:
        """Return the outcome that an exam goes on with, or None if the answer cannot be played.

        An outcome that is a `StoppedEarly` ends the task.
        """
        return self.judge(self.preferred_answer()).outcome

    def earlier_outcome(self) -> Any:
        """Return the outcome that a right answer had in an earlier version, if it was another.

        Only replays ask, so that work which was saved then still opens whole.
        """
        return None

    def outcome_if_accepted(self, answer: Answer) -> Any:
        """Return the outcome that a wrong answer had if an earlier version accepted it.

        Only replays ask. None means that it was the outcome of the tutor's or of an exam's answer.
        """
        return None


class YesNoQuestion(Question[Choice]):
    """A question whose answer is yes or no, with the same reason whichever is given.

    Its outcome is the right answer, as a bool.
    """

    # To say one of these words is to say yes, and to deny it is to say no: "not feasible".
    own_words: ClassVar[tuple[AnswerWord, ...]] = ()

    @property
    @abstractmethod
    def is_true(self) -> bool: ...

    @property
    @abstractmethod
    def reason(self) -> Message:
        """The sentence that says why the right answer is right."""

    @property
    @abstractmethod
    def mistake(self) -> MistakeId:
        """The mistake that the other answer makes."""

    @property
    def answer_type(self) -> AnswerType[Choice]:
        return yes_or_no(*self.own_words)

    def preferred_answer(self) -> Choice:
        return Word.YES if self.is_true else Word.NO

    def judge(self, answer: Choice) -> Verdict:
        if answer is self.preferred_answer():
            return accept(self.is_true, self.reason)
        return refuse(self.mistake, self.reason)
