"""This module writes the sheet that `grade --feedback` gives each student.

For each part of each task it has the points, the student's answers and the right ones. Each mistake
is then explained on the board where it was made.
"""

from collections.abc import Iterator, Sequence

from tutor.classroom import marking
from tutor.classroom.grading import Marks
from tutor.classroom.marked_answers import MarkedAnswer
from tutor.classroom.task_work import HandMark, TaskWork
from tutor.lessons.core.names import Word
from tutor.lessons.core.parts import PartName
from tutor.lessons.core.state import Ending, StoppedEarly
from tutor.lessons.core.step import QuotedAnswer, Step
from tutor.lessons.core.verdict import Grade
from tutor.lessons.own_questions.questions import OwnChoiceQuestion
from tutor.lessons.own_questions.state import AuthoredQuestion
from tutor.model.blocks import (
    BLANK,
    Block,
    KeptTogether,
    Paragraph,
    Title,
    Tone,
)
from tutor.model.message import ItemList
from tutor.model.numbers import Number
from tutor.model.spans import Line, join, math, prose
from tutor.session.attempt import Attempt
from tutor.session.reply import Reply
from tutor.session.task_attempt import TaskAttempt
from tutor.typesetting.formatter import MessageFormatter
from tutor.views import feedback, headings, states
from tutor.views.answer_grids import given_grid, right_grid
from tutor.views.classroom import spell_total
from tutor.views.headings import points_text


def feedback_sheet(marks: Marks, attempt: Attempt, formatter: MessageFormatter) -> Iterator[Block]:
    """Yield a student's marks, part by part, and their mistakes."""
    title = ItemList((attempt.paper.wording.title, marks.signature or marks.file), " · ")
    yield Title(formatter.write(title))
    total = math(spell_total(marks, formatter))
    yield Paragraph(formatter.say("grade.total") + prose(" ") + total, Tone.STRONG)
    if marks.awaiting:
        yield formatter.paragraph(
            "marks.awaiting-total", points=points_text(marks.awaiting, formatter)
        )
    if marks.warning:
        yield feedback.notice(marks.warning, formatter)
    marked_tasks = zip(attempt.tasks, marks.tasks, marks.parts, marks.work, strict=True)
    for task, (points, out_of), parts, work in marked_tasks:
        yield BLANK
        yield from headings.heading_if_new_problem(task.exercise, formatter)
        yield headings.task_heading(task.exercise, formatter)
        yield from states.task_statement(task.exercise, formatter)
        if any(mark.points is not None for mark in work.by_hand):
            yield formatter.paragraph(
                "grade.part",
                points=points_text(points, formatter),
                of=points_text(out_of, formatter),
            )
        elif not any(mark.is_awaiting for mark in parts):
            yield _task_score(task, points, out_of, formatter)
        yield from _teachers_remarks(work.hand_mark(part=None), formatter)
        if shown_steps := [step for step in task.penalised_steps if step.shown]:
            yield formatter.paragraph("grade.helped", count=len(shown_steps))
        yield from _parts(task, parts, work, formatter)
        against_the_rule = [step for step in task.steps if step.verdict.grade is Grade.ALLOWED]
        for step in (*marking.mistakes(task), *against_the_rule):
            yield from _step_feedback(step, formatter.for_task(task.exercise))


