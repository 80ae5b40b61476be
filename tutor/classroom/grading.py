"""Grading hand-ins for `simplex-tutor grade`, by playing them on the teacher's own exercises.

A hand-in is believed about its student's name and its answers. Its copy of the exercise only says
which of the teacher's it is about. Every answer is judged again, and `marking.py` gives the points.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from enum import StrEnum
from typing import Any

from tutor.classroom import marking
from tutor.classroom.hand_in_files import HandInFile, load_record
from tutor.classroom.roster import Student
from tutor.classroom.task_work import TaskWork
from tutor.generating.variants import load_exercise
from tutor.lessons.selection import resolve_method
from tutor.messages import fold
from tutor.model.errors import InputError
from tutor.model.exercise import Exercise
from tutor.model.frozen import frozen
from tutor.model.message import Message, say
from tutor.model.numbers import ZERO, Number
from tutor.model.options import Level
from tutor.model.source import Source
from tutor.session.attempt import Attempt
from tutor.session.record import Action, AttemptRecord, DamagedRecord, UnplayableRecord
from tutor.session.rereading import has_lost_its_method, has_odd_answers, rereading_warning
from tutor.session.restoring import play_again, stored_exercise, with_stored_options
from tutor.session.resuming import Overrides

# A hand-in may have other values than the teacher's exercise for these options.
_FREE_OPTIONS = ("exam", "minutes", "max_steps")

NEVER_HANDED_IN = say("window.never-handed-in")


class Attendance(StrEnum):
    """How a row of marks stands with the roster."""

    PRESENT = "present"
    ABSENT = "absent"  # The row stands for a student who has no hand-in.
    UNKNOWN = "unknown"  # The hand-in is from none of the roster's students.


@frozen
class Marks:
    """What one hand-in earns, or the error that keeps it from being marked."""

    file: str
    student: str | None = None
    exercise: str | None = None
    tasks: tuple[tuple[Number, Number], ...] = ()  # the points of each, and out of how many
    mistakes: tuple[str, ...] = ()
    error: Message | None = None
    id: str = ""  # the attempt's, which all its copies share
    started: int | None = None  # when the exam began; None for practice
    hints: int = 0
    warning: Message | None = None  # that it may be read differently now, or was not handed in
    stored: AttemptRecord | None = None  # what it holds, if its exercise is now refused
    parts: tuple[tuple[marking.PartMarks, ...], ...] = ()  # those of each task
    work: tuple[TaskWork, ...] = ()  # each task's essay, mistakes and marks by hand
    handed_in_at: int | None = None  # None if the student never handed in, or the file does not say
    attendance: Attendance | None = None  # None if there is no roster
    enrolled: Student | None = None  # the roster's student
    roster_note: Message | None = None  # what the teacher should know of the match with the roster

    @property
    def signature(self) -> str | None:
        """The student's name and id from the roster, or else what the hand-in bears."""
        return self.enrolled.signature if self.enrolled else self.student

    @property
    def student_id(self) -> str | None:
        """The student's id from the roster, or else what the hand-in bears."""
        return self.enrolled.id if self.enrolled else self.student

    @property
    def is_marked(self) -> bool:
        """True unless the student is absent, or an error kept the hand-in from being marked."""
        return bool(self.work) and not self.error

    def with_parts(self, parts: Iterable[tuple[marking.PartMarks, ...]]) -> "Marks":
        """Return the marks with these parts, and the tasks' points that they add up to.

        Marks that are given by hand come in here, in place of the parts that await them.
        """
        parts = tuple(parts)
        tasks = tuple(
            (sum((part.points for part in own), ZERO) if own else most, most)
            for own, (_, most) in zip(parts, self.tasks, strict=True)
        )
        return replace(self, parts=parts, tasks=tasks)

    @property
    def awaiting(self) -> Number:
        """The points that are still to be given by hand, which `points` does not count."""
        return sum(
            (mark.part.points for own in self.parts for mark in own if mark.is_awaiting), ZERO
        )

    @property
    def points(self) -> Number | None:
        return None if self.error else sum((earned for earned, _ in self.tasks), ZERO)

    @property
    def out_of(self) -> Number | None:
        return sum((most for _, most in self.tasks), ZERO) if self.tasks else None


