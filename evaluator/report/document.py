"""The document that every renderer takes."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from typing import TYPE_CHECKING

from ..output.blocks import Bullets, Heading, Paragraph
from .maths import Math

if TYPE_CHECKING:
    from .drawing import Plot

Cell = str | Math
LONG_WORD = re.compile(r"\S{24}(?=\S)")  # would push a table off the page unless it may break


@dataclass(frozen=True)
class Notice:
    """The verdict, set off at the top."""

    text: str
    passes: bool


@dataclass(frozen=True)
class DataTable:
    """`align` has a letter a column, l or r. With no headings, the first column heads the rows."""

    caption: str
    headings: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    align: str
    marked: Collection[int] = ()

    @property
    def is_wide(self) -> bool:
        return len(self.align) > 8


@dataclass(frozen=True)
class Equations:
    """Formulas that may share a line."""

    maths: Sequence[Math]


@dataclass(frozen=True)
class Figure:
    caption: str
    plot: "Plot"


Part = Heading | Paragraph | Bullets | Notice | DataTable | Equations | Figure


@dataclass(frozen=True)
class Document:
    title: str
    day: date
    parts: Sequence[Part]

    def texts(self) -> Iterator[str]:
        yield self.title
        for part in self.parts:
            match part:
                case Heading() | Paragraph() | Notice():
                    yield part.text
                case Bullets():
                    yield from part.items
                case DataTable():
                    cells = (cell for row in part.rows for cell in row if isinstance(cell, str))
                    yield from (part.caption, *part.headings, *cells)
