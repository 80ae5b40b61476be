"""Reading the text of row operations: `R2 <- R2/2; R3 <- R3 - 2 R2`, or just the factors.

The answer type in `tutor.lessons.core.answers.row_operations` ties the names to a tableau's rows.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from tutor.model.numbers import Value
from tutor.parsing.answers.values import possible_splits, read_terms

_PRIMED_ROW = re.compile(r"([RLrl][0-9]+)'")
_ROW_OVER_FRACTION = re.compile(r"^([RLrl][0-9]+)\s*/\s*(-?[0-9]+/[0-9]+)$")  # R1 ÷ 1/2


@dataclass(frozen=True)
class TypedOperation:
    """One row operation, with its rows still under the names that were typed."""

    target: str | None  # This is the row that is written into, if it is named by its number.
    multiples: Mapping[str, Value]
    constant: Value
    primed: tuple[str, ...]  # These rows have a prime, which means that they are the new ones.


def split_operations(text: str, row_count: int) -> list[str]:
    """Return the operations, or else one factor for each row, or else nothing."""
    if re.search(r"[RLrl]\s*[0-9]", text):
        return [item for item in re.split(r";|,\s", text) if item.strip()]
    return next((items for items in possible_splits(text) if len(items) == row_count), [])


def is_bare_factor(item: str) -> bool:
    """Tell whether an item is a number, which may hold M, and so names no row."""
    return not re.search(r"[^\W\dMm]", item)


def read_operation(item: str) -> TypedOperation:
    """Read `R1 <- R1/2`, `R1 -> R1/2`, `R1/2 -> R1` or `R1/2`."""
    item = re.sub(r"(?<=[RLrl])\s+(?=[0-9])", "", item)
    sides = [side.strip() for side in re.split(r"<-|←|->|→|:?=", item)]
    starts_with_name = re.fullmatch(r"[^\W\d][\w']*", sides[0])
    if re.search("->|→", item) and not starts_with_name:
        formula, *others = sides
    else:
        *others, formula = sides
    targets = [side for side in others if re.fullmatch(r"[RLrl]'?[0-9]+'?", side)]
    terms = read_terms(_ROW_OVER_FRACTION.sub(r"\1/(\2)", formula.replace("'", "")))
    constant = terms.pop("")
    return TypedOperation(
        target=targets[0].replace("'", "") if targets else None,
        multiples=terms,
        constant=constant,
        primed=tuple(_PRIMED_ROW.findall(formula)),
    )
