"""Typing in a problem or a tableau, and playing it."""

from tests.support import solve
from tests.tui.driver import running


async def test_a_problem_is_typed_mended_saved_and_played(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    async with running() as screen:
        await screen.press("ctrl+n")
        await screen.say("max 3x + 2y")
        await screen.press(*"x + y <= 4)")
        assert "Line 2" in screen.text
        strips = screen.app.screen._compositor.render_strips()
        assert [s.text for strip in strips for s in strip if s.style and s.style.underline] == [")"]
        await screen.press("backspace", "ctrl+t", "ctrl+t", "ctrl+s", "enter")
        assert "x + y ≤ 4" in screen.text
        assert solve("my-problem.yaml")["method"] == "two-phase"
        await screen.press("ctrl+g")
        assert "artificial" in screen.text
        await screen.press("escape", "escape", "ctrl+n")
        assert "max 3x + 2y" in screen.text


async def test_an_open_exercise_is_edited_as_a_copy():
    async with running("two-products") as screen:
        await screen.press("f4")
        assert "New problem" in screen.text
        assert "max 4x₁ + 12x₂" in screen.text


async def test_a_tableau_is_copied_in_the_students_notation_and_played():
    async with running() as screen:
        await screen.press("ctrl+n", "ctrl+b")
        await screen.say("max", "x y s", "s")
        await screen.say(":notation zj-cj", "-3", "-2", "0", "1", "1", "4")
        await screen.say("x", "s", "optimal")
        assert "beyond 12" in screen.text
