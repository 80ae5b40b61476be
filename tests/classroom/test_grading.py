"""From a recipe to a spreadsheet, and what each kind of work is worth."""

import csv
import io
import json
from pathlib import Path

import pytest

from tests.support import WORKSHOP_MOVES, exercise, run_here, solve, yaml_of
from tutor.classroom.grading import Grader
from tutor.generating.variants import load_exercise
from tutor.model.notation import DEFAULT_NOTATION
from tutor.model.options import CHOICES
from tutor.session.library import find_source
from tutor.session.session import Session

EXAM = """
exam: true
generate: {variables: 2, constraints: 3, pivots: 2}
tasks:
  - {task: solve, points: 6}
  - {task: dual, points: 4}
"""


def sit(loaded, file, lines, student=None, **overrides):
    session = Session.open(loaded, overrides, file, student=student)
    for line in lines:
        command = session.parse_command(line, bare=False)
        session.run_command(command) if command else session.answer(line, DEFAULT_NOTATION)
    return session


def points(name, lines, tmp_path, exam=True, **options):
    file = tmp_path / f"{len(list(tmp_path.iterdir()))}.json"
    sit(exercise(name, **options), file, lines, exam=exam)
    marks, _ = Grader(
        [find_source(name)], {key: CHOICES[key](value) for key, value in options.items()}
    ).grade(file)
    assert marks.error is None
    return marks.points


def test_a_class_of_thirty(tmp_path):
    exam, folder = tmp_path / "exam.yaml", tmp_path / "hand-ins"
    exam.write_text(EXAM)
    problems = set()
    for k in range(30):
        student, file = f"={k}" if k == 1 else f"Student {k}", folder / f"{k:02}.json"
        solved = run_here("solve", exam, "--student", student, "--format", "json")
        moves = json.loads(solved.stdout)["moves"]
        loaded = load_exercise(find_source(str(exam)), student)
        problems.add(repr(loaded.problem))
        assert len(moves) == 7
        lines = moves if k < 20 else moves[:5] if k < 24 else ["s1", *moves]
        sit(loaded, file, lines, student)
    assert len(problems) == 30
    (folder / "28.json").write_bytes((folder / "28.json").read_bytes()[:200])
    (folder / "29.json").write_bytes((folder / "00.json").read_bytes())
    sit(exercise("workshop"), folder / "30.json", WORKSHOP_MOVES, "Stranger")

    done = run_here("grade", exam, folder, "--format", "csv", "--feedback", tmp_path / "sheets")
    rows = list(csv.DictReader(io.StringIO(done.stdout)))
    assert [row["points"] for row in rows] == ["10"] * 20 + ["6"] * 4 + ["8.8"] * 4 + [""] * 3
    assert rows[1]["student"] == "'=1"
    for row, word in zip(rows[28:], ["damaged", "a copy of", "match none"], strict=True):
        assert word in row["error"]
    assert len(list((tmp_path / "sheets").iterdir())) == 28
    assert "Only a non-basic variable" in (tmp_path / "sheets" / "student-25-exam.txt").read_text()
    common = json.loads(run_here("grade", exam, folder, "--mistakes", "--format", "json").stdout)
    assert [(row["mistake"], row["students"]) for row in common] == [("entering-basic", 4)]


def test_another_path_gets_full_marks(tmp_path):
    other = solve("workshop", rule="bland")["moves"]
    assert other != WORKSHOP_MOVES
    assert points("workshop", other, tmp_path) == 10


def test_stopping_early_earns_the_share_done(tmp_path):
    assert points("workshop", ["optimal"], tmp_path) == 0
    left = points("workshop", WORKSHOP_MOVES[:4], tmp_path)
    assert points("workshop", [*WORKSHOP_MOVES[:4], "optimal"], tmp_path) == left
    assert float(left) == 4.44


def test_needless_steps_earn_nothing(tmp_path):
    assert points("workshop", ["x1", "s1", "s1", "x1"] * 5, tmp_path) == 0


def test_a_wrong_pivot_is_played_and_costs_once(tmp_path):
    session = sit(exercise("workshop"), tmp_path / "a.json", ["x2", "s4"], exam=True)
    assert session.attempt.state.tableau.negative_values
    lines = ["x2", "s4"]
    while question := session.attempt.question:
        lines.append(question.answer_type.spell(question.preferred_answer()))
        assert session.answer(lines[-1], DEFAULT_NOTATION).verdict.grade == "recorded"
    assert 8.5 < points("workshop", lines, tmp_path) < 9


def test_later_answers_are_judged_on_the_students_own_tableau(tmp_path):
    """With the cost of x1 miscopied as -4, the tableau is optimal as it stands."""
    table = "1, 0, 1000; 0, 1, 500; 1, -2, 750; -4, -12, -6000"
    session = sit(
        exercise("two-products", level="compute"), None, ["x2", "s2", table, "optimal"], exam=True
    )
    assert [step.verdict.grade for step in session.attempt.steps] == [
        "correct",
        "correct",
        "wrong",
        "correct",
    ]
    earned = points("two-products", ["x2", "s2", table, "optimal"], tmp_path, level="compute")
    assert 6.5 < earned < 8.5  # The slip spares a whole pivot, which earns only two thirds.


JOINER = "max 30 x1 + 20 x2; 2 x1 + x2 <= 10; x1 + x2 <= 8; x1 <= 4"


def joiners_points(lines, tmp_path):
    """The tutor takes three pivots, so ten steps; beginning with x2 takes two pivots."""
    (file := tmp_path / "joiner.yaml").write_text(yaml_of(f"{JOINER} | level: compute"))
    hand_in = tmp_path / f"{len(list(tmp_path.iterdir()))}.json"
    sit(load_exercise(find_source(str(file))), hand_in, lines, exam=True)
    return float(Grader([find_source(str(file))]).grade(hand_in)[0].points)


