"""At 80×24, nothing that the student needs is pushed out of sight or out of the arrows' reach."""

from tests.tui.driver import running

PRIMAL = "max 3 x1 + 2 x2; x1 + x2 <= 4; x1 + 3 x2 <= 6"


async def test_a_text_longer_than_the_line_is_still_seen():
    async with running(PRIMAL) as screen:
        screen.app.screen.line.insert_text_at_cursor("1 " * 60 + "end")
        await screen.settle()
        assert "1 1 end" in screen.lines[-2]


async def test_the_footer_of_a_paper_is_seen():
    async with running("paper-feed") as screen:
        assert "f12 next task" in screen.lines[-1]
        assert "esc exercises" in screen.lines[-1]


async def test_only_the_line_that_cannot_be_read_is_marked():
    async with running("dual-of-the-diet") as screen:
        screen.app.screen.line.insert_text_at_cursor("max 3y1 + 2y2; y1 + y2 <= 4; y1")
        await screen.press("enter")
        assert screen.text.count("!") == 1
        assert "▸y1!" in screen.text


async def test_the_arrows_choose_among_the_ways_on():
    async with running(PRIMAL) as screen:
        await screen.press("enter", "enter")
        await screen.click("✓ s₁ leaves")
        await screen.press("right")
        assert "enter: stay here" in screen.text
        await screen.press("enter")
        assert "1 pivot" in screen.text
        assert "which variable enters?" in screen.text


async def test_the_verdict_is_seen_under_a_tableau_that_fills_the_screen():
    rows = "; ".join(f"x1 + {i} x2 <= {i}" for i in range(1, 21))
    async with running(f"max x1 + x2; {rows}") as screen:
        await screen.press("enter", "enter")
        assert "✓ s₁ leaves" in screen.text


async def test_a_task_opens_on_its_statement_and_says_what_is_out_of_sight():
    async with running("paper-midterm") as screen:
        assert "already ordered 5 box kites" in screen.text
        assert "more below: press PgDn" in screen.text
        assert "more above" not in screen.text
        await screen.press("m")
        assert "▸m" in screen.text
        assert "already ordered 5 box kites" in screen.text
        await screen.press("pagedown")
        assert "more above: press PgUp" in screen.text
        assert "more below" not in screen.text


async def test_a_tall_exercise_opens_with_its_whole_tableau_in_sight():
    async with running("crowded-corner") as screen:
        assert "Tableau 0" in screen.text
        assert "Δ │" in screen.text
        assert "more above: press PgUp" in screen.text


async def test_a_long_list_of_tasks_leaves_the_answer_to_reread_in_sight():
    paper = "exam: true\nmaximize: x1\nsubject_to: [x1 <= 4]\ntasks: [model" + ", dual" * 13 + "]"
    async with running(paper) as screen:
        await screen.paste("max 7x1; x1 <= 41; x1 <= 42; x1 <= 43")
        await screen.press("enter")
        assert "list of all 14 tasks" in screen.text
        assert "Recorded: max 7x1; x1 <= 41" in screen.text


async def test_a_long_step_of_a_solved_example_is_read_from_its_tableau_down():
    async with running() as screen:
        await screen.press(*"carpenter", "ctrl+d", "right", "right")
        assert "[2]" in screen.text
        assert "more below" in screen.text
        await screen.press("enter")
        assert "step 3 of" in screen.text
        assert "more below" not in screen.text
        await screen.press("enter")
        assert "step 4 of" in screen.text


async def test_escape_is_named_back_while_a_panel_covers_the_sheet():
    async with running(PRIMAL) as screen:
        await screen.press("tab")
        assert "esc back" in screen.lines[-1]
        await screen.press("escape")
        assert "esc exercises" in screen.lines[-1]


async def test_a_program_without_max_or_min_is_told_so_and_keeps_its_button():
    async with running("dual-of-the-diet") as screen:
        await screen.say("3y1 + 2y2", "y1 + y2 <= 4")
        await screen.press("enter")
        assert "starts with the word max or min" in screen.text
        assert "[check]" in screen.lines[-2]


async def test_a_divisor_that_is_given_is_not_asked_for_again():
    async with running("max x1; 3 x1 <= 6; x1 <= 4", options={"level": "operate"}) as screen:
        await screen.say("x1", "2", "4", "s1", "divide R1 by 3")
        assert "from each row that is left" in screen.text


async def test_a_first_picture_is_made_smaller_to_fit_under_its_story():
    async with running("market-garden") as screen:
        assert "A gardener has 5 hectares." in screen.text
        assert "┴" in screen.text
        assert "more below" not in screen.text


async def test_the_first_picture_of_each_task_of_an_exam_has_its_axis_in_sight():
    paper = (
        "max 3 x1 + 5 x2; x1 <= 4; 3 x1 + 2 x2 <= 18 | exam: true | statement: A plant."
        " | tasks: [{task: graphical}, {task: graphical, statement: Draw it again.}]"
    )
    async with running(paper, (120, 36)) as screen:
        for key in ("home", "f12"):
            await screen.press(key)
            assert "┬" in screen.text
            assert "more below" not in screen.text
