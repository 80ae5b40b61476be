"""PDF, by way of Typst. Every text is a string literal, so none of it is ever markup."""

from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory

from tutor.model.blocks import Tone
from tutor.model.errors import InputError
from tutor.model.message import say
from tutor.model.pictures import Picture
from tutor.output.printing.figure import svg
from tutor.output.printing.markup import COLOURS, Markup, MarkupTable

_PREAMBLE = """
#set page(paper: "a4", margin: 2cm, numbering: "1")
#set par(spacing: 0.8em)
#show heading.where(level: 1): it => pagebreak(weak: true) + it
#show heading.where(level: 2): set text(size: 11pt)
#let fitted(body) = block(breakable: false, layout(page => {
  let width = measure(body).width
  let whole = box(width: width, body)
  if width > page.width { scale(page.width / width * 100%, reflow: true, whole) } else { whole }
}))
"""


def _literal(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'


class Pdf(Markup):
    def __init__(self) -> None:
        if find_spec("typst") is None:
            raise InputError(say("fault.no-pdf"))

    def text(self, text: str) -> str:
        spaced = text.replace("  ", " \u00a0").replace(" \u00a0 ", " \u00a0\u00a0")
        return f"#{_literal(spaced)};" if text else ""

    def variable(self, letters: str, index: str, primes: str) -> str:
        below = f"#sub(typographic: false)[{self.text(index)}];" if index else ""
        return f"#emph[{self.text(letters)}];{below}{self.text(primes)}"

    def styled(self, markup: str, tone: Tone) -> str:
        if tone in COLOURS:
            return f'#text(fill: rgb("{COLOURS[tone]}"))[{markup}];'
        return f"#strong[{markup}];" if tone is Tone.STRONG else markup

    def pivot(self, markup: str) -> str:
        return f"#box(stroke: 0.8pt, outset: 2.5pt, strong[{markup}]);"

    def heading(self, markup: str, is_title: bool) -> str:
        return f"#heading(level: {2 - is_title})[{markup}]"

    def paragraph(self, markup: str, lead: str) -> str:
        return f"#par(hanging-indent: 1.5em)[{lead}#h(0.5em);{markup}]" if lead else markup

    def table(self, table: MarkupTable) -> str:
        sides = "".join("left, " if is_left else "right, " for is_left in table.is_left)
        parts = [f"columns: {len(table.is_left)}", f"align: ({sides})", "stroke: none"]
        parts.append("inset: (x: 6pt, y: 4pt)")
        parts += [f"table.hline(y: {r}, stroke: 0.5pt)" for r in sorted(table.rules_above)]
        parts += [f"table.vline(x: {c}, stroke: 0.5pt)" for c in sorted(table.rules_before)]
        parts += [f"[{cell}]" for row in table.cells for cell in row]
        return f"#fitted(table({', '.join(parts)}))"

    def picture(self, picture: Picture) -> str:
        return f'#image(bytes({_literal(svg(picture))}), format: "svg")'

    def writing_space(self, lines: int) -> str:
        return f"#block(height: {1.5 * lines}em)"

    def document(self, parts: list[str], title: str, language: str) -> bytes:
        import typst

        head = f'#set document(title: {_literal(title)})\n#set text(lang: "{language}")'
        source = "\n\n".join([head, _PREAMBLE, *parts]).encode()
        with TemporaryDirectory() as nowhere:
            path = Path(nowhere, "document.typ")
            path.write_bytes(source)
            made: bytes = typst.compile(str(path), root=nowhere)
        return made
