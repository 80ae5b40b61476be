"""Finding the saved attempt that a session goes on with: in a named file, or the latest one.

Each function adds to `notices` what the student should be told, such as that a file was damaged.
"""

from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from tutor.messages import fold
from tutor.model.errors import InputError, Place
from tutor.model.exercise import Exercise
from tutor.model.lesson_names import Method
from tutor.model.message import Message, say
from tutor.session import store
from tutor.session.attempt import Attempt
from tutor.session.record import AttemptRecord, DamagedRecord
from tutor.session.restoring import restore, stored_exercise

# These are options that the user has chosen over the exercise's own, by name.
Overrides = Mapping[str, object]


class WantedAttempt(NamedTuple):
    """What the student has asked to play."""

    exercise: Exercise
    overrides: Overrides
    student: str | None


def permitted_overrides(exercise: Exercise, overrides: Overrides) -> Overrides:
    """Return a student's overrides, without `decimals` if the exercise's file makes it an exam."""
    if exercise.options.play_rules.takes_own_decimals:
        return overrides
    return {name: value for name, value in overrides.items() if name != "decimals"}


def from_file(path: Path, wanted: WantedAttempt, notices: list[Message]) -> Attempt | None:
    """Return the attempt in a file that the student named. Other work there is an error."""
    try:
        if path.is_dir():
            raise InputError(say("fault.is-folder"), Place(str(path)))
        if not path.is_file() or not path.stat().st_size:
            return None
        record = store.load(path)
        if reason := _why_not_resumable(record, wanted):
            raise InputError(reason, Place(str(path)))
        return _resume(record, wanted.exercise, notices)
    except OSError as error:
        raise store.unreadable_file(path, error) from error
    except DamagedRecord as damage:
        notices.append(store.put_aside(path, damage))
        return None


def latest_unfinished(
    wanted: WantedAttempt, notices: list[Message], resume: bool = True
) -> Attempt | None:
    """Return the latest attempt to go on with, and set every damaged file of the exercise aside.

    Without `resume`, only the latter is done.
    """
    found = None
    for path in store.paths(wanted.exercise.source.origin):
        try:
            record = store.load(path)
            if not found and _resumes_unasked(record, wanted):
                found = _resume(record, wanted.exercise, notices if resume else [])
        except DamagedRecord as damage:
            notices.append(store.put_aside(path, damage))
        except InputError as error:
            notices.append(error.report)
        except OSError:
            continue
    return found if resume else None


def _resumes_unasked(record: AttemptRecord, wanted: WantedAttempt) -> bool:
    """Tell whether a record is unfinished work on the same tasks, under the same rules."""
    exercise, overrides, _ = wanted
    if "task" in overrides:
        wanted_tasks = [overrides["task"]]
    else:
        wanted_tasks = [task.options.task for task in exercise.tasks]
    saved_tasks = [options.get("task") for options in record.tasks or [record.options]]
    return (
        not record.finished
        and saved_tasks == wanted_tasks
        and record.rules == exercise.with_options(**overrides).options.play_rules
        and not _why_not_resumable(record, wanted)
    )


def _why_not_resumable(record: AttemptRecord, wanted: WantedAttempt) -> Message | None:
    """Return why a record is not the wanted attempt, if it is not. New wording is no reason."""
    exercise, overrides, student = wanted
    if student and fold(student) != fold(record.student or ""):
        return say("saving.other-student", student=record.student or "–")
    if not exercise.options.play_rules.accepts_work_under(record.rules):
        return say("saving.not-an-exam")
    if record.exercise.text != exercise.source.text:
        original = stored_exercise(record)
        if original.setting != exercise.setting:
            return say("saving.other-exercise")
        overrides = {**_edited_options(original, exercise), **overrides}
    for option, value in overrides.items():
        saved = record.options.get(option)
        # The level may change in the middle of an attempt.
        if option != "level" and value is not Method.AUTO and saved != value:
            return say("saving.other-options", option=option, saved=str(saved), wanted=str(value))
    return None


def _edited_options(original: Exercise, edited: Exercise) -> Overrides:
    """Return the options that have been changed in an exercise's file, with their new values."""
    before = vars(original.options)
    return {name: value for name, value in vars(edited.options).items() if value != before[name]}


def _resume(record: AttemptRecord, exercise: Exercise, notices: list[Message]) -> Attempt:
    if exercise.origin.recipe:
        exercise = stored_exercise(record)  # This is the variant of the student who began it.
    attempt = restore(record, exercise)
    if attempt.misfits not in (0, record.misfits):
        notices.append(say("saving.corrected"))
    return attempt
