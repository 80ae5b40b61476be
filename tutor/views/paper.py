"""This module shows where a student stands in a paper: the list of tasks, and the hand-in."""

from enum import StrEnum

from tutor.lessons.core.state import Ending
from tutor.model.blocks import BLANK, Block, Board, Cell, Grid, Heading, Panel, Paragraph, Tone
from tutor.model.exercise import Exercise
from tutor.model.message import Message, say
from tutor.model.spans import Line, prose
from tutor.session.attempt import Attempt
from tutor.session.file_access import current_guest
from tutor.session.session import Session
from tutor.session.task_attempt import TaskAttempt
from tutor.typesetting.formatter import MessageFormatter
from tutor.views import feedback, headings, states


class TaskStatus(StrEnum):
    """How far the student has come in one task. The messages name each under `paper`."""

    NEW = "new"
    BEGUN = "begun"
    CLOSED = "closed"
    DONE = "done"


def task_list(attempt: Attempt, listed: range, formatter: MessageFormatter) -> Grid:
    """Return a row for each listed task, which a click opens: number, status, marks and name."""
    rows: list[tuple[Cell, ...]] = []
    for index in listed:
        task = attempt.tasks[index]
        lines = [
            _task_number(attempt, index),
            _status(task, formatter),
            headings.worth(task.exercise.paper_entry.points, formatter),
            headings.task_name(task.exercise, formatter),
        ]
        if attempt.paper.problems:
            lines.insert(0, _problem_column(task.exercise, not rows, formatter))
        rows.append(tuple(Cell(line, click=(f":task {index + 1}",)) for line in lines))
    number_column = 1 if attempt.paper.problems else 0
    left_aligned = frozenset(range(len(rows[0]))) - {number_column}
    return Grid(tuple(rows), is_ruled=False, left_aligned=left_aligned)


def _problem_column(task: Exercise, heads_list: bool, formatter: MessageFormatter) -> Line:
    """Return the number of a task's problem, if the task is its first or heads the list."""
    entry = task.paper_entry
    if entry.number_in_problem > 1 and not heads_list:
        return ()
    return formatter.say("problems.number", number=entry.problem_number)


def task_panels(attempt: Attempt, formatter: MessageFormatter) -> list[Panel]:
    """Return the panel that lists the tasks, unless there is only one task."""
    if len(attempt.tasks) == 1:
        return []

    def blocks() -> list[Block]:
        listed: list[Block] = []
        for index, task in enumerate(attempt.tasks):
            listed += headings.heading_if_new_problem(task.exercise, formatter)
            name = headings.task_name(task.exercise, formatter)
            line = name + formatter.say("list.colon") + _status(task, formatter)
            listed.append(Paragraph(line, lead=_task_number(attempt, index)))
        if details := headings.paper_details(attempt.exercise.heading, formatter):
            listed += [BLANK, *details]
        return listed

    return [Panel(formatter.say("panels.tasks"), blocks, is_given=True)]


def _task_number(attempt: Attempt, index: int) -> Line:
    pointer = "▸" if index == attempt.current else " "
    return prose(f"{pointer}{index + 1}")


def _status(task: TaskAttempt, formatter: MessageFormatter) -> Line:
    if isinstance(task.state, Ending):
        status = TaskStatus.DONE
    elif task.is_locked:
        status = TaskStatus.CLOSED
    elif task.steps:
        status = TaskStatus.BEGUN
    else:
        status = TaskStatus.NEW
    return formatter.say(f"paper.{status}")


def board_of(session: Session, formatter: MessageFormatter, most_tasks: int | None = None) -> Board:
    """Return the current board. An exam shows the list of tasks in place of a task's ending.

    Until the exam is handed in, the list is cut to `most_tasks`, around the current task.
    """
    attempt = session.attempt
    if attempt.question or attempt.rules.gives_feedback:
        return states.board(attempt.state, formatter)
    total = len(attempt.tasks)
    listed = range(total)
    notes = hand_in(session, formatter)
    # To leave out a single task would save no line, since the note takes one.
    if most_tasks and total > most_tasks + 1 and not attempt.is_handed_in:
        first = min(max(attempt.current - (most_tasks - 1) // 2, 0), total - most_tasks)
        listed = range(first, first + most_tasks)
        notes.insert(0, formatter.paragraph("sheet.some-tasks", Tone.QUIET, total=total))
    return Board(formatter.say("panels.tasks"), task_list(attempt, listed, formatter), tuple(notes))


def own_answers(task: TaskAttempt, formatter: MessageFormatter) -> list[Block]:
    """Return each question that a task has asked with the student's answer, to be read again."""
    blocks = [block for step in task.accepted for block in feedback.step_blocks(step, formatter)]
    if not blocks:
        return []
    return [BLANK, Heading(formatter.say("exam.own-answers", number=task.number)), *blocks]


def hand_in(session: Session, formatter: MessageFormatter) -> list[Block]:
    """Return the sentence that names the file to hand in, or tells a guest where it goes."""
    if not (session.hand_in and session.attempt.is_over):
        return []
    if current_guest():
        key = "guests.handed-in" if session.attempt.is_handed_in else "guests.to-hand-in"
        if not session.is_hand_in_saved:
            key = "guests.hand-in-lost"
        return [formatter.paragraph(key, Tone.STRONG)]
    return [Paragraph(formatter.write(about_hand_in_file(session)), Tone.STRONG)]


def about_hand_in_file(session: Session) -> Message:
    """Return the sentence that names an exam's file, to be given away only once it is handed in."""
    key = "exam.file" if session.attempt.is_handed_in else "exam.file-so-far"
    return say(key, file=str(session.hand_in))
