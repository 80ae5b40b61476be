"""Reading the name that stands beside a number: `x1`, `z*`, `Δ3`, `row 2`, `the ratio of s2`."""

import re
from collections.abc import Iterable
from contextlib import suppress
from functools import lru_cache
from itertools import pairwise

from tutor.model.lazy_pattern import LazyPattern
from tutor.model.problem import Linear
from tutor.parsing.answers.arithmetic import read_linear
from tutor.parsing.answers.claims import Label
from tutor.parsing.answers.errors import UnreadableAnswer
from tutor.parsing.answers.tokens import Token, TokenKind, Tokens, spelt
from tutor.parsing.answers.vocabulary import (
    Grammar,
    Section,
    end_of,
    end_of_neutral,
    is_word,
    longest_phrase,
    ordinal_at,
)

_GREEK_LETTERS = {
    "lambda": "λ",
    "delta": "δ",
    "theta": "θ",
    "beta": "β",
    "gamma": "γ",
    "eta": "η",
    "pi": "π",
    "mu": "μ",
    "sigma": "σ",
    "chi": "χ",
    "epsilon": "ε",
    "eps": "ε",
    "alpha": "α",
    "kappa": "κ",
}
_SPELT_LETTER = LazyPattern(rf"^({'|'.join(_GREEK_LETTERS)})(?![a-z]{{2}})")
# A name may be marked as optimal or transposed, or be given its argument: z*, y^T, f(x).
_MARKS = LazyPattern(r"\^?\*|\^t$|\(x\*?\)|[\s_{}()\u0304]")
_NUMBERED = LazyPattern(r"([^\W\d]+)([0-9]{1,4})")


@lru_cache(maxsize=4096)
def plain_name(text: str) -> str:
    """Return the one spelling under which names are compared: `Lambda_{2}*` gives `λ2`."""
    name = _MARKS.sub("", text.casefold()).replace("ℓ", "l")
    return _SPELT_LETTER.sub(lambda found: _GREEK_LETTERS[found[1]], name)


def without_optimum_mark(name: str) -> str:
    """Return the z of `zmax` or `min z`."""
    return re.sub(r"^(?:max|min|opt)|(?:max|min|opt)$", "", name)


def stem_and_index(name: str) -> tuple[str, int | None]:
    """Return the letters and the number of a name such as x12. Any other name has no number."""
    found = _NUMBERED.fullmatch(name)
    return (found[1], int(found[2])) if found else (name, None)


def prime_may_mean_opposite(variables: Iterable[str]) -> bool:
    """Tell whether z' may be −z. In a problem in y1, y2, …, it names the objective of a dual."""
    return "y1" not in map(plain_name, variables)


def row_number(name: str) -> int | None:
    """Return the 3 of `R3` or `L3`."""
    stem, index = stem_and_index(plain_name(name))
    return index if is_word(Token(TokenKind.NAME, stem), Grammar.ROW) else None


def numbered_at(noun: Grammar, tokens: Tokens, start: int) -> tuple[int, int] | None:
    """Return the number of a `row 2`, an `R2` or a `second row` that begins here, and its end."""
    if tokens[start].is_known_name:
        return None
    if ordinal := ordinal_at(tokens, start):
        number, end = ordinal
        end_of_noun = end_of(noun, tokens, end)
        return (number, end_of_noun) if end_of_noun else None
    if end_of_noun := end_of(noun, tokens, start):
        rest = [token.text for token in tokens[end_of_noun : end_of_noun + 3]]
        for length, shape in ((1, r"(\d{1,6})"), (2, r"#(\d{1,6})"), (3, r"\((\d{1,6})\)")):
            if len(rest) >= length and (found := re.fullmatch(shape, "".join(rest[:length]))):
                return int(found[1]), end_of_noun + length
        return None
    stem, index = stem_and_index(tokens[start].text.replace("_", ""))
    if index is not None and is_word(Token(TokenKind.NAME, stem), noun):
        return index, start + 1
    return None


def whole_row_number(tokens: Tokens) -> int | None:
    """Return the number of the row that all the tokens name: `row 2`, `the second`."""
    while end := end_of(Grammar.ARTICLE, tokens, 0):
        tokens = tokens[end:]
    if not tokens or tokens[0].is_known_name:
        return None
    found = numbered_at(Grammar.ROW, tokens, 0) or ordinal_at(tokens, 0)
    return found[0] if found and found[1] == len(tokens) else None


def read_label(tokens: Tokens) -> Label:
    """Return the label that the tokens make. Any tokens make one, though it may name nothing."""
    quantities, symbol = _split_off_words(tokens)
    sign = 1
    if len(symbol) > 1 and symbol[0].text == "-" and not _has_arithmetic(symbol[1:]):
        sign = -1
        symbol = symbol[1:]
    # "First" is a neutral word too, so a row is looked for before any word is skipped.
    for row in (whole_row_number(tokens), whole_row_number(symbol)):
        if row is not None:
            return Label(spelt(tokens), f"r{row}", quantities, sign)
    linear: Linear | None = None
    with suppress(UnreadableAnswer):
        linear = read_linear(symbol).times(sign)
    name = plain_name(spelt(symbol))
    return Label(spelt(tokens), name, quantities, sign, linear, _has_arithmetic(symbol))


def _split_off_words(tokens: Tokens) -> tuple[frozenset[str], Tokens]:
    """Return the quantities that a label's words may name, and the tokens of its symbol."""
    if len(tokens) == 1 and len(tokens[0].text) == 1:
        return frozenset(), tokens
    quantities: frozenset[str] = frozenset()
    symbol: list[Token] = []
    index = 0
    while index < len(tokens):
        token = tokens[index]
        phrase = None if token.is_known_name else longest_phrase(Section.QUANTITIES, tokens, index)
        neutral_end = end_of_neutral(tokens, index) or end_of(Grammar.AT, tokens, index)
        if phrase and phrase.end >= (neutral_end or 0):
            # In "the optimal value of the objective", the quantity is one that both phrases name.
            quantities = (quantities & phrase.meanings) or (quantities | phrase.meanings)
            index = phrase.end
        elif neutral_end and (len(token.text) > 1 or _is_followed_by_word(tokens, index)):
            index = neutral_end
        else:
            symbol.append(token)
            index += 1
    return quantities, symbol


def _is_followed_by_word(tokens: Tokens, index: int) -> bool:
    """Tell whether a letter may be an article. The A of `A^2` is none."""
    return index + 1 < len(tokens) and tokens[index + 1].text != "^"


def _has_arithmetic(tokens: Tokens) -> bool:
    """Tell whether a symbol is a formula, as `3 x1` and `c1 - z1` are, and `B^-1` is not."""
    if tokens and tokens[0].kind is TokenKind.NUMBER:
        return True
    pairs = pairwise(tokens)
    return any(token.text in ("+", "-", "/") and before.text != "^" for before, token in pairs)
