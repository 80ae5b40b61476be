"""The kinds of question and the mistakes of a pivot across a breakpoint."""

from tutor.lessons.core.names import MistakeId, QuestionKind


class ParametricPivotKind(QuestionKind):
    """The two choices that make up the pivot."""

    CRITICAL = "critical"
    PARTNER = "partner"


class ParametricPivotMistake(MistakeId):
    """The mistakes that only these questions name."""

    NOT_CRITICAL = "not-critical"
