"""This module names, lists and searches the exercises, for the library screen and for `list`."""

from collections.abc import Iterator

from tutor.messages import fold
from tutor.model.blocks import BLANK, Block, Heading, Paragraph
from tutor.model.source import TYPED
from tutor.model.spans import Line, prose
from tutor.session.library import CoursePart, Library, LibraryEntry
from tutor.session.store import ExerciseStatus, ExerciseStatuses
from tutor.typesetting.formatter import MessageFormatter

STATUS_SIGNS = {
    ExerciseStatus.NEW: " ",
    ExerciseStatus.UNDER_WAY: "…",
    ExerciseStatus.SHOWN: "○",
    ExerciseStatus.DONE: "✓",
}


def topic_title(topic: str, formatter: MessageFormatter) -> str:
    """Return a topic's title: the translated one, or else one made from its folder's name."""
    if topic == TYPED:
        return formatter.text("library.typed")
    if formatter.knows(f"topics.{topic}"):
        return formatter.text(f"topics.{topic}")
    words = topic.replace("-", " ").replace("_", " ")
    if not words:
        return formatter.text("library.exercises")
    return words[0].upper() + words[1:]


def topic_search_text(topic: str, formatter: MessageFormatter) -> str:
    """Return the text by which a search finds a topic: its title, and other names for it."""
    title = topic_title(topic, formatter)
    if not formatter.knows(f"topic-keywords.{topic}"):
        return title
    keywords = formatter.text(f"topic-keywords.{topic}")
    return f"{title} {keywords}"


def library_listing(
    library: Library, statuses: ExerciseStatuses, formatter: MessageFormatter
) -> Iterator[Block]:
    """Yield the exercises under their topics, each with its status, its name and its title."""
    width = max(len(entry.name) for entry in library.entries)
    for topic in library.topics:
        title = topic_title(topic.name, formatter)
        if topic.part is CoursePart.ADVANCED:
            title = formatter.text("library.advanced", topic=title)
        yield Heading(prose(title))
        for entry in topic.entries:
            lead = f"{STATUS_SIGNS[statuses.of(entry.origin)]} {entry.name:{width}} "
            yield Paragraph(formatter.write(entry.summary.title), lead=prose(lead))
        yield BLANK


def library_title(library: Library, formatter: MessageFormatter) -> Line:
    """Return the library screen's title, with the folder's name if it is a user's own."""
    name = formatter.say("library.title")
    return name if library.is_bundled else name + prose(f" · {library.root.resolve().name}")


def matches_search(entry: LibraryEntry, words: list[str], formatter: MessageFormatter) -> bool:
    """Return True if every word is in the exercise's name, topic, title or statement.

    The words must be folded already, as `tutor.messages.fold` does: no capitals and no accents.
    """
    if not words:
        return True
    texts = [
        entry.name,
        topic_search_text(entry.topic, formatter),
        entry.summary.title.in_language(formatter.language),
        entry.summary.statement.in_language(formatter.language),
    ]
    searched = fold(" ".join(texts))
    return all(word in searched for word in words)
