"""What is printed for an exam answers the questions that the student was asked, in plain words."""

import json
import re

import pytest

from tests.support import run_here

# The optimum is (3, 1). The range of b1 is [2, 6], so b1 = 8 changes the basis.
EXAM = """
exam: true
maximize: 3 x1 + 5 x2 + x3
subject_to: [x1 + x2 + x3 <= 4, x1 + 3 x2 + x3 <= 6]
tasks: [{task: sensitivity, points: 6}, {task: what-if, change: {rhs: {1: 8}}, points: 4}]
"""


@pytest.fixture
def exam(tmp_path):
    path = tmp_path / "exam.yaml"
    path.write_text(EXAM)
    return path


def printed(*args, stdin=""):
    result = run_here(*map(str, args), stdin=stdin)
    return " ".join(f"{result.stdout} {result.stderr}".split())


def new_right_sides(text):
    return set(re.findall(r"R1 becomes ([0-9/]+)", text))


def sit(exam, answers):
    """Return what an exam prints, and the student's feedback sheet."""
    hand_in = exam.with_name("ann.json")
    options = ["--plain", "--student", "Ann", "--save", hand_in]
    dialogue = printed("play", exam, *options, stdin="\n".join([*answers, ":submit", ":submit"]))
    printed("grade", exam, hand_in, "--feedback", exam.with_name("feedback"))
    (sheet,) = exam.with_name("feedback").iterdir()
    return dialogue, " ".join(sheet.read_text(encoding="utf-8").split())


def tutors_moves(exam):
    solution = json.loads(run_here("solve", str(exam), "--format", "json").stdout)
    return [task["moves"] for task in solution["tasks"]]


def test_every_solution_has_the_values_of_the_exam_and_its_moves_earn_full_marks(exam):
    sensitivity, what_if = tutors_moves(exam)
    dialogue, feedback = sit(exam, [*sensitivity, *what_if])
    assert "Total 10" in feedback.replace(":", "")
    asked = new_right_sides(dialogue)
    assert len(asked) == 3  # two trials and the change
    for command in (["sheet"], ["sheet", "--answers"], ["solve"], ["replay"]):
        assert new_right_sides(printed(*command, exam)) == asked
    assert new_right_sides(printed("replay", exam.with_name("ann.json"))) == asked
    assert new_right_sides(feedback) | {"8"} == asked

    before, after = dialogue.split("Your exam is handed in.")
    assert "Give your teacher" not in before
    assert "Give your teacher" in after


def test_feedback_says_that_a_wrong_answer_ended_a_task(exam):
    sensitivity, _ = tutors_moves(exam)
    _, feedback = sit(exam, [*sensitivity, "yes, z = 22"])
    assert "0 of 4: a wrong answer ended the task." in feedback
    assert "No answer" not in feedback
    assert "(-∞, 3]" in feedback  # x3 has the column of x1, whose cost is 3.


def test_a_handout_parts_its_questions_and_spells_out_its_legend(exam):
    assert "(b) The right-hand side of R1" in printed("sheet", exam)
    key = run_here("sheet", str(exam), "--answers").stdout
    assert len(re.findall(r"^For c\(x[123]\)", key, re.MULTILINE)) == 3
    assert "with -z as its right-hand side" in key
