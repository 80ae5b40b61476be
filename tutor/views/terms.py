"""The mathematics inside sentences, written in the notation."""

from collections.abc import Callable, Iterable
from typing import Any

from tutor.engine.tableau import Objective
from tutor.lessons.choice import Word
from tutor.lessons.dialogue import QuotedAnswer, QuotedWord
from tutor.model.numbers import ZERO, BigM, Number, Value
from tutor.model.plain_text import spell_number
from tutor.model.problem import Bounds, Linear, Relation, Row
from tutor.model.spans import Line, math, name, prose
from tutor.model.text import natural_order
from tutor.model.variable import Variable, VariableKind
from tutor.typesetting import formulas, terms
from tutor.typesetting.arrangement import TableauArrangement, cost_signs, number_at
from tutor.typesetting.formatter import MessageFormatter

RELATIONS = {Relation.AT_MOST: "≤", Relation.AT_LEAST: "≥", Relation.EQUAL: "="}


def shown_cost(objective: Objective, gain: Value, formatter: MessageFormatter) -> Value:
    return gain * cost_signs(objective, formatter.notation)[0]


def facet(objective: object, wanted: str, formatter: MessageFormatter) -> Line:
    """`good` is the sign of an improving cost; `goal`, `better` and `worse` are verbs."""
    assert isinstance(objective, Objective)
    if wanted == "good":
        is_positive = shown_cost(objective, Number(1), formatter) > ZERO
        return formatter.say("objective.positive" if is_positive else "objective.negative")
    return formatter.say(f"objective.{objective.sense}.{wanted}")


def write(value: object, formatter: MessageFormatter) -> Line:
    writer = _WRITERS.get(type(value))
    return writer(value, formatter) if writer else prose(str(value))


def _number(value: Value, formatter: MessageFormatter) -> Line:
    return math(formulas.number(value, formatter))


def _symbol(variable: Variable | str, formatter: MessageFormatter) -> Line:
    if isinstance(variable, str):
        return name(str(variable))
    own = formatter.notation.name_of(variable)
    return formatter.typed(own) if variable.kind is VariableKind.ROW else name(own)


def _spelt(spelt: QuotedAnswer, formatter: MessageFormatter) -> Line:
    if isinstance(spelt.answer, Variable):
        return formatter.write(spelt.answer)
    return formatter.word(spelt.question.spell(spelt.answer, formatter.notation))


def _cost(cost: terms.ReducedCost, formatter: MessageFormatter) -> Line:
    return _number(shown_cost(cost.objective, cost.gain, formatter), formatter)


def _sum(total: terms.Sum, formatter: MessageFormatter) -> Line:
    parts = [(a, _symbol(variable, formatter)) for variable, a in total.terms.items()]
    return formulas.combination(parts, formatter, before=total.constant or None)


def _linear(expression: Linear, formatter: MessageFormatter) -> Line:
    names = sorted(expression.terms, key=natural_order)
    parts = [(expression.terms[variable], name(variable)) for variable in names]
    return formulas.combination(parts, formatter, after=expression.constant)


def _row(row: Row, formatter: MessageFormatter) -> Line:
    relation = math(f" {RELATIONS[row.relation]} ")
    return _linear(Linear(row.terms), formatter) + relation + formatter.write(row.rhs)


def _equals(equals: terms.Equals, formatter: MessageFormatter) -> Line:
    left = name(equals.left) if isinstance(equals.left, str) else formatter.write(equals.left)
    return left + math(" = ") + formatter.write(equals.right)


def _compared(compared: terms.Comparison, formatter: MessageFormatter) -> Line:
    relation = math(f" {RELATIONS[compared.relation]} ")
    return formatter.write(compared.left) + relation + formatter.write(compared.right)


def _labelled(labelled: terms.Labelled, formatter: MessageFormatter) -> Line:
    return formatter.write(labelled.label) + math(": ") + formatter.write(labelled.item)


def _ratio(ratio: terms.Ratio, formatter: MessageFormatter) -> Line:
    quotient = (
        f"{formulas.operand(ratio.rhs, formatter)}/{formulas.operand(ratio.entry, formatter)}"
    )
    result = formulas.number(ratio.rhs / ratio.entry, formatter)
    return math(result if result == quotient else f"{quotient} = {result}")


def _row_name(row: terms.RowName, formatter: MessageFormatter) -> Line:
    return math(formatter.text("board.row", number=row.number))


def _division(division: terms.RowDivision, formatter: MessageFormatter) -> Line:
    row = formatter.write(division.row)
    return row + math(" ← ") + row + math(f" / {formulas.operand(division.divisor, formatter)}")


