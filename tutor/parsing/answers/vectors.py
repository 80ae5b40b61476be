"""Binding an answer's numbers to the blanks of a vector or a matrix.

The numbers are given in order, as in `y = (0, 4, 4)`, or by name, as in `y2 = y3 = 4, others 0`.
"""

from collections.abc import Collection, Sequence
from dataclasses import replace

from tutor.messages import is_spelling
from tutor.model.frozen import frozen
from tutor.model.message import Message, say
from tutor.model.numbers import ONE, ZERO
from tutor.parsing.answers.blanks import Places
from tutor.parsing.answers.claims import Comparator
from tutor.parsing.answers.clauses import Clause, without_outer_brackets
from tutor.parsing.answers.comparisons import split_sides, with_last_inequalities_apart
from tutor.parsing.answers.entries import Entries, Entry, read_entries
from tutor.parsing.answers.errors import UnreadableAnswer, not_understood
from tutor.parsing.answers.labels import plain_name, read_label, stem_and_index
from tutor.parsing.answers.named_numbers import NameBinder, fills_the_rest
from tutor.parsing.answers.reading import Reading
from tutor.parsing.answers.row_remarks import with_row_lists_joined
from tutor.parsing.answers.shapes import Numbers, Shape, flat, is_matrix, typed_into
from tutor.parsing.answers.side_claims import (
    refuse_alternatives,
    refuse_numbers_in_prose,
    side_claims,
)
from tutor.parsing.answers.tokens import EQUALS, TokenKind
from tutor.parsing.answers.vocabulary import Grammar, means


def bind_vector(
    clauses: Sequence[Clause], shape: Shape, known_names: Collection[str]
) -> list[Reading[Numbers]]:
    """Return the readings of clauses that fill the blanks, or raise `UnreadableAnswer`."""
    blanks = {blank.key: blank for layout in reversed(shape.layouts) for blank in flat(layout)}
    blanks = {blank.key: blank for blank in shape.asked} | blanks
    binder = _VectorBinder(shape, Places(list(blanks.values()), shape.subject, known_names))
    clauses = _with_amounts_as_equations(clauses)
    return binder.bind(with_last_inequalities_apart(with_row_lists_joined(clauses)))


def _with_amounts_as_equations(clauses: Sequence[Clause]) -> Sequence[Clause]:
    """Rewrite `make 150 mugs and 300 bowls` as `mugs = 150 and bowls = 300`.

    One amount alone is left as it is, since it may be a linear form.
    """
    equations = [_amount_as_equation(clause) for clause in clauses]
    if sum(1 for equation in equations if equation) < 2:
        return clauses
    return [equation or clause for equation, clause in zip(equations, clauses, strict=True)]


def _amount_as_equation(clause: Clause) -> Clause | None:
    """Return the equation of a number and a variable that is named by a word, or else None."""
    tokens = clause.tokens
    if tokens and is_spelling(tokens[0].text, "amounts.verb-spellings"):
        tokens = tokens[1:]
    if len(tokens) != 2:
        return None
    number, name = tokens
    is_word = name.is_known_name and name.text.isalpha() and len(name.text) > 2
    if number.kind is not TokenKind.NUMBER or not is_word:
        return None
    return replace(clause, tokens=[name, EQUALS, number._replace(after_space=True)])


@frozen
class _VectorBinder:
    """This gives the numbers of one answer their blanks."""

    shape: Shape
    places: Places

    @property
    def _by_name(self) -> NameBinder:
        return NameBinder(self.shape, self.places)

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
        readings = self._in_order(found.entries) or [self._by_name.bind(found.entries)]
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
            return Reading(
                typed_into(asked, [ONE if blank in diagonal else ZERO for blank in asked])
            )
        if means(last, Grammar.ORIGIN):
            return Reading(typed_into(asked, [ZERO] * len(asked)))
        form = read_label(last).linear if self.shape.may_be_linear_form else None
        if form is None or not form.terms or form.constant:
            return None
        terms = {plain_name(name): value for name, value in form.terms.items()}
        values = [terms.pop(plain_name(blank.key), ZERO) for blank in asked]
        return None if terms else Reading(typed_into(asked, values))

    def _in_order(self, entries: Sequence[Entry]) -> list[Reading[Numbers]]:
        """Return the readings in which one entry holds all the numbers, in the blanks' order."""
        stacked = self._stacked(entries)
        candidates = [stacked] if stacked else entries[::-1]
        for entry in candidates:
            if not self._may_hold_all(entry):
                continue
            others = [] if stacked else [other for other in entries if other is not entry]
            sign = entry.labels[0].sign if entry.labels else 1
            rows = [[value * sign for value in row] for row in entry.rows]
            readings = list(self.shape.fillings(rows))
            if (
                readings
                and len(entry.values) == 1
                and any(map(self._by_name.names_a_place, others))
            ):
                return []
            if readings:
                return [self._by_name.with_other_entries(reading, others) for reading in readings]
        if len(entries) == 1 and entries[0].values == [ZERO] and self._may_hold_all(entries[0]):
            zeros = typed_into(self.shape.asked, [ZERO] * len(self.shape.asked))
            return [Reading(zeros, if_wrong=self.shape.expected)]
        return []

    def _stacked(self, entries: Sequence[Entry]) -> Entry | None:
        """Return `v1 = (1, 1), v2 = (1, -1)` as one entry, if its labels count a matrix's rows."""
        if not is_matrix(self.shape.rows) or len(entries) < 2:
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
        if any(map(self.places.find, formulas)) or fills_the_rest(label):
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

    def _checked(self, reading: Reading[Numbers]) -> Reading[Numbers]:
        """Take out the numbers that were not asked for, each of which must be its known value."""
        keys = {*self.shape.keys, *(blank.key for blank in self.shape.asked)}
        for blank in self.places.blanks:
            value = reading.answer.get(blank.key, blank.known_value)
            if blank.key not in keys and value != blank.known_value:
                known = blank.known_value * blank.sign
                raise UnreadableAnswer(
                    say("unreadable.known-value", name=blank.shown_name, value=known)
                )
        # They are put in the blanks' order, whichever order they were named in.
        given = [b.key for b in self.places.blanks if b.key in keys and b.key in reading.answer]
        return replace(reading, answer={key: reading.answer[key] for key in given})
