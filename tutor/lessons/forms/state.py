"""The ending of the tasks `standard-form` and `canonical-form`."""

from dataclasses import dataclass

from tutor.lessons.core.solving import TaskEnding
from tutor.model.problem import Problem


@dataclass(frozen=True)
class RewritingEnding(TaskEnding):
    """The state in which a rewriting has been accepted. It is kept in the student's own names."""

    rewritten: Problem

    @property
    def subject(self) -> Problem:
        return self.rewritten
