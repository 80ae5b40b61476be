"""The problems that were typed in the editor, as the library lists them."""

import subprocess
import sys

import pytest

from tests.support import DATA, text_of
from tests.tui.driver import running
from tutor.model.lesson_names import Method, Task
from tutor.model.options import Level
from tutor.parsing.program_text.writing import problem_yaml
from tutor.session import store
from tutor.session.problem_draft import ProblemDraft
from tutor.session.progress import load_progress
from tutor.session.session import Session
from tutor.session.settings import change_settings
from tutor.session.typed_problems import typed_problems
from tutor.typesetting.formatter import MessageFormatter
from tutor.views import drafts

SMALL = "max 3x+2y; x+y<=4"
TITLED = "title: {en: Bread, fr: Pain}\nmaximize: x\nsubject_to:\n  - x <= 1\n"


def play(text, *answers):
    session = Session.open(ProblemDraft(text, "My problem").exercise)
    for answer in answers:
        session.attempt.answer(answer)
    session.save()


def titles(language="en"):
    return sorted(problem.summary.title.in_language(language) for problem in typed_problems())


async def test_a_typed_problem_is_listed_resumed_edited_and_removed():
    async with running() as screen:
        await screen.press("f7", *SMALL, "ctrl+r", "escape", "escape")
        assert "Your problems" in screen.text
        await screen.wait_for("Not started")
        await screen.wait_for("x + y ≤ 4")
        await screen.press("enter", "x", "enter", "escape")
        assert "… max 3x+2y" in screen.text

    async with running() as screen:
        await screen.press("enter")
        assert "x enters. Which variable leaves?" in screen.text
        await screen.say("s1", "optimal")
        await screen.press(
            "escape", "down", "f4", "end", "backspace", "5", "ctrl+r", "escape", "escape"
        )
        assert "✓ max 3x+2y … x+y<=4" in screen.text
        assert "max 3x+2y … x+y<=5" in screen.text
        assert "0 of" in screen.lines[0]

        await screen.press("down", "delete")
        assert "Remove “max 3x+2y … x+y<=4”" in screen.text
        await screen.press("escape")
        assert len(titles()) == 2
        await screen.press("delete", "enter")
        assert "x+y<=4" not in screen.text
    assert titles() == ["max 3x+2y"]


def test_titles_tell_the_problems_apart():
    play(TITLED)
    play("# homework\nmin  x + y\nx >= 1\ny >= 2", "none")
    play("# homework\nmin  x + y\nx >= 1\ny >= 3")
    play("max z; z <= 1", "z", "s1", "optimal")
    play("max z\nz <= 1")
    assert titles("fr") == [
        "Pain",
        "max z",
        "max z (2)",
        "min x + y … y >= 2",
        "min x + y … y >= 3",
    ]


def test_a_pasted_problem_is_titled_by_its_objective():
    play("Exercise 3\nMaximize Z = 5x + 4y\nsubject to\n2x + y <= 12\nx, y >= 0")
    assert titles() == ["Maximize Z = 5x + 4y"]


@pytest.mark.parametrize(
    ("text", "is_kept"), [("max y; y<=2", True), (TITLED + "level: choose", False)]
)
async def test_a_new_problem_keeps_the_last_level_unless_it_sets_its_own(text, is_kept):
    session = Session.open(ProblemDraft(SMALL, "My problem").exercise)
    session.attempt.set_level(Level.COMPUTE)
    session.save()
    change_settings(draft=text)
    async with running() as screen:
        await screen.press("f7", "ctrl+r")
        await screen.wait_for("which variable enters?")
        assert ("compute" in screen.lines[0]) == is_kept
        assert ("like your last one" in screen.text) == is_kept


@pytest.mark.parametrize(("method", "is_resumed"), [(Method.PRIMAL, True), (Method.REVISED, False)])
async def test_a_problem_keeps_its_level_under_another_method(method, is_resumed):
    session = Session.open(ProblemDraft(SMALL, "My problem").exercise, {"method": method})
    session.attempt.set_level(Level.COMPUTE)
    session.save()
    change_settings(draft=SMALL)
    async with running() as screen:
        await screen.press("f7", "ctrl+r")
        await screen.wait_for("which variable enters?")
        assert "compute" in screen.lines[0]
        assert ("like your last one" in screen.text) != is_resumed


