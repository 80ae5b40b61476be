"""The questions of the task `sensitivity`: prices, reduced costs, ranges, and using a price."""

from abc import abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass

from tutor.engine.sensitivity import PriceTrial, Ranging
from tutor.lessons.core.answers.choice import Choice, ChoiceAnswer, yes_or_no
from tutor.lessons.core.answers.interval import NEUTRAL_LETTERS, IntervalAnswer
from tutor.lessons.core.answers.numbers import NamedValues, NumbersAnswer
from tutor.lessons.core.facts import Facts, NamedFact
from tutor.lessons.core.interval_question import IntervalQuestion
from tutor.lessons.core.names import Mistake, MistakeId, Quantity
from tutor.lessons.core.numbers_question import NamedNumbers, negated, numbered, refuse_numbers
from tutor.lessons.core.point_facts import (
    unused_letters,
)
from tutor.lessons.core.question import Question, YesNoQuestion
from tutor.lessons.core.verdict import Verdict, accept, ask_again
from tutor.lessons.sensitivity.answer_types import InRangeAnswer, ReducedCostsAnswer
from tutor.lessons.sensitivity.facts import price_trial_facts
from tutor.lessons.sensitivity.names import SensitivityKind, SensitivityMistake, SensitivityWord
from tutor.lessons.sensitivity.state import SensitivityState
from tutor.lessons.simplex.names import SimplexWord
from tutor.lessons.simplex.symbols import (
    cost_differences,
    prices_subject,
    reduced_costs_subject,
    subscripts,
)
from tutor.model.message import Message, say
from tutor.model.notation import Notation
from tutor.model.problem import Bounds
from tutor.model.variable import Variable, VariableKind
from tutor.parsing.answers.blanks import Blank
from tutor.parsing.answers.claims import BareNumber, Mention
from tutor.parsing.answers.labels import stem_and_index
from tutor.parsing.answers.scalars import Subject
from tutor.typesetting.tableau_terms import ParametricCell, parametric_cell_of
from tutor.typesetting.terms import RowName, VariableName


class ShadowPricesQuestion(SensitivityState, Question[NamedValues]):
    """This asks for the shadow price of every row."""

    kind = SensitivityKind.PRICES

    @property
    def prompt(self) -> Message:
        # A degenerate basis may not last for any step, and z then changes at another rate.
        return self.says("prompt-degenerate" if self.tableau.is_degenerate else "prompt")

    @property
    def answer_type(self) -> NumbersAnswer:
        problem = self.analysis.problem
        blanks = [
            Blank(key, names=[row.label] if row.label else [])
            for key, row in zip(self._rows, problem.rows, strict=True)
        ]
        labels = list(self._rows.values())
        return NumbersAnswer(
            lambda notation: [blanks], labels=labels, subject=prices_subject(problem)
        )

    def preferred_answer(self) -> NamedNumbers:
        return numbered("R", self.analysis.prices)

    def judge(self, answer: NamedValues) -> Verdict:
        right = self.preferred_answer()
        if wrong := NumbersAnswer.differences(answer, right):
            first = wrong[0]
            key = "sign" if answer[first] == -right[first] else "wrong"
            sentence = self.says(key, row=self._rows[first], given=answer[first])
            return refuse_numbers(answer, right, Mistake.DUAL_READ_SIGN, sentence)
        if self.tableau.is_degenerate:
            return accept(right, self.says("accepted"), self.says("degenerate"))
        return accept(right, self.says("accepted"))

    @property
    def _rows(self) -> dict[str, RowName]:
        """The name of each row, under the key of its price."""
        keys = enumerate(self.preferred_answer(), start=1)
        return {key: RowName(number) for number, key in keys}


