"""Reading the LP format of CPLEX, which PuLP, Gurobi and HiGHS write too.

    Maximize
     obj: 3 x + 2 y
    Subject To
     c1: x + y <= 4
    Bounds
     y <= 3
    End

A keyword at the start of a line opens a section. `cplex_writing.py` writes this format.
"""

import re
from enum import Enum

from tutor.model.errors import InputError, Place
from tutor.model.message import say
from tutor.model.numbers import ONE, ZERO, Number
from tutor.model.problem import Bounds, Linear, Problem, Relation, Row, Sense
from tutor.parsing.problems.formats.right_side import finish_row
from tutor.parsing.problems.formats.solver_model import (
    SolverModel,
    UnsupportedFeature,
    VariableDomain,
    unsupported_error,
)
from tutor.parsing.problems.formats.tokens import (
    ExponentRule,
    FormatSyntax,
    SolverTokenKind,
    TokenStream,
)


class _CplexSection(Enum):
    """A section of the file. Its value is the pattern of the keywords that open it."""

    ROWS = r"subject[ \t]+to|such[ \t]+that|s\.t\.|st\.?|lazy[ \t]+constraints|user[ \t]+cuts"
    BOUNDS = "bounds?"
    INTEGER = "generals?|gen|integers?|int"
    BINARY = "binary|binaries|bin"
    SEMI_CONTINUOUS = "semi-continuous|semis?"
    SOS = "sos"
    END = "end"
    OBJECTIVE = "(?:max|min)(?:imi[sz]e|imum)?"


_NAME_CHARACTERS = r"""\w!"#$%&()/,;?@'{}|~"""
_NAME = rf"(?![0-9])[{_NAME_CHARACTERS}][{_NAME_CHARACTERS}.]*+(?:\[[\w,.]*+\])*+"
_ANY_KEYWORD = "|".join(section.value for section in _CplexSection)
# No sign can follow these keywords, so `gen + x` and `end - x` begin a sum.
_KEYWORD_IN_SUM = (
    rf"(?:{_CplexSection.INTEGER.value}|{_CplexSection.BINARY.value}|{_CplexSection.END.value})"
    r"[ \t]*+[-+]"
)
_SYNTAX = FormatSyntax(
    # A comment ends with its line, unless a later line closes it with *\ and is not one itself.
    comment=r"\\\*[^\\\n]*+\n[^\\]{1,2000}?\*\\|\\.*",
    keyword=rf"^[ \t]*+(?!{_KEYWORD_IN_SUM})(?:{_ANY_KEYWORD})(?=\s|\\|\Z)(?![ \t]*+[:<>=])",
    label=rf"(?:{_NAME}|[0-9]++)[ \t]*+:",
    name=_NAME,
    exponent_as_name=ExponentRule.IF_SURE,
)


def read(text: str, start: Place, notices: list[InputError]) -> Problem:
    model = SolverModel(start, notices, infinity=Number(10) ** 20)
    tokens = TokenStream(text, _SYNTAX, model)
    with model.errors_placed():
        if _section_opened_by(tokens.next.text) is not _CplexSection.OBJECTIVE:
            raise tokens.unexpected(say("tokens.goal"))
        model.sense = Sense(tokens.read_keyword()[:3])
        tokens.take_label()
        model.objective = _read_linear_sum(tokens)
        while not tokens.next_is(SolverTokenKind.END):
            section = _section_opened_by(tokens.read_keyword())
            if section is _CplexSection.END:
                tokens.ignore_rest()
            while not tokens.next_is(SolverTokenKind.KEYWORD, SolverTokenKind.END):
                _read_item(section, tokens, model)
        return model.build()


def _section_opened_by(keyword: str) -> _CplexSection | None:
    for section in _CplexSection:
        if re.fullmatch(section.value, keyword.strip(), re.IGNORECASE):
            return section
    return None


