"""Whole pages: an exercise's opening, a worked solution, the closing summary."""

from collections import Counter
from collections.abc import Generator, Iterator
from itertools import count

from tutor.lessons.core.state import Ending, State, StoppedEarly
from tutor.lessons.core.step import Step, group_by_board
from tutor.model.blocks import BLANK, Block, Board, Grid, Heading, Paragraph, Title, Tone
from tutor.model.exercise import Exercise
from tutor.model.numbers import Number
from tutor.model.options import Level, Rule, Task
from tutor.model.pictures import Picture
from tutor.model.spans import Line, join, prose
from tutor.model.text import LocalizedText
from tutor.session.attempt import Attempt
from tutor.session.walkthrough import TaskWalkthrough, Walkthrough
from tutor.typesetting import control, problem
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.solution import result
from tutor.views import feedback, states

_MOST_ENTRIES, _MOST_PAGES = 800, 150


def task_name(exercise: Exercise, formatter: MessageFormatter) -> Line:
    options = exercise.options
    what = f"methods.{options.method}" if options.task is Task.SOLVE else f"tasks.{options.task}"
    parts = [
        formatter.say(what),
        *[formatter.word(options.level)] * (options.level is not Level.CHOOSE),
    ]
    subject = (
        []
        if exercise.subject.of == "problem"
        else [formatter.say(f"paper.of-{exercise.subject.of}")]
    )
    return join([*subject, *parts], prose(" · "))


def title(exercise: Exercise, formatter: MessageFormatter) -> Line:
    number = (
        [prose("{}/{}".format(*exercise.paper_entry.position))]
        if exercise.paper_entry.position
        else []
    )
    return join(
        [formatter.write(exercise.wording.title), *number, task_name(exercise, formatter)],
        prose(" · "),
    )


def decimal(points: Number | None) -> str:
    """Marks have at most two decimals."""
    if points is None:
        return ""
    whole, part = divmod(int(points * 100 + Number(1, 2)), 100)
    return f"{whole}.{part:02}".rstrip("0").rstrip(".")


def worth(points: Number, formatter: MessageFormatter) -> Line:
    figure = decimal(points).replace(".", formatter.text("board.point"))
    return formatter.say("paper.points", count=points, figure=figure)


def task_heading(exercise: Exercise, formatter: MessageFormatter) -> Heading:
    number = formatter.say("paper.task", number=(exercise.paper_entry.position or (1,))[0])
    points = prose(" (") + worth(exercise.paper_entry.points, formatter) + prose(") · ")
    return Heading(number + points + task_name(exercise, formatter))


def wording(exercise: Exercise, formatter: MessageFormatter) -> list[Block]:
    return (
        [Paragraph(formatter.write(exercise.wording.task_statement), Tone.HINT)]
        if exercise.wording.task_statement
        else []
    )


def score(attempt: Attempt, formatter: MessageFormatter, seconds_left: int | None = None) -> Line:
    if not attempt.rules.gives_feedback:
        left = seconds_left and prose(" · {}:{:02}".format(*divmod(seconds_left, 60)))
        student = prose(f"{' '.join(attempt.student.split())[:24]} · ") if attempt.student else ()
        return student + formatter.say("exam.name") + (left or ())
    progress = attempt.state.progress
    right = sum(not step.shown for track in attempt.tasks for step in track.accepted)
    tally = prose(f"   ✓ {right}  ✗ {len(attempt.mistakes)}")
    return (formatter.write(progress) if progress else ()) + tally


def rule_note(exercise: Exercise, formatter: MessageFormatter) -> list[Block]:
    """The rules that the student is asked to follow, where there are any."""
    options = exercise.options
    keys = [f"rules.{options.rule}"] * (options.rule is not Rule.ANY)
    keys += [f"ties.{options.ties}"] * (options.ties != "any" and options.rule is not Rule.BLAND)
    keys += [f"search.{options.search}"] * (options.search != "any")
    return [formatter.paragraph(key, Tone.QUIET) for key in keys]


def opening(exercise: Exercise, state: State, formatter: MessageFormatter) -> list[Block]:
    """Of one task. The story is told once, before the first."""
    heads: list[Block] = [
        Title(title(exercise, formatter)),
        *problem.statement(exercise, formatter),
    ]
    if exercise.paper_entry.position:
        heads[0] = Title(formatter.write(exercise.wording.title))
        heads = [
            *(heads if exercise.paper_entry.position[0] == 1 else [BLANK]),
            task_heading(exercise, formatter),
        ]
    shown = [] if is_large(exercise) else states.problem_of(exercise, state, formatter)
    return [*heads, *wording(exercise, formatter), *shown, *rule_note(exercise, formatter)]


def board_blocks(board: Board) -> list[Block]:
    heading = Heading(
        board.title + (prose("   (") + board.legend + prose(")") if board.legend else ())
    )
    return [BLANK, heading, *board.context, board.figure, *board.notes]


