"""The LP format of CPLEX, which PuLP, Gurobi and HiGHS write too."""

import re

from tutor.model.errors import InputError, Place
from tutor.model.message import say
from tutor.model.numbers import Number
from tutor.model.problem import Linear, Problem, Row, Sense
from tutor.parsing.problems.formats.solver_model import Model, unsupported
from tutor.parsing.problems.formats.tokens import Tokens

_LETTERS = r"""\w!"#$%&()/,;?@'{}|~"""
_NAME = rf"(?![0-9])[{_LETTERS}][{_LETTERS}.]*+(?:\[[\w,.]*+\])*+"
_SECTIONS = {
    "rows": r"subject[ \t]+to|such[ \t]+that|s\.t\.|st\.?|lazy[ \t]+constraints|user[ \t]+cuts",
    "bounds": "bounds?",
    "integer": "generals?|gen|integers?|int",
    "binary": "binary|binaries|bin",
    "semi-continuous": "semi-continuous|semis?",
    "sos": "sos",
    "end": "end",
    "goal": "(?:max|min)(?:imi[sz]e|imum)?",
}
_KEYWORD = rf"^[ \t]*+(?:{'|'.join(_SECTIONS.values())})(?=\s|\\|\Z)(?![ \t]*+[:<>=])"


def read(text: str, start: Place, notices: list[InputError]) -> Problem:
    model = Model(infinity=Number(10) ** 20)
    patterns = {"skip": r"\\\*(?s:.{0,2000}?)\*\\|\\.*", "label": rf"(?:{_NAME}|[0-9]++)[ \t]*+:"}
    tokens = Tokens(text, model, keyword=_KEYWORD, name=_NAME, **patterns)
    with tokens.placed(start):
        if _section(tokens.next.text) != "goal":
            raise tokens.unexpected(say("tokens.goal"))
        model.sense = Sense(tokens.need("keyword").strip().lower()[:3])
        tokens.take("label")
        model.objective = _sum(tokens)
        while tokens.next.kind != "end" and (section := _section(tokens.need("keyword"))) != "end":
            while tokens.next.kind not in ("keyword", "end"):
                _read_item(section, tokens, model)
        return model.problem()


def _section(keyword: str) -> str:
    found = (
        s for s, words in _SECTIONS.items() if re.fullmatch(words, keyword.strip(), re.IGNORECASE)
    )
    return next(found, "")


def _read_item(section: str, tokens: Tokens, model: Model) -> None:
    if section == "rows":
        _read_row(tokens, model)
    elif section == "bounds":
        _read_bound(tokens, model)
    elif section in ("integer", "binary"):
        model.make(section, tokens.name())
    else:
        tokens.take(tokens.next.kind)
        raise (
            InputError(say("fault.second-objective")) if section == "goal" else unsupported(section)
        )


def _sum(tokens: Tokens) -> Linear:
    """A quadratic part is in square brackets, after a sign."""
    try:
        expression = tokens.sum()[0]
    except InputError:
        if tokens.next.text != "[":
            raise
    if tokens.next.text in ("[", "^"):
        raise unsupported("quadratic")
    return expression


def _read_row(tokens: Tokens, model: Model) -> None:
    label = (tokens.take("label") or ":")[:-1].strip() or None
    left, relation = _sum(tokens), tokens.relation()
    if not left.terms and left.constant:
        # A range: 2 <= x + y <= 6.
        middle = _sum(tokens)
        model.add_row(Row(middle.terms, relation.flipped, left.constant - middle.constant, label))
        if tokens.next.kind != "relation":
            return
        left, relation = middle, tokens.relation()
    model.add_row(Row(left.terms, relation, tokens.number() - left.constant, label))
    if tokens.is_at("->"):
        raise unsupported("indicator")


def _read_bound(tokens: Tokens, model: Model) -> None:
    if tokens.next.kind != "name" or tokens.next.text.lower() in ("inf", "infinity"):
        value, relation, name = tokens.number(), tokens.relation(), tokens.name()
        model.bound(name, relation.flipped, value)
        if tokens.next.kind != "relation":
            return
    else:
        name = tokens.name()
        if tokens.next.text.lower() == "free":
            tokens.name()
            model.make("free", name)
            return
    model.bound(name, tokens.relation(), tokens.number())
