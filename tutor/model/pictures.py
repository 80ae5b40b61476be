"""Pictures as exact shapes. An output decides how large they are, and what they are drawn with."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum
from typing import TYPE_CHECKING, NamedTuple

from tutor.model.spans import Line

if TYPE_CHECKING:
    from tutor.engine.geometry import Box
    from tutor.model.vectors import Vector


class ShapeRole(Enum):
    """What a shape means, from the least prominent to the most."""

    AXIS = "axis"
    LINE = "line"  # of a constraint, or where a region is only cut off by the frame
    EDGE = "edge"
    LEVEL = "level"
    PATH = "path"
    FOCUS = "focus"  # the current vertex, or the line in question


class Stroke(NamedTuple):
    start: "Vector"
    end: "Vector"
    role: ShapeRole
    label: Line = ()


class Dot(NamedTuple):
    point: "Vector"
    role: ShapeRole
    label: Line = ()


Shapes = tuple[Stroke | Dot, ...]


@dataclass(frozen=True)
class Picture:
    """A plane figure, or with three axes a wireframe that can be turned."""

    axes: tuple[Line, ...]
    box: "Box"
    shapes: Shapes
    region: "tuple[Vector, ...]" = ()  # the corners of the shaded part, in order
    choices: Mapping[str, Shapes] = field(default_factory=dict)  # what each answer would add
    first_choice: int = 0

    @property
    def is_solid(self) -> bool:
        return len(self.axes) == 3
