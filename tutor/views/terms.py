"""The mathematics inside sentences, written in the notation."""

from collections.abc import Callable
from typing import Any

from tutor.engine.tableau import Objective
from tutor.lessons import terms
from tutor.lessons.choice import Word
from tutor.lessons.dialogue import Spelt
from tutor.model.numbers import ZERO, BigM, Number, Value
from tutor.model.problem import Linear, Relation, Row
from tutor.model.text import natural_order
from tutor.model.variable import Variable
from tutor.views import formulas
from tutor.views.blocks import Line, math, name, prose
from tutor.views.voice import Voice

RELATIONS = {Relation.AT_MOST: "≤", Relation.AT_LEAST: "≥", Relation.EQUAL: "="}


def shown_cost(objective: Objective, gain: Value, voice: Voice) -> Value:
    return gain * objective.sense.sign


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
    return math(formulas.number(value))


def _symbol(variable: Variable | str, voice: Voice) -> Line:
    return name(variable if isinstance(variable, str) else voice.notation.name_of(variable))


def _spelt(spelt: Spelt, voice: Voice) -> Line:
    if isinstance(spelt.answer, Variable):
        return voice.write(spelt.answer)
    return voice.word(spelt.question.spell(spelt.answer, voice.notation))


def _cost(cost: terms.Cost, voice: Voice) -> Line:
    return _number(shown_cost(cost.objective, cost.gain, voice), voice)


def _sum(total: terms.Sum, voice: Voice) -> Line:
    parts = [(a, _symbol(variable, voice)) for variable, a in total.terms.items()]
    return formulas.combination(parts, before=total.constant or None)


def _linear(expression: Linear, voice: Voice) -> Line:
    names = sorted(expression.terms, key=natural_order)
    parts = [(expression.terms[variable], name(variable)) for variable in names]
    return formulas.combination(parts, after=expression.constant)


def _row(row: Row, voice: Voice) -> Line:
    relation = math(f" {RELATIONS[row.relation]} ")
    return _linear(Linear(row.terms), voice) + relation + voice.write(row.rhs)


def _equals(equals: terms.Equals, voice: Voice) -> Line:
    left = name(equals.left) if isinstance(equals.left, str) else voice.write(equals.left)
    return left + math(" = ") + voice.write(equals.right)


def _labelled(labelled: terms.Labelled, voice: Voice) -> Line:
    return voice.write(labelled.label) + math(": ") + voice.write(labelled.item)


def _ratio(ratio: terms.Ratio, voice: Voice) -> Line:
    quotient = f"{formulas.operand(ratio.rhs)}/{formulas.operand(ratio.entry)}"
    result = formulas.number(ratio.rhs / ratio.entry)
    return math(result if result == quotient else f"{quotient} = {result}")


def _row_name(row: terms.RowName, voice: Voice) -> Line:
    return math(voice.text("tableau.row", number=row.number))


def _division(division: terms.Division, voice: Voice) -> Line:
    row = voice.write(division.row)
    return row + math(" ← ") + row + math(f" / {formulas.operand(division.divisor)}")


def _subtraction(subtraction: terms.Subtraction, voice: Voice) -> Line:
    row, multiples = subtraction.row, subtraction.multiples
    if isinstance(row, Objective):
        multiples = {other: shown_cost(row, gain, voice) for other, gain in multiples.items()}
    own = math("Δ") if isinstance(row, Objective) else voice.write(row)
    parts = [(Number(1), own), *((-a, voice.write(other)) for other, a in multiples.items())]
    return own + math(" ← ") + formulas.combination(parts)


_WRITERS: dict[type, Callable[[Any, Voice], Line]] = {
    Number: _number,
    BigM: _number,
    Variable: _symbol,
    Word: lambda word, voice: voice.word(word),
    Spelt: _spelt,
    Objective: lambda objective, _: name(objective.name),
    Linear: _linear,
    Row: _row,
    terms.Cost: _cost,
    terms.Entry: lambda entry, voice: _number(entry.value, voice),
    terms.Sum: _sum,
    terms.Equals: _equals,
    terms.Labelled: _labelled,
    terms.Ratio: _ratio,
    terms.RowName: _row_name,
    terms.Division: _division,
    terms.Subtraction: _subtraction,
}
