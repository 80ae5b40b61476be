"""What a student may truly say of a tableau beside an answer: `x2, since Δ2 = 5`, `w = 0`.

A word such as "feasible" may be said of the basis or of the problem. It is a fact only where it
comes to the same.
"""

from collections.abc import Mapping
from itertools import product

from tutor.engine import dual_rules, optima, rules
from tutor.engine.simplex_run import Phase, SimplexRun
from tutor.engine.standard_form import StandardForm
from tutor.engine.tableau import Tableau
from tutor.lessons.core.descriptions import Series
from tutor.lessons.core.facts import Facts, NamedFact, feasibility_words, values_of
from tutor.lessons.core.names import AnswerRole, AnswerWord, Quantity, Role, Word
from tutor.lessons.core.point_facts import coordinate_values, objective_subject, objective_values
from tutor.lessons.simplex.names import SimplexQuantity, SimplexRole, SimplexWord
from tutor.lessons.simplex.symbols import cost_differences, subscripts, written_sense_sign
from tutor.model.notation import Notation
from tutor.model.numbers import ZERO, Value, constant_part
from tutor.model.problem import Sense
from tutor.model.variable import Variable
from tutor.parsing.answers.fact_names import FALSE_STEPS
from tutor.parsing.answers.labels import plain_name, stem_and_index
from tutor.typesetting.arrangement import cost_signs

_STEP_NAMES = (Quantity.RATIO, Quantity.STEP, "θ")


def objective_topics(run: SimplexRun) -> list[str]:
    """Return the names of the objective that a word may be said of: "z is unbounded"."""
    names = [run.tableau.objective.name]
    if run.phase is not Phase.ONE:
        names += objective_subject(run.form.problem).symbols
    return [*map(plain_name, names), Quantity.OBJECTIVE]


def run_facts(run: SimplexRun, notation: Notation) -> Facts:
    """Return the numbers of a run's present tableau, and what that tableau proves."""
    tableau = run.tableau
    values = point_values(run.form, tableau)
    if artificials := [tableau.values.get(x, ZERO) for x in tableau.columns if x.is_artificial]:
        # "The artificial" is all of them, or any that is positive.
        values.append((SimplexQuantity.ARTIFICIAL, artificials))
        values += [(SimplexQuantity.ARTIFICIAL, a) for a in run.positive_artificials.values()]
    if tableau.basics_with_cost:
        return Facts(values)  # The cost row is still raw, so it holds no reduced costs.
    values.append((tableau.objective.name, tableau.objective_value))
    if run.phase is Phase.ONE:
        values.append((Quantity.OBJECTIVE, tableau.objective_value))
    else:
        values += objective_values(run.form.problem, tableau.objective_value)
    values += reduced_cost_values(tableau, notation)
    words = _proven_words(run) | _words_on_artificials(tableau)
    if not run.positive_artificials:
        words |= feasibility_words(primal=tableau.is_feasible, dual=not run.improving_columns)
    if run.phase is not Phase.ONE:
        words |= sense_words(tableau.objective.sense)
    return Facts(values, words, _roles(tableau), cost_row_and_values(tableau, notation))


def sense_words(sense: Sense) -> dict[AnswerWord, bool]:
    """Return which of "we are maximising" and "we are minimising" is true."""
    return {SimplexWord.MAXIMISING: sense is Sense.MAX, SimplexWord.MINIMISING: sense is Sense.MIN}


def _words_on_artificials(tableau: Tableau) -> dict[AnswerWord, bool]:
    is_basic = any(y.is_artificial for y in tableau.basis)
    return {
        SimplexWord.ARTIFICIAL_IS_BASIC: is_basic,
        SimplexWord.ARTIFICIALS_ARE_OUT: not is_basic,
    }


def _roles(tableau: Tableau) -> dict[AnswerRole | AnswerWord, list[Variable]]:
    """Return which variables are basic, and what each of the others would do to the objective."""
    improving = rules.entering_candidates(tableau)
    worsening = [x for x in tableau.nonbasic if tableau.gain(x) < ZERO]
    is_maximum = tableau.objective.sense is Sense.MAX
    return {
        SimplexRole.IN_BASIS: list(tableau.basis),
        SimplexRole.OUT_OF_BASIS: list(tableau.nonbasic),
        Role.ENTERS: improving,
        SimplexRole.IMPROVES: improving,
        SimplexRole.IMPROVES_MOST: _steepest_columns(tableau),
        SimplexRole.RAISES_OBJECTIVE: improving if is_maximum else worsening,
        SimplexRole.LOWERS_OBJECTIVE: worsening if is_maximum else improving,
    }