@dataclass
class Grader:
    """A grader marks hand-ins against the teacher's files, under the teacher's overrides."""

    sources: Sequence[Source]
    overrides: Overrides = field(default_factory=dict)
    hand_ins: Sequence[HandInFile] = ()  # those that are to be graded

    def __post_init__(self) -> None:
        self._exercises: list[Exercise] = []
        # These are what the tasks are marked against, by the exercise's origin and variant.
        self._keys: dict[tuple[str, str, bool, int], list[marking.TaskKey]] = {}
        # Each of these was played on a file of the teacher's that is now refused.
        self.hand_ins_of_refused: list[HandInFile] = []
        for source in self.sources:
            self._add_exercise(source)

    def _add_exercise(self, source: Source) -> None:
        """Load a file of the teacher's, and raise its fault before any hand-in is graded.

        A file that a hand-in was played on was sound then, so that hand-in's row gives its fault.
        """
        try:
            exercise = load_exercise(source)
            self._exercises.append(exercise)
            tasks = Attempt(exercise.with_options(**self.overrides)).tasks
        except InputError:
            hand_in = self._hand_in_played_on(source)
            if hand_in is None:
                raise
            self.hand_ins_of_refused.append(hand_in)
            return
        for task in tasks:
            if task.exercise.paper_entry.weights:
                marking.TaskKey.of(task)  # Playing does not look at the weights, so check them now.

    def _hand_in_played_on(self, source: Source) -> HandInFile | None:
        """Return a hand-in that holds this very text and the teacher's overrides, if one does."""
        for file in self.hand_ins:
            with suppress(DamagedRecord, InputError, OSError):
                record = load_record(file)
                has_overrides = self.overrides.items() <= record.options.items()
                if has_overrides and record.exercise.has_texts_of(source):
                    return file
        return None

    def grade(self, file: HandInFile) -> tuple[Marks, Attempt | None]:
        """Return a hand-in's marks, and its attempt unless there is an error."""
        marks = Marks(str(file))
        original = None
        try:
            record = load_record(file)
            started = (record.started or 0) if record.rules.has_clock else None
            marks = replace(marks, student=record.student, id=record.id, started=started)
            marks = replace(marks, handed_in_at=record.handed_in_at)
            original = self._students_exercise(record)
            exercise = self._teachers_exercise(record, original)
            no_points = tuple((ZERO, task.paper_entry.points) for task in exercise.tasks)
            marks = replace(marks, exercise=exercise.source.name, tasks=no_points)
            attempt = play_again(record, _as_set_by_teacher(record, exercise))
            attempt.drafts = dict(record.drafts)
            attempt.record_essays()  # The student may have left without handing in.
        except DamagedRecord as damage:
            return replace(marks, error=say("grade.damaged", reason=damage.reason)), None
        except UnplayableRecord as error:
            return replace(marks, error=error.message, stored=error.record), None
        except InputError as error:
            if original:  # A new reading may be why it has another problem or another method.
                warning = rereading_warning(record.reading, original, answers_are_odd=False)
                marks = replace(marks, warning=warning)
            return replace(marks, error=error.message), None
        except OSError as error:
            return replace(marks, error=say("fault.unreadable-file", reason=error.strerror)), None
        warning = rereading_warning(
            attempt.reading, original, answers_are_odd=has_odd_answers(attempt)
        )
        if record.sitting and not record.finished:
            if warning:
                warning = say("window.also", first=NEVER_HANDED_IN, second=warning)
            else:
                warning = NEVER_HANDED_IN
        return self._with_points(replace(marks, warning=warning), attempt), attempt

    def _with_points(self, marks: Marks, attempt: Attempt) -> Marks:
        """Add an attempt's points, mistakes and count of hints to its marks."""
        keys = self._keys_of(attempt)
        marks = marks.with_parts(map(marking.mark, attempt.tasks, keys))
        marks = replace(marks, work=tuple(map(TaskWork.of, attempt.tasks, keys)))
        wrong = [step for task in attempt.tasks for step in marking.mistakes(task)]
        mistakes = [step.verdict.mistake or "" for step in wrong]
        hints = [event for event in attempt.events if event.do is Action.HINT]
        return replace(marks, mistakes=tuple(mistakes), hints=len(hints))

    def _keys_of(self, attempt: Attempt) -> list[marking.TaskKey]:
        """Return what each task is marked against, which is worked out once for a class."""
        paper = attempt.paper
        variant = fold(attempt.student or "") if paper.has_variants else ""
        is_from_first_release = not attempt.reading.digest  # It may have had another start.
        key = (paper.source.origin, variant, is_from_first_release, paper.given.exam_version)
        if key not in self._keys:
            self._keys[key] = [marking.TaskKey.of(task) for task in attempt.tasks]
        return self._keys[key]

    def _students_exercise(self, record: AttemptRecord) -> Exercise:
        """Return today's reading of the text that a record holds, in its student's variant."""
        for exercise in self._exercises:
            if record.exercise.has_texts_of(exercise.source) and not exercise.has_variants:
                return exercise
        return stored_exercise(record)

    def _teachers_exercise(self, record: AttemptRecord, original: Exercise) -> Exercise:
        """Return the teacher's exercise that a record is about, in its student's variant."""
        stored = record.exercise
        alike = [exercise for exercise in self._exercises if stored.has_texts_of(exercise.source)]
        if not alike:
            setting = original.setting
            alike = [exercise for exercise in self._exercises if exercise.setting == setting]
        if not alike:
            raise InputError(say("grade.foreign", name=stored.name[:80]))
        same_name = [exercise for exercise in alike if exercise.source.name == stored.name]
        exercise = (same_name or alike)[0]
        if exercise.has_variants and stored.has_texts_of(exercise.source):
            # The student's variant has been generated already.
            title = exercise.wording.title
            exercise = replace(original, source=exercise.source).with_wording(title=title)
        elif exercise.has_variants:
            exercise = load_exercise(exercise.source, record.student)
        return exercise.with_options(**self.overrides)


