"""Playing an exercise by keys, clicks and typing, and replaying one."""

from tests.support import exercise
from tests.tui.driver import running
from tutor.session.walkthrough import teachers_walkthrough


async def test_the_workshop_by_arrows_then_the_next_step():
    async with running("workshop") as screen:
        await screen.press("right", "enter", "down", "enter", "enter", "enter")
        await screen.press("right", "right", "enter", "up", "up", "enter")
        await screen.press("right", "right", "right", "enter", "down", "down", "enter")
        await screen.press("down", "enter")
        assert "z = 11500, at x₁ = 250, x₂ = 500, x₃ = 1500" in screen.text
        assert "Right: 9 Mistakes: 0" in screen.text
        assert "at level “operate”. You have mastered" in screen.text
        await screen.press("enter")
        assert screen.attempt.exercise.source.name != "workshop"
        assert screen.attempt.exercise.options.level == "operate"


async def test_a_click_on_a_cell_picks_both_variables():
    async with running("workshop") as screen:
        await screen.click_at(screen.find_cell("x₁", "R4"))
        assert "✗ s₄ would let x₁ grow to 6750/3 = 2250" in screen.text
        await screen.click_at(screen.find_cell("x₂", "R2"))
        assert "Tableau 1" in screen.text
        assert [step.stored_answer for step in screen.attempt.accepted] == ["x2", "s2"]
        await screen.click("[optimal]")
        assert "x₁ still has reduced cost 4" in screen.text


async def test_rows_are_picked_by_space_or_by_click():
    async with running("three-kinds") as screen:
        await screen.press("down", "space")
        x, y = screen.find("R2●")
        await screen.click_at((x, y + 1))
        await screen.click("[confirm]")
        await screen.press("right", "enter")
        assert "Each artificial variable gets the cost −M" in screen.text


async def test_a_variable_may_be_called_h_or_u():
    async with running("max h + u; h <= 1; u <= 2") as screen:
        await screen.say("h", "s1", "u", "s2", "undo")
        assert "The answer “s₂” is taken back." in screen.text
    async with running("workshop") as screen:
        await screen.say("h")
        assert "Hint 1/3" in screen.text


async def test_show_undo_redo_and_help():
    async with running("workshop") as screen:
        await screen.press("ctrl+n", "ctrl+n", "ctrl+z")
        assert "Tableau 1" not in screen.text
        await screen.press("ctrl+y", "question_mark")
        assert "three ways to answer" in screen.text
        await screen.press("escape")
        assert "Tableau 1" in screen.text


async def test_unread_text_stays_to_be_mended_and_is_never_markup():
    async with running("max x; '[b]': x <= 1 | title: '[/2] [red]'") as screen:
        await screen.say("[/x]")
        assert "[/2] [red]" in screen.text
        assert "“/” was not understood" in screen.text
        assert "› [/x]" in screen.text
        await screen.say("x")
        assert "x enters" in screen.text


async def test_a_large_tableau_scrolls_under_its_labels():
    names = [f"x{j}" for j in range(1, 31)]
    problem = f"max {' + '.join(names)}; " + "; ".join(f"{x} <= 77" for x in names)
    async with running(problem) as screen:
        await screen.press("left", "left")
        assert "▸s₃₀ │ b" in screen.text
        assert "R30 s₃₀ │" in screen.text
        await screen.say("x30")
        await screen.press("up", "up")
        assert "R30 ▸s₃₀ │" in screen.text
        assert "Δ │" in screen.text
        await screen.click("▸s₃₀")
        assert "R30 x₃₀ │" in screen.text


async def test_in_a_narrow_terminal_each_panel_takes_the_place_of_the_sheet():
    async with running("three-kinds") as screen:
        await screen.press(*["ctrl+n"] * 5)
        assert "Basis" not in screen.text
        await screen.press("tab", "tab", "tab")
        assert "basic: s₁, x₁, a₃" in screen.text
        await screen.press("tab", "tab")
        assert "Basis" not in screen.text
        await screen.pilot.resize_terminal(120, 40)
        await screen.settle()
        assert "Basis" in screen.text


async def test_replay_goes_forward_and_back():
    async with running(walkthrough=teachers_walkthrough(exercise("zero-step"))) as screen:
        await screen.press("right", "right", "enter")  # The note is below the window.
        assert "Note The last two slack variables tie" in screen.text
        await screen.press("end")
        assert "z = 14/3" in screen.text
        await screen.press("left")
        assert "step 10 of 10" in screen.text


async def test_an_arrow_replaces_an_unreadable_answer_by_its_own_choice():
    async with running("workshop") as screen:
        await screen.say("x2", "banana")
        assert "Name one of s₁, s₂, s₃, s₄, or" in screen.text
        await screen.press("down", "enter")
        assert [step.stored_answer for step in screen.attempt.accepted] == ["x2", "s2"]
