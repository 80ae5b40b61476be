"""Answers that are whole programs: own variables, a tableau's problem, and partial credit."""

from fractions import Fraction

import pytest

from tests.support import exercise, played, words, working_lines
from tutor.lessons.selection import lesson_for
from tutor.model.errors import InputError
from tutor.model.notation import DEFAULT_NOTATION

TWO_ROWS = "max 3x1 + 5x2; x1 + 2x2 <= 12; 3x1 + 2x2 <= 18"
STORY = f"{TWO_ROWS} | task: model"
WITH_MEANINGS = f"{STORY} | meanings: {{x1: tables made, x2: chairs made}}"
STOCKS = (
    "min 4p1 + 6p2 + 5p3 + s1 + s2; p1 - s1 = 20; s1 + p2 - s2 = 30; s2 + p3 = 40; "
    "p1 <= 45; p2 <= 35 | task: model"
)
STOCKLESS = "min 6a + 7b + 5c - 70; a >= 20; a + b >= 50; a + b + c = 90; a <= 45; b <= 35"
MAX_MIN = "max min(2x + y, x + 3y - 4); x + y <= 9; x <= 5 | task: model"
WHOLE = "max 5x + 8y; x + y <= 6; 5x + 9y <= 45; x, y integer | task: model"
# Wyndor Glass, from Hillier and Lieberman: max 3x1 + 5x2; x1 ≤ 4; 2x2 ≤ 12; 3x1 + 2x2 ≤ 18.
TABLEAU = """
task: model
tableau:
  columns: [x1, x2, s1, s2, s3]
  rows:
    s1: [0, 0, 1, 1/3, -1/3, 2]
    x2: [0, 1, 0, 1/2, 0, 6]
    x1: [1, 0, 0, -1/3, 1/3, 2]
  costs: [0, 0, 0, -3/2, -1, -36]
"""
WYNDOR = "max 3x1 + 5x2; x1 <= 4; 2x2 <= 12; 3x1 + 2x2 <= 18"
BESIDE = f"{TABLEAU}maximize: 3x1 + 5x2\nsubject_to: [x1 <= 4, 2x2 <= 12, 3x1 + 2x2 <= 18]\n"
EXCHANGED = "max 5a + 3b; 2a + b <= 12; 2a + 3b <= 18"


