"""The kinds of question and the mistakes of the reduction of a controlled system."""

from tutor.lessons.core.names import MistakeId, QuestionKind


class ControlKind(QuestionKind):
    """The questions of the reduction, in the order that they are asked."""

    RANK = "control-rank"
    CONTROLLABLE = "controllable"
    DISCRETISED = "discretised"
    REDUCTION = "reduction"


class ControlMistake(MistakeId):
    """The mistakes that only the reduction names."""

    STEP_FORGOTTEN = "step-forgotten"
