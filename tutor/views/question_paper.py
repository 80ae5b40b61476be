"""This module writes an exercise as a question paper that can be handed out as it is.

`question_data` says what each question gives, and `answer_space` how much room it leaves.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from tutor.lessons.core.state import State
from tutor.model.blocks import BLANK, Block, Grid, Handout, KeptTogether, Title
from tutor.model.exercise import Exercise
from tutor.model.options import Level
from tutor.session.walkthrough import worked_solution
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.statements import statement_blocks
from tutor.views import handout_headings, question_data
from tutor.views.answer_space import room_to_answer

_EMPTY_NAME = "_" * 50


def question_paper(
    exercise: Exercise, formatter: MessageFormatter, student: str | None
) -> Iterator[Block]:
    """Yield the paper: its head, each problem, and each question with room for the answer."""
    formatter = replace(formatter, spells_out_legends=True)
    yield Title(formatter.write(exercise.wording.title), Handout.PAPER)
    yield from handout_headings.particulars(exercise, formatter)
    name = formatter.paragraph("paper.name", name=student or _EMPTY_NAME)
    yield from (BLANK, KeptTogether((name,)), BLANK)  # A document leaves room around it.
    if exercise.problems:
        yield from statement_blocks(exercise.wording.statement, formatter)
    yield from statement_blocks(exercise.heading.instructions, formatter)

    sections = iter(worked_solution(exercise.with_options(level=Level.CHOOSE)).sections)
    stated_problems = exercise.problems or (exercise,)
    for stated, tasks in zip(stated_problems, exercise.tasks_by_problem, strict=True):
        first_states = [next(sections).first for _ in tasks]
        yield from _problem(stated, tasks, first_states, formatter.for_task(tasks[0]))


def _problem(
    stated: Exercise,
    tasks: Sequence[Exercise],
    first_states: Sequence[State],
    formatter: MessageFormatter,
) -> Iterator[Block]:
    """Yield a problem and its questions. No question is parted from the start of its room."""
    opening = handout_headings.problem_heading(tasks, formatter)
    stem: list[Block] = []
    if _statement_is_stem(tasks):
        stem = question_data.problem_blocks(stated, formatter)
    else:
        opening += question_data.problem_blocks(stated, formatter)
    if opening:
        yield BLANK
    for index, (task, first) in enumerate(zip(tasks, first_states, strict=True)):
        heading = handout_headings.question_heading(task, formatter)
        question = question_data.question_blocks(tasks, index, first, formatter)
        room = room_to_answer(task, not stated.hides_problem, formatter)
        start, rest = _split_room(room)
        together = [BLANK, heading, *stem, *question, *start]
        if index == 0 and task.paper_entry.problem_number:
            together = [*opening, *together]
        elif index == 0:
            yield from opening  # It stays under the title, or the first page could be bare.
        yield KeptTogether(tuple(together))
        yield from rest


def _statement_is_stem(tasks: Sequence[Exercise]) -> bool:
    """Tell whether a problem is one multiple-choice question, which its statement words."""
    first = tasks[0]
    return len(tasks) == 1 and question_data.has_choices(first) and not first.wording.task_statement


def _split_room(room: list[Block]) -> tuple[list[Block], list[Block]]:
    """Return the room that stays with its question, and the blank tableaux that may follow later.

    The closing lines stay with the last tableau, so they never have a page to themselves.
    """
    tableaux = [index for index, block in enumerate(room) if isinstance(block, Grid)]
    if len(tableaux) < 3:
        return room, []
    second, last = tableaux[1], tableaux[-1]
    return room[:second], [*room[second:last], KeptTogether(tuple(room[last:]))]
