"""Branch and bound: choose a node, solve it, then prune it or branch."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import TypeAlias

from tutor.engine import integers
from tutor.engine.relaxation import Relaxation
from tutor.lessons.choice import Choice, ChoiceQuestion
from tutor.lessons.core.names import Word
from tutor.lessons.core.state import State, StoppedEarly
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.dialogue import Question
from tutor.lessons.integer import common
from tutor.lessons.integer.tree import Fate, Node, Tree
from tutor.lessons.nesting import OuterLesson, within
from tutor.lessons.numeric import reading
from tutor.lessons.simplex import flow
from tutor.lessons.simplex.state import SimplexEnding
from tutor.model import limits
from tutor.model.exercise import Exercise
from tutor.model.message import Message, say
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.numbers import ONE, Number, floor, fractional_part
from tutor.model.options import Level, Options, Search
from tutor.model.problem import Bounds, Relation, Row
from tutor.model.solution import Solution, Status
from tutor.model.variable import Variable
from tutor.parsing.algebra import read_number
from tutor.parsing.answers.errors import UnreadableAnswer, cannot_read
from tutor.parsing.answers.names import find_word
from tutor.parsing.answers.values import possible_splits
from tutor.parsing.spelling import to_keyboard_text
from tutor.typesetting.terms import Equals, VariableName, assignments

Split: TypeAlias = tuple[Number, Number]  # x ≤ the first, or x ≥ the second


def begin(exercise: Exercise) -> State:
    tree = Tree(exercise, integers.objective_step(exercise.problem))
    return within(Solving(tree, tree.next), common.begin_relaxation(exercise, exercise.problem))


def _levelled(tree: Tree, level: Level) -> Tree:
    return replace(tree, exercise=tree.exercise.with_options(level=level))


@dataclass(frozen=True)
class Solving(OuterLesson):
    tree: Tree
    node: Node
    start: Relaxation | None = None

    @property
    def prefers_skip(self) -> bool:  # type: ignore[override]
        return self.start is not None

    @property
    def progress(self) -> Message:
        return self.tree.progress

    @property
    def options(self) -> Options:
        return self.tree.exercise.options

    @property
    def stage(self) -> Message:
        return say("stage.node", node=self.node.name)

    def at_level(self, level: Level) -> "Solving":
        return replace(self, tree=_levelled(self.tree, level))

    def skip(self, inner: State) -> State:
        return self._solved(self.start.reoptimised()) if self.start else super().skip(inner)

    def resume(self, ending: SimplexEnding) -> State:
        tree, status = self.tree, ending.solution.status
        if status is not Status.OPTIMAL and not self.start:
            return common.without_optimum(tree.exercise, ending)
        if status is Status.LIMIT:
            return OnTree(tree).ended(Status.LIMIT)
        host = replace(self, tree=replace(tree, pivots=(*tree.pivots, *ending.pivots)))
        if status is Status.INFEASIBLE:
            return host._solved(None)
        return host._solved(Relaxation.at_optimum(ending.run.form, ending.tableau))

    def _solved(self, optimum: Relaxation | None) -> State:
        node = (
            replace(self.node, point=optimum.point, score=optimum.score) if optimum else self.node
        )
        return NodeFate(self.tree, node, optimum)


@dataclass(frozen=True)
class OnTree(State):
    tree: Tree

    @property
    def subject(self) -> object:
        return self.tree

    @property
    def progress(self) -> Message:
        return self.tree.progress

    def at_level(self, level: Level) -> State:
        return replace(self, tree=_levelled(self.tree, level))

    def ended(self, status: Status | None = None) -> State:
        tree, best = self.tree, self.tree.best
        status = status or (Status.OPTIMAL if best else Status.INFEASIBLE)
        result = Solution(status, tree.value(best), best.point) if best else Solution(status)
        facts = tree.pivots, tree.nodes()[0].point, tree.bound, {"nodes": tree.size}
        return common.Concluded(tree.exercise, OnTree(tree), result, *facts)


def _ask_node(tree: Tree) -> State:
    is_at_limit = tree.size > tree.exercise.options.limit(limits.NODES)
    return OnTree(tree).ended(Status.LIMIT) if is_at_limit and not tree.is_over else PickNode(tree)


class PickNode(OnTree, Question[int | Word]):
    kind = "node"

    @property
    def words(self) -> tuple[Word, ...]:
        return (Word.DONE,)

    def read(self, text: str, notation: Notation) -> int | Word:
        if find_word(text, [Word.DONE, Word.OPTIMAL, Word.NONE, Word.INFEASIBLE]):
            is_empty = find_word(text, [Word.INFEASIBLE])
            return Word.INFEASIBLE if is_empty else Word.DONE
        match = re.fullmatch(
            r"(?:[np]|node|n(?:oe|œ)ud)?\s*([0-9]{1,6})", to_keyboard_text(text).lower()
        )
        if not match or int(match[1]) >= self.tree.size:
            raise cannot_read(text, self.says("expected", done=Word.DONE))
        return int(match[1])

    def spell(self, answer: int | Word, notation: Notation = DEFAULT_NOTATION) -> str:
        return str(answer) if isinstance(answer, Word) else f"N{answer}"

    def preferred_answer(self) -> int | Word:
        return Word.DONE if self.tree.is_over else self.tree.next.number

    def outcome_of_wrong_answer(self, answer: int | Word) -> State | None:
        return (
            StoppedEarly(self)
            if isinstance(answer, Word)
            else super().outcome_of_wrong_answer(answer)
        )

    def likely_answers(self) -> list[int | Word]:
        return [Word.DONE, 0, *(node.number for node in self.tree.open[:4])]

    def judge(self, answer: int | Word) -> Verdict:
        tree, search = self.tree, self.tree.exercise.options.search
        if isinstance(answer, Word):
            return self._judge_end(answer)
        node = next((node for node in tree.open if node.number == answer), None)
        if node is None:
            return refuse("node-closed", self.says("closed", node=f"N{answer}"))
        assert node.start
        assert node.row
        start = node.start.branched(node.row)
        first = flow.ask_dual_leaving(common.run_on(start, tree.exercise.options))
        by_rule = search is Search.ANY or tree.rank(node) == tree.rank(tree.next)
        remarks = (
            [] if by_rule else [say(f"search.{search}"), self.says("off", node=tree.next.name)]
        )
        accepted = self.says("accepted", node=node.name, row=node.row)
        return accept(
            within(Solving(tree, node, start), first), accepted, *remarks, follows_rule=by_rule
        )

    def _judge_end(self, word: Word) -> Verdict:
        tree = self.tree
        if word is Word.INFEASIBLE and tree.best:
            point = assignments(tree.best.point or {})
            return refuse("false-infeasible", self.says("found", point=point))
        if not tree.is_over:
            node = next(filter(tree.can_beat_best, tree.open))
            return refuse("pruned-early", self.says("open", node=node.name, bound=tree.value(node)))
        key = "over" if tree.best else "empty"
        for node in tree.open:
            tree = tree.closing(node, Fate.BOUND)
        return accept(OnTree(tree).ended(), self.says(key))


@dataclass(frozen=True)
class OnNode(OnTree):
    node: Node
    optimum: Relaxation | None

    @property
    def subject(self) -> Node:
        return self.node


class NodeFate(OnNode, ChoiceQuestion):
    kind = "node-fate"
    understood = (Word.INFEASIBLE, Word.INTEGER, Word.BOUND, Word.ROUND)

    @property
    def words(self) -> tuple[Word, ...]:
        return self.understood[:3]

    @property
    def variables(self) -> list[Variable]:
        return [Variable(j, name) for j, name in enumerate(self.tree.problem.variables)]

    @property
    def fractional(self) -> dict[str, Number]:
        return self.tree.problem.fractional_at(self.node.point or {})

    @property
    def message_args(self) -> Mapping[str, object]:
        tree = self.tree
        best = tree.best and tree.value(tree.best)
        return {"node": self.node.name, "value": tree.value(self.node), "best": best}

    def preferred_answer(self) -> Choice:
        if not self.optimum:
            return Word.INFEASIBLE
        if not self.fractional:
            return Word.INTEGER
        if not self.tree.can_beat_best(self.node):
            return Word.BOUND
        parts = {x: fractional_part(value) for x, value in self.fractional.items()}
        name = min(parts, key=lambda x: abs(parts[x] - Number(1, 2)))
        return next(x for x in self.variables if x.name == name)

    def judge(self, answer: Choice) -> Verdict:
        tree, point = self.tree, self.node.point
        if point is None:
            if answer is not Word.INFEASIBLE:
                mistake = "prune-missed" if isinstance(answer, Variable) else "prune-reason"
                return refuse(mistake, self.says("infeasible"))
            return self._pruned(Fate.INFEASIBLE, self.says("infeasible"))
        if isinstance(answer, Variable):
            return self._branch_on(answer.name, point[answer.name])
        if answer is Word.INFEASIBLE:
            return refuse("false-infeasible", self.says("feasible", point=assignments(point)))
        if answer is Word.BOUND:
            if tree.can_beat_best(self.node):
                key = "no-best" if not tree.best else "may-beat" if self.fractional else "beats"
                return refuse("pruned-early", self.says(key))
            return self._pruned(Fate.BOUND, self._beaten)
        if not self.fractional:
            key = "new-best" if tree.can_beat_best(self.node) else "no-better"
            return self._pruned(Fate.INTEGER, self.says(key))
        if answer is Word.INTEGER:
            sentence = say("is-integer.no", values=assignments(self.fractional))
            return refuse("integer-misjudged", sentence)
        if lucky := common.proven_rounding(tree.problem, point):
            score = tree.problem.objective.at(lucky) * tree.problem.sense.sign
            after = tree.closing(replace(self.node, point=lucky, score=score), Fate.INTEGER)
            sentence = say("rounding.proven", point=assignments(lucky))
            return accept(_ask_node(after), sentence, follows_rule=False)
        return common.refuse_rounding(tree.problem, point)

    @property
    def _beaten(self) -> Message:
        best = self.tree.best
        is_by_step = best and self.node.score > best.score
        return self.says("beaten-by-step" if is_by_step else "beaten", step=self.tree.step)

    def _pruned(self, fate: Fate, reason: Message) -> Verdict:
        return accept(_ask_node(self.tree.closing(self.node, fate)), reason)

    def _branch_on(self, name: str, value: Number) -> Verdict:
        tree, facts = self.tree, {"x": VariableName(name), "equals": Equals(name, value)}
        if name not in self.fractional:
            key = "whole" if name in tree.problem.integer else "continuous"
            return refuse("branch-on-integer", self.says(key, **facts))
        if tree.best and self.node.score < tree.best.score:
            return refuse("prune-missed", self._beaten)
        after, accepted = Branch(tree, self.node, self.optimum, name), self.says("branch", **facts)
        if tree.can_beat_best(self.node):
            return accept(after, accepted)
        return accept(after, accepted, self.says("needless"), self._beaten, follows_rule=False)


@dataclass(frozen=True)
class Branch(OnNode, Question[Split]):
    name: str

    kind = "branches"

    @property
    def value(self) -> Number:
        return (self.node.point or {})[self.name]

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"x": VariableName(self.name), "value": self.value}

    def read(self, text: str, notation: Notation) -> Split:
        """`x1 <= 1 or x1 >= 2`, `x1 = 0; x1 = 1`, or just the two numbers."""
        text = re.sub(r"\b(or|and|ou|et)\b", ";", to_keyboard_text(text))
        text = re.sub(r"\s*([<>=]+)\s*", r"\1", text)
        items = next((cut for cut in possible_splits(text) if len(cut) == 2), None)
        if items is None:
            raise UnreadableAnswer(self.says("expected"))
        with reading():
            (first, a), (second, b) = map(self._side, items)
        if "" in (first, second) or "=" in (first, second):
            first, second = self._sides_of(first, a, second, b)
        if {first, second} != {"<", ">"}:
            raise UnreadableAnswer(self.says("expected"))
        return (a, b) if first == "<" else (b, a)

    def _sides_of(self, first: str, a: Number, second: str, b: Number) -> tuple[str, str]:
        """A bare number goes by its place. An equation must stand at a bound, as for a binary."""
        bounds: Bounds = self.tree.problem.variables[self.name]
        ends = {bounds.upper: ">", bounds.lower: "<"}
        sides = [ends.get(v, "?") if side == "=" else side for side, v in ((first, a), (second, b))]
        return sides[0] or ("<" if sides[1] != "<" else ">"), sides[1] or "<>"[sides[0] != ">"]

    def _side(self, item: str) -> tuple[str, Number]:
        left, sign, right = [*re.split(r"([<>=]+)", item), "", ""][:3]
        if not sign:
            return "", read_number(left)
        if right.casefold() == self.name.casefold():
            left, sign, right = right, sign.translate(str.maketrans("<>", "><")), left
        if left.casefold() not in ("", self.name.casefold()):
            raise UnreadableAnswer(self.says("expected"))
        value = read_number(right)
        strict = {"<": -floor(-value) - 1, ">": floor(value) + 1}
        return sign.strip("=") or "=", strict.get(sign, value)

    def spell(self, answer: Split, notation: Notation = DEFAULT_NOTATION) -> str:
        return f"{self.name} <= {answer[0]}; {self.name} >= {answer[1]}"

    def preferred_answer(self) -> Split:
        return floor(self.value), floor(self.value) + 1

    def likely_answers(self) -> Iterator[Split]:
        low, high = self.preferred_answer()
        yield from ((low, low), (low - 1, high), (self.value, self.value))

    def judge(self, answer: Split) -> Verdict:
        rows, (low, high) = integers.branching_rows(self.name, self.value), answer
        if answer == self.preferred_answer():
            assert self.optimum
            tree = self.tree.branching(self.node, self.optimum, rows)
            names = {"first": f"N{tree.size - 2}", "second": f"N{tree.size - 1}"}
            return accept(
                _ask_node(tree), self.says("accepted", low=rows[0], high=rows[1], **names)
            )
        if floor(low) + 1 < high:
            sentence = self.says("skips", lost=floor(low) + 1)
        elif low >= self.value or high <= self.value:
            side = (Relation.AT_MOST, low) if low >= self.value else (Relation.AT_LEAST, high)
            sentence = self.says("keeps", row=Row({self.name: ONE}, *side))
        else:
            sentence = self.says("loose")
        pairs = zip(("low", "high"), answer, self.preferred_answer(), strict=True)
        return refuse("branch-bounds", sentence, wrong_parts=(key for key, a, b in pairs if a != b))
