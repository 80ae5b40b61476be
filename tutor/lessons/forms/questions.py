"""The question that asks for a problem's standard or canonical form.

Any correct rewriting is accepted, whatever its names, its order and the scale of its rows.
"""

from collections.abc import Mapping
from dataclasses import replace

from tutor.engine import rewriting
from tutor.engine.program_credit import numbers_in
from tutor.engine.region import Region
from tutor.engine.rewriting import VariableMatching
from tutor.engine.rewriting_credit import form_credit
from tutor.engine.rewriting_diagnosis import (
    NegatedObjective,
    ReversedRow,
    RewritingSlip,
    UnevenHalves,
    WrongSubstitutionSign,
    adds_halves,
    find_slip,
)
from tutor.engine.substitution_guesses import Substitutions
from tutor.engine.target_form import TargetForm
from tutor.lessons.core.answers.program import ProgramAnswer
from tutor.lessons.core.empty_regions import difference_if_empty
from tutor.lessons.core.names import Mistake
from tutor.lessons.core.question import Question
from tutor.lessons.core.verdict import Verdict, accept, ask_again, refuse
from tutor.lessons.core.working.linear import left_side_line, program_size
from tutor.lessons.forms.names import FormKind, FormMistake
from tutor.lessons.forms.working import changed_variables, rewriting_working
from tutor.model.errors import InputError
from tutor.model.exercise import Exercise
from tutor.model.frozen import frozen
from tutor.model.message import Message, and_list, say
from tutor.model.notation import Notation
from tutor.model.numbers import ZERO, Number
from tutor.model.plain_text import written_name
from tutor.model.problem import Linear, Problem, Relation, Sense
from tutor.model.variable import NameGenerator
from tutor.parsing.answers.program import TypedProblem
from tutor.parsing.answers.program_conversion import (
    as_nonnegative_problem,
    declared_free,
    typed_nonnegative,
)
from tutor.parsing.answers.substitutions import take_substitutions
from tutor.typesetting.terms import Equals, RowName, VariableName, assignments
from tutor.typesetting.working import Working

_SENSE_PHRASES = {
    None: say("form.aim-any"),
    Sense.MAX: say("form.aim-max"),
    Sense.MIN: say("form.aim-min"),
}
_RELATION_PHRASES = {
    Relation.EQUAL: say("form.rows-EQUAL"),
    Relation.AT_MOST: say("form.rows-AT_MOST"),
    Relation.AT_LEAST: say("form.rows-AT_LEAST"),
}


