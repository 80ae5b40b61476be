"""The kinds of question and the mistakes of the task `sensitivity`."""

from tutor.lessons.core.names import MistakeId, QuestionKind


class SensitivityKind(QuestionKind):
    """The questions on an optimal tableau, in the order that they are asked."""

    PRICES = "prices"
    REDUCED_COSTS = "reduced-costs"
    RANGE = "range"
    USE_PRICE = "use-price"


class SensitivityMistake(MistakeId):
    """The mistakes that only this task names."""

    PRICE_BEYOND_RANGE = "price-beyond-range"
