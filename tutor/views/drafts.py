"""This module describes a problem while it is being typed, for the editor screen's preview."""

from tutor.model.blocks import BLANK, Block, Paragraph, Tone
from tutor.model.errors import InputError
from tutor.model.exercise import Exercise, StatedAs
from tutor.model.lesson_names import Method, Task
from tutor.model.message import ItemList, Message, and_list, say
from tutor.model.spans import prose
from tutor.session.homework_requests import Request, mentions_dictionaries
from tutor.session.problem_draft import ProblemDraft
from tutor.typesetting import problem
from tutor.typesetting.formatter import MessageFormatter
from tutor.views import headings
from tutor.views.feedback import notice

_MAX_ERRORS = 3
_MAX_SKIPPED_LINES = 8


def preview(draft: ProblemDraft, method: Method | None, formatter: MessageFormatter) -> list[Block]:
    """Return the draft's errors, or else the problem as it was read and the methods that suit it.

    `method` is the one that the student has chosen, if they have chosen one.
    """
    if draft.errors:
        return [_error_paragraph(error, formatter) for error in draft.errors[:_MAX_ERRORS]]
    exercise = draft.exercise
    if exercise is None:
        return [formatter.paragraph("editor.example", Tone.QUIET)]

    blocks: list[Block] = [
        formatter.paragraph("editor.refused", Tone.BAD, request=name_of(request), reason=reason)
        for request, reason in draft.requests.items()
        if reason
    ]
    tasks = [task.options.task for task in exercise.tasks]
    on_points = [each for each in exercise.origin.notices if draft.is_about_named_point(each)]
    on_the_rest = (each for each in exercise.origin.notices if each not in on_points)
    notices = [each for each in on_the_rest if not draft.is_about_request(each)]
    if notices:
        blocks.append(notice(notices[0].message, formatter))
        blocks += _other_skipped_lines(notices[1:], formatter)
    if on_points and Task.SLACKNESS not in tasks:
        slackness = say("tasks.slackness")
        blocks.append(formatter.paragraph("editor.unused-point", Tone.QUIET, task=slackness))
    if tasks != [Task.SOLVE]:
        names = ItemList(tuple(map(name_of, tasks)))
        blocks.append(
            formatter.paragraph("editor.tasks", Tone.STRONG, tasks=names, count=len(tasks))
        )
    is_on_paper = exercise.origin.stated_as is StatedAs.OTHER_FORMAT
    is_slackness_chosen = draft.task_wanted is Task.SLACKNESS or (
        is_on_paper and Task.SLACKNESS in tasks
    )
    if is_slackness_chosen and not exercise.given.points:
        blocks.append(formatter.paragraph("editor.no-point", Tone.QUIET))
    blocks += _change(exercise, formatter)
    chosen = method or draft.methods[0]
    if method or tasks == [Task.SOLVE]:
        method_name = say(f"methods.{chosen}")
        blocks.append(formatter.paragraph("editor.method", Tone.STRONG, method=method_name))
    blocks += _requests(draft, exercise.options.task, chosen, formatter)
    may_switch = Task.SOLVE in tasks and not formatter.notation.is_dictionary
    if is_on_paper and may_switch and mentions_dictionaries(draft.text):
        blocks.append(formatter.paragraph("editor.dictionaries"))
    blocks.append(BLANK)
    if headings.is_large(exercise):
        blocks += problem.size(exercise.problem, formatter)
    else:
        blocks += problem.in_full(exercise, formatter)
    others = tuple(say(f"methods.{other}") for other in draft.methods if other is not chosen)
    if others and Task.SOLVE in tasks:
        blocks += [
            BLANK,
            formatter.paragraph("editor.others", Tone.QUIET, methods=ItemList(others)),
        ]
    return blocks


def _other_skipped_lines(notices: list[InputError], formatter: MessageFormatter) -> list[Block]:
    """Return one sentence for all the prose that these notices leave out, if there is any."""
    places = [each.place for each in notices if each.skips_prose and each.place]
    lines = tuple(dict.fromkeys(str(place.line) for place in places if place.line))
    if not lines:
        return []
    listed = ItemList(lines, most=_MAX_SKIPPED_LINES)
    return [formatter.paragraph("editor.also-skipped", Tone.QUIET, lines=listed, count=len(lines))]


def name_of(request: Request) -> Message:
    """Return the name of a method or a task."""
    if request is Task.SOLVE:
        return say("editor.solving")
    return say(f"methods.{request}") if isinstance(request, Method) else say(f"tasks.{request}")


def _requests(
    draft: ProblemDraft, task: Task, method: Method, formatter: MessageFormatter
) -> list[Block]:
    """Say whether what will be played is what the text asks for, and what else it asks for."""
    played: list[Request] = [task, method] if task is Task.SOLVE else [task]
    asked = draft.possible_requests
    others = [request for request in asked if request not in played]
    blocks: list[Block] = []
    names = and_list(map(name_of, others))
    if others and others == asked:
        blocks.append(formatter.paragraph("editor.asked-instead", requests=names))
    elif others:
        blocks.append(formatter.paragraph("editor.also-asked", requests=names))
    elif asked and asked != [Task.SOLVE]:
        blocks.append(formatter.paragraph("editor.as-asked", Tone.QUIET))
    if Task.DUAL in asked[:-1]:  # What follows may be asked of the dual.
        blocks.append(formatter.paragraph("editor.not-of-dual", Tone.QUIET))
    return blocks


def _change(exercise: Exercise, formatter: MessageFormatter) -> list[Block]:
    """Return the change of the task `what-if` as it was read, or else how to set one."""
    change = exercise.given.change
    if exercise.options.task is Task.WHAT_IF:
        if change is None:
            return [formatter.paragraph("editor.no-change", Tone.QUIET)]
        # This is imported late, so that the editor opens without the lesson.
        from tutor.lessons.what_if.descriptions import describe_change

        return [Paragraph(formatter.write(describe_change(change)))]
    if change and exercise.origin.stated_as is StatedAs.OTHER_FORMAT:
        return [formatter.paragraph("editor.unused-change", Tone.QUIET, task=say("tasks.what-if"))]
    return []


def _error_paragraph(error: InputError, formatter: MessageFormatter) -> Paragraph:
    """Return an error with its line number, which is 1 if the error has no line of its own."""
    line_number = error.place.line if error.place and error.place.line else 1
    text = formatter.say("editor.fault", line=line_number, cause=error.message)
    return Paragraph(text, Tone.BAD, lead=prose("✗"))
