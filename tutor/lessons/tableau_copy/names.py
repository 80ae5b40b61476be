"""The kinds of question that copy a tableau in. No answer to them is a mistake."""

from tutor.lessons.core.names import QuestionKind


class TableauCopyKind(QuestionKind):
    """The two questions, in order."""

    SHAPE = "shape"
    NUMBERS = "copy"