def test_a_problem_that_is_only_opened_is_no_attempt():
    play(SMALL)
    assert titles() == ["max 3x+2y"]
    assert load_progress().attempts == 0


def test_a_problem_typed_with_the_first_release_is_listed_and_resumed():
    saved = DATA / "typed-in-first-release.json"
    store.folder().mkdir(parents=True)
    store.path_of(store.load(saved)).write_bytes(saved.read_bytes())
    (problem,) = typed_problems()
    assert titles() == ["max 3x+2y"]
    assert store.exercise_statuses().latest == problem.origin
    assert [step.stored_answer for step in Session.open(problem.exercise()).attempt.steps] == ["x"]


def test_listing_them_imports_no_mathematics():
    play(SMALL)
    play(TITLED)
    assert len(titles()) == 2  # This fills the cache of titles.
    code = (
        "import sys, tutor.tui.app; from tutor.session.typed_problems import typed_problems;"
        "assert len(typed_problems()) == 2; print(*sys.modules)"
    )
    imported = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"gmpy2", "lark", "yaml", "sympy", "tutor.lessons"} & set(imported)


@pytest.mark.parametrize(
    ("text", "named"),
    [
        (SMALL, "Method: primal simplex"),
        ("max x + y; x + y <= 4; x = 1", "Method: two phases"),
        (TITLED + "task: dual", "Task: the dual"),
        (TITLED + "tasks: [solve, dual]", "Tasks: solving the problem, the dual"),
    ],
)
def test_the_editor_names_what_will_be_played(text, named):
    preview = text_of(drafts.preview(ProblemDraft(text, "Mine"), None, MessageFormatter()))
    assert named in preview
    assert "automatic" not in preview


def test_the_method_that_a_sheet_names_is_played_and_saved():
    text = "Résoudre par la méthode des coupes de Gomory :\nmax 3x1\n2x1 <= 5\nx1 entier"
    draft = ProblemDraft(text, "TD")
    assert draft.methods == ["gomory", "branch-and-bound"]
    assert "method: gomory" in draft.as_file(None, "TD")


@pytest.mark.parametrize(
    "question",
    [
        "À l'aide du théorème des écarts complémentaires, dire si x* = (4 ; 3) est optimale.",
        "2) Sachant que x* = (4, 3) est optimale, résoudre (D).",
        "Given that x* = (4, 3) is optimal, solve the dual.",
    ],
)
def test_a_sheet_may_give_a_point_or_ask_whether_it_is_optimal(question):
    draft = ProblemDraft(f"max 3x1 + x2\nx1 + x2 <= 7\n{question}", "TD", Task.SLACKNESS)
    assert draft.exercise.given.points == ({"x1": 4, "x2": 3},)


HOMEWORK = "max 3x1 + 5x2\nx1 <= 4\n2x2 <= 12\n3x1 + 2x2 <= 18\n"


@pytest.mark.parametrize(
    ("line", "changed"),
    [
        ("On remplace b3 = 18 par 20", HOMEWORK.replace("18", "20")),
        ("1) On remplace b3 = 18 par b3 = 20. Conclure.", HOMEWORK.replace("18", "20")),
        ("b) Si b₃ devient 20,5, la base reste-t-elle optimale ?", HOMEWORK.replace("18", "41/2")),
        ("c1 passe de 3 à 5", HOMEWORK.replace("max 3", "max 5")),
        (
            "Le second membre de la troisième contrainte passe de 18 à 9.",
            HOMEWORK.replace("18", "9"),
        ),
        ("The right-hand side of constraint 2 becomes 9", HOMEWORK.replace("12", "9")),
        ("c1 is changed to 5.\nb3 becomes 20", HOMEWORK.replace("max 3", "max 5")),
        ("Add the constraint x1 + x2 <= 7.", f"{HOMEWORK}x1 + x2 <= 7"),
    ],
)
def test_a_change_in_words_is_played_and_saved(line, changed):
    draft = ProblemDraft(HOMEWORK + line, "TD", Task.WHAT_IF)
    saved = ProblemDraft(draft.as_file(None, "TD"), "TD")
    for exercise in (draft.exercise, saved.exercise):
        assert exercise.options.task is Task.WHAT_IF
        expected = ProblemDraft(changed, "TD").exercise.problem
        assert problem_yaml(exercise.given.change.problem) == problem_yaml(expected)


