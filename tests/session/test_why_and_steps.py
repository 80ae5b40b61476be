"""The working on request: the third hint, `:show`, `:why` and `:steps`."""

import pytest

from tests.support import exercise
from tutor import api
from tutor.model.notation import DEFAULT_NOTATION
from tutor.session.attempt import Attempt
from tutor.session.parsed_command import parse_command
from tutor.session.record import decode, encode
from tutor.session.restoring import restore
from tutor.session.session import Session

# The point (1, 2) has 1 + 2 × 2 = 5 on the left of R1, and 3 × 1 − 2 = 1 on the left of R2.
POINT = api.load(
    text="maximize: x1\nsubject_to: [x1 + 2 x2 <= 8, 3 x1 - x2 <= 4]\n"
    "task: vertex\ncandidates: [[1, 2]]\n"
)


def after(name, *lines, **options):
    """Return a play in which the lines have been entered, and the reply to the last."""
    play = api.play(name, **options)
    return play, [play.answer(line) for line in lines][-1]


def working(reply):
    return " ".join(reply["working"])


def test_only_the_third_hint_has_the_working():
    play, _ = after("workshop", "x2")
    first, second, third = (play.answer(":hint") for _ in range(3))
    assert first["working"] == second["working"] == []
    assert "6750 / 6 = 1125" in working(third)
    assert play.question["kind"] == "leaving"


@pytest.mark.parametrize("line", ["s2", ":show"])
def test_an_accepted_step_has_the_working(line):
    _, reply = after("workshop", "x2", line)
    assert "6750 / 6 = 1125" in working(reply)


def test_a_refused_answer_has_no_working():
    _, reply = after("workshop", "x2", "s4")
    assert (reply["verdict"], reply["working"]) == ("wrong", [])


def test_why_explains_the_last_accepted_step_and_changes_nothing():
    play, reply = after("workshop", "x2", "s2", "s1", ":why")
    assert "6750 / 6 = 1125" in working(reply)
    assert (reply["verdict"], play.question["kind"]) == (None, "entering")


@pytest.mark.parametrize(
    ("names", "options"),
    [
        ("s4 b", {}),
        ("R4 rhs", {}),
        ("b, s4", {}),
        ("4 b", {}),
        ("s4 b", {"notation": "dictionary"}),
        ("s4 b", {"notation": "matrix"}),
        ("x7 b", {"notation": "zj-cj,slacks=x"}),
        ("L4 second membre", {"lang": "fr"}),
    ],
)
def test_why_explains_a_cell_by_its_row_and_column(names, options):
    _, reply = after("workshop", "x2", "s2", f":why {names}", **options)
    assert "3750" in reply["message"]
    assert all(number in working(reply) for number in ("6750", "6", "500", "3750"))


@pytest.mark.parametrize("row", ["z", "Δ", "delta", "R0"])
@pytest.mark.parametrize("notation", ["cj-zj", "zj-cj", "dictionary"])
def test_the_cost_row_has_any_of_its_names(row, notation):
    _, reply = after("workshop", "x2", "s2", f":why {row} s2", notation=notation)
    assert "12" in reply["message"]
    assert reply["working"]


@pytest.mark.parametrize(
    ("names", "said"),
    [("s9 b", "no row “s9”"), ("s1 y", "no column “y”"), ("s1", "Give a row and then a column")],
)
def test_why_says_which_name_it_does_not_know(names, said):
    _, reply = after("workshop", f":why {names}")
    assert said in reply["message"]
    assert reply["working"] == []


def test_why_does_not_fill_in_a_cell_that_is_asked():
    _, reply = after("workshop", "x2", "s2", ":why s4 b", level="compute")
    assert "3750" not in reply["message"] + working(reply)


@pytest.mark.parametrize("line", [":why", ":why s1 b", ":steps", ":hint", "x2"])
def test_an_exam_shows_no_working(line):
    paper = api.load(text="maximize: x1 + 2 x2\nsubject_to: [x1 + x2 <= 4]\nexam: true\n")
    play, reply = after(paper, line)
    assert reply["working"] == []
    assert play.question["kind"] != "working-line"


def test_steps_asks_each_line_and_returns_to_the_question():
    play, _ = after(POINT, ":steps")
    assert play.question["kind"] == "working-line"
    assert "x1 + 2x2 = 1 + 2 × 2 = ?" in play.question["prompt"]
    assert "5" in working(play.answer("5"))
    assert "wrong sign" in play.answer("-1")["message"]
    assert play.answer("3 - 2 = 1")["verdict"] == "correct"
    # The lines `x1 = 1 ≥ 0` and `x2 = 2 ≥ 0` have nothing to work out.
    assert play.question["kind"] == "point-feasible"
    assert play.answer("yes")["verdict"] == "correct"


@pytest.mark.parametrize("text", ["yes", "x2 = 5", "1 + 1 = 5", "5, 1", "5 <= 8", ""])
def test_a_line_is_asked_again_if_the_text_is_not_its_value(text):
    play, _ = after(POINT, ":steps")
    asked = play.question
    assert asked["kind"] == "working-line"
    assert play.answer(text)["verdict"] == "unreadable"
    assert play.question == asked


@pytest.mark.parametrize("line", [":steps", ":undo", ":restart"])
def test_the_student_can_leave_the_lines(line):
    play, _ = after(POINT, ":steps", line)
    assert play.question["kind"] == "point-feasible"


def test_the_lines_follow_a_change_of_notation():
    play, _ = after("workshop", ":steps", ":notation zj-cj")
    assert play.answer("-4")["verdict"] == "correct"


@pytest.mark.parametrize(("lines", "hints", "penalised"), [([], 1, 0), ([":show"], 2, 1)])
def test_steps_counts_as_a_hint_and_is_saved_as_one(lines, hints, penalised):
    loaded = exercise("workshop")
    session = Session(Attempt(loaded))
    for line in [":steps", *lines]:
        session.run_command(parse_command(line, None, bare=False))
    session.answer("99", DEFAULT_NOTATION)
    for attempt in (session.attempt, restore(decode(encode(session.attempt.record())), loaded)):
        assert (attempt.hints_used, len(attempt.task.penalised_steps)) == (hints, penalised)
        assert (attempt.hints_here, attempt.mistakes, attempt.steps) == (0, [], [])


def test_level_alone_keeps_its_turn_and_full_is_named():
    play, _ = after("workshop", ":level", ":level")
    assert "explore" in play.answer(":level")["message"]
    assert "full" in play.answer(":level full")["message"]


def test_why_after_a_refusal_says_that_it_explains_the_step_before():
    _, before = after("workshop", "x2", ":why")
    _, reply = after("workshop", "x2", "s4", ":why")
    assert ":hint" not in before["message"]
    assert "not your refused answer" in reply["message"]
    assert ":hint" in reply["message"]
    assert reply["message"].endswith(before["message"])
    assert reply["working"] == before["working"]
