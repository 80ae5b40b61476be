"""The kinds of question, the mistakes and the answer words of the task `kkt`."""

from tutor.engine.kkt import KKTConclusion
from tutor.lessons.core.names import (
    AnswerWord,
    MistakeId,
    QuantityName,
    QuestionKind,
    Word,
)


class KKTKind(QuestionKind):
    """The questions that only this task asks, in their order."""

    FEASIBLE = "kkt-feasible"
    ACTIVE = "kkt-active"
    SIGNS = "kkt-signs"
    NULL_SPACE = "null-space"
    REDUCED_HESSIAN = "reduced-hessian"
    CONCLUSION = "kkt"


class KKTMistake(MistakeId):
    """The mistakes that only this task names."""

    NOT_TANGENT = "not-tangent"
    NONCONVEX_GLOBAL = "nonconvex-global"
    WRONG_CONCLUSION = "kkt-verdict"


class KKTWord(AnswerWord):
    """What a feasible point may be said to be."""

    GLOBAL = "global"
    LOCAL = "local"
    NOT_MINIMUM = "not-minimum"
    UNDECIDED = "undecided"


class KKTProperty(AnswerWord):
    """The words that may be said or denied on the way to a conclusion."""

    MINIMUM = "minimum"
    CONVEX = "convex"
    RIGHT_SIGNS = "right-signs"


class KKTQuantity(QuantityName):
    """The matrices of the second-order test."""

    NULL_SPACE = "null-space"
    REDUCED_HESSIAN = "reduced-hessian"


CONCLUSION_WORDS: dict[KKTConclusion, AnswerWord] = {
    KKTConclusion.INFEASIBLE: Word.INFEASIBLE,
    KKTConclusion.NOT_MINIMUM: KKTWord.NOT_MINIMUM,
    KKTConclusion.UNDECIDED: KKTWord.UNDECIDED,
    KKTConclusion.LOCAL_MINIMUM: KKTWord.LOCAL,
    KKTConclusion.GLOBAL_MINIMUM: KKTWord.GLOBAL,
}
