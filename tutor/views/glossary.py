"""This module lists the terms of the subject, for the glossary screen and the plain dialogue.

Each entry is a message of the `glossary` section, written as "term|meaning".
"""

from tutor.messages import catalogue, fold
from tutor.model.blocks import Block, Heading, Paragraph
from tutor.model.spans import prose
from tutor.typesetting.formatter import MessageFormatter


def glossary(formatter: MessageFormatter, search: str = "") -> list[Block]:
    """Return the entries that hold the search text, first those that hold it in their term."""
    wanted = fold(search)
    in_term = []
    in_meaning = []
    for term, meaning in _entries(formatter):
        if wanted in fold(term):
            in_term.append((term, meaning))
        elif wanted in fold(f"{term} {meaning}"):
            in_meaning.append((term, meaning))
    blocks: list[Block] = []
    for term, meaning in in_term + in_meaning:
        blocks += [Heading(prose(term)), Paragraph(prose(meaning), lead=prose(" "))]
    return blocks or [formatter.paragraph("terms.nothing")]


def _entries(formatter: MessageFormatter) -> list[tuple[str, str]]:
    """Return every term with its meaning, in alphabetical order."""
    entries = []
    for key in catalogue(formatter.language):
        if key.startswith("glossary."):
            term, meaning = formatter.text(key).split("|")
            entries.append((term, meaning))
    return sorted(entries, key=lambda entry: fold(entry[0]))
