"""The one question left for a task that needs an optimum, where there is none to work from."""

from collections.abc import Mapping
from dataclasses import dataclass

from tutor.lessons.choice import Choice, ChoiceQuestion, Word
from tutor.lessons.dialogue import State, Verdict, accept, refuse
from tutor.lessons.simplex.ending import Finished
from tutor.lessons.simplex.run import OnTableau


@dataclass(frozen=True)
class Outcome(OnTableau, ChoiceQuestion):
    finished: Finished
    then: State

    kind = "outcome"
    understood = (Word.OPTIMAL, Word.UNBOUNDED, Word.INFEASIBLE)

    @property
    def variables(self) -> tuple[()]:
        return ()

    @property
    def facts(self) -> Mapping[str, object]:
        return {"z": self.tableau.objective}

    def preferred(self) -> Choice:
        return Word(self.finished.solution.status)

    def judge(self, answer: Choice) -> Verdict:
        reason = self.says(str(self.preferred()))
        if answer is self.preferred():
            return accept(self.then, reason)
        return refuse("stopped-early" if answer is Word.OPTIMAL else f"false-{answer}", reason)


def ask_outcome(finished: Finished, then: State | None = None) -> State:
    return Outcome(finished.run, finished, then or finished)
