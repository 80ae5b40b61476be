"""The terms of the subject, each in a sentence or two."""

from tutor.messages import catalogue, fold
from tutor.model.blocks import Block, Heading, Paragraph
from tutor.model.spans import prose
from tutor.typesetting.formatter import MessageFormatter


def glossary(formatter: MessageFormatter, search: str = "") -> list[Block]:
    """The terms that match come before the explanations that do."""
    keys = (key for key in catalogue(formatter.language) if key.startswith("glossary."))
    entries = [formatter.text(key).split("|") for key in keys]
    wanted = fold(search)
    found = [(term, meaning) for term, meaning in entries if wanted in fold(f"{term} {meaning}")]
    blocks: list[Block] = []
    for term, meaning in sorted(
        found, key=lambda entry: (wanted not in fold(entry[0]), fold(entry[0]))
    ):
        blocks += [Heading(prose(term)), Paragraph(prose(meaning), lead=prose(" "))]
    return blocks or [formatter.paragraph("terms.nothing")]
