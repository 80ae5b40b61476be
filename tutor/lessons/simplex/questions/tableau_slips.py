"""Finding the slips in a tableau that the student has filled in.

Each wrong cell is compared with what the known wrong procedures would give. A slip that is carried
along a row counts once, and a cell that only inherits a slip from the pivot row does not count.
"""

from collections.abc import Iterator, Mapping

from tutor.lessons.core.names import Mistake, MistakeId
from tutor.lessons.simplex.names import SimplexMistake
from tutor.lessons.simplex.outcomes import TableauChange
from tutor.model.frozen import frozen
from tutor.model.message import Message, say
from tutor.model.numbers import BigM, Value
from tutor.parsing.answers.arithmetic import is_rounding_of
from tutor.typesetting.arrangement import Head, cell_key, every_cell, number_at

# Where two of these fit a cell, the first is the one named.
TABLEAU_MISTAKES: tuple[MistakeId, ...] = (
    SimplexMistake.PIVOT_ROW_NOT_SCALED,
    SimplexMistake.ROW_SIGN,
    SimplexMistake.OLD_PIVOT_ROW,
    SimplexMistake.COLUMN_FORGOTTEN,
    Mistake.ROUNDED,
    SimplexMistake.NOT_PRICED_OUT,
    Mistake.OBJECTIVE_SIGN,
    SimplexMistake.WRONG_MULTIPLIER,
    Mistake.ARITHMETIC,
)


@frozen
class TableauSlip:
    """One mistake, with the cells of one row that it spoils."""

    mistake: MistakeId
    row: Head
    columns: tuple[Head, ...]


