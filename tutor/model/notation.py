"""How a course writes a tableau. The engine never sees this: it changes no verdict."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from tutor.model.errors import InputError, suggest_correction, unknown_value
from tutor.model.message import say
from tutor.model.variable import Variable

# Each part of a notation, and the values that it may take.
PARTS = {
    "layout": ("tableau", "dictionary", "condensed", "matrix"),
    "costs": ("cj-zj", "zj-cj"),
    "cost_row": ("below", "above"),
    "corner": ("-z", "z"),
    "cb_column": ("no", "yes"),
    "slacks": ("s", "x", "e"),
    "sense": ("keep", "max", "min"),
    "artificials": ("phase-one", "kept", "dropped"),
    "numbers": ("fractions", "decimals"),
    "update": ("inverse", "eta", "lu"),
}
_ALSO_WRITTEN = {"true": "yes", "false": "no", "s1": "s", "x4": "x", "e1": "e", "−z": "-z"}


@dataclass(frozen=True)
class Notation:
    layout: str = "tableau"
    costs: str = "cj-zj"
    cost_row: str = "below"
    corner: str = "-z"
    cb_column: str = "no"
    slacks: str = "s"
    sense: str = "keep"  # or the sense that every objective is turned into
    artificials: str = "phase-one"  # their columns go when phase 2 begins
    numbers: str = "fractions"
    update: str = "inverse"  # how the basis is kept up, where its matrices are shown

    @property
    def is_dictionary(self) -> bool:
        return self.layout == "dictionary"

    def maximises(self, is_maximum: bool) -> bool:
        """Whether the tableau of such an objective is written as that of a maximum."""
        return is_maximum if self.sense == "keep" else self.sense == "max"

    def signs(self, is_maximum: bool) -> tuple[int, int]:
        """What the default cost row of a maximum, and its corner −z, are multiplied by."""
        sense = 1 if self.maximises(is_maximum) else -1
        if self.is_dictionary:
            return sense, -sense
        costs = sense if self.costs == "cj-zj" else -sense
        return costs, sense if self.corner == "-z" else -sense

    def name_of(self, variable: Variable) -> str:
        if self.slacks == "s":
            return variable.name
        return (variable.alias if self.slacks == "x" else variable.french_name) or variable.name

    def with_part(self, part: str, value: str) -> "Notation":
        if part not in PARTS:
            raise InputError(
                say("fault.unknown-key", key=part, cure=suggest_correction(part, ["from", *PARTS]))
            )
        word = _ALSO_WRITTEN.get(value.casefold(), value.casefold())
        if word not in PARTS[part]:
            raise InputError(unknown_value(part, value, PARTS[part]))
        return replace(self, **{part: word})

    @property
    def preset(self) -> str:
        """The named notation that this one is nearest to."""
        alike = (name for name, other in NOTATIONS.items() if other.layout == self.layout)
        return min(alike, key=lambda name: len(self._changes_from(NOTATIONS[name])))

    def as_text(self) -> str:
        """As `read_notation` takes it: `dictionary,slacks=x`."""
        changes = self._changes_from(NOTATIONS[self.preset])
        return ",".join([self.preset, *(f"{part}={value}" for part, value in changes.items())])

    def next_preset(self) -> "Notation":
        names = list(NOTATIONS)
        return self.in_preset(names[(names.index(self.preset) + 1) % len(names)])

    def in_preset(self, name: str) -> "Notation":
        """The parts that no preset sets are the student's own, and stay."""
        own = ("cb_column", "slacks", "artificials", "numbers", "update")
        return replace(NOTATIONS[name], **{part: getattr(self, part) for part in own})

    def _changes_from(self, other: "Notation") -> Mapping[str, str]:
        return {part: value for part, value in vars(self).items() if value != getattr(other, part)}


NOTATIONS = {
    "cj-zj": Notation(),
    "zj-cj": Notation(costs="zj-cj", cost_row="above", corner="z"),
    "costs-on-top": Notation(cost_row="above", sense="min"),
    "dictionary": Notation(layout="dictionary"),
    "condensed": Notation(layout="condensed"),
    "matrix": Notation(layout="matrix"),
}
DEFAULT_NOTATION = NOTATIONS["cj-zj"]


def read_notation(text: str) -> Notation:
    """A name, then any parts to change: `dictionary,slacks=x`."""
    notation = DEFAULT_NOTATION
    for item in text.split(","):
        part, is_part, value = (word.strip() for word in item.partition("="))
        if is_part:
            notation = notation.with_part(part.replace("-", "_"), value)
        elif part.casefold() in NOTATIONS:
            notation = NOTATIONS[part.casefold()]
        else:
            raise InputError(unknown_value("notation", part, NOTATIONS))
    return notation
