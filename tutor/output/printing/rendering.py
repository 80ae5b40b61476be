"""This module makes a document from blocks, in whichever format a command asks for."""

from collections.abc import Iterable

from tutor.model.blocks import Block
from tutor.output.formats import OutputFormat
from tutor.output.printing.html import Html
from tutor.output.printing.latex import Latex
from tutor.output.printing.markdown import Markdown
from tutor.output.printing.markup import Markup
from tutor.output.printing.pdf import Pdf
from tutor.output.terminal import plain_text

_MARKUPS: dict[OutputFormat, type[Markup]] = {
    OutputFormat.MARKDOWN: Markdown,
    OutputFormat.LATEX: Latex,
    OutputFormat.HTML: Html,
    OutputFormat.PDF: Pdf,
}


def render(blocks: Iterable[Block], output_format: OutputFormat, language: str) -> bytes:
    """Return the contents of a file that shows the blocks, in one of the `DOCUMENT_FORMATS`."""
    if output_format is OutputFormat.TEXT:
        return "".join(plain_text(blocks)).encode()
    markup = _MARKUPS[output_format]()
    return markup.write(blocks, language)
