"""What is true at a question, and checking against it what a student says beside the answer.

In `z* = 36 at (2, 6)`, the answer is 36. The point is a side claim, which must be true too.
"""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import field
from enum import IntEnum
from typing import TypeAlias

from tutor.lessons.core.descriptions import Series, have_signs, is_beside_the_point, is_true_of
from tutor.lessons.core.names import AnswerRole, AnswerWord, FeasibilityWord, Quantity, Word
from tutor.lessons.core.word_meanings import canonical, consequences
from tutor.model.frozen import frozen
from tutor.model.numbers import ZERO, Number, Value
from tutor.model.variable import Variable
from tutor.parsing.answers.claims import (
    Claim,
    Comparator,
    Comparison,
    Description,
    Infinity,
    Label,
    LabelList,
    Mention,
    Property,
    RowNumber,
    Side,
    Statement,
    Table,
)
from tutor.parsing.answers.comparisons import is_rounded
from tutor.parsing.answers.labels import plain_name, without_optimum_mark

# A name, and its value. The name is a symbol ("z"), a quantity, or both ("ratio s2").
NamedFact: TypeAlias = tuple[str, Value | Sequence[Value]]
_Numbers: TypeAlias = Value | Table | Infinity


class Truth(IntEnum):
    """How a side claim stands. Of several, the highest counts."""

    TRUE = 0
    UNCHECKED_REASON = 1  # The answer stands, with a remark that its reason was not checked.
    UNKNOWN = 2  # The claim may be false, so the answer is asked again without it.
    FALSE = 3


@frozen
class Facts:
    """The things that a student may mention at one question."""

    # A name that is listed twice may mean either value, as z may before and after a step.
    values: Sequence[NamedFact] = ()
    words: Mapping[AnswerWord, bool] = field(default_factory=dict)
    # These are the variables, and the numbers of the rows, that have each role.
    # Under a word, they are those of which it is true: "x1 is fractional".
    roles: Mapping[AnswerRole | AnswerWord, Collection[Variable | int]] = field(
        default_factory=dict
    )
    # These are rows and columns of numbers, which a reason may describe: "the smallest ratio".
    series: Sequence[Series] = ()

    def __or__(self, other: "Facts") -> "Facts":
        return Facts(
            [*self.values, *other.values],
            {**self.words, **other.words},
            {**self.roles, **other.roles},
            [*self.series, *other.series],
        )


def values_of(values: Mapping[Variable, Value], symbol: str = "") -> list[NamedFact]:
    """Return a fact for each name of each variable: x1, or with a symbol, Δx1 or "ratio x1"."""
    return [(f"{symbol} {name}", value) for x, value in values.items() for name in x.names]


def under_names(value: Value | Sequence[Value] | None, *names: str) -> list[NamedFact]:
    """Return a fact for each name of one number or vector, or none if it is not known."""
    return [] if value is None else [(name, value) for name in names]


def feasibility_words(*, primal: bool, dual: bool) -> dict[AnswerWord, bool]:
    """Return which of "primal feasible", "dual feasible" and their opposites are true."""
    return {
        FeasibilityWord.VALUES_FEASIBLE: primal,
        FeasibilityWord.VALUES_INFEASIBLE: not primal,
        FeasibilityWord.COSTS_FEASIBLE: dual,
        FeasibilityWord.COSTS_INFEASIBLE: not dual,
    }


