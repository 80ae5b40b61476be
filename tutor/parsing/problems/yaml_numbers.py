"""Numbers, lists of numbers and points, read from the nodes of an exercise file.

They are apart from `yaml_tree.py` because they need the algebra, which the library does not load.
"""

from collections.abc import Iterable

from tutor.model.errors import InputError
from tutor.model.message import ItemList, say
from tutor.model.numbers import Number
from tutor.model.problem import Point
from tutor.parsing.algebra import read_number
from tutor.parsing.problems.yaml_tree import YamlNode

_EXPECTED_NUMBER = say("expected.number")  # built once, since a matrix has many entries


def number_at(node: YamlNode) -> Number:
    """Read the number that a node holds."""
    try:
        return read_number(node.scalar(_EXPECTED_NUMBER))
    except InputError as error:
        raise error.at(node.place) from None


def numbers_at(node: YamlNode) -> tuple[Number, ...]:
    """Read the list of numbers that a node holds."""
    return tuple(map(number_at, node.items(say("expected.numbers"))))


def point_at(node: YamlNode, variables: Iterable[str]) -> Point:
    """Read a point: a list in the order of the variables, or a value for each by name."""
    names = tuple(variables)
    if isinstance(node.value, list) and len(node.value) == len(names):
        return dict(zip(names, numbers_at(node), strict=True))
    expected = say("expected.point", names=ItemList(names))
    fields = node.fields(expected, names)
    if len(fields) != len(names):
        raise node.mismatch(expected)
    return {name: number_at(fields[name]) for name in names}