@frozen
class FilledTableau:
    """The student's numbers for a change of the tableau, under the keys of their cells."""

    change: TableauChange
    cells: Mapping[str, Value]

    def slips(self) -> list[TableauSlip]:
        """Return the slips, with the most telling first."""
        rows = (*self.change.after.tableau.basis, None)
        found = [slip for row in rows for slip in self._slips_in(row)]
        return sorted(found, key=lambda slip: TABLEAU_MISTAKES.index(slip.mistake))

    def copied(self) -> frozenset[str]:
        """Return the keys of the cells that have the number which they had before."""
        return frozenset(
            cell_key(*cell) for cell in self._places if self._given(*cell) == self._old(*cell)
        )

    def followed_through(self) -> set[str]:
        """Return the keys of the cells that are worked out rightly from the student's pivot row."""
        following = {cell_key(*cell) for cell in self._places if self._only_inherits_slip(*cell)}
        return following - self.copied()

    @property
    def _places(self) -> list[tuple[Head, Head]]:
        return every_cell(self.change.after.tableau)

    def possible_cause(self, row: Head, column: Head) -> Message | None:
        """Name a slip of arithmetic that would give a cell's wrong number, if there is one."""
        given = self._given(row, column)
        old = self._old(row, column)
        right = self._right(row, column)
        entering = self._entering
        if given == -right:
            return say("tableau.only-sign")
        if entering is not None and row == entering:
            pivot = self._old(row, entering)
            if given == _product(old, pivot):
                return say("tableau.multiplied", pivot=pivot)
            is_inverted = bool(old) and _product(given, old) == pivot
            return say("tableau.upside-down") if is_inverted else None
        if given == old:
            return say("tableau.copied")
        if given == right - old:
            return say("tableau.without-old")
        if isinstance(right, BigM) and given in (right.constant, right - right.constant):
            return say("tableau.half-of-m")
        return None

    def _slips_in(self, row: Head) -> Iterator[TableauSlip]:
        columns = (*self.change.after.tableau.columns, None)
        causes = {column: found for column in columns if (found := self._causes(row, column))}
        if not causes:
            return
        # One procedure that explains the whole row is likelier than coincidences in single cells.
        shared = _first_of(set.intersection(*causes.values()))
        spoilt: dict[MistakeId, list[Head]] = {}
        for column, own in causes.items():
            mistake = _first_of(own) if shared is Mistake.ARITHMETIC else shared
            spoilt.setdefault(mistake, []).append(column)
        for mistake, cells in spoilt.items():
            if mistake is Mistake.ARITHMETIC and self._used_one_multiple(row, cells):
                mistake = SimplexMistake.WRONG_MULTIPLIER
            yield TableauSlip(mistake, row, tuple(cells))

    def _causes(self, row: Head, column: Head) -> set[MistakeId]:
        """Return the mistakes that would give a cell's number, or none if it is not at fault."""
        given = self._given(row, column)
        right = self._right(row, column)
        if given == right or self._only_inherits_slip(row, column):
            return set()
        results = self._wrong_results(row, column)
        fitting = [mistake for mistake, result in results.items() if result == given]
        causes = {mistake for mistake in fitting if not self._is_coincidence(mistake, row, column)}
        if is_rounding_of(given, right):
            causes.add(Mistake.ROUNDED)
        return causes | {Mistake.ARITHMETIC}

    def _is_coincidence(self, mistake: MistakeId, row: Head, column: Head) -> bool:
        """Tell whether a wrong procedure fits one cell alone, while the others show it unused."""
        line = [place for place in self._places if place[0] == row]
        if mistake is SimplexMistake.COLUMN_FORGOTTEN and column is None:
            entries = [place for place in line if place[1] is not None]
            # The corner is often forgotten by itself, and so is the last cell of a right row.
            if row is None or all(self._given(*place) == self._right(*place) for place in entries):
                return False
            line = [place for place in self._places if place[1] is None]
        spoilt = avoided = 0
        for place in line:
            result = self._wrong_results(*place).get(mistake)
            # The student does not work out the unit columns.
            is_unit = place[1] in self.change.after.tableau.row_of
            if is_unit or result is None or result == self._right(*place):
                continue
            if self._given(*place) == result:
                spoilt += 1
            else:
                avoided += 1
        # From a corner of 0, adding the multiple gives the same number as writing z for −z.
        is_corner = row is None and column is None
        if is_corner and self._given(row, column) == -self._right(row, column):
            return spoilt == 1 and avoided > 0
        return spoilt == 1 and avoided > 1

    def _only_inherits_slip(self, row: Head, column: Head) -> bool:
        """Tell whether a cell follows correctly from the student's own wrong pivot row."""
        entering = self._entering
        if entering is None or row == entering:
            return False
        subtracted = _product(self._old(row, entering), self._given(entering, column))
        return self._given(row, column) == self._old(row, column) - subtracted

    def _wrong_results(self, row: Head, column: Head) -> dict[MistakeId, Value]:
        """Return the number that each wrong procedure would put in a cell."""
        entering = self._entering
        old = self._old(row, column)
        right = self._right(row, column)
        if entering is not None and row == entering:
            return {SimplexMistake.PIVOT_ROW_NOT_SCALED: old}
        added_instead = old + (old - right)
        results: dict[MistakeId, Value] = {SimplexMistake.ROW_SIGN: added_instead}
        if entering is None:
            results[SimplexMistake.NOT_PRICED_OUT] = old
        else:
            undivided = _product(self._old(row, entering), self._old(entering, column))
            results[SimplexMistake.OLD_PIVOT_ROW] = old - undivided
            if row is None or column is None:
                results[SimplexMistake.COLUMN_FORGOTTEN] = old
        if row is None and column is None:
            results[Mistake.OBJECTIVE_SIGN] = -right
        return results

    def _used_one_multiple(self, row: Head, columns: list[Head]) -> bool:
        """Tell whether these cells all lost the same multiple of the new pivot row."""
        entering = self._entering
        if entering is None or row == entering or len(columns) < 2:
            return False
        lost = [self._old(row, column) - self._given(row, column) for column in columns]
        pivot_row = [self._right(entering, column) for column in columns]
        if not pivot_row[0]:
            return False
        return all(
            _product(lost[0], entry) == _product(amount, pivot_row[0])
            for amount, entry in zip(lost[1:], pivot_row[1:], strict=True)
        )

    @property
    def _entering(self) -> Head:
        """The variable that heads the pivot row in the new tableau, if there is a pivot."""
        return self.change.pivot[0] if self.change.pivot else None

    def _given(self, row: Head, column: Head) -> Value:
        return self.cells[cell_key(row, column)]

    def _right(self, row: Head, column: Head) -> Value:
        return number_at(self.change.after.tableau, row, column)

    def _old(self, row: Head, column: Head) -> Value:
        """Return the number that a cell had before, when its row may have had another head."""
        if self.change.pivot and row == self.change.pivot[0]:
            row = self.change.pivot[1]
        return number_at(self.change.before.tableau, row, column)


def _first_of(mistakes: set[MistakeId]) -> MistakeId:
    return min(mistakes, key=TABLEAU_MISTAKES.index)


def _product(first: Value, second: Value) -> Value:
    """Multiply two numbers. No tableau holds M², so any value will do in its place."""
    if not isinstance(second, BigM):
        return first * second
    return first if isinstance(first, BigM) else second * first
