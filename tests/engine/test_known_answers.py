"""Answers from textbooks, courses and bug reports."""

import tomllib

import pytest

from tests.support import DATA, solve

TRAPS = tomllib.loads((DATA / "traps.toml").read_text(encoding="utf-8"))

COURSE_ANSWERS = {
    "workshop": ("11500", "250 500 1500"),
    "two-products": ("9000", "750 500"),
    "three-lines": ("49", "3 5"),
    "covering": ("50", "0 2"),
    "free-variable": ("28", "0 10/3 17/3"),
    "mixed-signs": ("-7/3", "0 -7/3 0"),
    "six-bases": ("2/5", "1/5 0 19/5 0"),
    "two-equations": ("16", "5/2 7/2 0"),
    "zero-step": ("14/3", "0 5/6 1/2"),
    "crowded-corner": ("15", "3 4"),
    "redundant-line": ("7", "2 5"),
    "known-start": ("30", "0 9/10 0 1/10 34/5"),
    "evident-basis": ("312", "12 0 12"),
    "three-kinds": ("19", "4 0 1"),
    "diet": ("12", "6 0 0 0"),
    "small-triangle": ("-1/5", "3/5 4/5"),
    "perturbation": ("101", "1 0 1 0 1"),
    "boxed": ("8", "2 1"),
    "max x1 + x2; -x1 + x2 = 1; x1 - x2/2 = 0": ("3", "1 2"),
}


@pytest.mark.parametrize("method", ["auto", "two-phase", "big-m"])
class TestEveryStartingMethod:
    @pytest.mark.parametrize("name", TRAPS)
    def test_traps(self, name, method):
        trap = TRAPS[name]
        result = solve(trap["exercise"], method=method)
        assert (result["status"], result["objective"]) == (trap["status"], trap.get("objective"))

    @pytest.mark.parametrize("name", COURSE_ANSWERS)
    def test_course_optima(self, name, method):
        result = solve(name, method=method)
        assert (result["objective"], " ".join(result["values"].values())) == COURSE_ANSWERS[name]

    @pytest.mark.parametrize(
        ("name", "status"),
        [("no-ceiling", "unbounded"), ("both-empty", "infeasible"), ("six-cycle", "unbounded")],
    )
    def test_course_problems_without_optimum(self, name, status, method):
        assert solve(name, method=method)["status"] == status

    @pytest.mark.parametrize(
        ("name", "duals"),
        [
            ("workshop", ["0", "4", "1/3", "4/3"]),
            ("two-products", ["0", "4", "4"]),
            ("max x1 + x2; -x1 + x2 = 1; x1 - x2/2 = 0", ["3", "4"]),
            (TRAPS["dual of an equation in a minimum"]["exercise"], ["4", "0"]),
        ],
    )
    def test_duals(self, name, duals, method):
        assert solve(name, method=method)["duals"] == duals


def test_the_workshop_follows_the_course_path():
    assert solve("workshop")["pivots"] == [["x2", "s2"], ["x1", "s1"], ["x3", "s4"], ["s1", "s3"]]


@pytest.mark.parametrize(
    ("name", "ties", "cycle"),
    [
        ("Beale", "any", 6),
        ("Beale", "top-row", 6),
        ("Beale", "lowest-index", 6),
        ("Beale", "lexicographic", None),
        ("Chvatal", "largest-pivot", 6),
        ("Chvatal", "lexicographic", None),
        ("Hall and McKinnon", "largest-pivot", 6),
        ("Hall and McKinnon", "top-row", None),
        ("Hall and McKinnon", "lowest-index", None),
    ],
)
def test_a_cycle_is_reported_and_left(name, ties, cycle):
    result = solve(TRAPS[name]["exercise"], rule="dantzig", ties=ties)
    assert (result["cycle"], result["objective"]) == (cycle, TRAPS[name].get("objective"))


@pytest.mark.parametrize(
    ("name", "rule", "pivots"),
    [
        ("crowded-corner", "dantzig", 2),
        ("crowded-corner", "bland", 6),
        (TRAPS["Klee and Minty"]["exercise"], "dantzig", 7),
        (TRAPS["Klee and Minty"]["exercise"], "greatest-improvement", 1),
        (TRAPS["Klee and Minty"]["exercise"], "steepest-edge", 1),
    ],
)
def test_the_length_of_each_rules_path(name, rule, pivots):
    assert len(solve(name, rule=rule)["pivots"]) == pivots


def test_the_step_limit_gives_the_best_point_so_far():
    result = solve("workshop", max_steps=2)
    assert (result["status"], result["objective"]) == ("limit", "10000")
    assert solve("workshop", max_steps=4)["status"] == "optimal"
    assert solve("covering", max_steps=1)["values"] is None


def test_the_perturbation_example_cycles_without_its_epsilons():
    assert solve("perturbation")["cycle"] is None
    result = solve("perturbation", ties="top-row")
    assert (result["pivots"][0], result["cycle"]) == (["x5", "s1"], 6)


def test_the_linking_row_of_two_blocks():
    rows = "x1 + 2x2 + 2x3 + x4 <= 12; x1 + x2 <= 5; x1 + 3x2 <= 9; 2x3 + x4 <= 8; x3 + 2x4 <= 7"
    assert solve(f"max 3x1 + 5x2 + 4x3 + 2x4; {rows}")["objective"] == "29"
