"""Typing in a problem or a tableau, and playing it."""

from tests.support import solve
from tests.tui.driver import running
from tutor import api
from tutor.model.lesson_names import Task
from tutor.session.problem_draft import ProblemDraft


async def test_a_problem_is_typed_mended_saved_and_played(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    async with running() as screen:
        await screen.press("f7")
        await screen.say("max 3x + 2y")
        await screen.press(*"x + y <= 4)")
        await screen.wait_for("Line 2")
        strips = screen.app.screen._compositor.render_strips()
        assert [s.text for strip in strips for s in strip if s.style and s.style.underline] == [")"]
        await screen.press("backspace")
        await screen.wait_for("Method: primal simplex")
        await screen.click("[method]")
        await screen.press("down", "enter")
        await screen.press("ctrl+s", "enter")
        await screen.wait_for("Saved as")
        assert "x + y ≤ 4" in screen.text
        assert solve("my-problem.yaml")["method"] == "two-phase"
        await screen.press("ctrl+r")
        assert "artificial" in screen.text
        await screen.press("escape", "escape", "f7")
        assert "max 3x + 2y" in screen.text


async def test_an_open_exercise_is_edited_as_a_copy():
    async with running("two-products") as screen:
        await screen.press("f4")
        assert "New problem" in screen.text
        await screen.wait_for("max 4x₁ + 12x₂")


async def test_a_tableau_is_copied_in_the_students_notation_and_played():
    async with running() as screen:
        await screen.press("f7")
        await screen.choose("tableau")
        await screen.say("max", "x y s", "s", "")
        await screen.say(":notation zj-cj", "-3", "-2", "0", "1", "1", "4")
        await screen.say("x", "s", "optimal")
        assert "beyond 12" in screen.text


async def test_the_dual_of_a_typed_problem_is_played_and_its_solution_printed(
    tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    async with running() as screen:
        await screen.press("f7")
        await screen.paste("max 3x\nx <= 4\nShow that x* = (4, 0) is optimal.")
        await screen.click("[task]")
        await screen.click("the dual")
        await screen.press("ctrl+r", "ctrl+d")
        assert "Write the dual" in screen.text
        await screen.say("min 4y; y >= 3; y >= 0", "optimal", "solution")
        await screen.press("ctrl+s", "ctrl+u")
        await screen.say("mine.txt")
        assert "min 4y1" in (tmp_path / "mine.txt").read_text(encoding="utf-8")
        await screen.press("escape")
        assert "[solution]" in screen.text

        await screen.press("escape", "escape", "f7")
        await screen.paste("min 7x\nx >= 1")
        assert "max 3x" not in screen.text


def test_slackness_tests_the_point_that_the_pasted_question_names():
    text = "max 3x1 + x2\nx1 + x2 <= 4\n2) Par les écarts, montrer que x* = (2,5 ; 1) est optimale."
    draft = ProblemDraft(text, "TD", Task.SLACKNESS)
    assert draft.exercise.given.points == ({"x1": 2.5, "x2": 1},)
    saved = ProblemDraft(draft.as_file(None, "TD"), "TD").exercise
    assert (saved.options.task, saved.given) == (Task.SLACKNESS, draft.exercise.given)


def test_the_parts_of_a_free_variable_may_be_named_by_their_signs():
    play = api.play(api.load(text="max -x\n-x <= 4\nx free"))
    assert play.answer("x+")["verdict"] == "wrong"
    assert play.answer("x⁻")["verdict"] == "correct"
