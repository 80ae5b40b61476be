"""Reading the names z', z'' and ẑ, which courses give to the objective or to its opposite.

A text may say which it means, as in `z'' = -z = …`. If it does not, z'' is guessed to be the one
that is maximised, and the others the objective itself. A z' is tried as the opposite too. The
readers of a tableau, of the optimal value and of the big M cost put the objective's own name in
place of these.
"""

from typing import NamedTuple

from tutor.engine.tableau import Objective
from tutor.model.message import Message, say
from tutor.model.problem import Sense
from tutor.parsing.answers.errors import not_understood
from tutor.parsing.answers.expressions import in_brackets
from tutor.parsing.answers.labels import plain_name
from tutor.parsing.answers.tokens import Token, TokenKind, Tokens, spelt

MARKED_OBJECTIVES = frozenset(["z'", "z''", "ẑ"])


class Unmarked(NamedTuple):
    """Some tokens in which the objective has its own name."""

    tokens: Tokens
    doubt: Message | None = None  # If a name's meaning was guessed, this asks the student for it.


def is_marked(token: Token, objective: Objective) -> bool:
    """Tell whether a token is z', z'' or ẑ, and names neither a variable nor the objective."""
    is_taken = token.is_known_name or _is_own_name(token, objective)
    return token.text.lower() in MARKED_OBJECTIVES and not is_taken


def without_marks(
    tokens: Tokens, objective: Objective, prime_is_opposite: bool = False
) -> Unmarked:
    """Return the tokens with z or (−z) for each marked name, and without a leading definition."""
    if defined := _without_definition(tokens, objective):
        return Unmarked(defined)
    result: list[Token] = []
    doubt = None
    for token in tokens:
        if is_marked(token, objective):
            name = token.text.lower()
            is_maximised = name == "z''" and objective.sense is Sense.MIN
            is_opposite = is_maximised or (name == "z'" and prime_is_opposite)
            result += _objective_tokens(objective, is_opposite)
            doubt = say("tableau.which-objective", name=token.text, z=objective)
        else:
            result.append(token)
    return Unmarked(result, doubt)


def sign_of_objective(name: Tokens, objective: Objective) -> int:
    """Return 1 for tokens that say z and −1 for those that say −z, or raise `NotUnderstood`."""
    written = plain_name("".join(token.text for token in name if token.text not in "()"))
    if written.removeprefix("-") != plain_name(objective.name):
        raise not_understood(spelt(name))
    return -1 if written.startswith("-") else 1


def _without_definition(tokens: Tokens, objective: Objective) -> Tokens | None:
    """Return `(-z) = …` for a text that begins `z'' = -z = …` or `z'' = -z' = …`, or else None."""
    words = [token.text.lower() for token in tokens]
    if words[1:3] != ["=", "-"] or len(words) < 4 or not is_marked(tokens[0], objective):
        return None
    if words[4:5] in (["+"], ["-"]):
        return None
    if _is_own_name(tokens[3], objective) or (words[0], words[3]) == ("z''", "z'"):
        return [*_objective_tokens(objective, is_opposite=True), *tokens[4:]]
    return None


def _is_own_name(token: Token, objective: Objective) -> bool:
    return plain_name(token.text) == plain_name(objective.name)


def _objective_tokens(objective: Objective, is_opposite: bool) -> Tokens:
    name = Token(TokenKind.NAME, objective.name, after_space=True)
    return in_brackets([Token(TokenKind.OPERATOR, "-"), name]) if is_opposite else [name]