def _subtraction(subtraction: terms.RowSubtraction, formatter: MessageFormatter) -> Line:
    row, multiples = subtraction.row, subtraction.multiples
    if isinstance(row, Objective):
        multiples = {other: shown_cost(row, gain, formatter) for other, gain in multiples.items()}
    own = math(formatter.cost_row(row.name)) if isinstance(row, Objective) else formatter.write(row)
    parts = [(Number(1), own), *((-a, formatter.write(other)) for other, a in multiples.items())]
    return own + math(" ← ") + formulas.combination(parts, formatter)


def _entry(entry: terms.TableauEntry, formatter: MessageFormatter) -> Line:
    return _number(-entry.value if formatter.notation.is_dictionary else entry.value, formatter)


def _row_of(place: terms.TableauRow, formatter: MessageFormatter) -> Line:
    if place.row is None:
        return math(formatter.cost_row(place.tableau.objective.name))
    return formatter.write(terms.row_name(place.tableau, place.row))


def _cell_of(cell: terms.TableauCell, formatter: MessageFormatter) -> Line:
    row = terms.TableauRow(cell.tableau, cell.row)
    return formatter.say("board.cell" if cell.column else "board.last-cell", row=row, x=cell.column)


def _cell_rule(recipe: terms.CellFormula, formatter: MessageFormatter) -> Line:
    """In the numbers on the board: a tableau subtracts where a dictionary substitutes."""
    old, new = (
        TableauArrangement(recipe.old, formatter.notation),
        TableauArrangement(recipe.new, formatter.notation),
    )
    row, column, is_dictionary = recipe.row, recipe.column, formatter.notation.is_dictionary
    if recipe.pivot and row == recipe.pivot[0]:
        x, y = recipe.pivot
        parts = old.shown(y, column), recipe.old.entry(y, x)
        return math(" / ".join(formulas.operand(part, formatter) for part in parts))
    text = formulas.number(old.shown(row, column), formatter)
    for x in recipe.pivot[:1] if recipe.pivot else recipe.old.basics_with_cost:
        factor = number_at(recipe.old, row, x) * old.sign(row, x if is_dictionary else column)
        product = (formulas.operand(part, formatter) for part in (factor, new.shown(x, column)))
        text += f" {'+' if is_dictionary else '-'} {' × '.join(product)}"
    return math(text)


def _drifting(cell: terms.ParametricCell, formatter: MessageFormatter) -> Line:
    at = (
        TableauArrangement(cell.rates.at(cell.tableau, Number(t)), formatter.notation)
        for t in (0, 1)
    )
    constant, one = (shown.shown(cell.row, cell.column) for shown in at)
    return formulas.combination(
        [(one - constant, name(cell.rates.name))], formatter, constant or None
    )


def _interval(bounds: Bounds, formatter: MessageFormatter) -> Line:
    low, high = (
        formatter.text(f"interval.no-{side}")
        if end is None
        else mask % formulas.number(end, formatter)
        for side, end, mask in (("low", bounds.lower, "[%s"), ("high", bounds.upper, "%s]"))
    )
    return math(low + formatter.text("interval.comma") + high)


def _coordinates(point: terms.Coordinates, formatter: MessageFormatter) -> Line:
    values = [formulas.number(value, formatter) for value in point.values]
    return math(f"({('; ' if any(',' in value for value in values) else ', ').join(values)})")


def epsilons(coefficients: Iterable[Value]) -> list[tuple[Value, Line]]:
    return [(a, name(f"ε{k}")) for k, a in enumerate(coefficients, start=1)]


def _perturbed(value: terms.PerturbedValue, formatter: MessageFormatter) -> Line:
    return formulas.combination(epsilons(value.epsilons), formatter, before=value.value or None)


_WRITERS: dict[type, Callable[[Any, MessageFormatter], Line]] = {
    Number: _number,
    BigM: _number,
    Variable: _symbol,
    terms.Symbol: lambda text, _: math(str(text)),
    terms.VariableName: lambda text, _: name(str(text)),
    Word: lambda word, formatter: formatter.word(word),
    QuotedWord: lambda said, formatter: formatter.word(said.word),
    QuotedAnswer: _spelt,
    Objective: lambda objective, _: name(objective.name),
    Linear: _linear,
    Row: _row,
    Relation: lambda relation, _: math(RELATIONS[relation]),
    terms.Deferred: lambda later, formatter: formatter.write(later.make(*later.args)),
    terms.ReducedCost: _cost,
    terms.TableauEntry: _entry,
    terms.Sum: _sum,
    terms.Equals: _equals,
    terms.Comparison: _compared,
    terms.Labelled: _labelled,
    terms.Ratio: _ratio,
    terms.RowName: _row_name,
    terms.TableauRow: _row_of,
    terms.TableauCell: _cell_of,
    terms.ParametricCell: _drifting,
    Bounds: _interval,
    terms.CellFormula: _cell_rule,
    terms.Coordinates: _coordinates,
    terms.PerturbedValue: _perturbed,
    terms.ExactNumber: lambda exact, _: math(spell_number(exact.value)),
    terms.RowDivision: _division,
    terms.RowSubtraction: _subtraction,
}
