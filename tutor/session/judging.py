"""Turning a typed text into a step, under the rules of practice or of an exam.

`Attempt.judge` calls this, for a new answer and for a saved one alike.
"""

import re
from dataclasses import replace
from typing import Any

from tutor.lessons.core.decimals import Precision, exact_values_sentence
from tutor.lessons.core.lesson import Lesson
from tutor.lessons.core.names import Mistake, Word
from tutor.lessons.core.question import Question
from tutor.lessons.core.reading import choose_reading, with_remarks
from tutor.lessons.core.step import Step
from tutor.lessons.core.verdict import Grade
from tutor.model import limits
from tutor.model.lesson_names import Task
from tutor.model.message import say
from tutor.model.notation import Notation
from tutor.model.options import Options
from tutor.model.problem import Problem, Sense
from tutor.parsing.answers.errors import UnreadableAnswer
from tutor.parsing.answers.reading import ReadingContext
from tutor.typesetting.rounding import Rounding

_LISTED_NUMBER = re.compile(r"[0-9][,;|\s]")  # the last digit of a number, and a separator


def judge_text(
    lesson: Lesson,
    question: Question[Any],
    text: str,
    context: ReadingContext,
    own_decimals: int | None,
) -> Step:
    """Return the step that a text would be, or raise `UnreadableAnswer`."""
    if question.answer_type.is_free_text:
        return lesson.take_step(question, question.answer_type.read(text, context.notation))
    options = lesson.exercise.options
    rules = options.play_rules
    precision = precision_for(options, context.notation, own_decimals)
    problem = lesson.exercise.problem
    _refuse_too_many_numbers(text, question, problem)
    if problem.smooth is not None and options.task is not Task.QUESTION:
        # This is imported late to keep start-up fast.
        from tutor.parsing.answers.irrationals import with_irrationals_worked_out

        text = with_irrationals_worked_out(text, is_e_a_number="e" not in problem.variables)
    reading = choose_reading(question, text, context, rules.gives_feedback, precision)
    # A reason that was not checked may send some variable to +∞, and not the objective.
    if reading.answer is Word.UNBOUNDED and not reading.remarks:
        _refuse_wrong_infinity(text, question.problem or problem)
    step = lesson.take_step(question, reading.answer)

    if precision.rounding and step.verdict.grade is Grade.WRONG:
        # This is imported late to keep start-up fast.
        from tutor.lessons.core.near_ties import near_tie

        if sentence := near_tie(question, reading.answer, precision.rounding):
            raise UnreadableAnswer(sentence)

    rounded = reading.rounded_answer
    if rounded is not None:
        verdict = step.verdict
        if verdict.is_accepted:
            exact = exact_values_sentence(question, rounded, step.answer, context.notation)
            verdict = replace(verdict, sentences=(*verdict.sentences, exact))
        step = replace(step, verdict=verdict, rounded_answer=rounded)
    if step.verdict.mistake is Mistake.ROUNDED and rules.takes_own_decimals:
        advice = say("decimals.how-to-allow")
        if precision.places is not None:
            advice = say("decimals.rule", count=precision.places)
        sentences = (*step.verdict.sentences, advice)
        step = replace(step, verdict=replace(step.verdict, sentences=sentences))
    if reading.remarks:
        step = replace(step, verdict=with_remarks(step.verdict, reading.remarks))
    if not rules.gives_feedback:
        step = replace(step, exam_precision=precision)
    if step.verdict.grade is Grade.WRONG and rules.plays_wrong_answers:
        return replace(step, next_state=lesson.state_after_wrong_answer(question, step.answer))
    return step


def _refuse_too_many_numbers(text: str, question: Question[Any], problem: Problem) -> None:
    """Refuse a list that is far longer than any answer, since to read it would take seconds."""
    count = len(_LISTED_NUMBER.findall(text))
    if count <= limits.ANSWER_NUMBERS:
        return
    tutors_answer = question.answer_type.spell(question.worked_answer())
    # Where a part of a tableau is asked for, the student may type all of it.
    rows = len(problem.rows) + 1
    tableau_size = rows * (len(problem.variables) + 2 * rows)
    if count > 4 * max(len(_LISTED_NUMBER.findall(tutors_answer)), tableau_size):
        raise UnreadableAnswer(say("limit.answer-numbers", limit=limits.ANSWER_NUMBERS))


def _refuse_wrong_infinity(text: str, problem: Problem) -> None:
    """Ask again after `z → −∞` in a maximum, or `z → +∞` in a minimum, whatever the verdict."""
    # This is imported late to keep start-up fast.
    from tutor.parsing.answers.infinities import signs_of_infinity

    if signs_of_infinity(text) == {-problem.sense.sign}:
        is_max = problem.sense is Sense.MAX
        raise UnreadableAnswer(say("unreadable.max-falls" if is_max else "unreadable.min-rises"))


def precision_for(options: Options, notation: Notation, own_decimals: int | None) -> Precision:
    """Return which decimals are accepted. An exercise's `decimals` wins over the student's."""
    places = options.decimals
    if places is None and options.play_rules.takes_own_decimals:
        places = own_decimals
    return Precision(places, Rounding.of(notation, places, options.level.asks_arithmetic))
