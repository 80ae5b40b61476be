"""Which parts of a tableau are marked, and what pointing at each one would answer."""

from dataclasses import dataclass
from functools import cached_property

from tutor.lessons.core.step import Step
from tutor.lessons.simplex.state import ClickTarget, TableauState
from tutor.model.blocks import Axis, Cell, CellMark, Tone
from tutor.model.notation import Notation
from tutor.model.spans import Line
from tutor.model.variable import Variable


@dataclass(frozen=True)
class Picking:
    state: TableauState | None  # none for a tableau that is only looked at
    notation: Notation
    step: Step | None = None  # once the question has been answered

    @cached_property
    def pivot(self) -> tuple[Variable | None, Variable | None]:
        """The entering and the leaving variable, as far as they are known."""
        if self.state is None:
            return None, None
        (x, y), answer = self.state.pivot_so_far, self.step and self.step.answer
        if not isinstance(answer, Variable):
            return x, y
        return (x, answer) if answer in self.state.tableau.basis else (answer, y)

    @cached_property
    def click_target(self) -> ClickTarget:
        return self.state.click_target if self.state and not self.step else ClickTarget.NOTHING

    @property
    def axis(self) -> Axis:
        return (
            Axis.ACROSS
            if self.click_target in (ClickTarget.COLUMN, ClickTarget.VARIABLE)
            else Axis.DOWN
        )

    def cell(
        self,
        line: Line,
        row: Variable | None = None,
        column: Variable | None = None,
        tone: Tone = Tone.PLAIN,
    ) -> Cell:
        """A cell in the row of a basic variable, in a variable's column, or in both."""
        mark = CellMark.PIVOT if row and column and (column, row) == self.pivot else None
        state = self.state
        if state is None or self.click_target is ClickTarget.NOTHING:
            return Cell(line, tone, mark)
        own, other = (column, row) if self.click_target is ClickTarget.COLUMN else (row, column)
        if self.click_target is ClickTarget.VARIABLE:
            own = None if row and column else row or column
        target = own and self._answers[own]
        click: tuple[str, ...] = (target,) if target else ()
        if other and target and state.starts_pivot:
            click += (self._answers[other],)
        if other and state.completes_pivot and other not in self.pivot:
            click = (":undo", self._answers[other], *click)
        return Cell(line, tone, mark, target, False, click)

    @cached_property
    def _answers(self) -> dict[Variable, str]:
        """What stands for each variable, or for its row."""
        assert self.state
        tableau = self.state.tableau
        names = {x: self.notation.name_of(x) for x in tableau.columns}
        rows = {y: f"R{number}" for number, y in tableau.numbered.items()}
        return names | rows if self.click_target is ClickTarget.ROWS else names

    def column_head(self, line: Line, column: Variable) -> Cell:
        mark = CellMark.ENTERING if column == self.pivot[0] else None
        return self.cell(line, column=column, tone=Tone.STRONG)._replace(
            is_target_label=True, mark=mark
        )

    def row_head(self, line: Line, row: Variable) -> Cell:
        mark = CellMark.LEAVING if row == self.pivot[1] else None
        return self.cell(line, row=row, tone=Tone.STRONG)._replace(is_target_label=True, mark=mark)
