"""What a question needs is on a screen of 80×24, and nothing there gives its answer away."""

from itertools import islice, product

import pytest

from tests.support import exercise, panel_text, played, shown_until, text_of, words
from tutor.model.blocks import BLANK, Paragraph
from tutor.model.notation import DEFAULT_NOTATION
from tutor.model.options import Level
from tutor.output.glyphs import Glyphs
from tutor.output.style import OutputStyle
from tutor.output.terminal import PictureSettings, draw_blocks
from tutor.session.attempt import Attempt
from tutor.session.library import Library
from tutor.session.reply import Reply
from tutor.session.session import Session
from tutor.typesetting.formatter import MessageFormatter
from tutor.views import states
from tutor.views.practice_sheet import PracticeSheet
from tutor.views.sheet import LEAST_HEIGHT, fitted

WIDTH = 78
HEIGHT = 21  # The title, the answer line and the footer take the other three lines.
PICTURE_HEIGHT = 15
VERDICT_HEIGHT = 2
MOST_STEPS = 18  # By then a task has asked most kinds of question that it has.
MATRIX = DEFAULT_NOTATION.with_part("layout", "matrix")

# These boards are large by nature. Each is an exercise, with a kind of question.
TOO_TALL = {
    ("crowded-corner", "first-tableau"),  # Six constraints stand above a form of six rows.
    ("worst-error", "first-tableau"),  # So they do here: a line in ℓ∞ needs three points at least.
    # Six states and five end conditions give twelve lines of data, above a form of five rows.
    ("six-integrators", "reduced-conditions"),
    ("logged-control", "reduced-conditions"),
    # Seven equations and criteria stand above the results so far, and the question needs them all.
    *product(["calculator-start", "logged-control"], ["potentials", "estimates", "direction"]),
    ("calculator-start", "dual-direction"),
}
ENTRIES = Library.bundled().entries


def height_of(blocks):
    lines = draw_blocks(
        blocks,
        OutputStyle(Glyphs.PLAIN),
        WIDTH,
        split_wide_grids=False,
        picture_settings=PictureSettings(PICTURE_HEIGHT),
    )
    return len(list(lines))


def first_of_each_kind(lesson):
    questions = {}
    for step in islice(lesson.tutors_steps(), MOST_STEPS):
        questions.setdefault(step.question.prompt.key, step.question)
    return questions.values()


def at_question(name, kind, count=1, **options):
    return shown_until(Attempt(exercise(name, **options)), kind, count)


def board_text(attempt, notation=DEFAULT_NOTATION):
    formatter = MessageFormatter(notation=notation, hides_feedback=attempt.exercise.options.exam)
    return text_of(states.board_blocks(states.board(attempt.state, formatter)))


def sheet_text(attempt, at_side=()):
    formatter = MessageFormatter(hides_feedback=attempt.exercise.options.exam)
    sheet = PracticeSheet(Session(attempt))
    passages, _ = sheet.write([], Reply(), formatter, has_setting_up=True, at_side=at_side)
    return text_of([block for passage in passages for block in passage.blocks])


@pytest.mark.parametrize("entry", ENTRIES, ids=lambda entry: entry.name)
def test_each_board_fits_with_a_verdict_and_its_question(entry):
    """Level `full` has the most kinds of question, and the tallest forms."""
    formatter = MessageFormatter()
    too_tall = set()
    for task in Attempt(exercise(entry.name, level=Level.FULL)).tasks:
        for question in first_of_each_kind(task.lesson):
            shown = fitted(states.board(question, formatter), LEAST_HEIGHT)
            blank, *board = states.board_blocks(shown)
            assert blank == BLANK
            prompt = Paragraph(formatter.write(question.prompt))
            if height_of([*board, prompt]) + VERDICT_HEIGHT > HEIGHT:
                too_tall.add((entry.name, str(question.kind)))
    assert too_tall <= TOO_TALL


@pytest.mark.parametrize(
    ("name", "level", "kind", "count", "needed"),
    [
        ("revised-lines", "operate", "multipliers", 2, ["cB = (8, 0, 0)"]),
        ("revised-lines", "operate", "priced", 1, ["A(x1) = (1, 1, 2)", "c(x2) = 8"]),
        ("revised-lines", "operate", "priced", 2, ["A(x2) = (3, 1, 1)"]),
        ("revised-covering", "operate", "priced", 2, ["A(x2) = (5, 2, 3)"]),
        ("mixed-signs", "full", "solution", 1, ["x2 = x2' - x2''"]),
        ("workshop-prices", "choose", "prices", 1, ["maximise z", "≤ 6750 in R4"]),
        ("workshop-prices", "choose", "use-price", 1, ["is 500", "[125, 625]"]),
        ("dearer-product", "choose", "survives", 1, ["4x1 + 12x2 + 3x3", "becomes 5"]),
        (
            "machine-breaks-down",
            "choose",
            "survives",
            1,
            ["≤ 6750 in R4", "R4 (machine) becomes 5400"],
        ),
        ("moving-limit", "full", "first-symbolic", 1, ["b2 = 8 + 2t"]),
        ("moving-profit", "choose", "interval", 1, ["t in [-1, ∞)"]),
        ("two-plans", "full", "slackness", 2, ["y2 = 4, y3 = 4"]),
        ("pentagon", "choose", "level", 1, ["z = 3x1 + 8x2"]),
        ("pentagon", "full", "corner-values", 1, ["z = 3x1 + 8x2", "C = (3, 5)"]),
    ],
)
def test_a_board_carries_the_data_of_its_question(name, level, kind, count, needed):
    board = board_text(at_question(name, kind, count, level=level))
    assert [part for part in needed if part not in board] == []


