"""What a teacher reads: the report on an exercise, the class's marks, and feedback."""

from collections.abc import Iterator, Sequence

from tutor.classroom import marking
from tutor.classroom.checking import Report
from tutor.classroom.grading import Marks, common_mistakes
from tutor.lessons.dialogue import Ending, StoppedEarly
from tutor.model.blocks import (
    BLANK,
    Block,
    Cell,
    Grid,
    HeaderCounts,
    Heading,
    Paragraph,
    Title,
    Tone,
)
from tutor.model.message import ItemList
from tutor.model.spans import Line, math, prose
from tutor.session.attempt import Attempt
from tutor.typesetting.formatter import MessageFormatter
from tutor.views import documents, feedback, states
from tutor.views.documents import decimal


def profile_lines(report: Report, formatter: MessageFormatter) -> Iterator[Line]:
    for task, played in report.profiles:
        facts = {key: getattr(played, key) for key in ("steps", "pivots", "denominator", "ties")}
        key = "check.profile" if played.denominator else "check.questions"
        figures = formatter.say(key, degenerate=played.degenerate, **facts)
        status = formatter.word(played.ending.solution.status)
        yield documents.task_name(task, formatter) + prose(" · ") + status + prose(" · ") + figures


def marks_table(rows: Sequence[Marks], formatter: MessageFormatter) -> Iterator[Block]:
    """One table for each exercise."""
    names = dict.fromkeys(row.exercise for row in rows)
    for name in names:
        yield from [Heading(prose(name or "–"))] * (len(names) > 1)
        yield from (_table([row for row in rows if row.exercise == name], formatter), BLANK)
    if any(map(_is_practice, rows)):
        yield from (formatter.paragraph("grade.practice"), BLANK)
    if refused := [row for row in rows if row.error]:
        yield formatter.heading("grade.unmarked")
        for row in refused:
            yield formatter.paragraph("fault.in-file", Tone.BAD, file=row.file, cause=row.error)
        yield BLANK
    yield from mistakes_table(rows, formatter)


def _is_practice(row: Marks) -> bool:
    return row.started is None and not row.error


def _table(rows: Sequence[Marks], formatter: MessageFormatter) -> Grid:
    count = max((len(row.tasks) for row in rows), default=0)
    count *= count > 1
    heads = [formatter.say("grade.student"), *(prose(str(k + 1)) for k in range(count))]
    lines = [[*heads, formatter.say("grade.total"), formatter.say("grade.file")]]
    for row in rows:
        tasks = ["" if row.error else decimal(got) for got, _ in row.tasks][:count]
        total = "–" if row.error else f"{decimal(row.points)}/{decimal(row.out_of)}"
        total = f"* {total}" if _is_practice(row) else total
        texts = [row.student or "–", *tasks, *[""] * (count - len(tasks)), total, row.file]
        lines.append([prose(" ".join(text.split())[:200]) for text in texts])
    cells = tuple(tuple(map(Cell, line)) for line in lines)
    return Grid(cells, HeaderCounts(1), HeaderCounts(1, 1), left_aligned=frozenset([0, count + 2]))


def mistakes_table(rows: Sequence[Marks], formatter: MessageFormatter) -> Iterator[Block]:
    yield formatter.heading("grade.common")
    if not (found := common_mistakes(rows)):
        yield formatter.paragraph("record.no-spots")
    for mistake, students, times in found:
        tally = formatter.say("grade.tally", count=students, times=times)
        yield Paragraph(formatter.say(f"mistakes.{mistake}") + prose(" ") + tally)


def feedback_sheet(marks: Marks, attempt: Attempt, formatter: MessageFormatter) -> Iterator[Block]:
    """Each mistake that cost marks, on the board where it was made."""
    yield Title(
        formatter.write(ItemList((attempt.paper.wording.title, marks.student or marks.file), " · "))
    )
    total = math(f"{decimal(marks.points)}/{decimal(marks.out_of)}")
    yield Paragraph(formatter.say("grade.total") + prose(" ") + total, Tone.STRONG)
    for track, (got, most) in zip(attempt.tasks, marks.tasks, strict=True):
        yield from (BLANK, documents.task_heading(track.exercise, formatter))
        is_done = isinstance(track.state, Ending) and not isinstance(track.state, StoppedEarly)
        key = (
            "part" if is_done else "unfinished" if track.steps or track.penalised_steps else "blank"
        )
        key = "full" if got == most else key
        yield formatter.paragraph(f"grade.{key}", points=decimal(got), of=decimal(most))
        if helped := sum(step.shown for step in track.penalised_steps):
            yield formatter.paragraph("grade.helped", count=helped)
        remarked = [step for step in track.steps if step.verdict.grade == "allowed"]
        for step in (*marking.mistakes(track), *remarked):
            board = states.board(step.question, formatter)
            is_form = isinstance(board.figure, Grid) and board.figure.fields
            yield from [BLANK, *board.context] if is_form else documents.board_blocks(board)
            yield Paragraph(formatter.write(step.question.prompt), Tone.STRONG)
            yield from feedback.step_blocks(step, formatter)
