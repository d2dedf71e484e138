"""Formulas on one line of text."""

from collections.abc import Iterator
from itertools import groupby

from .model import Cell, Prose

_SCRIPTS = {"power": "superscript", "subscript": "subscript"}
_IN_LINE = {
    "brackets": "({})",
    "root": "√({})",
    "fraction": "({})/({})",
    "power": "{}^({})",
    "subscript": "{}_{}",
}


def runs(cell: Cell, script: str = "") -> Iterator[tuple[str, str]]:
    """Pieces of text, each on the line, raised or lowered. Unlike an equation, they can wrap."""
    if isinstance(cell, Prose):
        yield from ((text, "subscript" if is_lowered else script) for text, is_lowered in cell.runs)
    elif isinstance(cell, str) or not cell.parts:
        if text := cell if isinstance(cell, str) else cell.text:
            yield text, script
    elif cell.kind in _SCRIPTS and not script:
        yield from runs(cell.parts[0])
        yield from runs(cell.parts[1], _SCRIPTS[cell.kind])
    else:
        *signs, closing = _IN_LINE.get(cell.kind, "{}" * len(cell.parts)).split("{}")
        for sign, part in zip(signs, cell.parts, strict=True):
            yield from runs(sign, script)
            yield from runs(part, script)
        yield from runs(closing, script)


def plain_text(cell: Cell) -> str:
    if isinstance(cell, str):
        return cell
    marks = {"": "{}", "superscript": "^({})", "subscript": "_{}"}
    pieces = groupby(runs(cell), key=lambda run: run[1])
    return "".join(
        marks[script].format("".join(text for text, _ in some)) for script, some in pieces
    )
