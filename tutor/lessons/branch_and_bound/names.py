"""The kinds of question, the mistakes and the answer words of branch and bound."""

from tutor.lessons.core.names import AnswerRole, AnswerWord, MistakeId, QuestionKind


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
    """One of the reasons for pruning a node, and the word that ends the search."""

    BOUND = "bound"
    DONE = "done"


class BranchingRole(AnswerRole):
    """What is done to a variable or to a node."""

    BRANCH = "branch"
    PRUNE = "prune"
    VISIT = "visit"
