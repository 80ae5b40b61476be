"""The kinds of question that only the reduced-gradient method asks."""

from tutor.lessons.core.names import QuestionKind


class ReducedGradientKind(QuestionKind):
    """The questions that depend on the partition of the variables."""

    REDUCED_GRADIENT = "reduced-gradient"
    DIRECTION = "reduced-direction"
    REPARTITION = "repartition"
