"""Given a tableau: its solution, its value, and which case it is."""

from collections.abc import Mapping
from dataclasses import dataclass

from tutor.engine import optima, rules
from tutor.engine.simplex_run import SimplexRun
from tutor.engine.tableau import Tableau
from tutor.lessons.choice import Choice, ChoiceQuestion
from tutor.lessons.core.names import Word
from tutor.lessons.core.solving import TaskEnding, starting_system
from tutor.lessons.core.state import State
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.numeric import NumberQuestion, Sheet, SheetQuestion
from tutor.lessons.simplex.questions.conclusions import describe_other_optima
from tutor.lessons.tasks.common import solved
from tutor.model.exercise import Exercise
from tutor.model.message import ItemList, Message, and_list
from tutor.model.notation import Notation
from tutor.model.numbers import ZERO, Value
from tutor.model.variable import Variable
from tutor.parsing.answers.errors import UnreadableAnswer
from tutor.parsing.answers.vector_parser import Blank
from tutor.typesetting.tableau_terms import cost_of
from tutor.typesetting.terms import assignments


def begin(exercise: Exercise) -> State:
    """The exercise's own tableau, or else the last one of the tutor's run."""
    if exercise.given.basis is None:
        return Values(exercise, solved(exercise).run)
    start = starting_system(exercise)
    return Values(
        exercise, SimplexRun.beginning(start, exercise.options, start.natural_tableau()).started()
    )


@dataclass(frozen=True)
class Reading(State):
    exercise: Exercise
    run: SimplexRun

    answer_stays_hidden = True

    @property
    def subject(self) -> Tableau:
        return self.run.tableau

    @property
    def asked(self) -> list[Variable]:
        return [x for x in self.subject.columns if not x.is_artificial or x in self.subject.row_of]

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"z": self.subject.objective, "variables": ItemList(tuple(self.asked), most=10)}


class Values(Reading, SheetQuestion):
    kind = "read-values"

    def blanks(self, notation: Notation) -> list[list[Blank]]:
        return [[Blank(x.name, names=x.names) for x in self.asked]]

    def preferred_answer(self) -> Sheet:
        return {x.name: self.subject.values.get(x, ZERO) for x in self.asked}

    def judge(self, answer: Sheet) -> Verdict:
        if not (wrong := self.wrong_blanks(answer)):
            return accept(Objective(self.exercise, self.run), self.says("accepted"))
        x = next(x for x in self.asked if x.name in wrong)
        key = "basic" if x in self.subject.row_of else "nonbasic"
        return self.refusal(answer, "misread-solution", self.says(key, x=x, given=answer[x.name]))


class Objective(Reading, NumberQuestion):
    kind = "read-objective"

    def preferred_answer(self) -> Value:
        return self.subject.objective_value

    def judge(self, answer: Value) -> Verdict:
        if answer == self.preferred_answer():
            return accept(Case(self.exercise, self.run), self.says("accepted", value=answer))
        if answer == -self.preferred_answer():
            return refuse("objective-sign", self.says("sign", given=answer))
        return refuse("misread-solution", self.says("wrong", given=answer))


class Case(Reading, ChoiceQuestion):
    kind = "read-case"
    understood = (
        *(Word.IMPROVABLE, Word.UNIQUE, Word.MULTIPLE, Word.UNBOUNDED, Word.INFEASIBLE),
        Word.OPTIMAL,
    )

    @property
    def words(self) -> tuple[Word, ...]:
        return self.understood[:-1]

    def read(self, text: str, notation: Notation) -> Choice:
        """An answer that is true, and only not the whole truth, is no mistake."""
        answer, right = super().read(text, notation), self.preferred_answer()
        if answer is Word.OPTIMAL and right in (Word.UNIQUE, Word.MULTIPLE):
            raise UnreadableAnswer(self.says("which-optimum"))
        if answer is Word.IMPROVABLE and right is Word.UNBOUNDED:
            raise UnreadableAnswer(self.says("how-far"))
        return answer

    def preferred_answer(self) -> Choice:
        run, tableau = self.run, self.subject
        if run.positive_artificials or not tableau.is_feasible:
            return Word.INFEASIBLE
        if run.improving_columns:
            return Word.UNBOUNDED if rules.unbounded_columns(tableau) else Word.IMPROVABLE
        return Word.MULTIPLE if optima.another_optimum(run.form, tableau) else Word.UNIQUE

    def judge(self, answer: Choice) -> Verdict:
        right = self.preferred_answer()
        if answer is right:
            return accept(Degeneracy(self.exercise, self.run), *self._reasons(right))
        if right is Word.INFEASIBLE:
            mistake = "artificial-positive" if self.run.positive_artificials else "infeasible-start"
        elif answer in (Word.UNBOUNDED, Word.INFEASIBLE):
            mistake = f"false-{answer}"
        elif right in (Word.IMPROVABLE, Word.UNBOUNDED):
            mistake = "stopped-early"
        elif answer is Word.IMPROVABLE:
            mistake = "optimum-missed"
        else:
            mistake = "alternative-missed" if right is Word.MULTIPLE else "alternative-false"
        return refuse(mistake, *self._reasons(right))

    def _reasons(self, case: Choice) -> list[Message]:
        run, tableau = self.run, self.subject
        if case is Word.INFEASIBLE:
            key = "artificial" if run.positive_artificials else "negative"
            return [
                self.says(
                    key, values=assignments(run.positive_artificials or tableau.negative_values)
                )
            ]
        if run.improving_columns:
            x = (rules.unbounded_columns(tableau) or run.improving_columns)[0]
            return [self.says(str(case), x=x, cost=cost_of(tableau, x))]
        return [
            self.says("optimal"),
            *(describe_other_optima(run, always_search=True)[:1] or [self.says("unique")]),
        ]


class Degeneracy(Reading, ChoiceQuestion):
    kind = "read-degeneracy"
    understood = (Word.YES, Word.NO)

    def preferred_answer(self) -> Choice:
        return Word.YES if self.subject.is_degenerate else Word.NO

    def judge(self, answer: Choice) -> Verdict:
        zeros = and_list(x for x, value in self.subject.values.items() if not value)
        reasons = [self.says(str(self.preferred_answer()), zeros=zeros)]
        if answer is self.preferred_answer():
            return accept(Read(self.exercise, self.run), *reasons)
        if costless := optima.zero_cost_columns(self.subject):
            reasons.append(self.says("costless", x=costless[0]))
        return refuse("degeneracy-confused", *reasons)


@dataclass(frozen=True)
class Read(TaskEnding):
    run: SimplexRun

    @property
    def subject(self) -> Tableau:
        return self.run.tableau
