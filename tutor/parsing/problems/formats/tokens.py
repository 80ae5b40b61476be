"""The tokens and sums of the three algebraic formats: CPLEX LP, lp_solve and LINDO."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

from tutor.model.errors import InputError, Place
from tutor.model.message import say
from tutor.model.numbers import ONE, ZERO, Number
from tutor.model.problem import Linear, Relation
from tutor.parsing.problems.formats.solver_model import INFINITY, NUMBER, Model, signed_number
from tutor.parsing.spelling import excerpt


class Token(NamedTuple):
    kind: str  # keyword, label, number, name, relation, sign, other or end
    text: str
    position: int


class Tokens:
    def __init__(self, text: str, model: Model, **patterns: str) -> None:
        """`patterns` has `skip` and `name`, and may have `keyword` and `label`."""
        order = ("skip", "keyword", "label", "number", "name")
        patterns |= {"number": NUMBER}
        kinds = [f"(?P<{kind}>{patterns[kind]})" for kind in order if kind in patterns]
        kinds += [r"(?P<relation>=[<>]|[<>]=?|=)", r"(?P<sign>[-+])", r"(?P<other>\S)"]
        found = re.finditer("|".join(kinds), text, re.IGNORECASE | re.MULTILINE)
        self._stream = (
            Token(m.lastgroup or "", m[0], m.start()) for m in found if m.lastgroup != "skip"
        )
        self._text, self._model = text, model
        self._end = Token("end", "", len(text.rstrip()))
        self.next = self._last = next(self._stream, self._end)
        self.spelling: Callable[[str], str] = str  # of a name

    def take(self, kind: str, text: str | None = None) -> str | None:
        token = self.next
        if token.kind != kind or (text is not None and token.text != text):
            return None
        self._last, self.next = token, next(self._stream, self._end)
        return token.text

    def is_at(self, text: str) -> bool:
        return self._text.startswith(text, self.next.position)

    def need(self, kind: str, text: str | None = None) -> str:
        if (taken := self.take(kind, text)) is None:
            raise self.unexpected(text or say(f"tokens.{kind}"))
        return taken

    def unexpected(self, wanted: object) -> InputError:
        self._last, found = self.next, excerpt(self.next.text)
        return InputError(
            say("fault.token" if found else "fault.cut-short", wanted=wanted, found=found)
        )

    def relation(self) -> Relation:
        text = self.need("relation")
        return Relation("<=" if "<" in text else ">=" if ">" in text else "=")

    def name(self) -> str:
        return self.spelling(self.need("name"))

    def signs(self) -> Number:
        sign = ONE
        while text := self.take("sign"):
            sign = -sign if text == "-" else sign
        return sign

    def number(self) -> Number:
        sign = self.signs()
        if self._is_infinity:
            self.take("name")
            return sign * INFINITY
        return sign * signed_number(self.need("number"))

    def sum(self, needs_signs: bool = True) -> tuple[Linear, int]:
        """Perhaps an empty one; and how many of its terms have a variable."""
        terms: dict[str, Number] = {}
        constant, count, is_first = ZERO, 0, True
        while self.next.kind == "sign" or (
            self.next.kind in ("number", "name") and (is_first or not needs_signs)
        ):
            value, is_first = self.signs(), False
            if is_number := self.next.kind == "number" or self._is_infinity:
                value *= self.number()
                is_number = not self.take("other", "*")
            if is_number and self.next.kind != "name":
                constant += value
                continue
            self._model.declare(name := self.name())
            terms[name], count = terms.get(name, ZERO) + value, count + 1
        return Linear(terms, constant), count

    @contextmanager
    def placed(self, start: Place) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            raise error.at(start.below(self._text.count("\n", 0, self._last.position))) from None

    @property
    def _is_infinity(self) -> bool:
        return self.next.kind == "name" and self.next.text.lower() in ("inf", "infinity")