@pytest.mark.parametrize(
    ("change", "task"), [("b3 passe de 18 à 9.", Task.WHAT_IF), ("Le stock double.", Task.SOLVE)]
)
def test_a_question_on_the_basis_asks_for_what_if_only_if_the_change_was_read(change, task):
    draft = ProblemDraft(f"{HOMEWORK}{change} La base reste-t-elle optimale ?", "TD")
    assert draft.exercise.options.task is task


@pytest.mark.parametrize("line", ["On remplace b2 = 18 par 20", "b4 becomes 2", "c3 becomes 1"])
def test_a_change_that_does_not_fit_the_problem_is_refused_on_its_line(line):
    (error,) = ProblemDraft(HOMEWORK + line, "TD").errors
    assert error.place.line == 5


@pytest.mark.parametrize("line", ["x* = (2, 6)", "Le point x* = (2 ; 6) est-il optimal ?"])
def test_a_named_point_is_not_said_to_be_left_out(line):
    draft = ProblemDraft(HOMEWORK + line, "TD")
    assert [draft.is_about_named_point(n) for n in draft.exercise.origin.notices] == [True]


async def test_the_next_exercise_of_a_sheet_is_played_by_the_method_that_it_names():
    change_settings(draft=f"Résoudre graphiquement :\n{HOMEWORK}")
    async with running(size=(120, 30)) as screen:
        await screen.press("f7")
        await screen.wait_for("Task: graphical method")
        await screen.click("[task]")
        await screen.click("the dual")
        await screen.wait_for("Task: the dual")
        await screen.press("ctrl+a")
        await screen.paste("Résoudre par l'algorithme dual du simplexe :\nmin x + y\nx + 2y >= 2")
        await screen.wait_for("Method: dual simplex")
        assert "Task:" not in screen.text


def test_the_optimal_value_may_be_called_w_without_a_phase_one():
    text = "Résoudre par le simplexe dual :\nMin W = 2x\n5x >= 14"
    exercise = ProblemDraft(text, "TD").exercise
    attempt = Session.open(exercise, {"method": Method.DUAL_SIMPLEX, "level": Level.FULL}).attempt
    while attempt.question.kind != "optimal-value":
        attempt.show()
    attempt.answer("W* = 5,6")
    assert attempt.steps[-1].verdict.grade == "correct"


@pytest.mark.parametrize(
    ("line", "is_silent"),
    [
        ("Exercice 2. Résoudre par la méthode du simplexe le programme suivant :", True),
        ("Exercice 2 (4 points) Résoudre graphiquement", True),
        ("Exercice 2. Résoudre par le simplexe, avec un stock de 10 tonnes", False),
        ("TD 3 - Exercice 2 : Résoudre par la méthode des dictionnaires", True),
        ("Utiliser la méthode des dictionnaires", True),
        ("Utiliser les dictionnaires, avec un stock de 10 tonnes", False),
        ("Exercice 2. Un atelier fabrique des tables", False),
    ],
)
def test_a_request_that_is_obeyed_is_not_said_to_be_left_out(line, is_silent):
    draft = ProblemDraft(f"{line}\n{HOMEWORK}", "TD")
    assert {draft.is_about_request(n) for n in draft.exercise.origin.notices} == {is_silent}


@pytest.mark.parametrize(("words", "is_silent"), [("", True), (" avec 10 tonnes", False)])
def test_a_request_may_share_the_line_of_the_objective(words, is_silent):
    request = f"Résoudre par la méthode des dictionnaires{words}"
    draft = ProblemDraft(f"{request} : max z = 3x + 5y\nx + y <= 4", "TD")
    assert {draft.is_about_request(n) for n in draft.exercise.origin.notices} == {is_silent}
