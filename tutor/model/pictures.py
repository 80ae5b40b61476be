"""Pictures as exact shapes, in the coordinates of the problem.

`tutor.typesetting` builds them. Each output then decides how large a picture is, and what it is
drawn with.
"""

from collections.abc import Callable, Mapping
from dataclasses import field, replace
from enum import StrEnum
from typing import TYPE_CHECKING, NamedTuple

from tutor.model.frozen import frozen
from tutor.model.spans import Line, math

if TYPE_CHECKING:
    # The library screen loads this module, and must start without gmpy2.
    from tutor.model.numbers import Number
    from tutor.model.vectors import Vector


class ShapeRole(StrEnum):
    """What a shape means. The members go from the least prominent to the most."""

    LABEL = "label"  # a dot that is not drawn, and only carries its label
    AXIS = "axis"
    HIDDEN = "hidden"  # an edge at the back of a solid, which depends on the viewpoint
    LINE = "line"  # of a constraint, or where a region is only cut off by the frame
    LEVEL = "level"
    EDGE = "edge"
    OTHER_PATH = "other"  # of another method, to compare with
    PATH = "path"
    FOCUS = "focus"  # the current vertex, or the line in question
    MOVE = "move"  # where an entering variable takes the point
    REFUSED = "refused"  # where a wrong answer would have taken it


class Stroke(NamedTuple):
    """A straight segment between two points."""

    start: "Vector"
    end: "Vector"
    role: ShapeRole
    label: Line = ()
    has_arrow: bool = False
    faces: "tuple[Vector, ...]" = ()  # for a solid's edge, the outward normals of its faces


class Dot(NamedTuple):
    """A single marked point."""

    point: "Vector"
    role: ShapeRole
    label: Line = ()
    coordinates: Line = ()  # They replace the label where they fit, and else go in a key.


Shapes = tuple[Stroke | Dot, ...]


class Overlay(NamedTuple):
    """What a picture adds while the cursor is on an answer, with a note that says what it is."""

    shapes: Shapes
    note: Line = ()


@frozen
class Picture:
    """A plane figure or, with three axes, a wireframe that can be turned."""

    axes: tuple[Line, ...]  # the label of each axis
    box: "tuple[tuple[Number, Number], ...]"  # the lowest and highest value along each axis
    shapes: Shapes
    region: "tuple[Vector, ...]" = ()  # the corners of the shaded part, in order
    choices: Mapping[str, Overlay] = field(default_factory=dict)  # what each answer would add
    first_choice: int = 0  # the index of the choice that is shown at first
    note: Line = ()  # It stands under the picture, unless a choice has a note of its own.
    is_refusal: bool = False  # The picture and its note show where a refused answer would lead.
    # This makes the picture to show once an answer is refused, or gives None if there is none.
    after_refusal: "Callable[[str], Picture | None] | None" = field(default=None, compare=False)

    @property
    def key(self) -> list[Line]:
        """The label of each dot that has coordinates, followed by those coordinates."""
        dots = [shape for shape in self.shapes if isinstance(shape, Dot) and shape.coordinates]
        return [dot.label + math(" ") + dot.coordinates for dot in dots]

    @property
    def is_solid(self) -> bool:
        """True if the picture has three dimensions."""
        return len(self.axes) == 3

    def only_to_read(self) -> "Picture":
        """Return the picture with nothing to choose in it."""
        return replace(self, choices={}, first_choice=0)
