"""`simplex-tutor drill`."""

from random import Random
from typing import Any

import click

from tutor.cli.console import has_terminal
from tutor.cli.options import Flags, display_options, helping


@click.command(help=helping("drill"))
@click.option("--plain", is_flag=True, help=helping("plain"))
@click.option("--seed", type=int, help=helping("seed"))
@display_options
def drill(plain: bool, seed: int | None, **given: Any) -> None:
    preferences, random = Flags.of(given).preferences, Random(seed)
    if has_terminal() and not plain:
        from tutor.tui.app import TutorApp

        TutorApp(preferences, drills=random).launch()
        return
    from tutor.cli.plain_dialogue import Dialogue, show
    from tutor.model.blocks import BLANK
    from tutor.session.drills import choose_drill
    from tutor.session.progress import load_progress
    from tutor.views import documents, states

    goes_on = True
    while goes_on:
        dealt = choose_drill(load_progress(), random)
        dialogue, attempt = Dialogue(dealt.session, preferences), dealt.session.attempt
        formatter = dialogue.formatter
        show(
            BLANK, formatter.heading("record.drill"), documents.drill_aim(dealt.mistake, formatter)
        )
        show(*states.problem_of(attempt.exercise, attempt.state, formatter))
        goes_on = dialogue.converse(dealt.is_over)
        preferences = dialogue.preferences
