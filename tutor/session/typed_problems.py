"""The problems and tableaux that a student has typed in and played, as entries of the library.

They have no files of their own. Each saved attempt holds its exercise's text, so the list is made
from the attempts whose origin is `TYPED`. The library screen uses it, so it imports no mathematics.
"""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import field, replace
from functools import cached_property
from pathlib import Path

from tutor.model.errors import unwritable_file
from tutor.model.frozen import frozen
from tutor.model.options import Level
from tutor.model.source import TYPED, ExerciseSummary, Source
from tutor.model.text import LocalizedText
from tutor.parsing.files import normalize_text
from tutor.session import store
from tutor.session.library import LibraryEntry
from tutor.session.record import StoredExercise
from tutor.session.title_cache import cached_summaries_of_texts

_MOST_TITLE_CHARACTERS = 70
# A comment, a key whose value follows on other lines, or a key that says nothing of the numbers.
_LINE_UNFIT_FOR_TITLE = re.compile(r"[#\\].*|.*:|(format|order|title|en|fr|sense|columns):.*")


@frozen(kw_only=True)
class TypedEntry(LibraryEntry):
    """A text that was typed in and played. Its `path` is the folder of the saved attempts."""

    stored: StoredExercise
    attempt_files: Sequence[Path] = field(compare=False)

    @property
    def name(self) -> str:
        return self.stored.name

    @cached_property
    def origin(self) -> str:
        return self.stored.identity

    def source(self) -> Source:
        return Source(self.name, self.name, TYPED, self.stored.text)

    def remove(self) -> None:
        """Delete the attempts at the problem, which takes it off the list."""
        for path in self.attempt_files:
            try:
                path.unlink(missing_ok=True)
            except OSError as error:
                raise unwritable_file(path, error) from None


def typed_problems() -> list[TypedEntry]:
    """Return each typed problem once, starting with the one that was last worked on."""
    exercises: dict[str, StoredExercise] = {}
    files: dict[str, list[Path]] = {}
    for path, record in store.records_by_path(TYPED).items():
        exercises.setdefault(record.exercise.text, record.exercise)
        files.setdefault(record.exercise.text, []).append(path)
    summaries = cached_summaries_of_texts(list(exercises))
    problems = [
        TypedEntry(store.folder(), TYPED, summary, stored=stored, attempt_files=files[text])
        for (text, stored), summary in zip(exercises.items(), summaries, strict=True)
    ]
    return _with_distinct_titles(problems)


def is_in_library(text: str) -> bool:
    """Tell whether a text has been played, so that the library keeps it."""
    stored = normalize_text(text)
    return bool(text) and any(problem.stored.text == stored for problem in typed_problems())


def last_typed_level() -> Level | None:
    """Return the level at which the student last left a typed problem that they had begun."""
    records = store.records_by_path(TYPED).values()
    return next((record.last_level for record in records if record.is_begun), None)


def _with_distinct_titles(problems: Sequence[TypedEntry]) -> list[TypedEntry]:
    """Title the problems by their texts, and number those whose titles are still the same."""
    titles = {problem: _title(problem, problems) for problem in problems}
    counts: Counter[str] = Counter()
    summaries: dict[TypedEntry, ExerciseSummary] = {}
    # In this order, a number does not change when its problem is worked on.
    for problem in sorted(problems, key=lambda problem: problem.stored.text):
        title = titles[problem]
        counts[_any_version(title)] += 1
        if (number := counts[_any_version(title)]) > 1:
            title = _followed_by(title, f" ({number})")
        summaries[problem] = problem.summary._replace(title=title)
    return [replace(problem, summary=summaries[problem]) for problem in problems]


def _title(problem: TypedEntry, problems: Sequence[TypedEntry]) -> LocalizedText:
    """Return a problem's heading, followed by the line that tells it from others headed alike."""
    heading, lines = _heading_and_lines(problem)
    line_counts = Counter[str]()
    same_heading_count = 0
    for other_heading, other_lines in map(_heading_and_lines, problems):
        if other_heading == heading:
            same_heading_count += 1
            line_counts.update(set(other_lines))
    rarest = min(lines, key=lambda line: line_counts[line], default=None)
    if rarest and line_counts[rarest] < same_heading_count:
        return _followed_by(heading, f" … {rarest}")
    if problem.summary.title or _is_objective(_any_version(heading)):
        return heading
    return _followed_by(heading, "".join(f"; {line}" for line in lines))


def _heading_and_lines(problem: TypedEntry) -> tuple[LocalizedText, list[str]]:
    """Return a problem's own title, or else its objective or first line, and its other lines."""
    text = problem.stored.text
    tidied = (" ".join(line.split()).removeprefix("- ") for line in re.split(r"[\n;]", text))
    lines = [line for line in tidied if line and not _LINE_UNFIT_FOR_TITLE.fullmatch(line)]
    if problem.summary.title:
        return problem.summary.title, lines
    if text.startswith("tableau:") or not lines:
        return LocalizedText.plain(problem.name), lines
    heading = next(filter(_is_objective, lines), lines[0])
    lines.remove(heading)
    return LocalizedText.plain(heading), lines


def _is_objective(line: str) -> bool:
    """Tell whether a line starts with a word such as "max", and goes on after it."""
    # Imported here for a quick start of a library that has no typed problems.
    from tutor.messages.problem_words import ProblemWord, all_forms

    senses = all_forms(ProblemWord.MAXIMIZE) + all_forms(ProblemWord.MINIMIZE)
    first_word, _, rest = line.partition(" ")
    return bool(rest) and first_word.lower().rstrip(".:") in senses


def _followed_by(title: LocalizedText, ending: str) -> LocalizedText:
    """Return a title with an ending in every language. Each of the two is cut short if long."""
    versions = title.versions.items()
    return LocalizedText({language: _cut(text) + _cut(ending) for language, text in versions})


def _cut(text: str) -> str:
    if len(text) <= _MOST_TITLE_CHARACTERS:
        return text
    return text[:_MOST_TITLE_CHARACTERS] + "…"


def _any_version(title: LocalizedText) -> str:
    return next(iter(title.versions.values()))
