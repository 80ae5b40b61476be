"""The kinds of question and the mistakes that the methods of descent and the task `kkt` share."""

from tutor.lessons.core.names import MistakeId, QuestionKind


class DescentKind(QuestionKind):
    """The questions that several of these lessons ask."""

    GRADIENT = "gradient"
    DESCENDING = "descending"
    LINE_SEARCH = "line-search"
    MULTIPLIERS = "kkt-multipliers"


class DescentMistake(MistakeId):
    """The mistakes that several of these lessons name."""

    SQUARE_NOT_DOUBLED = "square-not-doubled"
    STEP_INFEASIBLE = "step-infeasible"
    STEP_NOT_MINIMUM = "step-not-minimum"
    MULTIPLIER_SIGN = "multiplier-sign"
