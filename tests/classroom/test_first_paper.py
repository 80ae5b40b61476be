"""What a teacher meets in setting, printing and grading a first paper."""

from itertools import product
from pathlib import Path

import pytest

from tests.support import exercise, run_here, words
from tutor.classroom.checking import check
from tutor.generating.variants import load_exercise
from tutor.model.blocks import Heading, Paragraph, WritingSpace
from tutor.model.notation import DEFAULT_NOTATION
from tutor.model.numbers import Number
from tutor.model.source import Source
from tutor.model.spans import prose, text_of
from tutor.output.printing.page_breaks import shortened_to_fit, start_of_last_page
from tutor.parsing.program_text.writing import problem_yaml
from tutor.session.attempt import Attempt
from tutor.session.session import Session
from tutor.typesetting.formatter import MessageFormatter

PLANT = "maximize: 3 x1 + 5 x2\nsubject_to: [x1 <= 4, 2 x2 <= 12, 3 x1 + 2 x2 <= 18]\n"


def findings(text):
    report = check(Source("test", "test", "test", text))
    return " ".join(words([found.report]) for found in (*report.errors, *report.notices))


def feedback_after(text, *answers):
    Path("paper.yaml").write_text("exam: true\n" + text)
    lines = "\n".join([*answers, ":submit\n"])
    run_here("play", "paper.yaml", "--json", "--student", "Ada", "--save", "a.json", stdin=lines)
    run_here("grade", "paper.yaml", "a.json", "--feedback", "sheets")
    (sheet,) = Path("sheets").iterdir()
    return " ".join(sheet.read_text().split())


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        (PLANT + "title: OR 301: Final", "holds a colon"),
        ("maximize: x\nsubject_to:\n  - x <= 1\n  -4x <= 8\n  - x <= 3", "The dash"),
        (PLANT + "stop: {pivots:2}", "a colon needs a space"),
        (PLANT + "duration: 2 hours", "Did you mean “minutes”?"),
        (PLANT + "marks: 20", "Did you mean “points”?"),
        (PLANT + "task: proof", "Did you mean “essay”?"),
        (PLANT + "task: slackness\ncandidates: [2, 6]", "a list of points"),
        ("task: question\nstatement: Is it?\nanswer: no", "under “expected”"),
        (PLANT + "statement: Data\n  | A | B |\n  |---|---|\n  | 1 | 2 |", "hold a table"),
        (PLANT + "statement: |\n  | A | B |\n  | 1 | 2 |", "hold a table"),
    ],
)
def test_a_slip_in_the_file_gets_its_own_advice(text, advice):
    assert advice in findings(text)


def test_a_task_with_an_unknown_name_is_not_said_to_be_given_away():
    assert "shows the answer" not in findings(PLANT + "exam: true\ntasks: [sensitivity, proof]")


def test_stopping_too_soon_is_listed_as_the_answer_that_it_was():
    sheet = feedback_after(PLANT, "x2", "s2", "optimal")
    assert "Your answer: optimal. Right answer: x1. Your answer ended the task." in sheet
    assert "No answer. Right answer: x1" not in sheet
    assert "Not reached. Right answer: s3" in sheet


def test_an_exam_takes_the_range_of_the_change_without_a_verdict():
    # The cost of x1 is 3, and its range is [0, 15/2].
    assert "10 of 10" in feedback_after(PLANT + "ask: {range: c1}", "[-3, 9/2]")


@pytest.mark.parametrize(("expected", "typed"), [("true", "T"), ("false", "F"), ("true", "v")])
def test_true_or_false_takes_an_initial(expected, typed):
    attempt = Attempt(exercise(f"task: question\nstatement: So.\nexpected: {expected}"))
    assert attempt.answer(typed).is_accepted


def test_a_last_answer_is_repeated_in_the_notation_of_its_own_problem():
    paper = exercise(
        "exam: true\nproblems:\n"
        "- {maximize: 3 x, subject_to: [x <= 4], notation: dictionary,"
        " level: compute, stop: {pivots: 1}}\n"
        "- {maximize: 5 y, subject_to: [y <= 2], notation: zj-cj}"
    )
    session = Session.open(paper)
    for answer in ("x", "s1", "4, -1; 12, -3"):
        reply = session.answer(answer, paper.tasks[0].notation)
    formatter = MessageFormatter(usual_notation=DEFAULT_NOTATION).for_task(paper.tasks[1])
    assert text_of(formatter.write(reply.read_as)).replace("−", "-") == "4, -1; 12, -3"


def test_variants_have_fractions_of_like_difficulty():
    recipe = "problems: [{generate: {variables: 2, constraints: 2, pivots: 2}}]"
    source = Source("test", "test", "test", recipe)
    grades = set()
    for student in (None, "1001", "1002", "1003", "1004"):
        problem = load_exercise(source, student).tasks[0].problem
        report = check(Source("one", "one", "one", problem_yaml(problem, None)))
        ((_, played),) = report.profiles
        grades.add((played.denominator > 1, played.denominator > 4))
    assert len(grades) == 1


