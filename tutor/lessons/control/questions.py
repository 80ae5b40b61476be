"""The questions that lead from a controlled system to a max-min problem in its controls."""

from collections.abc import Iterable, Mapping

from tutor.engine.control import control_effects, controllability_rank, last_control_coefficients
from tutor.lessons.control.names import ControlKind, ControlMistake
from tutor.lessons.control.state import ControlState, DiscreteState
from tutor.lessons.core.names import Mistake
from tutor.lessons.core.numbers_question import KnownSlip, NamedNumbers, NumbersQuestion, numbered
from tutor.lessons.core.question import YesNoQuestion
from tutor.model.message import Message
from tutor.model.numbers import Number
from tutor.typesetting.terms import VariableName


class KalmanRankQuestion(ControlState, NumbersQuestion):
    """This asks for the rank of Kalman's matrix, [b, Ab, …, Aⁿ⁻¹b]."""

    kind = ControlKind.RANK
    is_arithmetic = False

    def preferred_answer(self) -> NamedNumbers:
        return {"rank": Number(controllability_rank(self.system))}


class ControllableQuestion(ControlState, YesNoQuestion):
    """This asks whether the system is controllable, which it is if that rank is n."""

    kind = ControlKind.CONTROLLABLE
    mistake = Mistake.RANK_MISJUDGED

    @property
    def is_true(self) -> bool:
        return controllability_rank(self.system) == len(self.system.b)

    @property
    def reason(self) -> Message:
        rank = controllability_rank(self.system)
        return self.says("yes" if self.is_true else "no", rank=rank, size=len(self.system.b))


class ControlVectorQuestion(DiscreteState, NumbersQuestion):
    """This asks for d, the effect of a control of 1 that is held for one period."""

    kind = ControlKind.DISCRETISED

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"h": self.system.step}

    @property
    def has_numbers(self) -> bool:
        """Whether d can be worked out by hand: the system is continuous, and its series ends."""
        return self.system.step is not None and self.discrete.is_exact

    def preferred_answer(self) -> NamedNumbers:
        return numbered("d", self.discrete.control_vector)

    def known_slips(self) -> Iterable[KnownSlip]:
        assert self.system.step is not None
        first_term = numbered("d", (self.system.step * entry for entry in self.system.b))
        return [KnownSlip(ControlMistake.STEP_FORGOTTEN, first_term, self.says("step-forgotten"))]


class LastControlQuestion(DiscreteState, NumbersQuestion):
    """This asks for the last control's coefficient in each end condition and each criterion.

    That control acts for only one period, so it shows the reduction with the least arithmetic.
    """

    kind = ControlKind.REDUCTION
    is_arithmetic = False

    @property
    def message_args(self) -> Mapping[str, object]:
        controls = list(control_effects(self.system))
        return {"u": VariableName(controls[-1])}

    def preferred_answer(self) -> NamedNumbers:
        in_conditions, in_criteria = last_control_coefficients(self.system)
        by_row = numbered("H", in_conditions) | numbered("c", in_criteria)
        return {f"{row}·d": coefficient for row, coefficient in by_row.items()}
