"""An exercise as a paper: its list of tasks, and its printed questions."""

from collections.abc import Iterator
from dataclasses import replace

from tutor.lessons.dialogue import Ending, pages
from tutor.lessons.registry import settle_method, works_on_result
from tutor.model.blocks import BLANK, Block, Board, Cell, Grid, Panel, Paragraph, Room, Title, Tone
from tutor.model.exercise import Exercise
from tutor.model.numbers import ZERO
from tutor.model.options import Level
from tutor.model.pictures import Picture
from tutor.model.spans import math, prose
from tutor.session.attempt import Attempt
from tutor.session.session import Sitting
from tutor.session.task_attempt import Track
from tutor.session.walkthrough import Section, worked_solution
from tutor.typesetting import problem
from tutor.typesetting.formatter import Voice
from tutor.views import documents, states

_MOST_BLANKS, _LINES = 12, 7


def task_list(attempt: Attempt, voice: Voice) -> Grid:
    rows = []
    for k, track in enumerate(attempt.tracks):
        lines = [
            prose(f"{'▸' if k == attempt.current else ' '}{k + 1}"),
            voice.say(f"paper.{_standing(track)}"),
            documents.worth(track.exercise.worth, voice),
            documents.task_name(track.exercise, voice),
        ]
        rows.append(tuple(Cell(line, click=(f":task {k + 1}",)) for line in lines))
    return Grid(tuple(rows), is_ruled=False, left_aligned=frozenset(range(1, 4)))


def _standing(track: Track) -> str:
    if isinstance(track.state, Ending):
        return "done"
    return "closed" if track.is_sealed else "begun" if track.steps else "new"


def task_panels(attempt: Attempt, voice: Voice) -> list[Panel]:
    def blocks() -> list[Block]:
        rows = task_list(attempt, voice).cells
        return [Paragraph(r[3].line + prose(": ") + r[1].line, lead=r[0].line) for r in rows]

    panel = Panel(voice.say("panels.tasks"), blocks, is_given=True, is_aside=True)
    return [panel] * (len(attempt.tracks) > 1)


def board_of(sitting: Sitting, voice: Voice) -> Board:
    """An exam never shows how a task ends."""
    attempt = sitting.attempt
    if attempt.question or not attempt.is_exam:
        return states.board(attempt.state, voice)
    return Board(
        voice.say("panels.tasks"), task_list(attempt, voice), tuple(hand_in(sitting, voice))
    )


def hand_in(sitting: Sitting, voice: Voice) -> list[Block]:
    if not (sitting.hand_in and sitting.attempt.is_over):
        return []
    return [voice.paragraph("exam.file", Tone.STRONG, file=str(sitting.hand_in))]


def question_paper(exercise: Exercise, voice: Voice, student: str | None) -> Iterator[Block]:
    yield Title(voice.write(exercise.title))
    total = documents.worth(sum((task.worth for task in exercise.tasks), ZERO), voice)
    minutes = exercise.options.minutes
    time = prose(" · ") + voice.say("paper.minutes", count=minutes) if minutes else ()
    yield Paragraph(
        voice.say("paper.name", name=student or "_" * 30) + prose("    ") + total + time
    )
    yield from (BLANK, *problem.statement(exercise, voice))
    sections = worked_solution(exercise.with_options(level=Level.CHOOSE)).sections
    if "tableau" in exercise.places:
        yield states.board(sections[0].first, voice).figure
    else:
        yield from problem.as_given(exercise, voice)
    for number, section in enumerate(sections):
        task = settle_method(exercise.tasks[number])
        yield from (BLANK, documents.task_heading(task, voice))
        yield from documents.wording(task, voice) or [voice.paragraph(f"asks.{task.options.task}")]
        yield from [] if "tableau" in task.places else problem.start_basis(task, voice)
        earlier = exercise.tasks[:number]
        if found := [k + 1 for k, other in enumerate(earlier) if works_on_result(task, other)]:
            yield voice.paragraph("paper.from-result", number=found[-1])
        else:
            yield from states.given(task, section.first, voice)
        yield from documents.rule_note(task, voice)
        yield from _blanks(section, voice)


def _blanks(section: Section, voice: Voice) -> Iterator[Block]:
    """Empty boards and a spare one, all alike: their shapes would tell how the work goes."""
    found: list[Grid | Picture] = []
    lines = _LINES
    for page in pages(section.steps()):
        figure, lines = states.board(page[0].question, voice).figure, lines + 1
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
    yield Room(2 if found else min(lines, 4 * _LINES))