def test_a_long_problem_breaks_before_its_question_and_not_inside_it():
    line = Paragraph(prose("words"))
    blocks = [Heading(prose("Problem")), *[line] * 8, Heading(prose("Question")), line, line]
    assert start_of_last_page([*blocks, WritingSpace(26)]) == 9


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("task: true or false\nstatement: It is.\nexpected: false", "Did you mean “question”?"),
        ("problems: [{task: proof, statement: Why?, explanation: So.}]", "Did you mean “essay”?"),
        (PLANT + "tasks: [{task: write the dual, answer: 1}]", "Did you mean “dual”?"),
        (PLANT + "task: branch and bound", "“method: branch-and-bound”"),
    ],
)
def test_an_unknown_task_is_the_only_fault(text, advice):
    (error,) = check(Source("test", "test", "test", text)).errors
    assert advice in words([error.report])


def test_an_exam_does_not_show_the_right_dual_after_a_wrong_one():
    Path("paper.yaml").write_text(PLANT + "exam: true\ntask: dual")
    wrong = "min 4 u + 12 v + 18 w; u + 3 w >= 3; 2 v + 2 w <= 5; u, v, w >= 0\n"
    shown = run_here("play", "paper.yaml", "--plain", "--student", "Ada", stdin=wrong).stdout
    assert "Which case" in shown
    assert "12y2" not in shown


def test_true_or_false_keeps_the_teachers_words():
    sheet = feedback_after("task: question\nstatement: It is.\nexpected: false", "yes")
    assert "Your answer: true. Right answer: false." in sheet
    assert "Answer true or false." in run_here("sheet", "paper.yaml").stdout
    assert "faux" in run_here("sheet", "paper.yaml", "--answers", "--lang", "fr").stdout


@pytest.mark.parametrize("last", ["skip", "optimal", ":help"])
def test_skip_is_never_called_the_right_answer(last):
    problem = "maximize: x\nsubject_to: [2 x <= 3]\ninteger: all"
    sheet = feedback_after(problem, "x", "s1", "optimal", "x", "x <= 1 or x >= 2", "N1", last)
    assert "Your answer is right: N1." in sheet
    assert "skip" not in sheet


def test_the_room_for_an_answer_gives_way_a_little_to_keep_a_problem_with_its_question():
    # A page holds 30 lines of 8 mm.
    assert shortened_to_fit([WritingSpace(8), WritingSpace(26)])[-1].lines == 22
    assert shortened_to_fit([WritingSpace(2), WritingSpace(26)])[-1].lines == 26
    assert shortened_to_fit([WritingSpace(20), WritingSpace(26)])[-1].lines == 26


def test_a_point_that_follows_from_a_slip_is_not_called_right():
    # The true tableau has x1 = 2.
    problem = "maximize: 3 x1\nsubject_to: [2 x1 <= 4]\nlevel: full\n"
    lines = ["2, 1, 4; 3, 0, 0", "x1", "s1", "1/2, 5; -3/2, -6", "optimal", "5", "6", "unique"]
    before, _, result = feedback_after(problem, *lines).rpartition("The result")
    assert "Your answer is right: x1." in before
    assert "Your answer follows from your own work: 5." in result
    assert "Your answer is right" not in result


def test_a_printed_slackness_question_gives_its_point_first():
    Path("paper.yaml").write_text(PLANT + "task: slackness\ncandidates: [[2, 6]]")
    paper = run_here("sheet", "paper.yaml").stdout
    assert paper.index("x2 = 6") < paper.index("whether the point is feasible")


@pytest.mark.parametrize(
    ("flags", "advice"),
    [
        ((), "start at the first question each time"),
        (("--save", "a.json"), "same command to resume"),
    ],
)
def test_a_piped_exam_is_said_to_resume_only_if_it_is_saved(flags, advice):
    Path("paper.yaml").write_text("exam: true\n" + PLANT)
    done = run_here("play", "paper.yaml", "--student", "Ada", *flags, stdin="x2\n")
    assert advice in " ".join(done.stderr.split())


def test_check_suggests_no_redundant_constraints_for_graphical_variants():
    assert "with: [no-redundant]" in findings("task: graphical\ngenerate: {constraints: 2}")
    assert "redundant" not in findings("task: dual\ngenerate: {constraints: 2}")


@pytest.mark.parametrize("student", ["Ada", "Bo", "Cy"])
def test_each_line_of_a_variant_without_redundant_constraints_is_needed(student):
    text = "task: graphical\ngenerate: {constraints: 3, with: [no-redundant]}"
    rows = load_exercise(Source("test", "test", "test", text), student).problem.rows
    steps = [Number(k, 4) for k in range(81)]
    broken_at_each_point = (
        [i for i, row in enumerate(rows) if row.excess.at({"x1": x1, "x2": x2}) > 0]
        for x1, x2 in product(steps, steps)
    )
    assert {broken[0] for broken in broken_at_each_point if len(broken) == 1} == {0, 1, 2}
