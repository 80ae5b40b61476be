"""Solving with every tableau kept, beside other teaching tools; and whole commands."""

import importlib
import warnings
from collections.abc import Callable, Iterator
from copy import copy
from dataclasses import replace
from functools import partial
from math import isclose
from pathlib import Path

from benchmarks.measuring import DenseProblem, Measurement, measure_pair, time_call, time_command
from tutor import api
from tutor.lessons.dialogue import Ending, tutors_steps
from tutor.lessons.registry import begin
from tutor.model.exercise import Exercise

_PROBLEMS = 5  # of each size


def _solve_with_tutor(exercise: Exercise) -> float:
    """Through the lesson, so every step is judged too; and of a copy, so nothing is kept."""
    last = list(tutors_steps(begin(replace(exercise, problem=copy(exercise.problem)))))[-1]
    assert isinstance(last.after, Ending)
    return float(last.after.solution.objective or 0)


def _sage_solver() -> Callable[[DenseProblem], float]:
    importlib.import_module("passagemath_polyhedra")
    sage = importlib.import_module("sage.numerical.interactive_simplex_method")

    def solve(dense: DenseProblem) -> float:
        problem = sage.InteractiveLPProblemStandardForm(dense.a, dense.b, dense.c)
        kept = [problem.initial_dictionary()]
        while not kept[-1].is_optimal():
            kept.append(dictionary := copy(kept[-1]))
            costs = list(dictionary.objective_coefficients())
            dictionary.enter(dictionary.nonbasic_variables()[costs.index(max(costs))])
            dictionary.leave(dictionary.possible_leaving()[0])
            dictionary.update()
        return float(kept[-1].objective_value())

    return solve


def _gilp_solver() -> Callable[[DenseProblem], float]:
    gilp = importlib.import_module("gilp.simplex")
    warnings.filterwarnings("ignore", module="gilp")

    def solve(dense: DenseProblem) -> float:
        problem = gilp.LP(dense.a, dense.b, dense.c)
        result = gilp.simplex(problem, pivot_rule="max_reduced_cost")
        kept = [problem.get_tableau(step.B) for step in result.path]
        return float(kept[-1][0, -1])

    return solve


def peers(folder: Path, models: Path | None) -> Iterator[Measurement | str]:
    for name, find, target in (("Sage", _sage_solver, 0.5), ("GILP", _gilp_solver, 1)):
        try:
            peer = find()
        except ImportError as error:
            yield f'{name} is left out: {error}. Install it with pip install -e ".[benchmark]".'
            continue
        for n in (10, 30):
            own = other = 0.0
            for dense in (DenseProblem.random(n, seed) for seed in range(_PROBLEMS)):
                ours = partial(_solve_with_tutor, api.load(text=dense.yaml))
                theirs = partial(peer, dense)
                assert isclose(ours(), theirs()), "the optima differ"
                times = measure_pair(partial(time_call, ours), partial(time_call, theirs), 21)
                own, other = own + times[0] / _PROBLEMS, other + times[1] / _PROBLEMS
            yield Measurement(f"Solving {n}×{n}, beside {name}", own, other, target)


def netlib(folder: Path, models: Path | None) -> Iterator[Measurement | str]:
    if models is None:
        yield "netlib-blend.mps is left out: give --models."
        return
    blend = partial(time_command, "solve", models / "netlib-blend.mps")
    times = measure_pair(blend, partial(time_command, "solve", "workshop"), 5)
    yield Measurement("`solve` on netlib-blend, beside the workshop", *times, 5)
