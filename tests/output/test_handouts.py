"""Question papers and answer keys, as `sheet` prints them."""

import re
from fractions import Fraction

import pytest

from tests.support import exercise, run_here
from tutor.model.blocks import Annotated, Grid, Heading, KeptTogether, WritingSpace
from tutor.output.formats import OutputFormat
from tutor.output.printing.rendering import render
from tutor.typesetting.formatter import MessageFormatter
from tutor.views.answer_key import answer_key
from tutor.views.question_paper import question_paper

PAPER = r"""
title: Final
course: MATH 340
date: 14 December
instructions: No calculators.
minutes: 120
problems:
  - maximize: 30 x1 + 50 x2
    subject_to: [{A: x1 <= 4}, {B: 2 x2 <= 12}, {C: 3 x1 + 2 x2 <= 18}]
    tasks:
      - {task: solve, rule: bland, stop: {pivots: 1}, level: compute, points: 2}
      - {task: ask, ask: objective, change: {rhs: {C: 20}}, points: 3}
  - tasks:
      - {task: question, statement: The region is, choices: [convex, concave], expected: convex}
      - {task: essay, statement: Prove weak duality., explanation: Multiply by y., points: 4}
"""
SMALL = "maximize: 3 x1 + 2 x2\nsubject_to: [x1 + x2 <= 4, x1 + 3 x2 <= 6]\n"


def paper_of(text, language="en"):
    return list(question_paper(exercise(text), MessageFormatter(language), None))


def key_of(text, language="en", **options):
    return list(answer_key(exercise(text), MessageFormatter(language), **options))


def words(blocks):
    return " ".join(render(blocks, OutputFormat.TEXT, "en").decode().split())


def is_room(block):
    return isinstance(block, WritingSpace) or (isinstance(block, Grid) and block.is_blank)


def room_in(blocks):
    room = []
    for block in blocks:
        if isinstance(block, KeptTogether):
            room += room_in(block.blocks)
        elif is_room(block):
            room.append(block)
    return room


@pytest.mark.parametrize("exam", ["true", "false"])
@pytest.mark.parametrize("tasks", ["task: sensitivity", "tasks: [dual, sensitivity]"])
def test_a_key_tries_a_shadow_price_at_the_values_on_the_paper(exam, tasks):
    text = f"{SMALL}exam: {exam}\n{tasks}"
    asked = re.findall(r"becomes (\S+)\. Does", words(paper_of(text)))
    assert len(asked) == 2
    assert re.findall(r"since (\S+) is (?:in|outside)", words(key_of(text))) == asked


def test_a_paper_has_its_heading_its_numbers_and_its_data():
    text = words(paper_of(PAPER))
    for expected in [
        *("MATH 340 · 14 December", "Duration: 120 minutes · Total: 19 points", "Name: ___"),
        *("No calculators.", "Problem 1 (5 points)", "Problem 2 (14 points)"),
        *("Question 4 (4 points)", "Bland's rule", "one pivot", "becomes 20", "B) concave"),
    ]:
        assert expected in text
    for hidden in ["compute", "essay", "short question", "Multiply by y"]:
        assert hidden not in text


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ("start: {basis: [x1, s2]}", "The slack variables are s1 and s2"),
        ("method: adaptive\nepsilon: 1/2", "ε = 1/2"),
        ("of: dual\ntask: graphical", "about the dual"),
        ("task: graphical\nlevel: full", "coordinates of each vertex"),
        ("task: ask\nask: inverse\nstart: {basis: [x1, x2]}", "with equations"),
        ("task: what-if\nchange: {rhs: {R1: 8}}", "optimal tableau"),
        ("tasks: [solve, {task: what-if, change: {rhs: {R1: 8}}}]", "found in question 1"),
        ("statement: S.\ntasks: [model, {task: what-if, change: {rhs: {R1: 8}}}]", "called R1, R2"),
    ],
)
def test_a_question_states_what_it_needs(keys, expected):
    assert expected in words(paper_of(SMALL + keys))


@pytest.mark.parametrize(
    "text",
    [
        SMALL + "statement: S.\ntask: model",
        SMALL + "statement: S.\ntasks: [model, dual]",
        "problems: [{maximize: 3 x1 + 2 x2, subject_to: [x1 + x2 <= 4], "
        "statement: S., task: model}]",
    ],
    ids=["alone", "first-of-two", "in-problems"],
)
def test_a_paper_does_not_print_the_model_that_it_asks_for(text):
    assert "x1" not in words(paper_of(text))


@pytest.mark.parametrize(("sense", "goal"), [("max", "maximised"), ("min", "minimised")])
def test_a_tableau_alone_is_printed_with_its_goal(sense, goal):
    cells = "columns: [x1, x2], rows: {x2: [2, 1, 3]}, costs: [1, 0, -2]"
    assert goal in words(paper_of(f"tableau: {{sense: {sense}, {cells}}}"))


def test_a_right_hand_sides_symbol_is_defined():
    assert "b1 is that of the first" in words(paper_of("moving-limit"))


@pytest.mark.parametrize(("language", "expected"), [("en", "(1.5 points)"), ("fr", "(1,5 point)")])
def test_a_fraction_of_points_agrees_as_the_language_has_it(language, expected):
    assert expected in words(paper_of(SMALL + "points: 1.5", language))


def test_a_question_asks_for_no_more_than_its_stop():
    assert "Solve" not in words(paper_of(SMALL + "stop: {pivots: 1}"))


def test_a_paper_prints_no_tableau_that_another_question_asks_for():
    text = words(paper_of(SMALL + "tasks: [solve, sensitivity]"))
    assert "-12" not in text  # The optimum is z = 12, at (4, 0).


