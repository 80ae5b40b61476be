"""Pictures as exact shapes, in the coordinates of the problem.

`tutor.typesetting` builds them. Each output then decides how large a picture is, and what it is
drawn with.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum
from typing import TYPE_CHECKING, NamedTuple

from tutor.model.spans import Line

if TYPE_CHECKING:
    # The library screen loads this module, and must start without gmpy2.
    from tutor.model.numbers import Number
    from tutor.model.vectors import Vector


class ShapeRole(Enum):
    """What a shape means. The members go from the least prominent to the most."""

    AXIS = "axis"
    LINE = "line"  # of a constraint, or where a region is only cut off by the frame
    EDGE = "edge"
    LEVEL = "level"
    PATH = "path"
    FOCUS = "focus"  # the current vertex, or the line in question


class Stroke(NamedTuple):
    """A straight segment between two points."""

    start: "Vector"
    end: "Vector"
    role: ShapeRole
    label: Line = ()


class Dot(NamedTuple):
    """A single marked point."""

    point: "Vector"
    role: ShapeRole
    label: Line = ()


Shapes = tuple[Stroke | Dot, ...]


@dataclass(frozen=True)
class Picture:
    """A plane figure or, with three axes, a wireframe that can be turned."""

    axes: tuple[Line, ...]  # the label of each axis
    box: "tuple[tuple[Number, Number], ...]"  # the lowest and highest value along each axis
    shapes: Shapes
    region: "tuple[Vector, ...]" = ()  # the corners of the shaded part, in order
    choices: Mapping[str, Shapes] = field(default_factory=dict)  # what each answer would add
    first_choice: int = 0  # the index of the choice that is shown at first

    @property
    def is_solid(self) -> bool:
        """True if the picture has three dimensions."""
        return len(self.axes) == 3
