"""What a kind of state looks like."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from tutor.lessons.dialogue import State, Step
from tutor.model.blocks import Block, Board, Panel
from tutor.typesetting.formatter import Voice


def _nothing(state: State, voice: Voice) -> list[Any]:
    return []


@dataclass(frozen=True)
class View:
    board: Callable[[Any, Voice, Step | None], Board]
    preamble: Callable[[Any, Voice], list[Block]] = _nothing  # how the problem was rewritten
    panels: Callable[[Any, Voice], list[Panel]] = _nothing
    path: Callable[[Any, Voice], list[Block]] = _nothing
    findings: Callable[[Any, Voice], list[Block]] = _nothing  # at the end, beside the solution
    # What a printed question needs beyond the problem.
    given: Callable[[Any, Voice], list[Block]] = _nothing
