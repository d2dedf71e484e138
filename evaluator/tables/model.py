"""A table, as it was found in a grid."""

from dataclasses import dataclass, field

from ..errors import Location
from ..grids.model import Grid
from ..inputs.model import Input
from .headings import Heading

Record = tuple[int, list[str]]  # a row's number, from 1, and its cells


@dataclass(eq=False)
class Table:
    """A block of labels and values is one too, turned upright. `row` is its first, from 0.

    `totals`, `withheld` and the keys of `captions` are row numbers as in `records`. `sums` are
    the rows that hold only printed results. A long table has only its top among `records`.
    """

    grid: Grid
    row: int
    headings: list[Heading]
    records: list[Record] = field(default_factory=list)
    sums: list[Record] = field(default_factory=list)
    totals: set[int] = field(default_factory=set)
    withheld: set[int] = field(default_factory=set)
    captions: dict[int, str] = field(default_factory=dict)
    fractions: set[str] = field(default_factory=set)  # columns in % with nothing above 1
    previous: "Table | None" = None  # in the same grid
    title: str = ""
    height: int = 1
    is_upright: bool = True
    is_long: bool = False
    number: int = 0  # among several that hold transmitters; 0 for the only one

    @property
    def location(self) -> Location:
        return self.grid.location(self.row)

    @property
    def place(self) -> str:
        kind = "header in" if self.is_upright else "labels and values from"
        where = ", ".join(filter(None, (self.grid.name, f"{kind} {self.grid.place(self.row)}")))
        return f"table {self.number}: {where}" if self.number else where

    @property
    def own_headings(self) -> list[Heading]:
        return [one for one in self.headings if not (one.constant or "lent" in one.tags)]

    def label(self, heading: Heading) -> str:
        return heading.label + self.of_table

    @property
    def of_table(self) -> str:
        return f" of table {self.number}" if self.number else ""

    def of(self, name: str) -> list[Heading]:
        return [heading for heading in self.headings if heading.field == name]

    def of_input(self, declared: Input) -> list[Heading]:
        return [one for one in self.headings if one.declared and one.declared.key == declared.key]

    def cells(self, heading: Heading) -> list[str]:
        if heading.constant:
            return [heading.constant] * len(self.records)
        at = next(at for at, one in enumerate(self.headings) if one.column == heading.column)
        return [cells[at].strip() if at < len(cells) else "" for _, cells in self.records]

    @property
    def is_machine(self) -> bool:
        """Whether a program wrote it to the manual's headers."""
        inputs = [one for one in self.headings if one.is_numeric]
        return self.is_upright and bool(inputs) and all(one.is_machine for one in inputs)

    @property
    def prints_results(self) -> bool:
        return any(one.result and one.result != "other" for one in self.headings)

    @property
    def has_source(self) -> bool:
        return any(
            one.declared
            and (one.declared.is_output or (one.declared.is_reading and one.declared.needs))
            for one in self.headings
        )