def test_a_slip_on_a_short_way_costs_one_of_its_cells(tmp_path):
    first, second = "1,-1,3; 1,1,8; 1,0,4; 10,-20,-160", "1,-1,3; -1,2,5; -1,1,1; -10,-10,-190"
    assert 9.5 < joiners_points(["x2", "s2", first, "x1", "s1", second, "optimal"], tmp_path) < 10


def test_trying_earns_no_less_than_giving_up(tmp_path):
    given_up = joiners_points(["x2", "s2"], tmp_path)
    slip = "1,-1,2; 1,1,8; 1,0,4; -10,-20,-160"
    tried = joiners_points(["x2", "s2", slip], tmp_path)
    assert 0 < given_up < tried < joiners_points(["x2", "s2", slip, "optimal"], tmp_path) < 10


def test_a_tableau_of_zeros_earns_nothing_and_nor_does_what_follows(tmp_path):
    zeros = "0,0,0; 0,0,0; 0,0,0; 0,0,0"
    given_up = joiners_points(["x2", "s2"], tmp_path)
    assert joiners_points(["x2", "s2", zeros, "optimal"], tmp_path) == given_up


def test_one_attempt_under_two_names_is_marked_for_neither(tmp_path):
    sit(exercise("workshop"), own := tmp_path / "in" / "bo.json", WORKSHOP_MOVES, "Bo", exam=True)
    own.with_stem("abe").write_bytes(own.read_bytes().replace(b'"Bo"', b'"Abe"'))
    rows = json.loads(run_here("grade", "workshop", "in", "--format", "json").stdout)
    assert [(row["points"], "another name" in row["error"]) for row in rows] == [(None, True)] * 2


def test_undo_forgives_a_slip_in_an_exam_but_not_in_practice(tmp_path):
    assert points("workshop", ["x2", "s4", ":undo", *WORKSHOP_MOVES[1:]], tmp_path) == 10
    assert points("workshop", ["x2", "s4", *WORKSHOP_MOVES[1:]], tmp_path, exam=False) < 10


def test_undo_cannot_turn_the_next_board_into_an_answer(tmp_path):
    moves = solve("machine-breaks-down")["moves"]
    assert points("machine-breaks-down", ["yes", ":undo", *moves], tmp_path) < 10


def test_undo_forgives_an_answer_that_nothing_has_shown(tmp_path):
    moves = solve("workshop-prices")["moves"]
    assert points("workshop-prices", ["1 1 1 1", ":undo", *moves], tmp_path) == 10


def test_undo_cannot_try_each_word_of_a_last_question(tmp_path):
    *moves, last = solve("both-empty")["moves"]
    assert points("both-empty", [*moves, "feasible", ":undo", last], tmp_path) < 10


def test_the_first_exam_is_marked_and_practice_is_flagged(tmp_path, monkeypatch):
    for name, clock, lines in (("a", 2000, WORKSHOP_MOVES), ("b", 1000, ["optimal"])):
        monkeypatch.setattr("tutor.session.session.time", lambda clock=clock: clock)
        sit(exercise("workshop"), tmp_path / "in" / f"{name}.json", lines, "Ada", exam=True)
    sit(exercise("workshop"), tmp_path / "in" / "c.json", [":hint", *WORKSHOP_MOVES], "Bo")

    again, first, practice = json.loads(
        run_here("grade", "workshop", "in", "--format", "json").stdout
    )
    assert "same student" in again["error"]
    assert (first["points"], first["exam"], first["hints"]) == (0, True, 0)
    assert (practice["points"], practice["exam"], practice["hints"]) == (10, False, 1)
    assert "* This work was done as practice" in run_here("grade", "workshop", "in").stdout


def test_what_the_tutor_played_earns_nothing(tmp_path):
    assert points("workshop", [":show"] * 9, tmp_path, exam=False) == 0


@pytest.mark.parametrize(
    ("old", "new"),
    [("4 x1 + 12", "4 x1 + 1"), ('"rule":"any"', '"rule":"bland"'), ('"x2"', '"x9"')],
)
def test_an_edited_hand_in_is_not_believed(old, new, tmp_path):
    file = Path(sit(exercise("workshop"), tmp_path / "a.json", WORKSHOP_MOVES, exam=True).hand_in)
    file.write_text(file.read_text().replace(old, new))
    assert Grader([find_source("workshop")]).grade(file)[0].error


def test_a_question_that_is_reached_twice_costs_once(tmp_path):
    twice = ["x2", "s4", ":undo", "x2", "s4", *WORKSHOP_MOVES[1:]]
    assert float(points("workshop", twice, tmp_path, exam=False)) == 8.88


def test_the_true_optimum_is_right_after_a_slip_that_spoils_only_the_point(tmp_path):
    # The true tableau has x1 = 2, and its corner is right.
    paper = tmp_path / "paper.yaml"
    paper.write_text("maximize: 3 x1\nsubject_to: [2 x1 <= 4]\nexam: true\nlevel: full\n")
    lines = ["2, 1, 4; 3, 0, 0", "x1", "s1", "1/2, 5; -3/2, -6", "optimal", "5", "6", "unique"]
    session = sit(load_exercise(find_source(str(paper))), tmp_path / "work.json", lines)
    verdicts = {step.question.kind: step.verdict.is_accepted for step in session.attempt.steps}
    assert not verdicts["tableau"]
    assert verdicts["optimal-value"]
