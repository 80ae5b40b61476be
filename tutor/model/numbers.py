"""The one number type, SymPy's exact rational, and numbers that hold the symbol M."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, TypeAlias

from sympy.polys.domains import QQ

if TYPE_CHECKING:
    # SymPy picks the class at run time; Fraction has the same arithmetic, and has types.
    from fractions import Fraction as Number
else:
    Number = QQ.dtype

__all__ = ["ONE", "ZERO", "BigM", "M", "Number", "Value", "big_m", "magnitude", "split_m"]

ZERO = Number(0)
ONE = Number(1)


@dataclass(frozen=True, slots=True)
class BigM:
    """`m·M + constant`, where M is larger than any number and `m` is not zero."""

    m: Number
    constant: Number

    def __add__(self, other: Value) -> Value:
        m, constant = split_m(other)
        return big_m(self.m + m, self.constant + constant)

    def __radd__(self, other: Number) -> Value:
        return self + other

    def __neg__(self) -> BigM:
        return BigM(-self.m, -self.constant)

    def __sub__(self, other: Value) -> Value:
        return self + -other

    def __rsub__(self, other: Number) -> Value:
        return -self + other

    def __mul__(self, factor: Number | int) -> Value:
        return big_m(self.m * factor, self.constant * factor)

    def __rmul__(self, factor: Number | int) -> Value:
        return self * factor

    def __lt__(self, other: Value) -> bool:
        return split_m(self) < split_m(other)

    def __gt__(self, other: Value) -> bool:
        return split_m(self) > split_m(other)


Value: TypeAlias = Number | BigM

M = BigM(ONE, ZERO)


def big_m(m: Number, constant: Number) -> Value:
    """`m·M + constant`; a plain number once M is gone, so that equal values compare equal."""
    return BigM(m, constant) if m else constant


def split_m(value: Value) -> tuple[Number, Number]:
    """The coefficient of M and the rest: values are ordered as these pairs are."""
    return (value.m, value.constant) if isinstance(value, BigM) else (ZERO, value)


def magnitude(value: Value) -> Value:
    return -value if value < ZERO else value
