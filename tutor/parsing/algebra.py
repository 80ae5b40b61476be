"""Numbers, expressions and constraints, read with the grammar in algebra.lark."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cache
from itertools import accumulate
from typing import Any

from lark import Lark, Token, Transformer, UnexpectedInput, UnexpectedToken, v_args

from tutor.model import limits
from tutor.model.errors import InputError
from tutor.model.message import Message, say
from tutor.model.numbers import ONE, Number
from tutor.model.problem import Linear, Relation
from tutor.model.text import natural_order
from tutor.parsing.spelling import excerpt, to_keyboard_text, without_digit_groups

_RELATIONS = {"=<": "<=", "=>": ">=", "==": "=", "<": "<=", ">": ">="}
TIMES = "`"  # which no name can hold
_FUNCTION = re.compile(
    r"(?<![^\W\d])(?<!`)(sin|cos|tan|exp|log|ln|sqrt|abs|min|max)(?:\s*+\(|\s++\w)"
)
_OVER_A_FRACTION = re.compile(r" / (-?[0-9]++/[0-9]++)(?![.eE]?[0-9])")  # 7/2 / 1/2
_TOO_LARGE = 10 ** (2 * limits.DIGITS)


@dataclass(frozen=True)
class Constraint:
    """`a <= b <= c` is one chain of sides; `x, y >= 0` is two; `x free` has no relation."""

    chains: tuple[tuple[Linear, ...], ...]
    relations: tuple[Relation, ...]


def read_expression(text: str) -> Linear:
    expression: Linear = _parse(text, "expression")
    return expression


def read_objective(text: str, degree: int = 1) -> Linear:
    """An expression, perhaps after its name: `z = 3 x + y`.

    At degree 2, a product of two variables is a term whose name is theirs, joined by `TIMES`.
    """
    objective: Linear = _parse(text, "objective", degree)
    return objective


def read_constraint(text: str) -> Constraint:
    constraint: Constraint = _parse(text, "constraint")
    return constraint


def exact_number(digits: str) -> Number:
    """Of a decimal with no sign, perhaps with an exponent."""
    mantissa, _, exponent = digits.lower().partition("e")
    whole, _, decimals = mantissa.partition(".")
    if len(exponent) > 5 or len(whole + decimals) + abs(int(exponent or 0)) > limits.DIGITS:
        raise InputError(say("limit.digits", limit=limits.DIGITS))
    return int(whole + decimals) * Number(10) ** (int(exponent or 0) - len(decimals))


def with_decimal_points(text: str) -> str:
    """A decimal comma as a point. `1,000` could be either a thousand or one, so it is refused."""

    def decimal(found: re.Match[str]) -> str:
        whole, decimals = found[1], found[2]
        if whole and len(decimals) == 3 and len(whole) <= 3 and whole[0] != "0":
            readings = {"decimal": f"{whole}.{decimals}", "whole": whole + decimals}
            raise InputError(say("algebra.thousands", text=found[0], **readings))
        return f"{whole}.{decimals}" if whole else found[0]

    return re.sub(r"`[^`]*`|(?<![\w.])([0-9]+),([0-9]+)", decimal, text) if "," in text else text


def _check_nesting(text: str) -> None:
    if text.count("(") > limits.NESTING:
        depths = accumulate(1 if bracket == "(" else -1 for bracket in re.findall(r"[()]", text))
        if any(depth > limits.NESTING for depth in depths):
            raise InputError(say("limit.nesting", limit=limits.NESTING))


def read_number(text: str) -> Number:
    if re.fullmatch(r"-?[0-9]{1,18}", text):  # the bulk of a matrix
        return Number(int(text))
    expression = read_expression(without_digit_groups(text))
    if expression.terms:
        raise InputError(say("algebra.not-a-number", text=excerpt(text)))
    return expression.constant


def read_name(text: str) -> str:
    name = to_keyboard_text(text)
    if re.fullmatch(r"`[^`]+`", name):
        return name[1:-1]
    if not re.fullmatch(r"[^\W\d]\w*'*", name):
        raise InputError(say("algebra.not-a-name", text=excerpt(text)))
    return _checked_name(name)


def _parse(text: str, start: str, degree: int = 1) -> Any:
    text = _OVER_A_FRACTION.sub(r"/(\1)", with_decimal_points(to_keyboard_text(text)))
    _check_nesting(text)
    try:
        if function := _FUNCTION.search(text):
            raise InputError(say("algebra.function", name=function[1]))
        return _parser(degree).parse(text, start=start)
    except UnexpectedInput as error:
        at_end = isinstance(error, UnexpectedToken) and error.token.type == "$END"
        position = len(text) if at_end else error.pos_in_stream or 0
        cause, shown = _cause(text, position, start), excerpt(text, position)
    except InputError as error:
        cause, shown = error.message, excerpt(text)
    raise InputError(say("algebra.in", text=shown, cause=cause))


def _cause(text: str, position: int, start: str) -> Message:
    before, rest = text[:position], text[position:]
    if not rest:
        if text.count("(") > text.count(")"):
            return say("algebra.unclosed")
        if start == "constraint" and not re.search("[<>=]", text):
            return say("algebra.no-relation")
        return say("algebra.unfinished")
    if rest[0] == "^" or before.rstrip()[-1:] == "^":
        return say("algebra.power")
    if rest[0].isdigit() and before.rstrip()[-1:].isalnum():
        return say("algebra.missing-sign", found=rest.split()[0][:20])
    return say("algebra.unexpected", found=rest.split()[0][:20])


def _checked_name(name: str) -> str:
    # Python's \w takes ² and ½ for letters, and x² must not pass for a new variable.
    for character in name:
        if not character.isascii() and unicodedata.category(character).startswith("N"):
            raise InputError(say("algebra.unexpected", found=character))
    return name


@cache
def _parser(degree: int) -> Lark:
    starts = ["expression", "objective", "constraint"]
    return Lark.open(
        "algebra.lark", __file__, parser="lalr", start=starts, transformer=_Build(degree)
    )


@v_args(inline=True)
class _Build(Transformer[Token, Any]):
    """Each rule of the grammar, as the value that it stands for."""

    def __init__(self, degree: int) -> None:
        super().__init__()
        self._degree = degree

    def power(self, base: Linear, _: Token, exponent: Token) -> Linear:
        most = self._degree if base.terms else limits.DIGITS
        if not exponent.isdigit() or len(exponent) > 3 or not 0 < int(exponent) <= most:
            raise InputError(say("algebra.power" if self._degree == 1 else "algebra.degree"))
        product: Linear = self.term(None, *[base] * int(exponent))
        return product

    def number(self, token: Token) -> Linear:
        return Linear({}, exact_number(token))

    def name(self, token: Token) -> Linear:
        return Linear({token[1:-1] if token[0] == "`" else _checked_name(str(token)): ONE})

    def operation(self, operator: Token, sign: Token | None, factor: Linear) -> Linear:
        if operator == "/":
            if factor.terms:
                raise InputError(say("algebra.divides-by-variable", name=next(iter(factor.terms))))
            if not factor.constant:
                raise InputError(say("algebra.divides-by-zero"))
            factor = Linear({}, 1 / factor.constant)
        return _signed(sign, factor)

    def term(self, sign: Token | None, product: Linear, *factors: Linear) -> Linear:
        for factor in factors:
            if product.terms and factor.terms:
                first, second = next(iter(product.terms)), next(iter(factor.terms))
                if self._degree == 1:
                    raise InputError(say("algebra.product", first=first, second=second))
                product = _within_limit(_expanded(product, factor))
                continue
            scale, rest = (product, factor) if factor.terms else (factor, product)
            product = _within_limit(rest.times(scale.constant))
        return _signed(sign, product)

    def sum(self, first: Linear, *rest: Any) -> Linear:
        return _within_limit(Linear.sum([first, *map(_signed, rest[::2], rest[1::2])]))

    def expression(self, value: Linear) -> Linear:
        return value

    def objective(self, name: Token | None, relation: Token | None, value: Linear) -> Linear:
        if relation not in (None, "=") or name in value.terms:
            raise InputError(say("algebra.objective-relation"))
        return value

    def list(self, *items: Linear) -> tuple[Linear, ...]:
        return items

    def chain(self, *parts: Any) -> Constraint:
        return Constraint((parts[::2],), tuple(map(_relation, parts[1::2])))

    def each(self, items: tuple[Linear, ...], relation: Token, right: Linear) -> Constraint:
        return Constraint(tuple((item, right) for item in _names(items)), (_relation(relation),))

    def free(self, items: Linear | tuple[Linear, ...], _: Token) -> Constraint:
        listed = items if isinstance(items, tuple) else (items,)
        return Constraint(tuple((item,) for item in _names(listed)), ())


def _expanded(first: Linear, second: Linear) -> Linear:
    if any(TIMES in name for name in (*first.terms, *second.terms)):
        raise InputError(say("algebra.degree"))
    if max(len(first.terms), len(second.terms)) > limits.ADVANCED_METHOD_SIZE:
        raise InputError(say("algebra.too-many-products", limit=limits.ADVANCED_METHOD_SIZE))
    products = (
        Linear({TIMES.join(sorted((x, y), key=natural_order)): a * b})
        for x, a in first.terms.items()
        for y, b in second.terms.items()
    )
    return Linear.sum(
        [*products, first.times(second.constant), Linear(second.terms).times(first.constant)]
    )


def bare_variable(expression: Linear) -> str | None:
    """The name, if the expression is nothing but one variable."""
    is_bare = list(expression.terms.values()) == [ONE] and not expression.constant
    return next(iter(expression.terms)) if is_bare else None


def _names(items: tuple[Linear, ...]) -> tuple[Linear, ...]:
    if not all(map(bare_variable, items)):
        raise InputError(say("algebra.list-of-names"))
    return items


def _relation(token: Token) -> Relation:
    return Relation(_RELATIONS.get(token, "".join(token.split())))


def _signed(sign: Token | None, value: Linear) -> Linear:
    return value.times(-ONE) if sign == "-" else value


def _within_limit(value: Linear) -> Linear:
    """Short numbers can multiply into a long one."""
    for number in (value.constant, *value.terms.values()):
        if abs(number.numerator) >= _TOO_LARGE or number.denominator >= _TOO_LARGE:
            raise InputError(say("limit.digits", limit=limits.DIGITS))
    return value
