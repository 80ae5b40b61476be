"""The questions of the method `dantzig-wolfe`. The tutor solves each master problem itself."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from tutor.engine.decomposition import Master, Proposal
from tutor.lessons.core.answers.choice import Choice, ChoiceAnswer, meaning
from tutor.lessons.core.answers.numbers import NamedValues, NumbersAnswer
from tutor.lessons.core.facts import Facts, NamedFact, under_names, values_of
from tutor.lessons.core.names import AnswerWord, Kind, Mistake, Quantity, Role, Word
from tutor.lessons.core.numbers_question import (
    NamedNumbers,
    NumbersQuestion,
    blanks_in_series,
    by_name,
    numbered,
)
from tutor.lessons.core.optimum_question import SubproblemOptimumQuestion
from tutor.lessons.core.point_facts import phase_values
from tutor.lessons.core.question import Question, YesNoQuestion
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.dantzig_wolfe.names import DantzigWolfeKind, DantzigWolfeMistake
from tutor.lessons.dantzig_wolfe.state import EmptyBlockState, MasterState, PricingState, block_name
from tutor.model.message import Message
from tutor.model.notation import Notation
from tutor.model.problem import Problem, Sense
from tutor.model.solution import Solution
from tutor.model.variable import Variable
from tutor.model.vectors import Vector
from tutor.parsing.answers.blanks import Blank
from tutor.parsing.answers.claims import Comparator
from tutor.parsing.answers.scalars import Subject
from tutor.parsing.answers.vocabulary import Grammar


class EmptyBlockQuestion(EmptyBlockState, YesNoQuestion):
    """This asks whether the problem has a feasible point, when one of its blocks has none."""

    kind = Kind.PLAN_EXISTS
    own_words = (Word.FEASIBLE,)
    is_true = False
    mistake = Mistake.FEASIBILITY_MISJUDGED

    @property
    def reason(self) -> Message:
        assert self.decomposition.empty_block is not None
        return self.says("block", number=self.decomposition.empty_block + 1)


class MasterBoundedQuestion(MasterState, YesNoQuestion):
    """This asks whether the master has an optimum, when its rays make it unbounded."""

    kind = DantzigWolfeKind.MASTER_BOUNDED
    own_words = (Word.BOUNDED, Word.OPTIMAL)
    is_true = False
    mistake = DantzigWolfeMistake.UNBOUNDED_MISSED

    @property
    def reason(self) -> Message:
        return self.says("no")


class MasterPricesQuestion(MasterState, NumbersQuestion):
    """This asks for the master's prices. A degenerate master has several sets, and any is right."""

    kind = DantzigWolfeKind.MASTER_PRICES
    called = Subject(["π", "y", "u"], [Quantity.PRICE])

    @property
    def answer_type(self) -> NumbersAnswer:
        return self.vector_answer(blanks_in_series(self.preferred_answer()))

    def facts(self, answer: NamedValues, notation: Notation) -> Facts:
        return Facts(_master_values(self.master))

    def preferred_answer(self) -> NamedNumbers:
        prices = self.master.solution.duals
        assert prices is not None
        count = len(self.master.decomposition.linking_rows)
        return numbered("π", prices[:count]) | numbered("σ", prices[count:])

    def in_row_order(self, prices: NamedNumbers) -> Vector:
        """Return named prices as a vector, with one for each row of the master."""
        return tuple(prices[name] for name in self.preferred_answer())

    def judge_other_answer(self, numbers: NamedNumbers) -> Verdict | None:
        if self.master.is_proved_optimal_by(self.in_row_order(numbers)):
            return accept(numbers, self.says("accepted"))
        return None


@dataclass(frozen=True)
class BlockState(PricingState):
    """A point at which one block is working out its proposal."""

    block: int

    @cached_property
    def subproblem(self) -> Problem:
        return self.pricing.subproblem(self.block)

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"number": self.block + 1, "objective": self.subproblem.objective}


class BlockCostsQuestion(BlockState, NumbersQuestion):
    """This asks for a block's costs, c − πA, once it has paid for the linking rows."""

    kind = DantzigWolfeKind.BLOCK_COSTS

    @property
    def answer_type(self) -> NumbersAnswer:
        symbols = ["c", "c'", "c - πA", "z", f"z{self.block + 1}"]
        quantities = [Quantity.COST, Quantity.REDUCED_COST, Quantity.OBJECTIVE]
        return replace(
            self.vector_answer([Blank(x) for x in self.preferred_answer()]),
            subject=Subject(symbols, quantities),
            may_be_linear_form=True,
        )

    def preferred_answer(self) -> NamedNumbers:
        return self.subproblem.objective.terms


class BlockOptimumQuestion(BlockState, SubproblemOptimumQuestion):
    """This asks for an optimal point of a block at those costs, or whether it is unbounded."""

    kind = DantzigWolfeKind.SUBPROBLEM

    @cached_property
    def subproblem_solution(self) -> Solution:
        return self.pricing.solve_subproblem(self.block)

    @property
    def objective_symbols(self) -> list[str]:
        return [f"z{self.block + 1}"]


