"""Reading the format of LINDO.

    MAX 3 X + 2 Y
    SUBJECT TO
      2) X + Y < 4
    END
    GIN X

Bounds and kinds of variable are declared after END.
"""

from tutor.model.errors import InputError, Place
from tutor.model.message import say
from tutor.model.problem import Problem, Relation, Sense
from tutor.parsing.problems.formats.right_side import finish_row
from tutor.parsing.problems.formats.solver_model import SolverModel, VariableDomain
from tutor.parsing.problems.formats.tokens import (
    ExponentRule,
    FormatSyntax,
    SolverTokenKind,
    TokenStream,
)

_SYNTAX = FormatSyntax(
    # A title is passed over too, unless TITLE is a row's label or its first variable.
    comment=r"!.*|^[ \t]*+title\b(?![ \t]*+(?:[)<>=]|[-+].*[<>=])).*",
    keyword=(
        r"(?:(?:max|min)(?:imi[sz]e)?|subject\s++to|such\s++that|s\.t\.|st|end)"
        r"(?![\w)]|\.[^\W\d])"
    ),
    label=r"\w[\w.]*+[ \t]*+\)",
    name=r"[^\W\d][\w.\[\],#$%&@']*+",
    names_ignore_case=True,
    exponent_as_name=ExponentRule.IF_LIKELY,
)
_DOMAINS = {
    "FREE": VariableDomain.FREE,
    "GIN": VariableDomain.INTEGER,
    **dict.fromkeys(["INT", "INTE", "INTEGER"], VariableDomain.BINARY),
}
_BOUNDS = {"SLB": Relation.AT_LEAST, "SUB": Relation.AT_MOST}


def read(text: str, start: Place, notices: list[InputError]) -> Problem:
    model = SolverModel(start, notices)
    tokens = TokenStream(text, _SYNTAX, model)
    with model.errors_placed():
        if not tokens.next.text.lower().startswith(("max", "min")):
            raise tokens.unexpected(say("tokens.goal"))
        model.sense = Sense(tokens.read_keyword()[:3])
        tokens.take_label()
        model.objective = tokens.read_sum()
        while (keyword := tokens.read_keyword()) != "end":
            if keyword.startswith(("max", "min")):
                raise InputError(say("fault.second-objective"))
            while not tokens.next_is(SolverTokenKind.KEYWORD, SolverTokenKind.END):
                _read_row(tokens, model)
            if tokens.next_is(SolverTokenKind.END):
                break
        while not tokens.next_is(SolverTokenKind.END):
            _read_declaration(tokens, model)
        return model.build()


def _read_row(tokens: TokenStream, model: SolverModel) -> None:
    label = tokens.take_label()
    left = tokens.read_sum()
    finish_row(tokens, model, left, tokens.read_relation(), label)


def _read_declaration(tokens: TokenStream, model: SolverModel) -> None:
    """Read `SUB X 4`, `GIN X`, or `GIN 3`, which is about the first three variables."""
    word = tokens.next.text.upper()
    if word not in _DOMAINS and word not in _BOUNDS:
        raise tokens.unexpected("FREE, GIN, INT, SLB, SUB")
    tokens.take(SolverTokenKind.NAME)
    if word in _BOUNDS:
        model.set_bound(tokens.read_known_name(), _BOUNDS[word], tokens.read_number())
        return
    if tokens.next_is(SolverTokenKind.NUMBER):
        names = list(model.bounds)[: int(tokens.read_number())]
    else:
        names = [tokens.read_known_name()]
    for name in names:
        if _DOMAINS[word] is VariableDomain.BINARY:
            model.restrict_to_binary(name)
        else:
            model.set_domain(name, _DOMAINS[word])
