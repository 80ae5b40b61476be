"""This module reads the options by which a caller overrides those of an exercise.

The command line's flags and the keyword arguments of `tutor.api` both pass through it, so
`--rule bland` and `rule="bland"` mean the same.
"""

from collections.abc import Iterable, Mapping

from tutor.model.errors import InputError, unknown_value
from tutor.model.message import say
from tutor.model.options import CHOICES, DECIMAL_COUNTS

NUMBER_OPTIONS = ("max_steps", "seed", "decimals")


def read_option_values(values: Mapping[str, object]) -> dict[str, object]:
    """Return the options as `Exercise.with_options` takes them, with words made enum members.

    A word that its option does not know raises `InputError`. An option that does not exist is a
    programmer's mistake, and raises `TypeError`.
    """
    options: dict[str, object] = {}
    for name, value in values.items():
        if name in CHOICES:
            word = str(value)
            require_one_of(name, word, CHOICES[name])
            options[name] = CHOICES[name](word)
        elif name == "decimals":
            options[name] = read_decimals(str(value))
        elif name in NUMBER_OPTIONS and isinstance(value, int):
            options[name] = value
        else:
            raise TypeError(f"no such option: {name}={value!r}")
    return options


def read_decimals(text: str) -> int:
    """Return the value of the option `decimals`, or raise `InputError`."""
    if text not in map(str, DECIMAL_COUNTS):
        raise InputError(say("decimals.count", most=DECIMAL_COUNTS[-1]))
    return int(text)


def require_one_of(option: str, word: str, known: Iterable[str]) -> None:
    """Raise an `InputError` that suggests a correction, unless the word is a known one."""
    known_words = list(known)
    if word not in known_words:
        raise InputError(unknown_value(option, word, known_words))
