"""The order of the questions in branch and bound.

A node's relaxation is solved by simplex questions. Then the node is pruned, or its two branches are
written, and the next node is chosen. The root is solved first, without being chosen. At level
`full`, the student also writes each branch as a row of the tableau, and states the solution.
"""

from dataclasses import replace
from typing import Any

from tutor.engine.branch_and_bound import Fate, Node, Tree
from tutor.engine.relaxation import Relaxation
from tutor.lessons.branch_and_bound.branch_questions import BranchesQuestion, BranchRowQuestion
from tutor.lessons.branch_and_bound.questions import NextNodeQuestion, NodeFateQuestion
from tutor.lessons.branch_and_bound.state import (
    NodeBeingSolved,
    SearchEnding,
    SearchWork,
    TreeState,
)
from tutor.lessons.core.flow import Flow
from tutor.lessons.core.names import Word
from tutor.lessons.core.nesting import NestedQuestion
from tutor.lessons.core.question import Question
from tutor.lessons.core.state import State
from tutor.lessons.integer import flow as integer_flow
from tutor.lessons.integer.questions import UnboundedRelaxationQuestion
from tutor.lessons.integer.solution import IntegerSolutionState
from tutor.lessons.integer.state import IntegerPointFound
from tutor.lessons.simplex import flow as simplex_flow
from tutor.lessons.simplex.state import SimplexEnding
from tutor.model.exercise import Exercise
from tutor.model.message import say
from tutor.model.options import Level
from tutor.model.solution import Status
from tutor.model.variable import Variable


def first_state(exercise: Exercise) -> State:
    tree = Tree.of_root(exercise.problem, exercise.options.search)
    outer = NodeBeingSolved(SearchWork(exercise, tree), tree.next_node)
    return _nest(outer, integer_flow.begin_relaxation(exercise, exercise.problem))


def next_state(question: Question[Any], outcome: Any) -> State:
    match question, outcome:
        case NestedQuestion(outer=NodeBeingSolved() as outer), _:
            return _after_simplex_answer(outer, question, outcome)
        case UnboundedRelaxationQuestion(), _:
            return integer_flow.after_unbounded_relaxation(question, outcome)
        case NextNodeQuestion(work), Node():
            return _begin_node(work, outcome)
        case NextNodeQuestion(work), _:
            return _finish(replace(work, tree=work.tree.with_rest_pruned()))
        case BranchRowQuestion(work=work, node=node, after=start), _:
            return _solve_node(work, node, start)
        case IntegerSolutionState(), _:
            return integer_flow.after_solution_question(question)
        case NodeFateQuestion(work, node, optimum), Fate():
            tree = work.tree.with_closed(node, outcome)
            if tree.best is not work.tree.best:
                work = replace(work, best_optimum=optimum)
            return _ask_next_node(work, tree)
        case NodeFateQuestion(work, node), IntegerPointFound(point):
            return _ask_next_node(work, work.tree.with_solution_at(node, point))
        case NodeFateQuestion(work, node, optimum), Variable():
            return BranchesQuestion(work, node, optimum, outcome.name)
        case BranchesQuestion(work, node, Relaxation() as optimum, variable), _:
            return _ask_next_node(work, work.tree.with_branches(node, optimum, variable))
    raise TypeError(f"No question of branch and bound follows a {type(question).__name__}.")


def _begin_node(work: SearchWork, node: Node) -> State:
    start = node.unsolved_relaxation()
    options = work.exercise.options
    if options.level is not Level.FULL:
        return _solve_node(work, node, start)
    assert node.row
    # The parent's tableau is shown without the earlier branches that this one implies.
    before = start.with_rows_changed(drop=(node.row,))
    return BranchRowQuestion(before.as_run(options), start, work, node)


def _solve_node(work: SearchWork, node: Node, start: Relaxation) -> State:
    first = simplex_flow.ask_dual_leaving(start.as_run(work.exercise.options))
    return _nest(NodeBeingSolved(work, node, start), first)


def _after_simplex_answer(outer: NodeBeingSolved, question: NestedQuestion, outcome: Any) -> State:
    if outcome is Word.SKIP and outer.start:
        return _ask_fate(outer.work, outer.node, outer.start.reoptimised())
    return _nest(outer, integer_flow.next_simplex_state(outer.work.exercise, question, outcome))


def _nest(outer: NodeBeingSolved, inner: State) -> State:
    """Wrap a simplex question, or go on with the search if the run has ended."""
    if isinstance(inner, Question):
        return NestedQuestion(outer, inner)
    assert isinstance(inner, SimplexEnding)
    return _after_run(outer, inner)


def _after_run(outer: NodeBeingSolved, ending: SimplexEnding) -> State:
    work = outer.work
    status = ending.solution.status
    if status is not Status.OPTIMAL and outer.node.parent is None:
        return integer_flow.after_relaxation_without_optimum(work.exercise, ending)
    if status is Status.LIMIT:
        return _end(work, is_finished=False)
    work = replace(work, pivots=(*work.pivots, *ending.pivots))
    if status is Status.INFEASIBLE:
        return _ask_fate(work, outer.node, optimum=None)
    return _ask_fate(work, outer.node, Relaxation.at_optimum(ending.run.form, ending.tableau))


def _ask_fate(work: SearchWork, node: Node, optimum: Relaxation | None) -> State:
    return NodeFateQuestion(work, node.solved(optimum), optimum)


def _ask_next_node(work: SearchWork, tree: Tree) -> State:
    """Go on with a tree in which one more node has been closed, unless the search must stop."""
    work = replace(work, tree=tree, settled_count=work.settled_count + 1)
    stop = work.exercise.given.stop
    # Even a node that cannot beat the best solution could be chosen, and would be one too many.
    if stop and stop.nodes == work.settled_count and tree.open:
        ending = _end(work, is_finished=False)
        remark = say("stop.after-nodes", count=stop.nodes)
        return replace(ending, result=replace(ending.result, remark=remark))
    if tree.is_at_limit(work.exercise.options):
        return _end(work, is_finished=False)
    return NextNodeQuestion(work)


def _finish(work: SearchWork) -> State:
    """Return what follows a search that has no open node left."""
    final = _end(work, is_finished=True)
    best = work.tree.best
    if best is None or work.best_optimum is None:
        return final
    run = work.best_optimum.as_run(work.exercise.options)
    return integer_flow.ask_solution(final, run, say("stage.node", node=best.name))


def _end(work: SearchWork, is_finished: bool) -> SearchEnding:
    tree = work.tree
    return SearchEnding(
        work.exercise,
        TreeState(work),
        tree.result(is_finished),
        work.pivots,
        relaxed_optimum=tree.nodes()[0].point,
        bound=tree.bound,
        node_count=tree.size,
    )


def at_level(state: State, level: Level) -> State:
    match state:
        case NestedQuestion(NodeBeingSolved() as outer, inner):
            outer = replace(outer, work=_work_at_level(outer.work, level))
            return _nest(outer, simplex_flow.at_level(inner, level))
        case IntegerSolutionState():
            return state
        case TreeState(work=work) | BranchRowQuestion(work=work):
            return replace(state, work=_work_at_level(work, level))
    return simplex_flow.at_level(state, level)


def _work_at_level(work: SearchWork, level: Level) -> SearchWork:
    return replace(work, exercise=work.exercise.with_options(level=level))


FLOW = Flow(first_state, next_state, at_level)
