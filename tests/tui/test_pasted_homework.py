"""Pasting a homework problem, and what its words ask for."""

import pytest

from tests.support import text_of
from tests.tui.driver import running
from tutor import api
from tutor.session.homework_requests import requests_in
from tutor.session.problem_draft import ProblemDraft
from tutor.session.settings import load_settings
from tutor.tui.pasting import is_problem
from tutor.typesetting.formatter import MessageFormatter
from tutor.views import drafts

PROBLEM = "max 3x1 + 5x2\nx1 <= 4\n3x1 + 2x2 <= 18\n"


def preview(text):
    blocks = drafts.preview(ProblemDraft(text, "TD"), None, MessageFormatter())
    return " ".join(text_of(blocks).split())


def test_only_a_problem_is_not_searched_for():
    problems = [PROBLEM, "Maximiser 3x, x ≤ 4", "min z = x + y; x + y = 2", r"\max x, x \le 2"]
    searches = ["two phases\n", "max z = 3x + 2y", "x + y <= 4", "max-min", ""]
    assert [text for text in problems + searches if is_problem(text)] == problems


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("Écrire le dual.", ["dual"]),
        ("Solve the following problem.\nUse the graphical method.", ["graphical"]),
        ("Solve by the two-phase simplex method.", ["two-phase"]),
        ("Résoudre par la méthode du grand M.", ["big-m"]),
        ("Solve by branch-and-bound, then by Gomory's cuts.", ["branch-and-bound", "gomory"]),
        ("Solve by the dual simplex method.", ["dual-simplex"]),
        ("Résoudre par l’algorithme dual du simplexe.", ["dual-simplex"]),
        ("Résoudre par le simplexe dual révisé.", ["revised-dual"]),
        ("a) Solve by the simplex method\nb) Write its dual", ["solve", "dual"]),
        ("Résoudre graphiquement, puis par le simplexe.", ["graphical", "solve"]),
        ("Résoudre graphiquement\nle dual.", ["dual", "graphical"]),
        ("Solve the dual by complementary slackness.", ["slackness"]),
        ("Without solving the dual, carry out a sensitivity analysis.", ["sensitivity"]),
        ("Mettre sous forme standard.", ["standard-form"]),
        ("Consider this dual problem, in standard form.", []),
        ("Une usine fabrique une carte graphique.", []),
    ],
)
def test_the_words_ask_for_tasks_and_methods(words, expected):
    assert requests_in(words) == expected


def test_the_task_that_is_asked_for_is_played_and_saved_on_the_same_problem():
    draft = ProblemDraft(f"{PROBLEM}1) Écrire le dual.\n2) Le résoudre graphiquement.", "TD")
    for exercise in (draft.exercise, ProblemDraft(draft.as_file(None, "TD"), "TD").exercise):
        assert exercise.options.task == "dual"
        assert exercise.problem == ProblemDraft(PROBLEM, "TD").exercise.problem
    assert "also asks for: graphical method" in preview(draft.text)


def test_a_request_that_does_not_apply_is_named():
    shown = preview(f"{PROBLEM}Solve by Gomory cuts.")
    assert "asks for “Gomory cuts”, which does not apply" in shown
    assert "asks for this" not in shown


async def test_a_problem_pasted_in_the_library_opens_in_the_editor_where_a_method_is_listed():
    async with running() as screen:
        await screen.paste(f"{PROBLEM}Write the dual".replace("\n", "\r"))
        await screen.wait_for("Task: the dual")
        assert load_settings().draft == f"{PROBLEM}Write the dual"
        await screen.click("[method]")
        await screen.click("revised simplex")
        await screen.wait_for("Method: revised simplex")
        assert "Task:" not in screen.text


@pytest.mark.parametrize(
    "request_",
    [
        "Use complementary slackness to show x* = (0, 9) is optimal",
        "Formulate the dual in x and y",
        "En déduire les valeurs de x et y",
    ],
)
def test_a_request_may_name_the_variables(request_):
    draft = ProblemDraft(f"max 3x + 5y\n3x + 2y <= 18\n{request_}", "TD")
    assert len(draft.exercise.problem.rows) == 1


@pytest.mark.parametrize("condition", ["Use 3 units of x", "Using at most as much x as y"])
def test_a_condition_is_still_refused_after_such_a_verb(condition):
    assert ProblemDraft(f"max 3x + 5y\n3x + 2y <= 18\n{condition}", "TD").errors


async def test_lines_that_are_left_out_are_named_in_the_editor_and_not_again():
    async with running() as screen:
        await screen.paste(f"Licence de gestion\nFeuille du lundi\n{PROBLEM}".replace("\n", "\r"))
        await screen.wait_for("The words on line 2")
        screen.app.screen.action_start()
        await screen.wait_for("which variable enters?")
        assert "not a formula" not in screen.text


def test_a_request_for_dictionaries_leads_to_their_key():
    assert "F5" in preview(f"Résoudre par la méthode des dictionnaires.\n{PROBLEM}")
    assert "F5" not in preview(PROBLEM)


@pytest.mark.parametrize(("value", "is_accepted"), [(9, True), (8, False)])
def test_the_objective_may_be_called_as_on_the_sheet(value, is_accepted):
    draft = ProblemDraft("Min W = 2y1 + 3y2\ny1 + y2 >= 4\ny1 + 3y2 >= 6", "TD")
    attempt = api.play(draft.exercise, method="two-phase")
    for answer in ("L1 L2", "L1 L2", "y2", "a2", "y1", "a1", "w = 0, optimal", "feasible", "L1 L2"):
        assert attempt.answer(answer)["verdict"] == "correct"
    reply = attempt.answer(f"c'est optimal, Wmin = {value} pour y1 = 3 et y2 = 1")
    assert (reply["verdict"] == "correct") == is_accepted
