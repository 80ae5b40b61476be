"""The active-set method: minimise on the working set, then add a constraint or drop one."""

from collections.abc import Mapping, Sequence

from tutor.engine.matrices import independent_rows
from tutor.engine.quadratic import QuadraticProgram
from tutor.lessons.choice import Choice
from tutor.lessons.core.names import Word
from tutor.lessons.core.state import State
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.quadratic.descent import Walk, ask_gradient, start
from tutor.lessons.worksheet import Decision, Figures, Worksheet, opposite
from tutor.model.exercise import Exercise
from tutor.model.message import ItemList, Message, say, spaced_list
from tutor.model.numbers import ONE, Number
from tutor.model.solution import Status
from tutor.model.variable import Variable, VariableKind
from tutor.model.vectors import Vector, add_multiple
from tutor.typesetting.terms import Coordinates, Equals, Labelled, RowName

_MOST_ITERATIONS = 1000


def begin(exercise: Exercise) -> State:
    return start(
        exercise,
        lambda walk: _iterate(
            walk, walk.program.independent_constraints(walk.program.active_constraints(walk.x))
        ),
    )


def constraint_names(program: QuadraticProgram) -> list[Variable]:
    return [Variable(n, f"R{n}", VariableKind.ROW) for n in program.rows]


def constraints_note(program: QuadraticProgram) -> Message:
    return say(
        "working-set.rows",
        rows=spaced_list(Labelled(RowName(n), r) for n, r in program.rows.items()),
    )


def multiplier_names(values: Mapping[int, Number]) -> dict[str, Number]:
    return {f"λ{n}": value for n, value in values.items()}


def _iterate(walk: Walk, working: Sequence[int]) -> State:
    program = walk.program
    basis = program.tangent_basis(working)
    p, is_whole = program.step_in_subspace(basis, walk.x)
    note = say("working-set.is", rows=ItemList(tuple(map(RowName, working)) or ("–",)))

    def ask_direction(scene: Worksheet) -> State:
        known = walk.writing(scene, "p", p).noting(*[say("working-set.endless")] * (not is_whole))
        if walk.is_at_limit(_MOST_ITERATIONS) and program.kkt_multipliers(walk.x) is None:
            return walk.closed(scene, Status.LIMIT)

        def then() -> State:
            return (
                _ask_added(walk, known, working, p, is_whole)
                if any(p)
                else _ask_dropped(walk, known, working)
            )

        is_unique = is_whole and len(independent_rows(program.reduced_hessian(basis))) == len(basis)
        right = program.point(p) if is_unique and basis else {}
        return Figures(
            scene, "working-step", right, then, slips={"direction-sign": opposite(right)}
        )

    return ask_gradient(walk, walk.scene().noting(constraints_note(program), note), ask_direction)


def _ask_added(
    walk: Walk, scene: Worksheet, working: Sequence[int], p: Vector, is_whole: bool
) -> State:
    program = walk.program
    ends = program.steps_to_constraints(walk.x, p)
    step = min([*ends.values(), *[ONE] * is_whole], default=None)
    first = [n for n in ends if ends[n] == step]

    def rule(answer: Choice) -> Verdict:
        if step is None and not isinstance(answer, Variable):
            return accept(walk.unbounded(scene, p), say("added.unbounded"))
        if isinstance(answer, Variable) and answer.column not in ends:
            return refuse("active-misjudged", say("added.never", row=RowName(answer.column)))
        assert step is not None
        if answer is Word.UNBOUNDED or (answer is Word.NONE and not is_whole):
            return refuse("false-unbounded", say("line-search.bounded"))
        tried = ends[answer.column] if isinstance(answer, Variable) else ONE
        there = add_multiple(walk.x, p, tried)
        if tried > step and first:
            return refuse(
                "step-infeasible",
                say("line-search.outside", point=Coordinates(there), row=program.rows[first[0]]),
            )
        if tried > step:
            return refuse("step-not-minimum", say("added.beyond", step=tried))
        added = [answer.column] if isinstance(answer, Variable) else []
        facts = {"step": step, "point": Coordinates(there), "row": RowName(*added or [0])}
        after = _iterate(walk.to(there), sorted([*working, *added]))
        return accept(after, say("added.accepted" if added else "added.whole", **facts))

    names = constraint_names(program)
    best = (
        Word.UNBOUNDED
        if step is None
        else Word.NONE
        if is_whole and step == 1
        else names[first[0] - 1]
    )
    return Decision(scene, "added", names, (Word.NONE, Word.UNBOUNDED), best, rule)


def _ask_dropped(walk: Walk, scene: Worksheet, working: Sequence[int]) -> State:
    program = walk.program
    values = program.multipliers(walk.x, working) or {}
    wrong, right = program.constraints_with_wrong_sign(values), multiplier_names(values)
    known = scene.noting(
        *[say("working-set.multipliers", values=spaced_list(map(Equals, right, right.values())))]
        * bool(right)
    )

    def about(key: str, n: int) -> Message:
        return say(f"dropped.{key}", name=RowName(n), row=program.rows[n], value=values.get(n))

    def rule(answer: Choice) -> Verdict:
        if not isinstance(answer, Variable):
            if wrong and program.kkt_multipliers(walk.x) is None:
                return refuse("multiplier-sign", about("wrong", wrong[0]))
            return accept(walk.closed(known), say("dropped.stationary"))
        if (n := answer.column) not in wrong:
            return refuse(
                "multiplier-sign" if n in values else "active-misjudged",
                about("right" if n in values else "outside", n),
            )
        return accept(_iterate(walk.to(walk.x), [k for k in working if k != n]), about("wrong", n))

    names = constraint_names(program)
    # While the point stands still, the first is taken, as by Bland's rule.
    order = (
        wrong if walk.path[-2:] == (walk.x,) * 2 else sorted(wrong, key=lambda n: -abs(values[n]))
    )
    is_over = not order or (walk.is_at_limit(_MOST_ITERATIONS))
    choice = Decision(
        known, "dropped", names, (Word.STOP,), Word.STOP if is_over else names[order[0] - 1], rule
    )
    return Figures(
        scene, "kkt-multipliers", right, lambda: choice, slips={"multiplier-sign": opposite(right)}
    )
