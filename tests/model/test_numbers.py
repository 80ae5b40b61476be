"""Arithmetic with the symbol M, and the order of names."""

from hypothesis import given
from hypothesis import strategies as st

from tutor.model.numbers import Number, big_m, split_m
from tutor.model.text import natural_order

numbers = st.builds(Number, st.integers(-9, 9), st.integers(1, 4))
values = st.builds(big_m, numbers, numbers)


def with_a_huge_m(value):
    m, constant = split_m(value)
    return m * 10**9 + constant


@given(values, values, numbers)
def test_m_behaves_as_a_huge_number(a, b, factor):
    x, y = with_a_huge_m(a), with_a_huge_m(b)
    assert (a < b, a > b, a == b) == (x < y, x > y, x == y)
    assert with_a_huge_m(a + factor * b - b) == x + factor * y - y


def test_names_sort_as_people_count():
    names = ["x", "x1", "x2", "x2_1", "x2_10", "x10", "y"]
    assert sorted(set(names), key=natural_order) == names
