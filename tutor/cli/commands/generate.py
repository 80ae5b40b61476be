"""`simplex-tutor generate`."""

import os
import random
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from tutor.cli.console import warn
from tutor.cli.options import CommandFunction, Flags, display_options, helping
from tutor.cli.progress_line import progress_line
from tutor.cli.writing import write_data
from tutor.model.errors import InputError, Place
from tutor.model.message import say
from tutor.model.options import Method, Options
from tutor.model.recipe import ProblemProperty, Recipe

_RETRIES = 5  # for a problem unlike those before it


def _whole(
    name: str, least: int, default: int | None = None
) -> Callable[[CommandFunction], CommandFunction]:
    kind, text = click.IntRange(min=least), helping(f"recipe-{name}")
    return click.option(f"--{name}", type=kind, default=default, help=text, show_default=True)


@click.command(help=helping("generate"))
@click.option(
    "--method",
    type=click.Choice([m.value for m in Method]),
    default="auto",
    help=helping("recipe-method"),
)
@_whole("variables", 1, Recipe.variables)
@_whole("constraints", 1, Recipe.constraints)
@_whole("pivots", 0)
@click.option(
    "--with",
    "wanted",
    type=click.Choice([p.value for p in ProblemProperty]),
    multiple=True,
    help=helping("recipe-with"),
)
@_whole("count", 1, 1)
@_whole("seed", 0)
@click.option("--output", type=click.Path(path_type=Path), help=helping("recipe-output"))
@display_options
def generate(count: int, seed: int | None, output: Path | None, **given: Any) -> None:
    from tutor.generating import generator
    from tutor.generating.variants import exercise_text

    formatter = Flags.of(given).preferences.formatter()
    is_drawn, seed = seed is None, random.randrange(10**6) if seed is None else seed
    sizes = {key: given[key] for key in ("variables", "constraints", "pivots")}
    wanted = frozenset(map(ProblemProperty, given["wanted"]))
    recipe = Recipe(Method(given["method"]), **sizes, properties=wanted, seed=seed)
    recipe = generator.settled(recipe)
    texts: dict[str, str] = {}
    seen: set[str] = set()
    with progress_line(formatter) as report:
        for number in range(1, count + 1):
            report(lambda: say("progress.done", number=len(texts), of=count))
            # Once one has been found the recipe can be met, and deserves more effort.
            tries = (
                generator.generate(recipe, f"{number} {k}", 4 if seen else 1)
                for k in range(_RETRIES)
            )
            if (problem := next((p for p in tries if repr(p) not in seen), None)) is None:
                raise InputError(say("generate.too-many", found=len(texts)))
            seen.add(repr(problem))
            name = f"{recipe.method}-{seed}-{number:0{max(3, len(str(count)))}}"
            texts[name] = exercise_text(problem, name, Options(recipe.method))
    if is_drawn:
        warn(say("generate.seed", seed=seed), formatter)
    if output is None:
        write_data("---\n".join(texts.values()), None)
        return
    files = {output / f"{name}.yaml": text.encode() for name, text in texts.items()}
    for path, data in files.items():
        if os.path.exists(path) and not (path.is_file() and path.read_bytes() == data):
            raise InputError(say("fault.exists"), Place(str(path)))
    for path, data in files.items():
        write_data(data, path)
        write_data(f"{path}\n", None)