@frozen
class RewritingQuestion(Question[TypedProblem]):
    """This asks for the exercise's problem in the target form. Its outcome is the rewriting."""

    exercise: Exercise
    target: TargetForm

    kind = FormKind.FORM

    @property
    def original(self) -> Problem:
        return self.exercise.problem

    @property
    def subject(self) -> Exercise:
        return self.exercise

    @property
    def answer_type(self) -> ProgramAnswer:
        # There are as many lines as any rewriting needs, so that their number gives nothing away.
        equations = [row for row in self.original.rows if row.relation is Relation.EQUAL]
        line_count = len(self.original.constraints) + len(equations) + 1
        return ProgramAnswer(line_count, sample=self._sample)

    @property
    def _sample(self) -> str:
        """A program of the target form, in the problem's variables so that it can be judged."""
        names = [written_name(x) for x in self.original.variables]
        objective = f"{self.target.sense or Sense.MAX} 7 {names[0]}"
        if self.target.is_standard:
            names.append(NameGenerator(names).fresh("s"))
        row = f"{' + '.join(names)} {self.target.relation} 99"
        return f"{objective}; {row}; {', '.join(names)} >= 0"

    @property
    def message_args(self) -> Mapping[str, object]:
        return {
            "form": say("form.standard" if self.target.is_standard else "form.canonical"),
            "aim": _SENSE_PHRASES[self.target.sense],
            "rows": _RELATION_PHRASES[self.target.relation],
        }

    def hints(self) -> tuple[Message, Message]:
        look = self.says("look-standard" if self.target.is_standard else "look-canonical")
        return self.says("think"), look

    def preferred_answer(self) -> TypedProblem:
        return typed_nonnegative(self.target.rewrite(self.original))

    def judge(self, answer: TypedProblem) -> Verdict:
        answer, stated = take_substitutions(self.original, answer)
        try:
            rewritten = as_nonnegative_problem(answer)
        except InputError as error:
            return ask_again(error.message)
        matching = rewriting.equivalent_matching(self.original, rewritten, stated)
        if matching is None and (verdict := self._refuse_false_substitution(rewritten, stated)):
            return verdict
        if matching is None and (slip := find_slip(self.original, rewritten)):
            return self._refuse_slip(slip, rewritten)
        if reason := self._why_not_in_form(answer, rewritten):
            return refuse(FormMistake.NOT_IN_FORM, reason)
        if matching is None:
            return self._judge_different_problem(rewritten, stated)
        if answer.is_negated and answer.sense is self.original.sense:
            return refuse(Mistake.OBJECTIVE_SIGN, say("program.negated", sense=answer.sense))
        if (whole := answer.integer | answer.binary) and not self.original.integer:
            return refuse(Mistake.NOT_EQUIVALENT, self.says("integer", x=VariableName(min(whole))))
        size = program_size(rewritten)
        outcome = _with_slacks_last(rewritten, matching)
        return accept(outcome, self.says("accepted", **size), *self._remarks(matching))

    @property
    def effort(self) -> int:
        return numbers_in(self.target.rewrite(self.original))

    def credit(self, answer: TypedProblem) -> Number:
        answer, _ = take_substitutions(self.original, answer)
        try:
            return form_credit(self.original, self.target, as_nonnegative_problem(answer))
        except InputError:
            return ZERO

    def working(self, answer: TypedProblem, notation: Notation) -> Working:
        answer, stated = take_substitutions(self.original, answer)
        rewritten = as_nonnegative_problem(answer)
        matching = rewriting.equivalent_matching(self.original, rewritten, stated)
        assert matching is not None
        return rewriting_working(self.original, rewritten, matching.substitutions, self.target)

    def _refuse_false_substitution(
        self, rewritten: Problem, stated: Substitutions
    ) -> Verdict | None:
        """Refuse a program that is right, but not under the substitutions that it states."""
        matching = rewriting.equivalent_matching(self.original, rewritten) if stated else None
        if matching is None:
            return None
        false = [x for x in stated if stated[x] != matching.substitutions[x]]
        if not false:
            return None
        x = false[0]
        sentence = self.says(
            "false-substitution",
            stated=Equals(x, stated[x]),
            used=Equals(x, matching.substitutions[x]),
        )
        if _sizes(stated[x]) != _sizes(matching.substitutions[x]):
            return refuse(Mistake.NOT_EQUIVALENT, sentence)
        return refuse(FormMistake.SUBSTITUTION_SIGN, sentence)

    def _why_not_in_form(self, answer: TypedProblem, rewritten: Problem) -> Message | None:
        if self.target.sense and rewritten.sense is not self.target.sense:
            return self.says("sense")
        if free := declared_free(answer):
            return self.says("free", x=free[0])
        for row in rewritten.rows:
            if row.relation is not self.target.relation:
                return self.says("relation", row=row)
        return None

    def _refuse_slip(self, slip: RewritingSlip, rewritten: Problem) -> Verdict:
        match slip:
            case ReversedRow():
                return self._refuse_reversed_row(slip, rewritten)
            case WrongSubstitutionSign(x):
                return refuse(FormMistake.SUBSTITUTION_SIGN, self.says("substitution-sign", x=x))
            case NegatedObjective():
                return refuse(Mistake.OBJECTIVE_SIGN, self.says("objective-sign"))
            case UnevenHalves(x, plus, minus, has_only_wrong_signs):
                sentence = self.says(
                    "uneven", x=VariableName(x), plus=VariableName(plus), minus=VariableName(minus)
                )
                if has_only_wrong_signs:
                    return refuse(FormMistake.SUBSTITUTION_SIGN, sentence)
                return refuse(Mistake.NOT_EQUIVALENT, sentence)

    def _refuse_reversed_row(self, slip: ReversedRow, rewritten: Problem) -> Verdict:
        """Blame the slack's sign in a standard form, unless the student has negated the row."""
        row = self.original.rows[slip.index]
        name = RowName(slip.index + 1)
        has_slacks = all(typed.relation is Relation.EQUAL for typed in rewritten.rows)
        if self.target.is_standard and has_slacks and not slip.is_negated:
            mistake = FormMistake.SURPLUS_SIGN
            key = "surplus-sign" if row.relation is Relation.AT_LEAST else "slack-sign"
        else:
            mistake = FormMistake.FLIP_FORGOTTEN
            key = "flip-forgotten"
        sentences = [self.says(key, name=name, row=row)]
        if difference := self._region_difference(slip.matching):
            sentences.append(difference)
        return refuse(mistake, *sentences)

    def _judge_different_problem(self, rewritten: Problem, stated: Substitutions) -> Verdict:
        """Say how the answer differs, under the reading of its variables that fits best."""
        matching = rewriting.nearest_matching(self.original, rewritten, stated)
        if matching is None:
            return ask_again(self.says("unmatched"))
        difference = self._region_difference(matching)
        if difference is None:
            given = matching.problem
            sentence = self.says("objective", sense=given.sense, objective=given.objective)
            return refuse(Mistake.NOT_EQUIVALENT, sentence)
        sentences = [difference]
        if changes := _changes_of_variable(matching):
            sentences.append(self.says("read-with", changes=and_list(changes)))
        if adds_halves(self.original, rewritten):
            return refuse(FormMistake.SUBSTITUTION_SIGN, *sentences)
        return refuse(Mistake.NOT_EQUIVALENT, *sentences)

    def _region_difference(self, matching: VariableMatching) -> Message | None:
        """Name a point that only one of the two problems allows, if their regions differ."""
        if gained := Region(matching.problem).point_outside(self.original):
            point, broken_row = gained
            left = left_side_line(broken_row, point)
            return self.says("gains", point=assignments(point), row=broken_row, working=left)
        if lost := Region(self.original).point_outside(matching.problem):
            point, row = lost
            return self.says("loses", point=assignments(point), row=row)
        return difference_if_empty(self.original, matching.problem)

    def _remarks(self, matching: VariableMatching) -> list[Message]:
        """Say how a correct rewriting's variables and optimal value relate to the original's."""
        remarks = []
        if changes := _changes_of_variable(matching):
            remarks.append(self.says("with", changes=and_list(changes)))
        if matching.problem.sense is not self.original.sense:
            remarks.append(self.says("turned"))
        if constant := rewriting.dropped_constant(self.original, matching):
            remarks.append(self.says("constant", gap=constant))
        return remarks


def _sizes(expression: Linear) -> Linear:
    """Return the expression without its signs."""
    return Linear({y: abs(a) for y, a in expression.terms.items()}, abs(expression.constant))


def _with_slacks_last(rewritten: Problem, matching: VariableMatching) -> Problem:
    """Return the rewriting with its variables in the order of those that they stand for."""
    names = [y for value in matching.substitutions.values() for y in value.terms]
    first = {y: rewritten.variables[y] for y in names if y in rewritten.variables}
    return replace(rewritten, variables={**first, **rewritten.variables})


def _changes_of_variable(matching: VariableMatching) -> list[Equals]:
    """Return an equation such as x2 = u − v for each variable that is not kept as it was."""
    return [Equals(x, value) for x, value in changed_variables(matching.substitutions).items()]
