import pytest

from tests.support import played, text_of, words
from tutor.model.notation import read_notation
from tutor.model.options import Level
from tutor.typesetting.formatter import MessageFormatter
from tutor.views import states

# Three lines, pivot on the 3 under x2. By hand, along x1, s1 and b:
#   R1  1/3  1/3  6;   R2  2/3  -1/3  2;   R3  5/3  -1/3  8;   costs  1/3  -8/3  -48
R1, R2, R3, COSTS = "1/3 1/3 6", "2/3 -1/3 2", "5/3 -1/3 8", "1/3 -8/3 -48"


def verdict_on(answer, level, *before, problem="three-lines", notation="cj-zj"):
    return played(problem, *before, level=level).answer(answer, read_notation(notation))


@pytest.mark.parametrize(
    "answer",
    [
        "-; 500; -; 1125",
        "500 1125",
        "s2: 500, s4: 6750/6",
        "R4 = 1125; R2 = 500.0",
        "inf, 500/1 = 500, ∞, 6750/6 = 1125",
        "1000/0; 500; 1500/0; 1125",
    ],
)
def test_ratios_in_any_spelling(answer):
    assert verdict_on(answer, "operate", "x2", problem="workshop").grade == "correct"


@pytest.mark.parametrize(
    ("mistake", "problem", "entering", "answer"),
    [
        ("ratio-inverted", "three-lines", "x2", "3/18; 1/8; 1/14"),
        ("rounded", "max x; 3x <= 1", "x", "0.33"),
        ("skipped-zero-ratio", "tight-start", "x2", "1; -"),
        ("ratio-missing", "three-lines", "x2", "6; -; 14"),
        ("pivot-negative", "bakery", "bread", "6; 10; 2"),
        ("pivot-zero", "two-products", "x1", "1000; 500; 1750"),
        ("arithmetic", "three-lines", "x2", "7; 8; 14"),
        (None, "bakery", "bread", "6; 10; -2"),
    ],
)
def test_wrong_ratios(mistake, problem, entering, answer):
    assert verdict_on(answer, "operate", entering, problem=problem).mistake == mistake


@pytest.mark.parametrize(
    ("answer", "notation"),
    [
        ("R1 <- R1 / 3; R2 <- R2 - R1; R3 <- R3 - R1; R0 <- R0 - 8 R1", "cj-zj"),
        ("L1 ← 1/3 L1, L2 = L2 - L1, L3 - L1 -> L3, Δ ← Δ − 8·L1", "cj-zj"),
        ("R2 - 1/3 R1; R3 - R1/3; z - 8/3 R1; R1/3", "cj-zj"),
        ("3 1 1 8", "cj-zj"),
        ("-8; 3; 1; 1", "zj-cj"),
        ("z <- z + 8 R1; R1/3; R2 - R1; R3 - R1", "zj-cj"),
        ("x2 = 6 - x1/3 - 1/3 s1", "dictionary"),
        ("x2 = (18 - x1 - x3)/3", "dictionary,slacks=x"),
    ],
)
def test_row_operations_in_any_spelling(answer, notation):
    attempt = played("three-lines", "x2", "6 8 14", "s1", level="operate")
    assert attempt.answer(answer, read_notation(notation)).grade == "correct"
    assert attempt.question.kind == "entering"


def test_row_operations_one_at_a_time():
    attempt = played("workshop", "x2", "500 1125", "s2", "R4 <- R4 - 6 R2", level="operate")
    assert attempt.question.kind == "row-operations"
    assert attempt.answer("R0 <- R0 - 12 R2").is_accepted
    assert attempt.question.kind == "entering"


def test_a_multiplier_may_hold_m():
    before = ["R2 R3", "-M", "R2 R3", "x1", "5; 1/2; 4", "a2"]
    answer = "R2/2; R1 - R2; R3 - R2; R0 - (4 + 3M) R2"
    assert played("three-kinds", *before, answer, level="operate").question.kind == "entering"


