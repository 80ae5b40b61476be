"""Whether going on with an exam has given an answer away.

Two rules of `tutor.model.exam_rules` depend on this: a wrong answer may be taken back only while
the right one is unseen, and a task closes once a later task has shown its answer.
"""

from typing import Any

from tutor.lessons.core.answers.base import Guessing
from tutor.lessons.core.answers.choice import ChoiceAnswer
from tutor.lessons.core.lesson import Lesson
from tutor.lessons.core.names import Word
from tutor.lessons.core.nesting import NestedQuestion
from tutor.lessons.core.question import Question
from tutor.lessons.core.state import Ending, StoppedEarly
from tutor.lessons.core.step import Step
from tutor.lessons.disclosure import Exposure, TaskSecrets
from tutor.model.exercise import Exercise
from tutor.model.options import Level
from tutor.session.first_release_closing import closed_in_first_release
from tutor.session.record import ClosingRule


def can_retract(lesson: Lesson, step: Step) -> bool:
    """Tell whether what follows this step leaves the right answer to its question unseen."""
    question = step.question
    if question.answer_stays_hidden:
        return True
    if question.continues_from_wrong_answer:
        if question.first_answer_stands or question.is_put_right(step.answer):
            return False
        if _ends_only_if_wrong(lesson.exercise, step):
            return False
        # The next board would show which decimals were right, by making them exact.
        return not (step.exam_precision and step.exam_precision.finds_rounding_in(step.spell()))
    if _is_choice(question):
        return False  # Even the task's ending there would tell which word was right.
    is_guess = step.is_students_mistake and question.answer_type.guessing is not Guessing.NONE
    if is_guess and lesson.exercise.has_latest_exam_rules:
        return False  # So it would after a wrong node, or a wrong choice in an inner lesson.
    return isinstance(lesson.tutors_step(question).after, Ending)


class Closings:
    """Which earlier tasks of an attempt each task closes. Each is worked out when first needed."""

    def __init__(self, paper: Exercise, rule: ClosingRule = ClosingRule.DISCLOSED) -> None:
        self.rule = rule
        self._tasks = paper.tasks
        self._closes_tasks = paper.options.play_rules.closes_revealed_tasks
        self._known: dict[tuple[int, Exposure], list[int]] = {}

    def caused_by(self, index: int, exposure: Exposure) -> list[int]:
        """Return the indices of the tasks that close once this one is opened, or answered."""
        if not self._closes_tasks or index == 0:
            return []
        if (index, exposure) not in self._known:
            self._known[index, exposure] = self._revealed_by(index, exposure)
        return self._known[index, exposure]

    def _revealed_by(self, index: int, exposure: Exposure) -> list[int]:
        task, earlier = self._tasks[index], enumerate(self._tasks[:index])
        if self.rule is ClosingRule.FIRST_RELEASE:
            return [i for i, other in earlier if closed_in_first_release(task, other)]
        secrets = TaskSecrets.of(task)
        return [i for i, other in earlier if secrets.gives_away(TaskSecrets.of(other), exposure)]


def _ends_only_if_wrong(exercise: Exercise, step: Step) -> bool:
    """Tell whether a claim ended the task, though more questions would follow if it were true."""
    if not (isinstance(step.after, StoppedEarly) and exercise.has_latest_exam_rules):
        return False
    if isinstance(step.question, NestedQuestion):
        return True
    asks_for_result = exercise.options.level is Level.FULL or bool(exercise.problem.game)
    return asks_for_result and step.answer not in (Word.UNBOUNDED, Word.INFEASIBLE)


def _is_choice(question: Question[Any]) -> bool:
    """Tell whether a question of the task itself, not of an inner lesson, asks for a choice."""
    if isinstance(question, NestedQuestion):
        return False
    answer_type = question.answer_type
    return isinstance(answer_type, ChoiceAnswer) or answer_type.guessing is Guessing.WORD
