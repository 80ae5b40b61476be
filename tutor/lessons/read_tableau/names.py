"""The kinds of question, the mistakes and the answer words of the task `read-tableau`."""

from tutor.lessons.core.names import MistakeId, QuestionKind


class ReadingKind(QuestionKind):
    """The questions about a tableau, in the order that they are asked."""

    VALUES = "read-values"
    OBJECTIVE = "read-objective"
    CASE = "read-case"
    DEGENERACY = "read-degeneracy"


class ReadingMistake(MistakeId):
    """The mistakes that only this task names. Both are about alternative optima."""

    ALTERNATIVE_MISSED = "alternative-missed"
    ALTERNATIVE_FALSE = "alternative-false"
