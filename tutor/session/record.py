"""The stored form of an attempt: its exercise, and everything that the student did, in order.

Events are only ever added. So one record continues another exactly when it starts with the
other's events, which is how two windows can tell whether saving would lose anything.

Format 2 adds the ids of questions, a checksum and the problem's digest to format 1, and keys drafts
by those ids. Format 3 adds the files that a paper includes, which no earlier exercise could do. All
formats decode to the same classes. `restoring.py` fills in what format 1 lacks.
"""

from collections.abc import Iterable
from enum import IntEnum, StrEnum
from hashlib import sha256

import msgspec

from tutor.model.errors import InputError
from tutor.model.exam_rules import ExamVersion, PlayRules, rules_for
from tutor.model.message import say
from tutor.model.options import Level
from tutor.model.source import TYPED, Source
from tutor.session.disk import digest_of
from tutor.session.drafts import Drafts, has_filled_field

FORMAT = 3
HINTS = 3  # Each question has this many, and the last one is the answer.

_BYTE_ORDER_MARK = b"\xef\xbb\xbf"
_CHECKSUM_CHARACTERS = 16

StoredOptions = dict[str, str | int | bool]


class Action(StrEnum):
    """What the student did in an event."""

    ANSWER = "answer"
    SHOW = "show"
    HINT = "hint"
    UNDO = "undo"
    REDO = "redo"
    RESTART = "restart"
    LEVEL = "level"
    TASK = "task"
    NOTE = "note"
    SUBMIT = "submit"


class WorkingHint(StrEnum):
    """The text of a hint's event that came from `:steps`. Any other hint has no text."""

    ASKED = "steps"  # The working was asked line by line.
    SHOWN = "line"  # The tutor gave the value of a line.


class ClosingRule(IntEnum):
    """The version of the rule by which an exam closes tasks. An attempt keeps the one it had."""

    FIRST_RELEASE = 1
    DISCLOSED = 2


class Event(msgspec.Struct, frozen=True, omit_defaults=True):
    """One thing that the student did."""

    do: Action
    text: str = ""  # an answer, in the default notation and in English; or a level, task, note…
    kind: str = ""  # the kind of the question that was answered or hinted at
    mistake: str | None = None  # what was wrong with a refused answer, if verdicts are stored
    question: str = ""  # the id of the question that was answered, hinted at, undone or redone
    in_decimals: bool = False  # an exam's answer was typed at a board that cuts decimals short
    stays: bool = False  # It ended a task, and the next was left for the student to open.

    def is_same_as(self, other: "Event") -> bool:
        """Compare two events, one of which may come from format 1 and so lack an id."""
        without_id = msgspec.structs.replace(self, question="")
        return without_id == msgspec.structs.replace(other, question="")


class StoredFile(msgspec.Struct, frozen=True):
    """A file that a paper includes, as it was when the attempt began."""

    path: str  # from the paper's folder
    text: str


class StoredExercise(msgspec.Struct, frozen=True, omit_defaults=True):
    """The exercise's file as it was when the attempt began."""

    name: str
    origin: str
    text: str
    files: tuple[StoredFile, ...] = ()

    @staticmethod
    def of(source: Source) -> "StoredExercise":
        files = tuple(StoredFile(path, text) for path, text in source.included.items())
        return StoredExercise(source.name, source.origin, source.text, files)

    @property
    def source(self) -> Source:
        """The texts to read the exercise from. They have no folder, so no file is ever opened."""
        included = {file.path: file.text for file in self.files}
        return Source(self.name, self.name, self.origin, self.text, included=included)

    def has_texts_of(self, source: Source) -> bool:
        """Tell whether an exercise, and every file that it includes, is still as it is stored."""
        return self.text == source.text and self.source.included == source.included

    @property
    def identity(self) -> str:
        """What tells this exercise from others: its origin, and if it was typed in, its text."""
        if self.origin != TYPED:
            return self.origin
        return TYPED + digest_of(self.text)


class StoredReading(msgspec.Struct, frozen=True, omit_defaults=True):
    """What is known of the problem that the exercise's text was read as when the attempt began."""

    digest: str = ""  # It stays empty in an attempt that was begun in format 1.
    lost_methods: tuple[str, ...] = ()  # those it was played with, which a later reading ruled out


class UnsentAnswer(msgspec.Struct, frozen=True):
    """What is typed at the open question but not entered. It counts if the time runs out."""

    text: str
    notation: str  # as `--notation` takes it
    language: str
    event_count: int  # how many events the attempt had when this was typed


