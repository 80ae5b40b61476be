"""The mathematics inside sentences, written in the notation."""

from collections.abc import Callable, Iterable
from typing import Any

from tutor.engine.tableau import Objective
from tutor.lessons.choice import Word
from tutor.lessons.dialogue import Said, Spelt
from tutor.model.numbers import ZERO, BigM, Number, Value, spell_number
from tutor.model.problem import Bounds, Linear, Relation, Row
from tutor.model.spans import Line, math, name, prose
from tutor.model.text import natural_order
from tutor.model.variable import Kind, Variable
from tutor.typesetting import formulas, terms
from tutor.typesetting.arrangement import Arrangement, cost_signs, number_at
from tutor.typesetting.formatter import Voice

RELATIONS = {Relation.AT_MOST: "≤", Relation.AT_LEAST: "≥", Relation.EQUAL: "="}


def shown_cost(objective: Objective, gain: Value, voice: Voice) -> Value:
    return gain * cost_signs(objective, voice.notation)[0]


def facet(objective: object, wanted: str, voice: Voice) -> Line:
    """`good` is the sign of an improving cost; `goal`, `better` and `worse` are verbs."""
    assert isinstance(objective, Objective)
    if wanted == "good":
        is_positive = shown_cost(objective, Number(1), voice) > ZERO
        return voice.say("objective.positive" if is_positive else "objective.negative")
    return voice.say(f"objective.{objective.sense}.{wanted}")


def write(value: object, voice: Voice) -> Line:
    writer = _WRITERS.get(type(value))
    return writer(value, voice) if writer else prose(str(value))


def _number(value: Value, voice: Voice) -> Line:
    return math(formulas.number(value, voice))


def _symbol(variable: Variable | str, voice: Voice) -> Line:
    if isinstance(variable, str):
        return name(str(variable))
    own = voice.notation.name_of(variable)
    return voice.typed(own) if variable.kind is Kind.ROW else name(own)


def _spelt(spelt: Spelt, voice: Voice) -> Line:
    if isinstance(spelt.answer, Variable):
        return voice.write(spelt.answer)
    return voice.word(spelt.question.spell(spelt.answer, voice.notation))


def _cost(cost: terms.Cost, voice: Voice) -> Line:
    return _number(shown_cost(cost.objective, cost.gain, voice), voice)


def _sum(total: terms.Sum, voice: Voice) -> Line:
    parts = [(a, _symbol(variable, voice)) for variable, a in total.terms.items()]
    return formulas.combination(parts, voice, before=total.constant or None)


def _linear(expression: Linear, voice: Voice) -> Line:
    names = sorted(expression.terms, key=natural_order)
    parts = [(expression.terms[variable], name(variable)) for variable in names]
    return formulas.combination(parts, voice, after=expression.constant)


def _row(row: Row, voice: Voice) -> Line:
    relation = math(f" {RELATIONS[row.relation]} ")
    return _linear(Linear(row.terms), voice) + relation + voice.write(row.rhs)


def _equals(equals: terms.Equals, voice: Voice) -> Line:
    left = name(equals.left) if isinstance(equals.left, str) else voice.write(equals.left)
    return left + math(" = ") + voice.write(equals.right)


def _compared(compared: terms.Compared, voice: Voice) -> Line:
    relation = math(f" {RELATIONS[compared.relation]} ")
    return voice.write(compared.left) + relation + voice.write(compared.right)


def _labelled(labelled: terms.Labelled, voice: Voice) -> Line:
    return voice.write(labelled.label) + math(": ") + voice.write(labelled.item)


def _ratio(ratio: terms.Ratio, voice: Voice) -> Line:
    quotient = f"{formulas.operand(ratio.rhs, voice)}/{formulas.operand(ratio.entry, voice)}"
    result = formulas.number(ratio.rhs / ratio.entry, voice)
    return math(result if result == quotient else f"{quotient} = {result}")


def _row_name(row: terms.RowName, voice: Voice) -> Line:
    return math(voice.text("board.row", number=row.number))


def _division(division: terms.Division, voice: Voice) -> Line:
    row = voice.write(division.row)
    return row + math(" ← ") + row + math(f" / {formulas.operand(division.divisor, voice)}")


def _subtraction(subtraction: terms.Subtraction, voice: Voice) -> Line:
    row, multiples = subtraction.row, subtraction.multiples
    if isinstance(row, Objective):
        multiples = {other: shown_cost(row, gain, voice) for other, gain in multiples.items()}
    own = math(voice.cost_row(row.name)) if isinstance(row, Objective) else voice.write(row)
    parts = [(Number(1), own), *((-a, voice.write(other)) for other, a in multiples.items())]
    return own + math(" ← ") + formulas.combination(parts, voice)


