"""The kinds of question, the mistakes and the answer words of the task `vertex`."""

from tutor.lessons.core.names import AnswerWord, MistakeId, QuestionKind


class VertexKind(QuestionKind):
    """The questions about one point, in the order that they are asked."""

    FEASIBLE = "point-feasible"
    ACTIVE = "active"
    RANK = "rank"
    VERTEX = "vertex"
    DEGENERATE = "vertex-degenerate"


class VertexMistake(MistakeId):
    """The mistakes that only this task names."""

    VERTEX_MISJUDGED = "vertex-misjudged"


class VertexWord(AnswerWord):
    """The answer word that only this task uses."""

    VERTEX = "vertex"
