"""This module words a task that has no statement of its own, for a printed paper.

A task that has one is still given the sentences on what level `full` adds. The words ask for
just what the marking scheme marks, which depends on the level. They never depend on how the task
turns out.
"""

from collections.abc import Iterator

from tutor.lessons.core.parts import PartName
from tutor.lessons.selection import lesson_for, resolve_method
from tutor.lessons.sensitivity.names import SensitivityKind
from tutor.model.exercise import Exercise
from tutor.model.lesson_names import TABLEAU_METHODS, Method, Task
from tutor.model.message import Message, say
from tutor.model.options import Level

# The other tableau methods end by asking whether the optimum is unique and, if not, for all optima.
_METHODS_WITHOUT_UNIQUENESS = (Method.GOMORY, Method.BRANCH_AND_BOUND)


def default_question(task: Exercise) -> Iterator[Message]:
    """Yield the sentences that say what a task asks for."""
    name, level = task.options.task, task.options.level
    if name is Task.SOLVE and task.given.stop:
        yield say("handout.steps" if level.asks_arithmetic else "handout.choices")
    elif name is Task.MODEL and task.has_given_tableau:
        yield say("handout.recover")
    elif name is Task.SOLVE and not level.asks_arithmetic:
        yield say("asks-also.choices")
    elif task.given.question and task.given.question.is_true_or_false:
        yield say("own.give-true-or-false")
    else:
        yield say(f"asks.{name}")
    if name in (Task.WHAT_IF, Task.PARAMETRIC) and level.asks_arithmetic:
        yield say("asks-also.arithmetic")
    if name is Task.GRAPHICAL and task.problem.integer:
        yield say("asks-also.integer")
    yield from asked_at_level_full(task)
    if _ends_with_game(task):
        yield say("asks-also.game")


def further_questions(task: Exercise) -> list[Message]:
    """Return the questions that have data of their own, and so a line each on the paper."""
    if task.options.task is not Task.SENSITIVITY:
        return []
    questions = (step.question for step in lesson_for(task).tutors_steps())
    return [asked.prompt for asked in questions if asked.kind is SensitivityKind.USE_PRICE]


def asked_at_level_full(task: Exercise) -> Iterator[Message]:
    """Yield the sentences that ask for what only level `full` marks, if the task has that level."""
    if task.options.level is not Level.FULL:
        return
    match task.options.task:
        case Task.SOLVE if not (task.given.stop or task.problem.game):
            yield say("asks-also.solve")
            method = resolve_method(task).options.method
            if method in TABLEAU_METHODS and method not in _METHODS_WITHOUT_UNIQUENESS:
                yield say("asks-also.uniqueness")
        case Task.GRAPHICAL:
            yield say("asks-also.graphical")
        case Task.BASES:
            yield say("asks-also.bases")
        case Task.VERTEX:
            yield say("asks-also.vertex")
        case Task.SLACKNESS:
            yield say("asks-also.slackness")
        case Task.WHAT_IF:
            yield say("asks-also.what-if")
            yield say("asks-also.uniqueness")


def _ends_with_game(task: Exercise) -> bool:
    """Tell whether a task goes on to a game's value and strategies, which not every method does."""
    if not task.problem.game:
        return False
    return any(step.question.part.name == PartName.GAME for step in lesson_for(task).tutors_steps())
