"""The verdicts that end a run as optimal, unbounded or infeasible, each saying why.

Several questions can end a run, in this lesson and in those that go on from it.
"""

from tutor.engine import certificates, optima
from tutor.engine.simplex_run import Phase, SimplexRun
from tutor.engine.solver import SolvedRun
from tutor.lessons.core.verdict import Verdict, accept
from tutor.model.message import ItemList, Message, say
from tutor.model.options import Level
from tutor.model.variable import Variable
from tutor.typesetting.tableau_terms import cost_of
from tutor.typesetting.terms import assignments

# In a wider tableau, the search for another optimum behind steps of zero takes too long.
_MOST_COLUMNS_SEARCHED = 40


def conclude_optimal(run: SimplexRun, *, is_dual: bool = False) -> Verdict:
    """Accept "optimal". The dual method stops for another reason: its basis is now feasible."""
    solved = SolvedRun(run, certificates.optimal(run.form, run.tableau))
    is_solution_asked_next = run.form.problem.game or run.options.level is Level.FULL
    if is_solution_asked_next:
        basis = ItemList(run.tableau.basis)
        key = "solution.reached-by-dual" if is_dual else "solution.reached"
        return accept(solved, say(key, z=run.tableau.objective, basis=basis))
    key = "end.optimal-by-dual" if is_dual else "end.optimal"
    sentence = say(key, z=run.tableau.objective, value=solved.solution.objective)
    # The two halves of a free variable can grow together, but that moves no point.
    zero_cost = [
        x
        for x in optima.zero_cost_columns(run.tableau)
        if any(run.form.direction(run.tableau.edge(x)).values())
    ]
    if zero_cost:  # The ending goes on to say which other optima there are, if any.
        return accept(solved, sentence, say("optima.zero-cost", x=zero_cost[0]))
    return accept(solved, sentence)


def conclude_unbounded(run: SimplexRun, entering: Variable) -> Verdict:
    tableau = run.tableau
    solution = certificates.unbounded(run.form, tableau, entering)
    cost = cost_of(tableau, entering)
    sentence = say("end.unbounded", x=entering, z=tableau.objective, cost=cost)
    return accept(SolvedRun(run, solution), sentence)


def conclude_infeasible(run: SimplexRun) -> Verdict:
    """End a run in which some artificial variable cannot be brought to zero."""
    tableau = run.tableau
    sentence = say(
        "end.infeasible-big-m" if run.phase is Phase.BIG_M else "end.infeasible",
        z=tableau.objective,
        value=tableau.objective_value,
        artificials=assignments(run.positive_artificials),
    )
    if run.x0:
        sentence = say("auxiliary.infeasible", x0=run.x0, value=tableau.values[run.x0])
    return accept(SolvedRun(run, certificates.infeasible(run.form, tableau)), sentence)


def conclude_infeasible_row(run: SimplexRun, basic: Variable) -> Verdict:
    """End a run in which nothing can raise this basic variable's negative value."""
    solution = certificates.infeasible_row(run.form, run.tableau, basic)
    sentence = say("end.impossible-row", y=basic, value=run.tableau.values[basic])
    return accept(SolvedRun(run, solution), sentence)


def describe_other_optima(run: SimplexRun, always_search: bool = False) -> list[Message]:
    """Say what the columns of reduced cost 0 in an optimal tableau do and do not show."""
    form, tableau = run.form, run.tableau
    sentences = []
    for edge in optima.optimal_edges(form, tableau):
        if edge.end:
            sentences.append(say("optima.edge", x=edge.entering, far=assignments(edge.end)))
        else:
            sentences.append(say("optima.ray", x=edge.entering, far=assignments(edge.direction)))
    blocked = [x for x in optima.zero_cost_columns(tableau) if tableau.step(x) == 0]
    if sentences or not blocked:
        return sentences
    zero_step = say("optima.zero-step", x=blocked[0])
    if len(tableau.columns) > _MOST_COLUMNS_SEARCHED and not always_search:
        return [zero_step]
    point = optima.another_optimum(form, tableau)
    found = say("optima.hidden", point=assignments(point)) if point else say("optima.unique")
    return [say("two-sentences", first=zero_step, second=found)]
