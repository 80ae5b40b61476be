"""The states of the task `graphical`, which all show the problem's picture."""

from collections.abc import Mapping
from dataclasses import dataclass
from string import ascii_uppercase

from tutor.engine.level_lines import LevelLines
from tutor.lessons.core.state import Ending, State
from tutor.model.solution import Solution
from tutor.model.vectors import Vector


@dataclass(frozen=True)
class GraphicalState(State):
    """The picture of a problem, on which the first `shaded_count` rows have their side."""

    lines: LevelLines
    shaded_count: int

    @property
    def subject(self) -> object:
        return self.lines

    @property
    def lettered_vertices(self) -> dict[str, Vector]:
        """The region's vertices, under the letters that the picture gives them."""
        return dict(zip(ascii_uppercase, self.lines.vertices, strict=False))

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"z": self.lines.solved.run.form.objective, "best": self.lines.best_level}


class GraphicalEnding(GraphicalState, Ending):
    """The state in which the optimum has been found, or the problem is known to have none."""

    @property
    def solution(self) -> Solution:
        return self.lines.solved.solution
