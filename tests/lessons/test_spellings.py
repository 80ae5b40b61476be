"""A right answer is right however a student writes it, and a wrong one stays wrong."""

import pytest

from tests.support import exercise, played, words
from tutor.model.notation import read_notation
from tutor.typesetting.formatter import MessageFormatter

FREE = "max x1 + x2; x1 + 2 x2 <= 4; x1 - x2 >= 1; x2 free | task: standard-form"
EMPTY = "max x1 + x2; x1 + x2 <= 1; x1 + 2 x2 >= 6"
DIET_DUAL = "max 12y1 + 7y2; 2y1 + 3y2 <= 2; y1 + 4y2 <= 2; 3y2 <= 1; y1 + 5y2 <= 8"
MIXED_DUAL = "min 7y1 + 9y2; 3y1 + y2 <= -1; -3y1 + 2y2 = 1; y2 >= -1"
SQUARE = "max 2 x + y; x + y <= 5; x <= 3"
PRICES = ["0 4 1/3 4/3", "0 0 0"]
BEFORE_THE_CUT = ["skip", "no", "x1", "1/2, 1/2, 1/2"]


def outcome(problem, before, answer, **options):
    verdict = played(problem, *before, **options).answer(answer)
    return verdict.mistake or verdict.grade


@pytest.mark.parametrize(
    ("problem", "before", "answer"),
    [
        (FREE, [], "max x1 + x2+ - x2-; x1 + 2x2+ - 2x2- + e1 = 4; x1 - x2+ + x2- - e2 = 1"),
        (FREE, [], "max x1 + p - q; 2x1 + 4p - 4q + 2e1 = 8; x1 - p + q - e2 = 1"),
        (FREE, [], "max x1 + x2 - x3; x1 + 2x2 - 2x3 + x4 = 4; x1 - x2 + x3 - x5 = 1; x >= 0"),
        ("dual-of-the-diet", [], f"{DIET_DUAL}; yi >= 0"),
        ("dual-of-the-diet", [], f"{DIET_DUAL}; y >= 0"),
        ("dual-of-the-diet", [], f"{DIET_DUAL}; y1 >= 0 et y2 >= 0"),
        ("dual-of-the-diet", [], f"{DIET_DUAL}; y1, y2 positifs"),
        ("dual-of-mixed-signs", [], f"{MIXED_DUAL}; y1 négatif; y2 positif ou nul"),
        ("dual-of-mixed-signs", [], f"{MIXED_DUAL}; y1 ∈ ℝ-; y2 ∈ ℝ+"),
        ("dual-of-mixed-signs", [], f"{MIXED_DUAL}; y1 ∈ ℝ₋; y2 ∈ ℝ₊"),
        ("workshop", [], "x2 enters"),
        ("workshop", ["x2"], "e2"),
        ("workshop", ["x2"], "row 2"),
        ("workshop", ["x2"], "e2 sort"),
        ("both-empty", [], "contrainte 2"),
        ("all-six-bases", [], "C(4,2)"),
        ("nine-nodes", ["skip"], "branch on x1"),
        ("nine-nodes", ["skip", "x1"], "x1 <= 1 ou x1 >= 2"),
        ("one-cut", BEFORE_THE_CUT, "0.5e1 + 0.5e2 >= 0.5"),
        ("two-blocks", ["3, 2", "4, 0"], "block 1"),
        ("workshop-prices", PRICES, "0 <= c1 <= 4.5"),
        ("workshop-prices", PRICES, "4,5 ≥ c1 ≥ 0"),
        ("workshop-prices", PRICES, "c1 ∈ [0 ; 4,5]"),
        ("workshop-prices", PRICES, "entre 0 et 9/2"),
        ("workshop-prices", [*PRICES, "[0, 9/2]"], "c2 >= 8"),
        ("workshop-prices", [*PRICES, "[0, 9/2]"], "[8 ; +∞["),
        ("workshop-prices", PRICES, "c1 >= 0 and c1 <= 4.5"),
        ("workshop-prices", [*PRICES, "[0, 9/2]"], ">= 8"),
        ("moving-profit", [], "t <= 1/8"),
        ("workshop-prices", [], "R2=4, R3=1/3, R4=4/3, R1=0"),
        ("workshop-prices", [], "y4 = 4/3; y₃ = 1/3; y2 = 8/2 = 4; y1 = 0"),
        ("workshop-prices", [], "y* = (0, 4, ⅓, 4/3)^T"),
        ("workshop-prices", [], "(y2, y1, y3, y4) = (4, 0, 1/3, 4/3)"),
        ("two-blocks", [], "x2=2, x1=3"),
        ("two-blocks", [], "x = (3,2)"),
        ("self-dual-triangle", [], "mu >= 2"),
        ("all-six-bases", [], "≤ 6"),
        (f"{SQUARE} | task: graphical", ["below", "left", "8"], "y = 2, x = 3"),
    ],
)
def test_it_is_right(problem, before, answer):
    assert outcome(problem, before, answer) == "correct"


