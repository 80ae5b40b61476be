"""Reading the rows of a typed tableau: numbers, perhaps after a label, or equations.

`x2: 0 1 0 1/2 0 | 6` and `x2 = 6 - s2/2` are the same row. The answer type in
`tutor.lessons.core.answers.tableau` puts the numbers of each row under their columns.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from tutor.engine.tableau import Tableau
from tutor.model.frozen import frozen
from tutor.model.message import Message, say
from tutor.model.notation import CornerSign, CostSign, Notation
from tutor.model.numbers import ZERO, Number, Value
from tutor.model.problem import Sense
from tutor.model.variable import Variable
from tutor.parsing.answers.arithmetic import read_value
from tutor.parsing.answers.chains import claims_of_chain, difference_of
from tutor.parsing.answers.claims import Claim, Comparator
from tutor.parsing.answers.clauses import Clause, split_clauses, without_outer_brackets
from tutor.parsing.answers.comparisons import split_sides
from tutor.parsing.answers.conventions import SPACE
from tutor.parsing.answers.entries import read_entries
from tutor.parsing.answers.errors import UnreadableAnswer, not_understood
from tutor.parsing.answers.expressions import is_m, read_expression_with_m
from tutor.parsing.answers.joints import Joint
from tutor.parsing.answers.labels import plain_name
from tutor.parsing.answers.marked_objectives import MARKED_OBJECTIVES, is_marked, without_marks
from tutor.parsing.answers.names import find_variable
from tutor.parsing.answers.row_names import RowNames, with_marks_apart
from tutor.parsing.answers.side_claims import refuse_alternatives
from tutor.parsing.answers.tokens import Token, TokenKind, Tokens, ends_value, spelt

_COST_ROW_LABELS = {
    CostSign.CJ_MINUS_ZJ: ("cj-zj", "c-z"),
    CostSign.ZJ_MINUS_CJ: ("zj-cj", "z-c"),
}
_MAX_LABEL_TOKENS = 6


class TypedRowLabel(NamedTuple):
    """The row that a label names."""

    row: Variable | None  # This is its basic variable, or None for the cost row.


class RowOfNumbers(NamedTuple):
    """The numbers of a row from left to right, with the signs that the notation shows."""

    label: TypedRowLabel | None
    values: Sequence[Value]


class RowAsEquation(NamedTuple):
    """A row that was typed as an equation, with its numbers in the engine's orientation."""

    label: TypedRowLabel
    entries: Mapping[Variable, Value]
    last: Value  # This is its right-hand side, or the corner.
    claims: tuple[Claim, ...] = ()  # These say that the steps which lead to it hold.


class TypedTableau(NamedTuple):
    """The rows of an answer in their order, and its clauses that say something else."""

    rows: Sequence[RowOfNumbers | RowAsEquation]
    other_clauses: Sequence[Clause]
    doubt: Message | None  # If the meaning of a z' was guessed, this asks the student for it.


