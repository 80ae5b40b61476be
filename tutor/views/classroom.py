"""This module describes what a teacher reads: an exercise's profile, and a class's marks.

`simplex-tutor check` and `simplex-tutor grade` print these.
"""

from collections.abc import Iterator, Sequence
from datetime import UTC, datetime
from pathlib import PurePath

from tutor.classroom.checking import Report
from tutor.classroom.class_report import common_mistakes
from tutor.classroom.grading import NEVER_HANDED_IN, Attendance, Marks
from tutor.classroom.own_questions import how_it_was_read
from tutor.generating.profile import Profile
from tutor.lessons.simplex.stopping import StoppedAsAsked
from tutor.model.blocks import (
    BLANK,
    Block,
    Cell,
    Grid,
    HeaderCounts,
    Heading,
    Paragraph,
    Tone,
)
from tutor.model.exercise import Exercise
from tutor.model.lesson_names import TASKS_WITHOUT_PROGRAM, Task
from tutor.model.message import ItemList
from tutor.model.points import spell_points
from tutor.model.solution import Status
from tutor.model.spans import Line, join, prose
from tutor.typesetting.formatter import MessageFormatter
from tutor.views import headings
from tutor.views.headings import points_text
from tutor.views.stored_work import stored_work_blocks

_MISSING = "–"
_AWAITING = "?"
_MAX_CELL_CHARACTERS = 200


def profile_lines(report: Report, formatter: MessageFormatter) -> Iterator[Line]:
    """Yield a line for each task of a checked exercise: how it ends, and how much work it is.

    A second line gives the parts of its marking scheme.
    """
    for (task, profile), scheme in zip(report.profiles, report.schemes, strict=True):
        if task.options.task in TASKS_WITHOUT_PROGRAM:
            reading = formatter.write(how_it_was_read(task))
            yield join([headings.task_name(task, formatter), reading], prose(" · "))
        else:
            yield _profile_line(task, profile, formatter)
        if scheme:
            parts = tuple(f"{part.name} {spell_points(part.points)}" for part in scheme)
            yield prose("  ") + formatter.say("scheme.parts", parts=ItemList(parts))


def _profile_line(task: Exercise, profile: Profile, formatter: MessageFormatter) -> Line:
    has_tableaux = profile.denominator > 0
    figures = formatter.say(
        "check.profile" if has_tableaux else "check.questions",
        steps=profile.steps,
        pivots=profile.pivots,
        denominator=profile.denominator,
        ties=profile.ties,
        degenerate=profile.degenerate,
    )
    name = headings.task_name(task, formatter)
    if task.options.task in (Task.LETTERS, Task.CONDITIONS):  # They solve no problem.
        return join([name, figures], prose(" · "))
    return join([name, _how_it_ends(task, profile, formatter), figures], prose(" · "))


def _how_it_ends(task: Exercise, profile: Profile, formatter: MessageFormatter) -> Line:
    """Return the status that a task ends with, or where its key `stop` ends it."""
    stop = task.given.stop
    is_unfinished = profile.ending.solution.status is Status.LIMIT
    if stop and stop.cuts and is_unfinished:
        return formatter.say("scheme.stops-after-cuts", count=stop.cuts)
    if stop and stop.nodes and is_unfinished:
        return formatter.say("scheme.stops-after-nodes", count=stop.nodes)
    if not (stop and isinstance(profile.ending, StoppedAsAsked)):
        return formatter.word(profile.ending.solution.status)
    if stop.pivots is None:
        return formatter.say("scheme.stops-after-phase-one")
    return formatter.say("scheme.stops-after-pivots", count=stop.pivots)


def marks_table(class_marks: Sequence[Marks], formatter: MessageFormatter) -> Iterator[Block]:
    """Yield a table of marks for each exercise, the unmarked files, and the common mistakes."""
    by_exercise: dict[str | None, list[Marks]] = {}
    for marks in class_marks:
        by_exercise.setdefault(marks.exercise, []).append(marks)
    for exercise_name, exercise_marks in by_exercise.items():
        if len(by_exercise) > 1:
            yield Heading(prose(exercise_name or _MISSING))
        days = _days_of(exercise_marks)
        yield _marks_grid(exercise_marks, days, formatter)
        if len(days) == 1:
            yield formatter.paragraph("attendance.day", day=days[0])
        yield BLANK
    yield from _attendance_lists(class_marks, formatter)
    if any(map(_is_practice, class_marks)):
        yield formatter.paragraph("grade.practice")
        yield BLANK
    if any(marks.awaiting and not marks.error for marks in class_marks):
        yield formatter.paragraph("marks.awaiting-key")
        yield BLANK
    if to_check := [marks for marks in class_marks if marks.warning]:
        yield formatter.heading("rereading.to-check")
        if any(marks.warning != NEVER_HANDED_IN for marks in to_check):
            yield formatter.paragraph("rereading.for-teacher")
        for marks in to_check:
            yield formatter.paragraph(
                "fault.in-file", Tone.NOTICE, file=marks.file, cause=marks.warning
            )
        yield BLANK
    if unmarked := [marks for marks in class_marks if marks.error and marks.file]:
        yield formatter.heading("grade.unmarked")
        for marks in unmarked:
            yield formatter.paragraph("fault.in-file", Tone.BAD, file=marks.file, cause=marks.error)
            if marks.stored:
                yield from (*stored_work_blocks(marks.stored, formatter), BLANK)
        yield BLANK
    yield from mistakes_table(class_marks, formatter)


