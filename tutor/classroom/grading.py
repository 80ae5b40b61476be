"""Hand-ins, played again against the teacher's own exercises.

A hand-in is believed about its student's name and its answers. Its copy of the exercise only says
which of the teacher's it is about.
"""

import os
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from tutor.classroom import marking
from tutor.generating.variants import load_exercise
from tutor.lessons.selection import resolve_method
from tutor.messages import fold
from tutor.model.errors import InputError
from tutor.model.exercise import Exercise
from tutor.model.message import Message, say
from tutor.model.numbers import ZERO, Number
from tutor.model.source import Source
from tutor.session import store
from tutor.session.attempt import Attempt
from tutor.session.record import AttemptRecord, DamagedRecord
from tutor.session.restoring import as_played, play_again, stored_exercise
from tutor.session.resuming import Overrides

_FREE = ("exam", "minutes", "max_steps")  # options that may differ from the teacher's


@dataclass(frozen=True)
class Marks:
    file: str
    student: str | None = None
    exercise: str | None = None
    tasks: tuple[tuple[Number, Number], ...] = ()  # the points of each, and out of how many
    mistakes: tuple[str, ...] = ()
    error: Message | None = None
    id: str = ""
    started: int | None = None  # if it was sat as an exam
    hints: int = 0

    @property
    def points(self) -> Number | None:
        return None if self.error else sum((got for got, _ in self.tasks), ZERO)

    @property
    def out_of(self) -> Number | None:
        return sum((most for _, most in self.tasks), ZERO) if self.tasks else None


@dataclass
class Grader:
    sources: Sequence[Source]
    overrides: Overrides = field(default_factory=dict)

    def __post_init__(self) -> None:
        self._exercises = [load_exercise(source) for source in self.sources]
        self._keys: dict[tuple[str, str], list[marking.Key]] = {}
        for exercise in self._exercises:
            Attempt(exercise.with_options(**self.overrides))  # a fault of the teacher's comes first

    def grade(self, path: Path) -> tuple[Marks, Attempt | None]:
        marks = Marks(str(path))
        try:
            record = store.load(path)
            started = (record.started or 0) if record.options.get("exam") else None
            marks = replace(marks, student=record.student, id=record.id, started=started)
            exercise = self._own_copy(record)
            blank = tuple((ZERO, task.paper_entry.points) for task in exercise.tasks)
            marks = replace(marks, exercise=exercise.source.name, tasks=blank)
            attempt = play_again(record, _checked(record, exercise))
        except DamagedRecord as damage:
            return replace(marks, error=say("grade.damaged", reason=damage.reason)), None
        except InputError as error:
            return replace(marks, error=error.message), None
        except OSError as error:
            return replace(marks, error=say("fault.unreadable-file", reason=error.strerror)), None
        variant = (
            exercise.source.origin,
            fold(record.student or "") if exercise.origin.recipe else "",
        )
        if variant not in self._keys:
            self._keys[variant] = [
                marking.Key.of(track.initial_lesson, track.first) for track in attempt.tasks
            ]
        pairs = zip(attempt.tasks, self._keys[variant], strict=True)
        tasks = tuple(
            (marking.points(track, key), track.initial_exercise.paper_entry.points)
            for track, key in pairs
        )
        wrong = (s.verdict.mistake or "" for t in attempt.tasks for s in marking.mistakes(t))
        hints = sum(event.do == "hint" for event in record.events)
        return replace(marks, tasks=tasks, mistakes=tuple(wrong), hints=hints), attempt

    def _own_copy(self, record: AttemptRecord) -> Exercise:
        alike = [e for e in self._exercises if e.source.text == record.exercise.text]
        if not alike:
            setting = stored_exercise(record).setting
            alike = [exercise for exercise in self._exercises if exercise.setting == setting]
        if not alike:
            raise InputError(say("grade.foreign", name=record.exercise.name[:80]))
        own = max(alike, key=lambda exercise: exercise.source.name == record.exercise.name)
        own = load_exercise(own.source, record.student) if own.origin.recipe else own
        return own.with_options(**self.overrides)


def _checked(record: AttemptRecord, exercise: Exercise) -> Exercise:
    """The teacher's exercise, provided that it was played as the teacher set it."""
    played = as_played(record, exercise)
    if exercise.options.exam and not played.options.exam:
        raise InputError(say("grade.not-an-exam"))
    if len(played.tasks) != len(exercise.tasks):
        raise InputError(say("grade.one-task"))
    for theirs, own in zip(played.tasks, map(resolve_method, exercise.tasks), strict=True):
        for option, wanted in vars(own.options).items():
            if option not in _FREE and (used := getattr(theirs.options, option)) != wanted:
                raise InputError(
                    say("grade.options", option=option, used=str(used), wanted=str(wanted))
                )
    levels = {event.text for event in record.events if event.do == "level"}
    if easier := sorted(levels - {task.options.level for task in exercise.tasks} - {"compute"}):
        wanted = exercise.tasks[0].options.level
        raise InputError(say("grade.options", option="level", used=easier[0], wanted=str(wanted)))
    return exercise.with_options(exam=played.options.exam)


def hand_ins(paths: Iterable[Path]) -> list[Path]:
    """A folder stands for the JSON files in it, and in the folders below."""

    def inside(folder: Path) -> list[Path]:
        return sorted(folder.rglob("*.json"), key=lambda file: file.with_suffix(""))

    return [file for path in paths for file in (inside(path) if os.path.isdir(path) else [path])]


def without_repeats(rows: Sequence[Marks]) -> list[Marks]:
    """Of a student's hand-ins the first exam begun is marked, and one copy of any attempt."""
    marked, first = _without_disputes(rows), dict[object, str]()

    def age(k: int) -> tuple[bool, int]:
        return rows[k].started is None, rows[k].started or 0

    for k in sorted((k for k, row in enumerate(marked) if not row.error), key=age):
        row = rows[k]
        signs = [row.id, *([(row.exercise, fold(row.student))] if row.student else [])]
        if earlier := [first[sign] for sign in signs if sign in first]:
            marked[k] = replace(row, error=say("grade.repeated", file=earlier[0]), mistakes=())
        else:
            first |= dict.fromkeys(signs, row.file)
    return marked


def _without_disputes(rows: Sequence[Marks]) -> list[Marks]:
    """One attempt under two names earns neither a mark: nothing in it tells whose it is."""
    owners = defaultdict[str, dict[str, str]](dict)
    for row in rows:
        owners[row.id].setdefault(fold(row.student or ""), row.file)

    def settled(row: Marks) -> Marks:
        rivals = [file for name, file in owners[row.id].items() if name != fold(row.student or "")]
        if row.error or not rivals:
            return row
        return replace(row, error=say("grade.disputed", file=rivals[0]), mistakes=())

    return list(map(settled, rows))


def common_mistakes(rows: Sequence[Marks]) -> list[tuple[str, int, int]]:
    """Each with how many students made it, and how many times."""
    times = Counter(mistake for row in rows for mistake in row.mistakes)
    students = Counter(mistake for row in rows for mistake in sorted(set(row.mistakes)))
    return [(mistake, count, times[mistake]) for mistake, count in students.most_common()]
