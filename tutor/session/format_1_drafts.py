"""Moving the drafts of a format-1 record under the ids of their questions, for `restoring.py`.

Format 1 keyed a draft as "TASK FORM|FIELD", with the task's index and a name for the form. Several
questions could share that name. So a form that holds an answer goes to the question that was given
that answer, and only one that holds no answer can be the draft of the open question.
"""

from collections import defaultdict
from collections.abc import Sequence

from tutor.lessons.core.answers.numbers import NumberAnswer
from tutor.lessons.core.step import Step
from tutor.lessons.format_1_forms import may_be_form_of
from tutor.model.notation import DEFAULT_NOTATION
from tutor.parsing.answers.errors import UnreadableAnswer
from tutor.session.drafts import Drafts, draft_key
from tutor.session.question_ids import is_in_task
from tutor.session.task_attempt import TaskAttempt


def migrate_drafts(old: Drafts, tasks: Sequence[TaskAttempt], steps: Sequence[Step]) -> Drafts:
    """Return the drafts under their new keys. `steps` are all that were taken, even if undone."""
    drafts: Drafts = {}
    for task in tasks:
        own_steps = [step for step in steps if is_in_task(step.question_id, task.number)]
        # Forms come in the order in which they were begun, so a question gets its latest.
        form_of_question = {}
        for name, fields in _forms_of(task, old).items():
            if question_id := _owner(name, fields, task, own_steps):
                form_of_question[question_id] = fields
        for question_id, fields in form_of_question.items():
            for field_key, draft in fields.items():
                drafts[draft_key(question_id, field_key)] = draft
    return drafts


def _forms_of(task: TaskAttempt, old: Drafts) -> dict[str, Drafts]:
    """Return a task's drafts by the form's name, and within it by the field's key."""
    forms: dict[str, Drafts] = defaultdict(dict)
    for key, draft in old.items():
        form, _, field_key = key.partition("|")
        task_index, _, name = form.partition(" ")
        if task_index == str(task.number - 1):
            forms[name][field_key] = draft
    return forms


def _owner(name: str, fields: Drafts, task: TaskAttempt, steps: Sequence[Step]) -> str | None:
    """Return the id of the question that a form was last filled in for, if that can be told."""
    for step in reversed(steps):
        if not step.shown and may_be_form_of(name, step.question) and _holds_answer(fields, step):
            return step.question_id
    if task.question and may_be_form_of(name, task.question):
        return task.question_id
    return None


def _holds_answer(fields: Drafts, step: Step) -> bool:
    """Tell whether the numbers in a form's fields are those of a step's answer."""
    parts = step.question.answer_type.parts(step.answer)
    typed = {}
    for key, (text, _sign) in fields.items():
        try:
            typed[key] = NumberAnswer().read(text, DEFAULT_NOTATION)
        except UnreadableAnswer:
            continue  # The field is empty, or holds a word such as "inf".
    given = {key: part for key, part in parts.items() if part is not None}
    if typed.keys() != given.keys():
        return False
    # A notation may show a number with the opposite sign.
    return all(given[key] in (value, -value) for key, value in typed.items())
