"""The kinds of question, the mistakes and the answer words of the task `sensitivity`."""

from tutor.lessons.core.names import AnswerWord, MistakeId, QuantityName, QuestionKind


class SensitivityKind(QuestionKind):
    """The questions on an optimal tableau, in the order that they are asked."""

    PRICES = "prices"
    REDUCED_COSTS = "reduced-costs"
    RANGE = "range"
    USE_PRICE = "use-price"


class SensitivityMistake(MistakeId):
    """The mistakes that only this task names."""

    PRICE_BEYOND_RANGE = "price-beyond-range"


class SensitivityWord(AnswerWord):
    """Where a new right-hand side lies, which decides whether its row's price still holds."""

    IN_RANGE = "in-range"
    OUT_OF_RANGE = "out-of-range"


class SensitivityQuantity(QuantityName):
    """The numbers that a student may quote to say whether a price can be used."""

    ALLOWABLE_INCREASE = "allowable-increase"
    ALLOWABLE_DECREASE = "allowable-decrease"
    OBJECTIVE_RISE = "objective-rise"
    OBJECTIVE_FALL = "objective-fall"
