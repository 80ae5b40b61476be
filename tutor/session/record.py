"""The stored form of an attempt: its exercise, and everything that the student did, in order.

Events are only ever added. So one record continues another exactly when it starts with the
other's events, which is how two windows can tell whether saving would lose anything.
"""

from typing import Literal

import msgspec

from tutor.model.errors import InputError
from tutor.model.message import say

FORMAT = 1

Action = Literal[
    "answer", "show", "hint", "undo", "redo", "restart", "level", "task", "note", "submit"
]


class Event(msgspec.Struct, frozen=True, omit_defaults=True):
    do: Action
    text: str = ""  # an answer, in the default notation and in English; or a level, task or note
    kind: str = ""  # of the question
    mistake: str | None = None


class StoredExercise(msgspec.Struct, frozen=True):
    name: str
    origin: str
    text: str


class AttemptRecord(msgspec.Struct, frozen=True, tag_field="kind", tag="attempt"):
    format: int
    id: str
    exercise: StoredExercise
    options: dict[str, str | int | bool]
    events: tuple[Event, ...]
    finished: bool  # as it stands
    solved: bool  # at some time, even if undone since
    inherited: int = 0  # events shared with the attempt that this one branched from
    drafts: dict[str, tuple[str, int]] = {}  # what is typed in forms, and with which sign
    student: str | None = None
    started: int | None = None  # an exam, in seconds since 1970
    tasks: list[dict[str, str | int | bool]] = []  # the options of each, if there are several

    def continues(self, other: "AttemptRecord") -> bool:
        return self.id == other.id and self.events[: len(other.events)] == other.events


class DamagedRecord(Exception):
    def __init__(self, reason: object) -> None:
        super().__init__(reason)
        self.reason = reason


class _Version(msgspec.Struct):
    format: int


def encode(record: AttemptRecord) -> bytes:
    return msgspec.json.encode(record) + b"\n"


def decode(data: bytes) -> AttemptRecord:
    """Raises `DamagedRecord`, or an `InputError` for a newer format, which must be left alone."""
    data = data.removeprefix(b"\xef\xbb\xbf")
    try:
        version = msgspec.json.decode(data, type=_Version).format
        if version > FORMAT:
            raise InputError(say("saving.newer", found=version))
        return msgspec.json.decode(data, type=AttemptRecord)
    except (msgspec.DecodeError, UnicodeDecodeError, RecursionError) as error:
        raise DamagedRecord(str(error)) from error