@pytest.mark.parametrize(
    ("mistake", "answer", "evidence"),
    [
        ("pivot-row-not-scaled", "1 1 1 8", "would leave 3 under x2"),
        ("wrong-divisor", "R1 <- 3 R1", "would leave 9"),
        ("row-sign", "R2 <- R2 + R1", "leave 1 - (-1) = 2 in R2"),
        ("wrong-multiplier", "R3 <- R3 - 2 R1", "leave 1 - 2 = -1 in R3"),
        ("column-forgotten", "3 1 1 0", "leave 8 - 0 = 8 in Δ"),
        ("pivot-row-not-scaled", "x2 = 18 - x1 - s1", "not divided"),
        ("row-sign", "x2 = 6 - x1/3 + s1/3", "The coefficient of s1 is wrong"),
    ],
)
def test_wrong_row_operations(mistake, answer, evidence):
    verdict = verdict_on(answer, "operate", "x2", "6 8 14", "s1")
    assert verdict.mistake == mistake
    assert evidence in words(verdict.sentences)


@pytest.mark.parametrize(
    ("answer", "notation"),
    [
        (f"{R1}; {R2}; {R3}; {COSTS}", "cj-zj"),
        (f"{R1} {R2} {R3} {COSTS}", "condensed"),
        (f"2/6, 1 - 2/3, 6,0; {R2}; {R3}; {COSTS}", "matrix"),
        ("1/3 1 1/3 0 0 6; 2/3 0 -1/3 1 0 2; 5/3 0 -1/3 0 1 8; 1/3 0 -8/3 0 0 -48", "cj-zj"),
        (f"-1/3 8/3 48; {R1}; {R2}; {R3}", "zj-cj"),
        (f"-1/3 8/3 48; {R1}; {R2}; {R3}", "costs-on-top"),
        ("6 -1/3 -1/3; 2 -2/3 1/3; 8 -5/3 1/3; 48 1/3 -8/3", "dictionary"),
    ],
)
def test_the_next_tableau_in_each_notation(answer, notation):
    assert verdict_on(answer, "compute", "x2", "s1", notation=notation).grade == "correct"


@pytest.mark.parametrize(
    ("mistake", "answer", "evidence"),
    [
        ("pivot-row-not-scaled", f"1 1 18; {R2}; {R3}; {COSTS}", "3 cells are wrong, from one"),
        ("pivot-row-not-scaled", "1 1 18; 0 -1 -10; 1 -1 -4; -5 -8 -144", "from one slip"),
        ("row-sign", f"{R1}; 4/3 1/3 14; {R3}; {COSTS}", "The entry is 1 - 1 × 1 / 3"),
        ("old-pivot-row", f"{R1}; {R2}; 1 -1 -4; {COSTS}", "before its division by 3"),
        ("column-forgotten", f"{R1}; 2/3 -1/3 8; {R3}; {COSTS}", "8 - 1 × 18 / 3"),
        ("column-forgotten", f"{R1}; {R2}; {R3}; 3 0 0", "from one slip"),
        ("rounded", f"{R1}; 0.67 -0.33 2; {R3}; {COSTS}", "rounded R2 under x1"),
        ("wrong-multiplier", f"{R1}; {R2}; 4/3 -2/3 2; {COSTS}", "from one slip"),
        ("arithmetic", f"{R1}; {R2}; 5/3 -1/3 9; {COSTS}", "14 - 1 × 18 / 3"),
        ("arithmetic", "1/3 1/3 5; 2/3 -1/3 3; 5/3 -1/3 9; 1/3 -8/3 -40", "wrong only because"),
    ],
)
def test_wrong_cells_are_diagnosed(mistake, answer, evidence):
    verdict = verdict_on(answer, "compute", "x2", "s1")
    assert verdict.mistake == mistake
    assert evidence in words(verdict.sentences)


def test_z_in_the_corner_is_no_slip_in_the_row_operation():
    attempt = played("max 4 x1 + 5 x2; 2 x1 + x2 <= 8; x2 <= 3", "x2", "s2", level="compute")
    assert attempt.answer("2 -1 5; 0 1 3; 4 -5 15").mistake == "objective-sign"


