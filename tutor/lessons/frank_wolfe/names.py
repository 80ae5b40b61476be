"""The kind of question that only the Frank-Wolfe method asks."""

from tutor.lessons.core.names import QuestionKind


class FrankWolfeKind(QuestionKind):
    """The question that finds the direction."""

    LINEARISED = "linearised"
