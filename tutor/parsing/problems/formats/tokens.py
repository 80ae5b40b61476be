"""The tokens of the three algebraic formats: CPLEX LP, lp_solve and LINDO.

Each of their readers describes its own comments, keywords, labels and names in a `FormatSyntax`.
A `TokenStream` then reads what they all write alike: relations, numbers and sums.
"""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from enum import StrEnum, auto
from typing import NamedTuple

from tutor.model.errors import InputError, Place
from tutor.model.message import Message, say
from tutor.model.numbers import ONE, ZERO, Number
from tutor.model.problem import Linear, Relation
from tutor.parsing.algebra import RELATION_SIGNS
from tutor.parsing.problems.formats.solver_model import (
    INFINITY,
    NUMBER_PATTERN,
    SolverModel,
    read_signed_number,
)
from tutor.parsing.spelling import excerpt


class SolverTokenKind(StrEnum):
    """What a token is. Every character but a space belongs to a token of some kind."""

    COMMENT = auto()
    KEYWORD = auto()
    LABEL = auto()
    NUMBER = auto()
    NAME = auto()
    RELATION = auto()
    SIGN = auto()
    OTHER = auto()  # any single character
    END = auto()  # of the text


class FormatToken(NamedTuple):
    """One token, with the index in the text at which it begins."""

    kind: SolverTokenKind
    text: str
    position: int


class FormatSyntax(NamedTuple):
    """The regular expressions for the tokens in which the formats differ."""

    comment: str
    keyword: str
    label: str  # with the one character that ends it
    name: str
    names_ignore_case: bool = False


class TokenStream:
    """The tokens of a text, taken one at a time. `next` is the first that has not been taken."""

    def __init__(self, text: str, syntax: FormatSyntax, model: SolverModel) -> None:
        self._text = text
        self._syntax = syntax
        self._model = model  # in which each variable of a sum is declared
        self._tokens = _tokenize(text, syntax)
        self._end = FormatToken(SolverTokenKind.END, "", len(text.rstrip()))
        self._first_spellings: dict[str, str] = {}  # of the names, by their upper case
        self.next = next(self._tokens, self._end)
        self._error_position = self.next.position

    def next_is(self, *kinds: SolverTokenKind) -> bool:
        return self.next.kind in kinds

    def continues_with(self, text: str) -> bool:
        """Return whether the rest begins with this text, which may span several tokens."""
        return self._text.startswith(text, self.next.position)

    @property
    def next_is_infinity(self) -> bool:
        return self.next.kind is SolverTokenKind.NAME and self.next.text.lower() in (
            "inf",
            "infinity",
        )

    def take(self, kind: SolverTokenKind, text: str | None = None) -> str | None:
        """Take the next token and return its text, if it has this kind (and this text)."""
        token = self.next
        if token.kind is not kind or (text is not None and token.text != text):
            return None
        self._error_position = token.position
        self.next = next(self._tokens, self._end)
        return token.text

    def take_label(self) -> str | None:
        """Take a label if one is next, and return it without its colon or bracket."""
        label = self.take(SolverTokenKind.LABEL)
        return None if label is None else label[:-1].strip()

    def unexpected(self, wanted: Message | str) -> InputError:
        """Return the error that the next token is not what is wanted there."""
        self._error_position = self.next.position
        found = excerpt(self.next.text)
        key = "fault.token" if found else "fault.cut-short"
        return InputError(say(key, wanted=wanted, found=found))

    @contextmanager
    def errors_placed(self, start: Place) -> Iterator[None]:
        """Place any error of the block at the line of the token that was last taken or refused."""
        try:
            yield
        except InputError as error:
            raise error.at(start.below(self._text.count("\n", 0, self._error_position))) from None

    def read_keyword(self) -> str:
        """Read a keyword, and return it in lower case."""
        keyword = self.take(SolverTokenKind.KEYWORD)
        if keyword is None:
            raise self.unexpected(say("tokens.keyword"))
        return keyword.strip().lower()

    def read_relation(self) -> Relation:
        sign = self.take(SolverTokenKind.RELATION)
        if sign is None:
            raise self.unexpected(say("tokens.relation"))
        return RELATION_SIGNS[sign]

    def read_name(self) -> str:
        name = self.take(SolverTokenKind.NAME)
        if name is None:
            raise self.unexpected(say("tokens.name"))
        if self._syntax.names_ignore_case:
            return self._first_spellings.setdefault(name.upper(), name)
        return name

    def read_number(self) -> Number:
        """Read a number or an infinity, after any signs."""
        sign = self._read_signs()
        if self.next_is_infinity:
            self.take(SolverTokenKind.NAME)
            return sign * INFINITY
        digits = self.take(SolverTokenKind.NUMBER)
        if digits is None:
            raise self.unexpected(say("tokens.number"))
        return sign * read_signed_number(digits)

    def read_sum(self, needs_signs: bool = True) -> Linear:
        """Read a sum, which may be empty. Unless it `needs_signs`, `3 x 2 y` is 3x + 2y."""
        return Linear.sum(self.read_terms(needs_signs))

    def read_terms(self, needs_signs: bool) -> list[Linear]:
        """Read a sum as `read_sum` does, and return its terms one by one."""
        terms: list[Linear] = []
        while True:
            may_lack_sign = not terms or not needs_signs
            has_operand = self.next_is(SolverTokenKind.NUMBER, SolverTokenKind.NAME)
            if not (self.next_is(SolverTokenKind.SIGN) or (may_lack_sign and has_operand)):
                return terms
            terms.append(self._read_term())

    def _read_term(self) -> Linear:
        """Read a term such as `-3`, `x`, `3 x` or `3 * x`."""
        coefficient = self._read_signs()
        if self.next_is(SolverTokenKind.NUMBER) or self.next_is_infinity:
            coefficient *= self.read_number()
            if not self.take(SolverTokenKind.OTHER, "*") and not self.next_is(SolverTokenKind.NAME):
                return Linear({}, coefficient)
        name = self.read_name()
        self._model.declare(name)
        return Linear({name: coefficient}, ZERO)

    def _read_signs(self) -> Number:
        """Read any number of + and −, and return their product as 1 or −1."""
        product = ONE
        while sign := self.take(SolverTokenKind.SIGN):
            if sign == "-":
                product = -product
        return product


def _tokenize(text: str, syntax: FormatSyntax) -> Iterator[FormatToken]:
    """Yield the tokens, without the comments. Where several kinds match, the first here wins."""
    patterns = {
        SolverTokenKind.COMMENT: syntax.comment,
        SolverTokenKind.KEYWORD: syntax.keyword,
        SolverTokenKind.LABEL: syntax.label,
        SolverTokenKind.NUMBER: NUMBER_PATTERN,
        SolverTokenKind.NAME: syntax.name,
        SolverTokenKind.RELATION: r"=[<>]|[<>]=?|=",
        SolverTokenKind.SIGN: r"[-+]",
        SolverTokenKind.OTHER: r"\S",
    }
    any_token = "|".join(f"(?P<{kind}>{pattern})" for kind, pattern in patterns.items())
    for match in re.finditer(any_token, text, re.IGNORECASE | re.MULTILINE):
        kind = SolverTokenKind(str(match.lastgroup))
        if kind is not SolverTokenKind.COMMENT:
            yield FormatToken(kind, match[0], match.start())
