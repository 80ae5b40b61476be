"""The question, the mistake and the quantity that only the projected-gradient method has."""

from tutor.lessons.core.names import MistakeId, QuantityName, QuestionKind


class ProjectedGradientKind(QuestionKind):
    """The question that finds the direction."""

    PROJECTION = "projection"


class ProjectedGradientMistake(MistakeId):
    """The mistake of giving a feasible point that is not the projection."""

    NOT_NEAREST = "not-nearest"


class ProjectedGradientQuantity(QuantityName):
    """The point that gives the method its name."""

    PROJECTION = "projection"
