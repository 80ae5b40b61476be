"""Finding the attempt to go on with."""

from collections.abc import Mapping
from pathlib import Path

from tutor.model.exercise import Exercise
from tutor.model.fault import Fault, Place
from tutor.model.message import Message, say
from tutor.model.options import Method
from tutor.practice import store
from tutor.practice.attempt import Attempt, restore, stored_exercise
from tutor.practice.record import Damaged, Record

Overrides = Mapping[str, object]


def from_file(
    path: Path, exercise: Exercise, overrides: Overrides, notices: list[Message]
) -> Attempt | None:
    """The attempt in a file that the student named. Other work there is a fault."""
    try:
        if path.is_dir():
            raise IsADirectoryError(0, "it is a folder")
        if not path.is_file() or not path.stat().st_size:
            return None
        record = store.load(path)
        if objection := _objection(record, exercise, overrides):
            raise Fault(objection, Place(str(path)))
        return restore(record, exercise)
    except OSError as error:
        raise Fault(
            say("fault.unreadable-file", reason=error.strerror), Place(str(path))
        ) from error
    except Damaged as damage:
        notices.append(store.put_aside(path, damage))
        return None


def latest_unfinished(
    exercise: Exercise, overrides: Overrides, notices: list[Message]
) -> Attempt | None:
    found = None
    for path in store.paths(exercise.source.origin):
        try:
            record = store.load(path)
            if not (found or record.finished or _objection(record, exercise, overrides)):
                found = restore(record, exercise)
        except Damaged as damage:
            notices.append(store.put_aside(path, damage))
        except Fault as fault:
            notices.append(fault.report)
        except OSError:
            continue
    return found


def _objection(record: Record, exercise: Exercise, overrides: Overrides) -> Message | None:
    """Why the attempt is not one at this exercise. A change of wording is no reason."""
    if record.exercise.text != exercise.source.text:
        then, now = stored_exercise(record), exercise
        if (then.problem, then.start_basis) != (now.problem, now.start_basis):
            return say("saving.other-exercise")
        edited = {k: v for k, v in vars(now.options).items() if v != getattr(then.options, k)}
        overrides = edited | dict(overrides)
    for option, wanted in overrides.items():
        saved = record.options.get(option)
        # The level may change in the middle of an attempt.
        if option != "level" and wanted is not Method.AUTO and saved != wanted:
            return say("saving.other-options", option=option, saved=str(saved), wanted=str(wanted))
    return None
