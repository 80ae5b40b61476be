"""Filling in: nothing that is typed is lost, or judged too soon."""

import pytest

from tests.tui.driver import running

PRIMAL = "max 3 x1 + 2 x2; x1 + x2 <= 4; x1 + 3 x2 <= 6"
DUAL = ["min 4y1 + 6y2", "y1 + y2 >= 3", "y1 + 3y2 >= 2"]


def grades(screen):
    return [step.verdict.grade for step in screen.attempt.steps]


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
        await screen.press(*DUAL[1], "enter")
        assert grades(screen) == ["wrong", "correct"]


async def test_the_words_on_offer_give_way_to_what_is_typed():
    async with running(f"{PRIMAL} | task: dual") as screen:
        await screen.say("; ".join(DUAL))
        await screen.press(*"both have an optimum")
        assert "› both have an optimum" in screen.text


async def test_two_tasks_do_not_share_what_is_typed():
    async with running(f"{PRIMAL} | tasks: [standard-form, canonical-form]") as screen:
        await screen.say("max 7 first")
        await screen.press("f12")
        assert "7 first" not in screen.text
        await screen.press("f12")
        assert "7 first" in screen.text


async def test_a_hint_or_a_backspace_does_not_wipe_a_line():
    async with running(f"{PRIMAL} | task: dual") as screen:
        await screen.press(*"min 4y1 +", "ctrl+t", *" 6y22", "enter", "up", "backspace", "enter")
        await screen.say(*DUAL[1:], "")
        assert grades(screen) == ["correct"]


async def test_a_typed_answer_outlasts_a_hint_and_a_change_of_notation():
    async with running("workshop") as screen:
        await screen.press("x", "ctrl+t", "f5", "2", "enter")
        assert "x₂ enters" in screen.text


async def test_an_arrow_leaves_a_cell_from_the_end_of_its_number():
    async with running("workshop-prices") as screen:
        await screen.press("0", "right", "4", "right", *"1/3", "right", *"4/3", "enter")
        assert grades(screen) == ["correct"]


async def test_a_full_grid_is_mended_in_several_places_before_it_is_judged():
    async with running("workshop-prices") as screen:
        await screen.press("0", "tab", "9", "tab", "9", "tab", *"4/3", "shift+tab", "shift+tab")
        await screen.say("4", "1/3")
        assert grades(screen) == []
        await screen.press("enter")
        assert grades(screen) == ["correct"]


async def test_ratios_are_filled_in_any_order():
    async with running("workshop", options={"level": "operate"}) as screen:
        await screen.say("x1")
        await screen.press("down", "down", "down")
        await screen.say("2250", "1000", "", "")
        assert grades(screen) == ["correct", "correct"]


async def test_a_division_with_spaces_is_the_ratio_of_one_row():
    problem = "maximize: x1\nsubject_to: [5/3 x1 <= 5, 2 x1 <= 10, 2/3 x1 <= 7]"
    async with running(problem, options={"level": "operate"}) as screen:
        await screen.say("x1", "5 / 5/3", "10 / 2", "7/3/2")
        assert grades(screen) == ["correct", "wrong"]
        await screen.say("7/2/3")
        assert grades(screen) == ["correct", "wrong", "correct"]


async def test_a_row_of_a_dictionary_may_be_typed_with_its_left_side():
    async with running(f"{PRIMAL} | level: operate | notation: dictionary") as screen:
        await screen.say("x1", "4", "6", "s1", "x1 = 4 - x2 - s1")
        assert grades(screen) == ["correct"] * 4


async def test_an_exam_warns_of_what_is_typed_and_not_recorded():
    async with running(f"{PRIMAL} | task: dual | exam: true") as screen:
        await screen.say(*DUAL[:2])
        await screen.press(*DUAL[2], "f10")
        assert "not recorded yet" in screen.text
        await screen.press("enter", "enter")
        assert "Press Enter again" in screen.text
        await screen.press("enter", "f10")
        assert "Task 1 is unfinished." in screen.text
        assert "Hand the exam in?" in screen.text
        await screen.press("f10")
        assert screen.attempt.is_handed_in
        assert grades(screen) == ["correct"]


