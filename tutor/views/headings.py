"""This module writes what stands above the work: titles, marks, the score and the opening page."""

from collections.abc import Iterable

from tutor.lessons.core.rounded_start import moved_start_note
from tutor.lessons.core.state import State
from tutor.messages import is_singular
from tutor.model.blocks import BLANK, Block, Heading, Paragraph, Title, Tone
from tutor.model.exercise import Exercise, PaperHeading, Stop, WorkedProblem
from tutor.model.lesson_names import Task
from tutor.model.numbers import ZERO, Number
from tutor.model.options import Level, Rule, Search, Ties
from tutor.model.points import spell_points
from tutor.model.spans import Line, join, prose
from tutor.session.attempt import Attempt
from tutor.typesetting import problem
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.statements import statement_blocks
from tutor.views import states

SEPARATOR = prose(" · ")
_MAX_ENTRIES_BY_HAND = 800
_MAX_NAME_LENGTH = 24


def task_name(exercise: Exercise, formatter: MessageFormatter) -> Line:
    """Return the name of the task or method, with its subject and level if they are unusual."""
    options = exercise.options
    parts = []
    if exercise.subject.of is not WorkedProblem.PROBLEM:
        parts.append(formatter.say(f"paper.of-{exercise.subject.of}"))
    if options.task is Task.SOLVE:
        parts.append(formatter.say(f"methods.{options.method}"))
    else:
        parts.append(formatter.say(f"tasks.{options.task}"))
    if options.level is not Level.CHOOSE:
        parts.append(formatter.word(options.level))
    return join(parts, SEPARATOR)


def title(exercise: Exercise, formatter: MessageFormatter) -> Line:
    """Return the exercise's title, the task's place in its paper, and the task's name."""
    parts = [formatter.write(exercise.wording.title or exercise.heading.title)]
    if exercise.paper_entry.position:
        number, count = exercise.paper_entry.position
        parts.append(prose(f"{number}/{count}"))
    return join([*parts, task_name(exercise, formatter)], SEPARATOR)


def points_text(points: Number | None, formatter: MessageFormatter) -> str:
    """Return marks as `spell_points` does, but with the decimal sign of the reader's language."""
    return spell_points(points).replace(".", formatter.text("board.point"))


def worth(points: Number, formatter: MessageFormatter) -> Line:
    """Return what a task is worth, as in "2.5 points"."""
    figure = points_text(points, formatter)
    # Where 0 takes the singular, as in French, so does every fraction below 2.
    count = int(points) if is_singular(0, formatter.language) else points
    return formatter.say("paper.points", count=count, figure=figure)


def task_number(task: Exercise) -> int:
    """Return a task's number, which is counted through the whole paper."""
    position = task.paper_entry.position
    return position[0] if position else 1


def total_worth(tasks: Iterable[Exercise], formatter: MessageFormatter) -> Line:
    """Return what some tasks are worth together."""
    return worth(sum((task.paper_entry.points for task in tasks), ZERO), formatter)


def task_heading(exercise: Exercise, formatter: MessageFormatter) -> Heading:
    """Return the heading of one task of a paper: its number, its marks and its name."""
    number = formatter.say("paper.task", number=task_number(exercise))
    points = prose(" (") + worth(exercise.paper_entry.points, formatter) + prose(")")
    return Heading(number + points + SEPARATOR + task_name(exercise, formatter))


def score(attempt: Attempt, formatter: MessageFormatter, seconds_left: int | None = None) -> Line:
    """Return the progress and the tally, or in an exam the student's name and the clock."""
    if not attempt.rules.gives_feedback:
        return _exam_status(attempt.student, seconds_left, formatter)
    right = sum(not step.shown for task in attempt.tasks for step in task.accepted)
    return tally_after_progress(attempt, right, len(attempt.mistakes), formatter)


def tally_after_progress(
    attempt: Attempt, right: int, wrong: int, formatter: MessageFormatter
) -> Line:
    """Return how far the attempt has come, and these counts of right and wrong answers."""
    tally = prose(f"   ✓ {right}  ✗ {wrong}")
    progress = attempt.state.progress
    return formatter.write(progress) + tally if progress else tally


def _exam_status(
    student: str | None, seconds_left: int | None, formatter: MessageFormatter
) -> Line:
    line = formatter.say("exam.name")
    if student:
        line = short_name(student) + SEPARATOR + line
    if seconds_left:
        line += SEPARATOR + prose(clock_text(seconds_left))
    return line


def clock_text(seconds_left: int) -> str:
    """Return the time left in minutes and seconds, such as 12:05."""
    minutes, seconds = divmod(seconds_left, 60)
    return f"{minutes}:{seconds:02}"


def short_name(student: str) -> Line:
    """Return a student's name on one line, cut to fit beside the clock."""
    return prose(" ".join(student.split())[:_MAX_NAME_LENGTH])


