"""Each format by its name."""

from collections.abc import Iterable

from tutor.model.blocks import Block
from tutor.output.printing.html import Html
from tutor.output.printing.latex import Latex
from tutor.output.printing.markdown import Markdown
from tutor.output.printing.markup import Markup
from tutor.output.printing.pdf import Pdf
from tutor.output.terminal import plain_text

_MARKUPS: dict[str, type[Markup]] = {"markdown": Markdown, "latex": Latex, "html": Html, "pdf": Pdf}


def render(blocks: Iterable[Block], form: str, language: str) -> bytes:
    if form == "text":
        return "".join(plain_text(blocks)).encode()
    return _MARKUPS[form]().write(blocks, language)