def _steepest_columns(tableau: Tableau) -> list[Variable]:
    """Return the variables that improve the objective most for each unit."""
    improving = rules.entering_candidates(tableau)
    return rules.all_best(improving, tableau.gain) if improving else []


def cost_row_and_values(tableau: Tableau, notation: Notation) -> list[Series]:
    """Return the reduced costs of the variables that may enter, and the basic values."""
    shown_sign, _ = cost_signs(tableau.objective, notation)
    signs = {Quantity.REDUCED_COST: shown_sign, Quantity.COST: shown_sign, "Δ": shown_sign}
    signs["Δj"] = shown_sign
    signs |= cost_differences("j", written_sense_sign(tableau.objective, notation))
    columns = tableau.real_nonbasic
    costs = [(name, {x: tableau.gain(x) * sign for x in columns}) for name, sign in signs.items()]
    series: list[Series] = [*costs, (Quantity.BASIC_VALUE, tableau.values)]
    if artificials := {x: tableau.values.get(x, ZERO) for x in tableau.columns if x.is_artificial}:
        series.append((SimplexQuantity.ARTIFICIAL, artificials))
    return series


def _entry_sign(notation: Notation) -> int:
    """Return the sign with which entries are shown. A dictionary has them on the other side."""
    return -1 if notation.is_dictionary else 1


def point_values(form: StandardForm, tableau: Tableau) -> list[NamedFact]:
    """Return the basic solution, in the tableau's variables and in the problem's own."""
    point = {x: tableau.values.get(x, ZERO) for x in tableau.columns}
    without_artificials = [value for x, value in point.items() if not x.is_artificial]
    # A tableau that was copied in does not say which are its slacks, but their letter does.
    named_x = [value for x, value in point.items() if stem_and_index(x.name)[0] == "x"]
    return [
        *values_of(point),
        *coordinate_values(form.point(tableau.values)),
        *((name, without_artificials) for name in (Quantity.POINT, "x")),
        *((name, named_x) for name in (Quantity.POINT, "x") if named_x),
        ("xB", tableau.rhs),
        (FALSE_STEPS, ZERO),
    ]


def reduced_cost_values(tableau: Tableau, notation: Notation) -> list[NamedFact]:
    """Return each reduced cost: as Δj with the board's sign, as c_j − z_j and as z_j − c_j.

    In words, it may have the board's sign or be c_j − z_j, which is the usual definition.
    """
    shown_sign, _ = cost_signs(tableau.objective, notation)
    shown = {x: tableau.gain(x) * shown_sign for x in tableau.columns}
    sense_sign = written_sense_sign(tableau.objective, notation)
    usual = {x: tableau.gain(x) * sense_sign for x in tableau.columns}
    values = values_of(shown, "Δ")
    values += values_of(shown, Quantity.REDUCED_COST) + values_of(usual, Quantity.REDUCED_COST)
    for x, j in subscripts(tableau.columns).items():
        values.append((f"Δ{j}", shown[x]))
        differences = cost_differences(j, sense_sign)
        values += [(name, tableau.gain(x) * sign) for name, sign in differences.items()]
    return values


def _proven_words(run: SimplexRun) -> dict[AnswerWord, bool]:
    """Return whether each word holds, of those that the tableau settles."""
    tableau = run.tableau
    words: dict[AnswerWord, bool] = {Word.DEGENERATE: tableau.is_degenerate}
    has_feasible_point = tableau.is_feasible and not run.positive_artificials
    if has_feasible_point or run.proves_infeasible:
        words[Word.FEASIBLE] = has_feasible_point
    words[Word.VERTEX] = has_feasible_point
    if run.phase is Phase.ONE:
        words[Word.OPTIMAL] = run.ends_phase_one
    elif run.improving_columns or not tableau.is_feasible:
        words[Word.OPTIMAL] = False
        if has_feasible_point and rules.unbounded_columns(tableau):
            words[Word.BOUNDED] = False
    elif has_feasible_point:
        is_unique = optima.another_optimum(run.form, tableau) is None
        words |= {Word.OPTIMAL: True, Word.BOUNDED: True, Word.STOP: True}
        words |= {Word.UNIQUE: is_unique, Word.MULTIPLE: not is_unique}
    else:
        words[Word.OPTIMAL] = True  # This is the optimum of the big M problem.
    return words


