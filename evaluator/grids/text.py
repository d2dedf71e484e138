"""Markdown and plain text: tables with bars, with tabs, or set out with spaces."""

import re

from .aligned import Line, aligned_rows, pieces_of
from .html import add_html, inline_text
from .model import MOST_HELD_ROWS, Book, too_large
from .pages import Pages

_RULE = re.compile(r"[-=_+|:\s─-╿]*+")
_TAG = re.compile(r"</?[a-zA-Z]+\b[^<>]*>|&#?\w+;")
_LONGEST_CELL_CHARS = 2000


def read_text_document(text: str, file: str) -> Book:
    lines = text.split("\n")
    if sum(map(bool, lines)) > MOST_HELD_ROWS:
        raise too_large(file)
    pages, spaced = Pages(file), list[tuple[int, Line]]()

    pages.has_pictures = "![" in text

    def end_spaced() -> None:
        rows = aligned_rows([line for _, line in spaced])
        for (number, _), cells in zip(spaced, rows, strict=True):
            pages.add(list(map(_plain, cells)), f"line {number}", is_loose=True)
        spaced.clear()

    numbered = enumerate(lines, 1)
    for number, line in numbered:
        if re.match(r"\s*<table", line, re.IGNORECASE):
            end_spaced()
            markup = [line]
            while "</table" not in markup[-1].lower():
                markup.append(next(numbered, (0, "</table>"))[1])
            add_html(pages, "\n".join(markup))
        elif len(line.strip()) > 2 and _RULE.fullmatch(line):
            continue
        elif cells := _separated(line):
            end_spaced()
            pages.add(list(map(_plain, cells)), f"line {number}")
        else:
            spaced.append((number, pieces_of(line.expandtabs())))
    end_spaced()
    return pages.book("a text document")


def _separated(line: str) -> list[str]:
    if "\t" in line:
        return line.split("\t")
    cells = re.split(r"(?<!\\)[|│]", line.strip())
    if len(cells) < 3 and not (len(cells) == 2 and " | " in line):
        return []
    return cells[1:] if not cells[0] else cells


def _plain(cell: str) -> str:
    """Without the marks of Markdown and of simple LaTeX."""
    text = cell.strip()[:_LONGEST_CELL_CHARS]
    text = inline_text(text) if _TAG.search(text) else text
    text = re.sub(r"^#+ +|^[-•] +(?=[^\W\d])|`", "", text)
    text = re.sub(r"(?<![\w*])(\*\*|__)(?=\S)([^*_]+)\1", r"\2", text)
    if "$" in text:
        text = re.sub(r"\\(?:text|mathrm|rm)\b|\\[,; ]", "", text).replace("$", "")
        for name, sign in {"pm": "±", "leq?": "≤", "geq?": "≥", "sim": "~", "times": "×"}.items():
            text = re.sub(rf"\\{name}\b", sign, text)
        text = re.sub(r"\^\{([^{}]*)\}", r"^\1", text).replace("{", "").replace("}", "")
    return re.sub(r"\\([^\w\s]|_)", r"\1", text).strip()