def _read_item(section: _CplexSection | None, tokens: TokenStream, model: SolverModel) -> None:
    """Read one row, bound or name of a section. An unsupported section may only be empty."""
    if section is _CplexSection.ROWS:
        _read_row(tokens, model)
    elif section is _CplexSection.BOUNDS:
        _read_bound(tokens, model)
    elif section is _CplexSection.INTEGER:
        model.set_domain(tokens.read_known_name(), VariableDomain.INTEGER)
    elif section is _CplexSection.BINARY:
        _make_binary(tokens.read_known_name(), model)
    else:
        tokens.take(tokens.next.kind)  # so that the error is at this item's line
        if section is _CplexSection.OBJECTIVE:
            raise InputError(say("fault.second-objective"))
        if section is _CplexSection.SOS:
            raise unsupported_error(UnsupportedFeature.SOS)
        raise unsupported_error(UnsupportedFeature.SEMI_CONTINUOUS)


def _make_binary(name: str, model: SolverModel) -> None:
    """Make a variable an integer from 0 to 1, except on a side that it has a bound for already."""
    model.set_domain(name, VariableDomain.INTEGER)
    if name not in model.lower_given:
        model.set_bound(name, Relation.AT_LEAST, ZERO)
    if model.bounds[name].upper is None:
        model.set_bound(name, Relation.AT_MOST, ONE)
    bounds = model.bounds[name]
    if bounds.intersect(Bounds(ZERO, ONE)) != bounds:
        model.warn_of_rival_bounds(name)


def _read_linear_sum(tokens: TokenStream) -> Linear:
    """Read a sum, and refuse a quadratic part, which is written in square brackets."""
    try:
        expression = tokens.read_sum()
    except InputError:
        if tokens.next.text == "[":  # it follows a sign, where a term was wanted
            raise unsupported_error(UnsupportedFeature.QUADRATIC) from None
        raise
    if tokens.next.text in ("[", "^"):
        raise unsupported_error(UnsupportedFeature.QUADRATIC)
    return expression


def _read_row(tokens: TokenStream, model: SolverModel) -> None:
    """Read `x + y <= 6`, `2 <= x + y`, or the range `2 <= x + y <= 6`, after any label."""
    label = tokens.take_label()
    has_left_side = not tokens.next_is(SolverTokenKind.RELATION)
    left = _read_linear_sum(tokens)
    relation = tokens.read_relation()
    if has_left_side and not left.terms and _is_variable_term_next(tokens):
        first_line = tokens.line
        middle = _read_linear_sum(tokens)
        model.add_row(Row(middle.terms, relation.flipped, left.constant - middle.constant, label))
        if tokens.next_is(SolverTokenKind.RELATION):
            second_relation = tokens.read_relation()
            if tokens.line != first_line or second_relation is not relation:
                model.warn(say("formats.odd-range"))
            finish_row(tokens, model, middle, second_relation, label)
        return
    finish_row(tokens, model, left, relation, label)
    if tokens.continues_with("->"):
        raise unsupported_error(UnsupportedFeature.INDICATOR)


def _is_variable_term_next(tokens: TokenStream) -> bool:
    """Return whether the term that is next has a variable, before its line ends."""
    for token in tokens.upcoming():
        if token.kind not in (SolverTokenKind.SIGN, SolverTokenKind.NUMBER):
            return token.line == tokens.next.line
    return False


def _read_bound(tokens: TokenStream, model: SolverModel) -> None:
    """Read `x <= 4`, `x free`, `1 <= x` or `1 <= x <= 4`."""
    is_value_first = tokens.next_is_infinity and not tokens.is_variable(tokens.next)
    if tokens.next_is(SolverTokenKind.NAME) and not is_value_first:
        name = tokens.read_known_name()
        if tokens.next.text.lower() == "free":
            tokens.read_name()
            model.set_domain(name, VariableDomain.FREE)
            return
    else:
        value = tokens.read_number()
        relation = tokens.read_relation()
        name = tokens.read_known_name()
        model.set_bound(name, relation.flipped, value)
        if not tokens.next_is(SolverTokenKind.RELATION):
            return
    model.set_bound(name, tokens.read_relation(), tokens.read_number())
