"""What a kind of state looks like."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from tutor.lessons.dialogue import State, Step
from tutor.model.blocks import Block, Board, Panel
from tutor.typesetting.formatter import MessageFormatter


def _nothing(state: State, formatter: MessageFormatter) -> list[Any]:
    return []


@dataclass(frozen=True)
class View:
    board: Callable[[Any, MessageFormatter, Step | None], Board]
    preamble: Callable[[Any, MessageFormatter], list[Block]] = (
        _nothing  # how the problem was rewritten
    )
    panels: Callable[[Any, MessageFormatter], list[Panel]] = _nothing
    path: Callable[[Any, MessageFormatter], list[Block]] = _nothing
    findings: Callable[[Any, MessageFormatter], list[Block]] = (
        _nothing  # at the end, beside the solution
    )
    # What a printed question needs beyond the problem.
    given: Callable[[Any, MessageFormatter], list[Block]] = _nothing
