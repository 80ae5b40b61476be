"""Binding an answer's claims to an interval.

It may be in brackets (`[0, 9/2]`), between signs (`0 <= c1 <= 4.5`) or in words (`from 0 to 4.5`,
`at least 2`). It may be a change from the present value (`-3 <= Δ <= 1`, `increase 1, decrease 3`).
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from tutor.model.message import Message, say
from tutor.model.numbers import ZERO, BigM, Number
from tutor.model.problem import Bounds
from tutor.parsing.answers.arithmetic import is_no_ratio
from tutor.parsing.answers.claims import Comparator, Infinity, Label, Table
from tutor.parsing.answers.clauses import Clause, Joint
from tutor.parsing.answers.comparisons import read_comparison, read_side, result_of, split_sides
from tutor.parsing.answers.errors import NotUnderstood, UnreadableAnswer, not_understood
from tutor.parsing.answers.labels import plain_name, read_label, stem_and_index
from tutor.parsing.answers.reading import Reading
from tutor.parsing.answers.scalars import Subject
from tutor.parsing.answers.side_claims import refuse_alternatives, side_claims
from tutor.parsing.answers.tokens import (
    TokenKind,
    Tokens,
    is_bracketed,
    outside_brackets,
    spelt,
    split_at_separators,
)
from tutor.parsing.answers.vocabulary import Grammar, end_of, means, without_neutral_ends
from tutor.parsing.spelling import excerpt

_LOWER, _UPPER = -1, 1
# Solvers print 1E+30 for an end that does not exist.
_INFINITE = Number(10) ** 20
_CHANGE = "change"  # This is the quantity that "the change in c1" names.
_KEYWORDS = (
    Grammar.ANY_VALUE,
    Grammar.OR_MORE,
    Grammar.OR_LESS,
    Grammar.LOWER_END,
    Grammar.UPPER_END,
    Grammar.INCREASE,
    Grammar.DECREASE,
    Grammar.FROM,
    Grammar.TO,
    Grammar.IN,
)


class _End(NamedTuple):
    """One end of an interval. Its value is None if it is infinite."""

    side: int
    value: Number | None
    is_open: bool = False


class _Scale(NamedTuple):
    """How the number that a label names follows from one that is typed: factor · typed + shift."""

    shift: Number = ZERO
    factor: Number = Number(1)

    def applied_to(self, end: _End) -> _End:
        value = None if end.value is None else self.factor * end.value + self.shift
        return _End(end.side if self.factor > 0 else -end.side, value, end.is_open)


@dataclass(frozen=True)
class Range:
    """What an interval is asked of."""

    subject: Subject
    present_value: Number | None  # With this, the interval may be typed as a change.
    expected: Message


def bind_interval(clauses: Sequence[Clause], asked: Range) -> list[Reading[Bounds]]:
    """Return the reading of clauses that give an interval, or raise `UnreadableAnswer`.

    An answer may give it twice, as `-3 <= Δ <= 1, so 0 <= c1 <= 4` does. Both must then agree.
    """
    binder = _IntervalBinder(asked)
    answering, others, errors = [], [], []
    for clause in clauses:
        try:
            binder.take(clause)
            answering.append(clause)
        except NotUnderstood as error:
            others.append(clause)
            errors.append(error)
    if not binder.is_complete:
        raise errors[0] if errors else UnreadableAnswer(asked.expected)
    if not binder.is_half_given:  # It may "increase by 1 or decrease by 3".
        refuse_alternatives(clauses, answering)
    for clause, its_error in zip(others, errors, strict=True):
        if not clause.is_reason and any(t.kind is TokenKind.NUMBER for t in clause.tokens):
            raise its_error
    return [replace(binder.reading(), side_claims=side_claims(others))]


@dataclass
class _IntervalBinder:
    """This collects the ends that the clauses give, as values of the number that is asked about."""

    asked: Range
    ends: list[_End] = field(default_factory=list)
    scale: _Scale = field(default_factory=_Scale)  # This belongs to the last label that was read.
    waits_for_upper_end: bool = False  # The first half of `0, 4` or `between 0 and 4` was read.
    is_half_given: bool = False  # The form that was used, such as `increase 2`, names both ends.

    @property
    def is_complete(self) -> bool:
        has_upper_end = any(end.side == _UPPER for end in self.ends)
        return bool(self.ends) and (has_upper_end or not self.waits_for_upper_end)

    def reading(self) -> Reading[Bounds]:
        values = {side: {e.value for e in self.ends if e.side == side} for side in (_LOWER, _UPPER)}
        if any(len(given) > 1 for given in values.values()):
            raise UnreadableAnswer(say("unreadable.two-ends"))
        lower, upper = (next(iter(values[side]), None) for side in (_LOWER, _UPPER))
        is_open = any(end.is_open and end.value is not None for end in self.ends)
        remarks = (say("remark.open-end"),) if is_open else ()
        is_guess = self.is_half_given and not all(values.values())
        if_wrong = say("unreadable.one-end") if is_guess else None
        return Reading(Bounds(lower, upper), remarks=remarks, if_wrong=if_wrong)

    def take(self, clause: Clause) -> None:
        """Add the ends that a clause gives, or raise `NotUnderstood` and add none."""
        if clause.joint is Joint.SO:
            self.scale = _Scale()
        pieces, comparators = split_sides(clause.tokens)
        if any(comparator.direction for comparator in comparators):
            self.ends += self._ends_of_chain(pieces, comparators)
        elif Comparator.UNEQUAL in comparators:
            raise not_understood(clause.text, self.asked.expected)
        else:
            self.ends += self._ends_in_words(clause.tokens)

    def _ends_of_chain(self, pieces: list[Tokens], comparators: list[Comparator]) -> list[_End]:
        """Return the ends of `0 <= c1 <= 4`, `c1 >= 2` or `at most 25`."""
        groups: list[list[Tokens]] = [[pieces[0]]]  # The pieces of a group are said to be equal.
        signs = []
        for comparator, piece in zip(comparators, pieces[1:], strict=True):
            if comparator is Comparator.EQUAL:
                groups[-1].append(piece)
            else:
                signs.append(comparator)
                groups.append([piece])
        unknowns = [k for k, group in enumerate(groups) if all(map(_is_label, group))]
        if len(unknowns) != 1 or len(groups) > 3 or (len(groups) == 3 and unknowns != [1]):
            raise not_understood(" ".join(map(spelt, pieces)), self.asked.expected)
        (middle,) = unknowns
        if len(signs) == 2 and signs[0].direction != signs[1].direction:
            raise UnreadableAnswer(say("unreadable.two-ends"))
        scale = self._scale_of(groups[middle][-1])
        ends = []
        for position, sign in enumerate(signs):
            is_before = position < middle
            side = -sign.direction if is_before else sign.direction
            if side == 0:
                raise UnreadableAnswer(self.asked.expected)
            group = groups[position if is_before else position + 1]
            values = {self._value(piece, side) for piece in group}
            if len(values) > 1:
                raise UnreadableAnswer(say("unreadable.false-working", text=spelt(group[0])))
            ends.append(scale.applied_to(_End(side, values.pop(), sign.is_strict)))
        return ends

    def _ends_in_words(self, tokens: Tokens) -> list[_End]:
        """Return the ends of a clause that has no inequality, reading it keyword by keyword."""
        if not tokens:
            return self._next_of_pair(tokens)
        lead, segments = _split_at_keywords(tokens)
        label, value = _label_and_rest(lead)
        is_negated = bool(label) and end_of(Grammar.NOT, label, len(label) - 1) is not None
        if is_negated and segments and not segments[0][1]:
            label = label[:-1]  # This is `no upper limit`.
        elif is_negated:
            raise not_understood(spelt(tokens), self.asked.expected)
        if label and is_no_ratio(label) and segments and not value:
            label, is_negated = [], True  # This is `unlimited increase`.
        if without_neutral_ends(label):
            self.scale = self._scale_of(label)
        if not (segments or value) and self.asked.subject.is_called(read_label(label)):
            return []  # This is the end of `[0, 4] for c1`.
        if not segments:
            return self._ends_of_value(value, tokens)
        ends: list[_End] = []
        for keyword, rest in segments:
            ends += self._ends_of_keyword(keyword, value, rest, is_negated)
            value = []
        return ends

    def _ends_of_keyword(
        self, keyword: Grammar, before: Tokens, after: Tokens, is_negated: bool
    ) -> list[_End]:
        """Return the ends that one keyword gives, with the number before it or after it."""
        if before and keyword in (Grammar.OR_MORE, Grammar.OR_LESS) and not after:
            return [self._end(_LOWER if keyword is Grammar.OR_MORE else _UPPER, before)]
        if keyword is Grammar.TO:
            lower = [self._end(_LOWER, before)] if before else []
            return [*lower, self._end(_UPPER, after)]
        if before or not (after or is_negated or keyword in (Grammar.ANY_VALUE, Grammar.IN)):
            raise not_understood(spelt(before), self.asked.expected)
        if keyword is Grammar.ANY_VALUE and not after:
            return [_End(_LOWER, None), _End(_UPPER, None)]
        if keyword is Grammar.IN:
            return self._ends_of_value(after, after) if after else []
        if keyword is Grammar.FROM:
            self.waits_for_upper_end = True
            return [self._end(_LOWER, after)]
        if keyword in (Grammar.LOWER_END, Grammar.UPPER_END):
            return [self._end(_LOWER if keyword is Grammar.LOWER_END else _UPPER, after)]
        if keyword not in (Grammar.INCREASE, Grammar.DECREASE) or self.asked.present_value is None:
            raise not_understood(spelt(after), self.asked.expected)
        side, amount = _UPPER if keyword is Grammar.INCREASE else _LOWER, self._value(after, _UPPER)
        self.is_half_given = True
        if amount is None:
            return [_End(side, None)]
        return [_End(side, self.asked.present_value + side * abs(amount))]

    def _ends_of_value(self, tokens: Tokens, clause: Tokens) -> list[_End]:
        """Return the ends of `[0, 4]` or `12 ± 6`, or take one number as half of a pair."""
        if is_bracketed(tokens) and len(items := _items_of(tokens[1:-1])) == 2:
            if tokens[0].text == "{" or tokens[-1].text == "}":
                raise not_understood(spelt(clause), self.asked.expected)
            lower = self._end(_LOWER, items[0])._replace(is_open=tokens[0].text != "[")
            return [lower, self._end(_UPPER, items[1])._replace(is_open=tokens[-1].text != "]")]
        texts = [token.text for token in tokens]
        if "±" in texts:
            cut = texts.index("±")
            centre = self._value(tokens[:cut], _UPPER) if cut else ZERO
            radius = self._value(tokens[cut + 1 :], _UPPER)
            scale = self.scale if cut else _Scale(self.asked.present_value or ZERO)
            if centre is not None and radius is not None:
                ends = [_End(side, centre + side * radius) for side in (_LOWER, _UPPER)]
                return [scale.applied_to(end) for end in ends]
        if not tokens:
            raise not_understood(spelt(clause), self.asked.expected)
        return self._next_of_pair(tokens)

    def _next_of_pair(self, tokens: Tokens) -> list[_End]:
        """Take a bare number as the lower end, or as the upper end if the lower one is given."""
        end = self._end(_UPPER if self.ends else _LOWER, tokens)
        has_upper_end = any(earlier.side == _UPPER for earlier in self.ends)
        if has_upper_end:
            raise not_understood(spelt(tokens), self.asked.expected)
        if not self.ends and tokens and tokens[0].text == "+":
            raise UnreadableAnswer(self.asked.expected)  # `+1, -3` may be an increase and a fall.
        self.waits_for_upper_end = True
        return [end]

    def _end(self, side: int, tokens: Tokens) -> _End:
        return self.scale.applied_to(_End(side, self._value(tokens, side)))

    def _value(self, tokens: Tokens, side: int) -> Number | None:
        """Return the number at one end, or None if the tokens say that it has no limit."""
        if not tokens or (is_no_ratio(tokens) and tokens[0].text != "+"):
            return None
        comparison = read_comparison(Clause(tokens))
        last = comparison.sides[-1]
        value = None if isinstance(last, Infinity) else result_of(comparison)
        if comparison.labels or isinstance(value, Table | BigM):
            raise not_understood(spelt(tokens), self.asked.expected)
        if value is not None and abs(value) < _INFINITE:
            return value
        is_negative = last.sign < 0 if isinstance(last, Infinity) else (value or 0) < 0
        if is_negative != (side == _LOWER) and (is_negative or tokens[0].text == "+"):
            raise UnreadableAnswer(say("unreadable.infinite-end"))
        return None

    def _scale_of(self, tokens: Tokens) -> _Scale:
        """Return how a label is related to the number that is asked about, or raise."""
        label, subject = read_label(tokens), self.asked.subject
        present = self.asked.present_value
        if present is not None and self._is_change(label):
            return _Scale(present, Number(label.sign))
        if subject.is_called(label):
            return _Scale(ZERO, Number(label.sign))
        terms = dict(label.linear.terms) if label.linear else {}
        changes = [x for x in terms if self._is_change(Label(x, plain_name(x)))]
        values = [x for x in terms if subject.has_symbol(plain_name(x))]
        if label.linear and terms and len(changes) < 2 and len(changes + values) == len(terms):
            # In `c1 + Δ`, c1 is the present value. Without a change, as in `3 + t`, it varies.
            unknown = (changes or values)[0]
            constant = label.linear.constant
            constant += sum((terms[x] * (present or 0) for x in terms if x != unknown), ZERO)
            if terms[unknown] and (present is not None or not changes):
                origin = present or ZERO if changes else ZERO
                return _Scale(origin - constant / terms[unknown], 1 / terms[unknown])
        if label.name.isalpha() and len(label.name) > 2:
            raise not_understood(label.text, self.asked.expected)
        raise _OtherName(say("unreadable.other-name", name=excerpt(label.text)))

    def _is_change(self, label: Label) -> bool:
        """Tell whether a label is `Δ`, `Δc1`, `Δ1` or `the change in c1`."""
        subject = self.asked.subject
        if _CHANGE in label.quantities:
            return not label.name or subject.has_symbol(label.name)
        if not label.name.startswith("δ"):
            return False
        rest = label.name[1:]
        indexes = {str(stem_and_index(plain_name(symbol))[1]) for symbol in subject.symbols}
        return not rest or subject.has_symbol(rest) or rest in indexes


class _OtherName(NotUnderstood):
    """A clause is about another name. As a reason, it may stand beside the interval."""


def _is_label(tokens: Tokens) -> bool:
    return not tokens or isinstance(read_side(tokens), Label)


def _items_of(tokens: Tokens) -> list[Tokens]:
    """Return the two ends between brackets, which `..` may separate too."""
    texts = [token.text for token in tokens]
    if ".." in texts:
        return [tokens[: texts.index("..")], tokens[texts.index("..") + 1 :]]
    return split_at_separators(tokens)


def _label_and_rest(tokens: Tokens) -> tuple[Tokens, Tokens]:
    """Return the label and the value of `c1 = [0, 4]`. Either may be missing."""
    pieces, _ = split_sides(tokens)
    if len(pieces) == 2 and _is_label(pieces[0]):
        return pieces[0], without_neutral_ends(pieces[1])
    has_number = any(token.kind is TokenKind.NUMBER for token in tokens)
    if tokens and not (has_number or is_bracketed(tokens)) and _is_label(tokens):
        return tokens, []
    return [], without_neutral_ends(tokens)


def _split_at_keywords(tokens: Tokens) -> tuple[Tokens, list[tuple[Grammar, Tokens]]]:
    """Return what stands before the first keyword, and each keyword with what follows it."""
    found: list[tuple[Grammar, int, int]] = []
    for index in outside_brackets(tokens):
        if found and index < found[-1][2]:
            continue
        ends = {keyword: end_of(keyword, tokens, index) or 0 for keyword in _KEYWORDS}
        keyword = max(ends, key=lambda candidate: ends[candidate])
        start = found[-1][2] if found else 0
        is_after_value = index > start and _ends_with_value(tokens[start:index])
        is_article = keyword is Grammar.TO and not (is_after_value or found)
        is_part_of_label = keyword is Grammar.IN and _is_label_next(tokens[ends[keyword] :])
        if ends[keyword] and not (is_article or is_part_of_label):
            found.append((keyword, index, ends[keyword]))
    stops = [start for _, start, _ in found] + [len(tokens)]
    segments = [
        (keyword, _without_sign_or_words(tokens[end:stop]))
        for (keyword, _, end), stop in zip(found, stops[1:], strict=True)
    ]
    return tokens[: stops[0]], segments


def _ends_with_value(tokens: Tokens) -> bool:
    last = tokens[-1]
    return last.kind is not TokenKind.NAME or means([last], Grammar.INFINITY)


def _is_label_next(tokens: Tokens) -> bool:
    """Tell whether "in" goes on with a name, as in `the change in c1`, and not with a range."""
    return bool(tokens) and stem_and_index(tokens[0].text)[1] is not None


def _without_sign_or_words(tokens: Tokens) -> Tokens:
    """Return the number of `= 4` or `of 4`, which follows a keyword."""
    if tokens and tokens[0].text in ("=", ":"):
        tokens = tokens[1:]
    return without_neutral_ends(tokens)
