"""Dantzig-Wolfe: a master problem mixes the blocks' proposals, and its prices ask for new ones."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from tutor.engine.region import Region
from tutor.lessons.choice import Choice
from tutor.lessons.core.applicability import needs_linear
from tutor.lessons.core.names import Word
from tutor.lessons.core.state import State
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.subproblem import ask_optimum
from tutor.lessons.tasks.common import proof_for, solved
from tutor.lessons.worksheet import (
    Decision,
    Figures,
    Numbers,
    Worksheet,
    WorksheetEnding,
    numbered,
    yes_or_no,
)
from tutor.model import limits
from tutor.model.exercise import Exercise
from tutor.model.message import ItemList, Message, say, spaced_list
from tutor.model.numbers import ONE, ZERO, Number
from tutor.model.problem import Bounds, Linear, Point, Problem, Relation, Row, Sense
from tutor.model.solution import Solution, Status
from tutor.model.variable import Variable, VariableKind
from tutor.model.vectors import dot
from tutor.typesetting.terms import (
    Coordinates,
    Equals,
    Labelled,
    RowName,
    Symbol,
    VariableName,
    assignments,
)


@dataclass(frozen=True)
class Proposal:
    block: int
    point: Point
    is_ray: bool = False

    def of(self, terms: Point) -> Number:
        return sum((terms.get(x, ZERO) * value for x, value in self.point.items()), ZERO)


@dataclass(frozen=True, eq=False)
class Master:
    exercise: Exercise
    proposals: tuple[Proposal, ...]
    is_phase_one: bool = False

    @cached_property
    def blocks(self) -> list[Problem]:
        problem = self.exercise.problem
        return [
            Problem(
                self.sense,
                Linear({}),
                tuple(_within(row, names) for row in problem.rows if _lies_in(row, names)),
                {x: problem.variables[x] for x in names},
            )
            for names in self.exercise.given.blocks
        ]

    @cached_property
    def links(self) -> dict[int, Row]:
        rows, blocks = enumerate(self.exercise.problem.rows, start=1), self.exercise.given.blocks
        return {n: row for n, row in rows if not any(_lies_in(row, names) for names in blocks)}

    @property
    def sense(self) -> Sense:
        return Sense.MIN if self.is_phase_one else self.exercise.problem.sense

    @property
    def objective(self) -> Linear:
        return Linear({}) if self.is_phase_one else self.exercise.problem.objective

    def column(self, proposal: Proposal) -> list[Number]:
        weights = (
            ONE * (k == proposal.block and not proposal.is_ray) for k in range(len(self.blocks))
        )
        return [*(proposal.of(row.terms) for row in self.links.values()), *weights]

    @cached_property
    def program(self) -> Problem:
        """In phase 1, each linking row may be missed either way, at a cost."""
        columns = {f"λ{k}": self.column(p) for k, p in enumerate(self.proposals, start=1)}
        costs = dict(
            zip(columns, (p.of(self.objective.terms) for p in self.proposals), strict=True)
        )
        frames = [*self.links.values(), *[Row({}, Relation.EQUAL, ONE)] * len(self.blocks)]
        rows = []
        for i, frame in enumerate(frames):
            misses = (
                {f"a{i}": ONE, f"b{i}": -ONE} if self.is_phase_one and i < len(self.links) else {}
            )
            costs |= dict.fromkeys(misses, ONE)
            rows.append(replace(frame, terms={name: c[i] for name, c in columns.items()} | misses))
        objective = Linear(costs, self.objective.constant)
        return Problem(self.sense, objective, tuple(rows), dict.fromkeys(costs, Bounds()))

    @cached_property
    def solution(self) -> Solution:
        return self.solve(self.program)

    @property
    def point(self) -> Point:
        weights = (self.solution.values or {}).values()
        mix = Linear.sum(
            Linear(p.point).times(w) for p, w in zip(self.proposals, weights, strict=False)
        )
        return {x: mix.terms[x] for x in self.exercise.problem.variables}

    def solve(self, problem: Problem) -> Solution:
        return solved(self.exercise.with_problem(problem).with_given(basis=None)).solution

    def scene(self) -> Worksheet:
        names = [VariableName(f"λ{k + 1}") for k in range(len(self.proposals))]
        labels = [
            *map(RowName, self.links),
            *(Symbol(f"B{k + 1}") for k in range(len(self.blocks))),
        ]
        lines: list[tuple[object, Sequence[object]]] = [
            (label, [*(row.terms[x] for x in names), row.relation, row.rhs])
            for label, row in zip(labels, self.program.rows, strict=True)
        ]
        title = say("master.phase-one" if self.is_phase_one else "master.title")
        scene = Worksheet(self, title, [*names, "", ""], lines)
        scene = scene.with_line(Symbol("c"), self.program.objective.terms)
        scene = scene.with_line(Symbol("λ"), self.solution.values or {})
        points = (Coordinates(tuple(p.point.values())) for p in self.proposals)
        notes = [say("master.proposals", points=spaced_list(map(Labelled, names, points)))]
        if self.solution.objective is not None:
            value = Equals("w" if self.is_phase_one else "z", self.solution.objective)
            notes.append(say("plan.value", value=value))
        return scene.noting(*notes)

    def closed(self, scene: Worksheet, status: Status, bound: Number | None = None) -> State:
        has_point = status in (Status.OPTIMAL, Status.LIMIT) and not self.is_phase_one
        result = (
            Solution(status, self.solution.objective, self.point) if has_point else Solution(status)
        )
        result = result if status is Status.LIMIT else proof_for(self.exercise, result)
        return WorksheetEnding(
            scene,
            result,
            [say("result.bound", bound=bound)] * (bound is not None),
            {"bound": bound},
        )


def _lies_in(row: Row, names: Sequence[str]) -> bool:
    used = {x for x, a in row.terms.items() if a}
    return bool(used) and used <= set(names)


def _within(row: Row, names: Sequence[str]) -> Row:
    return replace(row, terms={x: a for x, a in row.terms.items() if x in names})


def needs_blocks(exercise: Exercise) -> Message | None:
    return needs_linear(exercise) or (None if exercise.given.blocks else say("method.no-blocks"))


def begin(exercise: Exercise) -> State:
    master = Master(exercise, ())
    points = [Region(block).any_point for block in master.blocks]
    if None in points:
        scene = Worksheet(master, say("master.title"))
        reason = say("plan-exists.block", number=points.index(None) + 1)
        ending = master.closed(scene, Status.INFEASIBLE)
        return yes_or_no(
            scene, "plan-exists", False, reason, "feasibility-misjudged", lambda: ending
        )
    master = Master(exercise, tuple(Proposal(k, point or {}) for k, point in enumerate(points)))
    is_infeasible = master.solution.status is Status.INFEASIBLE
    return _iterate(replace(master, is_phase_one=is_infeasible)).at_level(exercise.options.level)


def _iterate(master: Master) -> State:
    if master.is_phase_one and not master.solution.objective:
        master = replace(master, is_phase_one=False)
    scene, prices = master.scene(), master.solution.duals
    if prices is None:
        ending = master.closed(scene, Status.UNBOUNDED)
        return yes_or_no(
            scene,
            "master-bounded",
            False,
            say("master-bounded.no"),
            "false-unbounded",
            lambda: ending,
        )
    count = len(master.links)

    def priced(y: Sequence[Number]) -> State:
        facts = {"prices": Coordinates(tuple(y[:count])), "shares": Coordinates(tuple(y[count:]))}
        return _ask_block(master, scene.noting(say("master.prices", **facts)), y, ())

    def other(answer: Numbers) -> Verdict | None:
        """A degenerate master has several sets of prices."""
        y, program, sign = list(answer.values()), master.program, master.sense.sign
        used = Linear.sum(
            Linear(r.terms, r.rhs).times(p) for r, p in zip(program.rows, y, strict=True)
        )
        gains = program.objective.minus(used).times(sign).terms.values()
        turns = {Relation.AT_MOST: 1, Relation.AT_LEAST: -1, Relation.EQUAL: 0}
        is_signed = all(
            p * sign * turns[r.relation] >= 0 for r, p in zip(program.rows, y, strict=True)
        )
        is_tight = used.constant + program.objective.constant == master.solution.objective
        return (
            accept(priced(y), say("master-prices.accepted"))
            if is_signed and is_tight and max(gains) <= 0
            else None
        )

    right = numbered("π", prices[:count]) | numbered("σ", prices[count:])
    return Figures(scene, "master-prices", right, lambda: priced(prices), other=other)


def _ask_block(
    master: Master, scene: Worksheet, y: Sequence[Number], found: tuple[Proposal, ...]
) -> State:
    if len(found) == len(master.blocks):
        return _ask_column(master, scene, y, found)
    k, block = len(found), master.blocks[len(found)]
    used = Linear.sum(
        Linear(r.terms).times(p) for r, p in zip(master.links.values(), y, strict=False)
    )
    costs = {x: master.objective.minus(used).terms.get(x, ZERO) for x in block.variables}
    block = replace(block, objective=Linear(costs))
    facts = {
        "number": k + 1,
        "sense": master.sense,
        "objective": block.objective,
        "rows": ItemList(block.constraints, ";  "),
    }
    known = scene.noting(say("subproblem.stated", **facts))

    def proposing(point: Point, is_ray: bool) -> State:
        note = say(
            "subproblem.ray" if is_ray else "subproblem.best", point=assignments(point), **facts
        )
        return _ask_block(master, scene.noting(note), y, (*found, Proposal(k, point, is_ray)))

    optimum = ask_optimum(known, "subproblem", block, master.solve(block), proposing, facts)
    return Figures(scene, "block-costs", costs, lambda: optimum, given=facts)


def _ask_column(
    master: Master, scene: Worksheet, y: Sequence[Number], found: tuple[Proposal, ...]
) -> State:
    sign, names = (
        master.sense.sign,
        [Variable(k + 1, f"B{k + 1}", VariableKind.ROW) for k in range(len(found))],
    )
    gains = {
        b: p.of(master.objective.terms) - dot(y, master.column(p))
        for b, p in zip(names, found, strict=True)
    }
    improving = sorted((b for b in names if gains[b] * sign > 0), key=lambda b: -abs(gains[b]))
    is_bounded = not (master.is_phase_one or any(p.is_ray for p in found))
    bound = sum(gains.values(), master.solution.objective or ZERO) if is_bounded else None
    known = scene.noting(say("master.gains", gains=assignments(gains)))
    known = known.noting(*[say("result.bound", bound=bound)] * is_bounded)
    if improving and len(master.proposals) - len(names) >= master.exercise.options.limit(
        limits.PIVOTS
    ):
        return master.closed(known, Status.LIMIT, bound)

    def rule(b: Choice) -> Verdict:
        if isinstance(b, Variable):
            if b not in improving:
                return refuse(
                    "entering-no-gain" if not gains[b] else "entering-worsens",
                    say("new-column.useless", x=b, gain=gains[b]),
                )
            proposal = found[b.column - 1]
            column = {"c": proposal.of(master.objective.terms)} | numbered(
                "a", master.column(proposal)
            )
            after = replace(master, proposals=(*master.proposals, proposal))
            entries = Figures(
                known, "column-entries", column, lambda: _iterate(after), given={"x": b}
            )
            return accept(entries, say("new-column.accepted", x=b, gain=gains[b]))
        if improving:
            return refuse(
                "stopped-early",
                say("new-column.accepted", x=improving[0], gain=gains[improving[0]]),
            )
        if master.is_phase_one:
            return accept(master.closed(known, Status.INFEASIBLE), say("new-column.infeasible"))
        ending = master.closed(known, Status.OPTIMAL)
        mix = Figures(known, "mix", master.point, lambda: ending, is_arithmetic=False)
        return accept(mix, say("new-column.optimal"))

    choice = Decision(
        known, "new-column", names, (Word.NONE,), next(iter(improving), Word.NONE), rule
    )
    figures = {b.name: gain for b, gain in gains.items()} | (
        {"z": bound} if bound is not None else {}
    )
    return Figures(scene, "block-gains", figures, lambda: choice)