def _attendance_lists(class_marks: Sequence[Marks], formatter: MessageFormatter) -> Iterator[Block]:
    """Yield the roster's students who are absent, and the hand-ins that bear none of its ids."""
    absent = [marks for marks in class_marks if marks.attendance is Attendance.ABSENT]
    if absent:
        yield formatter.heading("attendance.absent-list")
        for marks in {marks.student: marks for marks in absent}.values():
            cause = marks.roster_note or marks.error
            yield formatter.paragraph("fault.in-file", file=marks.signature, cause=cause)
        yield BLANK
    if without_id := [marks for marks in class_marks if marks.roster_note and marks.file]:
        yield formatter.heading("attendance.unknown-list")
        for marks in without_id:
            note = marks.roster_note
            yield formatter.paragraph("fault.in-file", Tone.NOTICE, file=marks.file, cause=note)
        yield BLANK


def local_time(seconds: int | None) -> datetime | None:
    """Return a hand-in's time in this machine's zone, or None if it has none that makes sense."""
    if not seconds:
        return None
    try:
        return datetime.fromtimestamp(seconds, UTC).astimezone()
    except (OverflowError, OSError, ValueError):
        return None


def _times_of(marks: Marks) -> list[datetime | None]:
    return [local_time(marks.started), local_time(marks.handed_in_at)]


def _days_of(exercise_marks: Sequence[Marks]) -> list[str]:
    """Return the days on which some exam was started or handed in."""
    times = [time for marks in exercise_marks for time in _times_of(marks) if time]
    return sorted({time.date().isoformat() for time in times})


def _is_practice(marks: Marks) -> bool:
    """Return True if the hand-in was marked, but was not sat as an exam."""
    return marks.started is None and not marks.error


def _marks_grid(
    exercise_marks: Sequence[Marks], days: Sequence[str], formatter: MessageFormatter
) -> Grid:
    """Return a row for each hand-in: the student, the points, the times and the file."""
    task_count = max((len(marks.tasks) for marks in exercise_marks), default=0)
    # A single task's column would only repeat the total.
    task_columns = task_count if task_count > 1 else 0
    header = [
        formatter.say("grade.student"),
        *(prose(str(number)) for number in range(1, task_columns + 1)),
        formatter.say("grade.total"),
    ]
    if days:
        header += [formatter.say("attendance.started"), formatter.say("attendance.handed-in")]
    header.append(formatter.say("grade.file"))
    rows = [header]
    for marks in exercise_marks:
        texts = [
            _student_cell(marks, formatter),
            *_points_cells(marks, task_columns, formatter),
            *_time_cells(marks, days),
            _file_cell(marks, formatter),
        ]
        # A student chooses their name and their file's, so each is kept to one short line.
        rows.append([prose(" ".join(text.split())[:_MAX_CELL_CHARACTERS]) for text in texts])
    return Grid(
        tuple(tuple(map(Cell, row)) for row in rows),
        rows=HeaderCounts(first=1),
        columns=HeaderCounts(first=1, last=1),
        left_aligned=frozenset([0, len(header) - 1]),
    )


def _student_cell(marks: Marks, formatter: MessageFormatter) -> str:
    if marks.attendance is Attendance.UNKNOWN and marks.student:
        return f"{marks.student} ({formatter.text('attendance.unknown')})"
    return marks.signature or _MISSING


def _file_cell(marks: Marks, formatter: MessageFormatter) -> str:
    """Return the file, without its folders beside a roster: a platform's would fill the line."""
    if marks.attendance is Attendance.ABSENT:
        return formatter.text("attendance.absent")
    return PurePath(marks.file).name if marks.attendance else marks.file


def _time_cells(marks: Marks, days: Sequence[str]) -> list[str]:
    """Return the times of the start and the hand-in, with their dates if the class has several."""
    if not days:
        return []
    pattern = "%H:%M" if len(days) == 1 else "%Y-%m-%d %H:%M"
    return [time.strftime(pattern) if time else _MISSING for time in _times_of(marks)]


def _points_cells(marks: Marks, task_columns: int, formatter: MessageFormatter) -> list[str]:
    """Return each task's points, and the total, which has * for practice, and ! for a warning."""
    task_points = [""] * task_columns
    if marks.error:
        total = _MISSING
    else:
        total = spell_total(marks, formatter)
        for column, (points, _) in enumerate(marks.tasks[:task_columns]):
            task_points[column] = points_text(points, formatter)
            if any(mark.is_awaiting for mark in marks.parts[column]):
                task_points[column] = _AWAITING
        if marks.awaiting:
            total += f" ({_AWAITING} {points_text(marks.awaiting, formatter)})"
    if _is_practice(marks):
        total = f"* {total}"
    if marks.warning:
        total = f"! {total}"
    return [*task_points, total]


def spell_total(marks: Marks, formatter: MessageFormatter) -> str:
    return f"{points_text(marks.points, formatter)}/{points_text(marks.out_of, formatter)}"


def mistakes_table(class_marks: Sequence[Marks], formatter: MessageFormatter) -> Iterator[Block]:
    """Yield the class's mistakes, each with how many students made it and how many times."""
    yield formatter.heading("grade.common")
    mistakes = common_mistakes(class_marks)
    if not mistakes:
        yield formatter.paragraph("grade.no-mistakes")
    for mistake, students, times in mistakes:
        tally = formatter.say("grade.tally", count=students, times=times)
        yield Paragraph(formatter.say(f"mistakes.{mistake}") + prose(" ") + tally)