class Sitting(msgspec.Struct, frozen=True, omit_defaults=True):
    """What a served exam stores for its server, which must work without the student's window."""

    tasks_answered: int = 0
    unsent: UnsentAnswer | None = None


class AttemptRecord(msgspec.Struct, frozen=True, tag_field="kind", tag="attempt"):
    """All that a saved attempt or a hand-in holds."""

    format: int
    id: str
    exercise: StoredExercise
    options: StoredOptions
    events: tuple[Event, ...]
    finished: bool  # as the attempt stands
    solved: bool  # at some time, even if an answer has been undone since
    inherited: int = 0  # how many events it shares with the attempt that it branched from
    drafts: Drafts = {}
    student: str | None = None
    started: int | None = None  # when an exam began, in seconds since 1970
    tasks: list[StoredOptions] = []  # the options of each task, if there are several
    misfits: int = 0  # how many events did not fit today's verdicts when it was last opened
    reading: StoredReading = StoredReading()
    closing: ClosingRule = ClosingRule.FIRST_RELEASE
    exam_version: ExamVersion = ExamVersion.RIGHT_ANSWERS
    handed_in_at: int | None = None  # in seconds since 1970; older files do not say
    sitting: Sitting | None = None  # Only a served exam has one.
    checksum: str = ""  # `encode` sets it, and `decode` checks and clears it

    @property
    def rules(self) -> PlayRules:
        """The rules that the attempt was played under."""
        return rules_for(exam=bool(self.options.get("exam")))

    @property
    def is_begun(self) -> bool:
        """Whether it holds work: an event, a running clock, or a form with something in it."""
        return bool(self.events or self.started) or has_filled_field(self.drafts)

    @property
    def last_level(self) -> Level | None:
        """The level at which the work was left, or None if this version does not know it."""
        changes = [event.text for event in self.events if event.do is Action.LEVEL]
        name = changes[-1] if changes else self.options.get("level")
        return next((level for level in Level if level == name), None)

    def count_shared_events(self, other: "AttemptRecord") -> int:
        """Return how many first events two records of one attempt have in common."""
        if self.id != other.id:
            return 0
        count = 0
        for own_event, other_event in zip(self.events, other.events, strict=False):
            if not own_event.is_same_as(other_event):
                break
            count += 1
        return count

    def continues(self, other: "AttemptRecord") -> bool:
        """Tell whether this record holds all the work of the other, and so may replace it."""
        return self.id == other.id and self.count_shared_events(other) == len(other.events)


class DamagedRecord(Exception):
    """The error for a file that no version of the tutor can have written."""

    def __init__(self, reason: object) -> None:
        super().__init__(reason)
        self.reason = reason


class UnplayableRecord(InputError):
    """The error for a sound record whose exercise is now refused. Its file must be left alone."""

    def __init__(self, record: AttemptRecord, refusal: InputError) -> None:
        super().__init__(say("rereading.refused", reason=refusal.report))
        self.record = record


class _FormatOnly(msgspec.Struct):
    """The one key that a record of any format is sure to have."""

    format: int


def encode(record: AttemptRecord) -> bytes:
    checksum = _checksum(record.events)
    return msgspec.json.encode(msgspec.structs.replace(record, checksum=checksum)) + b"\n"


def decode(data: bytes) -> AttemptRecord:
    """Read a record, or raise `DamagedRecord`.

    A newer format raises `InputError` instead, because such a file must be left alone.
    """
    data = data.removeprefix(_BYTE_ORDER_MARK)
    try:
        found = msgspec.json.decode(data, type=_FormatOnly).format
        if found > FORMAT:
            raise InputError(say("saving.newer", found=found))
        record = msgspec.json.decode(data, type=AttemptRecord)
    except (msgspec.DecodeError, UnicodeDecodeError, RecursionError) as error:
        raise DamagedRecord(str(error)) from error
    if record.format > 1 and record.checksum != _checksum(record.events):
        raise DamagedRecord(say("saving.altered"))
    return msgspec.structs.replace(record, checksum="")


def _checksum(events: Iterable[Event]) -> str:
    """Return a digest of what the student did.

    Without it, a damaged answer would look like one whose verdict has been corrected. It is no
    signature: anyone can work it out, so grading believes nothing because of it.
    """
    actions = msgspec.json.encode([(event.do, event.text) for event in events])
    return sha256(actions).hexdigest()[:_CHECKSUM_CHARACTERS]
