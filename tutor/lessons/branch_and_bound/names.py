"""The kinds of question, the mistakes and the answer words of branch and bound."""

from tutor.lessons.core.names import AnswerRole, AnswerWord, MistakeId, QuantityName, QuestionKind


class BranchingKind(QuestionKind):
    """The questions about one node, in the order that they are asked."""

    NODE = "node"
    NODE_FATE = "node-fate"
    BRANCHES = "branches"


class BranchingMistake(MistakeId):
    """The mistakes that only this method names."""

    NODE_CLOSED = "node-closed"
    PRUNED_EARLY = "pruned-early"
    PRUNE_MISSED = "prune-missed"
    PRUNE_REASON = "prune-reason"
    BRANCH_ON_INTEGER = "branch-on-integer"
    BRANCH_BOUNDS = "branch-bounds"


class BranchingWord(AnswerWord):
    """The words for a node's fate that only this method has, and the word that ends it."""

    BOUND = "bound"
    DONE = "done"
    NEW_BEST = "new-best"


class BranchingQuantity(QuantityName):
    """The quantity that only this method names."""

    INCUMBENT = "incumbent"  # This is the value of the best integer point so far.


class BranchingRole(AnswerRole):
    """What is done to a variable or to a node."""

    BRANCH = "branch"
    PRUNE = "prune"
    VISIT = "visit"
