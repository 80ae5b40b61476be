"""Turning pasted text into plain lines, which `splitting.py` then cuts into statements.

What goes here is layout and nothing else: comments, bullets, Markdown, LaTeX's commands, the
pieces of a large brace. Where a mark could also be mathematics, as a dash can, there is a notice.
"""

import re

from tutor.messages.problem_words import ProblemWord
from tutor.model.errors import InputError, Place
from tutor.model.lazy_pattern import LazyPattern
from tutor.model.message import say
from tutor.parsing.function_spelling import with_abs_calls, with_plain_functions
from tutor.parsing.plain_rows import is_plain_row
from tutor.parsing.program_text.paper.declarations import DOMAINS, split_declaration
from tutor.parsing.program_text.paper.digit_groups import join_digit_groups
from tutor.parsing.program_text.paper.latex import has_latex, latex_rows
from tutor.parsing.program_text.paper.long_lines import with_plain_rows_apart
from tutor.parsing.program_text.paper.phrases import with_phrases_rewritten
from tutor.parsing.program_text.paper.text import (
    NAME_LIST,
    PlacedText,
    has_inequality,
    has_keyword,
    has_relation,
)
from tutor.parsing.spelling import to_keyboard_text

# A percent sign after a number is a percentage, unless a wide gap comes between them.
_COMMENT = LazyPattern(r"#|(?<!:)//|(?<!\S)!(?!=)|^\s*+%|\s\s%\s*+[^\W\d]|/\*.*\*/\s*$")
_LONG_RUN = LazyPattern(r"([-_.\s])\1{8,}")  # says no more than three of its characters do
_WORD_SYSTEM = LazyPattern(r"\{?[█■]\((.*@.*)\)\s*+┤?")  # as Word's equation editor copies it
_TABLE_ROW = LazyPattern(r"\s*+\|(?:(?: [^|]*+(?<= )|[-:]++)\|){2,}\s*+")  # in Markdown
_CODE_SPAN = LazyPattern(r"`[^`\n]++`")
_HTML_TAG = LazyPattern(r"</?(?:sub|b|i|p|em|strong|li|ul)>")
_HTML_ENTITIES = {"&lt;": "<", "&gt;": ">", "&le;": "≤", "&ge;": "≥", "&nbsp;": " "}
# A PDF or a slide in the Symbol font gives its signs as private characters, or as £ and ³.
_SYMBOL_FONT = str.maketrans("\uf0a3\uf0b3\uf02b\uf02d\uf03d\uf03c\uf03e\uf0ce\uf020", "≤≥+−=<>∈ ")
_BULLET = LazyPattern(r"^(?:[\s•◦‣⁃▪▫■□●○◆◇♦❖►▶▸➢➤✓✔⇒→·∙*|│\u239b-\u23ad\ue000-\uf8ff]|o\t|>\s)++")
_RIGHT_BORDER = LazyPattern(r"[\s|│\u239b-\u23ad\uf8e0-\uf8ff]++$")
_DASH = LazyPattern(r"[-–—]\s++(?=\S)")  # but never the minus sign, −
_ZERO_OR_ONE = LazyPattern(rf"{NAME_LIST}\s*+=\s*+0 [^\W\d]++ 1\b")  # x = 0 or 1
_SIGN_CONSTRAINT = LazyPattern(rf"{NAME_LIST}\s*+>=\s*+0(?![.,]?[0-9])")
# Each pattern, and what replaces it, in the order in which they are applied to keyboard text.
_REWRITES = [
    (r"(?<![\w)])\*\*|\*\*(?![ ]?[0-9]++(?![\w.]))|[€£¥₹]", " "),  # Markdown's bold, and money
    (r"(?<=\s)([*_])(\([^()]*+\))\1", r"\2"),  # a remark in Markdown's italics
    (r"^∀\s*+(?=[^\W\d][0-9])", ""),  # ∀ x1, x2 >= 0
    ("[†‡]", ""),  # the mark of a footnote
    (r"^[-=_~]{3,}$|:-$", ""),  # a rule, and the end of `subject to:-`
    (r"-++>|[⟶⇒➔]|=>(?=\s*+(?i:m(?:ax|in))\w*+\W*+$)", "→"),
    (r"<--++", "←"),
]
_SPACED_INDEX = LazyPattern(r"(?<![^\W\d])([^\W\d_]) ([0-9]{1,2})(?=\s*+(?:[-+<>=,;]|$)|\s[^\W\d])")
_BRACKETED_INDEX = LazyPattern(r"(?<![^\W\d])([^\W\d_])[(\[]([0-9]{1,2})[)\]]")


