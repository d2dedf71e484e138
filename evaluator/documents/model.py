"""The document that every renderer takes."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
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


class Prose(str):
    """Text in which some runs are lowered. As a plain string it has an underscore before each."""

    runs: tuple[tuple[str, bool], ...]

    @classmethod
    def of_runs(cls, runs: Iterable[tuple[str, bool]]) -> Prose:
        kept = tuple(run for run in runs if run[0])
        text = cls("".join("_" * is_lowered + piece for piece, is_lowered in kept))
        text.runs = kept
        return text


class Live(str):
    """A cell that a web page colours by its `tone`, and unfolds by its `key`."""

    key: str
    tone: str

    @classmethod
    def of(cls, text: str, key: str = "", tone: str = "") -> Live:
        cell = cls(text)
        cell.key, cell.tone = key, tone
        return cell


def prose(*pieces: str) -> Prose:
    """Joins texts and keeps their lowered runs, which `+` and f-strings would lose."""
    runs = (one.runs if isinstance(one, Prose) else ((one, False),) for one in pieces)
    return Prose.of_runs(run for some in runs for run in some)


Cell = str | Math


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 1
    tone: str = ""  # good, bad or doubtful, which a terminal shows as a colour
    number: str = ""

    @property
    def numbered(self) -> str:
        return prose(f"{self.number} ", self.text) if self.number else self.text


@dataclass(frozen=True)
class Paragraph:
    text: str
    style: str = ""  # small; quoted; or lead-in, which stays on the page of what follows
    language: str = ""  # if not English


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
    headed `detail_heading`, elsewhere. `notes` go directly under the table.
    """

    headings: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    align: str
    details: Sequence[str] = ()
    detail_heading: str = ""
    caption: str = ""
    marked: Collection[int] = ()
    notes: Sequence[str] = ()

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


@dataclass(frozen=True)
class Signatures:
    """For each role, an empty line for each field."""

    roles: Sequence[str]
    fields: Sequence[str] = ("Name", "Signature", "Date")


Block = Heading | Paragraph | Notice | Bullets | Lines | Table | Equations | Figure | Signatures


@dataclass(frozen=True)
class Letterhead:
    """The first line is the name."""

    lines: Sequence[str] = ()
    logo_png: bytes = b""

    def __bool__(self) -> bool:
        return bool(self.lines or self.logo_png)


PAPER_SIZES_MM = {"a4": (210.0, 297.0), "letter": (215.9, 279.4)}


@dataclass(frozen=True)
class Document:
    """`day` stands in for the clock, so that the same document gives the same bytes."""

    blocks: Sequence[Block]
    title: str = ""
    day: date = date(2000, 1, 1)
    paper: str = "a4"
    letterhead: Letterhead = Letterhead()

    def for_paper(self) -> Document:
        """With details in columns, and control characters spelt out so that no file holds one."""
        blocks = (one.flattened() if isinstance(one, Table) else one for one in self.blocks)
        return replace(
            self,
            blocks=[_with_texts(block, _printable) for block in blocks],
            title=printable(self.title),
            letterhead=replace(self.letterhead, lines=list(map(printable, self.letterhead.lines))),
        )

    def reworded(self, change: Callable[[str], str]) -> Document:
        return replace(self, blocks=[_with_texts(block, change) for block in self.blocks])

    def texts(self) -> list[str]:
        found = [self.title, *self.letterhead.lines]

        def keep(text: str) -> str:
            found.append(text)
            return text

        for block in self.for_paper().blocks:
            _with_texts(block, keep)
        return found


def _printable(text: str) -> str:
    if isinstance(text, Live):
        return Live.of(printable(text), text.key, text.tone)
    if isinstance(text, Prose):
        return Prose.of_runs((printable(piece), is_lowered) for piece, is_lowered in text.runs)
    return printable(text)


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
            headings, notes = list(map(change, block.headings)), list(map(change, block.notes))
            return replace(
                block, caption=change(block.caption), headings=headings, rows=rows, notes=notes
            )
    return block
