"""The command palette, by keys and by mouse."""

import pytest

from tests.tui.driver import running

PLACEHOLDER = "Search for an action"


async def test_a_colon_opens_the_palette_only_on_an_empty_line_and_f1_always():
    async with running("two-products") as screen:
        await screen.press(":")
        await screen.wait_for("Take back the last step.")
        await screen.press("escape", "x", ":")
        assert PLACEHOLDER not in screen.text
        await screen.press("f1")
        assert PLACEHOLDER in screen.text
        await screen.press("backspace")
        assert screen.answer_line == "x:"


async def test_a_typed_command_takes_arguments():
    async with running("three-lines") as screen:
        await screen.say("x2", "s1", ":why s2 b")
        assert "8 − 1 × 18 / 3 = 2" in screen.text
        await screen.choose("level compute")
        assert screen.attempt.exercise.options.level == "compute"


async def test_keys_that_are_typed_ahead_pass_through_the_palette_in_order():
    async with running("two-products") as screen:
        await screen.say("x1", ":undo", "x2", ":hint", "s2", ":show", "s3")
        assert [step.stored_answer for step in screen.attempt.accepted] == ["x2", "s2", "x1", "s3"]
        assert (screen.attempt.hints_used, screen.attempt.mistakes) == (1, [])


async def test_an_action_is_chosen_by_the_mouse_or_by_the_arrows():
    async with running("two-products") as screen:
        await screen.click(": commands")
        await screen.wait_for("Let the tutor do")
        await screen.click("Let the tutor do")
        await screen.wait_for("Which variable leaves?")
        await screen.press("f1", "down", "down", "down", "up", "enter")  # The third is “show me”.
        assert [event.do for event in screen.attempt.events] == ["show", "show"]


async def test_a_search_that_finds_nothing_says_so_and_does_nothing():
    async with running("two-products") as screen:
        await screen.press("f1", "pageup", *"zzz", "pagedown", "enter")
        await screen.wait_for("No action matches.")
        await screen.press("escape")
        assert (screen.answer_line, screen.attempt.events) == ("", [])


async def test_an_exam_lists_no_help_and_refuses_it_when_it_is_typed():
    async with running("two-products", options={"exam": True}) as screen:
        await screen.press("f1")
        await screen.wait_for("Hand in your exam")
        assert "Get a hint" not in screen.text
        await screen.say("hint", ":show")
        await screen.press("ctrl+t", "ctrl+n")
        assert screen.attempt.events == []


@pytest.mark.parametrize("size", [(80, 24), (140, 42)])
async def test_the_title_of_a_panel_is_a_command_even_after_the_last_answer(size):
    async with running("two-products", size) as screen:
        await screen.say("x2", "s2", "x1", "s3", "optimal", ":dual")
        await screen.wait_for("1750y₃")


async def test_a_word_that_is_only_in_the_help_of_an_action_does_not_run_it():
    async with running("two-products") as screen:
        await screen.press("f1", *"last", "enter")
        await screen.wait_for("No command has this name.")
        assert "Take back the last step." in screen.text
