"""The ways in which a run ends, each with the sentence that says why."""

from collections.abc import Mapping
from dataclasses import dataclass

from tutor.engine import certificates, optima
from tutor.lessons.dialogue import Ending, SideTrip, Verdict, accept
from tutor.lessons.simplex.run import Phase, SimplexRun, TableauState
from tutor.model.message import Message, say
from tutor.model.numbers import Number
from tutor.model.solution import Solution, Status
from tutor.model.variable import Variable
from tutor.typesetting.terms import assignments, cost_of

_MOST_COLUMNS_SEARCHED = 40


@dataclass(frozen=True)
class SimplexEnding(TableauState, Ending):
    result: Solution

    @property
    def solution(self) -> Solution:
        return self.result

    @property
    def pivots(self) -> list[tuple[Variable, Variable]]:
        return [stop.pivot for stop in self.run.path if stop.pivot]

    @property
    def cycle(self) -> int | None:
        return self.run.cycle

    @property
    def strategies(self) -> dict[str, list[Number]]:
        """Of a game: the values but for v, and the duals but for that of the last row."""
        values, duals = self.result.values or {}, self.result.duals or ()
        return {"row": list(values.values())[:-1], "column": list(duals[:-1])}

    def findings(self) -> Mapping[str, object]:
        return {"strategies": self.strategies} if self.problem.game and self.result.duals else {}

    def side_trip(self, target: str = "") -> SideTrip | None:
        from tutor.lessons.simplex.flow import ask_entering

        is_optimal = self.result.status is Status.OPTIMAL
        edges = optima.optimal_edges(self.run.form, self.tableau) if is_optimal else []
        if not any(edge.end for edge in edges):
            return None
        return SideTrip(say("excursion.other-optima"), ask_entering(self.run), {})


def optimal(run: SimplexRun) -> Verdict:
    solution = certificates.optimal(run.form, run.tableau)
    sentence = say("end.optimal", z=run.tableau.objective, value=solution.objective)
    from tutor.lessons.duality.game import GameValue

    finished = SimplexEnding(run, solution)
    if run.form.problem.game:
        return accept(GameValue(finished), say("game-value.solved"))
    return accept(finished, sentence, *other_optima(run)[:1])


def other_optima(run: SimplexRun, most: int | None = _MOST_COLUMNS_SEARCHED) -> list[Message]:
    """What the columns with reduced cost 0 in an optimal tableau do and do not show."""
    form, tableau = run.form, run.tableau
    sentences = []
    for edge in optima.optimal_edges(form, tableau):
        key, far = ("optima.edge", edge.end) if edge.end else ("optima.ray", edge.direction)
        sentences.append(say(key, x=edge.entering, far=assignments(far)))
    stuck = [x for x in optima.zero_cost_columns(tableau) if tableau.step(x) == 0]
    if sentences or not stuck:
        return sentences
    if most and len(tableau.columns) > most:
        return [say("optima.zero-step", x=stuck[0])]
    point = optima.another_optimum(form, tableau)
    outcome = say("optima.hidden", point=assignments(point)) if point else say("optima.unique")
    return [say("two-sentences", first=say("optima.zero-step", x=stuck[0]), second=outcome)]


def impossible_row(run: SimplexRun, basic: Variable) -> Verdict:
    solution = certificates.infeasible_row(run.form, run.tableau, basic)
    sentence = say("end.impossible-row", y=basic, value=run.tableau.values[basic])
    return accept(SimplexEnding(run, solution), sentence)


def unbounded(run: SimplexRun, entering: Variable) -> Verdict:
    tableau = run.tableau
    solution = certificates.unbounded(run.form, tableau, entering)
    cost = cost_of(tableau, entering)
    sentence = say("end.unbounded", x=entering, z=tableau.objective, cost=cost)
    return accept(SimplexEnding(run, solution), sentence)


def infeasible(run: SimplexRun) -> Verdict:
    tableau = run.tableau
    solution = certificates.infeasible(run.form, tableau)
    key = "end.infeasible-big-m" if run.phase is Phase.BIG_M else "end.infeasible"
    left = assignments(run.positive_artificials)
    sentence = say(key, z=tableau.objective, value=tableau.objective_value, artificials=left)
    return accept(SimplexEnding(run, solution), sentence)
