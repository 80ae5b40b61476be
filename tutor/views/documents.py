"""Whole pages: an exercise's opening, a worked solution, the closing summary."""

from collections import Counter
from collections.abc import Iterator
from itertools import count

from tutor.lessons.dialogue import Ending, State, Step, pages
from tutor.model.exercise import Exercise
from tutor.model.options import Level, Rule, Task
from tutor.model.text import Text
from tutor.practice.attempt import Attempt
from tutor.practice.walkthrough import Walkthrough
from tutor.views import feedback, problem, states
from tutor.views.blocks import BLANK, Block, Board, Heading, Paragraph, Tone
from tutor.views.solution import result
from tutor.views.spans import Line, join, prose
from tutor.views.voice import Voice

_MOST_ENTRIES, _MOST_PAGES = 800, 150


def title(exercise: Exercise, voice: Voice) -> Line:
    options = exercise.options
    what = f"methods.{options.method}" if options.task is Task.SOLVE else f"tasks.{options.task}"
    parts = [voice.write(exercise.title), voice.say(what)]
    return join(
        parts + [voice.word(options.level)] * (options.level is not Level.CHOOSE), prose(" · ")
    )


def score(attempt: Attempt, voice: Voice) -> Line:
    progress = attempt.state.progress
    right = sum(not step.shown for step in attempt.accepted)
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
    return [
        Heading(title(exercise, voice)),
        *problem.statement(exercise, voice),
        *states.problem_of(exercise, state, voice),
        *rule_note(exercise, voice),
    ]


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


def worked(walkthrough: Walkthrough, voice: Voice, full: bool = False) -> Iterator[Block]:
    """Each board once, marked with the choice made on it, and under it the reasons."""
    exercise, state = walkthrough.exercise, walkthrough.reached
    first = walkthrough.given[0].question if walkthrough.given else state
    most, left_out = None if full else 0 if is_large(exercise) else _MOST_PAGES, 0
    yield from [Heading(title(exercise, voice))] if most == 0 else opening(exercise, first, voice)
    notes, on_board = (walkthrough.notes.get(k) for k in count()), None
    for number, page in enumerate(pages(walkthrough.steps())):
        state, on_board = page[-1].after, page[-1].question.subject
        if most is not None and number >= most:
            left_out += len(page)
            continue
        yield from board_blocks(page_board(page, voice))
        for step in page:
            yield from feedback.step_blocks(step, voice) + note_blocks(next(notes), voice)
    if left_out:
        yield from (BLANK, voice.paragraph("replay.left-out", Tone.QUIET, steps=left_out))
        yield from (BLANK, voice.heading("summary.result"), *outcome(exercise, state, voice))
        return
    if state.subject is not on_board:
        yield from board_blocks(states.board(state, voice))
    yield BLANK
    yield from conclusion(exercise, state, voice)


def outcome(exercise: Exercise, state: State, voice: Voice) -> list[Block]:
    if not isinstance(state, Ending):
        return [voice.paragraph("replay.unfinished", Tone.QUIET)]
    solution = (
        result(state.problem or exercise.problem, state.solution, voice)
        if state.shows_solution
        else []
    )
    return solution + states.findings(state, voice)


def conclusion(exercise: Exercise, state: State, voice: Voice) -> list[Block]:
    blocks = [voice.heading("summary.result"), *outcome(exercise, state, voice)]
    if path := states.path_to(state, voice):
        blocks += [BLANK, voice.heading("summary.path"), *path]
    return blocks


def summary(attempt: Attempt, voice: Voice) -> list[Block]:
    exercise = attempt.exercise
    blocks = [*conclusion(exercise, attempt.state, voice), BLANK, voice.heading("summary.work")]
    shown = sum(step.shown for step in attempt.accepted)
    tally = {"right": len(attempt.accepted) - shown, "wrong": len(attempt.mistakes)}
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
