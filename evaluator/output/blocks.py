"""A page as a list of plain blocks, which the terminal and Markdown writers both take."""

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 1
    tone: str = ""  # a verdict, which a terminal shows as a colour


@dataclass(frozen=True)
class Paragraph:
    text: str


@dataclass(frozen=True)
class Bullets:
    items: Sequence[str]


@dataclass(frozen=True)
class Lines:
    """Lines whose indentation carries meaning, such as the steps of a derivation."""

    lines: Sequence[str]


@dataclass(frozen=True)
class Table:
    """`align` has a letter a column, l or r. With `details`, each row has a line that goes under
    it in a terminal and in a last column, headed `detail_heading`, elsewhere."""

    headings: Sequence[str]
    rows: Sequence[Sequence[str]]
    align: str = ""
    details: Sequence[str] = ()
    detail_heading: str = ""

    def is_right(self, column: int) -> bool:
        return self.align[column : column + 1] == "r"

    def flattened(self) -> "Table":
        if not self.details:
            return self
        rows = [(*row, detail) for row, detail in zip(self.rows, self.details, strict=True)]
        return Table((*self.headings, self.detail_heading), rows, self.align)


Block = Heading | Paragraph | Bullets | Lines | Table
