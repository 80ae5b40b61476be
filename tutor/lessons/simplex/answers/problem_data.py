"""The answer that gives A, b and c, from which a revised method starts.

It is typed as a tableau is, with the labels of its form, or as `A = […], b = (…), c = (…)`.
"""

import re
from collections.abc import Sequence
from contextlib import suppress

from tutor.lessons.core.answers.numbers import NamedValues, NumbersAnswer
from tutor.lessons.core.answers.tableau import TableauAnswer
from tutor.model.lazy_pattern import LazyPattern
from tutor.model.notation import Notation
from tutor.parsing.answers.clauses import Clause, read_clauses
from tutor.parsing.answers.errors import NotUnderstood
from tutor.parsing.answers.labels import row_number
from tutor.parsing.answers.reading import Reading, ReadingContext
from tutor.parsing.answers.shapes import Shape, flat, typed_into

_ROW_LABEL = LazyPattern(r"(?:^|(?<=;))\s*(\w+)\s*[:=]")


class ProblemDataAnswer(TableauAnswer):
    """The rows of [A | b], and the costs c under them."""

    def readings(self, text: str, context: ReadingContext) -> Sequence[Reading[NamedValues]]:
        shape = self.shape(context.notation)
        if re.search(r"\bA\s*[=:]", text):
            with suppress(NotUnderstood):
                return read_clauses(text, context, lambda clauses: self._bind(clauses, shape))
        labels = _ROW_LABEL.findall(text)
        in_order = list(map(row_number, labels[:-1])) == list(range(1, len(shape.rows)))
        if in_order and labels[-1:] == ["c"]:
            text = _ROW_LABEL.sub("", text)
        return super().readings(text, context)

    def example(self, notation: Notation) -> str:
        """Return rows as long as those of the form, where c has no right-hand side."""
        return NumbersAnswer.example(self, notation)

    def _bind(self, clauses: Sequence[Clause], shape: Shape) -> list[Reading[NamedValues]]:
        """Return the reading of clauses that give each of A, b and c whole, and nothing else."""

        # Imported late to keep start-up fast.
        from tutor.parsing.answers.entries import read_entries

        found = read_entries(clauses)
        named = {e.labels[0].text: e for e in found.entries if len(e.labels) == 1}
        if found.other_clauses or len(found.entries) != 3 or set(named) != {"A", "b", "c"}:
            raise NotUnderstood(shape.expected)
        b = named["b"].values
        if len(b) != len(named["A"].rows):
            raise NotUnderstood(shape.expected)
        rows = [[*row, rhs] for row, rhs in zip(named["A"].rows, b, strict=True)]
        rows.append(named["c"].values)
        if list(map(len, rows)) != list(map(len, shape.rows)):
            raise NotUnderstood(shape.expected)
        return [Reading({**self.known, **typed_into(shape.asked, flat(rows))})]