class OptimalReducedCostsQuestion(SensitivityState, Question[NamedValues]):
    """This asks for the reduced cost of each of the problem's own variables."""

    kind = SensitivityKind.REDUCED_COSTS

    @property
    def answer_type(self) -> NumbersAnswer:
        problem = self.analysis.problem
        blanks = []
        for position, x in enumerate(problem.variables, start=1):
            j = _subscript(x, position)
            blanks.append(
                Blank(x, signed_names=cost_differences(j), takes_either_sign=True, index=j)
            )
        labels = list(map(VariableName, problem.variables))
        subject = reduced_costs_subject(problem)
        slacks = [
            Blank(x.name, names=x.names, index=j)
            for x, j in subscripts(self.tableau.columns).items()
            if x.kind is VariableKind.SLACK
        ]
        return ReducedCostsAnswer(
            lambda notation: [blanks], labels=labels, subject=subject, slacks=slacks
        )

    def preferred_answer(self) -> NamedNumbers:
        return self.analysis.reduced_costs

    def facts(self, answer: object, notation: Notation) -> Facts:
        differences: list[NamedFact] = []
        for position, (x, cost) in enumerate(self.analysis.reduced_costs.items(), start=1):
            names = cost_differences(_subscript(x, position))
            differences += [(name, cost * sign) for name, sign in names.items()]
        return super().facts(answer, notation) | Facts(differences)

    def judge(self, answer: NamedValues) -> Verdict:
        right = self.preferred_answer()
        # Half of the courses write them all with the opposite sign.
        if answer in (right, negated(right)):
            return accept(right, self.says("accepted"))
        first_wrong = NumbersAnswer.differences(answer, right)[0]
        sentence = self.says("wrong", x=VariableName(first_wrong))
        return refuse_numbers(answer, right, Mistake.MISREAD_SOLUTION, sentence)


@dataclass(frozen=True)
class RangeQuestion(SensitivityState, IntervalQuestion):
    """This asks how far one number of the problem can move while the basis stays optimal."""

    index: int  # This is the position of the variable or the row, from 0.

    kind = SensitivityKind.RANGE

    @property
    @abstractmethod
    def ranging(self) -> Ranging: ...

    @property
    @abstractmethod
    def description(self) -> Message:
        """The words that name the number, such as "the cost of x1"."""

    @property
    @abstractmethod
    def names(self) -> Subject:
        """The names that a student may give the number, such as c1."""

    @abstractmethod
    def describe_limit(self, variable: Variable, margin: ParametricCell) -> Message:
        """Say that this variable's value or reduced cost is the first to change sign."""

    @abstractmethod
    def describe_range(self, interval: Bounds) -> list[Message]:
        """Say what holds while the number stays in this interval."""

    @property
    def message_args(self) -> Mapping[str, object]:
        return {**super().message_args, "what": self.description, "value": self.ranging.value}

    @property
    def answer_type(self) -> IntervalAnswer:
        letters = unused_letters(NEUTRAL_LETTERS, self.analysis.problem)
        return IntervalAnswer(self.names, self.ranging.value, neutral_letters=letters)

    def preferred_answer(self) -> Bounds:
        return self.ranging.range

    def judge(self, answer: Bounds) -> Verdict:
        right = self.preferred_answer()
        if answer != right and self.answer_type.as_values(answer) == right:
            return ask_again(self.says("as-change"))
        if answer in (right, self.ranging.tableau_range):
            return accept(answer, *self.describe_range(answer))
        return self.refuse_interval(answer)

    def cause_of_end(self, direction: int) -> Message:
        rates = self.ranging.rates
        if rates is None:
            return self.says("fixed")
        end = self.ranging.range.upper if direction > 0 else self.ranging.range.lower
        variable = rates.critical_variables(self.tableau, end, direction)[0]
        return self.describe_limit(variable, parametric_cell_of(self.tableau, rates, variable))


class CostRangeQuestion(RangeQuestion):
    """This asks for the range of one variable's cost."""

    @property
    def variable(self) -> str:
        return list(self.analysis.problem.variables)[self.index]

    @property
    def ranging(self) -> Ranging:
        return self.analysis.cost_ranges[self.variable]

    @property
    def description(self) -> Message:
        return say("range.cost", label=VariableName(self.variable))

    @property
    def names(self) -> Subject:
        j = _subscript(self.variable, position=self.index + 1)
        symbols = [f"c{j}", "c", "cj", f"c{self.variable}"]
        return Subject(symbols, [Quantity.COST], owners=[self.variable])

    def describe_limit(self, variable: Variable, margin: ParametricCell) -> Message:
        return self.says("limited", x=variable, margin=margin)

    def describe_range(self, interval: Bounds) -> list[Message]:
        return [self.says("accepted", range=interval)]


