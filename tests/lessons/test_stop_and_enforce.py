"""The keys `stop` and `enforce`. The expected tableaux were worked by hand."""

import pytest

from tests.support import exercise, played, solve, words
from tutor.classroom.checking import check
from tutor.lessons.core.verdict import Grade
from tutor.model.errors import InputError
from tutor.model.source import Source
from tutor.session.attempt import Attempt

DOORS = "maximize: 30 x1 + 50 x2\nsubject_to: [x1 <= 4, 2 x2 <= 12, 3 x1 + 2 x2 <= 18]\n"
TRIANGLE = "minimize: x1 - x2\nsubject_to: [2 x1 + x2 >= 2, x1 + 3 x2 <= 3]\n"
COVERING = "minimize: 2 x1 + 3 x2\nsubject_to: [x1 + x2 >= 2, x1 + 3 x2 >= 3]\n"
TIED = "maximize: x1\nsubject_to: [x1 + x2 <= 2, 2 x1 - x2 <= 4]\n"


def kinds_asked(text, **options):
    attempt = Attempt(exercise(text, **options))
    while attempt.question:
        attempt.show()
    return [step.question.kind for step in attempt.steps]


@pytest.mark.parametrize(
    ("level", "kinds"),
    [
        ("choose", ["entering", "leaving"]),
        ("compute", ["entering", "leaving", "tableau"]),
        ("full", ["first-tableau", "entering", "leaving", "tableau"]),
    ],
)
def test_one_pivot_includes_its_arithmetic(level, kinds):
    assert kinds_asked(DOORS + "stop: {pivots: 1}", level=level) == kinds


@pytest.mark.parametrize("method", ["primal", "revised", "big-m", "auxiliary"])
def test_the_result_is_the_point_that_was_reached(method):
    result = solve(DOORS + f"stop: {{pivots: 1}}\nmethod: {method}")
    assert (result["status"], result["objective"]) == ("limit", "300")
    assert result["values"] == {"x1": "0", "x2": "6"}


@pytest.mark.parametrize("method", ["dual-simplex", "revised-dual", "self-dual"])
def test_a_dual_method_stops_too(method):
    assert len(solve(COVERING + f"stop: {{pivots: 1}}\nmethod: {method}")["pivots"]) == 1


def test_a_method_that_ends_sooner_ends_as_usual():
    assert solve(DOORS + "stop: {pivots: 5}")["objective"] == "360"


@pytest.mark.parametrize("level", ["choose", "full"])
def test_phase_one_ends_with_its_conclusion(level):
    kinds = kinds_asked(TRIANGLE + "stop: phase-one", level=level)
    assert kinds[-1] in ("entering", "phase-one")
    assert solve(TRIANGLE + "stop: phase-one")["values"] == {"x1": "1", "x2": "0"}


def test_phase_one_is_done_where_the_dual_simplex_would_be_usual():
    assert solve(COVERING + "stop: phase-one")["method"] == "two-phase"


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ("stop: phase-one\nmethod: big-m", "has a phase 1"),
        ("stop: {pivots: 1}\nmethod: adaptive", "max_steps"),
        ("stop: {pivots: 0}", "from 1 on"),
        ("stop: soon", "phase-one"),
        ("stop: {pivots: 1}\ntask: dual", "for the task “solve”"),
    ],
)
def test_a_stop_that_cannot_be_made_is_refused(keys, cause):
    with pytest.raises(InputError) as refusal:
        Attempt(exercise(DOORS + keys))
    assert cause in words([refusal.value.report])
    assert refusal.value.place.line == 3


@pytest.mark.parametrize(
    ("text", "before", "answer"),
    [
        (DOORS + "rule: bland", [], "x2"),
        (TIED + "ties: top-row", ["x1"], "s2"),
        (COVERING + "rule: dantzig", [], "s1"),
    ],
)
def test_a_valid_step_off_the_rule_is_wrong_only_if_enforced(text, before, answer):
    assert played(text, *before).answer(answer).grade is Grade.ALLOWED
    verdict = played(text + "\nenforce: true", *before).answer(answer)
    assert (verdict.grade, verdict.mistake) == (Grade.WRONG, "rule-not-followed")


def test_an_exam_goes_on_from_a_step_off_the_rule():
    attempt = played(DOORS + "rule: bland\nenforce: true\nexam: true")
    assert attempt.answer("x2").grade is Grade.WRONG
    assert attempt.answer("s2").grade is Grade.CORRECT


@pytest.mark.parametrize(
    ("keys", "notices"),
    [
        ("exam: true\nrule: bland", ["enforce.missing"]),
        ("exam: true\nrule: bland\nenforce: true\nstop: {pivots: 1}", []),
        ("enforce: true", ["enforce.no-rule"]),
    ],
)
def test_check_remarks_on_a_rule_that_an_exam_does_not_enforce(keys, notices):
    report = check(Source("paper", "paper.yaml", "paper", DOORS + keys))
    assert [notice.message.key for notice in report.notices] == notices
    assert not report.errors


# The relaxation ends at (1, 3/2). The first cut, x2 ≤ 1, leads to (2/3, 1), and the next to (1, 1).
TWO_CUTS = "max x2; 3x1 + 2x2 <= 6; -3x1 + 2x2 <= 0 | integer: all"


@pytest.mark.parametrize(("most", "status", "made"), [(1, "limit", 1), (5, "optimal", 2)])
def test_stop_counts_cuts(most, status, made):
    result = solve(f"{TWO_CUTS} | stop: {{cuts: {most}}}")
    assert (result["status"], len(result["cuts"])) == (status, made)


def test_no_further_node_is_offered_even_if_it_could_be_pruned_unsolved():
    # The root has z = 95/4, and x1 <= 3 gives the integer point (3, 2) with z = 23.
    problem = "max 5 x1 + 4 x2; x1 + x2 <= 5; 10 x1 + 6 x2 <= 45 | integer: all | stop: {nodes: 2}"
    root = ["x1", "s2", "x2", "s1", "optimal", "x1", "x1 <= 3; x1 >= 4"]
    assert played(problem, *root, "N1", "skip", "integer").question is None


@pytest.mark.parametrize(("most", "status"), [(1, "limit"), (9, "optimal")])
def test_stop_counts_nodes(most, status):
    assert solve(f"{TWO_CUTS} | stop: {{nodes: {most}}}")["status"] == status


@pytest.mark.parametrize(
    "keys",
    [
        "stop: {cuts: 0}",
        "stop: {cuts: 1, nodes: 1}",
        "stop: {cuts: 1} | method: branch-and-bound",
        "stop: {nodes: 1} | method: gomory",
    ],
)
def test_a_count_must_suit_the_method(keys):
    with pytest.raises(InputError):
        solve(f"{TWO_CUTS} | {keys}")
