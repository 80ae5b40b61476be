"""The order of the questions in the method `dantzig-wolfe`.

Each round asks for the master's prices, for each block's costs and best proposal, for the reduced
costs, and for the column that enters. When none does, the student puts the solution together.
"""

from typing import Any

from tutor.engine.decomposition import Decomposition, Master, Pricing, Proposal
from tutor.lessons.core.flow import Flow
from tutor.lessons.core.names import Word
from tutor.lessons.core.question import Question
from tutor.lessons.core.state import State
from tutor.lessons.dantzig_wolfe.questions import (
    BlockCostsQuestion,
    BlockGainsQuestion,
    BlockOptimumQuestion,
    ColumnEntriesQuestion,
    EmptyBlockQuestion,
    MasterBoundedQuestion,
    MasterPricesQuestion,
    MixQuestion,
    NewColumnQuestion,
)
from tutor.lessons.dantzig_wolfe.state import (
    EmptyBlockEnding,
    LastRoundEnding,
    UnboundedMasterEnding,
)
from tutor.model.exercise import Exercise
from tutor.model.solution import Status


def first_state(exercise: Exercise) -> State:
    decomposition = Decomposition(exercise.problem, exercise.given.blocks)
    if decomposition.empty_block is not None:
        return EmptyBlockQuestion(exercise, decomposition)
    return _begin_round(exercise, Master.beginning(decomposition, exercise.options))


def next_state(question: Question[Any], outcome: Any) -> State:
    match question:
        case EmptyBlockQuestion(exercise, decomposition):
            return EmptyBlockEnding(exercise, decomposition)
        case MasterBoundedQuestion(exercise, master):
            return UnboundedMasterEnding(exercise, master)
        case MasterPricesQuestion(exercise, master):
            return _price_next_block(exercise, Pricing(master, question.in_row_order(outcome)))
        case BlockCostsQuestion(exercise, pricing, block):
            return BlockOptimumQuestion(exercise, pricing, block)
        case BlockOptimumQuestion(exercise, pricing, block):
            ray = question.subproblem_solution.ray
            proposal = Proposal(block, ray, is_ray=True) if ray else Proposal(block, outcome)
            return _price_next_block(exercise, pricing.with_proposal(proposal))
        case BlockGainsQuestion(exercise, pricing):
            return NewColumnQuestion(exercise, pricing)
        case NewColumnQuestion(exercise, pricing) if outcome is not Word.NONE:
            return ColumnEntriesQuestion(exercise, pricing, proposal=outcome)
        case NewColumnQuestion(exercise, pricing) if pricing.master.is_phase_one:
            return LastRoundEnding(exercise, pricing, Status.INFEASIBLE)
        case NewColumnQuestion(exercise, pricing):
            return MixQuestion(exercise, pricing)
        case ColumnEntriesQuestion(exercise, pricing, proposal):
            return _begin_round(exercise, pricing.master.with_proposal(proposal))
        case MixQuestion(exercise, pricing):
            return LastRoundEnding(exercise, pricing, Status.OPTIMAL)
    raise AssertionError(question.kind)


def _begin_round(exercise: Exercise, master: Master) -> State:
    if master.solution.duals is None:
        return MasterBoundedQuestion(exercise, master)
    return MasterPricesQuestion(exercise, master)


def _price_next_block(exercise: Exercise, pricing: Pricing) -> State:
    """Turn to the next block, or to the reduced costs once every block has proposed."""
    if pricing.next_block is not None:
        return BlockCostsQuestion(exercise, pricing, pricing.next_block)
    if pricing.improving_blocks and pricing.master.is_at_limit:
        return LastRoundEnding(exercise, pricing, Status.LIMIT)
    return BlockGainsQuestion(exercise, pricing)


FLOW = Flow(first_state, next_state)
