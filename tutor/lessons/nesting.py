"""One lesson played inside another: a relaxation, a node, a subproblem."""

from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from typing import Any

from tutor.lessons.core import nesting
from tutor.lessons.core.names import Word
from tutor.lessons.core.state import Ending, State, StoppedEarly
from tutor.lessons.dialogue import at_level, next_state, tutors_ending
from tutor.model.message import Message
from tutor.model.options import Level, Options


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
        return self.resume(tutors_ending(at_level(inner, Level.CHOOSE)))


def within(host: OuterLesson, inner: State) -> State:
    if isinstance(inner, Ending):
        return host.resume(inner)
    return NestedQuestion(host, inner)


@dataclass(frozen=True)
class NestedQuestion(nesting.NestedQuestion):
    def at_level(self, level):
        return within(self.outer.at_level(level), at_level(self.inner, level))

    def judge(self, answer):
        verdict = super().judge(answer)
        return replace(verdict, outcome=self._after(verdict.outcome))

    def outcome_of_wrong_answer(self, answer):
        return self._after(super().outcome_of_wrong_answer(answer))

    def _after(self, outcome):
        if outcome is None or isinstance(outcome, StoppedEarly):
            return outcome
        if outcome is Word.SKIP:
            return self.outer.skip(self.inner)
        return within(self.outer, next_state(self.inner, outcome))
