"""One lesson played inside another: a relaxation, a node, a subproblem."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

from tutor.lessons.choice import Word, find_word
from tutor.lessons.dialogue import (
    Ending,
    Question,
    State,
    StoppedEarly,
    Verdict,
    accept,
    tutors_ending,
)
from tutor.lessons.numeric import SheetQuestion
from tutor.model.message import Message, say
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.options import Level, Options
from tutor.model.problem import Problem


class OuterLesson(ABC):
    """The outer lesson, while it waits."""

    prefers_skip = False

    @property
    @abstractmethod
    def options(self) -> Options: ...

    @property
    @abstractmethod
    def progress(self) -> Message | None: ...

    @property
    @abstractmethod
    def stage(self) -> Message:
        """Which of its parts is being played."""

    @abstractmethod
    def resume(self, ending: Any) -> State: ...

    @abstractmethod
    def at_level(self, level: Level) -> "OuterLesson": ...

    def skip(self, inner: State) -> State:
        return self.resume(tutors_ending(inner.at_level(Level.CHOOSE)))


def within(host: OuterLesson, inner: State) -> State:
    if isinstance(inner, Ending):
        return host.resume(inner)
    assert isinstance(inner, Question)
    return NestedQuestion(host, inner)


@dataclass(frozen=True)
class NestedQuestion(Question[Any]):
    """The inner question, which also takes the word "skip"."""

    host: OuterLesson
    inner: Question[Any]

    @property
    def kind(self) -> str:  # type: ignore[override]
        return self.inner.kind

    @property
    def subject(self) -> object:
        return self.inner.subject

    @property
    def progress(self) -> Message | None:
        return self.host.progress

    @property
    def problem(self) -> Problem | None:
        return self.inner.problem

    @property
    def prompt(self) -> Message:
        return self.inner.prompt

    @property
    def words(self) -> tuple[str, ...]:
        return (*self.inner.words, Word.SKIP) if self._may_skip else self.inner.words

    @property
    def _may_skip(self) -> bool:
        return self.host.prefers_skip or not self.host.options.exam

    @property
    def continues_from_wrong_answer(self) -> bool:  # type: ignore[override]
        """Numbers of the student's own would not fit the outer lesson's problem."""
        return self.inner.continues_from_wrong_answer and not isinstance(self.inner, SheetQuestion)

    @property
    def answer_stays_hidden(self) -> bool:  # type: ignore[override]
        return self.inner.answer_stays_hidden

    def state_after_wrong_answer(self, answer: Any) -> State | None:
        if not self.continues_from_wrong_answer:
            return self.judge(self.inner.preferred_answer()).after
        after = self.inner.state_after_wrong_answer(answer)
        return (
            StoppedEarly(self)
            if isinstance(after, StoppedEarly)
            else after and within(self.host, after)
        )

    def at_level(self, level: Level) -> State:
        return within(self.host.at_level(level), self.inner.at_level(level))

    def read(self, text: str, notation: Notation) -> Any:
        is_skip = find_word(text, [Word.SKIP]) and not self.is_name(text, notation)
        return Word.SKIP if is_skip and self._may_skip else self.inner.read(text, notation)

    def spell(self, answer: Any, notation: Notation = DEFAULT_NOTATION) -> str:
        if answer is Word.SKIP:
            return "skip." if self.is_name("skip", notation) else "skip"
        return self.inner.spell(answer, notation)

    def judge(self, answer: Any) -> Verdict:
        if answer is Word.SKIP:
            verdict = accept(self.host.skip(self.inner), say("nesting.skipped"))
            return replace(verdict, skips_work=not self.host.prefers_skip)
        verdict = self.inner.judge(answer)
        return replace(verdict, after=verdict.after and within(self.host, verdict.after))

    def preferred_answer(self) -> Any:
        return Word.SKIP if self.host.prefers_skip else self.inner.preferred_answer()

    def hints(self) -> tuple[Message, Message]:
        return self.inner.hints()

    def likely_answers(self) -> Iterable[Any]:
        return self.inner.likely_answers()

    def is_name(self, text: str, notation: Notation) -> bool:
        return self.inner.is_name(text, notation)