def _parts(
    task: TaskAttempt,
    parts: Sequence[marking.PartMarks],
    work: TaskWork,
    formatter: MessageFormatter,
) -> Iterator[Block]:
    """Yield each part's points, then its questions: those answered, and those that were left."""
    key = marking.TaskKey.of(task)
    formatter = formatter.for_task(task.exercise)
    answers = marking.answers_of(task, key)
    left = marking.unanswered_steps(task, key)
    is_stopped = isinstance(task.state, StoppedEarly)
    guesses = marking.guesses_among(answers)
    after_slip = _questions_after_slip(task, answers)
    for mark in parts:
        part = mark.part
        yield BLANK
        yield formatter.paragraph(
            "marks.part-awaiting" if mark.is_awaiting else "marks.part",
            Tone.STRONG,
            title=part.title,
            points=points_text(mark.points, formatter),
            of=points_text(part.points, formatter),
        )
        by_hand = work.hand_mark(part.name)
        yield from _teachers_remarks(by_hand, formatter)
        own = [answer for answer in answers if answer.part == part.name]
        unanswered = [step for step in left if step.question.part.name == part.name]
        automatic = by_hand.automatic if by_hand else mark.points
        is_true_result = part.name == PartName.RESULT and bool(automatic)
        for answer in own:
            if answer.step.question.is_marked_by_hand:
                yield from feedback.essay_blocks(answer.step, formatter)
            else:
                is_on_own_work = answer.step.question_id in after_slip and not is_true_result
                yield from _answer_blocks(answer, formatter, is_on_own_work=is_on_own_work)
        for step in unanswered:
            if isinstance(task.state, StoppedEarly) and step.question is task.state.question:
                yield _early_stop(task.steps[-1], step, formatter)
            else:
                yield from _unanswered_blocks(step, formatter, is_asked=not is_stopped)
        if any(guess.part == part.name for guess in guesses):
            yield formatter.paragraph("marks.guessing", Tone.QUIET)
        is_faultless = not unanswered and all(answer.credit == 1 for answer in own)
        is_after_slip = any(answer.is_followed for answer in answers)
        if (
            is_faultless
            and own
            and is_after_slip
            and part.name == PartName.RESULT
            and not automatic
        ):
            yield formatter.paragraph("marks.untrue-result", Tone.QUIET)
        elif is_faultless and not part.is_marked_by_hand and (automatic or 0) < part.points:
            yield formatter.paragraph("marks.spared", Tone.QUIET)
    if any(answer.is_followed for answer in answers[:-1]):
        yield from (BLANK, formatter.paragraph("marks.followed", Tone.QUIET))


def _questions_after_slip(task: TaskAttempt, answers: Sequence[MarkedAnswer]) -> set[str]:
    """Return the ids of the questions asked after a wrong answer that the task went on from."""
    slips = [answer.step for answer in answers if answer.is_followed]
    for index, step in enumerate(task.steps):
        if any(step is slip for slip in slips):
            return {later.question_id for later in task.steps[index + 1 :]}
    return set()


def _teachers_remarks(mark: HandMark | None, formatter: MessageFormatter) -> Iterator[Block]:
    """Yield which of the tutor's marks the teacher has replaced, and the teacher's comment."""
    if mark is None:
        return
    if mark.points is not None and mark.automatic not in (None, mark.points):
        key = "hand-marks.replaces" if mark.part else "hand-marks.replaces-task"
        yield formatter.paragraph(key, Tone.HINT, automatic=points_text(mark.automatic, formatter))
    if mark.comment:
        yield formatter.paragraph("hand-marks.comment", Tone.HINT, comment=mark.comment)


def _answer_blocks(
    answer: MarkedAnswer, formatter: MessageFormatter, *, is_on_own_work: bool
) -> Iterator[Block]:
    """Yield the student's answer and the right one: as grids if they are tableaux or matrices.

    An answer that `is_on_own_work` was judged after a slip, so it may be untrue of the problem.
    """
    step, question = answer.step, answer.step.question
    is_right = step.verdict.is_accepted and question.is_justified(step.answer)
    label = _label(step, formatter)
    sign = prose("✓" if answer.credit == 1 else "✗")
    credit = _credit(answer, formatter)
    grid = given_grid(step, formatter)
    right_answer = right_grid(question, formatter)
    if grid is None or right_answer is None:
        line = _answer_in_words(step, is_right, is_on_own_work, formatter)
        yield Paragraph(join([line, credit], prose(" ")) if credit else line, Tone.PLAIN, sign)
        return
    if step.shown:
        key = "answer-grids.shown"
    elif is_right and is_on_own_work:
        key = "answer-grids.follows"
    else:
        key = "answer-grids.right" if is_right else "answer-grids.wrong"
    yield KeptTogether((Paragraph(label + formatter.say(key), Tone.PLAIN, sign), grid))
    if not is_right:
        yield KeptTogether((formatter.paragraph("answer-grids.expected"), right_answer))
    if credit:
        yield Paragraph(credit)


