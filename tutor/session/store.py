"""The attempts on disk. Each has a file of its own, and progress is read from those files."""

from collections.abc import Iterator
from contextlib import suppress
from enum import Enum
from pathlib import Path
from typing import NamedTuple

from tutor.model import limits
from tutor.model.errors import InputError, Place
from tutor.model.message import Message, say
from tutor.session import disk
from tutor.session.record import AttemptRecord, DamagedRecord, decode

# An attempt holds its exercise, escaped, and its answers.
_LARGEST_RECORD = 4 * limits.FILE_BYTES


class ExerciseStatus(Enum):
    NEW = "new"
    UNDER_WAY = "under-way"
    DONE = "done"


class ExerciseStatuses(NamedTuple):
    solved: frozenset[str] = frozenset()
    under_way: frozenset[str] = frozenset()
    latest: str | None = None  # if the last attempt is unfinished

    def of(self, origin: str) -> ExerciseStatus:
        if origin in self.solved:
            return ExerciseStatus.DONE
        return ExerciseStatus.UNDER_WAY if origin in self.under_way else ExerciseStatus.NEW


def folder() -> Path:
    return disk.home() / "attempts"


def path_of(record: AttemptRecord) -> Path:
    return folder() / f"{disk.filed_as(record.exercise.origin)}-{disk.slug(record.id)}.json"


def paths(origin: str | None = None) -> list[Path]:
    """The attempts at one exercise, or at all, the latest first."""
    dated = []
    with suppress(OSError):
        for path in folder().glob(
            "*.json" if origin is None else f"{disk.filed_as(origin)}-*.json"
        ):
            with suppress(OSError):
                dated.append((path.stat().st_mtime_ns, path))
    return [path for _, path in sorted(dated, reverse=True)]


def load(path: Path) -> AttemptRecord:
    """Raises `DamagedRecord`, `InputError` or `OSError`."""
    with path.open("rb") as stream:
        data = stream.read(_LARGEST_RECORD + 1)
    try:
        if len(data) > _LARGEST_RECORD:
            raise InputError(say("limit.file", limit=_LARGEST_RECORD // 1_000_000))
        return decode(data)
    except InputError as error:
        raise error.at(Place(str(path))) from None


def records() -> Iterator[AttemptRecord]:
    """Every sound attempt. A damaged one is reported when its exercise is opened."""
    for path in paths():
        with suppress(DamagedRecord, InputError, OSError):
            yield load(path)


def exercise_statuses() -> ExerciseStatuses:
    found = list(records())
    return ExerciseStatuses(
        solved=frozenset(record.exercise.origin for record in found if record.solved),
        under_way=frozenset(record.exercise.origin for record in found if not record.finished),
        latest=next((record.exercise.origin for record in found[:1] if not record.finished), None),
    )


def put_aside(path: Path, damage: DamagedRecord) -> Message:
    try:
        kept = disk.set_aside(path)
    except OSError:
        return say("saving.damaged-in-place", file=str(path), reason=damage.reason)
    return say("saving.damaged", file=str(path), reason=damage.reason, kept=kept.name)
