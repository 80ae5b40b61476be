"""The LP format of lp_solve."""

from dataclasses import replace

from tutor.model.errors import InputError, Place
from tutor.model.message import say
from tutor.model.problem import Linear, Problem, Relation, Row, Sense
from tutor.parsing.problems.formats.solver_model import Model, unsupported
from tutor.parsing.problems.formats.tokens import Tokens

_NAME = r"[^\W\d][\w\[\]{}.&#$%~'@]*+"
_KEYWORD = r"(?:int|bin|free|sec|sin)(?=\s++[^\W\d])|sos[12]?(?=\s)"
_KINDS = {"int": "integer", "bin": "binary", "free": "free"}
_GOALS = ("max", "maximize", "maximise", "min", "minimize", "minimise")


def read(text: str, start: Place, notices: list[InputError]) -> Problem:
    model, named = Model(), dict[str, Row]()
    patterns = {"skip": r"/\*(?s:.*?)(?:\*/|\Z)|//.*", "label": rf"{_NAME}\s*+:"}
    tokens = Tokens(text, model, keyword=_KEYWORD, name=_NAME, **patterns)
    with tokens.placed(start):
        if tokens.next.kind == "label" and _label(tokens.next.text).lower() not in _GOALS:
            raise tokens.unexpected(say("tokens.goal"))
        model.sense = Sense((tokens.take("label") or "min").lower()[:3])
        model.objective = tokens.sum(needs_signs=False)[0]
        while tokens.need("other", ";") and tokens.next.kind != "end":
            if keyword := tokens.take("keyword"):
                _read_declaration(keyword.lower(), tokens, model)
            else:
                _read_relation(tokens, model, named)
        return model.problem()


def _label(text: str | None) -> str:
    return (text or ":")[:-1].strip()


def _read_declaration(keyword: str, tokens: Tokens, model: Model) -> None:
    if keyword not in _KINDS:
        raise unsupported("sos" if keyword.startswith("sos") else "semi-continuous")
    while tokens.next.kind == "name":
        model.make(_KINDS[keyword], tokens.name())
        tokens.take("other", ",")


def _read_relation(tokens: Tokens, model: Model, named: dict[str, Row]) -> None:
    label = _label(tokens.take("label"))
    if label in named and tokens.next.kind == "relation":
        # The other end of a range.
        model.add_row(replace(named[label], relation=tokens.relation(), rhs=tokens.number()))
        return
    sides, relations = [tokens.sum(needs_signs=False)], list[Relation]()
    while not relations or (tokens.next.kind == "relation" and len(relations) < 2):
        relations.append(tokens.relation())
        if tokens.next.kind not in ("sign", "number", "name"):
            raise tokens.unexpected(say("tokens.number"))
        sides.append(tokens.sum(needs_signs=False))
    is_single = sum(count for _, count in sides) == 1
    for (left, _), relation, (right, _) in zip(sides, relations, sides[1:], strict=False):
        row = _compared(left, relation, right)
        # One variable and no name make a bound, unless it is an equation.
        if is_single and not label and relation is not Relation.EQUAL and any(row.terms.values()):
            ((name, a),) = row.terms.items()
            model.bound(name, relation=row.times(1 / a).relation, value=row.rhs / a)
        else:
            model.add_row(row := replace(row, label=label or None))
            named[label or f"R{len(named) + 1}"] = row


def _compared(left: Linear, relation: Relation, right: Linear) -> Row:
    if left.terms:
        return Row.comparing(left, relation, right)
    return Row.comparing(right, relation.flipped, left)
