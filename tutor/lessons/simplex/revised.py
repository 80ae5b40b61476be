"""The revised methods make the same choices, from only the numbers that each choice needs."""

from abc import abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, replace

from tutor.engine.matrices import Matrix
from tutor.lessons.dialogue import State, Verdict, accept, refuse
from tutor.lessons.numeric import Sheet, SheetQuestion
from tutor.lessons.simplex.filling import cell_key
from tutor.lessons.simplex.pivoting import Arithmetic
from tutor.lessons.simplex.run import SimplexRun, TableauState
from tutor.model.message import Message, say
from tutor.model.notation import Notation
from tutor.model.options import Level
from tutor.model.problem import Sense
from tutor.model.variable import Variable
from tutor.parsing.answers.vector_parser import Blank
from tutor.typesetting.arrangement import Head, TableauArrangement, number_at
from tutor.typesetting.terms import TableauCell


class Computed(TableauState, SheetQuestion):
    """Numbers that the student works out from the basis."""

    @abstractmethod
    def right(self) -> Verdict: ...

    def where(self, key: str) -> object:
        return int(key.partition("/")[0]) + 1

    def judge(self, answer: Sheet) -> Verdict:
        right, wrong = self.preferred_answer(), self.wrong_blanks(answer)
        if not wrong:
            return self.right()
        if all(answer[key] == -value for key, value in right.items()):
            return refuse("arithmetic", say("priced.opposite"), marks=wrong)
        return self.refusal(answer, "arithmetic", self.says("wrong", where=self.where(wrong[0])))


@dataclass(frozen=True)
class Preparing(Computed):
    then: State

    def at_level(self, level: Level) -> State:
        then = self.then.at_level(level)
        return (
            replace(self, run=self.run.at_level(level), then=then)
            if level.asks_arithmetic
            else then
        )

    def right(self) -> Verdict:
        return accept(self.then, self.says("accepted"))


class Multipliers(Preparing):
    kind = "multipliers"

    def blanks(self, notation: Notation) -> list[list[Blank]]:
        is_maximum = self.tableau.objective.sense is Sense.MAX
        sign = 1 if notation.maximises(is_maximum) == is_maximum else -1
        return [[Blank(key, sign) for key in self.preferred_answer()]]

    def preferred_answer(self) -> Sheet:
        prices = self.run.factors.prices(self.tableau.objective.costs)
        return {f"{i}/": price for i, price in enumerate(prices)}


@dataclass(frozen=True)
class Cells(Preparing):
    """The cost row, the entering column or the leaving row."""

    row: Head = None
    column: Variable | None = None

    kind = "priced"

    @property
    def message_section(self) -> str:  # type: ignore[override]
        return "revised-column" if self.column else "revised-row" if self.row else "priced"

    @property
    def chosen(self) -> tuple[Variable | None, Variable | None]:
        return self.column, self.row

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"x": self.column, "y": self.row}

    def places(self, notation: Notation) -> list[list[tuple[Head, Head]]]:
        shown = TableauArrangement(self.tableau, notation)
        if self.column:
            return [[(y, self.column)] for y in self.tableau.basis]
        return [
            [
                (self.row, x)
                for x in shown.variables
                if x in self.tableau.nonbasic and not x.is_artificial
            ]
        ]

    def blanks(self, notation: Notation) -> list[list[Blank]]:
        sign = TableauArrangement(self.tableau, notation).sign

        def blank(row: Head, column: Head) -> Blank:
            head = row if self.column else column
            return Blank(cell_key(row, column), sign(row, column), names=head.names if head else ())

        return [[blank(*at) for at in row] for row in self.places(notation)]

    def preferred_answer(self) -> Sheet:
        return {
            cell_key(*at): number_at(self.tableau, *at)
            for row in self.places(Notation())
            for at in row
        }

    def where(self, key: str) -> object:
        places = (at for row in self.places(Notation()) for at in row)
        return TableauCell(self.tableau, *next(at for at in places if cell_key(*at) == key))


class Update(Arithmetic, Computed):
    """The eta column of the pivot; at level compute, the whole new inverse."""

    kind = "update"

    @property
    def is_whole(self) -> bool:
        return self.run.options.level is Level.COMPUTE

    @property
    def message_args(self) -> Mapping[str, object]:
        return dict(zip("xy", self.chosen, strict=True))

    @property
    def prompt(self) -> Message:
        return self.says("prompt-inverse" if self.is_whole else "prompt")

    @property
    def matrix(self) -> Matrix:
        factors, y = self.change.after.factors, self.chosen[1]
        if self.is_whole or y is None:
            return factors.inverse
        return [[row[self.tableau.row_of[y]]] for row in factors.etas(1)[0]]

    def blanks(self, notation: Notation) -> list[list[Blank]]:
        return [[Blank(f"{i}/{j}") for j in range(len(row))] for i, row in enumerate(self.matrix)]

    def preferred_answer(self) -> Sheet:
        return {f"{i}/{j}": a for i, row in enumerate(self.matrix) for j, a in enumerate(row)}

    def right(self) -> Verdict:
        return self.done(self.says("accepted"))


def prepared(
    then: State, run: SimplexRun, row: Head = None, column: Variable | None = None
) -> State:
    """`then`, after what a revised method must work out for it, if that is the student's job."""
    if not (run.is_revised and run.options.level.asks_arithmetic and run.tableau.basis):
        return then
    if all(x.is_artificial for x in run.tableau.nonbasic):
        return then
    cells = Cells(run, then, row, column)
    return cells if row or column else Multipliers(run, cells)
