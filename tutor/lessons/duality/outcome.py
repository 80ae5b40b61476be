"""The one question left for a task that needs an optimum, where there is none to work from."""

from collections.abc import Mapping
from dataclasses import dataclass

from tutor.lessons.choice import Choice, ChoiceQuestion, Word
from tutor.lessons.dialogue import State, Verdict, accept, refuse
from tutor.lessons.simplex.ending import SimplexEnding
from tutor.lessons.simplex.run import TableauState


@dataclass(frozen=True)
class Outcome(TableauState, ChoiceQuestion):
    finished: SimplexEnding
    then: State

    kind = "outcome"
    understood = (Word.OPTIMAL, Word.UNBOUNDED, Word.INFEASIBLE)

    @property
    def variables(self) -> tuple[()]:
        return ()

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"z": self.tableau.objective}

    def preferred_answer(self) -> Choice:
        return Word(self.finished.solution.status)

    def judge(self, answer: Choice) -> Verdict:
        reason = self.says(str(self.preferred_answer()))
        if answer is self.preferred_answer():
            return accept(self.then, reason)
        return refuse("stopped-early" if answer is Word.OPTIMAL else f"false-{answer}", reason)


def ask_outcome(finished: SimplexEnding, then: State | None = None) -> State:
    return Outcome(finished.run, finished, then or finished)
