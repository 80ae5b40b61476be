"""The checkers of proofs accept a textbook's proofs, and refuse false ones."""

import pytest

from tests.oracle import (
    Case,
    check_bounded_multipliers,
    check_decomposition_prices,
    check_farkas,
    check_ray,
    lagrangian_bound,
)

# Hillier and Lieberman's Wyndor Glass problem, with its first two rows as bounds. The optimum is
# 36 at (2, 6), where the shadow price of the remaining row is 1.
WYNDOR = Case("max", [3, 5], 0, [([3, 2], "<=", 18)], [(0, 4), (0, 6)])
WYNDOR_AS_MINIMUM = Case("min", [-3, -5], 0, WYNDOR.rows, WYNDOR.bounds)


def test_the_shadow_price_proves_the_optimum():
    assert lagrangian_bound(WYNDOR, [1]) == 36
    assert lagrangian_bound(WYNDOR_AS_MINIMUM, [-1]) == -36
    check_bounded_multipliers(WYNDOR, [2, 6], [1])
    check_bounded_multipliers(WYNDOR_AS_MINIMUM, [2, 6], [-1])


def test_other_multipliers_prove_a_weaker_bound():
    assert lagrangian_bound(WYNDOR, [0]) == 3 * 4 + 5 * 6
    check_bounded_multipliers(WYNDOR, [2, 6], [0], epsilon=6)


@pytest.mark.parametrize(
    ("point", "multipliers"),
    [([4, 3], [1]), ([2, 6], [0]), ([2, 6], [-1]), ([12, 0], [1])],
    ids=["not optimal", "weak bound", "wrong sign", "infeasible"],
)
def test_a_false_proof_of_optimality_is_refused(point, multipliers):
    with pytest.raises(AssertionError):
        check_bounded_multipliers(WYNDOR, point, multipliers)


def test_a_ray_must_stay_feasible():
    corridor = Case("max", [1, 1], 0, [([1, -1], "<=", 1)], [(0, None), (0, None)])
    check_ray(corridor, [1, 0], [1, 1])
    with pytest.raises(AssertionError):
        check_ray(corridor, [1, 0], [1, 0])


def test_farkas_multipliers_must_contradict_the_bounds():
    # Within the bounds, 3x1 + 2x2 is at most 24.
    check_farkas(Case("max", [3, 5], 0, [([3, 2], ">=", 25)], WYNDOR.bounds), [-1])
    with pytest.raises(AssertionError):
        check_farkas(Case("max", [3, 5], 0, [([3, 2], ">=", 24)], WYNDOR.bounds), [-1])


def test_the_prices_of_a_decomposition_must_close_the_gap():
    # At the price 1, the blocks maximise 0 x1 and 3 x2, which gives the bound 18 + 18.
    check_decomposition_prices(WYNDOR, [2, 6], {0: 1}, block_optima=[0, 6])
    with pytest.raises(AssertionError):
        check_decomposition_prices(WYNDOR, [2, 6], {0: 0}, block_optima=[4, 6])
    with pytest.raises(AssertionError):
        check_decomposition_prices(WYNDOR, [2, 6], {0: 0}, block_optima=[2, 6])
