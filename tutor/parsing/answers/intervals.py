"""Binding an answer's claims to an interval.

It may be in brackets (`[0, 9/2]`), between signs (`0 <= c1 <= 4.5`) or in words (`from 0 to 4.5`,
`at least 2`). It may be a change from the present value (`-3 <= Δ <= 1`, `increase 1, decrease 3`).
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from tutor.messages import is_spelling
from tutor.model.message import say
from tutor.model.numbers import ZERO
from tutor.model.problem import Bounds, RealInterval
from tutor.parsing.answers.claims import Comparator
from tutor.parsing.answers.clauses import Clause, read_tokens, split_clauses
from tutor.parsing.answers.comparisons import split_sides
from tutor.parsing.answers.errors import (
    NotUnderstood,
    UnreadableAnswer,
    false_working,
    not_understood,
)
from tutor.parsing.answers.interval_ends import Conversion, End, EndSide, IntervalSubject
from tutor.parsing.answers.interval_words import (
    is_label,
    split_at_keywords,
    without_no_limit,
    without_phrases,
)
from tutor.parsing.answers.joints import Joint
from tutor.parsing.answers.labels import read_label
from tutor.parsing.answers.reading import Reading, ReadingContext
from tutor.parsing.answers.side_claims import refuse_alternatives, side_claims
from tutor.parsing.answers.subject import Subject
from tutor.parsing.answers.tokens import (
    Token,
    TokenKind,
    Tokens,
    is_bracketed,
    spelt,
    split_at_separators,
)
from tutor.parsing.answers.vocabulary import Grammar, is_word, means, without_neutral_ends

# The number after each of these keywords is this end.
_END_AFTER = {
    Grammar.FROM: EndSide.LOWER,
    Grammar.LOWER_END: EndSide.LOWER,
    Grammar.TO: EndSide.UPPER,
    Grammar.UPPER_END: EndSide.UPPER,
}
# The number before each of these keywords is this end.
_END_BEFORE = {
    Grammar.TO: EndSide.LOWER,
    Grammar.OR_MORE: EndSide.LOWER,
    Grammar.OR_LESS: EndSide.UPPER,
}
# The number after each of these keywords is the distance to this end.
_CHANGE_AFTER = {Grammar.DECREASE: EndSide.LOWER, Grammar.INCREASE: EndSide.UPPER}
# The number after each of these keywords may be this end, or the distance to it.
_END_OR_CHANGE_AFTER = {
    Grammar.DECREASE_UP_TO: EndSide.LOWER,
    Grammar.INCREASE_UP_TO: EndSide.UPPER,
}


def bind_interval(tokens: Tokens, asked: IntervalSubject) -> list[Reading[Bounds]]:
    """Return the readings of an answer that gives an interval, or raise `UnreadableAnswer`.

    There are two if "increase up to 7" can mean both "to 7" and "by 7".
    """
    clauses = split_clauses(without_phrases(tokens, Grammar.IN_INTERVAL))
    by_distance = _bind(clauses, _IntervalBinder(asked, up_to_is_distance=True))
    try:
        by_end = _bind(clauses, _IntervalBinder(asked, up_to_is_distance=False))
    except UnreadableAnswer:
        return [by_distance]
    return [by_distance] if by_end == by_distance else [by_end, by_distance]


def interval_readings(
    text: str, context: ReadingContext, names: Sequence[str]
) -> list[Reading[RealInterval]]:
    """Return the readings of an interval with its open ends, for a number of any of these names."""
    asked = IntervalSubject(Subject(names), None, say("interval.expected"), keeps_open_ends=True)
    readings = read_tokens(text, context, lambda tokens: bind_interval(tokens, asked), names)
    return [r.giving(r.answer) for r in readings if isinstance(r.answer, RealInterval)]


def _bind(clauses: Sequence[Clause], binder: "_IntervalBinder") -> Reading[Bounds]:
    """Return the interval that the clauses give, with their other claims.

    An answer may give it twice, as `-3 <= Δ <= 1, so 0 <= c1 <= 4` does. Both must then agree.
    """
    answering: list[Clause] = []
    others: list[tuple[Clause, NotUnderstood]] = []
    for clause in clauses:
        try:
            binder.take(clause)
            answering.append(clause)
        except NotUnderstood as error:
            others.append((clause, error))
    if not binder.is_complete:
        raise others[0][1] if others else UnreadableAnswer(binder.asked.expected)
    if not binder.is_given_as_changes:  # It may "increase by 1 or decrease by 3".
        refuse_alternatives(clauses, answering)
    for clause, its_error in others:
        if not clause.is_reason and any(map(_may_be_an_end, clause.tokens)):
            raise its_error
    claims = side_claims(clause for clause, _ in others)
    return replace(binder.reading(), side_claims=claims)


def _may_be_an_end(token: Token) -> bool:
    return token.kind is TokenKind.NUMBER or is_word(token, Grammar.NO_LIMIT)


@dataclass
class _IntervalBinder:
    """This collects the ends that the clauses give, as values of the number that is asked about."""

    asked: IntervalSubject
    up_to_is_distance: bool  # "Increase up to 7" is read as "by 7", and not as "to 7".
    ends: list[End] = field(default_factory=list)
    conversion: Conversion = field(default_factory=Conversion)  # It is that of the last label.
    needs_upper_end: bool = False  # The first half of `0, 4` or `between 0 and 4` was read.
    is_given_as_changes: bool = False  # An "increase" or a "decrease" was read.

    @property
    def is_complete(self) -> bool:
        return bool(self.ends) and (self._has_upper_end or not self.needs_upper_end)

    @property
    def _has_upper_end(self) -> bool:
        return any(end.side is EndSide.UPPER for end in self.ends)

    def reading(self) -> Reading[Bounds]:
        """Return the interval. An end that was not given is infinite."""
        lowers, uppers = ({e.value for e in self.ends if e.side is side} for side in EndSide)
        if len(lowers) > 1 or len(uppers) > 1:
            raise UnreadableAnswer(say("unreadable.two-ends"))
        lower, upper = next(iter(lowers), None), next(iter(uppers), None)
        open_sides = {end.side for end in self.ends if end.is_open and end.value is not None}
        if self.asked.keeps_open_ends:
            return Reading(RealInterval(lower, upper, *(side in open_sides for side in EndSide)))
        is_guess = self.is_given_as_changes and not (lowers and uppers)
        return Reading(
            Bounds(lower, upper),
            remarks=(say("remark.open-end"),) if open_sides else (),
            if_wrong=say("unreadable.one-end") if is_guess else None,
        )

    def take(self, clause: Clause) -> None:
        """Add the ends that a clause gives, or raise `NotUnderstood` and add none."""
        if clause.joint is Joint.SO:
            self.conversion = Conversion()
        if any(token.kind is TokenKind.NUMBER for token in clause.tokens):
            # In `any value >= 2`, the number says which values.
            clause = replace(clause, tokens=without_phrases(clause.tokens, Grammar.ANY_VALUE))
        pieces, comparators = split_sides(clause.tokens)
        if Comparator.UNEQUAL in comparators:
            raise self._not_understood(clause.tokens)
        if any(comparator.direction for comparator in comparators):
            self.ends += self._ends_between_signs(clause, pieces, comparators)
        elif not clause.tokens:
            self.ends.append(self._next_of_pair([]))
        elif not self.asked.is_definition(pieces):
            self.ends += self._ends_in_words(clause.tokens)

    def _not_understood(self, tokens: Tokens) -> NotUnderstood:
        return not_understood(spelt(tokens), self.asked.expected)

    def _ends_between_signs(
        self, clause: Clause, pieces: list[Tokens], comparators: list[Comparator]
    ) -> list[End]:
        """Return the ends of `0 <= c1 <= 3 + 1 = 4`, `c1 >= 2` or `at most 25`."""
        groups = [[pieces[0]]]  # The pieces of one group are said to be equal.
        signs = []
        for comparator, piece in zip(comparators, pieces[1:], strict=True):
            if comparator is Comparator.EQUAL:
                groups[-1].append(piece)
            else:
                signs.append(comparator)
                groups.append([piece])
        labelled = [k for k, group in enumerate(groups) if all(map(is_label, group))]
        if len(labelled) != 1 or len(groups) > 3 or (len(groups) == 3 and labelled != [1]):
            raise self._not_understood(clause.tokens)
        if len({sign.direction for sign in signs}) > 1:
            raise UnreadableAnswer(say("unreadable.two-ends"))

        (middle,) = labelled
        conversions = [self.asked.conversion_for(label) for label in groups[middle]]
        ends = []
        for position, sign in enumerate(signs):
            is_before_label = position < middle
            side = EndSide(-sign.direction if is_before_label else sign.direction)
            group = groups[position] if is_before_label else groups[position + 1]
            values = {self.asked.read_end(piece, side) for piece in group}
            if len(values) > 1:
                raise false_working(clause.text)
            end = End(side, values.pop(), is_open=sign.is_strict)
            ends += [conversion.applied_to(end) for conversion in conversions]
        return ends

    def _ends_in_words(self, tokens: Tokens) -> list[End]:
        """Return the ends of a clause that has no inequality."""
        if means(tokens, Grammar.NO_LIMIT) or is_spelling(spelt(tokens), "words.none"):
            return [self._next_of_pair(tokens)]  # This is one half of `8, no limit`.
        label, value, keywords = split_at_keywords(tokens)
        # `no upper limit` and `unlimited increase` have a word in the place of their number.
        lacks_number = len(keywords) == 1 and not (value or keywords[0][1])
        shorter_label = without_no_limit(label) if lacks_number else None
        says_no_limit = shorter_label is not None
        if shorter_label is not None:
            label = shorter_label
        if without_neutral_ends(label):
            self.conversion = self.asked.conversion_for(label)
        if not keywords:
            if not value and self.asked.subject.is_called(read_label(label)):
                return []  # This is the end of `[0, 4] for c1`.
            return self._ends_of_value(value or tokens)

        ends = []
        if value:
            if keywords[0][0] not in _END_BEFORE:
                raise self._not_understood(tokens)
            ends.append(self._end(_END_BEFORE[keywords[0][0]], value))
        for keyword, after in keywords:
            if keyword is Grammar.ANY_VALUE and not says_no_limit:
                self.asked.conversion_for(after)  # This refuses "for all" of another name.
                ends += [End(side, None) for side in EndSide]
            elif after or says_no_limit:
                ends += self._ends_after(keyword, after)
            elif keyword is Grammar.OR_MORE and keywords[0][0] is Grammar.FROM:
                self.needs_upper_end = False  # This is `from 2 upwards`.
            elif not (value and keyword in (Grammar.OR_MORE, Grammar.OR_LESS)):
                raise self._not_understood(tokens)
        return ends

    def _ends_after(self, keyword: Grammar, tokens: Tokens) -> list[End]:
        """Return the ends that the tokens after a keyword give."""
        if keyword is Grammar.IN and tokens:
            return self._ends_of_value(tokens)
        if keyword in _END_AFTER:
            self.needs_upper_end = keyword is Grammar.FROM
            return [self._end(_END_AFTER[keyword], tokens)]
        if keyword in _CHANGE_AFTER:
            return [self._end_at_distance(_CHANGE_AFTER[keyword], tokens)]
        if keyword is Grammar.EITHER_WAY:
            return [self._end_at_distance(side, tokens) for side in EndSide]
        if keyword not in _END_OR_CHANGE_AFTER:
            raise self._not_understood(tokens)
        side = _END_OR_CHANGE_AFTER[keyword]
        present = self.asked.present_value
        if present is None:
            return [self._end(side, tokens)]
        if self.up_to_is_distance:
            return [self._end_at_distance(side, tokens)]
        self.is_given_as_changes = True
        end = self._end(side, tokens)
        if end.value is not None and (end.value - present) * side < 0:
            raise self._not_understood(tokens)  # Nothing increases to less than it is.
        return [end]

    def _end_at_distance(self, side: EndSide, tokens: Tokens) -> End:
        """Return the end that lies so far from the present value."""
        present, distance = self.asked.present_value, self.asked.read_end(tokens, EndSide.UPPER)
        if present is None:
            raise self._not_understood(tokens)
        self.is_given_as_changes = True
        if distance is not None and distance < 0 and side is EndSide.UPPER:
            raise self._not_understood(tokens)
        # Some reports print an allowable decrease as a negative number.
        return End(side, None if distance is None else present + side * abs(distance))

    def _ends_of_value(self, tokens: Tokens) -> list[End]:
        """Return the ends of `[0, 4]` or `12 ± 6`, or take one number as half of a pair."""
        while is_bracketed(tokens) and is_bracketed(tokens[1:-1]):
            tokens = tokens[1:-1]
        if is_bracketed(tokens) and len(items := _ends_in_brackets(tokens[1:-1])) == 2:
            opening, closing = tokens[0].text, tokens[-1].text
            if opening == "{" or closing == "}":
                raise self._not_understood(tokens)
            lower = self._end(EndSide.LOWER, items[0], is_open=opening != "[")
            return [lower, self._end(EndSide.UPPER, items[1], is_open=closing != "]")]
        if any(token.text == "±" for token in tokens):
            return self._ends_around_centre(tokens)
        return [self._next_of_pair(tokens)]

    def _ends_around_centre(self, tokens: Tokens) -> list[End]:
        """Return the ends of `12 ± 6`, or of `±6`, which is about the present value."""
        cut = [token.text for token in tokens].index("±")
        radius = self.asked.read_end(tokens[cut + 1 :], EndSide.UPPER)
        centre = self.asked.read_end(tokens[:cut], EndSide.UPPER) if cut else ZERO
        if centre is None or radius is None:
            raise self._not_understood(tokens)
        conversion = self.conversion if cut else Conversion(self.asked.present_value or ZERO)
        return [conversion.applied_to(End(side, centre + side * radius)) for side in EndSide]

    def _next_of_pair(self, tokens: Tokens) -> End:
        """Take a bare number as the lower end, or as the upper end if the lower one is given."""
        end = self._end(EndSide.UPPER if self.ends else EndSide.LOWER, tokens)
        if self._has_upper_end:
            raise self._not_understood(tokens)
        if not self.ends and tokens and tokens[0].text == "+":
            raise UnreadableAnswer(self.asked.expected)  # `+1, -3` may be a rise and a fall.
        self.needs_upper_end = True
        return end

    def _end(self, side: EndSide, tokens: Tokens, is_open: bool = False) -> End:
        return self.conversion.applied_to(End(side, self.asked.read_end(tokens, side), is_open))


def _ends_in_brackets(tokens: Tokens) -> list[Tokens]:
    """Return the items between brackets, which `..` may separate too."""
    texts = [token.text for token in tokens]
    if ".." in texts:
        return [tokens[: texts.index("..")], tokens[texts.index("..") + 1 :]]
    return split_at_separators(tokens)