def test_only_the_wrong_cells_are_marked():
    assert verdict_on(f"{R1}; {R2}; 5/3 1 9; {COSTS}", "compute", "x2", "s1").wrong_parts == {
        "s3/s1",
        "s3/",
    }


def test_the_priced_out_costs_of_big_m():
    attempt = played("three-kinds", "R2 R3", "-M", "R2 R3", level="compute")
    assert attempt.answer("4 5 3 0 0").mistake == "not-priced-out"
    assert attempt.answer("4 + 3M, 2m+5, 3 + M, -M, 5 M").grade == "correct"


def test_exploring_plays_any_pivot_and_says_what_became_of_it():
    attempt = played("workshop", "x2", "s4", level="explore")
    verdict = attempt.steps[-1].verdict
    assert verdict.grade == "allowed"
    assert "from 0 to 13500. The basis is not feasible: s2 = -625" in words(verdict.sentences)
    assert attempt.answer("optimal").mistake == "infeasible-start"
    attempt.answer("x1")
    assert attempt.answer("s3").mistake == "pivot-zero"
    attempt.set_level(Level.CHOOSE)
    while attempt.show():
        pass
    assert attempt.state.solution.objective == 11500


def test_the_level_changes_in_the_middle_of_a_pivot():
    attempt, kinds = played("workshop", "x2", "s2", level="compute"), []
    for level in ("operate", "choose", "compute"):
        attempt.set_level(Level(level))
        kinds.append(attempt.question.kind)
    assert kinds == ["row-operations", "entering", "tableau"]


def test_a_refused_pivot_can_be_seen():
    preview = played("workshop", "x2", "s2", "x1").answer("s4").preview()
    assert "not feasible: s1 = -250" in words(preview.sentences)


def findings_of(attempt):
    return " ".join(text_of(states.findings(attempt.state, MessageFormatter())).split())


def test_other_optima_are_described_and_can_be_visited():
    attempt = played("parallel-objective", "x1", "s3", "x2", "s2", "optimal")
    assert "s3 has reduced cost 0" in words(attempt.steps[-1].verdict.sentences)
    assert "edge from this vertex to x1 = 2, x2 = 5" in findings_of(attempt)
    assert attempt.task.lesson.side_trip(attempt.state)
    attempt.undo()
    assert attempt.answer("s3").grade == "allowed"
    assert attempt.answer("s1").grade == "correct"
    assert attempt.answer("s1").mistake == "entering-no-gain"
    assert attempt.answer("optimal").is_accepted
    assert attempt.state.solution.values == {"x1": 2, "x2": 5}


@pytest.mark.parametrize(
    ("problem", "answers", "remark"),
    [
        (
            "max x; x <= 1; x - y <= 3",
            "x,s1,optimal",
            "ray from this vertex in the direction x = 0, y = 1",
        ),
        ("max x + y; x + y <= 1; y <= 0; y >= 0", "x,s1,optimal", None),
        ("max x; x <= 1; x free", "x',s1,optimal", None),
    ],
)
def test_only_real_other_optima_are_announced(problem, answers, remark):
    said = findings_of(played(problem, *answers.split(",")))
    assert remark in said if remark else "optimal too" not in said


@pytest.mark.parametrize(
    ("ties", "shown"),
    [("lexicographic", "s3: (2, 0, 0, 1/2, 0)"), ("perturbation", "s3: 2 + 1/2 ε3")],
)
def test_a_tie_shows_what_was_compared(ties, shown):
    assert shown in words(
        played("zero-step", "x1", "s4", ties=ties).steps[-1].verdict.brief_working
    )


@pytest.mark.parametrize(
    ("formatter", "said"),
    [
        (
            MessageFormatter("en", read_notation("zj-cj")),
            "cost 12, so each unit of it would make z fall by 12. To maximise z, only a negative",
        ),
        (MessageFormatter("fr", read_notation("cj-zj,slacks=x")), "x5 a pour coût réduit -12"),
    ],
)
def test_messages_follow_the_notation_and_the_language(formatter, said):
    assert said in words(played("workshop", "x2", "s2").answer("s2").sentences, formatter)