def page_board(page: list[Step], formatter: MessageFormatter) -> Board:
    """As it looks after the last answer that was accepted on it."""
    last = page[-1]
    return states.board(last.question, formatter, last if last.verdict.is_accepted else None)


def note_blocks(note: LocalizedText | None, formatter: MessageFormatter) -> list[Block]:
    return (
        [Paragraph(formatter.write(note), Tone.HINT, formatter.say("replay.note"))] if note else []
    )


def is_large(exercise: Exercise) -> bool:
    """Too large to pivot by hand."""
    rows = len(exercise.problem.rows)
    return rows * (rows + len(exercise.problem.variables)) > _MOST_ENTRIES


def worked(
    walkthrough: Walkthrough,
    formatter: MessageFormatter,
    full: bool = False,
    with_pictures: bool = False,
) -> Iterator[Block]:
    for section in walkthrough.sections:
        state = yield from _worked_section(section, formatter, full)
        if with_pictures and isinstance(states.board(state, formatter).figure, Grid):
            pictures = states.picture(section.exercise, state, formatter)
            yield from (block for block in pictures if isinstance(block, Picture))


def _worked_section(
    section: TaskWalkthrough, formatter: MessageFormatter, full: bool
) -> Generator[Block, None, State]:
    """Each board once, marked with the choice made on it, and under it the reasons."""
    exercise, state = section.exercise, section.reached
    most, left_out = None if full else 0 if is_large(exercise) else _MOST_PAGES, 0
    yield from opening(exercise, section.first, formatter)
    notes, on_board, content = (section.notes.get(k) for k in count()), None, None
    for number, page in enumerate(group_by_board(section.steps())):
        state, on_board = page[-1].after, page[-1].question.subject
        if most is not None and number >= most:
            left_out += len(page)
            continue
        yield from board_blocks(board := page_board(page, formatter))
        content = board.content
        for step in page:
            yield from feedback.step_blocks(step, formatter) + note_blocks(next(notes), formatter)
    if left_out:
        yield from (BLANK, formatter.paragraph("replay.left-out", Tone.QUIET, steps=left_out))
        yield from (
            BLANK,
            formatter.heading("summary.result"),
            *outcome(exercise, state, formatter),
        )
        return state
    if (
        state.subject is not on_board
        and (last := states.board(state, formatter)).content != content
    ):
        yield from board_blocks(last)
    yield from (BLANK, *conclusion(exercise, state, formatter))
    return state


def outcome(exercise: Exercise, state: State, formatter: MessageFormatter) -> list[Block]:
    if not isinstance(state, Ending) or isinstance(state, StoppedEarly):
        return [formatter.paragraph("replay.unfinished", Tone.QUIET)]
    solution = (
        result(state.problem or exercise.problem, state.solution, formatter)
        if state.shows_solution
        else []
    )
    blocks = solution + states.findings(state, formatter)
    if exercise.given.control and state.shows_solution and (values := state.solution.values):
        blocks += control.plots(
            exercise.given.control, [*values.values()][: exercise.given.control.periods], formatter
        )
    return blocks


def conclusion(exercise: Exercise, state: State, formatter: MessageFormatter) -> list[Block]:
    blocks = [formatter.heading("summary.result"), *outcome(exercise, state, formatter)]
    if path := states.path_to(state, formatter):
        blocks += [BLANK, formatter.heading("summary.path"), *path]
    return blocks


def summary(attempt: Attempt, formatter: MessageFormatter) -> list[Block]:
    exercise, blocks = attempt.exercise, list[Block]()
    for track in attempt.tasks:
        if track.exercise.paper_entry.position:
            blocks += [
                task_heading(track.exercise, formatter),
                *outcome(track.exercise, track.state, formatter),
            ]
        else:
            blocks += conclusion(track.exercise, track.state, formatter)
        blocks.append(BLANK)
    blocks.append(formatter.heading("summary.work"))
    accepted = [step for track in attempt.tasks for step in track.accepted]
    shown = sum(step.shown for step in accepted)
    tally = {"right": len(accepted) - shown, "wrong": len(attempt.mistakes)}
    blocks.append(
        formatter.paragraph("summary.tally", **tally, hints=attempt.hints_used, shown=shown)
    )
    for mistake, times in Counter(step.verdict.mistake for step in attempt.mistakes).items():
        blocks.append(
            Paragraph(formatter.say(f"mistakes.{mistake}"), Tone.BAD, prose(f"✗ {times}×"))
        )
    if exercise.wording.teaches:
        blocks += [
            BLANK,
            formatter.heading("summary.teaches"),
            Paragraph(formatter.write(exercise.wording.teaches)),
        ]
    return blocks


def drill_aim(mistake: str | None, formatter: MessageFormatter) -> Paragraph:
    """It does not name the mistake, which would often be the answer."""
    return formatter.paragraph("record.aimed" if mistake else "record.unaimed", Tone.QUIET)
