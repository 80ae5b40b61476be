"""Is this point a minimum? The Karush-Kuhn-Tucker conditions, then those of second order."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

from tutor.engine.matrices import independent_rows, linear_combination
from tutor.engine.quadratic import QuadraticProgram, negative_curvature_direction
from tutor.lessons.choice import Choice
from tutor.lessons.core.names import Word
from tutor.lessons.core.state import State
from tutor.lessons.core.verdict import Verdict, accept, ask_again, refuse
from tutor.lessons.dialogue import tutors_ending
from tutor.lessons.quadratic import active_set
from tutor.lessons.quadratic.active_set import multiplier_names
from tutor.lessons.rows import Rows
from tutor.lessons.worksheet import (
    Decision,
    Figures,
    Numbers,
    Selection,
    Worksheet,
    WorksheetEnding,
    opposite,
    yes_or_no,
)
from tutor.model.exercise import Exercise
from tutor.model.message import say, spaced_list
from tutor.model.numbers import ONE, ZERO, Number
from tutor.model.options import Level
from tutor.model.problem import Sense
from tutor.model.vectors import Vector, add_multiple, dot
from tutor.typesetting.terms import Coordinates, Equals, RowName


@dataclass(frozen=True)
class Trial:
    program: QuadraticProgram
    x: Vector

    @cached_property
    def multipliers(self) -> dict[int, Number] | None:
        return self.program.kkt_multipliers(self.x)

    @cached_property
    def verdict(self) -> Word:
        program = self.program
        if program.problem.violated_at(program.point(self.x)):
            return Word.INFEASIBLE
        if self.multipliers is None or self._bends(program.active_constraints(self.x)):
            return Word.NOT_MINIMUM
        if program.is_convex:
            return Word.GLOBAL
        firm = [n for n, value in self.multipliers.items() if value or n in program.equations]
        return Word.UNDECIDED if self._bends(firm) else Word.LOCAL

    def _bends(self, numbers: Sequence[int]) -> bool:
        return (
            negative_curvature_direction(
                self.program.reduced_hessian(self.program.tangent_basis(numbers))
            )
            is not None
        )

    def scene(self) -> Worksheet:
        program, problem = self.program, self.program.problem
        lines = [(RowName(n), [row]) for n, row in program.rows.items()]
        notes = [say("descent.turned")] * (problem.sense is Sense.MAX)
        title = say("kkt.title", point=Coordinates(self.x))
        return Worksheet(self, title, (), lines, notes, problem, [program.point(self.x)])


def begin(exercise: Exercise) -> State:
    """With no points given: the one that the active-set method ends at, or else the origin."""
    program = QuadraticProgram(exercise.problem)
    plain = exercise.with_given(points=()).with_options(level=Level.CHOOSE, max_steps=None)
    solution = tutors_ending(active_set.begin(plain)).solution
    trials = [
        Trial(program, program.vector(p)) for p in exercise.given.points or [solution.values or {}]
    ]

    def ask(index: int) -> State:
        if index < len(trials):
            return _ask_feasible(trials[index], lambda: ask(index + 1))
        found = [
            {"point": program.point(t.x), "verdict": t.verdict, "multipliers": _by_row(t)}
            for t in trials
        ]
        remarks = [say("kkt.result", point=Coordinates(t.x), verdict=t.verdict) for t in trials]
        return WorksheetEnding(
            trials[-1].scene(), solution, remarks, {"kkt": found}, shows_solution=False
        )

    return ask(0).at_level(exercise.options.level)


def _by_row(trial: Trial) -> list[Number] | None:
    found, rows = trial.multipliers, trial.program.problem.rows
    is_known = found is not None and trial.verdict is not Word.INFEASIBLE
    return [(found or {}).get(n + 1, ZERO) for n in range(len(rows))] if is_known else None


def _ask_feasible(trial: Trial, then: Callable[[], State]) -> State:
    program, scene = trial.program, trial.scene()
    broken = program.problem.violated_at(program.point(trial.x))
    reason = (
        say("kkt-feasible.no", point=Coordinates(trial.x), row=broken[0])
        if broken
        else say("slackness-feasible.yes")
    )
    right = frozenset(program.active_constraints(trial.x))

    def rule(answer: Rows) -> Verdict:
        if wrong := sorted(answer ^ right):
            n, left = wrong[0], dot(program.normals[wrong[0]], trial.x)
            return refuse(
                "active-misjudged", say("kkt-active.wrong", row=program.rows[n], left=left)
            )
        return accept(_ask_multipliers(trial, scene, then), say("kkt-active.accepted"))

    active = Selection(scene, "kkt-active", len(program.rows), right, rule)
    return yes_or_no(
        scene,
        "kkt-feasible",
        not broken,
        reason,
        "feasibility-misjudged",
        then if broken else lambda: active,
    )


def _ask_multipliers(trial: Trial, scene: Worksheet, then: Callable[[], State]) -> State:
    program, x = trial.program, trial.x
    numbers, gradient = program.active_constraints(x), program.gradient(x)
    known = scene.noting(say("kkt.gradient", gradient=Coordinates(gradient)))
    found = trial.multipliers or program.multipliers(x, numbers)

    def with_values(values: dict[int, Number] | None) -> State:
        names = multiplier_names(values or {})
        note = say(
            "working-set.multipliers", values=spaced_list(map(Equals, names, names.values()))
        )
        there = known.noting(*[note] * bool(names))
        if values is None:
            return _ask_verdict(trial, there, then)
        if not values:
            return _ask_tangents(trial, there, then)
        wrong = program.constraints_with_wrong_sign(values)
        facts = (
            {"name": RowName(wrong[0]), "row": program.rows[wrong[0]], "value": values[wrong[0]]}
            if wrong
            else {}
        )
        reason = say("dropped.wrong", **facts) if wrong else say("kkt-signs.yes")
        follow = _ask_verdict if wrong else _ask_tangents
        return yes_or_no(
            there,
            "kkt-signs",
            not wrong,
            reason,
            "multiplier-sign",
            lambda: follow(trial, there, then),
        )

    def other(answer: Numbers) -> Verdict | None:
        values = dict(zip(numbers, answer.values(), strict=False))
        pull = linear_combination(
            [program.normals[n] for n in values], list(values.values()), len(x)
        )
        if not answer or any(rest := add_multiple(gradient, pull, ONE)):
            is_slip = not answer or answer == opposite(multiplier_names(found or {}))
            return (
                None
                if is_slip
                else refuse("arithmetic", say("kkt-multipliers.rest", rest=Coordinates(rest)))
            )
        if trial.multipliers and program.constraints_with_wrong_sign(values):
            return refuse("too-few-equations", say("kkt-multipliers.again"))
        return accept(with_values(values), say("kkt-multipliers.accepted"))

    right, keys = multiplier_names(found or {}), [f"λ{n}" for n in numbers]
    slips = {"multiplier-sign": opposite(right)} if right else {}
    second = Figures(
        known,
        "kkt-multipliers",
        right,
        lambda: with_values(found),
        is_arithmetic=False,
        word=Word.NONE,
        slips=slips,
        other=other,
        keys=keys,
    )
    return Figures(scene, "gradient", program.point(gradient), lambda: second)


def _entries(letter: str, rows: Sequence[Vector]) -> dict[str, Number]:
    return {f"{letter}{i}.{j}": a for i, row in enumerate(rows, 1) for j, a in enumerate(row, 1)}


def _ask_tangents(trial: Trial, scene: Worksheet, then: Callable[[], State]) -> State:
    program, numbers, n = trial.program, trial.program.active_constraints(trial.x), len(trial.x)
    own = program.tangent_basis(numbers)

    def with_basis(basis: Sequence[Vector]) -> State:
        known = scene.noting(
            *[say("kkt.basis", basis=spaced_list(map(Coordinates, basis)))] * bool(basis)
        )
        reduced = program.reduced_hessian(basis)
        last = known.noting(
            *[say("kkt.hessian", rows=spaced_list(map(Coordinates, reduced)))] * bool(basis)
        )
        right = _entries("h", reduced)
        return Figures(
            known,
            "reduced-hessian",
            right,
            lambda: _ask_verdict(trial, last, then),
            is_arithmetic=False,
            width=len(basis),
        )

    def other(answer: Numbers) -> Verdict:
        values = tuple(answer.values())
        basis = [values[k : k + n] for k in range(0, len(values), n)]
        for z in basis:
            if leaving := [k for k in numbers if dot(program.normals[k], z)]:
                return refuse(
                    "not-tangent",
                    say("null-space.leaves", z=Coordinates(z), row=program.rows[leaving[0]]),
                )
        if len(independent_rows(basis)) < len(own):
            return refuse("rank-misjudged", say("null-space.dependent"))
        return accept(with_basis(basis), say("null-space.accepted"))

    return Figures(
        scene,
        "null-space",
        _entries("z", own),
        lambda: with_basis(own),
        is_arithmetic=False,
        width=n,
        other=other,
    )


def _ask_verdict(trial: Trial, scene: Worksheet, then: Callable[[], State]) -> State:
    right = trial.verdict
    key = "first-order" if trial.multipliers is None else right
    reason = say(f"kkt.{key}")

    def rule(answer: Choice) -> Verdict:
        if answer is right or (answer, right) == (Word.LOCAL, Word.GLOBAL):
            return accept(then(), reason, follows_rule=answer is right)
        if right is Word.UNDECIDED and answer is not Word.GLOBAL:
            return ask_again(reason)  # it may be so, but nothing here shows it
        is_hasty = answer is Word.GLOBAL and right is not Word.NOT_MINIMUM
        return refuse("nonconvex-global" if is_hasty else "kkt-verdict", reason)

    return Decision(
        scene, "kkt", (), (Word.GLOBAL, Word.LOCAL, Word.NOT_MINIMUM, Word.UNDECIDED), right, rule
    )
