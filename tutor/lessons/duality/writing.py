"""Writing the dual, and saying which case of the duality theorem holds."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from tutor.engine import rewriting
from tutor.engine.duality import DualPair, as_exercise_mapping, dual_pair
from tutor.engine.region import Region
from tutor.engine.standard_form import standard_form
from tutor.lessons.choice import Choice, ChoiceQuestion
from tutor.lessons.core.flow import SideTrip
from tutor.lessons.core.names import Word
from tutor.lessons.core.solving import TaskEnding
from tutor.lessons.core.state import State
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.duality.matching import slips
from tutor.lessons.programs import ProgramQuestion
from tutor.lessons.tasks.common import solved
from tutor.model.exercise import Exercise, Wording
from tutor.model.message import Message, and_list, say
from tutor.model.numbers import ONE, ZERO, common_divisor
from tutor.model.options import Options, Task
from tutor.model.plain_text import spell_sum
from tutor.model.problem import FREE, Bounds, Linear, Problem, Relation, Row
from tutor.model.text import natural_order
from tutor.parsing.answers.program import TypedProblem, read_typed_problem
from tutor.parsing.problems.builder import as_bounds
from tutor.typesetting.terms import VariableName

_SIGNS = {Bounds(): ">= 0", Bounds(None, ZERO): "<= 0", FREE: "free"}


def begin(exercise: Exercise) -> State:
    return WriteDual(exercise, dual_pair(exercise.problem))


def dual_excursion(exercise: Exercise, pair: DualPair) -> SideTrip:

    task = Task.GRAPHICAL if len(pair.dual.variables) == 2 else Task.SOLVE
    dual = Exercise(
        exercise.source, pair.dual, Wording(exercise.wording.title), options=Options(task=task)
    )
    return SideTrip(say("excursion.dual"), dual)


@dataclass(frozen=True)
class WriteDual(ProgramQuestion):
    pair: DualPair

    kind = "dual"

    def preferred_answer(self) -> TypedProblem:
        dual = self.pair.dual
        aim = spell_sum(
            [*((a, y) for y, a in dual.objective.terms.items()), (dual.objective.constant, "")]
        )
        rows = [
            f"{spell_sum((a, y) for y, a in r.terms.items())} {r.relation} {r.rhs}"
            for r in dual.rows
        ]
        signs = [f"{y} {_SIGNS[bounds]}" for y, bounds in dual.variables.items()]
        return read_typed_problem("; ".join([f"{dual.sense} {aim}", *rows, *signs]))

    def judge(self, answer: TypedProblem) -> Verdict:
        typed, unsigned = _as_problem(answer)
        if whole := sorted(answer.integer | answer.binary):
            return refuse("dual-variable-sign", self.says("continuous", y=VariableName(whole[0])))
        # A sign left unsaid is free in mathematics, and ≥ 0 by habit if that is never written.
        habit = replace(typed, variables={**typed.variables, **dict.fromkeys(unsigned, Bounds())})
        readings = [typed] if Bounds() in typed.variables.values() else [habit, typed]
        wanted, after = len(self.pair.dual.variables), DualityCase(self.exercise, self.pair)
        found = [slips(self.pair, p) for p in readings if len(typed.variables) == wanted]
        if [] in found or (not found and any(map(self._is_equivalent, readings))):
            remarks = [self.says("unsigned", names=and_list(map(VariableName, unsigned)))] * bool(
                unsigned
            )
            other = self._other_constant(typed, after, remarks) if found else None
            return other or accept(after, self.says("accepted"), *remarks)
        if not found:
            facts = {"found": len(typed.variables), "wanted": wanted}
            bounds = [self.says("bounds")] * (
                len(self.pair.primal.rows) > len(self.exercise.problem.rows)
            )
            return refuse("not-transposed", self.says("count", **facts), *bounds)
        fewest = min(found, key=len)
        if any(map(self._is_equivalent, readings)):
            return accept(after, self.says("same-region"), fewest[0].sentence, follows_rule=False)
        reduced = replace(self.pair, dual=_in_lowest_terms(self.pair.dual))
        if not all(slips(reduced, _in_lowest_terms(p)) for p in readings):
            other = self._other_constant(typed, after, [])
            return other or accept(after, self.says("rescaled"), follows_rule=False)
        return refuse(fewest[0].mistake, *(slip.sentence for slip in fewest[:3]))

    def _other_constant(
        self, typed: Problem, after: State, remarks: list[Message]
    ) -> Verdict | None:
        constant = self.pair.dual.objective.constant
        given = typed.objective.constant * typed.sense.sign * self.pair.dual.sense.sign
        if given == constant:
            return None
        remark = self.says("constant" if constant else "no-constant", constant=constant)
        if given:
            return refuse("dual-objective", remark)
        return accept(after, self.says("but-constant"), remark, *remarks, follows_rule=False)

    def _is_equivalent(self, typed: Problem) -> bool:
        """With slacks, or a free variable split."""
        if not typed.variables:
            return False
        form = standard_form(typed)
        names = [x.name for x in form.columns]
        rows = (
            Row(dict(zip(names, e.coefficients, strict=True)), Relation.EQUAL, e.rhs)
            for e in form.equations
        )
        costs = Linear.sum(
            Linear(
                {x.name: s * typed.objective.terms.get(name, ZERO) for x, s in sub.signs.items()}
            )
            for name, sub in form.substitutions.items()
        )
        rewritten = Problem(typed.sense, costs, tuple(rows), dict.fromkeys(names, Bounds()))
        return rewriting.equivalent_matching(self.pair.dual, rewritten) is not None


def _in_lowest_terms(dual: Problem) -> Problem:
    """Dividing a row of the problem divides its dual variable's column."""
    lines = [dual.objective.terms, *(row.terms for row in dual.rows)]
    sizes = {y: common_divisor([t.get(y, ZERO) for t in lines]) or ONE for y in dual.variables}
    costs, *rest = ({y: a / sizes[y] for y, a in terms.items()} for terms in lines)
    rows = tuple(replace(row, terms=terms) for row, terms in zip(dual.rows, rest, strict=True))
    return replace(dual, objective=Linear(costs, dual.objective.constant), rows=rows)


