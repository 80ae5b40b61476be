"""The end of phase 1: what it means, and what becomes of an artificial left at zero."""

from dataclasses import dataclass, replace

from tutor.engine.artificials import replacements
from tutor.lessons.choice import Choice, ChoiceQuestion, Word
from tutor.lessons.dialogue import State, StoppedEarly, Verdict, accept, refuse
from tutor.lessons.simplex import flow
from tutor.lessons.simplex.claims import judge_claim
from tutor.lessons.simplex.entering import Entering
from tutor.lessons.simplex.pivoting import Change, carry_out
from tutor.lessons.simplex.run import ClickTarget, TableauState
from tutor.model.message import Message, say
from tutor.model.variable import Variable
from tutor.typesetting.terms import TableauEntry, row_name


@dataclass(frozen=True)
class PhaseOneEnd(TableauState, ChoiceQuestion):
    kind = "phase-one"
    understood = (Word.FEASIBLE, Word.INFEASIBLE, Word.UNBOUNDED)

    @property
    def prompt(self) -> Message:
        return say("phase-one.prompt")

    @property
    def variables(self) -> tuple[Variable, ...]:
        return ()

    @property
    def words(self) -> tuple[Word, ...]:
        return (Word.FEASIBLE, Word.INFEASIBLE)

    def judge(self, answer: Choice) -> Verdict:
        assert isinstance(answer, Word)
        return judge_claim(self.run, answer)

    def state_after_wrong_answer(self, answer: Choice) -> State:
        return StoppedEarly(Entering(self.run))

    def preferred_answer(self) -> Choice:
        return Word.INFEASIBLE if self.run.positive_artificials else Word.FEASIBLE

    def hints(self) -> tuple[Message, Message]:
        z, value = self.tableau.objective, self.tableau.objective_value
        return say("phase-one.think"), say("phase-one.look", z=z, value=value)


@dataclass(frozen=True)
class DriveOut(TableauState, ChoiceQuestion):
    artificial: Variable

    kind = "drive-out"
    picks = ClickTarget.COLUMN
    understood = (Word.REDUNDANT, Word.NONE, Word.INFEASIBLE)

    @property
    def chosen(self) -> tuple[None, Variable]:
        return None, self.artificial

    @property
    def prompt(self) -> Message:
        return say("drive-out.prompt", a=self.artificial)

    @property
    def words(self) -> tuple[Word, ...]:
        return (Word.REDUNDANT,)

    def judge(self, answer: Choice) -> Verdict:
        if isinstance(answer, Variable):
            return self._replace_by(answer)
        return judge_claim(self.run, answer) if answer is Word.INFEASIBLE else self._drop_row()

    def preferred_answer(self) -> Choice:
        return next(iter(replacements(self.tableau, self.artificial)), Word.REDUNDANT)

    def hints(self) -> tuple[Message, Message]:
        row = row_name(self.tableau, self.artificial)
        return say("drive-out.think", a=self.artificial), say("drive-out.look", row=row)

    def _replace_by(self, x: Variable) -> Verdict:
        tableau, a = self.tableau, self.artificial
        if x in tableau.basis:
            return refuse("entering-basic", say("entering.basic", x=x, value=tableau.values[x]))
        if x.is_artificial:
            return refuse("artificial-returns", say("drive-out.artificial", x=x, a=a))
        if not (entry := tableau.entry(a, x)):
            return refuse("pivot-zero", say("drive-out.zero", x=x, a=a))
        sentence = say("drive-out.accepted", x=x, a=a, entry=TableauEntry(entry))
        change = Change(self.run.pivoted(x, a), (x, a), flow.leave_phase_one, (sentence,))
        return carry_out(self.run, change)

    def _drop_row(self) -> Verdict:
        tableau, a = self.tableau, self.artificial
        row = row_name(tableau, a)
        if able := replacements(tableau, a):
            entry = TableauEntry(tableau.entry(a, able[0]))
            return refuse(
                "false-redundant", say("drive-out.needed", row=row, x=able[0], entry=entry)
            )
        after = flow.leave_phase_one(replace(self.run, tableau=tableau.without_row(a)))
        return accept(after, say("drive-out.redundant", row=row, a=a))
