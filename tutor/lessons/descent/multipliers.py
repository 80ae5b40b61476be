"""How the active-set method and the task `kkt` write the multipliers λ of numbered constraints."""

from collections.abc import Mapping

from tutor.engine.quadratic import QuadraticProgram
from tutor.model.message import Message, say, spaced_list
from tutor.model.numbers import Number
from tutor.typesetting.terms import Equals, RowName


def multiplier_name(number: int) -> str:
    return f"λ{number}"


def named_multipliers(multipliers: Mapping[int, Number]) -> dict[str, Number]:
    """Return the multipliers under names such as λ2, in place of their constraints' numbers."""
    return {multiplier_name(number): value for number, value in multipliers.items()}


def multipliers_note(multipliers: Mapping[int, Number]) -> Message:
    """Return the line of a board that lists the multipliers."""
    values = [Equals(name, value) for name, value in named_multipliers(multipliers).items()]
    return say("working-set.multipliers", values=spaced_list(values))


def wrong_sign_sentence(program: QuadraticProgram, number: int, value: Number) -> Message:
    """Return the sentence that says that this constraint's multiplier has the wrong sign."""
    return say("dropped.wrong", name=RowName(number), row=program.rows[number], value=value)