async def test_what_is_typed_when_time_runs_out_counts(monkeypatch):
    monkeypatch.setattr("tutor.session.session.time", lambda: 1000)
    async with running(f"{PRIMAL} | task: dual | exam: true | minutes: 1") as screen:
        await screen.say(*DUAL)
        monkeypatch.setattr("tutor.session.session.time", lambda: 1060)
        await screen.wait_for("Time is up")
        assert grades(screen) == ["correct"]


async def test_a_cell_that_is_no_number_is_pointed_at():
    async with running("workshop-prices") as screen:
        await screen.say("0", "abc", "1/3", "4/3")
        assert "▸abc!" in screen.text
        await screen.say("4")
        assert grades(screen) == ["correct"]


async def test_a_dictionary_shows_raw_costs_and_brackets_a_sum():
    problem = "min x; x + y >= 2; x <= 5 | method: big-m | notation: dictionary | level: compute"
    async with running(problem) as tutor:
        await tutor.say("R1", "M")
        assert "+ M a₁" in tutor.text
        await tutor.say("R1", "2M", "1-M")
        assert "+(1−M) x" in tutor.text


async def test_a_new_question_does_not_open_with_an_old_answer():
    async with running("two-blocks", options={"level": "compute"}) as screen:
        first_kind = screen.attempt.question.kind
        await screen.say("0", "0", "0")
        await screen.press(*["ctrl+n"] * 7)
        assert screen.attempt.question.kind == first_kind
        assert screen.app.screen.answer_input.form.is_empty


async def test_the_rows_of_a_dictionary_may_be_typed_as_equations_or_as_numbers():
    async with running(f"{PRIMAL} | level: compute | notation: dictionary") as screen:
        await screen.say("x1", "s1", "z = 12 - x2 - 3s1", "x1 = 4 - s1 - x2", "2 -2 1")
        assert grades(screen) == ["correct"] * 3


async def test_the_equations_of_a_dictionary_may_use_any_names_of_the_slacks():
    async with running(f"{PRIMAL} | level: compute | notation: dictionary") as screen:
        await screen.say("x1", "s1", "x1 = 4 - x2 - x9")
        assert screen.app.screen.answer_input.form.is_empty
        await screen.say("Z = 12 - X2 - 3x3", "x1 = 4 - e1 - x2", "x4 = 2 - 2x2 + x3")
        assert grades(screen)[-1] == "correct"
        assert screen.attempt.question.kind == "entering"


async def test_a_new_row_is_taken_as_an_equation_and_a_point_is_no_decimal_number():
    problem = "max 2 x1 + x2; 2 x1 + 2 x2 <= 3 | integer: all | method: gomory | level: full"
    async with running(problem) as screen:
        await screen.say("skip", "no", "x1", "0 1/2 1/2", "s1 >= 1", "g1 = -1/2 + 1/2 s1")
        await screen.say("skip", "yes", "(1,0)")
        assert grades(screen) == ["correct"] * 9


async def test_an_added_row_is_taken_as_an_equation_in_any_names_of_the_slacks():
    change = "change: {row: x1 <= 3} | level: full | notation: dictionary,slacks=x"
    async with running(f"{PRIMAL} | {change}") as screen:
        await screen.say("s3 = -1 + x2 + s1")
        assert grades(screen) == ["correct"]


@pytest.mark.parametrize(
    ("task", "lines", "faulty"),
    [
        ("dual", [DUAL[0], "y1 + y2 >= 3; y1 + 3y2 <= 2", "y1, y2 >= 0"], "y1 + 3y2 <= 2"),
        ("dual", [*DUAL, "y1 >= 0", "y2 <= 0"], "y2 <= 0"),
        ("model", ["max 3x1 + 2x2", "x1 + x2 <= 3", "x1 + 3x2 <= 6"], "x1 + x2 <= 3"),
        ("model", ["max 3x1 + 2x2", "x1 + x2 <= 4", "x1 + 3x2 <= 7"], "x1 + 3x2 <= 7"),
    ],
)
async def test_the_cursor_goes_to_the_first_faulty_line_of_a_program(task, lines, faulty):
    async with running(f"{PRIMAL} | task: {task}") as screen:
        await screen.say(*lines)
        await screen.press("enter")
        assert grades(screen) == ["wrong"]
        assert screen.answer_line == faulty


