"""A LaTeX document for any engine, with pictures in TikZ."""

import re
import unicodedata

from tutor.model.blocks import Tone
from tutor.model.pictures import Picture, ShapeRole
from tutor.output.printing import figure
from tutor.output.printing.markup import COLOURS, Markup, MarkupTable
from tutor.output.projection import Position

_PREAMBLE = r"""\documentclass[a4paper,11pt]{article}
\usepackage{iftex}
\ifPDFTeX\usepackage[T1]{fontenc}\usepackage[utf8]{inputenc}\usepackage{lmodern}\fi
\usepackage[margin=2cm]{geometry}
\usepackage{amsmath,amssymb,graphicx,tikz}
\setlength{\parindent}{0pt}\setlength{\parskip}{3pt}\raggedright
\renewcommand{\arraystretch}{1.3}
% A table that is wider than the page is scaled down.
\newsavebox{\gridbox}
\newenvironment{grid}[1]{\par\begin{lrbox}{\gridbox}\begin{tabular}{#1}}{\end{tabular}\end{lrbox}%
  \ifdim\wd\gridbox>\linewidth\resizebox{\linewidth}{!}{\usebox{\gridbox}}\else\usebox{\gridbox}\fi\par}
"""
_MACROS = (
    r"≤\le ≥\ge ≠\ne ≈\approx −- ×\times ·\cdot ←\leftarrow →\rightarrow ↓\downarrow ↑\uparrow "
    r"∞\infty ∅\emptyset ∈\in ≫\gg ∓\mp ±\pm ✓\checkmark ✗\times Δ\Delta Σ\Sigma ∇\nabla ‖\| "
    r"α\alpha β\beta γ\gamma δ\delta ε\varepsilon η\eta θ\theta λ\lambda μ\mu π\pi σ\sigma "
    r"χ\chi ω\omega "
    r"ℓ\ell "
    r"┌\lceil ┐\rceil └\lfloor ┘\rfloor │| ├\vdash ▸\triangleright ◂\triangleleft ◆\blacklozenge "
    r"●\bullet ○\circ █\blacksquare ′' ″'' ⁻^- ⁺^+ ¹^1 ²^2 ᵀ^T ╭\lceil ╰\lfloor"
)
_SIGNS = {macro[0]: rf"\({macro[1:]}\)" for macro in _MACROS.split()}
_SIGNS |= {digit: rf"\(_{k}\)" for k, digit in enumerate("₀₁₂₃₄₅₆₇₈₉")}
_SIGNS |= {sign: f"\\{sign}" for sign in "{}$&#_%"} | {sign: f"{{{sign}}}" for sign in "[]*"}
_SIGNS |= {"\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}"}
_SIGNS |= {"\n": " ", "\u202f": r"\,", "`": r"\textasciigrave{}", "…": r"\dots{}"}
_IN_T1 = "“”‘’–—«»œŒß€° ØøÆæŁł"


class Latex(Markup):
    def __init__(self) -> None:
        self._pages = 0

    def text(self, text: str) -> str:
        spelt = "".join(_SIGNS.get(character, character) for character in text)
        return re.sub(r"  +", lambda gap: r"\ " * len(gap[0]), spelt).replace(r"\)\(", "{}")

    def formula(self, text: str) -> str:
        return re.sub(
            r"(?<![\w/.])([0-9]+)/([0-9]+)(?![0-9/.])", r"\\(\\frac{\1}{\2}\\)", self.text(text)
        )

    def variable(self, letters: str, index: str, primes: str) -> str:
        marks = (f"_{{{index}}}" if index else "") + "'" * len(primes)
        if len(letters) == 1 and letters.isascii():
            return rf"\({letters}{marks}\)"
        return rf"\textit{{{self.text(letters)}}}" + (rf"\({marks}\)" if marks else "")

    def styled(self, markup: str, tone: Tone) -> str:
        if markup and tone in COLOURS:
            return rf"\textcolor{{{tone}}}{{{markup}}}"
        return rf"\textbf{{\boldmath {markup}}}" if markup and tone is Tone.STRONG else markup

    def pivot(self, markup: str) -> str:
        return rf"\fbox{{{markup}}}"

    def heading(self, markup: str, is_title: bool) -> str:
        self._pages += is_title
        start = r"\clearpage" * (is_title and self._pages > 1)
        return rf"{start}\{'section' if is_title else 'subsubsection'}*{{{markup}}}"

    def paragraph(self, markup: str, lead: str) -> str:
        return rf"\hangindent=1.5em {lead}\enspace {markup}" if lead else markup

    def table(self, table: MarkupTable) -> str:
        columns = (
            "|" * (c in table.rules_before) + "rl"[is_left]
            for c, is_left in enumerate(table.is_left)
        )
        rows = (
            r"\hline " * (r in table.rules_above) + " & ".join(row) + r" \\"
            for r, row in enumerate(table.cells)
        )
        return "\n".join([rf"\begin{{grid}}{{{''.join(columns)}}}", *rows, r"\end{grid}"])

    def picture(self, picture: Picture) -> str:
        def at(position: Position) -> str:
            return f"({position[0]:.1f},{position[1]:.1f})"

        drawn, lines = (
            figure.figure_of(picture),
            [r"\begin{tikzpicture}[x=1pt,y=-1pt,font=\scriptsize]"],
        )
        lines += [rf"\fill[shade0] {' -- '.join(map(at, drawn.region))} -- cycle;"] * bool(
            drawn.region
        )
        for start, end, role in drawn.strokes:
            pen = f"ink{role.value},line width={figure.PENS[role][1]}pt" + ",dashed" * (
                role is ShapeRole.LEVEL
            )
            lines.append(rf"\draw[{pen}] {at(start)} -- {at(end)};")
        for position, role in drawn.dots:
            lines.append(
                rf"\fill[ink{role.value}] {at(position)} circle ({figure.radius(role)}pt);"
            )
        lines += [
            rf"\node at {at(position)} {{{self.line(line)}}};" for position, line in drawn.labels
        ]
        return "\n".join([*lines, r"\end{tikzpicture}"])

    def writing_space(self, lines: int) -> str:
        return rf"\vspace*{{{lines}\baselineskip}}"

    def document(self, parts: list[str], title: str, language: str) -> bytes:
        body = "\n\n".join(parts)
        colours = {
            **{str(tone): colour for tone, colour in COLOURS.items()},
            "shade0": figure.SHADE,
        }
        colours |= {f"ink{role.value}": colour for role, (colour, _) in figure.PENS.items()}
        head = [rf"\definecolor{{{name}}}{{HTML}}{{{c.upper()}}}" for name, c in colours.items()]
        # pdfTeX stops at a character that it has no glyph for, so each is given its number.
        for code in sorted(f"{ord(c):04X}" for c in set(body) if not _has_glyph(c)):
            head.append(rf"\ifPDFTeX\DeclareUnicodeCharacter{{{code}}}{{[U+{code}]}}\fi")
        lines = [_PREAMBLE + "\n".join(head), r"\begin{document}", body, r"\end{document}"]
        return ("\n\n".join(lines) + "\n").encode()


def _has_glyph(character: str) -> bool:
    is_accented = ord(character) < 0x180 and unicodedata.normalize("NFD", character)[0].isascii()
    return is_accented or character in _IN_T1
