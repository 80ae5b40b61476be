"""The state of the task `what-if` in which the change has just been made."""

from dataclasses import field
from functools import cached_property

from tutor.engine.changed_basis import becomes_singular, keeps_basis
from tutor.engine.simplex_run import SimplexRun
from tutor.lessons.simplex.state import TableauState
from tutor.lessons.what_if.added_cells import AddedColumn, AddedRow
from tutor.lessons.what_if.changed_cells import ChangedCells, ChangedCosts, ChangedValues
from tutor.model.frozen import frozen
from tutor.model.message import Message, say
from tutor.model.variation import ChangeKind, ProblemChange


@frozen
class ChangeState(TableauState):
    """A state whose run is the old optimal one, and in which the change has just been made."""

    change: ProblemChange
    changed_run: SimplexRun  # This is the changed problem in the old basis.
    # An exam of an earlier version went on from the right verdict.
    corrects_wrong_verdict: bool = field(default=False, kw_only=True)

    @property
    def progress(self) -> Message:
        return say("progress.pivots", count=0)  # The old run's pivots are not the student's.

    @cached_property
    def cells(self) -> ChangedCells | None:
        """The cells that a simple change touches, if the old basis is still a basis after it."""
        old, change, new = self.run, self.change, self.changed_run
        if not keeps_basis(old, change, new):
            return None
        match change.kind:
            case ChangeKind.COST:
                return ChangedCosts(old, change, new)
            case ChangeKind.RHS:
                return ChangedValues(old, change, new)
            case ChangeKind.VARIABLE:
                return AddedColumn(old, change, new)
            case ChangeKind.ROW:
                return AddedRow(old, change, new)
        return None

    @property
    def is_singular(self) -> bool:
        """Whether the change has made the columns of the old basis dependent."""
        return becomes_singular(self.run, self.change, self.changed_run)

    @property
    def where_to_look(self) -> Message:
        """The hint that says how this kind of change acts on the tableau."""
        match self.change.kind:
            case ChangeKind.COST:
                return say("survives.look-cost")
            case ChangeKind.RHS:
                return say("survives.look-rhs")
            case ChangeKind.ROW:
                return say("survives.look-row")
            case ChangeKind.VARIABLE:
                return say("survives.look-variable")
        return say("survives.look-several")
