"""Following the path on the screens: "Continue", topics that fold, levels, and each ending."""

from threading import Event

import pytest

from tests.support import WORKSHOP_MOVES, exercise, yaml_of
from tests.tui.driver import running
from tutor.model.notation import DEFAULT_NOTATION
from tutor.model.options import Level
from tutor.session import recommendations
from tutor.session.exercise_profile import profile_of
from tutor.session.learning_path import next_step
from tutor.session.library import Library, find_source
from tutor.session.reading_marks import skip_first_lesson
from tutor.session.session import Session
from tutor.session.walkthrough import teachers_walkthrough

TWO_STEPS = "max 2x + y; x <= 1; y <= 1"
WALKTHROUGH = "walkthrough: [{answer: x, note: It gains most.}]\n"


def play(name, answers):
    session = Session.open(exercise(name))
    for answer in answers:
        session.answer(answer, DEFAULT_NOTATION)


@pytest.fixture
def course(tmp_path):
    """A teacher's folder, whose one topic has a chapter, a walkthrough and two exercises."""
    topic = tmp_path / "course" / "01-week-one"
    topic.mkdir(parents=True)
    (topic / "chapter.en.md").write_text("# Week one\n\nWe start with two bounds.\n")
    (topic / "a.yaml").write_text(yaml_of(f"{TWO_STEPS} | title: Alpha") + "\n" + WALKTHROUGH)
    (topic / "b.yaml").write_text(yaml_of(f"{TWO_STEPS} | title: Beta"))
    return Library(topic.parent)


async def test_the_first_lesson_is_offered_with_no_search_and_can_be_skipped(monkeypatch):
    monkeypatch.delattr(recommendations, "next_step")
    async with running() as screen:
        assert "→ Take the first lesson" in screen.text
        assert "You are new here" in screen.text
        monkeypatch.setattr(recommendations, "next_step", next_step, raising=False)
        await screen.click("Skip the first lesson")
        assert "Take the first lesson" not in screen.text
        assert "│ The first lesson" in screen.text


async def test_a_student_who_left_the_first_lesson_is_not_called_new():
    async with running() as screen:
        await screen.press("enter")
        await screen.say("110")
        await screen.press("escape")
        assert "You have begun the first lesson." in screen.text


async def test_an_early_enter_waits_for_the_next_step(monkeypatch):
    play("workshop", WORKSHOP_MOVES)
    released, find = Event(), recommendations.next_step
    monkeypatch.setattr(
        recommendations, "next_step", lambda *args: released.wait(60) and find(*args)
    )
    monkeypatch.setattr("tutor.tui.screens.library._FIRST_FRAME_SECONDS", 60)
    async with running() as screen:
        assert "Finding your next step" in screen.text
        screen.send("enter", "ctrl+n")
        await screen.pilot.pause(0.05)
        released.set()
        await screen.settle()
        name, begun = screen.attempt.exercise.source.name, screen.attempt.id
        assert name != "workshop"
        await screen.press("escape", "enter")  # It resumes above its own level.
        assert screen.attempt.id == begun
        assert screen.attempt.exercise.options.level == "operate"


async def test_continue_leads_from_the_chapter_to_the_walkthrough_to_an_exercise(course):
    async with running() as screen:
        screen.app.show_library(course)
        await screen.wait_for("Read the chapter “Week one”")
        await screen.press("enter")
        await screen.wait_for("We start with two bounds.")
        await screen.press("escape")
        assert "✓ Chapter" in screen.text
        await screen.press("enter", "enter")
        assert "It gains most." in screen.text
        await screen.press("end")
        assert "→ Solve “Beta” at level “choose”" in screen.text
        await screen.press("enter", *["ctrl+n"] * 5)
        assert "does not count as done" in screen.text
        await screen.press("escape")
        assert "✓ Solved example" in screen.text
        assert "○ Beta" in screen.text


async def test_topics_fold_by_key_and_mouse_and_a_search_looks_inside():
    play("workshop", WORKSHOP_MOVES)
    async with running(size=(80, 44)) as screen:
        assert "▾ First pivots 1/" in screen.text
        assert "The pottery" not in screen.text
        assert screen.find("Branch and bound")[1] < screen.find("Advanced topics")[1]
        await screen.click("First pivots")
        assert "▸ First pivots" in screen.text
        assert "Exercises done: 1 of" in screen.text
        await screen.press("down", "right", "down", "left")
        assert "▸ From a story" in screen.text
        await screen.paste("pottery")
        await screen.press("escape")
        assert "▾ From a story" in screen.text
        await screen.press("enter")
        assert screen.attempt.exercise.source.name == "pottery"


async def test_the_preview_gives_the_length_and_the_level_can_be_chosen():
    async with running() as screen:
        await screen.paste("two-products")
        # Two pivots and "optimal" are five questions: 60 + 5 × 30 seconds.
        await screen.wait_for("Level choose: 5 questions, ≈ 4 min")
        assert "You practise: The entering variable" in screen.text
        await screen.press("ctrl+l", "ctrl+l")
        await screen.wait_for("Level compute")
        await screen.press("enter")
        assert screen.attempt.exercise.options.level == "compute"


def test_the_numbers_of_an_answer_count_towards_the_length():
    source = find_source("two-products")
    assert profile_of(source).number_count == 0
    assert profile_of(source, Level.COMPUTE).number_count >= 2 * 12  # two tableaux, 4 rows by 3


async def test_the_next_level_is_offered_once_it_is_due(course):
    (course.root / "01-week-one" / "b.yaml").unlink()
    async with running() as screen:
        screen.app.show_library(course)
        await screen.click("  Alpha")
        await screen.say("x", "s1", "y", "s2", "optimal")
        assert "can redo the exercise at level “operate”" in screen.text
        await screen.click("[next level]")
        assert (screen.attempt.exercise.options.level, screen.attempt.steps) == ("operate", [])


async def test_a_skill_is_drilled_from_the_progress_screen():
    skip_first_lesson()
    play("workshop", ["x2", "s4", "s2"])
    async with running() as screen:
        await screen.press("ctrl+u")
        assert "→ Resume “The workshop”. You left" in screen.text
        await screen.click("The leaving variable (0 of 1")
        assert screen.attempt.question.kind == "leaving"
        await screen.press("ctrl+n")
        assert "[another question] [continue]" in screen.text


@pytest.mark.parametrize("name", ["small-triangle", "nine-nodes", "workshop-prices", "pentagon"])
def test_a_student_who_takes_over_is_asked_the_step_that_was_shown(name):
    walkthrough = teachers_walkthrough(exercise(name))
    steps = list(walkthrough.sections[0].steps())
    for count, step in enumerate(steps):
        attempt = walkthrough.taken_over(0, steps[:count])
        assert (len(attempt.accepted), attempt.question.kind) == (count, step.question.kind)


async def test_the_words_of_a_button_can_be_typed_at_the_end():
    async with running("workshop") as screen:
        await screen.say(*WORKSHOP_MOVES)
        await screen.wait_for("←→ choose · enter: continue")
        await screen.say("Solution")
        await screen.wait_for("step 1 of")


async def test_the_narrowest_library_offers_progress():
    async with running(size=(80, 24)) as screen:
        assert "^u progress" in screen.lines[-1]


async def test_the_preview_of_a_task_without_pivots_promises_no_arithmetic():
    async with running(size=(120, 36)) as screen:
        await screen.press(*"dual of the diet")
        await screen.wait_for("Ctrl+L changes the level.")
        assert "arithmetic" not in screen.text
