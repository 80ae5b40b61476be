"""The order of the questions in the task `what-if`.

The student says whether the old basis is still optimal. If it is not, they choose the primal or the
dual simplex method, whose own questions then finish the work. At level `full`, they first work out
the cells that the change touches, and at the end they state the new optimum.

After several changes, or a new coefficient, neither method may apply. Two phases then follow.
"""

from dataclasses import replace
from typing import Any

from tutor.engine.changed_basis import carry_basis_over
from tutor.engine.simplex_run import SimplexRun
from tutor.engine.start import given_start, slack_start
from tutor.lessons.core.flow import Flow
from tutor.lessons.core.question import Question
from tutor.lessons.core.solving import solve_as_plain_program
from tutor.lessons.core.state import State
from tutor.lessons.simplex import flow as simplex_flow
from tutor.lessons.simplex.questions.artificials import ArtificialsQuestion
from tutor.lessons.simplex.questions.no_optimum import LastTableauQuestion
from tutor.lessons.simplex.state import SimplexEnding
from tutor.lessons.what_if.method_questions import AnyMethodQuestion, WhichMethodQuestion
from tutor.lessons.what_if.names import WhatIfWord
from tutor.lessons.what_if.questions import BasisSurvivesQuestion, ChangedCellsQuestion
from tutor.lessons.what_if.state import ChangeState
from tutor.model.exercise import Exercise
from tutor.model.lesson_names import Method
from tutor.model.numbers import ZERO
from tutor.model.options import Level
from tutor.model.problem import Linear, Problem
from tutor.model.solution import Status
from tutor.model.variation import ChangeKind, ProblemChange


def first_state(exercise: Exercise) -> State:
    solved = solve_as_plain_program(exercise)
    if solved.solution.status is not Status.OPTIMAL:
        return LastTableauQuestion(solved.run, solved.solution)
    change = exercise.given.change or _default_change(exercise.problem)
    # Once its program is changed, a game is an ordinary program.
    change = replace(change, problem=replace(change.problem, game=()))
    options = replace(exercise.options, method=Method.PRIMAL)
    changed_run = carry_basis_over(solved.run, change, options)
    corrects = not exercise.has_latest_exam_rules
    return _ask_about_change(
        BasisSurvivesQuestion(solved.run, change, changed_run, corrects_wrong_verdict=corrects)
    )


def next_state(question: Question[Any], outcome: Any) -> State:
    match question:
        case LastTableauQuestion():
            assert isinstance(outcome, SimplexEnding)
            return outcome
        case ChangedCellsQuestion(run, change, changed_run):
            corrects = question.corrects_wrong_verdict
            return BasisSurvivesQuestion(
                run, change, changed_run, has_cells=True, corrects_wrong_verdict=corrects
            )
        case BasisSurvivesQuestion() if question.is_singular:
            return _two_phases(question.changed_run, from_its_basis=False)
        case BasisSurvivesQuestion() if not question.is_true:
            if question.change.is_simple:
                return WhichMethodQuestion(question.changed_run)
            return AnyMethodQuestion(question.changed_run)
        case AnyMethodQuestion(run) if outcome is WhatIfWord.TWO_PHASE:
            return _two_phases(run, from_its_basis=True)
    return simplex_flow.next_state_to_solution(question, outcome)


def at_level(state: State, level: Level) -> State:
    if isinstance(state, ChangeState):
        has_cells = isinstance(state, BasisSurvivesQuestion) and state.has_cells
        changed_run = state.changed_run.at_level(level)
        return _ask_about_change(
            BasisSurvivesQuestion(state.run, state.change, changed_run, has_cells)
        )
    return simplex_flow.at_level(state, level)


def _ask_about_change(question: BasisSurvivesQuestion) -> State:
    """Return this question, or the one on the changed cells if the student works those out first.

    At the other levels, the working of this question has the changed cells.
    """
    is_full = question.changed_run.options.level is Level.FULL
    if is_full and not question.has_cells and question.cells and question.cells.places:
        return ChangedCellsQuestion(
            question.run,
            question.change,
            question.changed_run,
            corrects_wrong_verdict=question.corrects_wrong_verdict,
        )
    return question


def _two_phases(run: SimplexRun, from_its_basis: bool) -> State:
    """Return the first question of the two-phase method on a run's problem."""
    form = run.form
    basis = run.tableau.basis
    is_whole = len(basis) == len(form.equations) and not any(y.is_artificial for y in basis)
    start = given_start(form, basis) if from_its_basis and is_whole else slack_start(form)
    if not start.rows_without_start:
        return simplex_flow.ask_entering(SimplexRun.in_natural_basis(start, run.options))
    return ArtificialsQuestion(start, replace(run.options, method=Method.TWO_PHASE))


def _default_change(problem: Problem) -> ProblemChange:
    """Choose a change for an exercise that has none: the first variable becomes more attractive."""
    x = next(iter(problem.variables))
    improvement = (abs(problem.objective.terms.get(x, ZERO)) + 1) * problem.sense.sign
    objective = Linear.sum([problem.objective, Linear({x: improvement})])
    return ProblemChange(ChangeKind.COST, replace(problem, objective=objective), variable=x)


FLOW = Flow(first_state, next_state, at_level, simplex_flow.side_trip)
