"""The last questions of level `full`: the optimal point, its value, and whether it is the only one.

If it is not, `optimal_set.py` asks for all the optima.
"""

from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property

from tutor.engine import optima
from tutor.engine.simplex_run import Phase
from tutor.engine.solver import solve_problem
from tutor.engine.standard_form import StandardForm
from tutor.engine.tableau import Tableau
from tutor.lessons.core.answers.choice import Choice, ChoiceAnswer, meaning
from tutor.lessons.core.answers.numbers import NamedValues, NumbersAnswer
from tutor.lessons.core.facts import Facts
from tutor.lessons.core.names import Mistake, MistakeId, Quantity, Word
from tutor.lessons.core.point_facts import objective_subject, unused_letters
from tutor.lessons.core.question import Question
from tutor.lessons.core.questions.final import describe_violation, diagnose_value
from tutor.lessons.core.questions.numbers import refuse_numbers
from tutor.lessons.core.state import State
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.core.working.linear import coordinates, plain_point
from tutor.lessons.simplex.answers.objective_value import ObjectiveValueAnswer
from tutor.lessons.simplex.facts import objective_topics, run_facts
from tutor.lessons.simplex.names import SimplexKind, SimplexMistake
from tutor.lessons.simplex.state import SimplexEnding
from tutor.lessons.simplex.working import solution as working
from tutor.lessons.simplex.working.first_tableau import replaced_variables
from tutor.model.frozen import frozen
from tutor.model.message import ItemList, Message, say
from tutor.model.notation import Notation
from tutor.model.numbers import ZERO, Number, Value
from tutor.model.options import Level
from tutor.model.problem import Point, Problem, Sense
from tutor.model.variable import Variable
from tutor.parsing.answers.arithmetic import is_rounding_of
from tutor.parsing.answers.blanks import Blank
from tutor.parsing.answers.claims import Property
from tutor.parsing.answers.subject import Subject
from tutor.typesetting.terms import Equals, VariableName, assignments
from tutor.typesetting.working import Working

_MOST_NAMES_LISTED = 10


@frozen
class ResultState(State):
    """A state in which the result is read from the optimal tableau of a run that has ended."""

    ending: SimplexEnding

    @property
    def subject(self) -> Tableau:
        return self.ending.tableau

    @property
    def problem(self) -> Problem:
        return self.ending.problem

    @property
    def progress(self) -> Message:
        return self.ending.progress

    @property
    def form(self) -> StandardForm:
        return self.ending.run.form

    @property
    def point(self) -> Point:
        """The optimal point that the tableau gives, in the problem's own variables."""
        return self.form.point(self.ending.tableau.values)

    @property
    def value(self) -> Number:
        """The optimal value of the objective."""
        return self.ending.solution.objective or ZERO


class SolutionState(ResultState):
    """A state in which the student of level `full` states the solution of a linear program."""

    @property
    def message_args(self) -> Mapping[str, object]:
        variables = ItemList(tuple(map(VariableName, self.point)), most=_MOST_NAMES_LISTED)
        return {"z": self.form.objective, "variables": variables}

    def is_asked_at(self, level: Level) -> bool:
        return level is Level.FULL

    def facts(self, answer: object, notation: Notation) -> Facts:
        return run_facts(self.ending.run, notation)

    def why_not_optimal(self, point: Point) -> Message | None:
        """Return the constraint that a point violates, or its value if that is not the optimum."""
        given = coordinates(point)
        if violated := self.problem.violated_at(point):
            return describe_violation(violated[0], point)
        value = self.problem.objective.at(point)
        if value != self.value:
            return say("solution.not-optimal", point=given, z=self.form.objective, value=value)
        return None


class SolutionQuestion(SolutionState, Question[NamedValues]):
    """This asks for an optimal point, in the problem's own variables."""

    kind = SimplexKind.SOLUTION
    answer_stays_hidden = True

    @property
    def answer_type(self) -> NumbersAnswer:
        vector = NumbersAnswer.vector(self.point)
        whole_vectors = []
        if not replaced_variables(self.form, self.point):
            # The slack variables may be listed too.
            values = self.ending.tableau.values
            columns = self.form.columns
            blanks = [
                Blank(x.name, names=x.names, known_value=values.get(x, ZERO)) for x in columns
            ]
            whole_vectors.append(blanks)
        subject = Subject(["x"], [Quantity.POINT])
        return replace(vector, subject=subject, whole_vectors=whole_vectors)

    def preferred_answer(self) -> NamedValues:
        return self.point

    def working(self, answer: NamedValues, notation: Notation) -> Working:
        lines = working.variables_working(self.form, self.ending.tableau, self.point)
        if answer == self.point:
            return lines
        return [
            *lines,
            working.objective_at(self.problem, self.form.objective.name, plain_point(answer)),
        ]

    def judge(self, answer: NamedValues) -> Verdict:
        right = self.point
        point = plain_point(answer)
        if answer == right:
            return accept(answer, self.says("accepted", values=assignments(right)))
        sentences = []
        if len(point) == len(right):
            objection = self.why_not_optimal(point)
            if objection is None:
                return accept(answer, self.says("another", values=assignments(point)))
            sentences.append(objection)
        name = NumbersAnswer.differences(answer, right)[0]
        mistake, sentence = self._slip(name, answer[name])
        verdict = refuse_numbers(answer, right, mistake, sentence)
        if verdict.mistake is Mistake.ROUNDED:
            return verdict
        return replace(verdict, sentences=(sentence, *sentences))

    def _slip(self, name: str, given: Value) -> tuple[MistakeId, Message]:
        """Return the mistake in one variable's value, and how that variable is read."""
        tableau = self.ending.tableau
        columns = list(self.form.substitutions[name].signs)
        if formula := replaced_variables(self.form, [name]).get(VariableName(name)):
            args = {"x": VariableName(name), "change": Equals(name, formula), "given": given}
            for part in columns:
                if given == tableau.values.get(part, ZERO):
                    sentence = self.says("not-undone", part=part, **args)
                    return SimplexMistake.SUBSTITUTION_FORGOTTEN, sentence
            return Mistake.MISREAD_SOLUTION, self.says("wrong-replaced", **args)
        return Mistake.MISREAD_SOLUTION, describe_misread_value(tableau, columns[0], given)


