"""Which parts of a tableau are marked, and what pointing at each one would answer."""

from dataclasses import dataclass, replace

from tutor.lessons.dialogue import Step
from tutor.lessons.simplex.entering import Entering
from tutor.lessons.simplex.leaving import Leaving
from tutor.lessons.simplex.phase_one import DriveOut
from tutor.lessons.simplex.pivoting import Arithmetic
from tutor.lessons.simplex.pricing import PriceOut
from tutor.lessons.simplex.ratios import Ratios
from tutor.lessons.simplex.run import OnTableau
from tutor.model.notation import Notation
from tutor.model.variable import Variable
from tutor.views.blocks import Axis, Cell, Mark, Tone
from tutor.views.spans import Line


@dataclass(frozen=True)
class Picking:
    state: OnTableau | None  # none for a tableau that is only looked at
    notation: Notation
    step: Step | None = None  # once the question has been answered

    @property
    def entering(self) -> Variable | None:
        if isinstance(self.state, Arithmetic):
            return self.state.change.pivot and self.state.change.pivot[0]
        if isinstance(self.state, Leaving | Ratios):
            return self.state.entering
        return self._answer if isinstance(self.state, Entering | DriveOut) else None

    @property
    def leaving(self) -> Variable | None:
        if isinstance(self.state, Arithmetic):
            return self.state.change.pivot and self.state.change.pivot[1]
        if isinstance(self.state, DriveOut):
            return self.state.artificial
        return self._answer if isinstance(self.state, Leaving) else None

    @property
    def axis(self) -> Axis:
        return Axis.ACROSS if isinstance(self.state, Entering | DriveOut) else Axis.DOWN

    @property
    def picks_many(self) -> bool:
        return isinstance(self.state, PriceOut)

    def cell(
        self,
        line: Line,
        row: Variable | None = None,
        column: Variable | None = None,
        tone: Tone = Tone.PLAIN,
    ) -> Cell:
        """A cell in the row of a basic variable, in a variable's column, or in both."""
        is_pivot = row and column and (row, column) == (self.leaving, self.entering)
        cell = Cell(line, tone, Mark.PIVOT if is_pivot else None)
        if self.step or not (target := self._target(row, column)):
            return cell
        click: tuple[str, ...] = (target,)
        if row and column and isinstance(self.state, Entering):
            click = (target, self.notation.name_of(row))
        if row and column and isinstance(self.state, Leaving) and column != self.entering:
            click = (":undo", self.notation.name_of(column), target)
        return Cell(line, tone, cell.mark, target, click=click)

    def column_head(self, line: Line, column: Variable) -> Cell:
        cell = self.cell(line, column=column, tone=Tone.STRONG)
        if isinstance(self.state, Leaving) and column != self.entering and not self.step:
            cell = replace(cell, click=(":undo", self.notation.name_of(column)))
        return replace(
            cell, is_handle=True, mark=Mark.ENTERING if column == self.entering else None
        )

    def row_head(self, line: Line, row: Variable) -> Cell:
        cell = self.cell(line, row=row, tone=Tone.STRONG)
        return replace(cell, is_handle=True, mark=Mark.LEAVING if row == self.leaving else None)

    @property
    def _answer(self) -> Variable | None:
        return self.step.answer if self.step and isinstance(self.step.answer, Variable) else None

    def _target(self, row: Variable | None, column: Variable | None) -> str | None:
        if isinstance(self.state, Entering | DriveOut):
            return column and self.notation.name_of(column)
        if isinstance(self.state, Leaving):
            return row and self.notation.name_of(row)
        if isinstance(self.state, PriceOut):
            return row and f"R{self.state.tableau.row_number(row)}"
        return None
