"""Making a live attempt from a stored one, for resuming, replaying and grading alike.

A record of format 1 is migrated here: its events and drafts get the ids of their questions.
"""

from dataclasses import replace

import msgspec

from tutor.generating.variants import load_exercise
from tutor.model.errors import InputError
from tutor.model.exercise import Exercise
from tutor.model.message import say
from tutor.model.options import Options
from tutor.model.source import Source
from tutor.session.attempt import Attempt
from tutor.session.record import AttemptRecord, DamagedRecord
from tutor.session.replaying import replay_events


def stored_exercise(record: AttemptRecord) -> Exercise:
    """Return the exercise as it was when the attempt began, under its file's own options."""
    stored = record.exercise
    try:
        source = Source(stored.name, stored.name, stored.origin, stored.text)
        return load_exercise(source, record.student)
    except InputError as error:
        raise DamagedRecord(error.report) from error


def with_stored_options(record: AttemptRecord, exercise: Exercise) -> Exercise:
    """Return the exercise under the options that the record says it was played with."""
    try:
        options = msgspec.convert(record.options, Options)
        options_of_parts = msgspec.convert(record.tasks, list[Options])
    except msgspec.ValidationError as error:
        raise DamagedRecord(str(error)) from error
    if exercise.parts and not options_of_parts:
        exercise = exercise.with_options(task=options.task)  # Only one task of a paper was played.
    if len(options_of_parts) != len(exercise.parts):
        raise DamagedRecord(say("saving.stale", number=1))
    parts = tuple(
        replace(part, options=part_options)
        for part, part_options in zip(exercise.parts, options_of_parts, strict=True)
    )
    return replace(exercise, options=options, parts=parts)


def restore(record: AttemptRecord, exercise: Exercise) -> Attempt:
    """Return the attempt that a record holds, under the record's own options."""
    return play_again(record, with_stored_options(record, exercise))


def play_again(record: AttemptRecord, exercise: Exercise) -> Attempt:
    """Play a record's events on an exercise exactly as it is given, or raise `DamagedRecord`."""
    try:
        fresh = Attempt(exercise, record.student)
    except InputError as error:
        raise DamagedRecord(error.report) from error
    replay = replay_events(record, fresh)
    attempt = replay.attempt
    attempt.id = record.id
    attempt.events = replay.events
    attempt.misfits = replay.misfits
    attempt.inherited = record.inherited
    attempt.started = record.started
    attempt.was_solved = attempt.was_solved or record.solved
    if record.format == 1:
        # Imported here to keep start-up fast, since it needs the lesson `bases`.
        from tutor.session.format_1_drafts import migrate_drafts

        attempt.drafts = migrate_drafts(record.drafts, attempt.tasks, replay.steps)
    else:
        attempt.drafts = dict(record.drafts)
    return attempt
