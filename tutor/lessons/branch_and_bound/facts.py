"""What a student may truly say of the tree or of a node, beside an answer in `questions.py`."""

from tutor.engine.branch_and_bound import Node, Tree
from tutor.lessons.branch_and_bound.names import BranchingQuantity, BranchingRole, BranchingWord
from tutor.lessons.core.facts import Facts, under_names
from tutor.lessons.core.names import AnswerWord, Quantity, Word
from tutor.lessons.integer.facts import integrality_facts
from tutor.lessons.integer.names import IntegerQuantity
from tutor.model.numbers import fractional_part
from tutor.model.problem import Sense
from tutor.model.variable import Variable


def next_node_facts(tree: Tree, answer: int | AnswerWord) -> Facts:
    """Return the best solution if the search is said to be done, or else the node's bound."""
    facts = Facts(under_names(tree.best_value, BranchingQuantity.INCUMBENT))
    if not isinstance(answer, AnswerWord):
        bounds = [(Quantity.BOUND, tree.value(node)) for node in tree.open if node.number == answer]
        waiting = [node.number for node in tree.open]
        closed = [number for number in range(tree.size) if number not in waiting]
        return facts | Facts(bounds, {BranchingWord.DONE: False}, {BranchingRole.PRUNE: closed})
    if tree.best is None or tree.best.point is None:
        return facts
    facts |= Facts(words={BranchingWord.NEW_BEST: True})
    return facts | integrality_facts(tree.problem, tree.best.point)


def fate_facts(tree: Tree, node: Node, answer: Variable | AnswerWord) -> Facts:
    """Return a solved node's point and bound, and how it compares with the best solution."""
    facts = Facts(
        under_names(tree.best_value, BranchingQuantity.INCUMBENT),
        words={Word.STOP: not isinstance(answer, Variable)},
    )
    if node.point is None:
        return facts | Facts(words={Word.FEASIBLE: False})
    value = tree.value(node)
    is_new_best = tree.can_beat_best(node) and not tree.problem.fractional_at(node.point)
    # The star of z* is not part of a name, so z may be the node's value or the best so far.
    values = [(Quantity.BOUND, value), *under_names(tree.best_value, "z")]
    of_node, of_best = ("UB", "LB") if tree.problem.sense is Sense.MAX else ("LB", "UB")
    values += [(of_node, value), *under_names(tree.best_value, of_best)]
    if is_new_best:
        values += under_names(value, of_best, BranchingQuantity.INCUMBENT)
    # In "new incumbent z = 39", the words and the symbol make one name.
    best = value if is_new_best else tree.best_value
    values += under_names(best, f"{BranchingQuantity.INCUMBENT} z")
    if isinstance(answer, Variable):
        part = fractional_part(node.point[answer.name])
        values.append((IntegerQuantity.FRACTIONAL_PART, part))
    words: dict[AnswerWord, bool] = {
        Word.FEASIBLE: True,
        BranchingWord.BOUND: not tree.can_beat_best(node),
        BranchingWord.NEW_BEST: is_new_best,
    }
    return facts | integrality_facts(tree.problem, node.point) | Facts(values, words)