@pytest.mark.parametrize(
    ("text", "answer", "outcome", "said"),
    [
        (STORY, EXCHANGED, "correct", ""),
        (STORY, "max 5x1 + 3x2; 2x1 + 3x2 <= 18; 2x1 + x2 <= 12", "correct", ""),
        (STORY, "max 3t + 5c; t + 2c + s = 12; wood = 3t + 2c; wood <= 18", "correct", ""),
        (STORY, "max p; p <= 3t + 5c; t + 2c <= 12; 3t + 2c <= 18", "correct", ""),
        (STORY, "max 300t + 5c; 100t + 2c <= 12; 300t + 2c <= 18", "allowed", "other units"),
        (STORY, "max 3t + 5c; t + 2c <= 0.12; 3t + 2c <= 0.18", "unreadable", "units"),
        (STORY, "max 3t + 5c; t + 2c <= 12; 3t + 2c <= 16", "model-too-tight", "18 > 16"),
        (STORY, "max 3t + 5c; t + 2c <= 12; 3t + 2cc <= 18", "unreadable", "cc"),
        (STORY, "max 5n - 2t; 2n - t <= 12; 2n + t <= 18; t <= n", "unreadable", "cannot match"),
        (STORY, "min y1; y1 >= 1", "model-missing-variable", "more quantities"),
        (STORY, "max sum_i c_i x_i; sum_i a_ij x_i <= b_j", "unreadable", "index"),
        (STORY, "max 3x1 + 5x2; x_j <= d_j for all j", "unreadable", "index"),
        (STORY, f"{TWO_ROWS}; x_j >= 0 for all j", "correct", ""),
        (WITH_MEANINGS, EXCHANGED, "correct", ""),
        (WITH_MEANINGS, f"a = chairs; b = number of tables; {EXCHANGED}", "correct", ""),
        (
            WITH_MEANINGS,
            f"{EXCHANGED}; where a = tables and b = chairs",
            "model-variables-exchanged",
            "a stands",
        ),
        (
            WITH_MEANINGS,
            f"Let a be the tables and b the chairs\n{EXCHANGED}",
            "model-variables-exchanged",
            "",
        ),
        (
            WITH_MEANINGS,
            EXCHANGED.replace("5a", "5x1").replace("2a", "2x1").replace("b", "x2"),
            "model-variables-exchanged",
            "x1 stands",
        ),
        (WITH_MEANINGS, EXCHANGED.replace("18", "20"), "model-too-loose", "b for “tables made”"),
        (STOCKS, STOCKLESS, "correct", ""),
        (STOCKS, STOCKLESS.replace("35", "36"), "model-too-loose", ""),
        (f"{STOCKLESS} | task: model", STOCKS.partition("|")[0], "correct", ""),
        (MAX_MIN, "max t; t <= 2a + b; t <= a + 3b - 4; a + b <= 9; a <= 5", "correct", ""),
        (
            MAX_MIN,
            "max t; t <= 2a + b; t <= a + 3b - 5; a + b <= 9; a <= 5; t free",
            "model-objective",
            "best value",
        ),
        (
            MAX_MIN,
            "max t; t >= 2a + b; t >= a + 3b - 4; a + b <= 9; a <= 5",
            "model-objective",
            "limits t",
        ),
        (WHOLE, "max 8b + 5a; n = a + b; n <= 6.5; 9b + 5a <= 45; a, b integer", "correct", ""),
        (WHOLE, "max 8b + 5a; a + b <= 6; 9b + 5a <= 44; a, b integer", "model-too-tight", ""),
        (TABLEAU, WYNDOR, "correct", ""),
        (BESIDE, WYNDOR, "correct", ""),
        (TABLEAU, "max 3x1 + 5x2; x1 + s1 = 4; 2x2 + s2 = 12; 3x1 + 2x2 + s3 = 18", "correct", ""),
        (TABLEAU, WYNDOR.replace("2x2 <= 12", "x2 <= 6"), "allowed", "multiple"),
        (TABLEAU, WYNDOR.replace("18", "16"), "recovery-constraint", "= -2"),
        (TABLEAU, WYNDOR.replace("5x2", "4x2"), "model-objective", "value is 36"),
        (
            TABLEAU,
            "max 36 - 1.5s2 - s3; 3s1 + s2 - s3 = 6; 2x2 + s2 = 12; 3x1 - s2 + s3 = 6",
            "recovery-slack-left",
            "",
        ),
        (
            TABLEAU,
            "max 3x1 + 5x2; x2 - x1 <= 10; x2 <= 6; x1 - x2 <= -4",
            "recovery-by-inverse",
            "",
        ),
        (
            f"{TWO_ROWS}; x2 free | task: standard-form",
            "max 3x1 + 5x2' - 5x2''; x1 + 2x2' - 3x2'' + s = 12; 3x1 + 2x2' - 2x2'' + t = 18",
            "not-equivalent",
            "opposite",
        ),
        (
            f"{TWO_ROWS}; x2 free | task: standard-form",
            "max 3a + 4u - 4v; a + 2u - 2v + s = 12; 3a + 2u - 2v + t = 18",
            "not-equivalent",
            "The constraints are right",
        ),
        (
            f"{TWO_ROWS}; x2 free | task: standard-form",
            "max 3x1 + 5u - 5v; x1 + 3u - 3v + s = 12; 3x1 + 2u - 2v + t = 18; x2 = u - v",
            "not-equivalent",
            "is read with",
        ),
        (  # The second row is the sum of both equations, which is no slip.
            f"{TWO_ROWS}; x2 free | task: standard-form",
            "max 3a + 5u - 5v; a + 2u - 2v + s = 12; 4a + 4u - 4v + s + t = 30",
            "unreadable",
            "has not judged",
        ),
    ],
)
def test_the_verdict_on_a_program(text, answer, outcome, said):
    verdict = played(text).answer(answer)
    assert (verdict.mistake or verdict.grade) == outcome
    assert said in words(verdict.sentences)


def test_a_models_definitions_are_stored_with_it():
    answer_type = played(WITH_MEANINGS).question.answer_type
    typed = answer_type.read(f"a = chairs, b = tables; {EXCHANGED}", DEFAULT_NOTATION)
    assert typed.definitions == {"a": "chairs", "b": "tables"}
    assert answer_type.read(answer_type.spell(typed), DEFAULT_NOTATION) == typed


