"""The last tableau's question, for the lessons that are not yet written on `core`."""

from dataclasses import dataclass, replace

from tutor.lessons.simplex.questions.no_optimum import LastTableauQuestion


@dataclass(frozen=True)
class Outcome(LastTableauQuestion):
    then: object = None

    def judge(self, answer):
        verdict = super().judge(answer)
        return replace(verdict, outcome=self.then) if self.then and verdict.outcome else verdict


def ask_outcome(finished, then=None):
    return Outcome(finished.run, finished.solution, then)
