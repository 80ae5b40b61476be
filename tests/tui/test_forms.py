"""A program is typed line by line, or all at once."""

import pytest

from tests.tui.driver import running

PRIMAL = "max 3 x1 + 2 x2; x1 + x2 <= 4; x1 + 3 x2 <= 6"
DUAL = ["min 4y1 + 6y2", "y1 + y2 >= 3", "y1 + 3y2 >= 2"]


def grades(screen):
    return [step.verdict.grade for step in screen.app.screen.attempt.steps]


@pytest.mark.parametrize(
    ("task", "lines"),
    [
        ("dual", DUAL),
        ("dual", [f"{DUAL[0]};", f"{DUAL[1]}; {DUAL[2]}", "y1, y2 >= 0"]),
        ("model", ["max 3x1 + 2x2", "x1 + x2 <= 4", "x1 + 3x2 <= 6"]),
        ("standard-form", ["max 3x1 + 2x2", "x1 + x2 + s = 4", "x1 + 3x2 + t = 6"]),
    ],
)
async def test_nothing_is_judged_before_the_empty_line(task, lines):
    async with running(f"{PRIMAL} | task: {task}") as screen:
        await screen.say(*lines)
        assert grades(screen) == []
        await screen.press("enter")
        assert grades(screen) == ["correct"]


async def test_the_objective_stays_when_the_cursor_leaves_it():
    async with running(f"{PRIMAL} | task: dual") as screen:
        await screen.press(*DUAL[0], "tab", *DUAL[1], "down", *DUAL[2], "up", "up")
        await screen.press("enter", "enter", "enter", "enter")
        assert grades(screen) == ["correct"]


async def test_a_whole_program_that_is_refused_is_mended_on_its_line():
    async with running(f"{PRIMAL} | task: dual") as screen:
        await screen.say(f"{DUAL[0]}; y1 + y2 <= 3; {DUAL[2]}")
        assert grades(screen) == ["wrong"]
        await screen.press("down", *DUAL[1], "enter", "enter", "enter")
        assert grades(screen) == ["wrong", "correct"]


async def test_the_words_on_offer_give_way_to_what_is_typed():
    async with running(f"{PRIMAL} | task: dual") as screen:
        await screen.say("; ".join(DUAL))
        await screen.press(*"both have an optimum")
        assert "› both have an optimum" in screen.text
