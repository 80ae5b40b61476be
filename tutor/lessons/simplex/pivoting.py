"""A step that has been chosen, and who does its arithmetic: the tutor or the student."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from tutor.lessons.dialogue import Preview, State, Verdict, accept
from tutor.lessons.simplex.run import SimplexRun, TableauState
from tutor.model.message import Message, and_list, say
from tutor.model.options import Level
from tutor.model.variable import Variable
from tutor.typesetting.terms import (
    Deferred,
    RowSubtraction,
    assignments,
    row_name,
    row_operations,
    solved_row,
)


@dataclass(frozen=True)
class Change:
    after: SimplexRun
    pivot: tuple[Variable, Variable] | None  # entering and leaving; none when costs are priced out
    then: Callable[[SimplexRun], State]
    outcome: tuple[Message, ...]  # held back until the arithmetic is done, as it gives that away


@dataclass(frozen=True)
class Arithmetic(TableauState):
    """A state in which the student is working a change out."""

    change: Change

    @property
    def chosen(self) -> tuple[Variable | None, Variable | None]:
        return self.change.pivot or (None, None)

    def at_level(self, level: Level) -> State:
        change = replace(self.change, after=self.change.after.at_level(level))
        run = self.run.at_level(level)
        return _question_for(run, change) or change.then(change.after)

    def done(self, *sentences: Message) -> Verdict:
        return accept(self.change.then(self.change.after), *sentences, *self.change.outcome)


def carry_out(
    run: SimplexRun,
    change: Change,
    remarks: Sequence[Message] = (),
    working: tuple[Message, ...] = (),
    follows_rule: bool = True,
) -> Verdict:
    if question := _question_for(run, change):
        x, y = change.pivot or (None, None)
        chosen = say("pivoting.chosen", x=x, y=y) if change.pivot else say("pivoting.rows-chosen")
        return accept(question, chosen, *remarks, follows_rule=follows_rule, working=working)
    working += () if run.is_revised else operations_done(run, change)
    after = change.then(change.after)
    return accept(after, *change.outcome, *remarks, follows_rule=follows_rule, working=working)


def pivot_anyway(
    run: SimplexRun, x: Variable, y: Variable, then: Callable[[SimplexRun], State]
) -> State | None:
    tableau = run.tableau
    if x in tableau.basis or y not in tableau.basis or not tableau.entry(y, x):
        return None
    return carry_out(run, Change(run.pivoted(x, y), (x, y), then, ())).after


def operations_done(run: SimplexRun, change: Change) -> tuple[Message, ...]:
    tableau = run.tableau
    if change.pivot is None:
        multiples = {
            row_name(tableau, basic): tableau.gain(basic) for basic in tableau.basics_with_cost
        }
        operation = RowSubtraction(tableau.objective, multiples)
        return (
            say("working.pricing", operation=operation, basics=and_list(tableau.basics_with_cost)),
        )
    x, y = change.pivot
    if not tableau.gain(x) and tableau.column(x) == {y: 1}:
        return ()
    operations = Deferred(row_operations, (tableau, x, y))
    row = Deferred(solved_row, (change.after.tableau, x))
    return (say("working.operations", operations=operations, row=row),)


def consequences(
    run: SimplexRun, after: SimplexRun, x: Variable, y: Variable
) -> tuple[Message, ...]:
    """What became of z and of feasibility, after any pivot at all."""
    old, new = run.tableau, after.tableau
    trend = "same" if new.score == old.score else "better" if new.score > old.score else "worse"
    values = {"z": old.objective, "before": old.objective_value, "after": new.objective_value}
    moved = say(f"pivoting.{trend}", x=x, y=y, value=new.values[x], **values)
    if new.is_feasible:
        return moved, say(
            "pivoting.still-feasible" if old.is_feasible else "pivoting.feasible-again"
        )
    return moved, say("pivoting.infeasible", negatives=assignments(new.negative_values))


def with_preview(refusal: Verdict, run: SimplexRun, x: Variable, y: Variable) -> Verdict:
    def preview() -> Preview:
        after = run.pivoted(x, y)
        return Preview(TableauState(after), consequences(run, after, x, y))

    return replace(refusal, preview=preview)


def cycle_remark(run: SimplexRun) -> list[Message]:
    stop = run.path[-1]
    if stop.repeats is None:
        return []
    return [say("leaving.cycle", earlier=stop.repeats, length=stop.number - stop.repeats)]


def _question_for(run: SimplexRun, change: Change) -> State | None:
    from tutor.lessons.simplex.filling import Fill
    from tutor.lessons.simplex.operations import Operations
    from tutor.lessons.simplex.revised import Update

    if run.is_revised:
        return Update(run, change) if run.options.level.asks_arithmetic else None
    if run.options.level is Level.COMPUTE:
        return Fill(run, change)
    if run.options.level is Level.OPERATE and change.pivot:
        return Operations(run, change)
    return None
