"""From a stored attempt back to a live one, by judging its answers again."""

from dataclasses import replace

import msgspec

from tutor.generating.variants import load_exercise
from tutor.model.errors import InputError
from tutor.model.exercise import Exercise
from tutor.model.message import say
from tutor.model.notation import DEFAULT_NOTATION
from tutor.model.options import Level, Options
from tutor.model.source import Source
from tutor.parsing.answers.errors import UnreadableAnswer
from tutor.session.attempt import Attempt
from tutor.session.record import AttemptRecord, DamagedRecord, Event


def stored_exercise(record: AttemptRecord) -> Exercise:
    """The exercise as it was when the attempt began, under its own options."""
    stored = record.exercise
    try:
        source = Source(stored.name, stored.name, stored.origin, stored.text)
        return load_exercise(source, record.student)
    except InputError as error:
        raise DamagedRecord(error.report) from error


def as_played(record: AttemptRecord, exercise: Exercise) -> Exercise:
    """Under the options that the attempt says it had."""
    try:
        own, *others = (msgspec.convert(o, Options) for o in (record.options, *record.tasks))
    except msgspec.ValidationError as error:
        raise DamagedRecord(str(error)) from error
    if exercise.parts and not others:
        exercise = exercise.with_options(task=own.task)
    if len(others) != len(exercise.parts):
        raise DamagedRecord(say("saving.stale", number=1))
    parts = (replace(part, options=o) for part, o in zip(exercise.parts, others, strict=True))
    return replace(exercise, options=own, parts=tuple(parts))


def restore(record: AttemptRecord, exercise: Exercise) -> Attempt:
    """Raises `DamagedRecord` if the answers do not play as they did."""
    attempt = play_again(record, as_played(record, exercise), as_before=True)
    attempt.id, attempt.inherited, attempt.events = record.id, record.inherited, list(record.events)
    attempt.drafts, attempt.started = dict(record.drafts), record.started
    return attempt


def play_again(record: AttemptRecord, exercise: Exercise, as_before: bool = False) -> Attempt:
    """Unless `as_before`, what the record says of each verdict is ignored."""
    try:
        attempt = Attempt(exercise, student=record.student)
    except InputError as error:
        raise DamagedRecord(error.report) from error
    for number, event in enumerate(record.events, start=1):
        if not _replay(attempt, event, as_before and not attempt.is_exam):
            raise DamagedRecord(say("saving.stale", number=number))
    return attempt


def _replay(attempt: Attempt, event: Event, as_before: bool) -> bool:
    """Whether the event still fits. An answer that was refused never moves the lesson."""
    if attempt.is_exam and event.do in ("hint", "show", "level", "restart"):
        return False
    match event.do:
        case "answer" | "show":
            try:
                step = replace(
                    attempt.judge(event.text, DEFAULT_NOTATION), shown=event.do == "show"
                )
            except UnreadableAnswer:
                return event.mistake is not None
            if as_before and (step.verdict.mistake is None) != (event.mistake is None):
                return event.mistake is not None
            attempt.take(step)
        case "level":
            if event.text not in set(Level):
                return False
            attempt.set_level(Level(event.text))
        case "task":
            if event.text not in [str(k + 1) for k in range(len(attempt.tasks))]:
                return False
            attempt.go_to(int(event.text) - 1)
        case "note":
            attempt.note(event.text)
        case _:
            getattr(attempt, event.do)()
    return True
