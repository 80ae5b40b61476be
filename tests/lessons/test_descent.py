"""A student's answers in the methods of descent, on small problems worked by hand."""

import pytest

from tests.support import played, words

# The constraints are R1, then x1 ≥ 0 as R2 and x2 ≥ 0 as R3. At the origin, ∇f = (−4, −4).
BOWL = "min (x1 - 2)^2 + (x2 - 2)^2; x1 + x2 <= 2"
# Here ∇f = (−3, −3), and the step to the bottom of the bowl is p = (3/2, 3/2).
FROM_INSIDE = f"{BOWL} | start: {{point: [1/2, 1/2]}}"
# The bottom is at θ = 1 along p = (1, 1), and R1 is met at θ = 3.
WIDE_BOWL = "min (x1 - 2)^2 + (x2 - 2)^2; x1 + x2 <= 8 | start: {point: [1, 1]}"
# The first step takes s1 to 0, and x2 has no entry in its row.
ROW_WITHOUT_X2 = "min (x1 - 2)^2 + (x2 - 2)^2 + x3; 2 x1 + x3 <= 2"


def assert_refused(attempt, answer, mistake, said):
    verdict = attempt.answer(answer)
    assert verdict.mistake == mistake
    assert said in words(verdict.sentences)


@pytest.mark.parametrize(
    ("before", "answer", "mistake", "said"),
    [
        ([], "3, 0", "feasibility-misjudged", "x1 + x2"),
        ([], "1, 0", "stopped-early", "-4"),
        ([], "unbounded", "false-unbounded", "do bound"),
        (["1, 1"], "stop", "stopped-early", "-8"),
        (["1, 1", "continue"], "2", "step-infeasible", "(2, 2)"),
        (["1, 1", "continue"], "1/2", "step-not-minimum", "-6"),
        (["1, 1", "continue"], "unbounded", "false-unbounded", "does end"),
        (["1, 1", "continue", "1", "2, 0"], "continue", "optimum-missed", "= 0"),
    ],
)
def test_mistakes_in_frank_wolfe(before, answer, mistake, said):
    attempt = played(BOWL, *before, method="frank-wolfe", level="choose")
    assert_refused(attempt, answer, mistake, said)


def test_a_square_whose_derivative_is_not_doubled():
    # The derivative of x² − 4x at 1/2 is −3. Without the 2 it comes to −7/2.
    attempt = played(FROM_INSIDE, method="frank-wolfe", level="compute")
    assert_refused(attempt, "-7/2, -7/2", "square-not-doubled", "2a x")


@pytest.mark.parametrize(
    ("answer", "mistake", "said"),
    [
        ("4, 4", "feasibility-misjudged", "x1 + x2"),
        ("2, 0", "not-nearest", "is 20, and another feasible point has only 18"),
    ],
)
def test_mistakes_in_projecting_4_4(answer, mistake, said):
    attempt = played(BOWL, method="projected-gradient", level="choose")
    assert_refused(attempt, answer, mistake, said)


@pytest.mark.parametrize(
    ("problem", "before", "answer", "mistake", "said"),
    [
        (BOWL, ["-4, -4"], "-4, -4", "multiplier-sign", "every sign"),
        (BOWL, ["-4, -4", "4, 4"], "stop", "multiplier-sign", "λ = 4"),
        (BOWL, ["-4, -4", "4, 4"], "R1", "active-misjudged", "R1 is not"),
        (FROM_INSIDE, ["-3, -3"], "-3/2, -3/2", "direction-sign", "-p"),
        (FROM_INSIDE, ["-3, -3", "3/2, 3/2"], "R2", "active-misjudged", "towards R2"),
        (FROM_INSIDE, ["-3, -3", "3/2, 3/2"], "none", "step-infeasible", "(2, 2)"),
        (FROM_INSIDE, ["-3, -3", "3/2, 3/2"], "unbounded", "false-unbounded", "does end"),
        (WIDE_BOWL, ["-2, -2", "1, 1"], "R1", "step-not-minimum", "θ = 3"),
    ],
)
def test_mistakes_in_the_active_set_method(problem, before, answer, mistake, said):
    attempt = played(problem, *before, method="active-set", level="compute")
    assert_refused(attempt, answer, mistake, said)


@pytest.mark.parametrize(
    ("before", "answer", "mistake", "said"),
    [
        ([], "4, 4, -1", "estimate-sign", "Every sign"),
        (["-4, -4, 1"], "-4, -4, 0, 8", "direction-sign", "-d"),
        (["-4, -4, 1", "4, 4, 0, -8", "continue", "1/4"], "s1", "entering-basic", "s1"),
        (["-4, -4, 1", "4, 4, 0, -8", "continue", "1/4"], "x2", "pivot-zero", "x2"),
    ],
)
def test_mistakes_in_the_reduced_gradient(before, answer, mistake, said):
    gradient = "-4, -4, 1"
    attempt = played(ROW_WITHOUT_X2, gradient, *before, method="reduced-gradient", level="compute")
    assert_refused(attempt, answer, mistake, said)


def test_the_reduced_gradient_exchanges_a_basic_variable_of_an_equation():
    # From (0, 2), d = (8, −8). At θ = 1/4 the basic x2 reaches 0, and x1 replaces it.
    problem = "min (x1 - 2)^2 + x2^2; x1 + x2 = 2 | start: {point: [0, 2]}"
    answers = ["continue", "1/4", "x1", "stop"]
    attempt = played(problem, *answers, method="reduced-gradient", level="choose")
    assert attempt.state.solution.values == {"x1": 2, "x2": 0}


def test_a_method_cannot_start_in_an_empty_region():
    attempt = played(f"{BOWL}; x1 + x2 >= 3", method="active-set")
    assert_refused(attempt, "yes", "feasibility-misjudged", "nowhere to start")
