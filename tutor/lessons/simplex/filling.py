"""The next tableau, filled in by the student. A wrong cell is tried against each known slip."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from tutor.lessons.dialogue import State, Verdict, refuse
from tutor.lessons.numeric import Sheet, SheetQuestion, is_rounding_of
from tutor.lessons.simplex.pivoting import Arithmetic, operations_done
from tutor.model.message import Message, say
from tutor.model.notation import Notation
from tutor.model.numbers import BigM, Value, split_m
from tutor.parsing.answers.vector_parser import Blank
from tutor.typesetting.arrangement import Head, TableauArrangement, number_at
from tutor.typesetting.terms import CellFormula, TableauCell, TableauRow

# Where two fit, the first is the one named.
_ORDER = (
    *("pivot-row-not-scaled", "row-sign", "old-pivot-row", "column-forgotten", "rounded"),
    *("not-priced-out", "objective-sign", "wrong-multiplier", "arithmetic"),
)
_MOST_EXPLAINED = 2


def cell_key(row: Head, column: Head) -> str:
    return f"{row.name if row else ''}/{column.name if column else ''}"


@dataclass(frozen=True)
class Slip:
    mistake: str
    row: Head
    columns: tuple[Head, ...]


@dataclass(frozen=True)
class Fill(Arithmetic, SheetQuestion):
    kind = "tableau"
    continues_from_wrong_answer = True

    @property
    def message_args(self) -> Mapping[str, object]:
        x, y = self.change.pivot or (None, None)
        return {"x": x, "y": y, "z": self.tableau.objective}

    @property
    def prompt(self) -> Message:
        return self.says("prompt" if self.change.pivot else "prompt-costs")

    def arrangement(self, notation: Notation) -> TableauArrangement:
        return TableauArrangement(
            self.change.after.tableau, notation, not self.run.uses_artificials
        )

    def is_given(self, row: Head, column: Head) -> bool:
        """Unit columns, and those of artificials, which some courses have dropped by now."""
        is_unit = column in self.change.after.tableau.row_of
        is_untouched = row is not None and self.change.pivot is None
        return is_unit or is_untouched or bool(column and column.is_artificial)

    def blanks(self, notation: Notation) -> list[list[Blank]]:
        shown = self.arrangement(notation)
        return [
            [Blank(cell_key(r, c), shown.sign(r, c), self.is_given(r, c)) for c in shown.columns]
            for r in shown.rows
            if r is None or self.change.pivot
        ]

    def preferred_answer(self) -> Sheet:
        return self._right

    def hints(self) -> tuple[Message, Message]:
        done = operations_done(self.run, self.change)
        think = self.says("think" if self.change.pivot else "think-costs")
        return think, done[0] if done else self.says("look")

    def judge(self, answer: Sheet) -> Verdict:
        wrong = set(self.wrong_blanks(answer))
        if not wrong:
            return self.done(self.says("accepted"))
        slips = sorted(self._slips(answer, wrong), key=lambda slip: _ORDER.index(slip.mistake))
        sentences = [self._explain(slip) for slip in slips[:_MOST_EXPLAINED]]
        tally = self.says("tally", count=len(slips), cells=say("tableau.cells", count=len(wrong)))
        if len(wrong) > sum(len(slip.columns) for slip in slips):
            sentences.append(self.says("carried"))
        return refuse(slips[0].mistake, tally, *sentences, marks=wrong)

    def state_after_wrong_answer(self, answer: Sheet) -> State:
        """The work goes on from the student's own numbers, which are a problem of their own."""
        run, new = self.change.after, self.change.after.tableau

        def typed(row: Head, column: Head) -> Value:
            return (self._right if self.is_given(row, column) else answer)[cell_key(row, column)]

        lines = tuple(
            tuple(split_m(typed(y, x))[1] for x in (*new.columns, None)) for y in new.basis
        )
        own = replace(
            new,
            rows=tuple(line[:-1] for line in lines),
            rhs=tuple(line[-1] for line in lines),
            gains=tuple(typed(None, x) for x in new.columns),
            score=-typed(None, None),
        )
        return self.change.then(replace(run, tableau=own, equations=lines, path=run.path[-1:]))

    @cached_property
    def _right(self) -> Sheet:
        new = self.change.after.tableau
        rows, columns = (*new.basis, None), (*new.columns, None)
        return {cell_key(r, c): number_at(new, r, c) for r in rows for c in columns}

    def _old(self, row: Head, column: Head) -> Value:
        """The pivot row has a new name in the new tableau."""
        x, y = self.change.pivot or (None, None)
        return number_at(self.tableau, y if row and row == x else row, column)

    def _slips(self, answer: Sheet, wrong: set[str]) -> Iterator[Slip]:
        """One for each row and cause: a slip carried along a row counts once."""
        new = self.change.after.tableau
        found: dict[tuple[str, Head], list[Head]] = {}
        for row in (*new.basis, None):
            columns = [c for c in (*new.columns, None) if cell_key(row, c) in wrong]
            causes = {c: cause for c in columns if (cause := self._cause(row, c, answer))}
            # One procedure that explains the whole row beats coincidences in single cells.
            shared = [m for m in _ORDER if causes and all(m in cause for cause in causes.values())]
            for column, cause in causes.items():
                is_whole = shared and shared[0] != "arithmetic"
                mistake = shared[0] if is_whole else next(m for m in _ORDER if m in cause)
                found.setdefault((mistake, row), []).append(column)
        for (mistake, row), columns in found.items():
            is_multiple = mistake == "arithmetic" and self._is_one_multiple(row, columns, answer)
            yield Slip("wrong-multiplier" if is_multiple else mistake, row, tuple(columns))

    def _cause(self, row: Head, column: Head, answer: Sheet) -> set[str]:
        """The procedures that give the student's number; none if it only inherits a slip."""
        key = cell_key(row, column)
        given, right, old = answer[key], self._right[key], self._old(row, column)
        results: dict[str, Value] = {}
        if self.change.pivot is None:
            results |= {"not-priced-out": old, "row-sign": old + old - right}
        elif row == (x := self.change.pivot[0]):
            results["pivot-row-not-scaled"] = old
        else:
            factor, typed = self._old(row, x), answer[cell_key(x, column)]
            if given == old - _product(factor, typed):
                return set()
            results["row-sign"] = old + old - right
            results["old-pivot-row"] = old - _product(factor, self._old(x, column))
            results |= {"column-forgotten": old} if None in (row, column) else {}
        results |= {"objective-sign": -right} if row is column is None else {}
        causes = {mistake for mistake, result in results.items() if result == given}
        return causes | {"arithmetic"} | ({"rounded"} if is_rounding_of(given, right) else set())

    def _is_one_multiple(self, row: Head, columns: list[Head], answer: Sheet) -> bool:
        if self.change.pivot is None or row == self.change.pivot[0] or len(columns) < 2:
            return False
        x = self.change.pivot[0]
        pairs = [
            (self._old(row, c) - answer[cell_key(row, c)], self._right[cell_key(x, c)])
            for c in columns
        ]
        (lost, unit), *others = pairs
        return bool(unit) and all(_product(lost, u) == _product(other, unit) for other, u in others)

    def _explain(self, slip: Slip) -> Message:
        old, new, row, column = self.tableau, self.change.after.tableau, slip.row, slip.columns[0]
        facts: dict[str, object] = {
            "row": TableauRow(new, row),
            "cell": TableauCell(new, row, column),
            "recipe": CellFormula(old, new, self.change.pivot, row, column),
        }
        if self.change.pivot:
            x, y = self.change.pivot
            facts |= {"pivot_row": TableauRow(old, y), "pivot": old.entry(y, x)}
        return self.says(slip.mistake, **facts)


def _product(first: Value, second: Value) -> Value:
    """M² is no tableau's entry: where a student's M would make one, nothing matches."""
    if not isinstance(second, BigM):
        return first * second
    return first if isinstance(first, BigM) else second * first
