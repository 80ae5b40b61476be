"""An exam goes on from the student's own wrong answer, and no undo wins back what it has shown."""

from fractions import Fraction

import msgspec
import pytest

from tests.classroom.students import Sitting, finished, right_text
from tests.support import exercise, words
from tutor.lessons.core.state import StoppedEarly
from tutor.model.exam_rules import ExamVersion
from tutor.session.attempt import Attempt
from tutor.session.record import decode, encode
from tutor.session.restoring import restore

# The relaxation ends at (1, 3/2), with the row x2 + s1/4 + s2/4 = 3/2, where s1 = 6 − 3x1 − 2x2
# and s2 = 3x1 − 2x2. So s1 + s2 = 6 − 4x2, and Gomory's cut s1 + s2 ≥ 2 is x2 ≤ 1.
CUTS = "max x2; 3x1 + 2x2 <= 6; -3x1 + 2x2 <= 0 | integer: all | method: gomory"
# The optimum is (3, 1), with y = (2, 1). The range of b1 is [2, 6].
PROBLEM = "max 3x1 + 5x2; x1 + x2 <= 4; x1 + 3x2 <= 6"
SLACKNESS = f"{PROBLEM} | task: slackness | level: full"
WHAT_IF = f"{PROBLEM} | task: what-if | change: {{rhs: {{1: 8}}}}"


def at_question(attempt, kind):
    while attempt.question.kind != kind:
        attempt.answer(right_text(attempt.question))
    return attempt


def exam(text, version=ExamVersion.OWN_ANSWERS):
    return Attempt(exercise(text, exam=True).with_given(exam_version=version))


@pytest.mark.parametrize(
    ("cut", "x2_at_most"), [("s1/4 + s2/4 >= 3/4", Fraction(3, 4)), ("s1 + s2 <= 2", None)]
)
def test_the_students_own_cut_is_added(cut, x2_at_most):
    attempt = at_question(exam(CUTS), "cut")
    assert attempt.answer(cut).mistake
    (row,) = attempt.question.outer.history.cuts
    assert row.terms["x1"] == 0
    if x2_at_most:
        assert row.rhs / row.terms["x2"] == x2_at_most
    else:
        assert (row.terms["x2"], row.rhs) == (-1, -1)  # The reversed cut is x2 ≥ 1.
    assert finished(attempt).is_over


def test_the_value_is_asked_at_the_students_own_dual_solution():
    attempt = at_question(exam(SLACKNESS), "deduce")
    attempt.answer("7, -1")
    assert "y1 = 7, y2 = -1" in words([attempt.question.prompt])
    assert attempt.answer("22").is_accepted  # 4 × 7 − 6 × 1


@pytest.mark.parametrize("answer", ["none", "0, 0"])
def test_no_value_is_asked_without_a_dual_solution(answer):
    attempt = at_question(exam(SLACKNESS), "deduce")
    attempt.answer(answer)
    assert attempt.question.kind == "slackness"


@pytest.mark.parametrize("level", ["choose", "full"])
def test_a_wrong_yes_ends_what_if(level):
    attempt = at_question(exam(f"{WHAT_IF} | level: {level}"), "survives")
    attempt.answer("yes")
    assert isinstance(attempt.state, StoppedEarly)


@pytest.mark.parametrize(
    ("text", "kind", "wrong", "costs_marks"),
    [
        (CUTS, "cut", "s1 + s2 >= 3", True),
        (SLACKNESS, "deduce", "7, -1", True),
        (WHAT_IF, "survives", "yes", True),
        # Were these true, another question would follow. So the task's ending tells that they fail.
        (f"{PROBLEM} | level: full", "entering", "optimal", True),
        (CUTS, "entering", "optimal", True),
        (PROBLEM, "entering", "optimal", False),
        # The root is an integer point. To end the task at a wrong node tells that none is left.
        (f"{PROBLEM} | integer: all | method: branch-and-bound", "node", "N0", True),
    ],
)
def test_an_undo_wins_back_only_what_was_not_given_away(text, kind, wrong, costs_marks):
    sitting = Sitting(exercise(f"{text} | points: 10"))
    attempt = at_question(sitting.blank.copy(), kind)
    assert attempt.answer(wrong).mistake
    attempt.undo()
    assert (sitting.points(finished(attempt)) < 10) == costs_marks


@pytest.mark.parametrize("version", ExamVersion)
@pytest.mark.parametrize(
    ("text", "kind", "wrong"),
    [(CUTS, "cut", "s1 + s2 >= 3"), (SLACKNESS, "deduce", "7, -1"), (WHAT_IF, "survives", "yes")],
)
def test_a_saved_exam_goes_on_as_it_did(text, kind, wrong, version):
    attempt = at_question(exam(text, version), kind)
    attempt.answer(wrong)
    saved = msgspec.json.decode(encode(finished(attempt).record()))
    if version is ExamVersion.RIGHT_ANSWERS:
        del saved["exam_version"]  # Files of that time have no such key.
        assert attempt.state.solution.status == "optimal"
    restored = restore(decode(msgspec.json.encode(saved)), exercise(text))
    assert (restored.misfits, len(restored.mistakes), restored.is_over) == (0, 1, True)
    assert restored.record().exam_version is version


def trials(attempt):
    steps = attempt.task.lesson.tutors_steps()
    return [step.question.trial for step in steps if step.question.kind == "use-price"]


def with_range_up_to(end):
    """Return a task in which b1 = 4 ranges from 2 to `end`, since x1 = (3 b1 − 6) / 2."""
    return f"{PROBLEM}; 2x1 <= {3 * end - 6} | task: sensitivity"


def test_an_exams_trial_values_do_not_move_with_the_end_of_the_range():
    first, second = (trials(exam(with_range_up_to(Fraction(end)))) for end in ("5.25", "5.75"))
    assert (first[0].range.upper, second[0].range.upper) == (Fraction(21, 4), Fraction(23, 4))
    assert [trial.value for trial in first] == [trial.value for trial in second]


@pytest.mark.parametrize("end", [Fraction(4001, 1000), 5])
def test_an_exams_trials_have_the_answers_of_practice(end):
    text = with_range_up_to(end)
    in_practice = trials(Attempt(exercise(text)))
    assert {(trial.value - 4) / (end - 4) * 4 for trial in in_practice} <= {1, 2, 6, 8}
    answers = [2 <= trial.value <= end for trial in in_practice]
    assert [2 <= trial.value <= end for trial in trials(exam(text))] == answers
    assert trials(exam(text, ExamVersion.RIGHT_ANSWERS)) == in_practice
