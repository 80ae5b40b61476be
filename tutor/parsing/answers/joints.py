"""Finding where one clause of an answer ends and the next begins, and what joins them.

`clauses.py` cuts the tokens at these places.
"""

import re
from enum import Enum, auto

from tutor.parsing.answers.tokens import (
    Token,
    TokenKind,
    Tokens,
    closing_position,
)
from tutor.parsing.answers.vocabulary import (
    Grammar,
    Section,
    end_of,
    is_in_vocabulary,
    is_word,
    longest_phrase,
    means,
    without_neutral_ends,
)


class Joint(Enum):
    """What stands between a clause and the one before it."""

    START = auto()
    SPACE = auto()
    COMMA = auto()
    SEMICOLON = auto()
    AND = auto()
    OR = auto()
    SO = auto()
    BECAUSE = auto()
    AT = auto()
    BRACKET = auto()  # The clause is a remark in brackets.


_LETTER_OR_SYMBOL = r"[A-Z]|[a-z][0-9]+"
_JOINT_OF_SEPARATOR = {
    " ": Joint.SPACE,
    "|": Joint.SPACE,
    ",": Joint.COMMA,
    ";": Joint.SEMICOLON,
    ".": Joint.SEMICOLON,
}
_JOINT_OF_WORD = {
    Grammar.AND: Joint.AND,
    Grammar.OR: Joint.OR,
    Grammar.SO: Joint.SO,
    Grammar.BECAUSE: Joint.BECAUSE,
    Grammar.AT: Joint.AT,
}


def end_of_phrase(tokens: Tokens, index: int) -> int:
    """Return where the longest phrase here ends, so that "one or the other" is not cut."""
    if tokens[index].kind is not TokenKind.NAME:
        return index + 1
    phrases = [longest_phrase(section, tokens, index) for section in Section]
    return max((phrase.end for phrase in phrases if phrase), default=index + 1)


def joint_at(tokens: Tokens, start: int, index: int) -> tuple[Joint, int] | None:
    """Return the joint that begins at `index`, and its end. The clause began at `start`."""
    token, clause = tokens[index], tokens[start:index]
    if token.kind is TokenKind.SEPARATOR:
        return _JOINT_OF_SEPARATOR[token.text], index + 1
    if token.kind is TokenKind.ARROW or (token.text == "=>" and _is_implication(tokens, index)):
        return Joint.SO, index + 1
    if token.text == "-" and _is_dash_before_words(tokens, index):
        return Joint.BECAUSE, index + 1
    if token.kind is not TokenKind.NAME:
        return None
    if clause and is_word(token, Grammar.AS) and _has_verb_to_be(tokens[index + 1 :]):
        return Joint.BECAUSE, index + 1
    for meaning, joint in _JOINT_OF_WORD.items():
        end = end_of(meaning, tokens, index)
        if end is None or end < end_of_phrase(tokens, index):
            continue
        if joint is not Joint.AT:
            return joint, end
        names_value = is_word(token, Grammar.FOR) and is_bare_value(clause)
        if clause and not names_value and _gives_place(clause, tokens[end:]):
            return joint, end
    return None


def _has_verb_to_be(tokens: Tokens) -> bool:
    """Tell whether a sentence follows an "as", which then means "because"."""
    return any(token.kind is TokenKind.RELATION or is_word(token, Grammar.IS) for token in tokens)


def _is_implication(tokens: Tokens, index: int) -> bool:
    """Tell whether `=>` means "so". It means ≥ in an answer that has no other relation or word."""
    others = [*tokens[:index], *tokens[index + 1 :]]
    has_relation = any(t.kind is TokenKind.RELATION and t.text != "=>" for t in others)
    return has_relation or any(is_long_word(token) for token in others)


def is_long_word(token: Token) -> bool:
    return token.text.isalpha() and len(token.text) > 2 and not token.is_known_name


def _is_dash_before_words(tokens: Tokens, index: int) -> bool:
    """Tell whether a minus is the dash of `s2 - it has the smallest ratio`."""
    following = tokens[index + 1 : index + 3]
    if not (index and tokens[index].after_space and following and following[0].after_space):
        return False
    is_word_next = following[0].text.isalpha() and is_in_vocabulary(following[0])
    if is_word(following[0], Grammar.INFINITY) or len(following[0].text) == 1:
        return False
    if any(end_of(word, tokens, index + 1) for word in (Grammar.FLOOR, Grammar.CEILING)):
        return False  # The minus of `9/2 - floor(9/2)` subtracts.
    return is_word_next or (len(following) == 2 and all(map(is_long_word, following)))


def _gives_place(clause: Tokens, rest: Tokens) -> bool:
    """Tell whether "at" or "with" starts a claim of its own, as in `z = 36 at (2, 6)`."""
    rest = without_neutral_ends(rest)
    if any(token.kind in (TokenKind.OPEN, TokenKind.RELATION) for token in rest[:4]):
        return True
    has_number = any(token.kind is TokenKind.NUMBER for token in clause)
    if not (has_number and rest):
        return False
    is_figure = rest[-1].kind is TokenKind.NUMBER and any(t.text == "=" for t in clause)
    return is_figure or re.fullmatch(_LETTER_OR_SYMBOL, rest[-1].text) is not None


def end_of_remark(tokens: Tokens, start: int, index: int) -> int | None:
    """Return the end of a remark in brackets that closes its clause, if one begins at `index`."""
    if tokens[index].text != "(" or index == start or not tokens[index].after_space:
        return None
    closing, before = closing_position(tokens, index), tokens[index - 1]
    if closing is None or before.kind is TokenKind.RELATION or before.text in ("+", "*", "^"):
        return None
    if closing + 1 < len(tokens) and joint_at(tokens, start, closing + 1) is None:
        return None
    inside = tokens[index + 1 : closing]
    has_words = any(is_long_word(t) and not is_word(t, Grammar.INFINITY) for t in inside)
    if has_words or any(token.kind in (TokenKind.RELATION, TokenKind.ARROW) for token in inside):
        return closing + 1
    is_list = any(token.kind is TokenKind.SEPARATOR for token in inside)
    names_a_list = before.text == "]" and [t.kind for t in inside] == [TokenKind.NAME]
    return closing + 1 if names_a_list or (before.is_known_name and not is_list) else None


def is_bare_value(tokens: Tokens) -> bool:
    if means(tokens, Grammar.NO_RATIO) or means(tokens, Grammar.INFINITY):
        return True
    kinds = {token.kind for token in tokens if not is_word(token, Grammar.INFINITY)}
    return bool(kinds) and kinds.isdisjoint([TokenKind.NAME, TokenKind.RELATION])
