"""How a file was read, as it stands in a result. Nothing in it names a path."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from ..errors import quoted


@dataclass(frozen=True)
class ColumnAccount:
    """`use` is input, label, result (a printed one) or none; `read_as` names which."""

    place: str
    header: str
    use: str
    read_as: str | None
    unit: str | None

    @property
    def label(self) -> str:
        return self.place + (f" {quoted(self.header)}" if self.header else "")


@dataclass(frozen=True)
class TableAccount:
    place: str
    columns: tuple[ColumnAccount, ...]

    def lines(self) -> Iterator[str]:
        for one in self.columns:
            if one.use in ("input", "label"):
                yield f"{one.label}: {one.read_as}" + (f" in {one.unit}" if one.unit else "")
        for use, heading in (("result", "printed results"), ("none", "only passed through")):
            if labels := [one.label for one in self.columns if one.use == use]:
                yield f"{heading}: {', '.join(labels)}"


@dataclass(frozen=True)
class Account:
    source: str
    tables: tuple[TableAccount, ...] = ()
    notes: tuple[str, ...] = ()
    assumptions: tuple[str, ...] = ()

    @classmethod
    def from_plain(cls, plain: Mapping[str, Any]) -> "Account":
        tables = (
            TableAccount(one["place"], tuple(ColumnAccount(**column) for column in one["columns"]))
            for one in plain["tables"]
        )
        return cls(
            plain["source"], tuple(tables), *map(tuple, (plain["notes"], plain["assumptions"]))
        )

    def lines(self) -> Iterator[str]:
        """All but the assumptions, which are warnings."""
        is_single = len(self.tables) == 1
        yield f"{self.source}, {self.tables[0].place}" if is_single else self.source
        for table in self.tables:
            if not is_single:
                yield f"  {table.place}"
            yield from (("  " if is_single else "    ") + line for line in table.lines())
        yield from (f"  {note}" for note in self.notes)