def _as_problem(typed: TypedProblem) -> tuple[Problem, list[str]]:
    """And the variables whose sign is not given."""
    rows, names = [], set(typed.objective.terms)
    signs: dict[str, Bounds] = {}
    for constraint in typed.constraints:
        for sides in constraint.chains:
            names.update(name for side in sides for name in side.terms)
            found = as_bounds(sides, constraint.relations)
            if found and found[1] in _SIGNS:
                signs[found[0]] = signs.get(found[0], FREE).intersect(found[1])
            else:
                triples = zip(sides, constraint.relations, sides[1:], strict=False)
                rows += [Row.comparing(*triple) for triple in triples]
    variables = {name: signs.get(name, FREE) for name in sorted(names, key=natural_order)}
    unsigned = [y for y in variables if y not in signs]
    return Problem(typed.sense, typed.objective, tuple(rows), variables), unsigned


@dataclass(frozen=True)
class DualityCase(ChoiceQuestion):
    exercise: Exercise
    pair: DualPair

    kind = "duality-case"
    answer_stays_hidden = True
    understood = (Word.OPTIMAL, Word.PRIMAL_UNBOUNDED, Word.DUAL_UNBOUNDED, Word.BOTH_INFEASIBLE)

    @property
    def subject(self) -> DualPair:
        return self.pair

    def side_trip(self, exercise, target) -> SideTrip:
        return dual_excursion(self.exercise, self.pair)

    @cached_property
    def _feasible_points(self) -> tuple[object, object]:
        return Region(self.pair.primal).any_point, Region(self.pair.dual).any_point

    def preferred_answer(self) -> Choice:
        primal, dual = self._feasible_points
        return self.understood[(dual is None) + 2 * (primal is None)]

    def judge(self, answer: Choice) -> Verdict:
        right = self.preferred_answer()
        value = solved(self.exercise).solution.objective
        reason = self.says(str(right), value=value)
        if answer is right:
            return accept(DualWritten(self.exercise, self.pair), reason)
        is_forgotten = right is Word.BOTH_INFEASIBLE and answer is not Word.OPTIMAL
        return refuse("dual-must-be-unbounded" if is_forgotten else "duality-case", reason)


@dataclass(frozen=True)
class DualWritten(TaskEnding):
    pair: DualPair

    shows_solution = True

    @property
    def subject(self) -> DualPair:
        return self.pair

    def side_trip(self, exercise, target) -> SideTrip:
        return dual_excursion(self.exercise, self.pair)

    def findings(self) -> Mapping[str, object]:
        return {"dual": as_exercise_mapping(self.pair.dual)}
