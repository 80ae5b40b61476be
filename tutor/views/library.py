"""The library: its list, its search and its previews."""

from collections.abc import Iterator
from itertools import groupby

from tutor.messages import fold
from tutor.model.blocks import BLANK, Block, Heading, Paragraph, Tone
from tutor.model.errors import Fault
from tutor.model.spans import Line, prose
from tutor.session.library import Entry, Library
from tutor.session.store import Standing, Standings
from tutor.typesetting.formatter import Voice

_LONGEST_PREVIEW = 20_000  # characters; nobody reads more in a list
SIGNS = {Standing.NEW: " ", Standing.UNDER_WAY: "…", Standing.DONE: "✓"}


def topic_title(topic: str, voice: Voice) -> str:
    if voice.knows(f"topics.{topic}"):
        return voice.text(f"topics.{topic}")
    words = topic.replace("-", " ").replace("_", " ")
    return words[:1].upper() + words[1:] or voice.text("library.exercises")


def listing(library: Library, standings: Standings, voice: Voice) -> Iterator[Block]:
    width = max(len(entry.name) for entry in library.entries)
    for topic, entries in groupby(library.entries, lambda entry: entry.topic):
        yield Heading(prose(topic_title(topic, voice)))
        for entry in entries:
            lead = f"{SIGNS[standings.of(entry.origin)]} {entry.name:{width}} "
            yield Paragraph(voice.write(entry.cover.title), lead=prose(lead))
        yield BLANK


def library_title(library: Library, voice: Voice) -> Line:
    name = voice.say("library.title")
    return name if library.is_bundled else name + prose(f" · {library.root.resolve().name}")


def matches(entry: Entry, words: list[str], voice: Voice) -> bool:
    if not words:
        return True
    texts = [
        text.in_language(voice.language) for text in (entry.cover.title, entry.cover.statement)
    ]
    searched = fold(" ".join([entry.name, topic_title(entry.topic, voice), *texts]))
    return all(word in searched for word in words)


def cover_blocks(entry: Entry, standing: Standing, voice: Voice) -> list[Block]:
    blocks: list[Block] = [Heading(voice.write(entry.cover.title))]
    blocks += [voice.paragraph(f"library.{standing.value}", Tone.QUIET), BLANK]
    if entry.cover.statement:
        blocks += [Paragraph(voice.write(entry.cover.statement)), BLANK]
    return blocks


def problem_blocks(entry: Entry, voice: Voice) -> list[Block]:
    from tutor.generating.variants import load_exercise
    from tutor.typesetting.problem import as_given

    try:
        source = entry.source()
        is_short = len(source.text) <= _LONGEST_PREVIEW
        return as_given(load_exercise(source), voice) if is_short else []
    except Fault as fault:
        return [Paragraph(voice.write(fault.report), Tone.BAD, prose("✗"))]
