"""Binding an answer's statements to a choice: one of some names, or one of some words."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import field, replace
from itertools import pairwise
from typing import Generic, TypeVar

from tutor.model.frozen import frozen
from tutor.model.message import Message, say
from tutor.model.problem import Row
from tutor.parsing.answers.claims import Claim, Mention, Property, RowNumber, Statement
from tutor.parsing.answers.clause_parts import only_denies_names, parts_of
from tutor.parsing.answers.clauses import Clause, without_outer_brackets
from tutor.parsing.answers.errors import NotUnderstood, UnreadableAnswer, not_understood
from tutor.parsing.answers.joints import Joint
from tutor.parsing.answers.reading import Reading
from tutor.parsing.answers.row_lists import is_last_row, with_ends_listed
from tutor.parsing.answers.shared_subjects import with_subjects_joined
from tutor.parsing.answers.side_claims import side_claims
from tutor.parsing.answers.statements import Lexicon
from tutor.parsing.answers.vocabulary import Grammar, end_of
from tutor.parsing.answers.written_rows import with_row_named
from tutor.parsing.spelling import excerpt

Choice = TypeVar("Choice")


@frozen
class Choices(Generic[Choice]):
    """What can be chosen in one question, and how each choice is said."""

    lexicon: Lexicon
    expected: Message
    by_mention: Mapping[Mention, Choice] = field(default_factory=dict)
    # To state all the properties of a set is to make its choice.
    by_properties: Mapping[frozenset[Property], Choice] = field(default_factory=dict)
    # A name may be given with a verb of these roles. With any other verb, it is not the answer.
    name_roles: Collection[str] = ()
    word_roles: Collection[str] = ()
    # A verb of these roles says more than which name is chosen, so it is checked too.
    checked_roles: Collection[str] = ()
    # If nothing else is chosen, the first of these that is stated makes its choice.
    fallbacks: Mapping[Property, Choice] = field(default_factory=dict)
    # A numbered choice may be written out as its constraint.
    constraints: Mapping[int, Row] = field(default_factory=dict)
    takes_value: bool = False  # The name may be given with its value: `branch on x1 = 3.75`.

    # A word that is said of one of these names is the choice: "x2 can increase without bound".
    word_subjects: Collection[Mention] = ()
    # This returns a property in its one form: "infeasible" is "feasible", not holding.
    canonical: Callable[[Property], Property] = field(kw_only=True)


def bind_choice(clauses: Sequence[Clause], choices: Choices[Choice]) -> list[Reading[Choice]]:
    """Return the reading of clauses that make a choice, or raise `UnreadableAnswer`."""
    clauses = _with_rows_named(without_outer_brackets(clauses), choices)
    clauses = with_subjects_joined(clauses, choices.lexicon)
    try:
        return _bind(clauses, choices)
    except UnreadableAnswer:
        valued = [clause for clause in clauses if _position_of_valued_name(clause) is not None]
        # `x1 = 3, x2 = 2` is a point, and chooses neither name.
        if not choices.takes_value or len(valued) != 1:
            raise
    return _bind([part for clause in clauses for part in _name_and_value(clause)], choices)


def _with_rows_named(clauses: Sequence[Clause], choices: Choices[Choice]) -> list[Clause]:
    """Put its name in place of each constraint. Beside other clauses, `x1 = 0` is only a value."""
    letter = "N" if choices.lexicon.numbered_noun is Grammar.NODE else "R"
    numbers = [mention.number for mention in choices.by_mention if isinstance(mention, RowNumber)]
    named = []
    for clause in clauses:
        is_equation = any(token.text == "=" for token in clause.tokens)
        if clause.joint is Joint.BECAUSE or (is_equation and len(clauses) > 1):
            named.append(clause)
        elif letter == "R" and is_last_row(clause.tokens) and not clause.is_reason:
            named.append(replace(clause, tokens=with_ends_listed(clause.tokens, numbers)))
        else:
            named.append(with_row_named(clause, choices.constraints, letter))
    return named


def _position_of_valued_name(clause: Clause) -> int | None:
    """Return the position of the x1 of `x1 = 3.75` or `x1 < 0`, if the clause has one."""
    for index, (token, following) in enumerate(pairwise(clause.tokens)):
        if token.is_known_name and following.text in ("=", "≈", "<", ">"):
            return index
    return None


def _name_and_value(clause: Clause) -> list[Clause]:
    """Return `branch on x1 = 3.75` as the two clauses `branch on x1` and `x1 = 3.75`."""
    position = _position_of_valued_name(clause)
    if position is None:
        return [clause]
    value = Clause(clause.tokens[position:], Joint.COMMA)
    return [replace(clause, tokens=clause.tokens[: position + 1]), value]


def _bind(clauses: Sequence[Clause], choices: Choices[Choice]) -> list[Reading[Choice]]:
    parts = [part for clause in clauses for part in parts_of(clause, choices.lexicon)]
    parts = [(clause, _without_subject(statement, choices)) for clause, statement in parts]
    clauses = [clause for clause, _ in parts]
    statements = [statement for _, statement in parts]
    answering = [k for k, statement in enumerate(statements) if _answers(statement, choices)]
    if _concludes_with_word([statements[k] for k in answering], choices):
        # In "infeasible, since a2 is in the basis", a2 is not chosen.
        answering = [k for k in answering if not _is_reason_about_name(*parts[k])]
    if any(statements[k].mentions and not statements[k].is_reason for k in answering):
        # In "x2, since x1 has reduced cost 3", x1 is not chosen.
        answering = [k for k in answering if not _gives_figure_as_reason(statements[k])]
    main = [statements[k] for k in answering]
    named = [choices.by_mention[mention] for statement in main for mention in statement.mentions]
    stated = [choices.canonical(p) for statement in main for p in statement.properties]
    selecting = _selecting_sets(stated, choices)
    chosen = list(dict.fromkeys([*named, *(choices.by_properties[s] for s in selecting)]))
    if not chosen:
        chosen = [choice for weak, choice in choices.fallbacks.items() if weak in stated][:1]
    if not chosen:
        raise _error_of(clauses, statements, choices)
    if any(Property(word, not holds) in stated for word, holds in stated):
        raise UnreadableAnswer(say("unreadable.contradiction"))
    _refuse_alternatives(clauses, statements, answering, only_names=not selecting)
    if len(set(named)) > 1 and not _offers_a_tie(clauses):
        raise UnreadableAnswer(say("unreadable.several-names"), choices.expected)
    _refuse_stray_verbs(main, choices.name_roles if named else choices.word_roles)

    rest = [part for k, part in enumerate(parts) if k not in answering]
    rest = [part for part in rest if not _denies_other_names(part[1], chosen, choices)]
    others = [claim for part in rest for claim in _claims_of(*part, choices.lexicon)]
    _refuse_rivals_in_prose(others, chosen, choices)
    used = {stated for properties in selecting for stated in properties}
    claims = [claim for statement in main for claim in _rest_of(statement, used, choices)]
    return [Reading(chosen[0], (*claims, *others), further_answers=tuple(chosen[1:]))]


def _without_subject(statement: Statement, choices: Choices[Choice]) -> Statement:
    """Return a statement without its name, if that is only what a word is said of."""
    has_subject = set(statement.mentions).issubset(choices.word_subjects)
    return replace(statement, mentions=()) if statement.properties and has_subject else statement


def _denies_other_names(
    statement: Statement, chosen: Sequence[Choice], choices: Choices[Choice]
) -> bool:
    """Tell whether a statement is the `not x1` of `x2, not x1`, which adds nothing."""
    others = [mention for mention, choice in choices.by_mention.items() if choice not in chosen]
    return only_denies_names(statement) and set(statement.mentions).issubset(others)


def _claims_of(clause: Clause, statement: Statement, lexicon: Lexicon) -> Sequence[Claim]:
    """Return what a clause that is not the answer claims."""
    # The 3 of "3 constraints are active" counts the rows, and names none.
    is_understood = not (statement.unknown_words or statement.has_bare_number)
    if statement.verbs and statement.mentions and is_understood:
        return [statement]
    return side_claims([clause], lexicon)


def _answers(statement: Statement, choices: Choices[Choice]) -> bool:
    """Tell whether a statement is understood whole, and is about what the question asks."""
    if statement.unknown_words or statement.is_negated:
        return False
    if any(mention not in choices.by_mention for mention in statement.mentions):
        return False
    are_roles = all(p.holds and p.word in choices.name_roles for p in statement.properties)
    if len(statement.mentions) > 1 and statement.properties:
        return False  # "x1 and x2 are fractional" chooses neither.
    if statement.mentions and not are_roles:
        # In "R1 is redundant", the word is said of one row, and the question is about another.
        return False
    roles = {*choices.name_roles}
    if not statement.mentions:
        roles = {*choices.word_roles}
        if not statement.properties:
            roles.update(choices.name_roles)
    return all(verb & roles for verb in statement.verbs)


def _concludes_with_word(statements: Sequence[Statement], choices: Choices[Choice]) -> bool:
    """Tell whether what is said outside the reasons chooses a word."""
    stated = [choices.canonical(p) for s in statements if not s.is_reason for p in s.properties]
    return bool(_selecting_sets(stated, choices)) or not choices.fallbacks.keys().isdisjoint(stated)


def _gives_figure_as_reason(statement: Statement) -> bool:
    return statement.is_reason and bool(statement.mentions and statement.figures)


def _is_reason_about_name(clause: Clause, statement: Statement) -> bool:
    return statement.is_reason and bool(statement.mentions) and len(clause.tokens) > 1


def _selecting_sets(
    stated: Sequence[Property], choices: Choices[Choice]
) -> list[frozenset[Property]]:
    """Return the sets that were stated whole, apart from those that lie in a larger one."""
    whole = [properties for properties in choices.by_properties if properties.issubset(stated)]
    return [smaller for smaller in whole if not any(smaller < larger for larger in whole)]


def _rest_of(
    statement: Statement, used: Collection[Property], choices: Choices[Choice]
) -> Iterable[Claim]:
    """Yield what a statement says beyond the choice that it makes."""
    yield from statement.figures
    properties = tuple(p for p in statement.properties if choices.canonical(p) not in used)
    if properties:
        yield Statement(statement.text, properties=properties, is_reason=statement.is_reason)
    unchecked = set(choices.name_roles) - set(choices.checked_roles)
    verbs = tuple(verb for verb in statement.verbs if not verb & unchecked)
    checked = tuple(verb for verb in verbs if not verb.isdisjoint(choices.checked_roles))
    if verbs and statement.mentions:
        yield Statement(statement.text, statement.mentions, verbs)
    elif checked and not statement.properties:
        yield Statement(statement.text, verbs=checked)  # In `x1, it rises`, this is said of x1.


def _offers_a_tie(clauses: Sequence[Clause]) -> bool:
    """Tell whether several names are given as equally right, and not as all chosen at once."""
    return any(
        clause.joint is Joint.OR or end_of(Grammar.TIE, clause.tokens, index)
        for clause in clauses
        for index in range(len(clause.tokens))
    )


def _refuse_stray_verbs(statements: Iterable[Statement], roles: Collection[str]) -> None:
    """Raise if a verb on its own does not suit the choice, as in `prune, x1`."""
    for statement in statements:
        is_alone = not (statement.mentions or statement.properties)
        if is_alone and any(verb.isdisjoint(roles) for verb in statement.verbs):
            raise UnreadableAnswer(say("unreadable.contradiction"))


def _refuse_alternatives(
    clauses: Sequence[Clause],
    statements: Sequence[Statement],
    answering: Collection[int],
    only_names: bool,
) -> None:
    """Raise for an "or" beside the answer, unless it is between names, which may be tied."""
    for index, clause in enumerate(clauses):
        pair = [k for k in (index - 1, index) if k in answering]
        is_tie = only_names and len(pair) == 2 and all(statements[k].mentions for k in pair)
        if clause.joint is Joint.OR and pair and not is_tie:
            raise UnreadableAnswer(say("unreadable.alternatives"))


def _refuse_rivals_in_prose(
    claims: Iterable[Claim], chosen: Sequence[Choice], choices: Choices[Choice]
) -> None:
    """Raise if words that were not understood hold another choice, or deny this one."""
    for claim in claims:
        if not (isinstance(claim, Statement) and claim.unknown_words):
            continue
        stated = [choices.canonical(stated) for stated in claim.properties]
        denied = [Property(word, not holds) for word, holds in stated]
        denied_choices = [choices.by_properties[s] for s in _selecting_sets(denied, choices)]
        denied_choices += [choices.fallbacks[p] for p in denied if p in choices.fallbacks]
        is_denial = any(choice in chosen for choice in denied_choices)
        rivals = [choices.by_properties[s] for s in _selecting_sets(stated, choices)]
        rivals += [choices.by_mention[m] for m in claim.mentions if m in choices.by_mention]
        has_rival = any(rival not in chosen for rival in rivals)
        if is_denial or (has_rival and not claim.is_reason):
            raise not_understood(claim.text)


def _error_of(
    clauses: Sequence[Clause], statements: Sequence[Statement], choices: Choices[Choice]
) -> UnreadableAnswer:
    """Return the error for clauses that choose nothing, which says what stands in the way."""
    for statement in statements:
        if statement.unknown_words:
            unknown = " ".join(statement.unknown_words)
            # Signs that stood apart, such as the "+ + =" of an equation, say nothing together.
            is_scattered = unknown not in statement.text and not unknown.replace(" ", "").isalpha()
            return not_understood(statement.text if is_scattered else unknown, choices.expected)
    for statement in statements:
        text = excerpt(statement.text)
        if statement.is_negated or any(not stated.holds for stated in statement.properties):
            return UnreadableAnswer(say("unreadable.only-negation", text=text), choices.expected)
        if statement.verbs and not _answers(statement, choices):
            return UnreadableAnswer(say("unreadable.other-verb", text=text), choices.expected)
    if not clauses:
        return NotUnderstood(choices.expected)
    text = excerpt(" ".join(clause.text for clause in clauses))
    return UnreadableAnswer(say("unreadable.text", text=text), choices.expected)
