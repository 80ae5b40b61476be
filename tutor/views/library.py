"""The library: its list, its search and its previews."""

from collections.abc import Iterator
from itertools import groupby

from tutor.messages import fold
from tutor.model.blocks import BLANK, Block, Heading, Paragraph, Tone
from tutor.model.errors import InputError
from tutor.model.spans import Line, prose
from tutor.session.library import Library, LibraryEntry
from tutor.session.store import ExerciseStatus, ExerciseStatuses
from tutor.typesetting.formatter import MessageFormatter

_LONGEST_PREVIEW = 20_000  # characters; nobody reads more in a list
STATUS_SIGNS = {ExerciseStatus.NEW: " ", ExerciseStatus.UNDER_WAY: "…", ExerciseStatus.DONE: "✓"}


def topic_title(topic: str, formatter: MessageFormatter) -> str:
    if formatter.knows(f"topics.{topic}"):
        return formatter.text(f"topics.{topic}")
    words = topic.replace("-", " ").replace("_", " ")
    return words[:1].upper() + words[1:] or formatter.text("library.exercises")


def library_listing(
    library: Library, statuses: ExerciseStatuses, formatter: MessageFormatter
) -> Iterator[Block]:
    width = max(len(entry.name) for entry in library.entries)
    for topic, entries in groupby(library.entries, lambda entry: entry.topic):
        yield Heading(prose(topic_title(topic, formatter)))
        for entry in entries:
            lead = f"{STATUS_SIGNS[statuses.of(entry.origin)]} {entry.name:{width}} "
            yield Paragraph(formatter.write(entry.summary.title), lead=prose(lead))
        yield BLANK


def library_title(library: Library, formatter: MessageFormatter) -> Line:
    name = formatter.say("library.title")
    return name if library.is_bundled else name + prose(f" · {library.root.resolve().name}")


def matches_search(entry: LibraryEntry, words: list[str], formatter: MessageFormatter) -> bool:
    if not words:
        return True
    texts = [
        text.in_language(formatter.language)
        for text in (entry.summary.title, entry.summary.statement)
    ]
    searched = fold(" ".join([entry.name, topic_title(entry.topic, formatter), *texts]))
    return all(word in searched for word in words)


def summary_blocks(
    entry: LibraryEntry, status: ExerciseStatus, formatter: MessageFormatter
) -> list[Block]:
    blocks: list[Block] = [Heading(formatter.write(entry.summary.title))]
    blocks += [formatter.paragraph(f"library.{status.value}", Tone.QUIET), BLANK]
    if entry.summary.statement:
        blocks += [Paragraph(formatter.write(entry.summary.statement)), BLANK]
    return blocks


def problem_blocks(entry: LibraryEntry, formatter: MessageFormatter) -> list[Block]:
    from tutor.generating.variants import load_exercise
    from tutor.typesetting.problem import as_given

    try:
        source = entry.source()
        is_short = len(source.text) <= _LONGEST_PREVIEW
        return as_given(load_exercise(source), formatter) if is_short else []
    except InputError as error:
        return [Paragraph(formatter.write(error.report), Tone.BAD, prose("✗"))]