def plain_lines(text: str, start: Place, notices: list[InputError]) -> list[PlacedText]:
    """Return the lines that hold something, as a keyboard would give them."""
    lines = []
    for offset, written in enumerate(text.split("\n")):
        for part in re.split("<br ?/?>", written):
            lines += [PlacedText(start.below(offset), row) for row in _rows_of(part)]
    lines = with_plain_rows_apart(_without_dash_bullets(lines, notices))
    lines = [line.with_text(_keyboard_line(line.text)) for line in lines]
    for pattern in (_SPACED_INDEX, _BRACKETED_INDEX):
        lines = _with_indices_joined(pattern, lines, notices)
    return join_digit_groups([line for line in lines if line.text], notices)


def without_code_marks(text: str) -> str:
    """Remove the backticks of a text that has all its rows in them, as a forum's code is set."""
    has_rows_as_code = any(re.search("[<>]=|[≤≥]", code) for code in _CODE_SPAN.findall(text))
    if has_rows_as_code and not re.search("[<>=≤≥]", _CODE_SPAN.sub("", text)):
        return text.replace("`", "")
    return text


def _rows_of(line: str) -> list[str]:
    """Return the rows that one line of the text prints, without comments and bullets."""
    if is_plain_row(line.strip()):
        return [line.strip()]
    if "`" in line:  # a name in backticks may hold any character
        return [with_abs_calls(line.strip())]
    line = _LONG_RUN.sub(r"\1\1\1", line)
    for entity, character in _HTML_ENTITIES.items():
        line = line.replace(entity, character)
    line = _HTML_TAG.sub("", line).translate(_SYMBOL_FONT)
    line = re.sub("[\u239b-\u23ad]", " ", line)  # These are the pieces of a large brace.
    if comment := _COMMENT.search(line):
        line = line[: comment.start()]
    if _TABLE_ROW.fullmatch(line):
        line = ": ".join(cell for cell in re.split(r"\s*+\|\s*+", line) if cell.strip("-: "))
    if not has_latex(line):
        line = with_abs_calls(line)
    if "{" not in line:
        line = re.sub(r"(?<=\w)\s++[}|]\s++(?=[^\W\d]{3}[^|]*+$)", " ← ", line)  # x <= 4 } wood
    if "\\" not in line:
        line = re.sub(r"(?<![\w$])(?:R|US)\$(?= ?[0-9])", "", line)
        line = re.sub(r"([^\W\d]\w*+) & (?=[^\W\d])", r"\1, ", line)  # x & y >= 0
        line = re.sub(r"(?<=\w) *+(?:&&|∧)(?=[^&]*[<>≤≥])", ",", line)  # x <= 4 && y <= 6
    if not re.search("[<>=≤≥]", line):
        line = re.sub(r"(?<=\w) ++£ ++(?=[-0-9])", " ≤ ", line)
        line = re.sub(r"(?<=\w) ++³ *+(?=[-0-9])", " ≥ ", line)
    line = _WORD_SYSTEM.sub(lambda system: system[1].replace("@", ";"), line)
    rows = map(with_abs_calls, latex_rows(line)) if has_latex(line) else [line]
    return [_BULLET.sub("", row).rstrip() for row in rows if row.strip()]


