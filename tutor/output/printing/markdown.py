"""Markdown, with pipe tables."""

import re
from base64 import b64encode

from tutor.model.blocks import Tone
from tutor.model.pictures import Picture
from tutor.output.glyphs import SUBSCRIPTS
from tutor.output.printing.figure import svg
from tutor.output.printing.markup import Markup, MarkupTable

_ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", "\n": " "}


class Markdown(Markup):
    def text(self, text: str) -> str:
        # The last three would make a link of a bare address.
        text = re.sub(r"[\\`*_\[\]|#~$]|:(?=//)|(?<=www)\.|@", r"\\\g<0>", text)
        return re.sub(r"[&<>\n]", lambda found: _ENTITIES[found[0]], text)

    def variable(self, letters: str, index: str, primes: str) -> str:
        return letters + index.translate(SUBSCRIPTS) + primes

    def styled(self, markup: str, tone: Tone) -> str:
        return f"**{markup.strip()}**" if tone is Tone.STRONG and markup.strip() else markup

    def pivot(self, markup: str) -> str:
        return f"**\\[{markup}\\]**"

    def heading(self, markup: str, is_title: bool) -> str:
        return f"{'#' if is_title else '##'} {markup}"

    def paragraph(self, markup: str, lead: str) -> str:
        line = f"{lead} {markup}".strip()
        return re.sub(r"^([0-9]+(?=[.)]( |$))|(?=[-+=]))", r"\1\\", line)

    def table(self, table: MarkupTable) -> str:
        rows = table.cells if table.has_head else [[""] * len(table.is_left), *table.cells]
        rule = [":--" if is_left else "--:" for is_left in table.is_left]
        return "\n".join(f"| {' | '.join(row)} |" for row in (rows[0], rule, *rows[1:]))

    def picture(self, picture: Picture) -> str:
        return f"![](data:image/svg+xml;base64,{b64encode(svg(picture).encode()).decode()})"

    def writing_space(self, lines: int) -> str:
        return "\n\n".join(["&nbsp;"] * (lines // 2))

    def document(self, parts: list[str], title: str, language: str) -> bytes:
        return ("\n\n".join(parts) + "\n").encode()
