"""Finding the attempt to go on with."""

from collections.abc import Mapping
from pathlib import Path

from tutor.messages import fold
from tutor.model.errors import InputError, Place
from tutor.model.exercise import Exercise
from tutor.model.message import Message, say
from tutor.model.options import Method
from tutor.session import store
from tutor.session.attempt import Attempt
from tutor.session.record import AttemptRecord, DamagedRecord
from tutor.session.restoring import restore, stored_exercise

Overrides = Mapping[str, object]


def from_file(
    path: Path, exercise: Exercise, overrides: Overrides, notices: list[Message]
) -> Attempt | None:
    """The attempt in a file that the student named. Other work there is a fault."""
    try:
        if path.is_dir():
            raise InputError(say("fault.is-folder"), Place(str(path)))
        if not path.is_file() or not path.stat().st_size:
            return None
        record = store.load(path)
        if objection := _objection(record, exercise, overrides):
            raise InputError(objection, Place(str(path)))
        return _resumed(record, exercise)
    except OSError as error:
        raise InputError(
            say("fault.unreadable-file", reason=error.strerror), Place(str(path))
        ) from error
    except DamagedRecord as damage:
        notices.append(store.put_aside(path, damage))
        return None


def latest_unfinished(
    exercise: Exercise, overrides: Overrides, notices: list[Message]
) -> Attempt | None:
    found = None
    for path in store.paths(exercise.source.origin):
        try:
            record = store.load(path)
            if not found and _is_wanted(record, exercise, overrides):
                found = _resumed(record, exercise)
        except DamagedRecord as damage:
            notices.append(store.put_aside(path, damage))
        except InputError as error:
            notices.append(error.report)
        except OSError:
            continue
    return found


def _is_wanted(record: AttemptRecord, exercise: Exercise, overrides: Overrides) -> bool:
    """Unasked, only the same tasks are resumed, and an exam only as an exam."""
    tasks = [overrides["task"]] if "task" in overrides else [t.options.task for t in exercise.tasks]
    return (
        not record.finished
        and tasks == [options.get("task") for options in record.tasks or [record.options]]
        and bool(record.options.get("exam")) == overrides.get("exam", exercise.options.exam)
        and not _objection(record, exercise, overrides)
    )


def _objection(record: AttemptRecord, exercise: Exercise, overrides: Overrides) -> Message | None:
    """Why the attempt is not one at this exercise. A change of wording is no reason."""
    student = overrides.get("student")
    overrides = {k: v for k, v in overrides.items() if k != "student"}
    if student and fold(str(student)) != fold(record.student or ""):
        return say("saving.other-student", student=record.student or "–")
    if exercise.options.exam and not record.options.get("exam"):
        return say("saving.not-an-exam")
    if record.exercise.text != exercise.source.text:
        then, now = stored_exercise(record), exercise
        if then.setting != now.setting:
            return say("saving.other-exercise")
        edited = {k: v for k, v in vars(now.options).items() if v != getattr(then.options, k)}
        overrides = edited | dict(overrides)
    for option, wanted in overrides.items():
        saved = record.options.get(option)
        # The level may change in the middle of an attempt.
        if option != "level" and wanted is not Method.AUTO and saved != wanted:
            return say("saving.other-options", option=option, saved=str(saved), wanted=str(wanted))
    return None


def _resumed(record: AttemptRecord, exercise: Exercise) -> Attempt:
    """A variant is that of the student who began it."""
    return restore(record, stored_exercise(record) if exercise.origin.recipe else exercise)
