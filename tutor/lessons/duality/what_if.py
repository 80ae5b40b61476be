"""One change to a solved problem: does the basis survive, and which method repairs it?"""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from tutor.engine.simplex_run import SimplexRun
from tutor.engine.standard_form import standard_form
from tutor.engine.start import slack_start
from tutor.lessons.choice import Choice, ChoiceQuestion
from tutor.lessons.core.names import Word
from tutor.lessons.core.state import State
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.dialogue import TableauState
from tutor.lessons.duality.outcome import ask_outcome
from tutor.lessons.simplex import flow
from tutor.lessons.simplex.questions import conclusions
from tutor.lessons.tasks.common import solved
from tutor.model.exercise import Exercise
from tutor.model.message import Message, say
from tutor.model.numbers import ZERO
from tutor.model.options import Level, Method
from tutor.model.problem import Linear
from tutor.model.solution import Status
from tutor.model.variation import ChangeKind, ProblemChange
from tutor.typesetting.tableau_terms import cost_of
from tutor.typesetting.terms import Coordinates, RowName, VariableName, assignments


def begin(exercise: Exercise) -> State:
    finished = solved(exercise)
    if finished.solution.status is not Status.OPTIMAL:
        return ask_outcome(finished)
    alteration, old = exercise.given.change or _own_alteration(exercise), finished.run
    form = standard_form(alteration.problem)
    # A new row renumbers the slacks of the bounds, which come after it.
    kept = [
        e for i, e in enumerate(form.equations) if alteration.kind != "row" or i != alteration.row
    ]
    same = {a.slack: b.slack for a, b in zip(old.form.equations, kept, strict=True)}
    for name, substitution in old.form.substitutions.items():
        same |= dict(zip(substitution.signs, form.substitutions[name].signs, strict=True))
    basis = [new for y in old.tableau.basis if (new := same[y])]
    basis += [
        e.slack for e in form.equations[alteration.row :][: alteration.kind == "row"] if e.slack
    ]
    options = replace(exercise.options, method=Method.PRIMAL)
    run = SimplexRun.in_basis(slack_start(form), options, basis)
    return Survives(old, alteration, replace(run, tableau=run.tableau.in_order(basis)).started())


def _own_alteration(exercise: Exercise) -> ProblemChange:
    """For an exercise that names none: the first variable becomes more attractive."""
    problem = exercise.problem
    x = next(iter(problem.variables))
    gain = (abs(problem.objective.terms.get(x, ZERO)) + 1) * problem.sense.sign
    return ProblemChange(
        ChangeKind.COST,
        replace(problem, objective=Linear.sum([problem.objective, Linear({x: gain})])),
        x,
    )


def described(alteration: ProblemChange) -> Message:
    problem, x = alteration.problem, alteration.variable
    row = problem.rows[alteration.row] if problem.rows else None
    column = Coordinates(tuple(r.terms.get(x, ZERO) for r in problem.rows))
    facts = {"x": VariableName(x), "cost": problem.objective.terms.get(x), "column": column}
    return say(f"survives.{alteration.kind}", name=RowName(alteration.row + 1), row=row, **facts)


def _trouble(run: SimplexRun) -> Message:
    tableau = run.tableau
    if tableau.negative_values:
        return say("survives.infeasible", negatives=assignments(tableau.negative_values))
    x = run.improving_columns[0]
    return say("survives.improves", x=x, cost=cost_of(tableau, x))


@dataclass(frozen=True)
class Survives(TableauState, ChoiceQuestion):
    alteration: ProblemChange
    changed: SimplexRun

    kind = "survives"
    understood = (Word.YES, Word.NO)

    @property
    def variables(self) -> tuple[()]:
        return ()

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"change": described(self.alteration)}

    def at_level(self, level: Level) -> State:
        return replace(self, changed=self.changed.at_level(level))

    def hints(self) -> tuple[Message, Message]:
        return self.says("think"), self.says(f"look-{self.alteration.kind}")

    def preferred_answer(self) -> Choice:
        return (
            Word.NO
            if self.changed.improving_columns or self.changed.tableau.negative_values
            else Word.YES
        )

    def judge(self, answer: Choice) -> Verdict:
        survives = self.preferred_answer() is Word.YES
        reason = self.says("yes") if survives else _trouble(self.changed)
        if answer is not self.preferred_answer():
            return refuse("survival-misjudged", reason)
        if not survives:
            return accept(WhichMethod(self.changed), reason)
        verdict = conclusions.conclude_optimal(self.changed)
        return replace(verdict, sentences=(reason, *verdict.sentences))


@dataclass(frozen=True)
class WhichMethod(TableauState, ChoiceQuestion):
    kind = "which-method"
    understood = (Word.PRIMAL, Word.DUAL)

    @property
    def variables(self) -> tuple[()]:
        return ()

    def preferred_answer(self) -> Choice:
        return Word.PRIMAL if self.run.improving_columns else Word.DUAL

    def judge(self, answer: Choice) -> Verdict:
        if answer is not self.preferred_answer():
            mistake = "not-dual-feasible" if answer is Word.DUAL else "infeasible-start"
            return refuse(mistake, _trouble(self.run), self.says(f"not-{answer}"))
        ask = flow.ask_entering if answer is Word.PRIMAL else flow.ask_dual_leaving
        return accept(ask(self.run), self.says(str(answer)))
