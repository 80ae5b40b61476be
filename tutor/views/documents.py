"""Whole pages: an exercise's opening, a worked solution, the closing summary."""

from collections import Counter
from collections.abc import Iterator

from tutor.lessons.dialogue import Ending, State, Step
from tutor.model.exercise import Exercise
from tutor.model.options import Rule
from tutor.model.text import Text
from tutor.practice.attempt import Attempt
from tutor.practice.walkthrough import Walkthrough
from tutor.views import feedback, problem, states
from tutor.views.blocks import BLANK, Block, Board, Heading, Line, Paragraph, Tone, prose
from tutor.views.solution import result
from tutor.views.voice import Voice


def title(exercise: Exercise, voice: Voice) -> Line:
    method = voice.say(f"methods.{exercise.options.method}")
    return voice.write(exercise.title) + prose(" · ") + method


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
    return [voice.paragraph(key, Tone.QUIET) for key in keys]


def opening(exercise: Exercise, state: State, voice: Voice) -> list[Block]:
    return [
        Heading(title(exercise, voice)),
        *problem.statement(exercise, voice),
        *states.problem_of(exercise, state, voice),
        *rule_note(exercise, voice),
    ]


def board_blocks(board: Board) -> list[Block]:
    return [BLANK, Heading(board.title), board.grid, *board.notes]


def note_blocks(note: Text | None, voice: Voice) -> list[Block]:
    return [Paragraph(voice.write(note), Tone.HINT, voice.say("replay.note"))] if note else []


def worked(walkthrough: Walkthrough, voice: Voice) -> Iterator[Block]:
    """Each board once, marked with the choice made on it, and under it the reasons."""
    exercise, state = walkthrough.exercise, walkthrough.reached
    yield from opening(exercise, state, voice)
    reasons: list[Block] = []
    step: Step | None = None
    for k, step in enumerate(walkthrough.steps()):
        state = step.after
        reasons += feedback.step_blocks(step, voice) + note_blocks(walkthrough.notes.get(k), voice)
        if step.turns_page or isinstance(state, Ending):
            yield from board_blocks(states.board(step.question, voice, step)) + reasons
            reasons = []
    if step is None or step.turns_page or reasons:
        yield from board_blocks(states.board(state, voice)) + reasons
    yield BLANK
    yield from conclusion(exercise, state, voice)


def outcome(exercise: Exercise, state: State, voice: Voice) -> list[Block]:
    if not isinstance(state, Ending):
        return [voice.paragraph("replay.unfinished", Tone.QUIET)]
    return result(exercise.problem, state.solution, voice)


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
    for mistake, count in Counter(step.verdict.mistake for step in attempt.mistakes).items():
        blocks.append(Paragraph(voice.say(f"mistakes.{mistake}"), Tone.BAD, prose(f"✗ {count}×")))
    if exercise.teaches:
        blocks += [
            BLANK,
            voice.heading("summary.teaches"),
            Paragraph(voice.write(exercise.teaches)),
        ]
    return blocks
