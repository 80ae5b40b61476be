"""The kinds of question, the mistakes and the answer words of Gomory's method."""

from tutor.lessons.core.names import AnswerRole, AnswerWord, MistakeId, QuestionKind


class GomoryKind(QuestionKind):
    """The questions that lead to one cut, in the order that they are asked."""

    IS_INTEGER = "is-integer"
    SOURCE_ROW = "source-row"
    FRACTIONAL_PARTS = "fractional-parts"
    CUT = "cut"


class GomoryMistake(MistakeId):
    """The mistakes that only this method names."""

    ROW_ALREADY_INTEGER = "row-already-integer"
    ROW_CONTINUOUS = "row-continuous"
    CUT_DROPPED = "cut-dropped"
    NEGATIVE_FRACTION = "negative-fraction"
    CUT_DIRECTION = "cut-direction"
    CUT_REMOVES_INTEGER = "cut-removes-integer"
    CUT_TOO_WEAK = "cut-too-weak"


class GomoryWord(AnswerWord):
    """The words that may be said in place of a source row, and the one that calls for a cut."""

    OBJECTIVE = "objective"
    DROP = "drop"
    CUT = "cut"


class GomoryRole(AnswerRole):
    """The role of the row that a cut comes from."""

    SOURCE = "source"
