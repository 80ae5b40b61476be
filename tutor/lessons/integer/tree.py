"""The tree of a search by branch and bound."""

from bisect import insort
from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cached_property

from tutor.engine.relaxation import Relaxation
from tutor.lessons.integer.common import Pivots
from tutor.model.exercise import Exercise
from tutor.model.message import Message, say
from tutor.model.numbers import ZERO, Number
from tutor.model.options import Search
from tutor.model.problem import Point, Problem, Row

_DEEPEST_DIVE = 40  # an unbounded region has no bottom


class Fate(StrEnum):
    OPEN = "open"
    BRANCHED = "branched"
    INFEASIBLE = "infeasible"
    INTEGER = "integer"
    BOUND = "bound"


@dataclass(frozen=True, eq=False)
class Node:
    number: int = 0
    parent: "Node | None" = None
    row: Row | None = None  # that its branch adds
    depth: int = 0
    fate: Fate = Fate.OPEN
    point: Point | None = None
    score: Number = ZERO  # signed so that more is better; its parent's, until it is solved
    start: Relaxation | None = None  # its parent's optimum, while it is open

    @property
    def name(self) -> str:
        return f"N{self.number}"

    @property
    def lineage(self) -> Iterator["Node"]:
        node: Node | None = self
        while node:
            yield node
            node = node.parent


@dataclass(frozen=True, eq=False)
class _Closed:
    """A chain, so that the states of a long search share what they have in common."""

    node: Node
    before: "_Closed | None"


@dataclass(frozen=True, eq=False)
class Tree:
    exercise: Exercise
    step: Number  # the least by which a solution can beat another
    open: tuple[Node, ...] = (Node(),)  # the one that the search's order wants first
    closed: _Closed | None = None
    size: int = 1
    best: Node | None = None
    pivots: Pivots = ()

    @property
    def problem(self) -> Problem:
        return self.exercise.problem

    def value(self, node: Node) -> Number:
        return node.score * self.problem.sense.sign

    def can_beat_best(self, node: Node) -> bool:
        lead = node.score - self.best.score if self.best else None
        return lead is None or (lead > 0 and lead >= self.step)

    @property
    def is_over(self) -> bool:
        return not any(map(self.can_beat_best, self.open))

    @cached_property
    def bound(self) -> Number | None:
        """No solution is better than this."""
        nodes = [*filter(self.can_beat_best, self.open), *filter(None, [self.best])]
        return self.value(max(nodes, key=lambda n: n.score)) if nodes and self.closed else None

    @property
    def progress(self) -> Message:
        best, bound = self.best and self.value(self.best), self.bound
        facts = {"best": best, "bound": bound}
        return say("progress.tree", **{key: "–" if v is None else v for key, v in facts.items()})

    def nodes(self) -> list[Node]:
        found, link = list(self.open), self.closed
        while link:
            found.append(link.node)
            link = link.before
        return sorted(found, key=lambda node: node.number)

    def rank(self, node: Node) -> Number | int:
        """The order takes a node of the lowest rank."""
        ranks = {Search.DEPTH_FIRST: -node.depth, Search.BREADTH_FIRST: node.depth}
        return ranks.get(self.exercise.options.search, -node.score)

    @property
    def next(self) -> Node:
        """Left to itself the tutor dives for a first solution, then takes the best bound."""
        if self.exercise.options.search is Search.ANY and not self.best and self.closed:
            last = self.closed.node
            children = (node for node in self.open if node.parent in (last, last.parent))
            if last.depth < _DEEPEST_DIVE and last.fate is not Fate.BOUND:
                return max(children, key=lambda n: (n.depth, -n.number), default=self.open[0])
        return self.open[0]

    def closing(self, node: Node, fate: Fate) -> "Tree":
        node = replace(node, fate=fate, start=None)
        is_best = fate is Fate.INTEGER and (not self.best or node.score > self.best.score)
        at = next(k for k, other in enumerate(self.open) if other.number == node.number)
        return replace(
            self,
            open=self.open[:at] + self.open[at + 1 :],
            closed=_Closed(node, self.closed),
            best=node if is_best else self.best,
        )

    def branching(self, node: Node, start: Relaxation, rows: tuple[Row, Row]) -> "Tree":
        tree = self.closing(node, Fate.BRANCHED)
        assert tree.closed
        waiting, own = list(tree.open), sum(not row.slack for row in start.problem.rows)
        for number, row in enumerate(rows, start=self.size):
            row = replace(row, slack=f"s{own + number}")
            child = Node(number, tree.closed.node, row, node.depth + 1, score=node.score)
            insort(waiting, replace(child, start=start), key=self.rank)
        return replace(tree, open=tuple(waiting), size=self.size + 2)