@pytest.mark.parametrize(
    ("one", "other"),
    [
        # The basis survives a right-hand side of 5, and not one of 8.
        (
            SMALL + "task: what-if\nchange: {rhs: {R1: 5}}",
            SMALL + "task: what-if\nchange: {rhs: {R1: 8}}",
        ),
        # The first takes one pivot. The second needs artificial variables, and is infeasible.
        (SMALL, "maximize: x1 + x2\nsubject_to: [x1 + x2 >= 4, x1 + x2 <= 1]\n"),
        (SMALL + "task: graphical", SMALL.replace("<= 4", "<= 400") + "task: graphical"),
        (SMALL + "integer: all", SMALL.replace("x1 + x2 <= 4", "2 x1 + x2 <= 5") + "integer: all"),
        # A model that the student must write has no stated size.
        (
            SMALL + "statement: S.\ntasks: [model, solve]",
            "maximize: x1\nsubject_to: [x1 <= 4]\nstatement: S.\ntasks: [model, solve]",
        ),
    ],
    ids=["what-if", "artificials", "graphical", "integer", "model"],
)
def test_the_room_is_the_same_whatever_the_outcome(one, other):
    assert room_in(paper_of(one)) == room_in(paper_of(other)) != []


def test_one_pivot_has_two_blank_tableaux():
    room = room_in(paper_of(SMALL + "stop: {pivots: 1}"))
    assert sum(isinstance(block, Grid) for block in room) == 2


def test_every_heading_is_kept_with_some_room():
    blocks = paper_of(PAPER)
    assert not any(isinstance(block, Heading) for block in blocks)
    for group in blocks:
        if isinstance(group, KeptTogether) and any(isinstance(b, Heading) for b in group.blocks):
            assert room_in(group.blocks)


@pytest.mark.parametrize("full", [False, True])
def test_the_margin_adds_up_to_the_total(full):
    blocks = key_of(PAPER, full=full)
    notes = [note for block in blocks if isinstance(block, Annotated) for note in block.notes]
    points = re.findall(r"([0-9.]+) point", words(notes))
    assert abs(sum(map(Fraction, points)) - 19) < Fraction(1, 20)  # Each is rounded.
    assert "Multiply by y." in words(blocks)
    assert "marked by hand" in words(notes)


def test_only_the_full_key_has_the_row_arithmetic_and_the_check():
    short, full = words(key_of(SMALL)), words(key_of(SMALL, full=True))
    assert "z = 12" in short
    for detail in ["R2 ← R2 - R1", "Check"]:
        assert detail in full
        assert detail not in short


def test_the_key_prints_a_tableau_under_the_question_that_asks_for_it():
    items = ["inverse", "objective", "tableau"]
    tasks = [f"{{task: ask, ask: {item}, start: {{basis: [x1, s2]}}}}" for item in items]
    text = words(key_of(f"{SMALL}tasks: [{', '.join(tasks)}]"))
    _, inverse, _, tableau = text.split("Question")
    assert "-12" not in inverse  # The corner holds -z, and z = 12 at (4, 0).
    assert "-12" in tableau


def test_the_margin_names_a_part_once_for_work_in_a_row():
    blocks = key_of(SMALL + "task: graphical")
    notes = [note for block in blocks if isinstance(block, Annotated) for note in block.notes]
    assert words(notes).count("feasible region") == 1


def test_the_key_does_not_name_the_tutors_own_kinds_of_task():
    text = words(key_of(PAPER)).casefold()
    for hidden in ["essay", "short question", "teacher's question"]:
        assert hidden not in text


@pytest.mark.parametrize(
    ("output_format", "variable", "row"),
    [
        (OutputFormat.TEXT, "x1", "Rods 4"),
        (OutputFormat.MARKDOWN, "x₁", "| Rods | 4 |"),
        (OutputFormat.LATEX, r"\(x_{1}\)", "Rods & 4"),
        (OutputFormat.HTML, "<i>x</i><sub>1</sub>", "Rods</td><td>4</td>"),
    ],
)
def test_a_statement_has_its_table_and_its_mathematics(output_format, variable, row):
    statement = r'"Let $x_1$ count kites.\n\n| Part | Kite |\n|---|--:|\n| Rods | 4 |"'
    paper = paper_of(f"tasks: [{{task: essay, statement: {statement}}}]")
    text = " ".join(render(paper, output_format, "en").decode().split())
    assert f"Let {variable} count" in text
    assert row in text


def test_full_needs_answers():
    assert run_here("sheet", "carpenter", "--full").returncode == 2


@pytest.mark.parametrize("output_format", [OutputFormat.LATEX, OutputFormat.HTML])
def test_what_is_opened_is_closed(output_format):
    text = render([*paper_of(PAPER, "fr"), *key_of(PAPER, "fr")], output_format, "fr").decode()
    assert "Corrigé" in text
    for opening, closing in [("{", "}"), ("\\begin{", "\\end{"), ("<div", "</div>")]:
        assert text.count(opening) == text.count(closing)


def test_the_key_of_eight_questions_takes_three_pages():
    pdf = render(key_of("paper-press", with_pictures=True), OutputFormat.PDF, "en")
    assert len(re.findall(rb"/Type\s*/Page\b", pdf)) <= 3


def test_a_multiple_choice_goes_straight_to_its_choices_and_takes_little_room():
    paper = paper_of("task: question\nstatement: It is\nchoices: [flat, round]\nexpected: B")
    assert "Answer the question" not in words(paper)
    assert room_in(paper) == [WritingSpace(2)]
