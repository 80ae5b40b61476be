"""Judging "optimal", "unbounded", "feasible" and "infeasible", whenever they are said.

A claim is right when the tableau on the board proves it. A refusal never denies the claim
itself unless the tableau disproves it: it may be true, and only premature.
"""

from tutor.engine import artificials, rules
from tutor.lessons.choice import Word
from tutor.lessons.dialogue import Verdict, accept, refuse
from tutor.lessons.simplex import ending, flow
from tutor.lessons.simplex.run import Phase, SimplexRun
from tutor.model.message import Message, and_list, say
from tutor.model.variable import Variable
from tutor.typesetting.terms import assignments, cost_of


def judge_claim(run: SimplexRun, claim: Word) -> Verdict:
    if not run.tableau.is_feasible:
        return _on_infeasible_basis(run, claim)
    judges = {
        Word.OPTIMAL: _optimal,
        Word.UNBOUNDED: _unbounded,
        Word.FEASIBLE: _feasible,
        Word.INFEASIBLE: _infeasible,
    }
    return judges[claim](run)


def unbounded_too_soon(run: SimplexRun, entering: Variable) -> Verdict:
    sentence = say(
        "claim.ray-too-soon", x=entering, artificials=assignments(run.positive_artificials)
    )
    return refuse("artificial-positive", sentence)


def _still_improves(run: SimplexRun, x: Variable) -> Message:
    """The evidence against stopping: what following the column would do."""
    tableau = run.tableau
    z, cost, step = tableau.objective, cost_of(tableau, x), tableau.step(x)
    if step is None:
        return say("claim.improves", x=x, z=z, cost=cost, rate=tableau.gain(x))
    if step == 0:
        return say("claim.improves-zero-step", x=x, z=z, cost=cost)
    before = tableau.objective_value
    after = before + rules.improvement(tableau, x) * z.sense.sign
    return say("claim.improves-by", x=x, z=z, cost=cost, before=before, after=after)


def _on_infeasible_basis(run: SimplexRun, claim: Word) -> Verdict:
    negatives = assignments(run.tableau.negative_values)
    if claim is not Word.INFEASIBLE:
        return refuse("infeasible-start", say("claim.infeasible-basis", negatives=negatives))
    if impossible := rules.infeasible_rows(run.tableau):
        return ending.impossible_row(run, impossible[0])
    x, y = rules.feasibility_pivot(run.tableau)
    return refuse("false-infeasible", say("claim.row-can-rise", x=x, y=y))


def _optimal(run: SimplexRun) -> Verdict:
    if run.ends_phase_one:
        key = "entering.phase-one-floor" if run.improving_columns else "entering.phase-one-over"
        return accept(flow.ask_meaning(run), say(key, z=run.tableau.objective))
    if run.improving_columns:
        return refuse("stopped-early", _still_improves(run, run.improving_columns[0]))
    return _artificial_positive(run) if run.positive_artificials else ending.optimal(run)


def _unbounded(run: SimplexRun) -> Verdict:
    z = run.tableau.objective
    if run.phase is Phase.ONE:
        return refuse("false-unbounded", say("claim.phase-one-bounded", z=z))
    if unlimited := rules.unbounded_columns(run.tableau):
        conclude = unbounded_too_soon if run.positive_artificials else ending.unbounded
        return conclude(run, unlimited[0])
    key = "claim.all-limited" if run.improving_columns else "claim.nothing-improves"
    return refuse("false-unbounded", say(key, z=z))


def _feasible(run: SimplexRun) -> Verdict:
    if run.positive_artificials:
        return _artificial_positive(run)
    return accept(flow.leave_phase_one(run), say("claim.feasible", z=run.tableau.objective))


def _infeasible(run: SimplexRun) -> Verdict:
    if run.proves_infeasible:
        return ending.infeasible(run)
    tableau = run.tableau
    if run.positive_artificials:
        is_big_m = run.phase is Phase.BIG_M
        x = (
            artificials.columns_lowering_artificials(tableau) if is_big_m else run.improving_columns
        )[0]
        return refuse("stopped-early", say("claim.infeasible-early", x=x, cost=cost_of(tableau, x)))
    witness = say("claim.witness", point=assignments(run.form.point(tableau.values)))
    if basic := artificials.basic_artificials(tableau):
        at_zero = say("claim.at-zero", artificials=and_list(basic), count=len(basic))
        return refuse("artificial-at-zero", at_zero, witness)
    return refuse("false-infeasible", witness)


def _artificial_positive(run: SimplexRun) -> Verdict:
    artificial, value = next(iter(run.positive_artificials.items()))
    point = assignments(run.form.point(run.tableau.values))
    sentence = say("claim.artificial-positive", a=artificial, value=value, point=point)
    return refuse("artificial-positive", sentence)
