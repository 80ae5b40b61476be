"""What a question asks for, and the labels that may name it.

Questions state their subject, and the binders such as `scalars.py` match labels against it.
"""

import re
from collections.abc import Collection

from tutor.model.frozen import frozen
from tutor.model.problem import Linear
from tutor.parsing.answers.claims import Label
from tutor.parsing.answers.labels import plain_name, without_optimum_mark

# Any number may be called "the value" or "the answer".
ANY_QUANTITY = "value"


@frozen
class Subject:
    """What a question asks for, as the student may call it."""

    symbols: Collection[str] = ()  # These are symbols such as "z" or "det(B)", in any spelling.
    quantities: Collection[str] = ()  # These are keys of the messages' section `quantities`.
    # These names may follow a quantity, but do not stand alone: the x1 of "the cost of x1".
    owners: Collection[str] = ()
    formula: Linear | None = None  # It may be written out as this: `3 x1 + 5 x2 = 36`.
    # Each of these, such as z', is the subject in some courses and its opposite in others.
    primed_symbols: Collection[str] = ()

    def is_primed(self, label: Label) -> bool:
        return without_optimum_mark(label.name) in self.primed_symbols and self.has_quantities(
            label
        )

    def has_symbol(self, name: str) -> bool:
        """Tell whether a plain name is one of the symbols, perhaps marked as in `zmax`."""
        symbols = {plain_name(symbol) for symbol in self.symbols}
        return name in symbols or without_optimum_mark(name) in symbols

    def has_numbered_symbol(self, name: str) -> bool:
        """Tell whether a plain name is a symbol with the number of an iteration: `d^0`, `dk`."""
        unnumbered = re.sub(r"\^?(?:[0-9]+|k)$", "", name)
        # Where the subject is a2, the number says which column it is, so a1 is another.
        if any(
            re.fullmatch(rf"{re.escape(unnumbered)}[0-9]+", plain_name(s)) for s in self.symbols
        ):
            return False
        return self.has_symbol(unnumbered)

    def has_quantities(self, label: Label) -> bool:
        """Tell whether a label's words, if it has any, can name this subject."""
        return not label.quantities or not label.quantities.isdisjoint(
            {*self.quantities, ANY_QUANTITY}
        )

    def is_called(self, label: Label) -> bool:
        if self.formula and label.linear and label.is_formula and self.has_quantities(label):
            difference = label.linear.minus(self.formula)
            if not (difference.constant or any(difference.terms.values())):
                return label.sign > 0
        if label.name in map(plain_name, self.owners):
            return not label.quantities.isdisjoint(self.quantities)
        return self.has_quantities(label) and (not label.name or self.has_symbol(label.name))
