"""A student's dual against the true one, line by line, whatever its names, signs and order."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import islice, permutations, product

from tutor.engine.duality import DualPair
from tutor.engine.geometry import HalfSpace, half_spaces, normalised
from tutor.model.message import Message, say
from tutor.model.numbers import ZERO
from tutor.model.problem import Linear, Problem, Row
from tutor.typesetting.terms import RowName

_MOST_TRIES = 720
_BEST_ORDERS = 6


@dataclass(frozen=True)
class Slip:
    mistake: str
    sentence: Message


def slips(pair: DualPair, typed: Problem) -> list[Slip]:
    """The fewest that any way of pairing the variables leaves. There are as many on each side."""
    orders = [_by_columns(pair.dual, typed), *islice(permutations(typed.variables), _MOST_TRIES)]
    likely = sorted(orders, key=lambda order: -_likeness(pair.dual, typed, order))[:_BEST_ORDERS]
    signs = islice(product((1, -1), repeat=len(typed.variables)), _MOST_TRIES // _BEST_ORDERS)
    fewest = None
    for turn, order in product(signs, likely):
        found = list(_slips(pair, typed, dict(zip(order, turn, strict=True))))
        if not found:
            return found
        fewest = found if fewest is None or len(found) < len(fewest) else fewest
    return fewest or []


def _by_columns(dual: Problem, typed: Problem) -> tuple[str, ...]:
    """For too many variables to try every order: pair those whose columns look alike."""

    def ranked(problem: Problem) -> list[str]:
        def look(y: str) -> tuple[object, ...]:
            column = sorted(abs(a) for row in problem.rows if (a := row.terms.get(y)))
            return abs(problem.objective.terms.get(y, ZERO)), column

        return sorted(problem.variables, key=look)

    partners = dict(zip(ranked(dual), ranked(typed), strict=True))
    return tuple(partners[y] for y in dual.variables)


def _likeness(dual: Problem, typed: Problem, order: tuple[str, ...]) -> int:
    def sizes(problem: Problem, names: tuple[str, ...]) -> list[tuple[object, ...]]:
        lines = (problem.objective.terms, *(row.terms for row in problem.rows))
        return [tuple(abs(terms.get(name, ZERO)) for name in names) for terms in lines]

    true, given = sizes(dual, tuple(dual.variables)), sizes(typed, order)
    return sum(a == b for a, b in zip(true[0], given[0], strict=True)) + 2 * len(
        {*true[1:]} & {*given[1:]}
    )


def _scaled(rows: tuple[Row, ...], signs: Mapping[str, int]) -> set[HalfSpace]:
    """In the true dual's variables."""
    return normalised(
        HalfSpace(tuple(a * sign for a, sign in zip(normal, signs.values(), strict=True)), limit)
        for normal, limit in half_spaces(rows, signs)
    )


def _slips(pair: DualPair, typed: Problem, signs: Mapping[str, int]) -> Iterator[Slip]:
    dual, plain = pair.dual, dict.fromkeys(pair.dual.variables, 1)
    given, true = _scaled(typed.constraints, signs), _scaled(dual.constraints, plain)
    extra = given - true

    def on_line(spaces: set[HalfSpace]) -> set[HalfSpace]:
        return spaces | {HalfSpace(tuple(-a for a in s.normal), -s.limit) for s in spaces}

    aim = [typed.objective.terms.get(name, ZERO) * sign for name, sign in signs.items()]
    turn = typed.sense.sign * dual.sense.sign
    if [turn * a for a in aim] != list(dual.objective.terms.values()):
        key = "sense" if aim == list(dual.objective.terms.values()) else "objective"
        yield Slip("dual-objective", say(f"dual.{key}", sense=dual.sense, own=pair.primal.sense))
    for i, (y, name) in enumerate(zip(dual.variables, signs, strict=True)):
        sign = _scaled(replace(dual, rows=(), variables={y: dual.variables[y]}).constraints, plain)
        axis = on_line({HalfSpace(tuple(ZERO + (v == y) for v in plain), ZERO)})
        if sign - given or extra & axis:
            facts = {
                "y": Linear({name: ZERO + 1}),
                "name": RowName(i + 1),
                "row": pair.primal.rows[i],
            }
            kind = "free" if not sign else "usual" if dual.variables[y].lower == 0 else "opposite"
            yield Slip(
                "dual-variable-sign", say(f"dual.sign-{kind}", sense=pair.primal.sense, **facts)
            )
        extra -= axis
    for row in dual.rows:
        own = _scaled((row,), plain)
        near = {s for s in extra if s.normal in {space.normal for space in on_line(own)}}
        x = Linear({row.label or "": ZERO + 1})
        if given & on_line(own) and (own - given or extra & on_line(own)):
            bounds = pair.primal.variables[row.label or ""]
            kind = "usual" if bounds.lower == 0 else "opposite" if bounds.upper == 0 else "free"
            yield Slip("dual-relation", say(f"dual.relation-{kind}", x=x, sense=dual.sense))
            extra -= on_line(own)
        elif own - given:
            yield Slip(
                *(
                    ("dual-rhs", say("dual.rhs", x=x, cost=row.rhs))
                    if near
                    else ("not-transposed", say("dual.column", x=x))
                )
            )
            extra -= near
    if len(extra) > len(true - given):
        yield Slip("not-transposed", say("dual.extra", count=len(dual.rows)))
