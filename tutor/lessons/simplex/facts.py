"""What a student may truly say of a tableau beside an answer: `x2, since Δ2 = 5`, `w = 0`."""

from tutor.engine.tableau import Tableau
from tutor.lessons.core.facts import Facts, NamedFact, values_of
from tutor.lessons.core.names import AnswerWord, Quantity, Role, Word
from tutor.model.notation import Notation
from tutor.model.numbers import ZERO, Value
from tutor.model.problem import Sense
from tutor.model.variable import Variable, VariableKind
from tutor.typesetting.arrangement import cost_signs


def tableau_facts(tableau: Tableau, notation: Notation) -> Facts:
    """Return the values, the reduced costs and the properties that a tableau shows."""
    point = {x: tableau.values.get(x, ZERO) for x in tableau.columns}
    decisions = [value for x, value in point.items() if x.kind is VariableKind.DECISION]
    objective_names = (tableau.objective.name, Quantity.OBJECTIVE, Quantity.VALUE)
    values: list[NamedFact] = [
        *values_of(point),
        *((name, tableau.objective_value) for name in objective_names),
        *(
            (name, vector)
            for name in (Quantity.POINT, "x")
            for vector in (decisions, [*point.values()])
        ),
        *reduced_cost_facts(tableau, notation),
    ]
    is_optimal = tableau.is_feasible and not any(gain > ZERO for gain in tableau.gains)
    words: dict[AnswerWord, bool] = {
        Word.FEASIBLE: tableau.is_feasible,
        Word.DEGENERATE: tableau.is_degenerate,
        Word.OPTIMAL: is_optimal,
    }
    if is_optimal:
        words |= _uniqueness(tableau)
    return Facts(values, words)


def _uniqueness(tableau: Tableau) -> dict[AnswerWord, bool]:
    """Return whether an optimum is unique, unless only a degenerate pivot could tell."""
    level = [x for x in tableau.nonbasic if tableau.gain(x) == ZERO and not x.is_artificial]
    if level and all(tableau.step(x) == ZERO for x in level):
        return {}
    return {Word.UNIQUE: not level, Word.MULTIPLE: bool(level)}


def reduced_cost_facts(tableau: Tableau, notation: Notation) -> list[NamedFact]:
    """Return each reduced cost as the board shows it, as c_j − z_j and as z_j − c_j."""
    shown_sign, _ = cost_signs(tableau.objective, notation)
    sense_sign = 1 if tableau.objective.sense is Sense.MAX else -1
    shown = {x: tableau.gain(x) * shown_sign for x in tableau.columns}
    facts = [*values_of(shown, "Δ"), *values_of(shown, Quantity.REDUCED_COST)]
    for x in tableau.columns:
        j, c_minus_z = x.column + 1, tableau.gain(x) * sense_sign
        facts += [(f"Δ{j}", shown[x]), (f"c{j}-z{j}", c_minus_z), (f"z{j}-c{j}", -c_minus_z)]
    return facts


def entering_facts(tableau: Tableau, entering: Variable, notation: Notation) -> Facts:
    """Return what holds once a variable enters: its reduced cost, the ratios, and what leaves."""
    ratios = tableau.ratios(entering)
    step = tableau.step(entering)
    leaving = [y for y, ratio in ratios.items() if ratio == step]
    shown_sign, _ = cost_signs(tableau.objective, notation)
    values: list[NamedFact] = [
        (Quantity.REDUCED_COST, tableau.gain(entering) * shown_sign),
        *values_of(ratios, Quantity.RATIO),
        *values_of(ratios, "θ"),
        *((Quantity.PIVOT, tableau.entry(y, entering)) for y in leaving),
    ]
    if step is not None:
        values += [(name, step) for name in (Quantity.RATIO, Quantity.STEP, "θ")]
        values += values_of(dict[Variable, Value]({entering: step}))
    rows: list[Variable | int] = [*leaving, *map(tableau.row_number, leaving)]
    return Facts(
        values,
        roles={
            Role.ENTERS: [entering],
            Role.INCREASES: [entering],
            Role.DECREASES: [],
            Role.LEAVES: rows,
            Role.REACHES_LOWER: rows,
        },
    )
