"""The kinds of question of the task `parametric`."""

from tutor.lessons.core.names import QuestionKind


class ParametricKind(QuestionKind):
    """The question that only this task asks. Those of its pivots are in `parametric_pivot`."""

    INTERVAL = "interval"
