"""The tasks and the methods that the words around a pasted problem ask for: "Write the dual".

`problem_draft.py` proposes the first that applies, and the editor names the others. The words are
in the messages, under `[requests]`, and a method is also known by the name that the tutor gives it.
"""

import re
from collections.abc import Iterator
from functools import cache

from tutor.messages import all_spellings, fold
from tutor.model.lesson_names import Method, Task
from tutor.model.message import Message, say

Request = Task | Method

_OTHER_NAMES: dict[Request, Message] = {
    Task.SOLVE: say("requests.solve"),
    Task.DUAL: say("requests.dual"),
    Task.SLACKNESS: say("requests.slackness"),
    Task.SENSITIVITY: say("requests.sensitivity"),
    Task.WHAT_IF: say("requests.what-if"),
    Task.GRAPHICAL: say("requests.graphical"),
    Task.STANDARD_FORM: say("requests.standard-form"),
    Task.CANONICAL_FORM: say("requests.canonical-form"),
    Task.BASES: say("requests.bases"),
    Method.AUTO: say("requests.simplex"),  # It leaves the choice of a start to the tutor.
    Method.TWO_PHASE: say("requests.two-phase"),
    Method.BIG_M: say("requests.big-m"),
    Method.DUAL_SIMPLEX: say("requests.dual-simplex"),
    Method.REVISED: say("requests.revised"),
    Method.GOMORY: say("requests.gomory"),
    Method.BRANCH_AND_BOUND: say("requests.branch-and-bound"),
}
# With no verb such as "write" before them, these describe the problem: "an LP in standard form".
_ONLY_AFTER_VERB = (Task.DUAL, Task.STANDARD_FORM, Task.CANONICAL_FORM, Task.BASES)
# A sentence goes on over the end of a line if a word in lower case follows.
_SENTENCE_END = re.compile(r"[.?!;](?!\S)|\n(?![ \t]*+[a-zà-ÿ]['’a-zà-ÿ]++(?![.)]))")
_ENDS_OF_TEXT = 5000  # characters at each end of a long text, whose middle is only rows


def requests_in(text: str) -> list[Request]:
    """Return what a text asks for, in its order, whether or not that applies to its problem."""
    requests = [
        request
        for sentence in _SENTENCE_END.split(_without_middle(text))
        for request in _requests_of_sentence(_folded(sentence))
    ]
    if any(isinstance(request, Method) or request is Task.GRAPHICAL for request in requests):
        # Then "Solve the following problem" only leads to the words that say how.
        requests = [request for request in requests if request is not Task.SOLVE]
    if any(isinstance(request, Method) and request is not Method.AUTO for request in requests):
        requests = [request for request in requests if request is not Method.AUTO]
    return list(dict.fromkeys(Task.SOLVE if each is Method.AUTO else each for each in requests))


def mentions_dictionaries(text: str) -> bool:
    """Return whether a text speaks of dictionaries, which are a notation and no method."""
    ends = _without_middle(text)
    return bool(re.search(_pattern_of(say("requests.dictionaries")), _folded(ends)))


def _without_middle(text: str) -> str:
    """Return the two ends of a long text, where any request is, or else the whole text."""
    if len(text) <= 2 * _ENDS_OF_TEXT:
        return text
    return f"{text[:_ENDS_OF_TEXT]}\n{text[-_ENDS_OF_TEXT:]}"


def _requests_of_sentence(sentence: str) -> Iterator[Request]:
    """Yield the requests of each clause, but not those that follow a word such as "without"."""
    by_name, names = _requests_by_name()
    negation = _pattern_of(say("requests.negations"))
    sentence = re.sub(f"{negation}[^,:]*", "", sentence)
    # The "and" of "branch and bound" ends no clause, since the whole name is matched first.
    clauses: list[list[Request]] = [[]]
    for found in re.finditer(f"({names})|{_pattern_of(say('requests.links'))}", sentence):
        if found[1] is None:
            clauses.append([])
            continue
        request = by_name[found[1]]
        has_verb = re.search(_pattern_of(say("requests.verbs")), sentence[: found.start()])
        if has_verb or request not in _ONLY_AFTER_VERB:
            clauses[-1].append(request)
    for clause in clauses:
        yield from _main_request_first(clause)


def _main_request_first(clause: list[Request]) -> list[Request]:
    """Order a clause's requests, so that "Solve the dual graphically" does not solve the primal."""
    if Task.SLACKNESS in clause:  # That task solves the dual too.
        return [Task.SLACKNESS]
    if Task.DUAL in clause:
        return [Task.DUAL, *(request for request in clause if request is not Task.SOLVE)]
    return clause


@cache
def _requests_by_name() -> tuple[dict[str, Request], str]:
    """Return the request that each name stands for, and a pattern for any of the names."""
    names: list[tuple[Request, Message]] = [
        (method, say(f"methods.{method}")) for method in Method if method is not Method.AUTO
    ]
    by_name = {
        name: request
        for request, words in [*names, *_OTHER_NAMES.items()]
        for name in all_spellings(words.key)
    }
    # "The dual" must not be found in "the dual simplex method", whose name begins further on.
    vague = [name for name, request in by_name.items() if request in (Task.DUAL, Method.AUTO)]
    for name, request in list(by_name.items()):
        first_word, _, rest = name.partition(" ")
        for start in vague:
            if rest and start.endswith(f" {first_word}") and name not in vague:
                by_name.setdefault(f"{start} {rest}", request)
    return by_name, _any_of(list(by_name))


def _pattern_of(words: Message) -> str:
    return _any_of(list(all_spellings(words.key)))


def _any_of(phrases: list[str]) -> str:
    """Return a pattern for any of some phrases, as whole words, which tries the longest first."""
    longest_first = sorted(phrases, key=len, reverse=True)
    return rf"\b(?:{'|'.join(map(re.escape, longest_first))})\b"


def _folded(sentence: str) -> str:
    """Fold a sentence as the names are folded, with a keyboard's apostrophes and hyphens."""
    return fold(re.sub("[‐‑–]", "-", sentence.replace("’", "'")))