def _as_set_by_teacher(record: AttemptRecord, exercise: Exercise) -> Exercise:
    """Return the exercise to replay a record on, or raise an error if it had other options."""
    played = with_stored_options(record, exercise)
    if not exercise.options.play_rules.accepts_work_under(record.rules):
        raise InputError(say("grade.not-an-exam"))
    if len(played.tasks) != len(exercise.tasks):
        raise InputError(say("grade.one-task"))
    for played_task, set_task in zip(played.tasks, exercise.tasks, strict=True):
        for option, wanted in vars(resolve_method(set_task).options).items():
            used = getattr(played_task.options, option)
            if _may_replace(option, used, wanted):
                continue
            if option != "method" or not has_lost_its_method(record, played_task):
                raise _other_option(option, used, wanted)
    # The student may always change to a level that asks at least as much as any of the tasks.
    set_levels = {task.options.level for task in exercise.tasks}
    allowed_levels = {Level.FULL, *set_levels}
    if Level.FULL not in set_levels:
        allowed_levels.add(Level.COMPUTE)
    used_levels = {event.text for event in record.events if event.do is Action.LEVEL}
    if other_levels := used_levels - allowed_levels:
        raise _other_option("level", min(other_levels), exercise.tasks[0].options.level)
    return exercise.with_options(exam=played.options.exam)


def _may_replace(option: str, used: Any, wanted: Any) -> bool:
    """Tell whether a hand-in may have had this value of an option, in place of the teacher's."""
    if option == "decimals" and wanted is not None:
        return used is None or used >= wanted  # The student was held to no less than was asked.
    return option in _FREE_OPTIONS or used == wanted


def _other_option(option: str, used: object, wanted: object) -> InputError:
    return InputError(say("grade.options", option=option, used=str(used), wanted=str(wanted)))


def without_repeats(rows: Sequence[Marks]) -> list[Marks]:
    """Keep the marks of one copy of each attempt, and of the first exam that each student began.

    The other rows get an error that names the file which counts.
    """
    checked = _without_disputes(rows)
    sound = [index for index, row in enumerate(checked) if not row.error]
    exams = [index for index in sound if rows[index].started is not None]
    exams.sort(key=lambda index: rows[index].started or 0)
    practice = [index for index in sound if rows[index].started is None]

    counted_files: dict[object, str] = {}  # by an attempt's id, and by exercise and student
    for index in exams + practice:
        row = rows[index]
        identities: list[object] = [row.id]
        if row.student_id:
            identities.append((row.exercise, fold(row.student_id)))
        earlier = [counted_files[identity] for identity in identities if identity in counted_files]
        if earlier:
            checked[index] = replace(row, error=say("grade.repeated", file=earlier[0]), mistakes=())
        else:
            counted_files.update(dict.fromkeys(identities, row.file))
    return checked


def _without_disputes(rows: Sequence[Marks]) -> list[Marks]:
    """Give no marks to an attempt under two names, since nothing in it tells whose it is."""
    claims: dict[str, dict[str, str]] = defaultdict(dict)  # the files of an attempt, by student
    for row in rows:
        claims[row.id].setdefault(fold(row.student or ""), row.file)

    def checked(row: Marks) -> Marks:
        rivals = [file for name, file in claims[row.id].items() if name != fold(row.student or "")]
        if row.error or not rivals:
            return row
        return replace(row, error=say("grade.disputed", file=rivals[0]), mistakes=())

    return [checked(row) for row in rows]
