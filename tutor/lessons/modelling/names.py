"""The kind of question and the mistakes of the task `model`."""

from tutor.lessons.core.names import MistakeId, QuestionKind


class ModelKind(QuestionKind):
    """The task's only question."""

    MODEL = "model"


class ModelMistake(MistakeId):
    """The mistakes that only this task names."""

    INTEGER = "model-integer"
    TOO_LOOSE = "model-too-loose"
    TOO_TIGHT = "model-too-tight"
    OBJECTIVE = "model-objective"
