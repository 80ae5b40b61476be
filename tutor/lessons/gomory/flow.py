"""The order of the questions in Gomory's method.

The relaxation is solved by simplex questions. Then: is its optimum an integer point, which row is
cut, its fractional parts, the cut, and its row in the tableau. The relaxation with that cut is
solved in its turn. At level `full`, the student ends by stating the solution.
"""

from dataclasses import replace
from typing import Any

from tutor.engine.cuts import SourceRow
from tutor.engine.cutting_planes import CutHistory, with_artificial_in_last_row
from tutor.engine.integers import with_integer_data
from tutor.engine.relaxation import Relaxation
from tutor.lessons.core.flow import Flow
from tutor.lessons.core.names import Word
from tutor.lessons.core.nesting import NestedQuestion
from tutor.lessons.core.question import Question
from tutor.lessons.core.state import State
from tutor.lessons.gomory.names import GomoryWord
from tutor.lessons.gomory.questions.cut import CutQuestion, CutRowQuestion, FractionalPartsQuestion
from tutor.lessons.gomory.questions.source import IsIntegerQuestion, SourceRowQuestion
from tutor.lessons.gomory.state import GomoryEnding, GomoryWork, RelaxedOptimumState
from tutor.lessons.integer import flow as integer_flow
from tutor.lessons.integer.questions import UnboundedRelaxationQuestion
from tutor.lessons.integer.solution import IntegerSolutionState
from tutor.lessons.integer.state import IntegerPointFound
from tutor.lessons.simplex import flow as simplex_flow
from tutor.lessons.simplex.state import SimplexEnding, TableauState
from tutor.model.exercise import Exercise
from tutor.model.message import say
from tutor.model.options import Level, Reoptimize
from tutor.model.solution import Solution, Status


def first_state(exercise: Exercise) -> State:
    first = integer_flow.begin_relaxation(exercise, with_integer_data(exercise.problem))
    return _nest(GomoryWork(exercise, CutHistory(exercise.problem)), first)


def next_state(question: Question[Any], outcome: Any) -> State:
    match question:
        case NestedQuestion(outer=GomoryWork() as work):
            return _nest(work, integer_flow.next_simplex_state(work.exercise, question, outcome))
        case UnboundedRelaxationQuestion():
            return integer_flow.after_unbounded_relaxation(question, outcome)
        case FractionalPartsQuestion():
            return CutQuestion(question.run, question.work, question.source)
        case CutQuestion():
            cut = question.work.history.with_cut(outcome).cuts[-1]
            after = question.relaxation.with_rows_changed(add=cut)
            return CutRowQuestion(question.run, after, question.work, outcome)
        case CutRowQuestion():
            return _add_cut(question)
        case IntegerSolutionState():
            return integer_flow.after_solution_question(question)
    assert isinstance(question, RelaxedOptimumState)
    return _after_choice(question, outcome)


def _after_choice(state: RelaxedOptimumState, outcome: object) -> State:
    """Return what follows the question on integrality, or the one on the source row."""
    run = state.run
    work = state.work
    stop = work.exercise.given.stop
    match outcome:
        case Word.CONTINUE if stop and stop.cuts == len(work.history.cuts):
            result = Solution(Status.LIMIT, remark=say("stop.after-cuts", count=stop.cuts))
            return _end(work, RelaxedOptimumState(run, work), result)
        case Word.CONTINUE:
            return SourceRowQuestion(run, work)
        case SourceRow():
            return FractionalPartsQuestion(run, work, outcome)
        case GomoryWord.DROP:
            inactive = tuple(state.relaxation.inactive_added_rows.values())
            smaller = state.relaxation.with_rows_changed(drop=inactive)
            return SourceRowQuestion(smaller.as_run(run.options), work)
        case IntegerPointFound(point):
            result = Solution(Status.OPTIMAL, state.original.objective.at(point), point)
            final = _end(work, RelaxedOptimumState(run, work), result)
            return integer_flow.ask_solution(final, run, work.stage)
    return _end(work, RelaxedOptimumState(run, work), Solution(Status.LIMIT))


def _add_cut(state: CutRowQuestion) -> State:
    """Return the first question of the run that makes the tableau with a new cut feasible."""
    work = replace(state.work, history=state.work.history.with_cut(state.row))
    run = state.after.as_run(work.options)
    if work.options.reoptimize is Reoptimize.BIG_M:
        return _nest(work, simplex_flow.start_phase(with_artificial_in_last_row(run)))
    return _nest(work, simplex_flow.ask_dual_leaving(run))


def _nest(work: GomoryWork, inner: State) -> State:
    """Wrap a simplex question, or go on with the method if the run has ended."""
    if isinstance(inner, Question):
        return NestedQuestion(work, inner)
    assert isinstance(inner, SimplexEnding)
    return _after_run(work, inner)


def _after_run(work: GomoryWork, ending: SimplexEnding) -> State:
    run = ending.run
    status = ending.solution.status
    work = replace(work, pivots=(*work.pivots, *ending.pivots))
    if status is not Status.OPTIMAL:
        if not work.history.cuts:
            return integer_flow.after_relaxation_without_optimum(work.exercise, ending)
        return _end(work, TableauState(run), Solution(status))
    reached = Relaxation.at_optimum(run.form, run.tableau)
    history, optimum = work.history.with_optimum(reached)
    fresh_run = optimum.as_run(work.options)
    # A tableau that has not changed keeps its run, and so stays on the same board.
    shown = run if fresh_run.tableau == run.tableau else fresh_run
    is_moved = optimum.tableau.basis != reached.tableau.basis
    return IsIntegerQuestion(shown, replace(work, history=history), is_moved)


def _end(work: GomoryWork, last: State, result: Solution) -> GomoryEnding:
    history = work.history
    return GomoryEnding(
        work.exercise,
        last,
        result,
        work.pivots,
        relaxed_optimum=history.optima[0],
        bound=history.values[-1] if result.status is Status.LIMIT else result.objective,
        cuts=history.cuts,
    )


def at_level(state: State, level: Level) -> State:
    match state:
        case NestedQuestion(GomoryWork() as work, inner):
            return _nest(_work_at_level(work, level), simplex_flow.at_level(inner, level))
        case IntegerSolutionState():
            return state
        case RelaxedOptimumState(run=run, work=work) | CutRowQuestion(run=run, work=work):
            return replace(state, run=run.at_level(level), work=_work_at_level(work, level))
    return simplex_flow.at_level(state, level)


def _work_at_level(work: GomoryWork, level: Level) -> GomoryWork:
    return replace(work, exercise=work.exercise.with_options(level=level))


FLOW = Flow(first_state, next_state, at_level)