@frozen
class TableauReader:
    """This reads rows that belong to a tableau with the same basis as `tableau`."""

    tableau: Tableau
    notation: Notation
    prime_is_opposite: bool = False  # A z' stands for −z.

    def read(self, tokens: Tokens) -> TypedTableau:
        clauses = without_outer_brackets(
            split_clauses(self._with_corner_apart(self._with_penalties_joined(tokens)))
        )
        refuse_alternatives(clauses, clauses)
        joints_of_remarks = (Joint.SO, Joint.BECAUSE, Joint.BRACKET, Joint.AT)
        ends = [k for k, clause in enumerate(clauses) if clause.joint in joints_of_remarks]
        end = min(ends, default=len(clauses))
        doubt = None
        row_clauses = []
        for clause in map(self._without_sense, clauses[:end]):
            if self._equates_marked_objective(clause):
                unmarked = without_marks(
                    clause.tokens, self.tableau.objective, self.prime_is_opposite
                )
                row_clauses.append(replace(clause, tokens=unmarked.tokens))
                doubt = doubt or unmarked.doubt
            else:
                row_clauses.append(clause)
        rows = [row for line in self._lines(row_clauses) for row in self._read_line(line)]
        return TypedTableau(rows, clauses[end:], doubt)

    def _without_sense(self, clause: Clause) -> Clause:
        """Return `max z = …` as `z = …`, if that is the objective's own sense."""
        words = [token.text for token in clause.tokens[:3]]
        if (
            len(words) == 3
            and words[0].lower() == self.tableau.objective.sense
            and self._is_objective(words[1])
        ):
            return replace(clause, tokens=clause.tokens[1:])
        return clause

    def _equates_marked_objective(self, clause: Clause) -> bool:
        """Tell whether a clause gives the formula or the value of a z', z'' or ẑ."""
        has_sign = any(token.text == "=" for token in clause.tokens)
        return has_sign and any(is_marked(token, self.tableau.objective) for token in clause.tokens)

    def _is_objective(self, name: str) -> bool:
        return plain_name(name) == plain_name(self.tableau.objective.name)

    def _may_be_in_corner(self, name: str) -> bool:
        """Tell whether a corner may have this name. Courses mark the z that they have changed."""
        return self._is_objective(name) or name.lower() in MARKED_OBJECTIVES

    @property
    def _corner_per_unit_of_z(self) -> Number:
        """The corner that the notation shows is z times this, which is 1 or −1."""
        sense = self.tableau.objective.sense
        _, corner_sign = self.notation.signs(sense is Sense.MAX)
        return -corner_sign * sense.sign

    def _with_penalties_joined(self, tokens: Tokens) -> list[Token]:
        """Write `+ M a1 =` with a product sign, lest `a1 =` be taken to begin a row."""
        result: list[Token] = []
        for index, token in enumerate(tokens):
            is_before_sign = spelt(tokens[index + 1 : index + 2]) == "="
            if is_before_sign and len(result) > 1 and result[-2].is_sign and is_m(result[-1]):
                result += [Token(TokenKind.OPERATOR, "*"), token._replace(after_space=False)]
            else:
                result.append(token)
        return result

    def _with_corner_apart(self, tokens: Tokens) -> list[Token]:
        """Put a separator between a number and the `z - 6000` that follows it."""
        result: list[Token] = []
        for token in tokens:
            is_after_number = bool(result) and token.after_space and _ends_number(result[-1])
            if is_after_number and self._may_be_in_corner(token.text):
                result.append(SPACE)
            result.append(token)
        return result

    def _lines(self, clauses: Sequence[Clause]) -> list[list[Clause]]:
        """Group the clauses by row. A row begins after a semicolon, or with a name."""
        lines: list[list[Clause]] = []
        for index, clause in enumerate(clauses):
            ends_line = index + 1 == len(clauses) or clauses[index + 1].joint is Joint.SEMICOLON
            begins_line = not lines or clause.joint is Joint.SEMICOLON
            is_corner = ends_line and not begins_line and self._is_corner(clause, lines[-1])
            if begins_line or (_has_name(clause.tokens) and not is_corner):
                lines.append([])
            lines[-1].append(clause)
        return lines

    def _is_corner(self, clause: Clause, line: Sequence[Clause]) -> bool:
        names = [token.text for token in clause.tokens if _has_name([token])]
        return len(names) == 1 and self._may_be_in_corner(names[0]) and not _is_equation(line)

    def _read_line(self, line: Sequence[Clause]) -> Sequence[RowOfNumbers | RowAsEquation]:
        first, *others = line
        label, rest = self._split_label(first.tokens)
        if _is_equation(line):
            has_colon = any(token.text == ":" for token in first.tokens)
            equation = self._read_equation(rest if has_colon else first.tokens)
            if has_colon and label != equation.label:
                raise not_understood(first.text)
            return [equation]
        clauses = [replace(first, tokens=rest), *others] if rest or label is None else others
        corner: list[Value] = []
        if len(clauses) > 1 and _has_name(clauses[-1].tokens):
            corner.append(self._read_corner(clauses.pop().tokens))
        found = read_entries([replace(clause, is_reason=False) for clause in clauses])
        if found.other_clauses or len(found.entries) != 1 or found.entries[0].labels:
            raise not_understood(" ".join(clause.text for clause in line))
        *rows, last_row = found.entries[0].rows
        if label and rows:
            raise UnreadableAnswer(say("tableau.one-row", text=first.text))
        return [RowOfNumbers(label, values) for values in (*rows, [*last_row, *corner])]

    def _split_label(self, tokens: Tokens) -> tuple[TypedRowLabel | None, Tokens]:
        """Return the label that a line begins with, if any, and the tokens after it."""
        if not _has_name(tokens):
            return None, tokens
        label, rest = self._label_of_costs(tokens) or self._label_of_row(tokens)
        if label and spelt(rest[:1]) in (":", "="):
            return label, rest[1:]
        return label, rest

    def _label_of_costs(self, tokens: Tokens) -> tuple[TypedRowLabel, Tokens] | None:
        """Read a label that names the cost row with its signs, which must be the notation's."""
        minus_z = f"-{plain_name(self.tableau.objective.name)}"
        own = [*_COST_ROW_LABELS[self.notation.costs]]
        if self._corner_per_unit_of_z < 0:
            own.append(minus_z)
        known = [minus_z, *(name for names in _COST_ROW_LABELS.values() for name in names)]
        for end in range(2, _MAX_LABEL_TOKENS):
            name = plain_name(spelt(tokens[:end]))
            if name in own:
                return TypedRowLabel(None), tokens[end:]
            if name in known and not _has_name(tokens[end:]):
                raise UnreadableAnswer(say("tableau.other-signs", text=spelt(tokens[:end])))
        return None

    def _label_of_row(self, tokens: Tokens) -> tuple[TypedRowLabel | None, Tokens]:
        variable = find_variable(tokens[0].text, self.tableau.columns)
        if variable and not _has_name(tokens[1:]):
            return self._label_of_basic(variable), tokens[1:]
        if variable in self.tableau.row_of and spelt(tokens[1:2]) == ":":
            return TypedRowLabel(variable), tokens[1:]
        for end in range(min(len(tokens), _MAX_LABEL_TOKENS), 0, -1):
            head = with_marks_apart(tokens[:end])
            found = RowNames(self.tableau).row_at(head, 0)
            if found and found.end == len(head):
                return TypedRowLabel(found.row), tokens[end:]
        return None, tokens

    def _label_of_basic(self, variable: Variable) -> TypedRowLabel:
        if variable not in self.tableau.row_of:
            raise UnreadableAnswer(say("tableau.not-basic", x=variable))
        return TypedRowLabel(variable)

    def _read_corner(self, tokens: Tokens) -> Value:
        """Return the number that the notation shows for a corner of `z - 6000` or `z = 6000`."""
        pieces, comparators = split_sides(tokens)
        expression = read_expression_with_m(pieces[0])
        factor = next(iter(expression.terms.values()), ZERO)
        if not isinstance(factor, Number) or abs(factor) != 1:
            raise not_understood(spelt(tokens))
        if comparators == [Comparator.EQUAL] and not expression.constant:
            return read_value(pieces[1]) * (factor * self._corner_per_unit_of_z)
        # A course that turns a minimum into a maximum may call the new objective z or −z.
        is_maximum = self.tableau.objective.sense is Sense.MAX
        is_turned = self.notation.maximises(is_maximum) != is_maximum
        if comparators or (factor < 0 and not is_turned):
            raise not_understood(spelt(tokens))
        is_minus_z = self.notation.corner is CornerSign.MINUS_Z
        return expression.constant if is_minus_z else -expression.constant

    def _read_equation(self, tokens: Tokens) -> RowAsEquation:
        """Read a row from an equation, whichever sides its terms are on."""
        pieces, comparators = split_sides(tokens)
        if set(comparators) != {Comparator.EQUAL}:
            raise not_understood(spelt(tokens))
        left, *steps, right = pieces
        claims = claims_of_chain([*steps, right], self.tableau, spelt(tokens))
        difference = difference_of(left, right)
        entries: dict[Variable, Value] = {}
        of_objective: Value = ZERO
        for name, coefficient in difference.terms.items():
            if variable := find_variable(name, self.tableau.columns):
                entries[variable] = entries.get(variable, ZERO) + coefficient
            elif self._is_objective(name):
                of_objective += coefficient
            else:
                raise UnreadableAnswer(say("unreadable.other-name", name=name))
        if not isinstance(of_objective, Number):
            raise not_understood(spelt(tokens))
        if of_objective:
            # The cost row says: Σ gain × x − z = −(the value of z), where z is a maximum.
            label = TypedRowLabel(None)
            scale = -self.tableau.objective.sense.sign / of_objective
        else:
            label = self._label_of_equation(left, entries)
            is_negated = label.row is not None and entries[label.row] < ZERO
            scale = Number(-1 if is_negated else 1)
        scaled = {x: entry * scale for x, entry in entries.items()}
        return RowAsEquation(label, scaled, -difference.constant * scale, claims)

    def _label_of_equation(self, left: Tokens, entries: Mapping[Variable, Value]) -> TypedRowLabel:
        """Return the row of the variable that is alone on the left, or of the only basic one."""
        if alone := find_variable(spelt(left), self.tableau.columns):
            return self._label_of_basic(alone)
        basics = [x for x in self.tableau.basis if entries.get(x)]
        if len(basics) != 1:
            raise UnreadableAnswer(say("tableau.whose-row", text=spelt(left)))
        return TypedRowLabel(basics[0])


def _has_name(tokens: Tokens) -> bool:
    return any(token.kind is TokenKind.NAME and not is_m(token) for token in tokens)


def _ends_number(token: Token) -> bool:
    return ends_value(token) and not _has_name([token])


def _is_equation(line: Sequence[Clause]) -> bool:
    """Tell whether a line is one equation in names, and not a list such as `R1 = (1, 0, 4)`."""
    first, *others = line
    is_list = bool(others) or any(token.kind is TokenKind.SEPARATOR for token in first.tokens)
    has_sign = any(token.text == "=" for token in first.tokens)
    return has_sign and _has_name(first.tokens) and not is_list
