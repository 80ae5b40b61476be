"""Whole pages: an exercise's opening, a worked solution, the closing summary."""

from collections import Counter
from collections.abc import Generator, Iterator
from itertools import count

from tutor.lessons.dialogue import Ending, State, Step, Stopped, pages
from tutor.model.blocks import BLANK, Block, Board, Grid, Heading, Paragraph, Title, Tone
from tutor.model.exercise import Exercise
from tutor.model.numbers import Number
from tutor.model.options import Level, Rule, Task
from tutor.model.pictures import Picture
from tutor.model.spans import Line, join, prose
from tutor.model.text import Text
from tutor.session.attempt import Attempt
from tutor.session.walkthrough import Section, Walkthrough
from tutor.typesetting import control, problem
from tutor.typesetting.formatter import Voice
from tutor.typesetting.solution import result
from tutor.views import feedback, states

_MOST_ENTRIES, _MOST_PAGES = 800, 150


def task_name(exercise: Exercise, voice: Voice) -> Line:
    options = exercise.options
    what = f"methods.{options.method}" if options.task is Task.SOLVE else f"tasks.{options.task}"
    parts = [voice.say(what), *[voice.word(options.level)] * (options.level is not Level.CHOOSE)]
    subject = [] if exercise.of == "problem" else [voice.say(f"paper.of-{exercise.of}")]
    return join([*subject, *parts], prose(" · "))


def title(exercise: Exercise, voice: Voice) -> Line:
    number = [prose("{}/{}".format(*exercise.position))] if exercise.position else []
    return join([voice.write(exercise.title), *number, task_name(exercise, voice)], prose(" · "))


def decimal(points: Number | None) -> str:
    """Marks have at most two decimals."""
    if points is None:
        return ""
    whole, part = divmod(int(points * 100 + Number(1, 2)), 100)
    return f"{whole}.{part:02}".rstrip("0").rstrip(".")


def worth(points: Number, voice: Voice) -> Line:
    figure = decimal(points).replace(".", voice.text("board.point"))
    return voice.say("paper.points", count=points, figure=figure)


def task_heading(exercise: Exercise, voice: Voice) -> Heading:
    number = voice.say("paper.task", number=(exercise.position or (1,))[0])
    points = prose(" (") + worth(exercise.worth, voice) + prose(") · ")
    return Heading(number + points + task_name(exercise, voice))


def wording(exercise: Exercise, voice: Voice) -> list[Block]:
    return [Paragraph(voice.write(exercise.wording), Tone.HINT)] if exercise.wording else []


def score(attempt: Attempt, voice: Voice, seconds_left: int | None = None) -> Line:
    if attempt.is_exam:
        left = seconds_left and prose(" · {}:{:02}".format(*divmod(seconds_left, 60)))
        student = prose(f"{' '.join(attempt.student.split())[:24]} · ") if attempt.student else ()
        return student + voice.say("exam.name") + (left or ())
    progress = attempt.state.progress
    right = sum(not step.shown for track in attempt.tracks for step in track.accepted)
    tally = prose(f"   ✓ {right}  ✗ {len(attempt.mistakes)}")
    return (voice.write(progress) if progress else ()) + tally


def rule_note(exercise: Exercise, voice: Voice) -> list[Block]:
    """The rules that the student is asked to follow, where there are any."""
    options = exercise.options
    keys = [f"rules.{options.rule}"] * (options.rule is not Rule.ANY)
    keys += [f"ties.{options.ties}"] * (options.ties != "any" and options.rule is not Rule.BLAND)
    keys += [f"search.{options.search}"] * (options.search != "any")
    return [voice.paragraph(key, Tone.QUIET) for key in keys]


def opening(exercise: Exercise, state: State, voice: Voice) -> list[Block]:
    """Of one task. The story is told once, before the first."""
    heads: list[Block] = [Title(title(exercise, voice)), *problem.statement(exercise, voice)]
    if exercise.position:
        heads[0] = Title(voice.write(exercise.title))
        heads = [*(heads if exercise.position[0] == 1 else [BLANK]), task_heading(exercise, voice)]
    shown = [] if is_large(exercise) else states.problem_of(exercise, state, voice)
    return [*heads, *wording(exercise, voice), *shown, *rule_note(exercise, voice)]


def board_blocks(board: Board) -> list[Block]:
    heading = Heading(
        board.title + (prose("   (") + board.legend + prose(")") if board.legend else ())
    )
    return [BLANK, heading, *board.context, board.figure, *board.notes]


