"""The Python interface, beyond what its page shows."""

import pytest

from tests.support import WORKSHOP_MOVES
from tutor import api


def test_an_attempt_is_played_to_its_end_and_saves_nothing(home):
    attempt = api.play("workshop", lang="fr", notation="dictionary")
    assert "s4 = 6750" in " ".join(attempt.board.split())
    assert "variable" in attempt.question["prompt"]
    assert attempt.answer(":hint")["verdict"] is None
    assert {attempt.answer(move)["verdict"] for move in WORKSHOP_MOVES} == {"correct"}
    assert attempt.question is None
    assert not home.exists()


@pytest.mark.parametrize(
    ("call", "said"),
    [
        (lambda: api.load(text="max x\nx <= 1/0"), "line 2"),
        (lambda: api.load("workshoq"), "workshop"),
        (lambda: api.solve("workshop", rule="blend"), "bland"),
        (lambda: api.solve("workshop", lang="de"), "not a value of lang"),
        (lambda: api.play("workshop", method="gomory"), "integer"),
    ],
)
def test_bad_input_is_told_in_words(call, said):
    with pytest.raises(api.TutorError, match=said):
        call()


def test_a_bound_that_holds_the_parameter_is_refused_with_its_cure():
    text = "maximize: x\nparameter: {name: t, from: 0}\nsubject_to:\n  - "
    with pytest.raises(api.TutorError, match="Give it a label"):
        api.load(text=text + "x <= t\n")
    (piece,) = api.solve(api.load(text=text + "limit: x <= t\n"))["pieces"]
    assert piece["objective"] == "t"


def test_a_change_to_a_games_program_is_solved_as_an_ordinary_program():
    # With x1 = p, the program maximises p + v for v = min(4p − 3, 4 − 6p), so p = 7/10.
    result = api.solve(api.load(text="game: [[1, -2], [-3, 4]]\n"), task="what-if")
    assert result["objective"] == "1/2"