def describe_misread_value(tableau: Tableau, x: Variable, given: Value) -> Message:
    """Say why a variable of a tableau does not have the value that the student gave."""
    if x not in tableau.basis:
        is_cost = given in (tableau.gain(x), -tableau.gain(x))
        return say("solution.read-cost" if is_cost else "solution.wrong-nonbasic", x=x, given=given)
    for y, value in tableau.values.items():
        if given == value and given != 0:
            return say("solution.other-row", x=x, y=y, given=given)
    return say("solution.wrong-basic", x=x, given=given)


class OptimalValueQuestion(SolutionState, Question[Value]):
    """This asks for the objective's optimal value."""

    kind = SimplexKind.OPTIMAL_VALUE
    answer_stays_hidden = True

    @property
    def answer_type(self) -> ObjectiveValueAnswer:
        subject = objective_subject(self.problem)
        if self.ending.run.phase is not Phase.TWO:
            # Many sheets write "Min W", and here no phase 1 has taken that letter.
            subject = replace(
                subject, symbols=[*subject.symbols, *unused_letters(["w"], self.problem)]
            )
        return ObjectiveValueAnswer(subject, objective=self.form.objective)

    def preferred_answer(self) -> Value:
        return self.value

    def working(self, answer: Value, notation: Notation) -> Working:
        return [working.objective_at(self.problem, self.form.objective.name, self.point)]

    def judge(self, answer: Value) -> Verdict:
        if answer == self.value or self._is_true_corner(answer):
            is_maximum = self.problem.sense is Sense.MAX
            return accept(answer, self.says("maximum" if is_maximum else "minimum", value=answer))
        if is_rounding_of(answer, self.value):
            return refuse(Mistake.ROUNDED, say("rounding.refused"))
        mistake, sentence = diagnose_value(self.problem, self.form.objective, self.point, answer)
        return refuse(mistake, sentence)

    def _is_true_corner(self, answer: Value) -> bool:
        """Tell whether a value is in the tableau's corner, and is the problem's true optimum.

        In an exam, a slip in the last column can spoil the point and leave the corner right.
        """
        if answer != self.ending.tableau.objective_value:
            return False
        return answer == solve_problem(self.problem, self.ending.run.options).solution.objective


class UniqueOptimumQuestion(SolutionState, Question[Choice]):
    """This asks whether the optimum is unique. Its outcome is `Word.UNIQUE` or `Word.MULTIPLE`."""

    kind = SimplexKind.UNIQUE_OPTIMUM

    @property
    def answer_type(self) -> ChoiceAnswer:
        return ChoiceAnswer(
            words=(Word.UNIQUE, Word.MULTIPLE),
            equivalents=[*meaning(Word.UNIQUE, Word.YES), *meaning(Word.MULTIPLE, Word.NO)],
            fallbacks=[
                (Property(Word.UNIQUE, holds=False), Word.MULTIPLE),
                (Property(Word.MULTIPLE, holds=False), Word.UNIQUE),
            ],
            topics=objective_topics(self.ending.run),
        )

    @cached_property
    def _has_another(self) -> bool:
        return optima.another_optimum(self.form, self.ending.tableau) is not None

    def preferred_answer(self) -> Choice:
        return Word.MULTIPLE if self._has_another else Word.UNIQUE

    def working(self, answer: Choice, notation: Notation) -> Working:
        return working.uniqueness_working(self.form, self.ending.tableau, notation)

    def judge(self, answer: Choice) -> Verdict:
        if answer is self.preferred_answer():
            return accept(answer, self._reason)
        if self._has_another:
            return refuse(SimplexMistake.ALTERNATIVE_MISSED, self._reason)
        return refuse(SimplexMistake.ALTERNATIVE_FALSE, self._reason)

    @property
    def _reason(self) -> Message:
        """The sentence that settles the question, and does not name any other optimum."""
        tableau = self.ending.tableau
        zero_cost = optima.zero_cost_columns(tableau)
        if not zero_cost:
            return self.says("no-zero-cost", point=assignments(self.point))
        if not self._has_another:
            return self.says("no-move", x=zero_cost[0], point=assignments(self.point))
        if edges := optima.optimal_edges(self.form, tableau):
            return self.says("moves", x=edges[0].entering)
        return self.says("moves-later", x=zero_cost[0])