def page_board(page: list[Step], voice: Voice) -> Board:
    """As it looks after the last answer that was accepted on it."""
    last = page[-1]
    return states.board(last.question, voice, last if last.verdict.after else None)


def note_blocks(note: Text | None, voice: Voice) -> list[Block]:
    return [Paragraph(voice.write(note), Tone.HINT, voice.say("replay.note"))] if note else []


def is_large(exercise: Exercise) -> bool:
    """Too large to pivot by hand."""
    rows = len(exercise.problem.rows)
    return rows * (rows + len(exercise.problem.variables)) > _MOST_ENTRIES


def worked(
    walkthrough: Walkthrough, voice: Voice, full: bool = False, with_pictures: bool = False
) -> Iterator[Block]:
    for section in walkthrough.sections:
        state = yield from _worked_section(section, voice, full)
        if with_pictures and isinstance(states.board(state, voice).figure, Grid):
            pictures = states.picture(section.exercise, state, voice)
            yield from (block for block in pictures if isinstance(block, Picture))


def _worked_section(section: Section, voice: Voice, full: bool) -> Generator[Block, None, State]:
    """Each board once, marked with the choice made on it, and under it the reasons."""
    exercise, state = section.exercise, section.reached
    most, left_out = None if full else 0 if is_large(exercise) else _MOST_PAGES, 0
    yield from opening(exercise, section.first, voice)
    notes, on_board, content = (section.notes.get(k) for k in count()), None, None
    for number, page in enumerate(pages(section.steps())):
        state, on_board = page[-1].after, page[-1].question.subject
        if most is not None and number >= most:
            left_out += len(page)
            continue
        yield from board_blocks(board := page_board(page, voice))
        content = board.content
        for step in page:
            yield from feedback.step_blocks(step, voice) + note_blocks(next(notes), voice)
    if left_out:
        yield from (BLANK, voice.paragraph("replay.left-out", Tone.QUIET, steps=left_out))
        yield from (BLANK, voice.heading("summary.result"), *outcome(exercise, state, voice))
        return state
    if state.subject is not on_board and (last := states.board(state, voice)).content != content:
        yield from board_blocks(last)
    yield from (BLANK, *conclusion(exercise, state, voice))
    return state


def outcome(exercise: Exercise, state: State, voice: Voice) -> list[Block]:
    if not isinstance(state, Ending) or isinstance(state, Stopped):
        return [voice.paragraph("replay.unfinished", Tone.QUIET)]
    solution = (
        result(state.problem or exercise.problem, state.solution, voice)
        if state.shows_solution
        else []
    )
    blocks = solution + states.findings(state, voice)
    if exercise.control and state.shows_solution and (values := state.solution.values):
        blocks += control.plots(
            exercise.control, [*values.values()][: exercise.control.periods], voice
        )
    return blocks


def conclusion(exercise: Exercise, state: State, voice: Voice) -> list[Block]:
    blocks = [voice.heading("summary.result"), *outcome(exercise, state, voice)]
    if path := states.path_to(state, voice):
        blocks += [BLANK, voice.heading("summary.path"), *path]
    return blocks


def summary(attempt: Attempt, voice: Voice) -> list[Block]:
    exercise, blocks = attempt.exercise, list[Block]()
    for track in attempt.tracks:
        if track.exercise.position:
            blocks += [
                task_heading(track.exercise, voice),
                *outcome(track.exercise, track.state, voice),
            ]
        else:
            blocks += conclusion(track.exercise, track.state, voice)
        blocks.append(BLANK)
    blocks.append(voice.heading("summary.work"))
    accepted = [step for track in attempt.tracks for step in track.accepted]
    shown = sum(step.shown for step in accepted)
    tally = {"right": len(accepted) - shown, "wrong": len(attempt.mistakes)}
    blocks.append(voice.paragraph("summary.tally", **tally, hints=attempt.hints_used, shown=shown))
    for mistake, times in Counter(step.verdict.mistake for step in attempt.mistakes).items():
        blocks.append(Paragraph(voice.say(f"mistakes.{mistake}"), Tone.BAD, prose(f"✗ {times}×")))
    if exercise.teaches:
        blocks += [
            BLANK,
            voice.heading("summary.teaches"),
            Paragraph(voice.write(exercise.teaches)),
        ]
    return blocks


def drill_aim(mistake: str | None, voice: Voice) -> Paragraph:
    """It does not name the mistake, which would often be the answer."""
    return voice.paragraph("record.aimed" if mistake else "record.unaimed", Tone.QUIET)