def _keyboard_line(line: str) -> str:
    if is_plain_row(line):
        return line
    if "`" in line:
        return with_plain_functions(to_keyboard_text(line))
    line = re.sub(r"(?<=[0-9]) (?=[¼-¾⅐-⅞])", "", line)  # 2 ½ is one number
    line = with_plain_functions(to_keyboard_text(line))
    for pattern, replacement in _REWRITES:
        line = re.sub(pattern, replacement, line)
    if line.endswith(("|", "│")) or not line.isascii():
        line = _RIGHT_BORDER.sub("", line)
    return with_phrases_rewritten(line)


def _without_dash_bullets(lines: list[PlacedText], notices: list[InputError]) -> list[PlacedText]:
    """Remove the dashes that begin the items of a list, and keep those that are minus signs."""
    rows = [line for line in lines if has_inequality(to_keyboard_text(line.text))]
    dashed = [line for line in lines if _DASH.match(line.text)]
    bulleted = {line for line in dashed if _is_surely_bulleted(line)}
    doubtful = [line for line in dashed if line not in bulleted and _is_comparison(line)]
    undashed = [row for row in rows if not _DASH.match(row.text)]

    is_list = bool(doubtful) and _follows_heading(doubtful[0], lines)
    are_several = len(doubtful) > 1
    if doubtful and not undashed and (bulleted or (is_list and are_several)):
        notices.append(doubtful[0].report(say("notice.dash-is-bullet")))
        bulleted.update(doubtful)
    elif doubtful and (bulleted or is_list or (are_several and all(map(_gives_signs, undashed)))):
        notices.append(doubtful[0].report(say("notice.dash-is-minus")))
    return [
        line.with_text(_DASH.sub("", line.text, count=1)) if line in bulleted else line
        for line in lines
    ]


def _is_comparison(line: PlacedText) -> bool:
    return has_relation(to_keyboard_text(line.text))


def _gives_signs(line: PlacedText) -> bool:
    return _SIGN_CONSTRAINT.search(to_keyboard_text(line.text)) is not None


def _is_surely_bulleted(line: PlacedText) -> bool:
    """Return whether what follows the line's dash could not follow a minus sign."""
    item = to_keyboard_text(line.text[1:])
    if _ZERO_OR_ONE.match(item):
        return True
    if not _is_comparison(line) and has_keyword(item, *DOMAINS):
        return True  # It is a declaration in words: "x and y are integers".
    if _SIGN_CONSTRAINT.match(item) or re.match(r"-|[^<>=]*:", item) or split_declaration(item):
        return True
    headings = (ProblemWord.MAXIMIZE, ProblemWord.MINIMIZE, ProblemWord.SUBJECT_TO)
    return has_keyword(item.partition("(")[0], *headings)


def _follows_heading(line: PlacedText, lines: list[PlacedText]) -> bool:
    """Return whether the line is straight under a heading with a colon."""
    index = lines.index(line)
    return index > 0 and lines[index - 1].text.endswith(":")


def _with_indices_joined(
    index_pattern: LazyPattern, lines: list[PlacedText], notices: list[InputError]
) -> list[PlacedText]:
    """Rewrite `x 1` or `x(1)` as x1, if the text writes both x1 and x2 only in that way."""
    formulas = [line for line in lines if re.search("[-+<>=]", line.text)]
    texts = [line.text for line in formulas if not is_plain_row(line.text)]
    indexed = {pair for text in texts for pair in index_pattern.findall(text)}
    letters = {letter for letter, index in indexed if index == "1" and (letter, "2") in indexed}
    for letter in sorted(letters):
        if any(re.search(rf"{letter}[0-9]", line.text) for line in formulas):
            continue

        def joined(found: re.Match[str], letter: str = letter) -> str:
            return letter + found[2] if found[1] == letter else found[0]

        notices.append(formulas[0].report(say("notice.indices", letter=letter)))
        lines = [line.with_text(index_pattern.sub(joined, line.text)) for line in lines]
    return lines
