"""Binding an answer's numbers to the blanks of a vector or a matrix.

The numbers are given in order, as in `y = (0, 4, 4)`, or by name, as in `y2 = y3 = 4, others 0`.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import TypeVar

from tutor.model.message import ItemList, Message, say
from tutor.model.numbers import ONE, ZERO, Value
from tutor.parsing.answers.blanks import Blank, BlankRows, NamedBlanks, Places
from tutor.parsing.answers.claims import Claim, Comparator, Comparison, Label, Table
from tutor.parsing.answers.clauses import Clause, without_outer_brackets
from tutor.parsing.answers.comparisons import split_sides, with_last_inequalities_apart
from tutor.parsing.answers.entries import Entries, Entry, read_entries
from tutor.parsing.answers.errors import UnreadableAnswer, not_understood
from tutor.parsing.answers.labels import plain_name, read_label, stem_and_index
from tutor.parsing.answers.reading import UNLIKELY, Reading
from tutor.parsing.answers.scalars import Subject
from tutor.parsing.answers.side_claims import (
    refuse_alternatives,
    refuse_numbers_in_prose,
    side_claims,
)
from tutor.parsing.answers.tokens import scan
from tutor.parsing.answers.vocabulary import Grammar, means
from tutor.parsing.spelling import excerpt

Item = TypeVar("Item")
Numbers = Mapping[str, Value]

_MOST_NAMES_LISTED = 8


@dataclass(frozen=True)
class Shape:
    """The blanks that a question asks for, and the other ways in which they may be written."""

    rows: BlankRows
    # The answer may fill any of these instead: a whole tableau, or a whole vector with its zeros.
    other_layouts: Sequence[BlankRows] = ()
    subject: Subject = field(default_factory=Subject)
    # These keys are part of the answer. Any other blank that is typed must have its known value.
    keys: Collection[str] = ()
    limit: Comparator | None = None  # This sign may stand for "=", as in `s1 <= 5`.
    may_be_transposed: bool = False  # The vectors of a basis may be typed as rows or as columns.
    may_be_linear_form: bool = False  # Costs may be typed as `3 x1 + 5 x2`.

    @property
    def layouts(self) -> list[BlankRows]:
        return [self.rows, *self.other_layouts]

    @property
    def asked(self) -> list[Blank]:
        return _flat(self.rows)

    @property
    def expected(self) -> Message:
        """The sentence that says how many numbers to type. A column is typed as a row."""
        if _is_matrix(self.rows):
            return say("unreadable.sheet", count=len(self.rows), each=len(self.rows[0]))
        if len(self.asked) == 1:
            return say("unreadable.number")
        return say("unreadable.sheet", count=1, each=len(self.asked))


def bind_vector(
    clauses: Sequence[Clause], shape: Shape, known_names: Collection[str]
) -> list[Reading[Numbers]]:
    """Return the readings of clauses that fill the blanks, or raise `UnreadableAnswer`."""
    blanks = {blank.key: blank for layout in reversed(shape.layouts) for blank in _flat(layout)}
    blanks = {blank.key: blank for blank in shape.asked} | blanks
    binder = _VectorBinder(shape, Places(list(blanks.values()), shape.subject, known_names))
    return binder.bind(with_last_inequalities_apart(clauses))


@dataclass(frozen=True)
class _VectorBinder:
    """This gives the numbers of one answer their blanks."""

    shape: Shape
    places: Places

    def bind(self, clauses: Sequence[Clause]) -> list[Reading[Numbers]]:
        if len(clauses) == 1 and (in_words := self._in_words(clauses[0])):
            return [self._checked(in_words)]
        found = read_entries(clauses, self.shape.limit)
        if not found.entries:
            clauses = without_outer_brackets(clauses)
            found = read_entries(clauses, self.shape.limit)
        if not found.entries or any(not clause.is_reason for clause in self._failed(found)):
            raise self._nothing_read(found, clauses)
        refuse_alternatives(clauses, [c for entry in found.entries for c in entry.clauses])
        others = side_claims(found.other_clauses)
        refuse_numbers_in_prose(others)
        remarks = tuple(dict.fromkeys(r.key for e in found.entries for r in e.remarks))
        readings = self._in_order(found.entries) or [self._by_name(found.entries)]
        return [
            replace(
                self._checked(reading),
                side_claims=(*reading.side_claims, *others),
                remarks=(*reading.remarks, *(Message(key, {}) for key in remarks)),
            )
            for reading in readings
        ]

    @staticmethod
    def _failed(found: Entries) -> list[Clause]:
        """Return the clauses that have no words in them, and yet give no number."""
        return [c for c in found.other_clauses if not any(t.text[0].isalpha() for t in c.tokens)]

    def _nothing_read(self, found: Entries, clauses: Sequence[Clause]) -> UnreadableAnswer:
        if found.errors:
            return found.errors[0]
        failed = self._failed(found) or found.other_clauses or clauses
        return not_understood(failed[0].text if failed else "", self.shape.expected)

    def _in_words(self, clause: Clause) -> Reading[Numbers] | None:
        """Return the numbers of "identity", of "the origin" or of a linear form."""
        (*names, last), comparators = split_sides(clause.tokens)
        if any(comparator is not Comparator.EQUAL for comparator in comparators):
            return None
        labels = [read_label(name) for name in names]
        if not last or not all(self.places.names_whole(x) and x.sign > 0 for x in labels):
            return None
        rows, asked = self.shape.rows, self.shape.asked
        if means(last, Grammar.IDENTITY) and all(len(row) == len(rows) for row in rows):
            diagonal = [row[k] for k, row in enumerate(rows)]
            return Reading(_typed(asked, [ONE if blank in diagonal else ZERO for blank in asked]))
        if means(last, Grammar.ORIGIN):
            return Reading(_typed(asked, [ZERO] * len(asked)))
        form = read_label(last).linear if self.shape.may_be_linear_form else None
        if form is None or not form.terms or form.constant:
            return None
        terms = {plain_name(name): value for name, value in form.terms.items()}
        values = [terms.pop(plain_name(blank.key), ZERO) for blank in asked]
        return None if terms else Reading(_typed(asked, values))

    def _in_order(self, entries: Sequence[Entry]) -> list[Reading[Numbers]]:
        """Return the readings in which one entry holds all the numbers, in the blanks' order."""
        stacked = self._stacked(entries)
        for entry in [stacked] if stacked else reversed(entries):
            if not self._may_hold_all(entry):
                continue
            others = [] if stacked else [other for other in entries if other is not entry]
            sign = entry.labels[0].sign if entry.labels else 1
            rows = [[value * sign for value in row] for row in entry.rows]
            readings = list(self._fillings(rows))
            if readings and len(entry.values) == 1 and any(map(self._names_a_place, others)):
                return []
            if readings:
                return [self._with_other_entries(reading, others) for reading in readings]
        if len(entries) == 1 and entries[0].values == [ZERO] and self._may_hold_all(entries[0]):
            zeros = _typed(self.shape.asked, [ZERO] * len(self.shape.asked))
            return [Reading(zeros, if_wrong=self.shape.expected)]
        return []

    def _stacked(self, entries: Sequence[Entry]) -> Entry | None:
        """Return `v1 = (1, 1), v2 = (1, -1)` as one entry, if its labels count a matrix's rows."""
        if not _is_matrix(self.shape.rows) or len(entries) < 2:
            return None
        if any(len(entry.labels) != 1 or len(entry.values) == 1 for entry in entries):
            return None
        stems, indexes = zip(*(stem_and_index(e.labels[0].name) for e in entries), strict=True)
        if len(set(stems)) > 1 or list(indexes) != list(range(1, len(entries) + 1)):
            return None
        if stems[0] != "r" and not self.shape.may_be_transposed:
            return None  # They may as well be the matrix's columns.
        return Entry([], [entry.values for entry in entries], [])

    def _may_hold_all(self, entry: Entry) -> bool:
        if not entry.labels:
            return True
        label, *formulas = entry.labels
        if any(map(self.places.find, formulas)) or _fills_the_rest(label):
            return False
        place = self.places.find(label)
        if place and len(place.blanks) == len(entry.values) > 1:
            return False  # In `x = (1, 2)`, the numbers are x1 and x2, and no slack.
        is_vector = entry.is_bracketed and not label.quantities
        if is_vector and self.shape.subject.has_numbered_symbol(label.name):
            return True
        is_first = place is not None and list(place.blanks) == self.shape.asked[:1]
        if is_first and not entry.is_bracketed and len(entry.values) > 1:
            return True  # Only the first number has its name: `x1 = 3, 2`.
        return self.places.names_whole(label) and not (place and len(entry.values) == 1)

    def _names_a_place(self, entry: Entry) -> bool:
        return any(map(self.places.find, entry.labels))

    def _fillings(self, rows: Sequence[Sequence[Value]]) -> Iterator[Reading[Numbers]]:
        """Yield the ways in which rows of numbers fill one of the layouts."""
        values, lengths = _flat(rows), [len(row) for row in rows]
        is_one_line = len(rows) == 1 or set(lengths) == {1}
        for layout in self.shape.layouts:
            blanks = _flat(layout)
            if len(values) != len(blanks):
                continue
            if is_one_line or lengths == [len(row) for row in layout]:
                yield Reading(_typed(blanks, values))
                return
            if not _is_matrix(layout):
                yield Reading(_typed(blanks, values), rank=UNLIKELY)
                return
        if self.shape.may_be_transposed and len(set(lengths)) == 1:
            columns = list(zip(*rows, strict=True))
            if [len(column) for column in columns] == [len(row) for row in self.shape.rows]:
                yield Reading(_typed(self.shape.asked, _flat(columns)))

    def _with_other_entries(
        self, reading: Reading[Numbers], entries: Sequence[Entry]
    ) -> Reading[Numbers]:
        """Add what is said beside the numbers. If it is about them, it must agree with them."""
        numbers, claims = dict(reading.answer), list[Claim]()
        for entry in entries:
            if not entry.labels and not all(clause.is_reason for clause in entry.clauses):
                raise UnreadableAnswer(say("unreadable.extra-number", text=entry.text))
            claims += self._place_entry(entry, numbers, set())
        return replace(reading, side_claims=tuple(claims))

    def _by_name(self, entries: Sequence[Entry]) -> Reading[Numbers]:
        numbers: dict[str, Value] = {}
        claims: list[Claim] = []
        series: set[str] = set()
        rest: Value | None = None
        for entry in entries:
            if not entry.labels:
                raise UnreadableAnswer(self._count_error(entry), self.shape.expected)
            if _fills_the_rest(entry.labels[0]) and len(entry.values) == 1:
                (rest,) = entry.values
            else:
                claims += self._place_entry(entry, numbers, series)
        if len(series) > 1:
            raise UnreadableAnswer(say("unreadable.names"), self.shape.expected)
        missing = [blank for blank in self.shape.asked if blank.key not in numbers]
        if rest is not None or not missing:
            numbers |= _typed(missing, [rest or ZERO] * len(missing))
            return Reading(numbers, tuple(claims))
        if claims or len(missing) == len(self.shape.asked) or _is_matrix(self.shape.rows):
            raise self._missing_error(entries, missing)
        names = ItemList(tuple(blank.key for blank in missing), most=_MOST_NAMES_LISTED)
        return Reading(
            numbers | _typed(missing, [ZERO] * len(missing)),
            remarks=(say("remark.zeros", names=names),),
            if_wrong=say("unreadable.missing", names=names),
        )

    def _place_entry(
        self, entry: Entry, numbers: dict[str, Value], series: set[str]
    ) -> list[Claim]:
        """Put an entry's numbers under its labels, and return its claims about anything else."""
        values = entry.values
        result = values[0] if len(values) == 1 else Table((tuple(values),))
        places = [self.places.find(label) for label in entry.labels]
        claims: list[Claim] = []
        for label, place in zip(entry.labels, places, strict=True):
            if place and place.sign and place.blanks[0].takes_either_sign:
                claims.append(Comparison(entry.text, (label, result), (Comparator.EQUAL,)))
            if place is None:
                is_reason = entry.clauses[0].is_reason or (label.is_formula and any(places))
                claims.append(
                    Comparison(entry.text, (label, result), (Comparator.EQUAL,), is_reason)
                )
                continue
            if place.series:
                series.add(place.series)
            for key, value in self._numbers_at(place, entry, label).items():
                if numbers.setdefault(key, value) != value:
                    raise UnreadableAnswer(say("unreadable.two-values", name=excerpt(label.text)))
        return claims

    def _numbers_at(self, place: NamedBlanks, entry: Entry, label: Label) -> Numbers:
        values = [value * label.sign for value in entry.values]
        if values == [ZERO]:
            values *= len(place.blanks)
        if len(values) != len(place.blanks):
            raise UnreadableAnswer(say("unreadable.uneven", text=entry.text), self.shape.expected)
        return _typed([replace(b, sign=place.sign or b.sign) for b in place.blanks], values)

    def _count_error(self, entry: Entry) -> Message:
        if len(entry.values) == len(self.shape.asked):
            return say("unreadable.other-shape")
        return say("unreadable.count", count=len(entry.values))

    def _missing_error(
        self, entries: Sequence[Entry], missing: Sequence[Blank]
    ) -> UnreadableAnswer:
        for entry in entries:
            if self._names_a_place(entry) or _fills_the_rest(entry.labels[0]):
                continue
            if self.places.names_whole(entry.labels[0]) and len(entries) == 1:
                return UnreadableAnswer(self._count_error(entry), self.shape.expected)
            name = excerpt(entry.labels[0].text)
            return UnreadableAnswer(say("unreadable.other-name", name=name), self.shape.expected)
        names = ItemList(tuple(blank.key for blank in missing), most=_MOST_NAMES_LISTED)
        return UnreadableAnswer(say("unreadable.missing", names=names))

    def _checked(self, reading: Reading[Numbers]) -> Reading[Numbers]:
        """Take out the numbers that were not asked for, each of which must be its known value."""
        keys = {*self.shape.keys, *(blank.key for blank in self.shape.asked)}
        for blank in self.places.blanks:
            value = reading.answer.get(blank.key, blank.known_value)
            if blank.key not in keys and value != blank.known_value:
                known = blank.known_value * blank.sign
                raise UnreadableAnswer(say("unreadable.known-value", name=blank.key, value=known))
        # They are put in the blanks' order, whichever order they were named in.
        given = [b.key for b in self.places.blanks if b.key in keys and b.key in reading.answer]
        return replace(reading, answer={key: reading.answer[key] for key in given})


def _fills_the_rest(label: Label) -> bool:
    """Tell whether a label is "others", "all" or "both"."""
    tokens = scan(label.text)
    return bool(tokens) and (means(tokens, Grammar.OTHERS) or means(tokens, Grammar.ALL))


def _typed(blanks: Sequence[Blank], values: Sequence[Value]) -> dict[str, Value]:
    """Return the lesson's numbers, given those that were typed into the blanks."""
    return {blank.key: value * blank.sign for blank, value in zip(blanks, values, strict=True)}


def _flat(rows: Sequence[Sequence[Item]]) -> list[Item]:
    return [item for row in rows for item in row]


def _is_matrix(rows: BlankRows) -> bool:
    return len(rows) > 1 and any(len(row) > 1 for row in rows)
