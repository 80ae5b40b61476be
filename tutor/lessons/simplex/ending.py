"""The ways in which a run ends, each with the sentence that says why."""

from dataclasses import dataclass

from tutor.engine import certificates
from tutor.lessons.dialogue import Ending, Verdict, accept
from tutor.lessons.simplex.run import OnTableau, Phase, Run
from tutor.lessons.terms import assignments, cost_of
from tutor.model.message import say
from tutor.model.solution import Solution
from tutor.model.variable import Variable


@dataclass(frozen=True)
class Finished(OnTableau, Ending):
    result: Solution

    @property
    def solution(self) -> Solution:
        return self.result

    @property
    def pivots(self) -> list[tuple[str, str]]:
        return [(stop.pivot[0].name, stop.pivot[1].name) for stop in self.run.path if stop.pivot]

    @property
    def cycle(self) -> int | None:
        return self.run.cycle


def optimal(run: Run) -> Verdict:
    solution = certificates.optimal(run.form, run.tableau)
    sentence = say("end.optimal", z=run.tableau.objective, value=solution.objective)
    return accept(Finished(run, solution), sentence)


def unbounded(run: Run, entering: Variable) -> Verdict:
    tableau = run.tableau
    solution = certificates.unbounded(run.form, tableau, entering)
    cost = cost_of(tableau, entering)
    sentence = say("end.unbounded", x=entering, z=tableau.objective, cost=cost)
    return accept(Finished(run, solution), sentence)


def infeasible(run: Run) -> Verdict:
    tableau = run.tableau
    solution = certificates.infeasible(run.form, tableau)
    key = "end.infeasible-big-m" if run.phase is Phase.BIG_M else "end.infeasible"
    left = assignments(run.violations)
    sentence = say(key, z=tableau.objective, value=tableau.objective_value, artificials=left)
    return accept(Finished(run, solution), sentence)
