"""The kinds of question of the self-dual method."""

from tutor.lessons.core.names import QuestionKind


class SelfDualKind(QuestionKind):
    """The question that only this method asks. Those of its pivots are in `parametric_pivot`."""

    THRESHOLD = "threshold"
