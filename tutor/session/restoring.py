"""Making a live attempt from a stored one, for resuming, replaying and grading alike.

A record of format 1 is migrated here: its events and drafts get the ids of their questions. An
exercise that is now read as another problem keeps its stored options, but for a method that no
longer applies. One that is now refused raises `UnplayableRecord`.
"""

from dataclasses import replace

import msgspec

from tutor.generating.variants import load_exercise
from tutor.model.errors import InputError
from tutor.model.exam_rules import ExamVersion
from tutor.model.exercise import Exercise
from tutor.model.lesson_names import Method, Task
from tutor.model.message import say
from tutor.model.options import Options
from tutor.session.attempt import Attempt
from tutor.session.giveaways import Closings
from tutor.session.record import AttemptRecord, DamagedRecord, StoredReading, UnplayableRecord
from tutor.session.replaying import replay_events
from tutor.session.rereading import has_lost_its_method, is_read_as_before


def stored_exercise(record: AttemptRecord) -> Exercise:
    """Return the exercise as it was when the attempt began, under its file's own options."""
    try:
        return load_exercise(record.exercise.source, record.student)
    except InputError as error:
        raise UnplayableRecord(record, error) from error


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


def restore(record: AttemptRecord, exercise: Exercise, new_method: Method = Method.AUTO) -> Attempt:
    """Return the attempt that a record holds, under the record's own options.

    `new_method` takes the place of a stored method that no longer applies.
    """

    def with_usable_method(task: Exercise) -> Exercise:
        if not has_lost_its_method(record, task):
            return task
        method = new_method if task.options.task is Task.SOLVE else Method.AUTO
        return task.with_options(method=method)

    played = with_stored_options(record, exercise)
    if played.parts:
        played = replace(played, parts=tuple(map(with_usable_method, played.parts)))
    else:
        played = with_usable_method(played)
    return play_again(record, played)


def play_again(record: AttemptRecord, exercise: Exercise) -> Attempt:
    """Play a record's events on an exercise exactly as it is given."""
    if not record.reading.digest:
        exercise = _with_first_releases_pruning(with_first_releases_start(exercise))
    if record.rules.plays_wrong_answers:
        exercise = _in_exam_version(exercise, record.exam_version)
    try:
        fresh = Attempt(exercise, record.student)
    except InputError as error:
        if is_read_as_before(record, exercise):
            raise DamagedRecord(error.report) from error
        raise UnplayableRecord(record, error) from error
    fresh.closings = Closings(fresh.paper, record.closing)
    replay = replay_events(record, fresh)
    attempt = replay.attempt
    attempt.id = record.id
    attempt.events = replay.events
    attempt.misfits = replay.misfits
    attempt.reading = _with_lost_methods(record, fresh)
    attempt.inherited = record.inherited
    attempt.started = record.started
    attempt.handed_in_at = record.handed_in_at
    attempt.was_solved = attempt.was_solved or record.solved
    if record.format == 1:
        # Imported here to keep start-up fast, since it needs the lesson `bases`.
        from tutor.session.format_1_drafts import migrate_drafts

        attempt.drafts = migrate_drafts(record.drafts, attempt.tasks, replay.steps)
    else:
        attempt.drafts = dict(record.drafts)
    return attempt


def with_first_releases_start(exercise: Exercise) -> Exercise:
    """Return the exercise as the first release played it, which in two cases ignored `start`.

    Its task `bases` asked about every basis. Its bounded and adaptive methods dropped the given
    support if they needed a phase 1.
    """
    if not any(task.given.basis or task.given.bases for task in exercise.tasks):
        return exercise
    parts = tuple(map(with_first_releases_start, exercise.parts))
    return replace(exercise, parts=parts).with_given(bases=(), drops_support_for_phase_one=True)


def _with_first_releases_pruning(exercise: Exercise) -> Exercise:
    """Return an exam as the first release played it: a wrongly pruned node got its right fate."""
    if not any(task.options.exam and task.problem.integer for task in exercise.tasks):
        return exercise
    parts = tuple(map(_with_first_releases_pruning, exercise.parts))
    return replace(exercise, parts=parts).with_given(corrects_wrong_pruning=True)


def _in_exam_version(exercise: Exercise, version: ExamVersion) -> Exercise:
    if exercise.given.exam_version is version:
        return exercise
    return exercise.with_given_in_all_parts(exam_version=version)


def _with_lost_methods(record: AttemptRecord, fresh: Attempt) -> StoredReading:
    """Return a record's reading, which also lists each stored method that has been replaced."""
    lost = list(record.reading.lost_methods)
    for options, task in zip(record.tasks or [record.options], fresh.tasks, strict=True):
        stored = str(options.get("method", Method.AUTO))
        if stored not in (Method.AUTO, task.exercise.options.method, *lost):
            lost.append(stored)
    return StoredReading(record.reading.digest, tuple(lost))