def _answer_in_words(
    step: Step, is_right: bool, is_on_own_work: bool, formatter: MessageFormatter
) -> Line:
    """Return the line that quotes an answer, with the right one if that is another."""
    if step.answer is Word.SKIP and not step.shown:
        return formatter.say("marks.skipped" if step.verdict.skips_work else "marks.skipped-freely")
    label, given = _label(step, formatter), step.quoted_answer
    if step.shown:
        return label + formatter.say("marks.shown", right=given)
    if is_right:
        key = "marks.follows" if is_on_own_work else "marks.right"
        return label + formatter.say(key, given=given)
    return label + formatter.say("marks.answer", given=given, right=_worked_answer(step))


def _worked_answer(step: Step) -> QuotedAnswer:
    """Return the right answer to a step's question, which is never to skip it."""
    return QuotedAnswer(step.question, step.question.worked_answer(), is_tutors=True)


def _credit(answer: MarkedAnswer, formatter: MessageFormatter) -> Line:
    """Return what share a wrong answer earns, or why a right one earns less than everything."""
    step = answer.step
    percent = int(100 * answer.credit)
    if answer.follows_from_slip and percent:
        return formatter.say("marks.follows-from-slip", percent=percent)
    if answer.credit == 1:
        return ()
    if step.verdict.is_accepted and not (step.shown or step.verdict.skips_work):
        return formatter.say("marks.unsupported", percent=percent)
    return formatter.say("marks.partly", percent=percent) if percent else ()


def _early_stop(given: Step, right: Step, formatter: MessageFormatter) -> Paragraph:
    """Return the line for the answer that said too soon that the work was over."""
    answers = formatter.say("marks.answer", given=given.quoted_answer, right=_worked_answer(right))
    line = join([answers, formatter.say("marks.ended-task")], prose(" "))
    return Paragraph(_label(right, formatter) + line, Tone.PLAIN, prose("✗"))


def _unanswered_blocks(
    step: Step, formatter: MessageFormatter, *, is_asked: bool
) -> Iterator[Block]:
    """Yield the right answer to a question that was left, or that an early stop kept away."""
    label = _label(step, formatter)
    if grid := given_grid(step, formatter):
        key = "answer-grids.unanswered" if is_asked else "answer-grids.not-reached"
        line = label + formatter.say(key)
        yield KeptTogether((Paragraph(line, Tone.PLAIN, prose("·")), grid))
    else:
        key = "marks.unanswered" if is_asked else "marks.not-reached"
        if step.question.is_marked_by_hand:
            key = "marks.blank"
        yield Paragraph(
            label + formatter.say(key, right=_worked_answer(step)), Tone.PLAIN, prose("·")
        )


def _label(step: Step, formatter: MessageFormatter) -> Line:
    """Return what a step's question seeks, unless the title of its part has just said so."""
    sought = formatter.write(step.question.sought)
    if sought == formatter.write(step.question.part.title):
        return ()
    return sought + prose(" · ")


def _task_score(
    task: TaskAttempt, points: Number, out_of: Number, formatter: MessageFormatter
) -> Paragraph:
    """Return a sentence that gives a task's points, and says how far the student got."""
    if points == out_of:
        key = "grade.full"
    elif isinstance(task.state, StoppedEarly):
        key = "grade.stopped"
    elif isinstance(task.state, Ending):
        key = "grade.part"
    elif task.steps or task.penalised_steps:
        key = "grade.unfinished"
    else:
        key = "grade.blank"
    return formatter.paragraph(
        key, points=points_text(points, formatter), of=points_text(out_of, formatter)
    )


def _step_feedback(step: Step, formatter: MessageFormatter) -> Iterator[Block]:
    """Yield a step's board, question, answer and verdict. An empty form is not worth showing."""
    board = states.board(step.question, formatter)
    is_form = states.has_form(board)
    has_choices = isinstance(step.question, OwnChoiceQuestion)
    if is_form or (isinstance(step.question, AuthoredQuestion) and not has_choices):
        yield BLANK
        yield from board.context
    else:
        yield from states.board_blocks(board)
    yield Paragraph(formatter.write(step.question.prompt), Tone.STRONG)
    if given_grid(step, formatter):  # The answer stands above, with its part.
        yield from feedback.reply_blocks(Reply(step.verdict.sentences, step.verdict), formatter)
    else:
        yield from feedback.step_blocks(step, formatter)
