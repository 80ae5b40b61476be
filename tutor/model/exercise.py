"""An exercise: a problem, its wording, and how it is to be played."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from tutor.model.fault import Place
from tutor.model.notation import Notation
from tutor.model.numbers import Number
from tutor.model.options import Options
from tutor.model.problem import Point, Problem, Sense
from tutor.model.source import Source
from tutor.model.text import Text
from tutor.model.variation import Alteration, Parameter


@dataclass(frozen=True)
class WalkthroughStep:
    answer: str
    note: Text
    place: Place


@dataclass(frozen=True)
class Exercise:
    source: Source
    problem: Problem
    title: Text
    statement: Text = field(default_factory=Text)
    teaches: Text = field(default_factory=Text)
    options: Options = field(default_factory=Options)
    notation: Notation | None = None
    start_basis: tuple[str, ...] | None = None
    points: tuple[Point, ...] = ()  # for the tasks that are about given points
    dual_point: tuple[Number, ...] | None = None
    parameter: Parameter | None = None
    alteration: Alteration | None = None
    goal: Sense | None = None  # that a rewritten form must have
    walkthrough: tuple[WalkthroughStep, ...] = ()
    places: Mapping[str, Place] = field(default_factory=dict)  # of each key, for later faults

    def place_of(self, key: str) -> Place:
        return self.places.get(key, Place(self.source.file))

    def with_options(self, **changes: Any) -> "Exercise":
        """The exercise played another way; its walkthrough is kept only if nothing changes."""
        options = replace(self.options, **changes)
        if options == self.options:
            return self
        places = {key: place for key, place in self.places.items() if key not in changes}
        return replace(self, options=options, places=places, walkthrough=())
