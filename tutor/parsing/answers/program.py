"""A whole problem typed as one answer: `max 3x + 2y; x + y + s = 4; x, y, s >= 0`.

Its lines are read as those of a problem on paper are. `program_conversion.py` and `model.py` then
turn the result into the `Problem` that each task compares with its own.
"""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace

from tutor.model.errors import InputError
from tutor.model.message import say
from tutor.model.numbers import ONE
from tutor.model.problem import Linear, Relation, Sense
from tutor.parsing.algebra import Constraint, bare_variable, read_objective
from tutor.parsing.problems.builder import names_meant_by
from tutor.parsing.problems.paper.objectives import split_objective
from tutor.parsing.problems.paper.reading import without_line_numbers
from tutor.parsing.problems.paper.splitting import split_statements
from tutor.parsing.problems.paper.statements import read_statement
from tutor.parsing.spelling import is_latex, without_exponents, without_underscores

# A sign that is stuck to a name, and that no term follows.
_SUFFIXED = re.compile(r"([^\W\d]\w*)([+-])(?=\s*(?:[-+<>=≤≥,;)]|$))", re.MULTILINE)
# This follows such a sign in `x- + y`, but not in `x+-y` nor at the end of a line that goes on.
_AFTER_SURE_SUFFIX = re.compile(r" +[-+] | *[<>=≤≥,;)]")
_HALF_SUFFIXES = {"+": "_p", "-": "_m"}
# This is the minus of `-max ...` and of `z = -max ...`.
_MINUS_BEFORE_SENSE = re.compile(r"^(?:\w\*? *= *)?- *(?=[^\W\d_]{3})")


@dataclass(frozen=True)
class TypedProblem:
    """A problem as the student wrote it, before its names are matched to the exercise's."""

    sense: Sense
    objective: Linear
    constraints: tuple[Constraint, ...]
    text: str
    integer: frozenset[str] = frozenset()
    binary: frozenset[str] = frozenset()
    # It was written `-max ...`, to say that the value sought is the opposite of this problem's.
    is_negated: bool = False

    @property
    def has_strict_sign(self) -> bool:
        return any(constraint.has_strict_sign for constraint in self.constraints)


def read_typed_problem(text: str, variables: Collection[str] = ()) -> TypedProblem:
    """Read a program, or raise `InputError`. `variables` are those of the exercise."""
    text = without_underscores(text) if is_latex(text) else text
    lines = without_line_numbers(
        [line for _, line in split_statements(_with_halves_named(without_exponents(text)))]
    )
    objective_lines = [line for line in lines if _sense_and_expression(line)]
    if len(objective_lines) != 1:
        raise InputError(say("algebra.one-objective"))
    goal = _sense_and_expression(objective_lines[0])
    assert goal is not None
    sense, expression = goal
    statements = [read_statement(line) for line in lines if line not in objective_lines]
    typed = TypedProblem(
        sense,
        read_objective(expression),
        tuple(statement.constraint for statement in statements if statement.constraint),
        "; ".join(lines),
        frozenset(name for statement in statements for name in statement.integer),
        frozenset(name for statement in statements for name in statement.binary),
        is_negated=split_objective(objective_lines[0]) is None,
    )
    return _with_objective_written_out(typed, variables)


def _sense_and_expression(line: str) -> tuple[Sense, str] | None:
    return split_objective(line) or split_objective(_MINUS_BEFORE_SENSE.sub("", line))


def _with_halves_named(text: str) -> str:
    """Give the names x_p and x_m to the halves of x that are written x⁺, x^+ or x+, and so on."""
    text = re.sub(r"(?<![ℝℤRZ])(\^\{?\+\}?|⁺)", "_p", text)
    text = re.sub(r"(?<![ℝR])(\^\{?-\}?|⁻)", "_m", text)
    matches = [match for match in _SUFFIXED.finditer(text) if match[1] not in ("R", "ℝ", "Z", "ℤ")]
    suffixed = {match[0] for match in matches}
    sure = Counter(match[0] for match in matches if _AFTER_SURE_SUFFIX.match(text, match.end()))

    def renamed(match: re.Match[str]) -> str:
        name, sign = match.groups()
        # On its own and only once, such a sign is more likely a slip of the keyboard.
        if {f"{name}+", f"{name}-"} <= suffixed or sure[match[0]] > 1:
            return name + _HALF_SUFFIXES[sign]
        return match[0]

    return _SUFFIXED.sub(renamed, text)


def _with_objective_written_out(typed: TypedProblem, variables: Collection[str]) -> TypedProblem:
    """Turn `max z; z = 3x + 2y` into `max 3x + 2y`, if z is in no other line."""
    name = bare_variable(typed.objective)
    if name is None or name in variables:
        return typed
    lines = [line for line in typed.constraints if name in names_in([line])]
    if len(lines) != 1 or lines[0].relations != (Relation.EQUAL,) or len(lines[0].chains) != 1:
        return typed
    left, right = lines[0].chains[0]
    if left != typed.objective or name in right.terms or not right.terms:
        return typed
    others = tuple(line for line in typed.constraints if line is not lines[0])
    return replace(typed, objective=right, constraints=others)


def names_in(constraints: Sequence[Constraint]) -> set[str]:
    """Return the names of all the variables that the constraints hold."""
    return {name for side in _sides(constraints) for name in side.terms}


def with_generic_names_expanded(typed: TypedProblem) -> TypedProblem:
    """Apply `x >= 0`, `yi >= 0` and `all integer` to x1, x2, …, unless they name variables."""
    used = set(typed.objective.terms)
    for side in _sides(typed.constraints):
        if not bare_variable(side):
            used.update(side.terms)
    free = names_in([line for line in typed.constraints if not line.relations])

    def meant_by(name: str | None) -> list[str]:
        if name is None or name in used:
            return []
        return names_meant_by(name, sorted(used))

    def expanded(line: Constraint) -> Constraint:
        chains = []
        for first, *rest in line.chains:
            names = [x for x in meant_by(bare_variable(first)) if x not in free]
            firsts = [Linear({x: ONE}) for x in names] or [first]
            chains += [(side, *rest) for side in firsts]
        return replace(line, chains=tuple(chains))

    return replace(
        typed,
        constraints=tuple(map(expanded, typed.constraints)),
        integer=frozenset(x for name in typed.integer for x in meant_by(name) or [name]),
        binary=frozenset(x for name in typed.binary for x in meant_by(name) or [name]),
    )


def spelling_key(name: str) -> str:
    """Return what the spellings of one name have in common: X_1 and x1 both give x1."""
    return name.casefold().replace("_", "")


def _sides(constraints: Sequence[Constraint]) -> Iterator[Linear]:
    for constraint in constraints:
        for chain in constraint.chains:
            yield from chain
