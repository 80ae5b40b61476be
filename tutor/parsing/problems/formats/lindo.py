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
from tutor.model.problem import Problem, Relation, Row, Sense
from tutor.parsing.problems.formats.solver_model import SolverModel, VariableDomain
from tutor.parsing.problems.formats.tokens import FormatSyntax, SolverTokenKind, TokenStream

_SYNTAX = FormatSyntax(
    comment=r"!.*|^[ \t]*+title\b.*",
    keyword=r"(?:(?:max|min)(?:imi[sz]e)?|subject\s++to|such\s++that|s\.t\.|st|end)(?![\w)])",
    label=r"\w[\w.]*+[ \t]*+\)",
    name=r"[^\W\d][\w.\[\],#$%&@']*+",
    names_ignore_case=True,
)
_DOMAINS = {
    "FREE": VariableDomain.FREE,
    "GIN": VariableDomain.INTEGER,
    **dict.fromkeys(["INT", "INTE", "INTEGER"], VariableDomain.BINARY),
}
_BOUNDS = {"SLB": Relation.AT_LEAST, "SUB": Relation.AT_MOST}


def read(text: str, start: Place, notices: list[InputError]) -> Problem:
    model = SolverModel()
    tokens = TokenStream(text, _SYNTAX, model)
    with tokens.errors_placed(start):
        if not tokens.next.text.lower().startswith(("max", "min")):
            raise tokens.unexpected(say("tokens.goal"))
        model.sense = Sense(tokens.read_keyword()[:3])
        tokens.take_label()
        model.objective = tokens.read_sum()
        if tokens.read_keyword() != "end":
            while not tokens.next_is(SolverTokenKind.KEYWORD, SolverTokenKind.END):
                model.add_row(_read_row(tokens))
            tokens.take(SolverTokenKind.KEYWORD)
        while not tokens.next_is(SolverTokenKind.END):
            _read_declaration(tokens, model)
        return model.build()


def _read_row(tokens: TokenStream) -> Row:
    label = tokens.take_label()
    left = tokens.read_sum()
    relation = tokens.read_relation()
    return Row(left.terms, relation, tokens.read_number() - left.constant, label)


def _read_declaration(tokens: TokenStream, model: SolverModel) -> None:
    """Read `SUB X 4`, `GIN X`, or `GIN 3`, which is about the first three variables."""
    word = tokens.next.text.upper()
    if word not in _DOMAINS and word not in _BOUNDS:
        raise tokens.unexpected("FREE, GIN, INT, SLB, SUB")
    tokens.take(SolverTokenKind.NAME)
    if word in _BOUNDS:
        model.set_bound(tokens.read_name(), _BOUNDS[word], tokens.read_number())
    elif tokens.next_is(SolverTokenKind.NUMBER):
        count = int(tokens.read_number())
        for name in list(model.bounds)[:count]:
            model.set_domain(name, _DOMAINS[word])
    else:
        model.set_domain(tokens.read_name(), _DOMAINS[word])
