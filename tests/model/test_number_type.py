"""The tutor's numbers can be handed to SymPy without any conversion."""

from sympy import QQ

from tutor.model.numbers import Number


def test_our_numbers_are_sympys_rationals():
    assert type(QQ(1, 3)) is Number
