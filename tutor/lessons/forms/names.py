"""The kind of question and the mistakes of the tasks `standard-form` and `canonical-form`."""

from tutor.lessons.core.names import MistakeId, QuestionKind


class FormKind(QuestionKind):
    """The one question of these tasks."""

    FORM = "form"


class FormMistake(MistakeId):
    """The mistakes that only these tasks name."""

    NOT_IN_FORM = "not-in-form"
    SURPLUS_SIGN = "surplus-sign"
    FLIP_FORGOTTEN = "flip-forgotten"
    SUBSTITUTION_SIGN = "substitution-sign"
