"""The mistakes of Dantzig-Wolfe decomposition, on problems worked by hand."""

import pytest

from tests.support import check_mistake, played

BLOCKS = "| blocks: [[x1], [x2]]"
# The first master holds only the origin, so its prices are 0. The blocks then propose 3 and 0.
BOX = f"max 2x1 - x2; x1 + x2 <= 2; x1 <= 3; x2 <= 3 {BLOCKS}"
# Each block proposes a ray, and the two together keep to the linking row.
OPEN = f"max x1 + x2; x1 - x2 <= 1 {BLOCKS}"
UP_TO_UNBOUNDED_MASTER = ["unbounded", "unbounded", "B2"]
EMPTY_BLOCK = f"max x1 + x2; x1 + x2 <= 4; x2 <= 1; x2 >= 2 {BLOCKS}"


@pytest.mark.parametrize(
    ("problem", "answers", "mistake", "said"),
    [
        (BOX, ["unbounded"], "false-unbounded", "do bound"),
        (BOX, ["4"], "feasibility-misjudged", "breaks x1"),
        (BOX, ["1"], "stopped-early", "gives 2"),
        (BOX, ["3", "0", "none"], "stopped-early", "reduced cost 6"),
        (BOX, ["3", "0", "B2"], "entering-no-gain", "reduced cost 0"),
        (EMPTY_BLOCK, ["yes"], "feasibility-misjudged", "Block 2"),
        ("two-blocks", ["5, 0"], "stopped-early", "15"),
    ],
)
def test_mistakes(problem, answers, mistake, said):
    check_mistake(problem, answers, mistake, said, method="dantzig-wolfe", level="choose")


def test_to_claim_an_optimum_for_an_unbounded_master_is_to_miss_that_it_is_unbounded():
    attempt = played(OPEN, *UP_TO_UNBOUNDED_MASTER, method="dantzig-wolfe")
    assert attempt.answer("yes").mistake == "unbounded-missed"
    assert attempt.answer("no").is_accepted
    assert attempt.state.solution.status == "unbounded"


@pytest.mark.parametrize(
    ("prices", "is_right"),
    [("0, 0, 0", True), ("5, 0, 0", True), ("-1, 0, 0", False), ("0, 1, -1", False)],
)
def test_any_prices_that_prove_a_degenerate_master_optimal_are_right(prices, is_right):
    # The origin makes the linking row tight, so its price may be anything from 0 up.
    problem = f"max x1 + x2; x1 - x2 <= 0; x1 <= 3; x2 <= 3 {BLOCKS}"
    attempt = played(problem, method="dantzig-wolfe", level="operate")
    assert attempt.answer(prices).is_accepted == is_right
