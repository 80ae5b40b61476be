"""What a teacher reads: the report on an exercise, the class's marks, and feedback."""

from collections.abc import Iterator, Sequence

from tutor.classroom import marking
from tutor.classroom.checking import Report
from tutor.classroom.grading import Marks, common_mistakes
from tutor.lessons.dialogue import Ending, Stopped
from tutor.model.message import Series
from tutor.model.numbers import Number
from tutor.practice.attempt import Attempt
from tutor.views import documents, feedback, states
from tutor.views.blocks import BLANK, Block, Cell, Edges, Grid, Paragraph, Title, Tone
from tutor.views.spans import Line, math, prose
from tutor.views.voice import Voice


def decimal(points: Number | None) -> str:
    """Marks have at most two decimals."""
    if points is None:
        return ""
    whole, part = divmod(int(points * 100 + Number(1, 2)), 100)
    return f"{whole}.{part:02}".rstrip("0").rstrip(".")


def profile_lines(report: Report, voice: Voice) -> Iterator[Line]:
    for task, played in report.profiles:
        facts = {key: getattr(played, key) for key in ("steps", "pivots", "denominator", "ties")}
        key = "check.profile" if played.denominator else "check.questions"
        figures = voice.say(key, degenerate=played.degenerate, **facts)
        status = voice.word(played.ending.solution.status)
        yield documents.task_name(task, voice) + prose(" · ") + status + prose(" · ") + figures


def marks_table(rows: Sequence[Marks], voice: Voice) -> Iterator[Block]:
    count = max((len(row.tasks) for row in rows), default=0)
    count *= count > 1
    heads = [voice.say("grade.student"), *(prose(str(k + 1)) for k in range(count))]
    lines = [[*heads, voice.say("grade.total"), voice.say("grade.file")]]
    for row in rows:
        tasks = ["" if row.error else decimal(got) for got, _ in row.tasks][:count]
        total = "–" if row.error else f"{decimal(row.points)}/{decimal(row.out_of)}"
        texts = [row.student or "–", *tasks, *[""] * (count - len(tasks)), total, row.file]
        lines.append([prose(" ".join(text.split())[:200]) for text in texts])
    cells = tuple(tuple(map(Cell, line)) for line in lines)
    yield Grid(cells, Edges(1), Edges(1, 1), left_aligned=frozenset([0, count + 2]))
    if refused := [row for row in rows if row.error]:
        yield from (BLANK, voice.heading("grade.unmarked"))
    for row in refused:
        yield Paragraph(voice.say("fault.in-file", file=row.file, cause=row.error), Tone.BAD)
    yield from (BLANK, *mistakes_table(rows, voice))


def mistakes_table(rows: Sequence[Marks], voice: Voice) -> Iterator[Block]:
    yield voice.heading("grade.common")
    if not (found := common_mistakes(rows)):
        yield voice.paragraph("record.no-spots")
    for mistake, students, times in found:
        tally = voice.say("grade.tally", count=students, times=times)
        yield Paragraph(voice.say(f"mistakes.{mistake}") + prose(" ") + tally)


def feedback_sheet(marks: Marks, attempt: Attempt, voice: Voice) -> Iterator[Block]:
    """Each mistake that cost marks, on the board where it was made."""
    yield Title(voice.write(Series((attempt.paper.title, marks.student or marks.file), " · ")))
    total = math(f"{decimal(marks.points)}/{decimal(marks.out_of)}")
    yield Paragraph(voice.say("grade.total") + prose(" ") + total, Tone.STRONG)
    for track, (got, most) in zip(attempt.tracks, marks.tasks, strict=True):
        yield from (BLANK, documents.task_heading(track.exercise, voice))
        is_done = isinstance(track.state, Ending) and not isinstance(track.state, Stopped)
        key = (
            "full"
            if got == most
            else "part"
            if is_done
            else "unfinished"
            if track.steps
            else "blank"
        )
        yield voice.paragraph(f"grade.{key}", points=decimal(got), of=decimal(most))
        if helped := sum(step.shown for step in track.forfeits):
            yield voice.paragraph("grade.helped", count=helped)
        remarked = [step for step in track.steps if step.verdict.grade == "allowed"]
        for step in (*marking.mistakes(track), *remarked):
            board = states.board(step.question, voice)
            is_form = isinstance(board.figure, Grid) and board.figure.fields
            yield from [BLANK, *board.context] if is_form else documents.board_blocks(board)
            yield Paragraph(voice.write(step.question.prompt), Tone.STRONG)
            yield from feedback.step_blocks(step, voice)