def test_the_question_on_a_vertex_gives_the_equations_of_its_lines():
    question = at_question("pentagon", "corner", 3, level="full").question
    assert "x1 + 3x2 = 18 and x1 + x2 = 8" in words([question.prompt])


def test_the_prices_of_equations_come_with_the_inverse_of_the_basis():
    board = board_text(played("two-equations", task="sensitivity"))
    assert "B⁻¹ =" in board
    assert "cB = (1, 5)" in board


@pytest.mark.parametrize(
    ("name", "kind"), [("workshop-prices", "prices"), ("odds-and-evens", "column-strategy")]
)
def test_the_matrix_notation_keeps_back_multipliers_that_are_the_answer(name, kind):
    board = board_text(at_question(name, kind), MATRIX)
    assert "B⁻¹ =" in board
    assert "π =" not in board


def test_an_exam_does_not_show_a_range_that_it_has_asked_for():
    attempt = played("workshop-prices", exam=True)
    while attempt.question.kind != "use-price":
        attempt.take(attempt.task.lesson.tutors_step(attempt.question))
    assert "is 500" in board_text(attempt)
    assert "625" not in board_text(attempt)


def test_level_full_shows_no_equation_before_the_first_tableau_is_written():
    sheet = sheet_text(at_question("three-kinds", "first-tableau", level="full"))
    assert "2x1 + x2 + x3 ≥ 1" in sheet
    assert "- s2" not in sheet


def test_level_full_does_not_read_the_last_tableau_aloud():
    attempt = at_question("workshop", "solution", level="full")
    said = " ".join(words(step.verdict.sentences) for step in attempt.accepted)
    assert "x1 = 250" not in said
    assert "11500" not in said


def test_the_dual_panel_does_not_tell_whether_a_variable_can_enter():
    assert "violates" not in panel_text(played("two-products"), "Dual")
    assert "violates" in panel_text(played("two-products", "x2"), "Dual")
    at_optimum = at_question("two-products", "entering", 3)
    assert "is shown once you have chosen" in panel_text(at_optimum, "Dual")


def test_the_dual_panel_waits_for_the_numbers_of_a_revised_method():
    attempt = played("revised-lines", level="operate")
    assert "y1 =" not in panel_text(attempt, "Dual")
    assert "dual R1 slack" not in panel_text(shown_until(attempt, "priced"), "Dual")
    assert "negative transpose" not in panel_text(shown_until(attempt, "entering"), "Dual")


@pytest.mark.parametrize(
    ("name", "level"), [("two-products", "full"), ("dearer-product", "full"), ("pottery", "choose")]
)
def test_an_exam_keeps_no_empty_form(name, level):
    attempt = played(name, level=level, exam=True)
    for step in attempt.task.lesson.tutors_steps():
        attempt.take(step)
    assert "___" not in sheet_text(attempt)


@pytest.mark.parametrize(
    ("name", "part"),
    [
        ("pottery", "max 6x1 + 10x2"),
        ("to-standard-form", "x1', x2', x2'', x3, s1, s2 ≥ 0"),
        ("dual-of-the-diet", "max 12y1 + 7y2"),
        ("two-plans", "is feasible, but not optimal"),
    ],
)
def test_a_finished_sheet_has_its_result_once(name, part):
    attempt = played(name)
    while attempt.question:
        attempt.show()
    assert sheet_text(attempt).count(part) == 1


def test_a_board_does_not_repeat_the_problem_that_is_at_the_side():
    attempt = played("workshop", level="full")
    problem = states.problem_in_sight(attempt.exercise, attempt.state, MessageFormatter())
    assert "6750" in sheet_text(attempt)
    assert "6750" not in sheet_text(attempt, at_side=problem)


def test_a_program_on_the_board_keeps_its_signs_though_they_are_at_the_side():
    attempt = played(
        "max x + y; x + 2y <= 4; y free | task: dual", "min 4u; u >= 1; 2u = 1", exam=True
    )
    problem = states.problem_in_sight(attempt.exercise, attempt.state, MessageFormatter())
    assert "y free" in sheet_text(attempt, at_side=problem)
