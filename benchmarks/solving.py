"""Benchmarks of solving: beside other teaching tools, and as a whole command."""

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
from tutor.lessons.core.state import Ending
from tutor.lessons.selection import lesson_for
from tutor.model.exercise import Exercise

_PROBLEMS = 5  # of each size


def _solve_with_tutor(exercise: Exercise) -> float:
    """Return the optimum, found by playing the lesson so that every step is judged too."""
    fresh = replace(exercise, problem=copy(exercise.problem))  # so that nothing is cached
    last = list(lesson_for(fresh).tutors_steps())[-1]
    assert isinstance(last.after, Ending)
    return float(last.after.solution.objective or 0)


def _sage_solver() -> Callable[[DenseProblem], float]:
    """Import Sage's interactive simplex method, and return a solver that uses it."""
    importlib.import_module("passagemath_polyhedra")
    sage = importlib.import_module("sage.numerical.interactive_simplex_method")

    def solve(dense: DenseProblem) -> float:
        problem = sage.InteractiveLPProblemStandardForm(dense.a, dense.b, dense.c)
        kept = [problem.initial_dictionary()]
        while not kept[-1].is_optimal():
            dictionary = copy(kept[-1])
            kept.append(dictionary)
            costs = list(dictionary.objective_coefficients())
            dictionary.enter(dictionary.nonbasic_variables()[costs.index(max(costs))])
            dictionary.leave(dictionary.possible_leaving()[0])
            dictionary.update()
        return float(kept[-1].objective_value())

    return solve


def _gilp_solver() -> Callable[[DenseProblem], float]:
    """Import GILP, and return a solver that uses it."""
    gilp = importlib.import_module("gilp.simplex")
    warnings.filterwarnings("ignore", module="gilp")

    def solve(dense: DenseProblem) -> float:
        problem = gilp.LP(dense.a, dense.b, dense.c)
        result = gilp.simplex(problem, pivot_rule="max_reduced_cost")
        kept = [problem.get_tableau(step.B) for step in result.path]
        return float(kept[-1][0, -1])

    return solve


def peers(folder: Path, models: Path | None) -> Iterator[Measurement | str]:
    """Time solving with every tableau kept, beside each other teaching tool that is installed."""
    for name, load_solver, target in (("Sage", _sage_solver, 0.5), ("GILP", _gilp_solver, 1)):
        try:
            peer = load_solver()
        except ImportError as error:
            yield f'{name} is left out: {error}. Install it with pip install -e ".[benchmark]".'
            continue
        for n in (10, 30):
            own = other = 0.0
            for dense in (DenseProblem.random(n, seed) for seed in range(_PROBLEMS)):
                ours = partial(_solve_with_tutor, api.load(text=dense.yaml))
                theirs = partial(peer, dense)
                assert isclose(ours(), theirs()), "the optima differ"
                times = measure_pair(partial(time_call, ours), partial(time_call, theirs), turns=21)
                own += times[0] / _PROBLEMS
                other += times[1] / _PROBLEMS
            yield Measurement(f"Solving {n}×{n}, beside {name}", own, other, target)


def netlib(folder: Path, models: Path | None) -> Iterator[Measurement | str]:
    """Time the `solve` command on a real model, beside a textbook exercise."""
    if models is None:
        yield "netlib-blend.mps is left out: give --models."
        return
    blend = partial(time_command, "solve", models / "netlib-blend.mps")
    times = measure_pair(blend, partial(time_command, "solve", "workshop"), turns=5)
    yield Measurement("`solve` on netlib-blend, beside the workshop", *times, target=5)
