"""Exercises whose problem is generated: from a file's recipe, or in the likeness of another."""

from contextlib import suppress
from dataclasses import replace

from tutor.generating.generator import LARGEST, METHODS, generate
from tutor.generating.profile import profile
from tutor.lessons.selection import resolve_method
from tutor.messages import fold
from tutor.model.errors import InputError
from tutor.model.exercise import Exercise
from tutor.model.message import say
from tutor.model.options import Level, Options, Task
from tutor.model.problem import Problem
from tutor.model.recipe import ProblemGenerator, Recipe
from tutor.model.source import Source
from tutor.parsing.problems.exercise import read_exercise
from tutor.parsing.problems.writing import problem_yaml, yaml_scalar

GENERATED = "<generated>"  # the origin of their attempts
_EFFORT = 4  # a student at an exam must not be the one that the search fails for


def variant_generator(student: str | None) -> ProblemGenerator:
    """A name's case, accents and spacing do not change its variant."""
    return lambda recipe: generate(recipe, fold(student or ""), _EFFORT if student else 1)


def load_exercise(source: Source, student: str | None = None) -> Exercise:
    return read_exercise(source, variant_generator(student))


def exercise_text(problem: Problem, title: str, options: Options) -> str:
    usual = vars(Options())
    chosen = [
        f"{k}: {v}\n" for k, v in vars(options).items() if v != usual[k] and isinstance(v, str)
    ]
    return f"format: 1\ntitle: {yaml_scalar(title)}\n{problem_yaml(problem)}{''.join(chosen)}"


def can_generate_similar(exercise: Exercise) -> bool:
    """Whether the generator makes problems of its kind."""
    options, problem = exercise.options, exercise.problem
    is_plain = problem.is_linear and not (
        problem.game or exercise.subject.original or exercise.given.parameter
    )
    is_small = max(len(problem.variables), len(problem.rows)) <= LARGEST
    is_made = options.method in METHODS and options.task not in (Task.MODEL, Task.KKT)
    return is_plain and is_small and is_made


def similar_exercise(exercise: Exercise, title: str, seed: int) -> Exercise:
    """Of the same size, method and task; and as long and as odd, where that can be had."""
    exercise = resolve_method(exercise)
    problem, options = exercise.problem, exercise.options
    recipe = Recipe(options.method, len(problem.variables), len(problem.rows), seed=seed)
    played = profile(exercise.with_options(task=Task.SOLVE, level=Level.CHOOSE, max_steps=20))
    for wanted in (replace(recipe, pivots=played.pivots, properties=played.properties), recipe):
        with suppress(InputError):
            text = exercise_text(generate(wanted), title, options)
            made = read_exercise(Source(title, GENERATED, GENERATED, text))
            return replace(made, notation=exercise.notation)
    raise InputError(say("generate.nothing-like"))