@frozen
class ClaimChecker:
    """The checker of what is said beside one answer, against the facts of its question."""

    facts: Facts
    answer: object

    def truth_of(self, claim: Claim) -> Truth:
        if isinstance(claim, Comparison):
            return self._of_comparison(claim)
        if isinstance(claim, Description):
            return self._of_description(claim)
        return self._of_statement(claim)

    def _of_description(self, description: Description) -> Truth:
        if isinstance(self.answer, Variable) and not (description.signs or description.extreme):
            # The number of `x1 (3.75)` may be the value of x1.
            values = self._values_named(plain_name(self.answer.name))
            quoted = description.value
            if quoted is not None and any(is_rounded(quoted, value) for value in values):
                return Truth.TRUE
        if description.gives_number and is_beside_the_point(description, self.facts.series):
            return Truth.UNKNOWN
        outcome = is_true_of(description, self.facts.series, self.answer)
        if outcome is None:  # It may be about one number, as "w is positive" is.
            label = Label(description.text, description.name, description.quantities)
            known = [v for v in self._possible_values(label) if not isinstance(v, Table | Infinity)]
            outcome = have_signs(description, known)
        return _truth(outcome, Truth.UNCHECKED_REASON)

    def _of_statement(self, statement: Statement) -> Truth:
        unknown = Truth.UNCHECKED_REASON if statement.is_reason else Truth.UNKNOWN
        figures = [self._of_comparison(figure) for figure in statement.figures]
        if statement.unknown_words:
            return max([Truth.UNCHECKED_REASON, *figures])
        if statement.verbs and not (statement.mentions or statement.properties or figures):
            # In `x2 (leaves)` and `x2, as it is nonbasic`, the verb is said of the answer.
            if not isinstance(self.answer, Variable):
                # In `s2 = 0 (nonbasic)`, it is said of a part of the answer.
                return unknown if isinstance(self.answer, Mapping) else Truth.UNKNOWN
            name = plain_name(self.answer.name)
            said = [self._has_role(name, verb, statement.is_negated) for verb in statement.verbs]
            return max(_truths(said, Truth.UNKNOWN))
        if statement.mentions and statement.properties and not statement.verbs:
            said_of_names = [
                self._has_role(mention, [word], is_negated=holds == statement.is_negated)
                for word, holds in statement.properties
                for mention in statement.mentions
            ]
            return max([*figures, *_truths(said_of_names, unknown)])
        if statement.mentions and (statement.properties or not statement.verbs):
            return max([unknown, *figures])
        if statement.properties and statement.verbs:
            return max([unknown, *figures])
        outcomes = [self.holds(stated) for stated in statement.properties]
        outcomes += [
            self._has_role(mention, verb, statement.is_negated)
            for verb in statement.verbs
            for mention in statement.mentions
        ]
        return max([*figures, *_truths(outcomes, unknown)], default=Truth.TRUE)

    def holds(self, stated: Property) -> bool | None:
        """Tell whether a word is rightly said to hold or not, or return None if it is not known."""
        known: dict[str, bool] = {Word.YES: True, **consequences(self.answer)}
        known |= dict(canonical(Property(word, holds)) for word, holds in self.facts.words.items())
        word, holds = canonical(stated)
        return known[word] == holds if word in known else None

    def _has_role(self, mention: Mention, verb: Collection[str], is_negated: bool) -> bool | None:
        groups = [members for role, members in self.facts.roles.items() if role in verb]
        if not groups:
            return None
        mentions: set[Mention] = set()
        for member in (member for members in groups for member in members):
            if isinstance(member, Variable):
                mentions.update(map(plain_name, member.names))
            else:
                mentions.update([RowNumber(member), f"r{member}"])
        return (mention in mentions) != is_negated

    def _of_comparison(self, comparison: Comparison) -> Truth:
        sides, comparators = comparison.sides, comparison.comparators
        if not comparators:  # A point on its own is where the answer is reached.
            sides = (Label("", plain_name(Quantity.POINT)), *sides)
            comparators = (Comparator.EQUAL,)
        possible = [self._possible_values(side) for side in sides]
        truths = []
        for index, comparator in enumerate(comparators):
            if comparator is Comparator.UNEQUAL and ZERO not in sides and not comparison.is_reason:
                truths.append(Truth.UNKNOWN)  # Such a denial may be meant as part of the answer.
            is_general = comparator is not Comparator.EQUAL or comparison.is_reason
            unknown = Truth.UNCHECKED_REASON if is_general else Truth.UNKNOWN
            lefts = possible[index]
            rights = possible[index + 1]
            if not lefts and index and comparators[index - 1] is Comparator.EQUAL:
                lefts = possible[index - 1]  # In `z = formula = 36`, z is compared with 36.
            if comparator is Comparator.EQUAL and self._invents_ratio(*sides[index : index + 2]):
                truths.append(Truth.FALSE)
            elif not (lefts and rights):
                is_formula = any(_is_formula(side) for side in sides[index : index + 2])
                truths.append(Truth.UNCHECKED_REASON if is_formula and len(sides) > 2 else unknown)
            elif not _holds_for_a_meaning(lefts, comparator, rights):
                truths.append(Truth.FALSE)
        return max(truths, default=Truth.TRUE)

    def _invents_ratio(self, left: Side, right: Side) -> bool:
        """Tell whether "the ratio" is given a value where the ratio test has no ratio at all.

        A negative value is let pass, since some courses write the quotients that do not count.
        """
        if not isinstance(left, Label) or left.name or Quantity.RATIO not in left.quantities:
            return False
        ratios = [numbers for name, numbers in self.facts.series if name == Quantity.RATIO]
        is_value = isinstance(right, Number) and right >= 0
        return is_value and bool(ratios) and not any(ratios)

    def _possible_values(self, side: Side) -> list[_Numbers]:
        """Return the values that a side may have, which are none if it is not known."""
        if isinstance(side, LabelList):
            firsts = [self._possible_values(label)[:1] for label in side.labels]
            values = [v for first in firsts for v in first if not isinstance(v, Table | Infinity)]
            return [Table((tuple(values),))] if len(values) == len(firsts) else []
        if not isinstance(side, Label):
            return [side]
        for names in _names_of(side):
            if found := [value for name in names for value in self._values_named(name)]:
                return [_times(value, side.sign) for value in found]
        if side.linear is None or not side.is_formula:
            return []
        # The formula is meant at the point before a step, or at the point after it.
        before: Value = side.linear.constant
        after = before
        for name, coefficient in side.linear.terms.items():
            term = self._values_named(plain_name(name))
            if not term or isinstance(term[0], Table) or isinstance(term[-1], Table):
                return []
            before = before + term[0] * coefficient
            after = after + term[-1] * coefficient
        return [before, after]

    def _values_named(self, name: str) -> list[Value | Table]:
        values = [value for own, value in self.facts.values if plain_name(own) == name]
        return [Table((tuple(v),)) if isinstance(v, Sequence) else v for v in values]


