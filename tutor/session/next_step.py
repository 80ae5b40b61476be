"""A step of the student's path, and the two steps that are known without playing any exercise.

`learning_path.py` chooses among all the steps, which loads the lessons. This module loads none, so
the library's first frame can offer the first lesson, or the work that was left unfinished.
"""

from collections.abc import Iterable
from enum import StrEnum
from typing import NamedTuple

from tutor.model.message import Message, say
from tutor.model.options import Level
from tutor.session.library import Library, LibraryEntry
from tutor.session.settings import load_settings


class Activity(StrEnum):
    """What a step of the path has the student do."""

    FIRST_LESSON = "first-lesson"
    RESUME = "resume"
    CHAPTER = "chapter"
    WALKTHROUGH = "walkthrough"
    EXERCISE = "exercise"
    DRILL = "drill"


class NextStep(NamedTuple):
    """The next thing to do. A chapter's `entry` is the first exercise that follows it."""

    activity: Activity
    entry: LibraryEntry
    reason: Message
    level: Level | None = None  # With None, the exercise keeps its own.
    skill: str | None = None  # This is the kind of question that needs work, if one does.
    is_solving: bool = False  # Its exercise has pivots or the like, so its level is explained.

    @property
    def exercise(self) -> LibraryEntry | None:
        """The exercise that the step opens, to solve or to read, if it opens one."""
        opens_one = self.activity in (Activity.RESUME, Activity.WALKTHROUGH, Activity.EXERCISE)
        return self.entry if opens_one else None


def first_lesson_step(
    library: Library, has_attempts: bool, read: frozenset[str]
) -> NextStep | None:
    """Return the first lesson, if the student has yet to try, read or skip anything."""
    if has_attempts or read or not library.is_bundled:
        return None
    reason = say("next.lesson-begun" if load_settings().first_lesson else "next.new")
    return NextStep(Activity.FIRST_LESSON, library.entries[0], reason)


def resuming_step(entries: Iterable[LibraryEntry], unfinished: str | None) -> NextStep | None:
    """Return the step that resumes the exercise with this origin, if it is one of the entries."""
    for entry in entries:
        if entry.origin == unfinished:
            return NextStep(Activity.RESUME, entry, say("next.unfinished"))
    return None


def level_name(level: Level) -> Message:
    return say(f"words.{level}")
