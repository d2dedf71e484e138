"""Blocks as text for an 80-column terminal."""

import re
from collections.abc import Iterable, Iterator
from itertools import zip_longest

import click
from rich.cells import cell_len, chop_cells

from .blocks import Block, Bullets, Heading, Lines, Paragraph, Table
from .escaping import printable

WIDTH = 80
_GAP = "  "
_BREAK = re.compile(
    r"(?<!\d) | (?!(?:CFR|[kMG]Hz|[cm]?m|m?W|dB[mi]?)\b|%)"
)  # a unit stays by its number
_COLOURS = {"exempt": "green", "compliant": "green", "exceeds": "red"}


def terminal_text(blocks: Iterable[Block], colour: bool = False) -> str:
    lines: list[str] = []
    previous: Block | None = None
    for block in blocks:
        follows_heading = isinstance(previous, Heading) and not isinstance(block, Heading)
        if previous and not follows_heading:
            lines.append("")
        lines += _lines(block, colour)
        previous = block
    return "\n".join(line.rstrip() for line in lines) + "\n"


def wrapped(text: str, width: int = WIDTH, first: str = "", rest: str = "") -> list[str]:
    """Wrap by the columns that characters take up, which `textwrap` does not know."""
    lines, line, is_fresh = [], first, True
    for word in _BREAK.split(printable(text)):
        fits = cell_len(word) <= width - len(rest)
        for piece in [word] if fits else chop_cells(word, width - len(rest)):
            if not is_fresh and cell_len(line) + 1 + cell_len(piece) > width:
                lines.append(line)
                line, is_fresh = rest, True
            line += piece if is_fresh else f" {piece}"
            is_fresh = False
    return [*lines, line]


def _lines(block: Block, colour: bool) -> Iterator[str]:
    match block:
        case Heading():
            shade = _COLOURS.get(block.tone, "yellow") if block.tone else None
            for line in wrapped(block.text):
                yield click.style(line, fg=shade, bold=True) if colour else line
        case Paragraph():
            yield from wrapped(block.text)
        case Bullets():
            for item in block.items:
                yield from wrapped(item, first="- ", rest="  ")
        case Lines():
            for line in block.lines:
                indent = line[: len(line) - len(line.lstrip(" "))]
                yield from wrapped(line.lstrip(" "), first=indent, rest=f"{indent}    ")
        case Table():
            yield from _table(block)


def _table(table: Table) -> Iterator[str]:
    rows = [[printable(cell) for cell in row] for row in (table.headings, *table.rows)]
    widths = _widths(rows, WIDTH - len(_GAP) * (len(table.headings) - 1))
    widths = [
        max(1, *(cell_len(line) for cell in column for line in wrapped(cell, width)))
        for column, width in zip(zip(*rows, strict=True), widths, strict=True)
    ]
    details = ("", *table.details)
    for index, row in enumerate(rows):
        cells = [wrapped(cell, width) for cell, width in zip(row, widths, strict=True)]
        for line in zip_longest(*cells, fillvalue=""):
            yield _GAP.join(
                _padded(text, widths[column], table.is_right(column))
                for column, text in enumerate(line)
            )
        if index == 0:
            yield _GAP.join("-" * width for width in widths)
        elif index < len(details) and details[index]:
            yield from wrapped(details[index], first="    ", rest="    ")


def _widths(rows: list[list[str]], room: int) -> list[int]:
    """Narrow the columns until they fit: headings wrap first, then cells, and words break last."""
    columns = list(zip(*rows, strict=True))
    widths = [min(max(1, *map(cell_len, column)), room) for column in columns]
    words = [
        max(cell_len(word) for cell in column for word in _BREAK.split(cell)) for column in columns
    ]
    bodies = [
        max(word, 0, *map(cell_len, column[1:]))
        for word, column in zip(words, columns, strict=True)
    ]
    for floors in (bodies, words, [2] * len(widths)):
        while sum(widths) > room:
            loose = [at for at, width in enumerate(widths) if width > max(floors[at], 1)]
            if not loose:
                break
            widths[max(loose, key=widths.__getitem__)] -= 1
    return widths


def _padded(text: str, width: int, right: bool) -> str:
    padding = " " * (width - cell_len(text))
    return padding + text if right else text + padding
