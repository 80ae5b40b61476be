"""An exercise as a paper: its list of tasks, and its printed questions."""

from collections.abc import Iterator
from dataclasses import replace

from tutor.lessons.core.state import Ending
from tutor.lessons.core.step import group_by_board
from tutor.lessons.disclosure import works_on_result
from tutor.lessons.selection import resolve_method
from tutor.model.blocks import (
    BLANK,
    Block,
    Board,
    Cell,
    Grid,
    Panel,
    Paragraph,
    Title,
    Tone,
    WritingSpace,
)
from tutor.model.exercise import Exercise, StatedAs
from tutor.model.numbers import ZERO
from tutor.model.options import Level
from tutor.model.pictures import Picture
from tutor.model.spans import math, prose
from tutor.session.attempt import Attempt
from tutor.session.session import Session
from tutor.session.task_attempt import TaskAttempt
from tutor.session.walkthrough import TaskWalkthrough, worked_solution
from tutor.typesetting import problem
from tutor.typesetting.formatter import MessageFormatter
from tutor.views import documents, states

_MOST_BLANKS, _LINES = 12, 7


def task_list(attempt: Attempt, formatter: MessageFormatter) -> Grid:
    rows = []
    for k, track in enumerate(attempt.tasks):
        lines = [
            prose(f"{'▸' if k == attempt.current else ' '}{k + 1}"),
            formatter.say(f"paper.{_standing(track)}"),
            documents.worth(track.exercise.paper_entry.points, formatter),
            documents.task_name(track.exercise, formatter),
        ]
        rows.append(tuple(Cell(line, click=(f":task {k + 1}",)) for line in lines))
    return Grid(tuple(rows), is_ruled=False, left_aligned=frozenset(range(1, 4)))


def _standing(track: TaskAttempt) -> str:
    if isinstance(track.state, Ending):
        return "done"
    return "closed" if track.is_locked else "begun" if track.steps else "new"


def task_panels(attempt: Attempt, formatter: MessageFormatter) -> list[Panel]:
    def blocks() -> list[Block]:
        rows = task_list(attempt, formatter).cells
        return [Paragraph(r[3].line + prose(": ") + r[1].line, lead=r[0].line) for r in rows]

    panel = Panel(formatter.say("panels.tasks"), blocks, is_given=True, is_optional=True)
    return [panel] * (len(attempt.tasks) > 1)


def board_of(session: Session, formatter: MessageFormatter) -> Board:
    """An exam never shows how a task ends."""
    attempt = session.attempt
    if attempt.question or attempt.rules.gives_feedback:
        return states.board(attempt.state, formatter)
    return Board(
        formatter.say("panels.tasks"),
        task_list(attempt, formatter),
        tuple(hand_in(session, formatter)),
    )


def hand_in(session: Session, formatter: MessageFormatter) -> list[Block]:
    if not (session.hand_in and session.attempt.is_over):
        return []
    return [formatter.paragraph("exam.file", Tone.STRONG, file=str(session.hand_in))]


def question_paper(
    exercise: Exercise, formatter: MessageFormatter, student: str | None
) -> Iterator[Block]:
    yield Title(formatter.write(exercise.wording.title))
    total = documents.worth(
        sum((task.paper_entry.points for task in exercise.tasks), ZERO), formatter
    )
    minutes = exercise.options.minutes
    time = prose(" · ") + formatter.say("paper.minutes", count=minutes) if minutes else ()
    yield Paragraph(
        formatter.say("paper.name", name=student or "_" * 30) + prose("    ") + total + time
    )
    yield from (BLANK, *problem.statement(exercise, formatter))
    sections = worked_solution(exercise.with_options(level=Level.CHOOSE)).sections
    if exercise.origin.stated_as is StatedAs.TABLEAU:
        yield states.board(sections[0].first, formatter).figure
    else:
        yield from problem.as_given(exercise, formatter)
    for number, section in enumerate(sections):
        task = resolve_method(exercise.tasks[number])
        yield from (BLANK, documents.task_heading(task, formatter))
        yield from documents.wording(task, formatter) or [
            formatter.paragraph(f"asks.{task.options.task}")
        ]
        yield from (
            []
            if task.origin.stated_as is StatedAs.TABLEAU
            else problem.start_basis(task, formatter)
        )
        earlier = exercise.tasks[:number]
        if found := [k + 1 for k, other in enumerate(earlier) if works_on_result(task, other)]:
            yield formatter.paragraph("paper.from-result", number=found[-1])
        else:
            yield from states.given(task, section.first, formatter)
        yield from documents.rule_note(task, formatter)
        yield from _blanks(section, formatter)


def _blanks(section: TaskWalkthrough, formatter: MessageFormatter) -> Iterator[Block]:
    """Empty boards and a spare one, all alike: their shapes would tell how the work goes."""
    found: list[Grid | Picture] = []
    lines = _LINES
    for page in group_by_board(section.steps()):
        figure, lines = states.board(page[0].question, formatter).figure, lines + 1
        # A tableau has a row of names, and one of costs.
        is_tableau = (
            isinstance(figure, Grid)
            and figure.is_ruled
            and figure.rows.first + figure.rows.last > 1
        )
        if is_tableau or (isinstance(figure, Picture) and not found):
            found.append(figure)
        if len(found) == _MOST_BLANKS:
            break
    grids = [figure for figure in found if isinstance(figure, Grid)]
    yield from (Picture(f.axes, f.box, ()) for f in found if isinstance(f, Picture))
    if grids:
        height, width = max(len(g.cells) for g in grids), max(len(g.cells[0]) for g in grids)
        empty = ((Cell(math("____"), Tone.QUIET),) * width,) * height
        yield from (replace(grids[0], cells=empty), BLANK) * (len(grids) + (len(grids) > 1))
    yield WritingSpace(2 if found else min(lines, 4 * _LINES))
