"""The format of LINDO."""

from tutor.model.errors import InputError, Place
from tutor.model.message import say
from tutor.model.problem import Problem, Relation, Row, Sense
from tutor.parsing.problems.formats.solver_model import Model
from tutor.parsing.problems.formats.tokens import Tokens

_NAME = r"[^\W\d][\w.\[\],#$%&@']*+"
_KEYWORD = r"(?:(?:max|min)(?:imi[sz]e)?|subject\s++to|such\s++that|s\.t\.|st|end)(?![\w)])"
_KINDS = {"FREE": "free", "GIN": "integer", "INT": "binary", "INTE": "binary", "INTEGER": "binary"}
_SIDES = {"SLB": Relation.AT_LEAST, "SUB": Relation.AT_MOST}


def read(text: str, start: Place, notices: list[InputError]) -> Problem:
    model, spellings = Model(), dict[str, str]()
    patterns = {"skip": r"!.*|^[ \t]*+title\b.*", "label": r"\w[\w.]*+[ \t]*+\)"}
    tokens = Tokens(text, model, keyword=_KEYWORD, name=_NAME, **patterns)
    tokens.spelling = lambda name: spellings.setdefault(name.upper(), name)  # LINDO knows no case
    with tokens.placed(start):
        if tokens.next.text.lower()[:3] not in ("max", "min"):
            raise tokens.unexpected(say("tokens.goal"))
        model.sense = Sense(tokens.need("keyword").lower()[:3])
        tokens.take("label")
        model.objective = tokens.sum()[0]
        if tokens.need("keyword").lower() != "end":
            while tokens.next.kind not in ("keyword", "end"):
                label = (tokens.take("label") or ")")[:-1].strip() or None
                left, relation = tokens.sum()[0], tokens.relation()
                model.add_row(Row(left.terms, relation, tokens.number() - left.constant, label))
            tokens.take("keyword")
        while tokens.next.kind != "end":
            _read_statement(tokens, model)
        return model.problem()


def _read_statement(tokens: Tokens, model: Model) -> None:
    """Those after END. A number in place of a name stands for that many first variables."""
    if (word := tokens.next.text.upper()) not in _KINDS | _SIDES:
        raise tokens.unexpected("FREE, GIN, INT, SLB, SUB")
    tokens.take("name")
    if word in _SIDES:
        model.bound(tokens.name(), _SIDES[word], tokens.number())
    elif tokens.next.kind == "number":
        for name in list(model.bounds)[: min(int(tokens.number()), len(model.bounds))]:
            model.make(_KINDS[word], name)
    else:
        model.make(_KINDS[word], tokens.name())