class BlockGainsQuestion(PricingState, NumbersQuestion):
    """This asks for each proposal's reduced cost, and for the bound on z if there is one."""

    kind = DantzigWolfeKind.BLOCK_GAINS
    called = Subject(["Δ", "r", "rc", "B"], [Quantity.REDUCED_COST, Quantity.BOUND])

    @property
    def answer_type(self) -> NumbersAnswer:
        blanks = blanks_in_series(by_name(self.reduced_costs))
        if self.pricing.bound is not None:
            blanks.append(Blank("z", names=[Quantity.BOUND], index=0))
        limit = Comparator.AT_MOST if self.master.sense is Sense.MAX else Comparator.AT_LEAST
        return replace(self.vector_answer(blanks), limit=limit)

    def preferred_answer(self) -> NamedNumbers:
        numbers = by_name(self.reduced_costs)
        if self.pricing.bound is not None:
            numbers["z"] = self.pricing.bound
        return numbers


class NewColumnQuestion(PricingState, Question[Choice]):
    """This asks whose proposal enters the master. Its outcome is that proposal, or "none"."""

    kind = DantzigWolfeKind.NEW_COLUMN

    @property
    def answer_type(self) -> ChoiceAnswer:
        names = list(self.reduced_costs)
        return ChoiceAnswer(
            names,
            words=(Word.NONE,),
            rows=dict(enumerate(names, start=1)),
            equivalents=meaning(Word.NONE, Word.NO, Word.OPTIMAL, Word.STOP),
            roles=[Role.ENTERS],
            numbered_noun=Grammar.BLOCK,
        )

    def facts(self, answer: Choice, notation: Notation) -> Facts:
        costs = self.reduced_costs
        values = [*_master_values(self.master), *values_of(costs, Quantity.REDUCED_COST)]
        values += numbered("Δ", costs.values()).items()
        if isinstance(answer, Variable):
            values += under_names(costs[answer], "Δ", Quantity.REDUCED_COST)
        is_infeasible = self.master.is_phase_one and not self.pricing.improving_blocks
        words: dict[AnswerWord, bool] = {Word.INFEASIBLE: True} if is_infeasible else {}
        return Facts(values, words, series=[(Quantity.REDUCED_COST, costs)])

    def preferred_answer(self) -> Choice:
        improving = self.pricing.improving_blocks
        return block_name(improving[0]) if improving else Word.NONE

    def judge(self, answer: Choice) -> Verdict:
        improving = self.pricing.improving_blocks
        if not isinstance(answer, Variable):
            if improving:
                return refuse(Mistake.STOPPED_EARLY, self._improves(block_name(improving[0])))
            return accept(
                answer, self.says("infeasible" if self.master.is_phase_one else "optimal")
            )
        block = list(self.reduced_costs).index(answer)
        if block in improving:
            return accept(self.pricing.proposals[block], self._improves(answer))
        reduced_cost = self.reduced_costs[answer]
        mistake = Mistake.ENTERING_NO_GAIN if reduced_cost == 0 else Mistake.ENTERING_WORSENS
        return refuse(mistake, self.says("useless", x=answer, gain=reduced_cost))

    def _improves(self, name: Variable) -> Message:
        return self.says("accepted", x=name, gain=self.reduced_costs[name])


@dataclass(frozen=True)
class ColumnEntriesQuestion(PricingState, NumbersQuestion):
    """This asks for the column of the proposal that enters: its cost, then its entries."""

    proposal: Proposal

    kind = DantzigWolfeKind.COLUMN_ENTRIES
    called = Subject(["a", "P", "λ"], [Quantity.COST])

    @property
    def answer_type(self) -> NumbersAnswer:
        cost, *entries = self.preferred_answer()
        return self.vector_answer(
            [Blank(cost, names=[Quantity.COST], index=0), *map(Blank, entries)]
        )

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"x": block_name(self.proposal.block)}

    def preferred_answer(self) -> NamedNumbers:
        entries = self.master.decomposition.column(self.proposal)
        return {"c": self.master.cost(self.proposal)} | numbered("a", entries)


class MixQuestion(PricingState, NumbersQuestion):
    """This asks for the optimum in the problem's own variables, Σ λₖ · proposal k."""

    kind = DantzigWolfeKind.MIX
    is_arithmetic = False
    called = Subject(["x"], [Quantity.POINT])

    def preferred_answer(self) -> NamedNumbers:
        return self.master.point

    def facts(self, answer: NamedValues, notation: Notation) -> Facts:
        return Facts(_master_values(self.master), {Word.OPTIMAL: True})


def _master_values(master: Master) -> list[NamedFact]:
    """Return the master's weights λ, and its value."""
    solution = master.solution
    assert solution.objective is not None
    value = phase_values(master.decomposition.problem, solution.objective, master.is_phase_one)
    return [*(solution.values or {}).items(), *value]
