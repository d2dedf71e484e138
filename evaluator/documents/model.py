"""The document that every renderer takes."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import TYPE_CHECKING

from ..escaping import printable

if TYPE_CHECKING:
    from .drawing import Plot

LONG_WORD = re.compile(r"\S{24}(?=\S)")  # would push a table off the page unless it may break


@dataclass(frozen=True)
class Math:
    """A leaf (number, name, sign or word) has `text`; the others have `parts`.

    The others are: row, brackets, root, fraction, power and subscript.
    """

    kind: str
    text: str = ""
    parts: tuple[Math, ...] = ()


Cell = str | Math


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 1
    tone: str = ""  # good, bad or doubtful, which a terminal shows as a colour


@dataclass(frozen=True)
class Paragraph:
    text: str


@dataclass(frozen=True)
class Notice:
    """A conclusion, set off from the text."""

    text: str
    is_good: bool


@dataclass(frozen=True)
class Bullets:
    items: Sequence[str]


@dataclass(frozen=True)
class Lines:
    """Lines whose indentation carries meaning, such as the steps of a derivation."""

    items: Sequence[str]

    def indented(self) -> Iterator[tuple[int, str]]:
        for line in self.items:
            text = line.lstrip(" ")
            yield len(line) - len(text), text


@dataclass(frozen=True)
class Table:
    """`align` has a letter a column, l or r. With no headings, the first column heads the rows.

    With `details`, each row has a line that goes under it in a terminal and in a last column,
    headed `detail_heading`, elsewhere.
    """

    headings: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    align: str
    details: Sequence[str] = ()
    detail_heading: str = ""
    caption: str = ""
    marked: Collection[int] = ()

    @property
    def is_wide(self) -> bool:
        return len(self.align) > 8

    def flattened(self) -> Table:
        if not self.details:
            return self
        return replace(
            self,
            headings=(*self.headings, self.detail_heading),
            rows=[(*row, detail) for row, detail in zip(self.rows, self.details, strict=True)],
            align=f"{self.align}l",
            details=(),
        )


@dataclass(frozen=True)
class Equations:
    """Formulas that may share a line."""

    maths: Sequence[Math]


@dataclass(frozen=True)
class Figure:
    caption: str
    plot: Plot


Block = Heading | Paragraph | Notice | Bullets | Lines | Table | Equations | Figure


@dataclass(frozen=True)
class Document:
    """`day` stands in for the clock, so that the same document gives the same bytes."""

    blocks: Sequence[Block]
    title: str = ""
    day: date = date(2000, 1, 1)

    def for_paper(self) -> Document:
        """With details in columns, and control characters spelt out so that no file holds one."""
        blocks = (one.flattened() if isinstance(one, Table) else one for one in self.blocks)
        return Document(
            [_with_texts(block, printable) for block in blocks], printable(self.title), self.day
        )

    def texts(self) -> list[str]:
        found = [self.title]

        def keep(text: str) -> str:
            found.append(text)
            return text

        for block in self.for_paper().blocks:
            _with_texts(block, keep)
        return found


def _with_texts(block: Block, change: Callable[[str], str]) -> Block:
    match block:
        case Heading() | Paragraph() | Notice():
            return replace(block, text=change(block.text))
        case Bullets() | Lines():
            return replace(block, items=list(map(change, block.items)))
        case Figure():
            return replace(block, caption=change(block.caption))
        case Table():
            rows = [
                [change(cell) if isinstance(cell, str) else cell for cell in row]
                for row in block.rows
            ]
            headings = list(map(change, block.headings))
            return replace(block, caption=change(block.caption), headings=headings, rows=rows)
    return block
