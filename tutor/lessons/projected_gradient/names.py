"""The kind of question and the mistake that only the projected-gradient method has."""

from tutor.lessons.core.names import MistakeId, QuestionKind


class ProjectedGradientKind(QuestionKind):
    """The question that finds the direction."""

    PROJECTION = "projection"


class ProjectedGradientMistake(MistakeId):
    """The mistake of giving a feasible point that is not the projection."""

    NOT_NEAREST = "not-nearest"
