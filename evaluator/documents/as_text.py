"""The document as text for an 80-column terminal."""

import re
from collections.abc import Iterator, Sequence

import click
from rich import box
from rich import table as rich_table
from rich.cells import cell_len, chop_cells
from rich.console import Console
from rich.text import Text

from ..escaping import printable
from .in_line import plain_text
from .model import (
    Block,
    Bullets,
    Document,
    Equations,
    Figure,
    Heading,
    Lines,
    Notice,
    Paragraph,
    Table,
)

WIDTH = 80
# A unit stays by its number.
_BREAK = re.compile(r"(?<!\d) | (?!(?:CFR|[kMG]Hz|[cm]?m|ft|m?W|dB[mi]?)\b|%)")
_COLOURS = {"good": "green", "bad": "red", "doubtful": "yellow"}
_LONGEST_WHOLE_WORD = 24
# Rich has no cell that spans a row and no wide divider. It draws these marks, which printable
# text never holds, and details and gaps then take their places.
_ROW_END, _GAP = "\uffff", "\ufffe"
_CELLS = f"  {_GAP} "
_BOX = box.Box(
    "\n".join((_CELLS, _CELLS, f" -{_GAP} ", _CELLS, f" {_ROW_END}  ", _CELLS, _CELLS, _CELLS))
)


def terminal_text(document: Document, colour: bool = False) -> str:
    lines: list[str] = []
    previous: Block | None = None
    title = [Heading(document.title)] if document.title else []
    for block in (*title, *document.blocks):
        follows_heading = isinstance(previous, Heading) and not isinstance(block, Heading)
        if previous and not follows_heading:
            lines.append("")
        lines += _lines(block, colour)
        previous = block
    return "\n".join(line.rstrip() for line in lines) + "\n"


def _wrapped(text: str, first: str = "", rest: str = "") -> list[str]:
    """Wrap by the columns that characters take up, which `textwrap` does not know."""
    lines, line, is_fresh = [], first, True
    for word in _BREAK.split(printable(text)):
        fits = cell_len(word) <= WIDTH - len(rest)
        for piece in [word] if fits else chop_cells(word, WIDTH - len(rest)):
            if not is_fresh and cell_len(line) + 1 + cell_len(piece) > WIDTH:
                lines.append(line)
                line, is_fresh = rest, True
            line += piece if is_fresh else f" {piece}"
            is_fresh = False
    return [*lines, line]


def _lines(block: Block, colour: bool) -> Iterator[str]:
    match block:
        case Heading():
            for line in _wrapped(block.numbered):
                yield click.style(line, fg=_COLOURS.get(block.tone), bold=True) if colour else line
        case Paragraph() | Notice():
            yield from _wrapped(block.text)
        case Bullets():
            for item in block.items:
                yield from _wrapped(item, first="- ", rest="  ")
        case Lines():
            for indent, text in block.indented():
                yield from _wrapped(text, first=" " * indent, rest=" " * (indent + 4))
        case Equations():
            for math in block.maths:
                yield from _wrapped(plain_text(math), first="  ", rest="      ")
        case Figure():
            yield from _wrapped(f"(Plot: {block.caption})")
        case Table():
            yield from _table(block)
            yield from (line for note in block.notes for line in _wrapped(note, rest="  "))


def _table(table: Table) -> Iterator[str]:
    headings = list(map(printable, table.headings)) or ["" for _ in table.align]
    rows = [[printable(plain_text(cell)) for cell in row] for row in table.rows]
    gaps = len(headings) - 1
    laid_out = rich_table.Table(
        box=_BOX, show_edge=False, show_header=bool(table.headings), show_lines=True, padding=0
    )
    widths = _widths(list(zip(headings, *rows, strict=True)), WIDTH - 2 * gaps)
    for heading, side, width in zip(headings, table.align, widths, strict=True):
        laid_out.add_column(
            Text(heading), justify="right" if side == "r" else "left", overflow="fold", width=width
        )
    for row in rows:
        laid_out.add_row(*map(Text, row))
    console = Console(width=WIDTH - gaps, height=1, color_system=None, legacy_windows=False)
    drawn = "".join(segment.text for segment in console.render(laid_out)).replace(_GAP, "  ")
    if table.caption:
        yield from _wrapped(table.caption)
    for at, row_text in enumerate(re.split(f"{_ROW_END}.*\n", drawn)):
        yield from row_text.rstrip("\n").split("\n")
        if table.details and table.details[at]:
            yield from _wrapped(table.details[at], first="    ", rest="    ")


def _widths(columns: list[tuple[str, ...]], room: int) -> Sequence[int | None]:
    """Headings wrap before cells do. Rich alone would cut a number in the widest column in two."""
    whole = [min(max(1, *map(cell_len, column)), WIDTH) for column in columns]
    if sum(whole) <= room:
        return whole
    words = [
        min(
            max(1, *(cell_len(word) for cell in column for word in _BREAK.split(cell))),
            _LONGEST_WHOLE_WORD,
        )
        for column in columns
    ]
    cells = [
        min(max(word, 1, *map(cell_len, one[1:])), WIDTH)
        for word, one in zip(words, columns, strict=True)
    ]
    for least, most in ((cells, whole), (words, cells)):
        if sum(least) <= room:
            widths = list(most)
            while sum(widths) > room:
                slack = [width - low for width, low in zip(widths, least, strict=True)]
                widths[slack.index(max(slack))] -= 1
            return widths
    return [None for _ in columns]