def test_the_working_of_a_recovered_problem():
    lines = working_lines(played(TABLEAU))
    assert lines[4].endswith("= (4, 12, 18)")
    assert lines[-1].endswith("= 5")


def test_a_tableau_whose_slack_columns_are_singular_is_refused():
    text = (
        "task: model\ntableau: {columns: [x, y, s], rows: {x: [1, 2, 0, 4]}, costs: [0, -1, 0, 0]}"
    )
    with pytest.raises(InputError) as caught:
        lesson_for(exercise(text))
    assert "invertible" in words([caught.value.message])


def credit(text, answer):
    question = played(text).question
    typed = question.answer_type.read(answer, DEFAULT_NOTATION)
    assert question.judge(typed).grade == "wrong"
    return question.credit(typed)


DUAL = f"{TWO_ROWS} | task: dual"
MIXED = "min 3x + 5y; x + 2y >= 12; 3x + 2y <= 18"
STANDARD = f"{MIXED} | task: standard-form"
CANONICAL = f"{MIXED} | task: canonical-form"
ABSOLUTE = "minimize: 2|x - 3| + 5y\nsubject_to: [x + 2y >= 8, x free]"
AUXILIARY = "max x + y; 2x + 3y >= 6; 4x + 5y <= 20 | method: auxiliary | level: full"
HEAP = "; ".join(f"{k}x1 + 2x2 <= {k + 9}" for k in range(1, 13))


@pytest.mark.parametrize(
    ("text", "answer"),
    [
        (STORY, EXCHANGED.replace("18", "16")),
        (STORY, EXCHANGED.replace("max", "min")),
        (STORY, f"{EXCHANGED}; a <= 2"),
        (STORY, "max 3t + 5c; t + 2c + s = 12; wood = 3t + 2c; wood <= 16"),
        (WITH_MEANINGS, f"a = tables; b = chairs; {EXCHANGED}"),
        (STOCKS, STOCKLESS.replace("35", "36")),
        (TABLEAU, WYNDOR.replace("18", "16")),
        (DUAL, "min 12a + 18b; a + 4b >= 3; 2a + 2b >= 5; a, b >= 0"),
        (DUAL, "min 12a + 18b; a + 3b >= 3; 2a + 2b >= 5; a >= 0; b <= 0"),
        (STANDARD, "min 3x + 5y; x + 2y + e = 12; 3x + 2y + s = 18"),
        (CANONICAL, "max -3x - 5y; -x - 2y <= 12; 3x + 2y <= 18"),
        (CANONICAL, "max -3x - 5y; -x - 2y >= -12; 3x + 2y <= 18"),
        (ABSOLUTE, "min 2t + 5y; t >= x - 3; t >= 4 - x; x + 2y >= 8; x free"),
    ],
)
def test_one_slip_keeps_most_of_the_marks(text, answer):
    assert Fraction(65, 100) <= credit(text, answer) < 1


@pytest.mark.parametrize(
    ("text", "answer"),
    [
        (STORY, "min y1; y1 >= 1"),
        (STORY, "max x1 + x2; x1 + x2 <= 12; x1 <= 1"),
        (STORY, f"max 3x1 + 5x2; {HEAP}"),
        (DUAL, "min y1; y1 >= 1"),
        (DUAL, TWO_ROWS),
        (STANDARD, MIXED),
        (CANONICAL, MIXED),
        (ABSOLUTE, "min 2x + 5y - 6; x + 2y >= 8; x free"),
    ],
)
def test_nonsense_and_copies_earn_next_to_nothing(text, answer):
    assert credit(text, answer) <= Fraction(15, 100)


def test_the_credit_of_an_auxiliary_problem():
    attempt = played(AUXILIARY)
    while attempt.question.kind != "auxiliary-problem":
        attempt.show()
    question = attempt.question

    def share(answer):
        return question.credit(question.answer_type.read(answer, DEFAULT_NOTATION))

    assert share("min x0; 2x + 3y - x0 >= 6; 4x + 5y - x0 <= 20; x0 >= 0") >= Fraction(65, 100)
    assert share("max x + y; 2x + 3y >= 6; 4x + 5y <= 20") == 0
