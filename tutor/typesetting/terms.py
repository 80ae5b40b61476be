"""The mathematics inside a sentence. A notation decides how each of these is written."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from tutor.engine.parametric_rates import ParametricRates
from tutor.engine.tableau import Objective, Tableau
from tutor.model.message import ItemList, spaced_list
from tutor.model.numbers import Number, Value
from tutor.model.problem import Relation
from tutor.model.variable import Variable


@dataclass(frozen=True)
class ReducedCost:
    """A reduced cost, which is shown with the sign that the cost row gives it."""

    objective: Objective
    gain: Value


@dataclass(frozen=True)
class TableauEntry:
    """An entry of the tableau, which a dictionary shows with the other sign."""

    value: Number


@dataclass(frozen=True)
class Sum:
    """`constant + Σ coefficient × name`, with the constant first."""

    constant: Value
    terms: Mapping[Any, Value]  # by variable, or by name


@dataclass(frozen=True)
class Equals:
    left: object
    right: object


@dataclass(frozen=True)
class Comparison:
    left: object
    relation: Relation
    right: object


@dataclass(frozen=True)
class Labelled:
    label: object
    item: object


@dataclass(frozen=True)
class Ratio:
    rhs: Number
    entry: Number


@dataclass(frozen=True)
class Coordinates:
    values: tuple[Number, ...]


@dataclass(frozen=True)
class PerturbedValue:
    """A value, plus multiples of ε1, ε2, …"""

    value: Value
    epsilons: tuple[Value, ...]


@dataclass(frozen=True)
class ExactNumber:
    """A number that is written as a fraction in every notation."""

    value: Value


class Symbol(str):
    """A letter of the method's own, such as β."""


class VariableName(str):
    """One of the problem's own variables, which is not always a column."""


@dataclass(frozen=True)
class RowName:
    number: int


@dataclass(frozen=True)
class TableauRow:
    """The row of a basic variable, or the cost row."""

    tableau: Tableau
    row: Variable | None


@dataclass(frozen=True)
class TableauCell:
    tableau: Tableau
    row: Variable | None
    column: Variable | None  # none for the right-hand side


@dataclass(frozen=True)
class ParametricCell:
    """A cell of a tableau, as it moves with a parameter."""

    tableau: Tableau
    rates: ParametricRates
    row: Variable | None
    column: Variable | None


@dataclass(frozen=True)
class CellFormula:
    """How a cell of the new tableau comes from the old one, without the result."""

    old: Tableau
    new: Tableau
    pivot: tuple[Variable, Variable] | None
    row: Variable | None
    column: Variable | None


@dataclass(frozen=True)
class RowDivision:
    row: RowName
    divisor: Number


@dataclass(frozen=True)
class RowSubtraction:
    """`row` loses multiples of other rows. The objective stands for the cost row."""

    row: RowName | Objective
    multiples: Mapping[RowName, Value]


@dataclass(frozen=True)
class Deferred:
    """What `make` gives of `args`. It is long, and worked out only if it is read."""

    make: Callable[..., object]
    args: tuple[object, ...]


def cost_of(tableau: Tableau, variable: Variable) -> ReducedCost:
    return ReducedCost(tableau.objective, tableau.gain(variable))


def row_name(tableau: Tableau, basic: Variable) -> RowName:
    return RowName(tableau.row_number(basic))


def ratio_of(tableau: Tableau, entering: Variable, basic: Variable) -> Ratio:
    return Ratio(tableau.values[basic], tableau.entry(basic, entering))


def dependence_on(tableau: Tableau, basic: Variable, entering: Variable) -> Equals:
    """How a basic variable depends on the entering one: `s1 = 1000 − x1`."""
    return Equals(basic, Sum(tableau.values[basic], {entering: -tableau.entry(basic, entering)}))


def assignments(values: Mapping[Any, object]) -> ItemList:
    return ItemList(tuple(Equals(name, value) for name, value in values.items()))


def ratio_test(tableau: Tableau, entering: Variable) -> ItemList:
    return spaced_list(
        Labelled(y, ratio_of(tableau, entering, y)) for y in tableau.ratios(entering)
    )


def row_operations(tableau: Tableau, entering: Variable, leaving: Variable) -> ItemList:
    """What a pivot does, in order: later operations use the divided pivot row."""
    column, pivot_row = tableau.column(entering), row_name(tableau, leaving)
    pivot = column.pop(leaving)
    operations: list[RowDivision | RowSubtraction] = (
        [] if pivot == 1 else [RowDivision(pivot_row, pivot)]
    )
    operations += [RowSubtraction(row_name(tableau, v), {pivot_row: a}) for v, a in column.items()]
    if gain := tableau.gain(entering):
        operations.append(RowSubtraction(tableau.objective, {pivot_row: gain}))
    return spaced_list(operations)


def solved_row(tableau: Tableau, basic: Variable) -> Equals:
    """A row as a dictionary writes it."""
    terms = {x: -tableau.entry(basic, x) for x in tableau.nonbasic}
    return Equals(basic, Sum(tableau.values[basic], terms))
