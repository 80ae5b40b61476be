"""This module lays out the library screen's list: the next step, then topics that fold.

It is on the way to the first screen, so it imports no mathematics.
"""

from collections.abc import Callable, Iterator, Sequence
from enum import Enum, auto
from itertools import groupby
from typing import NamedTuple

from rich.cells import cell_len, set_cell_size

from tutor.messages import fold
from tutor.model.spans import Line, prose
from tutor.output.glyphs import Glyphs
from tutor.session.chapters import chapter_files
from tutor.session.library import CoursePart, Library, LibraryEntry, Topic
from tutor.session.standing import Standing
from tutor.session.store import ExerciseStatus
from tutor.typesetting.formatter import MessageFormatter
from tutor.views.library import STATUS_SIGNS, matches_search, topic_search_text, topic_title


class RowKind(Enum):
    """What a row of the list stands for."""

    HEADING = auto()
    CONTINUE = auto()
    SKIP_FIRST_LESSON = auto()
    FIRST_LESSON = auto()
    TOPIC = auto()
    CHAPTER = auto()
    WALKTHROUGH = auto()
    EXERCISE = auto()


class LibraryRow(NamedTuple):
    """What one row of the list leads to. It stays equal while its marks and its words change."""

    kind: RowKind
    topic: Topic | None = None
    entry: LibraryEntry | None = None


CONTINUE_ROW = LibraryRow(RowKind.CONTINUE)
HEADING_ROW = LibraryRow(RowKind.HEADING)
ListedRow = tuple[LibraryRow, str]  # a row and its text


class RowWriter:
    """A writer of the list's rows for one student, in a list that is `width` columns wide."""

    def __init__(
        self, standing: Standing, formatter: MessageFormatter, glyphs: Glyphs, width: int
    ) -> None:
        self._standing = standing
        self._formatter = formatter
        self._glyphs = glyphs
        self._width = width

    def continue_rows(self, title: Line, may_skip: bool) -> Iterator[ListedRow]:
        """Yield the next step, and the way to decline it if it is the first lesson."""
        yield self._heading(self._formatter.text("library.continue"))
        yield CONTINUE_ROW, self._marked("→", title)
        if may_skip:
            skip = self._formatter.say("library.skip")
            yield LibraryRow(RowKind.SKIP_FIRST_LESSON), self._marked(" ", skip)

    def typed_rows(self, typed: Sequence[LibraryEntry]) -> Iterator[ListedRow]:
        if typed:
            yield self._heading(self._formatter.text("library.typed"))
        for entry in typed:
            yield self._exercise(entry, topic=None)

    def course_rows(
        self, library: Library, is_open: Callable[[Topic], bool]
    ) -> Iterator[ListedRow]:
        """Yield the topics under the parts of the course, with the contents of the open ones."""
        for part, topics in groupby(library.topics, lambda topic: topic.part):
            yield self._heading(self._formatter.text(f"course-parts.{part}"))
            if part is CoursePart.CORE:
                yield self._first_lesson()
            for topic in topics:
                yield self._topic(topic, is_open(topic))
                if is_open(topic):
                    contents = self._contents(topic)
                    yield from ((row, f"  {text}") for row, text in contents)

    def found_rows(
        self, library: Library, typed: Sequence[LibraryEntry], search: str
    ) -> Iterator[ListedRow]:
        """Yield all that matches a search under its topic's title, be the topic folded or not."""
        words = fold(search).split()
        formatter = self._formatter
        yield from self.typed_rows([e for e in typed if matches_search(e, words, formatter)])
        first_lesson, text = self._first_lesson()
        if library.is_bundled and _has_words(text, words):
            yield first_lesson, text
        for topic in library.topics:
            title = topic_title(topic.name, formatter)
            topic_text = topic_search_text(topic.name, formatter)
            found = []
            for row, text in self._contents(topic):
                if row.entry and row.kind is RowKind.EXERCISE:
                    is_found = matches_search(row.entry, words, formatter)
                else:
                    is_found = _has_words(f"{topic_text} {text}", words)
                if is_found:
                    found.append((row, text))
            if found:
                yield self._heading(title)
                yield from found

    def _contents(self, topic: Topic) -> Iterator[ListedRow]:
        """Yield a topic's chapter, its walkthrough, and then its exercises."""
        standing, formatter = self._standing, self._formatter
        if chapter_files(topic.path):
            text = self._reading(formatter.say("library.chapter"), standing.has_read_chapter(topic))
            yield LibraryRow(RowKind.CHAPTER, topic), text
        if worked := topic.worked_example:
            is_read = standing.has_read_walkthrough(worked)
            text = self._reading(formatter.say("library.walkthrough"), is_read)
            yield LibraryRow(RowKind.WALKTHROUGH, topic, worked), text
        for entry in topic.entries:
            yield self._exercise(entry, topic)

    def _heading(self, title: str) -> ListedRow:
        return HEADING_ROW, self._glyphs.text(title)

    def _first_lesson(self) -> ListedRow:
        title = self._formatter.say("library.first-lesson")
        text = self._reading(title, self._standing.has_read_first_lesson)
        return LibraryRow(RowKind.FIRST_LESSON), text

    def _topic(self, topic: Topic, is_open: bool) -> ListedRow:
        """Return a topic's row, with how many of its exercises are done at the right."""
        done = self._standing.count_with_status(topic.entries, ExerciseStatus.DONE)
        tally = f" {done}/{len(topic.entries)}"
        if done == len(topic.entries):
            tally = f" {self._glyphs.sign('✓')}{tally}"
        room = max(self._width - cell_len(tally), 0)
        title = prose(topic_title(topic.name, self._formatter))
        text = self._glyphs.clipped(self._marked("▾" if is_open else "▸", title), room)
        return LibraryRow(RowKind.TOPIC, topic), set_cell_size(text, room) + tally

    def _exercise(self, entry: LibraryEntry, topic: Topic | None) -> ListedRow:
        sign = STATUS_SIGNS[self._standing.status_of(entry)]
        text = self._marked(sign, self._formatter.write(entry.summary.title))
        return LibraryRow(RowKind.EXERCISE, topic, entry), text

    def _reading(self, title: Line, is_read: bool) -> str:
        return self._marked("✓" if is_read else " ", title)

    def _marked(self, sign: str, title: Line) -> str:
        return f"{self._glyphs.sign(sign)} {' '.join(self._glyphs.line(title).split())}"


def best_match(rows: Sequence[LibraryRow], search: str, language: str) -> LibraryRow | None:
    """Return the found row that Enter should open.

    That is the exercise with this very name, or the first whose title holds the text, or the first
    exercise, or else the first row of any kind.
    """
    searched = fold(search).strip()
    exercises = [(row, row.entry) for row in rows if row.entry and row.kind is RowKind.EXERCISE]
    named = [row for row, entry in exercises if searched == fold(entry.name)]
    titled = [
        row
        for row, entry in exercises
        if searched in fold(entry.summary.title.in_language(language))
    ]
    others = [row for row in rows if row != HEADING_ROW]
    return next(iter([*named, *titled, *(row for row, _ in exercises), *others]), None)


def _has_words(text: str, folded_words: list[str]) -> bool:
    return all(word in fold(text) for word in folded_words)
