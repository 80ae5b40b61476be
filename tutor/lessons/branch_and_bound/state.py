"""The states of branch and bound: at the whole tree, at one node, and at the end."""

from collections.abc import Mapping
from typing import Any

from tutor.engine.branch_and_bound import Node, Tree
from tutor.engine.relaxation import Relaxation
from tutor.lessons.core.question import Question
from tutor.lessons.core.state import State
from tutor.lessons.integer.skipping import RelaxationBeingSolved, finished_by_tutor
from tutor.lessons.integer.state import IntegerEnding, Pivots
from tutor.lessons.simplex.state import SimplexEnding
from tutor.model.exercise import Exercise
from tutor.model.frozen import frozen
from tutor.model.message import Message, say
from tutor.model.options import Level, Options
from tutor.model.solution import Solution, Status
from tutor.typesetting.terms import Symbol

_UNKNOWN = "–"


@frozen
class SearchWork:
    """All that the search has done so far."""

    exercise: Exercise
    tree: Tree
    pivots: Pivots = ()
    best_optimum: Relaxation | None = None  # This is the solved relaxation of the tree's best node.
    settled_count: int = 0  # So many nodes have been solved, and then pruned or branched on.

    @property
    def progress(self) -> Message:
        best = self.tree.best_value
        bound = self.tree.bound
        return say(
            "progress.tree",
            best=_UNKNOWN if best is None else best,
            bound=_UNKNOWN if bound is None else bound,
        )


@frozen
class NodeBeingSolved(RelaxationBeingSolved):
    """The search while it waits for the simplex questions on one node's relaxation."""

    work: SearchWork
    node: Node
    # This is the parent's optimum with the node's branch added. The root has none.
    start: Relaxation | None = None

    @property
    def options(self) -> Options:
        return self.work.exercise.options

    @property
    def progress(self) -> Message:
        return self.work.progress

    @property
    def stage(self) -> Message:
        return say("stage.node", node=self.node.name)

    @property
    def prefers_skip(self) -> bool:
        return self.start is not None and self.options.level is not Level.FULL

    @property
    def relaxation_name(self) -> Message:
        return say("skipped.of-node", node=Symbol(self.node.name))

    def after_skip(self, inner: Question[Any]) -> SimplexEnding:
        """Return the ending of the root's run, or of another node's from its first tableau."""
        if self.start is None:
            return finished_by_tutor(self.work.exercise, inner)
        run = self.start.as_run(self.options)
        _, pivots = self.start.dual_simplex()
        for entering, leaving in pivots:
            run = run.pivoted(entering, leaving)
        status = Status.OPTIMAL if run.tableau.is_feasible else Status.INFEASIBLE
        return SimplexEnding(run, Solution(status))

    def pivots_kept(self, inner: Question[Any]) -> int:
        return super().pivots_kept(inner) if self.start is None else 0


@frozen
class TreeState(State):
    """A state whose board is the whole tree."""

    work: SearchWork

    @property
    def tree(self) -> Tree:
        return self.work.tree

    @property
    def subject(self) -> object:
        return self.tree

    @property
    def progress(self) -> Message:
        return self.work.progress


@frozen
class NodeState(TreeState):
    """A state whose board is one node, whose relaxation has been solved."""

    node: Node
    optimum: Relaxation | None  # It is None if the relaxation is infeasible.

    @property
    def subject(self) -> Node:
        return self.node


@frozen
class SearchEnding(IntegerEnding):
    """The end of the search, with the size that its tree has reached."""

    node_count: int = 1

    def findings(self) -> Mapping[str, object]:
        return {**super().findings(), "nodes": self.node_count}