class RhsRangeQuestion(RangeQuestion):
    """This asks for the range of one row's right-hand side."""

    @property
    def ranging(self) -> Ranging:
        return self.analysis.rhs_ranges[self.index]

    @property
    def description(self) -> Message:
        return say("range.rhs", label=RowName(self.index + 1))

    @property
    def names(self) -> Subject:
        number = self.index + 1
        symbols = [f"b{number}", "b", "bi", f"R{number}", f"rhs{number}"]
        if label := self.analysis.problem.rows[self.index].label:
            symbols += [label, f"b{label}"]
        return Subject(symbols, [Quantity.RIGHT_SIDE])

    def hints(self) -> tuple[Message, Message]:
        return self.says("think"), self.says("look-rhs")

    def describe_limit(self, variable: Variable, margin: ParametricCell) -> Message:
        return self.says("limited-rhs", x=variable, margin=margin)

    def describe_range(self, interval: Bounds) -> list[Message]:
        price = self.analysis.prices[self.index]
        sentences = [self.says("accepted-rhs", range=interval, price=price)]
        if self.ranging.is_at_end:
            sentences.append(self.says("one-sided"))
        return sentences


@dataclass(frozen=True)
class UsePriceQuestion(SensitivityState, YesNoQuestion):
    """This asks whether a row's price alone tells the optimum for a new right-hand side."""

    index: int  # This is the position among the analysis's price trials, from 0.

    kind = SensitivityKind.USE_PRICE

    @property
    def trial(self) -> PriceTrial:
        return self.analysis.price_trials[self.index]

    @property
    def answer_type(self) -> ChoiceAnswer:
        choice = yes_or_no(
            SensitivityWord.IN_RANGE,
            SimplexWord.SAME_BASIS,
            opposites=(SensitivityWord.OUT_OF_RANGE, SimplexWord.OTHER_BASIS),
        )
        topics: list[Mention] = [f"b{self.trial.row + 1}", Quantity.RIGHT_SIDE, Quantity.PRICE]
        if self.trial.value.denominator == 1:
            topics.append(BareNumber(int(self.trial.value)))
        else:
            topics += [str(self.trial.value), str(float(self.trial.value))]  # 27/2 or 13.5
        return InRangeAnswer(words=choice.words, equivalents=choice.equivalents, topics=topics)

    def facts(self, answer: object, notation: Notation) -> Facts:
        return price_trial_facts(self.analysis, self.trial)

    @property
    def message_args(self) -> Mapping[str, object]:
        trial = self.trial
        return {
            **super().message_args,
            "row": RowName(trial.row + 1),
            "value": trial.value,
            "range": trial.range,
            "predicted": trial.predicted,
            "actual": trial.actual,
        }

    @property
    def is_true(self) -> bool:
        return self.trial.is_in_range

    @property
    def mistake(self) -> MistakeId:
        return Mistake.RANGE_END if self.is_true else SensitivityMistake.PRICE_BEYOND_RANGE

    @property
    def reason(self) -> Message:
        if self.is_true:
            return self.says("yes")
        return self.says("no-infeasible" if self.trial.actual is None else "no")

    def judge(self, answer: Choice) -> Verdict:
        if not self.is_true and self.trial.actual == self.trial.predicted:
            # The next basis happens to have the same price, so either answer can be defended.
            return accept(self.is_true, self.says("lucky"))
        return super().judge(answer)


def _subscript(variable: str, position: int) -> int:
    """Return the j of a variable's cost cj: the number in its name, or else its position."""
    _, number = stem_and_index(variable)
    return position if number is None else number
