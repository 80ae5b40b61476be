"""The kinds of question that only the active-set method asks."""

from tutor.lessons.core.names import QuestionKind


class ActiveSetKind(QuestionKind):
    """The questions about the working set."""

    WORKING_STEP = "working-step"
    ADDED = "added"
    DROPPED = "dropped"