def entering_facts(tableau: Tableau, entering: Variable, notation: Notation) -> Facts:
    """Return what holds once a variable enters: its reduced cost, the ratios, and what leaves."""
    ratios = tableau.ratios(entering)
    step = tableau.step(entering)
    leaving = rules.leaving_candidates(tableau, entering)
    values = [
        *_own_cost_values(tableau, entering, notation),
        *values_of(ratios, Quantity.RATIO),
        *values_of(ratios, "θ"),
        *((f"θ{tableau.row_number(y)}", ratio) for y, ratio in ratios.items()),
        *((Quantity.PIVOT, tableau.entry(y, entering)) for y in leaving),
        *((Quantity.PIVOT, tableau.entry(y, entering) * _entry_sign(notation)) for y in leaving),
    ]
    if step is not None:
        values += [(name, step) for name in _STEP_NAMES]
        # A variable and the objective may be given the values that the pivot leads to.
        after = tableau.pivot(entering, leaving[0])
        values += values_of({x: after.values.get(x, ZERO) for x in after.columns})
        values.append((after.objective.name, after.objective_value))
    column = {y: a * _entry_sign(notation) for y, a in tableau.column(entering).items()}
    rows: list[Variable | int] = [*leaving, *map(tableau.row_number, leaving)]
    words: dict[AnswerWord, bool] = {
        SimplexWord.TIED: len(leaving) > 1 or len(_steepest_columns(tableau)) > 1,
        SimplexWord.UNBOUNDED_BELOW: not leaving and tableau.objective.sense is Sense.MIN,
    }
    return Facts(
        values,
        words,
        roles={
            Role.ENTERS: [entering],
            Role.INCREASES: [x for x, change in tableau.edge(entering).items() if change > 0],
            Role.DECREASES: list(ratios),
            Role.LEAVES: rows,
            Role.BLOCKS: [*ratios, *map(tableau.row_number, ratios)],
            Role.REACHES_LOWER: rows,
        },
        series=[(Quantity.RATIO, ratios), ("θ", ratios), (Quantity.ENTRY, column)],
    )


def leaving_facts(tableau: Tableau, leaving: Variable, notation: Notation) -> Facts:
    """Return what holds once a dual pivot has its row. A ratio has either sign, either way up."""
    ratios = dual_rules.dual_ratios(tableau, leaving)
    entering = dual_rules.entering_by_rule(tableau, leaving)
    value = tableau.values[leaving]
    values: list[NamedFact] = [(name, value) for name in (Quantity.VALUE, Quantity.RIGHT_SIDE, "b")]
    values += [(Quantity.PIVOT, tableau.entry(leaving, x)) for x in entering]
    columns = tableau.real_nonbasic
    entries = {x: tableau.entry(leaving, x) * _entry_sign(notation) for x in columns}
    right_sides = _numbered_right_sides(tableau)
    values += values_of(right_sides)
    series: list[Series] = [(Quantity.ENTRY, entries), (Quantity.BASIC_VALUE, right_sides)]
    # Those who divide by the reduced cost do so in every column, whatever its entry's sign.
    inverted: dict[Variable, Value] = {
        x: tableau.entry(leaving, x) / gain
        for x in columns
        if (gain := constant_part(tableau.gain(x)))
    }
    inverted |= {x: dual_rules.INFINITE_RATIO for x, ratio in ratios.items() if not ratio}
    conventions: list[Mapping[Variable, Value]] = [ratios, inverted] if ratios else [ratios]
    for quotients, sign in product(conventions, (1, -1)):
        signed = {x: ratio * sign for x, ratio in quotients.items()}
        series += [(Quantity.RATIO, signed), ("θ", signed)]
        values += values_of(signed, Quantity.RATIO) + values_of(signed, "θ")
        values += [(name, signed[x]) for x in entering for name in _STEP_NAMES]
    row: list[Variable | int] = [leaving, tableau.row_number(leaving)]
    return Facts(
        values,
        {SimplexWord.TIED: len(entering) > 1 or list(tableau.values.values()).count(value) > 1},
        roles={Role.ENTERS: entering, Role.INCREASES: entering, Role.LEAVES: row},
        series=series,
    )


def _numbered_right_sides(tableau: Tableau) -> dict[Variable, Value]:
    """Return the basic values under the names b1, b2, …, unless a variable has such a name."""
    if any(stem_and_index(plain_name(x.name))[0] == "b" for x in tableau.columns):
        return {}
    return {Variable(y.column, f"b{tableau.row_number(y)}"): b for y, b in tableau.values.items()}


def _own_cost_values(tableau: Tableau, x: Variable, notation: Notation) -> list[NamedFact]:
    """Return a variable's reduced cost under the names that do not say whose it is."""
    shown_sign, _ = cost_signs(tableau.objective, notation)
    gain = tableau.gain(x)
    sense_sign = written_sense_sign(tableau.objective, notation)
    differences = cost_differences("j", sense_sign)
    return [
        ("Δ", gain * shown_sign),
        (Quantity.REDUCED_COST, gain * shown_sign),
        (Quantity.REDUCED_COST, gain * sense_sign),
        *((name, gain * sign) for name, sign in differences.items()),
    ]