def rule_note(exercise: Exercise, formatter: MessageFormatter) -> list[Block]:
    """Return the rules that the student is asked to follow, if there are any."""
    options = exercise.options
    keys = []
    if options.rule is not Rule.ANY:
        keys.append(f"rules.{options.rule}")
    if options.ties is not Ties.ANY and options.rule is not Rule.BLAND:
        keys.append(f"ties.{options.ties}")  # Bland's rule breaks ties itself.
    if options.search is not Search.ANY:
        keys.append(f"search.{options.search}")
    if keys and options.enforce:
        keys.append("enforce.note")
    notes: list[Block] = [formatter.paragraph(key, Tone.QUIET) for key in keys]
    if (stop := exercise.given.stop) and options.task is Task.SOLVE:
        notes.append(_stop_note(stop, formatter))
    if options.decimals:
        notes.append(formatter.paragraph("decimals.rule", Tone.QUIET, count=options.decimals))
    if moved := moved_start_note(exercise):
        notes.append(Paragraph(formatter.write(moved), Tone.QUIET))
    return notes


def is_large(exercise: Exercise) -> bool:
    """Tell whether the problem's tableau is too large to pivot by hand."""
    rows = len(exercise.problem.rows)
    return rows * (rows + len(exercise.problem.variables)) > _MAX_ENTRIES_BY_HAND


def opening(
    exercise: Exercise, state: State, formatter: MessageFormatter, previous: Exercise | None = None
) -> list[Block]:
    """Return what comes before the first board of a task. `previous` is the task shown last."""
    blocks = title_and_story(exercise, formatter)
    entry = exercise.paper_entry
    has_jumped_in = previous is None or not previous.shares_problem_with(exercise)
    if entry.problem_number and entry.number_in_problem > 1 and has_jumped_in:
        blocks = [*_problem_and_story(exercise, formatter), task_heading(exercise, formatter)]
    blocks += states.task_statement(exercise, formatter)
    if not is_large(exercise):
        blocks += states.problem_of(exercise, state, formatter)
    return [*blocks, *rule_note(exercise, formatter)]


def title_and_story(exercise: Exercise, formatter: MessageFormatter) -> list[Block]:
    """Return the title and the story. Each problem's story is told once, before its first task."""
    entry = exercise.paper_entry
    story = problem.statement(exercise, formatter)
    front = front_matter(exercise, formatter)
    if not entry.position:
        return [Title(title(exercise, formatter)), *front, *story]
    heading = task_heading(exercise, formatter)
    if entry.number_in_problem > 1:
        return [BLANK, heading]
    if not entry.problem_number:
        return [Title(formatter.write(exercise.wording.title)), *front, *story, heading]
    blocks = [*_problem_and_story(exercise, formatter), heading]
    if entry.problem_number > 1:
        return blocks
    return [Title(formatter.write(exercise.heading.title)), *front[:-1], *blocks]


def front_matter(task: Exercise, formatter: MessageFormatter) -> list[Block]:
    """Return the paper's details and a blank line, if it has any and this is its first task."""
    if task_number(task) > 1:
        return []
    blocks = paper_details(task.heading, formatter)
    return [*blocks, BLANK] if blocks else []


def paper_details(heading: PaperHeading, formatter: MessageFormatter) -> list[Block]:
    """Return a paper's course, date, statement and instructions."""
    blocks = course_and_date(heading, formatter)
    blocks += statement_blocks(heading.statement, formatter)
    return [*blocks, *statement_blocks(heading.instructions, formatter)]


def course_and_date(
    heading: PaperHeading, formatter: MessageFormatter, tone: Tone = Tone.QUIET
) -> list[Block]:
    """Return the line that gives a paper's course and date, or nothing if it has neither."""
    details = [formatter.write(text) for text in (heading.course, heading.date) if text]
    return [Paragraph(join(details, SEPARATOR), tone)] if details else []


def problem_heading(task: Exercise, formatter: MessageFormatter) -> list[Block]:
    """Return the heading of a task's problem on a paper with `problems`, and else nothing."""
    if not task.paper_entry.problem_number:
        return []
    return [Heading(problem.name_on_paper(task, formatter))]


def heading_if_new_problem(task: Exercise, formatter: MessageFormatter) -> list[Block]:
    """Return the heading of a problem before its first task, in a list of all the tasks."""
    return problem_heading(task, formatter) if task.paper_entry.number_in_problem == 1 else []


def _problem_and_story(task: Exercise, formatter: MessageFormatter) -> list[Block]:
    return [BLANK, *problem_heading(task, formatter), *problem.statement(task, formatter)]


def _stop_note(stop: Stop, formatter: MessageFormatter) -> Block:
    if stop.pivots:
        return formatter.paragraph("stop.note-pivots", count=stop.pivots)
    if stop.cuts:
        return formatter.paragraph("stop.note-cuts", count=stop.cuts)
    if stop.nodes:
        return formatter.paragraph("stop.note-nodes", count=stop.nodes)
    return formatter.paragraph("stop.note-phase-one")