def _truth(outcome: bool | None, unknown: Truth) -> Truth:
    """Return how a claim stands that is true or false, or `unknown` if its outcome is None."""
    if outcome is None:
        return unknown
    return Truth.TRUE if outcome else Truth.FALSE


def _truths(outcomes: Iterable[bool | None], unknown: Truth) -> list[Truth]:
    return [_truth(outcome, unknown) for outcome in outcomes]


def _is_formula(side: Side) -> bool:
    return isinstance(side, Label) and side.is_formula


def _names_of(label: Label) -> list[list[str]]:
    """Return the names under which a label's value may be listed, in groups, the surest first."""
    with_words = [plain_name(quantity) + label.name for quantity in sorted(label.quantities)]
    alone = [label.name, without_optimum_mark(label.name)]
    if label.quantities.isdisjoint([Quantity.VALUE, Quantity.OBJECTIVE, Quantity.POINT]):
        return [with_words or alone]
    return [with_words, alone]


def _times(numbers: Value | Table, sign: int) -> Value | Table:
    if isinstance(numbers, Table):
        return Table((tuple(value * sign for value in numbers.values),))
    return numbers * sign


def _holds_for_a_meaning(
    lefts: Sequence[_Numbers], comparator: Comparator, rights: Sequence[_Numbers]
) -> bool:
    """Tell whether a comparison holds for some meaning of its names. A denial must hold for all."""
    outcomes = [_compares(left, comparator, right) for left in lefts for right in rights]
    return all(outcomes) if comparator is Comparator.UNEQUAL else any(outcomes)


def _compares(left: _Numbers, comparator: Comparator, right: _Numbers) -> bool:
    """Tell whether a comparison holds. A vector is compared with a number entry by entry."""
    if isinstance(left, Infinity) or isinstance(right, Infinity):
        left_sign, right_sign = (s.sign if isinstance(s, Infinity) else 0 for s in (left, right))
        if comparator.direction:
            return (right_sign - left_sign) * comparator.direction > 0
        return (left_sign == right_sign) == (comparator is Comparator.EQUAL)
    if isinstance(left, Table) != isinstance(right, Table):
        size = len(left.values if isinstance(left, Table) else _values(right))
        left, right = (s if isinstance(s, Table) else Table(((s,) * size,)) for s in (left, right))
    if not comparator.direction:
        is_equal = is_rounded(left, right) or is_rounded(right, left)
        return is_equal == (comparator is Comparator.EQUAL)
    lefts, rights = _values(left), _values(right)
    gaps = [(b - a) * comparator.direction for a, b in zip(lefts, rights, strict=False)]
    return all(gap > ZERO or (gap == ZERO and not comparator.is_strict) for gap in gaps)


def _values(numbers: Value | Table) -> Sequence[Value]:
    return numbers.values if isinstance(numbers, Table) else (numbers,)
