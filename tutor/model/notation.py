"""How a course writes a tableau. The engine never sees this: it changes no verdict."""

from dataclasses import dataclass

from tutor.model.variable import Variable


@dataclass(frozen=True)
class Notation:
    name: str = "cj-zj"

    def name_of(self, variable: Variable) -> str:
        return variable.name


NOTATIONS = {"cj-zj": Notation()}
DEFAULT_NOTATION = NOTATIONS["cj-zj"]
