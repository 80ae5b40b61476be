"""Reading the LP format of lp_solve.

    max: 3 x + 2 y;
    c1: x + y <= 4;
    y <= 3;
    int x;

Every statement ends with a semicolon, and the objective comes first.
"""

from dataclasses import replace
from itertools import pairwise

from tutor.model.errors import InputError, Place
from tutor.model.message import say
from tutor.model.problem import Linear, Problem, Relation, Row, Sense
from tutor.parsing.problems.formats.solver_model import (
    SolverModel,
    UnsupportedFeature,
    VariableDomain,
    unsupported_error,
)
from tutor.parsing.problems.formats.tokens import FormatSyntax, SolverTokenKind, TokenStream

_NAME = r"[^\W\d][\w\[\]{}.&#$%~'@]*+"
_SYNTAX = FormatSyntax(
    comment=r"/\*(?s:.*?)(?:\*/|\Z)|//.*",
    keyword=r"(?:int|bin|free|sec|sin)(?=\s++[^\W\d])|sos[12]?(?=\s)",
    label=rf"{_NAME}\s*+:",
    name=_NAME,
)
_DOMAINS = {
    "int": VariableDomain.INTEGER,
    "bin": VariableDomain.BINARY,
    "free": VariableDomain.FREE,
}
_SENSES = {
    **dict.fromkeys(["max", "maximize", "maximise"], Sense.MAX),
    **dict.fromkeys(["min", "minimize", "minimise"], Sense.MIN),
}


def read(text: str, start: Place, notices: list[InputError]) -> Problem:
    model = SolverModel()
    tokens = TokenStream(text, _SYNTAX, model)
    rows_by_name: dict[str, Row] = {}
    with tokens.errors_placed(start):
        model.sense = _read_sense(tokens)
        model.objective = tokens.read_sum(needs_signs=False)
        _read_semicolon(tokens)
        while not tokens.next_is(SolverTokenKind.END):
            if tokens.next_is(SolverTokenKind.KEYWORD):
                _read_declaration(tokens, model)
            else:
                _read_constraint(tokens, model, rows_by_name)
            _read_semicolon(tokens)
        return model.build()


def _read_sense(tokens: TokenStream) -> Sense:
    """Read `max:` or `min:`. An objective with neither is minimised."""
    if not tokens.next_is(SolverTokenKind.LABEL):
        return Sense.MIN
    word = tokens.next.text.removesuffix(":").strip().lower()
    if word not in _SENSES:
        raise tokens.unexpected(say("tokens.goal"))
    tokens.take_label()
    return _SENSES[word]


def _read_semicolon(tokens: TokenStream) -> None:
    if not tokens.take(SolverTokenKind.OTHER, ";"):
        raise tokens.unexpected(";")


def _read_declaration(tokens: TokenStream, model: SolverModel) -> None:
    """Read a keyword and its list of names, such as `int x, y`."""
    keyword = tokens.read_keyword()
    if keyword.startswith("sos"):
        raise unsupported_error(UnsupportedFeature.SOS)
    if keyword not in _DOMAINS:
        raise unsupported_error(UnsupportedFeature.SEMI_CONTINUOUS)
    while tokens.next_is(SolverTokenKind.NAME):
        model.set_domain(tokens.read_name(), _DOMAINS[keyword])
        tokens.take(SolverTokenKind.OTHER, ",")


def _read_constraint(tokens: TokenStream, model: SolverModel, rows_by_name: dict[str, Row]) -> None:
    """Read a row, a range or a bound. A row with no label is named R1, R2, …."""
    label = tokens.take_label()
    if label in rows_by_name and tokens.next_is(SolverTokenKind.RELATION):
        # `c1: >= 2` gives an earlier row its other side.
        relation = tokens.read_relation()
        model.add_row(replace(rows_by_name[label], relation=relation, rhs=tokens.read_number()))
        return
    sides, relations = _read_chain(tokens)
    variable_terms = [term for side in sides for term in side if term.terms]
    may_be_bound = len(variable_terms) == 1 and label is None
    for (left, right), relation in zip(pairwise(map(Linear.sum, sides)), relations, strict=True):
        if left.terms:
            row = Row.comparing(left, relation, right)
        else:
            row = Row.comparing(right, relation.flipped, left)
        if may_be_bound and relation is not Relation.EQUAL and any(row.terms.values()):
            ((name, coefficient),) = row.terms.items()
            bound = row.times(1 / coefficient)
            model.set_bound(name, bound.relation, bound.rhs)
        else:
            row = replace(row, label=label)
            model.add_row(row)
            rows_by_name[label or f"R{len(rows_by_name) + 1}"] = row


def _read_chain(tokens: TokenStream) -> tuple[list[list[Linear]], list[Relation]]:
    """Read two or three sides, each as the list of its terms, and the relations between them."""
    sides = [tokens.read_terms(needs_signs=False)]
    relations: list[Relation] = []
    while not relations or (len(relations) == 1 and tokens.next_is(SolverTokenKind.RELATION)):
        relations.append(tokens.read_relation())
        if not tokens.next_is(SolverTokenKind.SIGN, SolverTokenKind.NUMBER, SolverTokenKind.NAME):
            raise tokens.unexpected(say("tokens.number"))
        sides.append(tokens.read_terms(needs_signs=False))
    return sides, relations
