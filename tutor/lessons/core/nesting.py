"""One lesson played inside another, such as the simplex method on a node's relaxation.

The outer lesson's flow wraps each inner question in a `NestedQuestion`. When the inner lesson ends,
or the student says "skip", the outer flow takes over again.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from tutor.lessons.core.answers.base import AnswerType
from tutor.lessons.core.answers.with_words import AnswerOrWord
from tutor.lessons.core.facts import Facts
from tutor.lessons.core.names import MistakeId, QuestionKind, Word
from tutor.lessons.core.question import Question
from tutor.lessons.core.state import StoppedEarly
from tutor.lessons.core.verdict import Verdict, accept
from tutor.model.frozen import frozen
from tutor.model.message import Message, say
from tutor.model.notation import Notation
from tutor.model.numbers import Number
from tutor.model.options import Level, Options
from tutor.model.problem import Problem
from tutor.typesetting.terms import Deferred
from tutor.typesetting.working import Working


class OuterLesson(ABC):
    """Where the outer lesson stands while it waits for the inner one."""

    @property
    @abstractmethod
    def options(self) -> Options: ...

    @property
    @abstractmethod
    def progress(self) -> Message | None:
        """How far the outer lesson has come, for the title bar."""

    @property
    @abstractmethod
    def stage(self) -> Message:
        """The name of the part that the inner lesson plays, such as "node N2"."""

    @property
    def prefers_skip(self) -> bool:
        """Whether the inner lesson is routine, so that the tutor itself skips it."""
        return False

    @property
    def takes_skip(self) -> bool:
        """Whether "skip" is for this lesson. If not, the inner lesson is left to judge it."""
        return True

    @property
    @abstractmethod
    def skipped_sought(self) -> Message:
        """The heading of a skip in a worked solution, which says what the inner lesson solves."""

    @abstractmethod
    def skipped_working(self, inner: Question[Any], notation: Notation) -> Working:
        """Return, in short, the work of the inner lesson from this question to its end."""

    @abstractmethod
    def skipped_result(self, inner: Question[Any]) -> Message:
        """Return the sentence that says what the inner lesson finds from this question on."""


def innermost(question: Question[Any]) -> Question[Any]:
    """Return the question itself, out of the lessons that it is played inside, if any."""
    while isinstance(question, NestedQuestion):
        question = question.inner
    return question


@frozen
class NestedQuestion(Question[Any]):
    """The inner lesson's question, which also takes the word "skip".

    Its outcome is `Word.SKIP`, or else the inner question's own.
    """

    outer: OuterLesson
    inner: Question[Any]
    # The inner lesson has just begun on a problem that is not yet in sight, so its board shows it.
    is_opening: bool = False

    def is_skip(self, answer: Any) -> bool:
        return answer is Word.SKIP and self.outer.takes_skip

    @property
    def kind(self) -> QuestionKind:
        return self.inner.kind

    @property
    def subject(self) -> object:
        return self.inner.subject

    @property
    def progress(self) -> Message | None:
        return self.outer.progress

    @property
    def problem(self) -> Problem | None:
        return self.inner.problem

    @property
    def prompt(self) -> Message:
        return self.inner.prompt

    @property
    def sought(self) -> Message:
        return self.inner.sought

    def heading_of(self, answer: Any) -> Message:
        return self.outer.skipped_sought if self.is_skip(answer) else self.inner.heading_of(answer)

    @property
    def has_anything_to_ask(self) -> bool:
        return self.inner.has_anything_to_ask

    def hints(self) -> tuple[Message, Message]:
        return self.inner.hints()

    @property
    def answer_type(self) -> AnswerType[Any]:
        may_skip = self.outer.prefers_skip or self.outer.options.play_rules.allows_skipping
        if not (may_skip and self.outer.takes_skip):
            return self.inner.answer_type
        return AnswerOrWord(self.inner.answer_type, offered=(Word.SKIP,))

    @property
    def takes_m(self) -> bool:
        return self.inner.takes_m

    @property
    def stray_m_mistake(self) -> MistakeId:
        return self.inner.stray_m_mistake

    def working(self, answer: Any, notation: Notation) -> Working:
        if self.is_skip(answer):
            return self.outer.skipped_working(self.inner, notation)
        return self.inner.working(answer, notation)

    def calculation_of(self, answer: Any) -> Working:
        return () if self.is_skip(answer) else self.inner.calculation_of(answer)

    def working_after(self, outcome: Any, notation: Notation) -> Working:
        return () if self.is_skip(outcome) else self.inner.working_after(outcome, notation)

    def facts(self, answer: Any, notation: Notation) -> Facts:
        return Facts() if self.is_skip(answer) else self.inner.facts(answer, notation)

    def is_asked_at(self, level: Level) -> bool:
        return self.inner.is_asked_at(level)

    def preferred_answer(self) -> Any:
        return Word.SKIP if self.outer.prefers_skip else self.inner.preferred_answer()

    def worked_answer(self) -> Any:
        return self.inner.worked_answer()

    def likely_answers(self) -> Iterable[Any]:
        return self.inner.likely_answers()

    def judge(self, answer: Any) -> Verdict:
        if not self.is_skip(answer):
            return self.inner.judge(answer)
        result = Deferred(self.outer.skipped_result, (self.inner,))
        verdict = accept(Word.SKIP, say("nesting.skipped", result=result))
        return replace(verdict, skips_work=not self.outer.prefers_skip)

    @property
    def effort(self) -> int:
        return self.inner.effort

    def credit(self, answer: Any) -> Number:
        return self.inner.credit(answer)

    @property
    def answer_stays_hidden(self) -> bool:
        return self.inner.answer_stays_hidden

    @property
    def continues_from_wrong_answer(self) -> bool:
        # A tableau of the student's own numbers would not fit the outer lesson's problem.
        return self.inner.continues_from_wrong_answer and not self.inner.asks_for_tableau

    @property
    def first_answer_stands(self) -> bool:
        return self.inner.first_answer_stands

    def is_put_right(self, answer: Any) -> bool:
        return not self.is_skip(answer) and self.inner.is_put_right(answer)

    def outcome_if_accepted(self, answer: Any) -> Any:
        return self.inner.outcome_if_accepted(answer)

    def outcome_of_wrong_answer(self, answer: Any) -> Any:
        if not self.continues_from_wrong_answer:
            return self.inner.judge(self.inner.preferred_answer()).outcome
        outcome = self.inner.outcome_of_wrong_answer(answer)
        return StoppedEarly(self) if isinstance(outcome, StoppedEarly) else outcome
