"""Prints the table of docs/benchmarks.md."""

import os
import tempfile
from pathlib import Path

import click

from benchmarks import classroom, screens, solving
from benchmarks.measuring import Measurement

PARTS = {
    part.__name__: part
    for part in (
        *(screens.starting, screens.repainting, solving.peers),
        *(solving.netlib, classroom.scaling, screens.memory),
    )
}


@click.command(help="Measures the parts named, or all of them.")
@click.argument("names", nargs=-1, type=click.Choice(list(PARTS)))
@click.option(
    "--models",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="A folder with netlib-blend.mps and netlib-sc105.mps.",
)
def main(names: tuple[str, ...], models: Path | None) -> None:
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # it would time the compiler
    print("| What | Ours | Beside | Ratio | Target | Met |\n|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        os.environ["SIMPLEX_TUTOR_HOME"] = str(Path(folder, "home"))
        for name in names or PARTS:
            for row in PARTS[name](Path(folder), models):
                click.echo(row, err=not isinstance(row, Measurement))


main()