@pytest.mark.parametrize(
    ("problem", "before", "answer", "expected"),
    [
        ("dual-of-mixed-signs", [], f"{MIXED_DUAL}; yi >= 0", "dual-variable-sign"),
        ("workshop", ["x2"], "row 4", "ratio-not-minimum"),
        ("workshop", ["x2"], "row 9", "unreadable"),
        ("workshop-prices", PRICES, "c1 <= 4.5", "range-end"),
        ("workshop-prices", PRICES, "0 <= c1 >= 4.5", "unreadable"),
        ("workshop-prices", [], "0, 4, 0.33, 1.33", "rounded"),
        ("workshop-prices", [], "y4=0, y3=4, y2=1/3, y1=4/3", "dual-read-sign"),
        ("workshop-prices", [], "R4=0, 4, 1/3, 4/3", "unreadable"),
        ("workshop-prices", [], "R1=0, R1=4, R3=1/3, R4=4/3", "unreadable"),
        ("workshop-prices", PRICES, "c1 >= 0 and c1 >= 4.5", "unreadable"),
        ("crates-and-grain", ["skip", "no", "x1"], "7s1 + 9s2 <= 1/2", "unreadable"),
        ("one-cut", BEFORE_THE_CUT[:-1], "f0 = 1/2, f5 = 1/2, f6 = 1/2", "unreadable"),
        ("self-dual-triangle", [], "mu <= 2", "unreadable"),
        ("moving-profit", [], "[0, 1/8]", "range-end"),
        ("zigzag", ["2, 0", "continue"], "0.846", "allowed"),
    ],
)
def test_it_is_not_quite_right(problem, before, answer, expected):
    assert outcome(problem, before, answer) == expected


def test_thousands_may_be_spaced_where_one_number_is_asked():
    assert outcome("max 5 x + y; x + y <= 375 | task: graphical", ["below"], "1 875") == "correct"


@pytest.mark.parametrize(
    ("task", "right", "wrong"),
    [
        (
            "standard-form",
            "max x1 + x2; x1 + x2 + s = 1; x1 + 2x2 - t = 6",
            "max x1 + x2; x1 + x2 + s = 1; x1 + 2x2 - t = 7",
        ),
        (
            "model",
            "max x1 + x2; 2x1 + 4x2 >= 12; x1 + x2 <= 1",
            "max x1 + x2; x1 + x2 <= 1; x1 + x2 >= 2",
        ),
    ],
)
def test_one_empty_region_does_not_pass_for_another(task, right, wrong):
    assert played(EMPTY, task=task).answer(right).grade == "correct"
    assert played(EMPTY, task=task).answer(wrong).grade == "wrong"


def test_a_course_may_call_its_slacks_e():
    verdict = played("workshop", "x2").answer("s4")
    said = words(verdict.sentences, MessageFormatter(notation=read_notation("cj-zj,slacks=e")))
    assert "e2" in said
    assert "s2" not in said


@pytest.mark.parametrize(
    "inverse",
    [
        "[1/3 0 0; -1/3 1 0; -1/3 0 1]",
        "[[1/3, 0, 0], [-1/3, 1, 0], [-1/3, 0, 1]]",
        "B^-1 = (1/3,0,0) (-1/3,1,0) (-1/3,0,1)",
        "R1 = 1/3 0 0; R2 = -1/3 1 0; R3 = -1/3 0 1",
    ],
)
def test_a_matrix_is_written_as_on_paper(inverse):
    before = ["π = (0, 0, 0)", "x2 = 8, x1 = 3", "x2", "[3; 1; 1]", "s1"]
    assert outcome("revised-lines", before, inverse, level="compute") == "correct"


def test_xi_is_every_variable_where_none_is_numbered():
    assert list(exercise("max u + v; u + v <= 4; xi >= 0").problem.variables) == ["u", "v"]


@pytest.mark.parametrize(
    ("problem", "kind", "answer"),
    [
        ("uneven-game", "game-value", "0.157"),
        ("uneven-game", "row-strategy", "0.608 0.265 0.127"),
        ("covering-from-outside", "ratios", "6.67 8.33"),
    ],
)
def test_rounding_is_called_rounding(problem, kind, answer):
    attempt = played(problem, level="operate")
    while attempt.question.kind != kind:
        attempt.answer(attempt.question.answer_type.spell(attempt.question.preferred_answer()))
    verdict = attempt.answer(answer)
    assert (verdict.mistake, "rounded" in words(verdict.sentences)) == ("rounded", True)