async def test_the_palette_takes_skip_where_it_is_an_answer():
    async with running("max 2 x1 + x2; 2 x1 + 2 x2 <= 3 | integer: all") as screen:
        await screen.press(":", *"sauter", "enter")
        assert grades(screen) == ["correct"]


async def test_a_row_may_have_m_decimal_commas_its_label_and_its_given_cells():
    problem = "min 3 x1 + 2 x2; x1 + x2 = 5; 2 x1 + x2 >= 7 | method: big-m | level: full"
    async with running(problem) as screen:
        await screen.say("R1 R2", "+M", "1 1 0 1 0 | 5", "a2 | 2 1 -1 0 1 | 7")
        await screen.say("3 - 3M   2-2M   M 0 0 -12M", "x1", "a2")
        wrong_in_a_given_cell = "9 1/2 1/2 1 -1/2 3/2"
        await screen.say(wrong_in_a_given_cell)
        assert screen.app.screen.answer_input.form.is_empty
        await screen.say("0 1/2 1/2 1 -1/2 3/2", "0,5 -0,5 3,5", "3 M / 2")
        assert "3 M / 2" in screen.app.screen.answer_input.form.texts.values()
        await screen.say("0 (1-M)/2 (3-M)/2 0 (3M-3)/2 -(21+3M)/2")
        assert [grade for grade in grades(screen) if grade != "unreadable"] == ["correct"] * 6


async def test_a_row_with_as_many_numbers_as_the_whole_form_is_still_a_row():
    problem = "min 4 x1 + 3 x2; 2 x1 + x2 >= 4; x1 + x2 = 3 | method: two-phase | level: full"
    async with running(problem) as screen:
        await screen.say("R1 R2", "2 1 -1 1 0 4", "1 1 0 0 1 3", "-3 -2 1 0 0 -7", "x1", "a1")
        await screen.say("1 1/2 -1/2 1/2 0 2", "0 1/2 1/2 -1/2 1 1", "0 -1/2 -1/2 3/2 0 -1")
        await screen.say("x2", "a2", "1 0 -1 1 -1 1", "0 1 1 -1 2 2", "0 0 0 1 1 0")
        assert grades(screen) == ["correct"] * 8


async def test_a_row_may_have_commas_or_only_two_numbers():
    problem = "min 4 x1 + x2; 3 x1 + x2 = 3; 4 x1 + 3 x2 >= 6 | method: two-phase | level: full"
    async with running(problem) as screen:
        await screen.say("R1 R2", "3, 1, 0, 1, 0, 3", "4 3 -1 0 1 6", "-7 -4 1 0 0 -9", "x1", "a1")
        await screen.say("1/3, 0, 1", "5/3 -1 2", "-5/3 1 -2", "x2", "a2")
        await screen.say("1/5 3/5", "-3/5, 6/5", "0 0", "optimal", "feasible", "R1 R2")
        await screen.say("-1/5 -18/5")
        assert grades(screen) == ["correct"] * 12


async def test_a_sentence_that_starts_with_a_name_is_a_whole_range():
    # (4, 0) is optimal for as long as x1 earns as much as x2 in the first row.
    async with running("max 3 x1 + 2 x2; x1 + x2 <= 4; x1 <= 9 | task: sensitivity") as screen:
        while screen.attempt.question.kind != "range":
            await screen.press("ctrl+n")
        await screen.say("c1 compris entre 2 et +inf")
        assert grades(screen)[-1] == "correct"


async def test_a_reply_does_not_cancel_a_layout_that_is_due():
    async with running(PRIMAL) as screen:
        screen.app.screen._layout_required = True
        screen.app.screen.draw_frame_now()
        assert screen.app.screen._layout_required


async def test_a_sentence_that_no_field_can_hold_gets_a_reply():
    async with running("max 3x1 + 5x2; x1 + x2 <= 4; x1 + 3x2 <= 6 | task: sensitivity") as screen:
        await screen.paste("les deux contraintes sont saturées")
        await screen.press("enter")
        assert screen.app.screen.reply.verdict.grade == "unreadable"
        assert screen.app.screen.answer_input.form.is_empty


async def test_words_that_a_field_can_hold_go_into_it():
    async with running("two-products", options={"level": "operate"}) as screen:
        await screen.say("x2", "no ratio", "500", "875")
        assert [step.question.kind for step in screen.attempt.accepted] == ["entering", "ratios"]
