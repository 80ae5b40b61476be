"""Rewriting a problem in standard or canonical form. Any correct rewriting is accepted."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice

from tutor.engine import rewriting
from tutor.engine.region import Region
from tutor.engine.rewriting import VariableMatching
from tutor.engine.standard_form import standard_form
from tutor.lessons.core.solving import TaskEnding
from tutor.lessons.core.state import State
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.programs import ProgramQuestion, difference_if_empty
from tutor.model.exercise import Exercise
from tutor.model.message import Message, and_list, say
from tutor.model.numbers import ONE, ZERO
from tutor.model.options import Task
from tutor.model.plain_text import spell_sum, written_name
from tutor.model.problem import Bounds, Linear, Problem, Relation, Row, Sense
from tutor.parsing.algebra import bare_variable
from tutor.parsing.answers.errors import UnreadableAnswer
from tutor.parsing.answers.program import TypedProblem, read_typed_problem
from tutor.parsing.problems.builder import ProblemBuilder, as_bounds
from tutor.typesetting.terms import Equals, RowName, VariableName, assignments

_MOST_ROWS_DIAGNOSED = 12


def begin(exercise: Exercise) -> State:
    return Rewrite(exercise)


class Rewrite(ProgramQuestion):
    kind = "form"

    @property
    def is_standard(self) -> bool:
        return self.exercise.options.task is Task.STANDARD_FORM

    @property
    def goal(self) -> Sense | None:
        """Courses differ, so a standard form may have either sense unless the exercise says."""
        return self.exercise.given.goal or (None if self.is_standard else Sense.MAX)

    @property
    def relation(self) -> Relation:
        if self.is_standard:
            return Relation.EQUAL
        return Relation.AT_MOST if self.goal is Sense.MAX else Relation.AT_LEAST

    @property
    def message_args(self) -> Mapping[str, object]:
        return {
            "aim": say(f"form.aim-{self.goal or 'any'}"),
            "rows": say(f"form.rows-{self.relation.name}"),
        }

    def hints(self) -> tuple[Message, Message]:
        return self.says("think"), self.says(
            "look-standard" if self.is_standard else "look-canonical"
        )

    def check_readable(self, typed: TypedProblem) -> None:
        new = self._as_problem(typed)
        is_matched = next(rewriting.matchings(self.exercise.problem, new), None)
        if not (is_matched or self._known_slip(new) or self._shape_fault(typed, new)):
            raise UnreadableAnswer(self.says("unmatched"))

    def preferred_answer(self) -> TypedProblem:
        return read_typed_problem("; ".join(self.model_lines))

    @cached_property
    def model_lines(self) -> list[str]:
        form = standard_form(self.exercise.problem)
        columns = [x for x in form.columns if self.is_standard or not x.kind]
        z, goal = form.objective, self.goal or form.objective.sense
        turn = z.sense.sign * goal.sign
        aim = [(turn * z.costs[x.column], x.name) for x in columns]
        lines = [f"{goal} {spell_sum([*aim, (turn * z.constant, '')])}"]
        for e in form.equations:
            signs = [ONE]
            if not self.is_standard:
                turns = (self.relation, self.relation.flipped)
                signs = [
                    s * e.sign
                    for s, r in zip((ONE, -ONE), turns, strict=True)
                    if e.row.relation in (r, "=")
                ]
            for sign in signs:
                left = spell_sum((sign * e.coefficients[x.column], x.name) for x in columns)
                lines.append(f"{left} {self.relation} {sign * e.rhs}")
        return [*lines, ", ".join(written_name(x.name) for x in columns) + " >= 0"]

    def judge(self, answer: TypedProblem) -> Verdict:
        old, new = self.exercise.problem, self._as_problem(answer)
        found, error = rewriting.equivalent_matching(old, new), self._shape_fault(answer, new)
        if found is None:
            return self._known_slip(new) or error or self._difference(new)
        return error or accept(Rewritten(self.exercise, new, found), *self._remarks(found))

    def _as_problem(self, typed: TypedProblem) -> Problem:
        """Every variable is ≥ 0, said or not. Lines such as `x2 = u - v` only explain the names."""
        builder, rows = ProblemBuilder(), []
        for constraint in typed.constraints:
            for sides in constraint.chains:
                found = as_bounds(sides, constraint.relations)
                if found and found[1] == Bounds():
                    builder.declare([found[0]])
                else:
                    triples = zip(sides, constraint.relations, sides[1:], strict=False)
                    rows += [Row.comparing(*triple) for triple in triples]
        builder.declare(typed.objective.terms)
        for row in rows:
            elsewhere = {x for other in rows if other is not row for x in other.terms}
            elsewhere |= {*typed.objective.terms, *builder.names}
            if not self._explains_name(row, elsewhere):
                builder.add_row(row)
        return builder.build(typed.sense, typed.objective)

    def _explains_name(self, row: Row, elsewhere: set[str]) -> bool:
        variables = self.exercise.problem.variables
        replaced = (x for x in row.terms if variables.get(x, Bounds()).lower != 0)
        return row.relation is Relation.EQUAL and any(x not in elsewhere for x in replaced)

    def _shape_fault(self, typed: TypedProblem, new: Problem) -> Verdict | None:
        if self.goal and new.sense is not self.goal:
            return refuse("not-in-form", self.says("sense"))
        if free := [c.chains[0][0] for c in typed.constraints if not c.relations]:
            return refuse("not-in-form", self.says("free", x=bare_variable(free[0])))
        unfit = [row for row in new.rows if row.relation is not self.relation]
        return refuse("not-in-form", self.says("relation", row=unfit[0])) if unfit else None

    def _known_slip(self, new: Problem) -> Verdict | None:
        """The answer may be a faultless rewriting of a problem that differs by one known slip."""
        old = self.exercise.problem
        for chosen in islice(self._reversible_rows(), _MOST_ROWS_DIAGNOSED):
            rows = (
                replace(r, relation=r.relation.flipped) if i in chosen else r
                for i, r in enumerate(old.rows)
            )
            if found := rewriting.equivalent_matching(replace(old, rows=tuple(rows)), new):
                return self._reversed_row(chosen[0], new, found)
        for x, bounds in old.variables.items():
            for wrong in _missigned(bounds):
                if found := rewriting.equivalent_matching(
                    replace(old, variables={**old.variables, x: wrong}), new
                ):
                    return refuse("substitution-sign", self.says("substitution-sign", x=x))
        if rewriting.equivalent_matching(replace(old, objective=old.objective.times(-1)), new):
            return refuse("objective-sign", self.says("objective-sign"))
        if (uneven := _uneven_halves(old, new)) and not next(rewriting.matchings(old, new), None):
            names = dict(zip(("x", "plus", "minus"), map(VariableName, uneven), strict=True))
            return refuse("substitution-sign", self.says("uneven", **names))
        return None

    def _reversible_rows(self) -> Iterator[list[int]]:
        """Each inequality alone, and all those that a student treats alike."""
        rows = list(enumerate(self.exercise.problem.rows))
        for relation in (Relation.AT_LEAST, Relation.AT_MOST):
            alike = [i for i, row in rows if row.relation is relation]
            yield from [[i] for i in alike] + [alike] * (len(alike) > 1)

    def _reversed_row(self, i: int, new: Problem, found: VariableMatching) -> Verdict:
        row = self.exercise.problem.rows[i]
        written = Linear.sum(found.substitutions[x].times(a) for x, a in row.terms.items()).terms
        is_negated = any(
            all(other.terms.get(y, 0) == -a for y, a in written.items()) for other in new.rows
        )
        mistake = key = "flip-forgotten"
        if self.is_standard and not is_negated:
            mistake, key = (
                "surplus-sign",
                "surplus-sign" if row.relation is Relation.AT_LEAST else "slack-sign",
            )
        return refuse(mistake, self.says(key, name=RowName(i + 1), row=row), *self._witness(found))

    def _difference(self, new: Problem) -> Verdict:
        found = rewriting.nearest_matching(self.exercise.problem, new)
        assert found
        if witness := self._witness(found):
            if changes := _changes(found):
                witness.append(self.says("read-with", changes=and_list(changes)))
            variables = self.exercise.problem.variables.values()
            is_split = any(bounds.lower is None for bounds in variables) and _adds_halves(new)
            return refuse("substitution-sign" if is_split else "not-equivalent", *witness)
        return refuse("not-equivalent", self.says("objective", objective=found.problem.objective))

    def _witness(self, found: VariableMatching) -> list[Message]:
        old = self.exercise.problem
        if gained := Region(found.problem).point_outside(old):
            return [self.says("gains", point=assignments(gained[0]), row=gained[1])]
        if lost := Region(old).point_outside(found.problem):
            return [self.says("loses", point=assignments(lost[0]))]
        return list(filter(None, [difference_if_empty(old, found.problem)]))

    def _remarks(self, found: VariableMatching) -> list[Message]:
        old, sentences = self.exercise.problem, [self.says("accepted")]
        if changes := _changes(found):
            sentences.append(self.says("with", changes=and_list(changes)))
        if found.problem.sense is not old.sense:
            sentences.append(self.says("turned"))
        if point := Region(old).any_point:
            turned = found.problem.objective.times(found.problem.sense.sign * old.sense.sign)
            if gap := old.objective.at(point) - turned.at(point):
                sentences.append(self.says("constant", gap=gap))
        return sentences


def _changes(found: VariableMatching) -> list[Equals]:
    return [
        Equals(x, image) for x, image in found.substitutions.items() if bare_variable(image) != x
    ]


def _uneven_halves(old: Problem, new: Problem) -> tuple[str, str, str] | None:
    """A free variable and its halves, whose coefficients are opposite in only some lines."""
    lines = [new.objective.terms, *(row.terms for row in new.rows)]
    for x, bounds in old.variables.items():
        halves = [y for y in new.variables if y.startswith(x) and y not in old.variables]
        if bounds.lower is None and len(halves) == 2:
            pairs = [[terms.get(y, ZERO) for y in halves] for terms in lines]
            if {a == -b for a, b in pairs if a or b} == {True, False}:
                return x, halves[0], halves[1]
    return None


def _missigned(bounds: Bounds) -> Iterator[Bounds]:
    """The bounds that a shift or a change of sign the wrong way round would be right for."""
    lower, upper = bounds.lower, bounds.upper
    if lower:
        yield Bounds(-lower, None if upper is None else upper - 2 * lower)
        yield from [Bounds(-lower, upper)] * (upper is not None and upper >= -lower)
    elif lower is None and upper is not None:
        yield from (Bounds(upper, None), *[Bounds(None, -upper)] * bool(upper))


def _adds_halves(new: Problem) -> bool:
    """Two equal columns are what x = u + v leaves behind."""
    expressions = [new.objective, *(Linear(row.terms) for row in new.rows)]
    columns = [tuple(e.terms.get(x, 0) for e in expressions) for x in new.variables]
    return len(set(columns)) < len(columns)


@dataclass(frozen=True)
class Rewritten(TaskEnding):
    rewritten: Problem
    reading: VariableMatching

    @property
    def subject(self) -> Problem:
        return self.rewritten
