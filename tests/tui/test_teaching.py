"""The screen's aids to learning: forms, previews, pictures, side trips, settings and drills."""

from random import Random

from tests.tui.driver import running
from tutor.session.settings import load_settings

CELLS = ["1/3", "1/3", "6", "2/3", "-1/3", "2", "5/3", "-1/3", "8", "1/3", "-8/3", "-48"]
COMPUTE = {"level": "compute"}


async def test_a_grid_is_filled_mended_and_accepted():
    async with running("three-lines", options=COMPUTE) as screen:
        await screen.say("x2", "s1", *CELLS[:2])
        await screen.press("7", "tab")
        await screen.say("hint", *CELLS[3:])
        assert "▸7!" in screen.text
        assert "1 cell is wrong" in screen.text
        await screen.say("6")
        assert "Tableau 1" in screen.text


async def test_typing_in_a_grid_survives_a_change_of_notation_and_a_quit():
    async with running("three-lines", options=COMPUTE) as screen:
        await screen.say("x2", "s1", *CELLS[:3])
        await screen.press(*"2/3", *["f5"] * 3)
        assert "x₂ = 6 −1/3 x₁ −1/3 s₁" in screen.text
        assert "−2/3 x₁" in screen.text
        await screen.press("down", "9")
    assert load_settings().notation == "dictionary"
    async with running("three-lines", options=COMPUTE) as screen:
        assert "x₂ = 6 −1/3 x₁ −1/3 s₁" in screen.text
        assert "+9 x₁" in screen.text


async def test_ratios_and_operations_by_their_fields():
    async with running("two-products") as screen:
        await screen.press("ctrl+l")
        await screen.say("x2", "", "500", "875", "s2", "", "", "R3 <- R3 - 2 R2", "12")
        assert "Tableau 1" in screen.text


async def test_see_it_happen():
    async with running("workshop") as screen:
        await screen.say("x2", "s4")
        assert "✗ s₄ would let" in screen.text
        await screen.click("[see it happen]")
        assert "−625!" in screen.text
        await screen.say("s2")
        assert "−625" not in screen.text
        assert "Tableau 1" in screen.text


async def test_the_arrows_turn_a_solid():
    async with running("klee-minty") as screen:
        await screen.press("f6")
        before = screen.text
        await screen.press("right")
        assert "(x₁, x₂, x₃) = (0, 0, 0)" in before
        assert screen.text != before


async def test_the_graphical_method_by_arrows():
    async with running("pentagon") as screen:
        await screen.press(*["right", "enter"] * 3)
        assert "z = 21/2" in screen.text  # halfway from (0, 0) to (7, 0), and in the picture
        await screen.press(*["left"] * 6)
        assert "z = 49" in screen.text
        await screen.press("enter", "right", "right", "enter")
        assert "The maximum is z = 49, at x₁ = 3, x₂ = 5." in screen.text


async def test_a_listed_basis_opens_as_a_tableau():
    async with running("all-six-bases") as screen:
        await screen.press(*["ctrl+n"] * 10)
        await screen.click("x₂, x₄")
        assert "This is the tableau of the basis x₂, x₄." in screen.text
        assert "−5!" in screen.text
        await screen.press("escape")
        assert "(1/5, 19/5) feasible, optimal" in screen.text


async def test_the_rules_are_compared_at_the_end():
    async with running("klee-minty", size=(120, 40)) as screen:
        assert "Dual Rules" not in screen.text
        await screen.press(*["ctrl+n"] * 15)
        x, y = screen.find("Dual  Rules")
        await screen.click_at((x + len("Dual  "), y))
        assert "7 pivots" in screen.text
        assert "1 pivot" in screen.text


async def test_settings_glossary_progress_and_drill():
    async with running() as screen:
        await screen.press("f2", "right", *["down"] * 7, "right", "escape")
        assert "L'atelier" in screen.text
        await screen.press("f3", *"reduit")
        assert screen.lines[3].strip() == "coût réduit"
        await screen.press("escape", *"workshop", "enter")
        await screen.say("x4")
        await screen.press("escape", "ctrl+u")
        assert "1× Entrée d'une variable déjà en base" in screen.text
        await screen.press("enter", "ctrl+n")
        assert "une autre question" in screen.text
    assert (load_settings().language, load_settings().notation) == ("fr", "cj-zj,slacks=x")


async def test_drills_follow_one_another():
    async with running(drills=Random(5)) as screen:
        first = screen.attempt
        await screen.press("ctrl+n")
        assert "This question is done." in screen.text
        await screen.press("enter")
        assert screen.attempt.exercise.problem != first.exercise.problem
        assert "This question is done." not in screen.text


async def test_a_finished_drill_judges_nothing_more():
    async with running(drills=Random(5), drill_kind="entering") as screen:
        await screen.press("ctrl+n")
        event_count = len(screen.attempt.events)
        for line in ("x1", ":show"):
            await screen.say(line)
            assert "No question is left." in screen.text
        assert len(screen.attempt.events) == event_count


async def test_the_score_of_drills_runs_over_the_sitting():
    async with running(drills=Random(5), drill_kind="contradiction") as screen:
        await screen.say("feasible")
        await screen.say("infeasible")
        await screen.press("enter")
        await screen.say("infeasible")
        assert "✓ 2 ✗ 1" in " ".join(screen.lines[0].split())


async def test_an_interval_may_be_typed_whole_as_the_tutor_writes_it():
    async with running("moving-profit") as tutor:
        await tutor.say("[-1, 1/8]")
        assert "✓ 1 ✗ 0" in tutor.text


async def test_both_branches_may_be_typed_in_one_field():
    async with running("nine-nodes") as screen:
        await screen.say("skip", "x1", "x1<=1 ou x1>=2")
        assert screen.attempt.question.kind == "node"


async def test_wrong_cells_stay_marked_after_a_change_of_level():
    async with running("two-products") as screen:
        await screen.press("ctrl+l", "ctrl+l")
        await screen.say(
            "x2", "s2", *["1", "0", "1000", "0", "1", "500", "1", "-2", "777", "4", "-12", "-6000"]
        )
        assert any("777" in line and "!" in line for line in screen.lines)


async def test_the_library_opens_on_what_was_left_unfinished():
    async with running("diet") as screen:
        await screen.press("ctrl+n")
    async with running() as screen:
        await screen.press("enter")
        await screen.wait_for("Resumed")
        assert screen.app.screen.exercise.source.name == "diet"