def _entry(entry: terms.Entry, voice: Voice) -> Line:
    return _number(-entry.value if voice.notation.is_dictionary else entry.value, voice)


def _row_of(place: terms.RowOf, voice: Voice) -> Line:
    if place.row is None:
        return math(voice.cost_row(place.tableau.objective.name))
    return voice.write(terms.row_name(place.tableau, place.row))


def _cell_of(cell: terms.CellOf, voice: Voice) -> Line:
    row = terms.RowOf(cell.tableau, cell.row)
    return voice.say("board.cell" if cell.column else "board.last-cell", row=row, x=cell.column)


def _cell_rule(recipe: terms.CellRule, voice: Voice) -> Line:
    """In the numbers on the board: a tableau subtracts where a dictionary substitutes."""
    old, new = Arrangement(recipe.old, voice.notation), Arrangement(recipe.new, voice.notation)
    row, column, is_dictionary = recipe.row, recipe.column, voice.notation.is_dictionary
    if recipe.pivot and row == recipe.pivot[0]:
        x, y = recipe.pivot
        parts = old.shown(y, column), recipe.old.entry(y, x)
        return math(" / ".join(formulas.operand(part, voice) for part in parts))
    text = formulas.number(old.shown(row, column), voice)
    for x in recipe.pivot[:1] if recipe.pivot else recipe.old.unpriced:
        factor = number_at(recipe.old, row, x) * old.sign(row, x if is_dictionary else column)
        product = (formulas.operand(part, voice) for part in (factor, new.shown(x, column)))
        text += f" {'+' if is_dictionary else '-'} {' × '.join(product)}"
    return math(text)


def _drifting(cell: terms.Drifting, voice: Voice) -> Line:
    at = (Arrangement(cell.drift.at(cell.tableau, Number(t)), voice.notation) for t in (0, 1))
    constant, one = (shown.shown(cell.row, cell.column) for shown in at)
    return formulas.combination([(one - constant, name(cell.drift.name))], voice, constant or None)


def _interval(bounds: Bounds, voice: Voice) -> Line:
    low, high = (
        voice.text(f"interval.no-{side}") if end is None else mask % formulas.number(end, voice)
        for side, end, mask in (("low", bounds.lower, "[%s"), ("high", bounds.upper, "%s]"))
    )
    return math(low + voice.text("interval.comma") + high)


def _coordinates(point: terms.Coordinates, voice: Voice) -> Line:
    values = [formulas.number(value, voice) for value in point.values]
    return math(f"({('; ' if any(',' in value for value in values) else ', ').join(values)})")


def epsilons(coefficients: Iterable[Value]) -> list[tuple[Value, Line]]:
    return [(a, name(f"ε{k}")) for k, a in enumerate(coefficients, start=1)]


def _perturbed(value: terms.Perturbed, voice: Voice) -> Line:
    return formulas.combination(epsilons(value.epsilons), voice, before=value.value or None)


_WRITERS: dict[type, Callable[[Any, Voice], Line]] = {
    Number: _number,
    BigM: _number,
    Variable: _symbol,
    terms.Symbol: lambda text, _: math(str(text)),
    terms.Name: lambda text, _: name(str(text)),
    Word: lambda word, voice: voice.word(word),
    Said: lambda said, voice: voice.word(said.word),
    Spelt: _spelt,
    Objective: lambda objective, _: name(objective.name),
    Linear: _linear,
    Row: _row,
    Relation: lambda relation, _: math(RELATIONS[relation]),
    terms.Later: lambda later, voice: voice.write(later.make(*later.args)),
    terms.Cost: _cost,
    terms.Entry: _entry,
    terms.Sum: _sum,
    terms.Equals: _equals,
    terms.Compared: _compared,
    terms.Labelled: _labelled,
    terms.Ratio: _ratio,
    terms.RowName: _row_name,
    terms.RowOf: _row_of,
    terms.CellOf: _cell_of,
    terms.Drifting: _drifting,
    Bounds: _interval,
    terms.CellRule: _cell_rule,
    terms.Coordinates: _coordinates,
    terms.Perturbed: _perturbed,
    terms.Exact: lambda exact, _: math(spell_number(exact.value)),
    terms.Division: _division,
    terms.Subtraction: _subtraction,
}
