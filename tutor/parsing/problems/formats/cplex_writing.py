"""A problem in CPLEX LP, for other solvers. The format has no fractions, and nothing is rounded."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import replace
from textwrap import wrap

from tutor.model.numbers import ONE, Number, common_denominator
from tutor.model.problem import FREE, Bounds, Linear, Problem, Relation, Row
from tutor.model.variable import NameGenerator

_RESERVED = (
    r"[0-9]|e[0-9e]|e$|inf|nan"
    r"|(free|st|end|bounds?|gen\w*|int\w*|bin\w*|semis?|sos|m(ax|in)\w*|subject|such)$"
)


def problem_lp(problem: Problem) -> str:
    problem, lines = _in_decimals(problem), list[str]()
    names = _safe_names(problem.variables)
    labels = _safe_names(f"{row.label or 'R'}#{i + 1}" for i, row in enumerate(problem.rows))

    def total(terms: Mapping[str, Number]) -> str:
        given = {x: a for x, a in terms.items() if a} or dict.fromkeys(list(names)[:1], 0 * ONE)
        return " ".join(
            f"{'-' if a < 0 else '+'}\0{_decimal(abs(a))}\0{names[x]}" for x, a in given.items()
        )

    z = problem.objective
    constant = f" {'-' if z.constant < 0 else '+'}\0{_decimal(abs(z.constant))}" * bool(z.constant)
    lines += [
        f"{problem.sense.capitalize()}imize",
        f" obj: {total(z.terms)}{constant}",
        "Subject To",
    ]
    for label, row in zip(labels.values(), problem.rows, strict=True):
        lines.append(f" {label}: {total(row.terms)} {row.relation}\0{_decimal(row.rhs)}")
    lines.append("Bounds")
    for x, bounds in problem.variables.items():
        low = "-inf" if bounds.lower is None else _decimal(bounds.lower)
        high = "+inf" if bounds.upper is None else _decimal(bounds.upper)
        lines.append(f" {names[x]} free" if bounds == FREE else f" {low} <= {names[x]} <= {high}")
    if problem.integer:
        lines += ["General", *(f" {names[x]}" for x in names if x in problem.integer)]
    options = {"subsequent_indent": "  ", "break_long_words": False, "break_on_hyphens": False}
    wrapped = (part for line in [*lines, "End"] for part in wrap(line, 200, **options))  # type: ignore[arg-type]
    return "\n".join(wrapped).replace("\0", " ") + "\n"


def _in_decimals(problem: Problem) -> Problem:
    """A row is scaled, a bound becomes a row, and an objective gets a variable of its own."""
    rows, variables, z = list(problem.rows), dict(problem.variables), problem.objective
    for x, bounds in problem.variables.items():
        if _scale(filter(None, (bounds.lower, bounds.upper))) != 1:
            rows += replace(problem, rows=(), variables={x: bounds}).constraints
            variables[x] = FREE
    if _scale([*z.terms.values(), z.constant]) != 1:
        name = NameGenerator(variables).fresh("objective")
        rows.append(Row({**z.terms, name: -ONE}, Relation.EQUAL, -z.constant, name))
        z, variables[name] = Linear({name: ONE}), Bounds(None, None)
    scaled = tuple(row.times(_scale([*row.terms.values(), row.rhs])) for row in rows)
    return replace(problem, objective=z, rows=scaled, variables=variables)


def _scale(numbers: Iterable[Number]) -> Number:
    """The least that leaves only twos and fives in their denominators."""
    scale = common_denominator(numbers)
    for prime in (2, 5):
        while scale % prime == 0:
            scale /= prime
    return scale


def _decimal(value: Number) -> str:
    places = next(k for k in range(1000) if (value * 10**k).denominator == 1)
    digits = str(abs(int(value * 10**places))).rjust(places + 1, "0")
    return "-" * (value < 0) + (f"{digits[:-places]}.{digits[-places:]}" if places else digits)


def _safe_names(names: Iterable[str]) -> dict[str, str]:
    safe: dict[str, str] = {}
    taken = {"obj"}
    for name in names:
        plain = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
        plain = re.sub(r"\W+", "_", plain.replace("R#", "R")).strip("_")[:200] or "x"
        plain = f"_{plain}" if re.match(_RESERVED, plain, re.IGNORECASE) else plain
        while plain.lower() in taken:
            plain += "_"
        taken.add(plain.lower())
        safe[name] = plain
    return safe
