"""Which rows are one device, and which are one radio."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import polars as pl

from ..arrays import Array
from ..devices.radios import MOST_RADIOS_IN_ONE_GROUP
from ..errors import quoted
from ..grids.model import ROW
from ..inputs.declared import NOTHING
from ..reading.doubts import TOGETHER, Doubt, Doubts, Kind
from ..threads import cached_property
from .body import above, only
from .columns import AGREE_WITHIN
from .model import Table
from .rows import Rows

_ONE_BAND = 1.1  # frequencies this close are channels of one band


def labels(table: Table, block: pl.DataFrame, field: str, from_above: bool = False) -> pl.Series:
    """A text column with stray spaces gone, and null where it is empty or absent."""
    headings = table.of(field)
    name = (above if from_above else str)(headings[0].column) if headings else ""
    if name not in block.columns:
        return pl.repeat(None, block.height, dtype=pl.String, eager=True)
    texts = block[name]
    if texts.str.contains(r"^\s|\s$|\s\s|[^\S ]").any():
        texts = texts.str.replace_all(r"\s+", " ").str.strip_chars().replace("", None)
    return texts


def loosely(names: pl.Series) -> pl.Series:
    """`Hub-100` and `hub 100` alike."""
    return names.str.to_lowercase().str.replace_all(r"[\W_]+", "")


def _antennas(rows: Rows) -> pl.Series:
    """The "Ant 1" of each row, from any column of text."""
    found = pl.repeat(None, rows.block.height, dtype=pl.String, eager=True)
    for heading in (
        one
        for one in rows.table.own_headings
        if not (one.is_numeric or one.result or one.field == "radio")
    ):
        is_headed = heading.words in ("ant", "antenna", "chain", "port")
        pattern = (
            r"^\s*(?:[a-zA-Z]+\.? ?)?(\d|[A-D])\s*$"
            if is_headed
            else r"(?i)\b(?:ant(?:enna)?|chain|port)\.? ?(\d|[A-D])\b"
        )
        found = found.fill_null(rows.block[heading.column].str.extract(pattern))
    return ("antenna " + found).alias("antenna")


@dataclass(frozen=True)
class Membership:
    """For each row, the numbers of its device and radio. A row without a name has its own."""

    device: Array
    radio: Array
    unnamed: Array


class Members:
    """`devices` is null for a row that stands alone, and `radios` for one that is its own radio.

    `as_device` says that rows with no device column belong together.
    """

    def __init__(
        self,
        parts: Sequence[Rows],
        doubts: Doubts,
        as_device: bool,
        is_document: bool,
        says_together: bool,
    ) -> None:
        self._parts = parts
        self._doubts = doubts
        self._count = sum(one.block.height for one in parts)
        self.assumed = np.zeros(self._count, dtype=bool)
        # A program's table means what the manual says.
        self._is_literal = all(one.table.is_machine for one in parts)
        has_groups = any(one.table.of("device") or one.table.of("radio") for one in parts)
        self.is_grouped = (
            as_device or has_groups or says_together or doubts.answers.get(TOGETHER, False)
        )
        self.are_together = doubts.answers.get(TOGETHER, True)
        self.withheld = np.zeros(self._count, dtype=bool)
        if not self.is_grouped:
            return
        self.device_names, self.devices = self._devices()
        self.radios = self._radios()
        if has_groups and not self._is_literal:
            self._doubt_turns(says_together)
        if as_device:
            self._doubt_withheld()
            if is_document:
                self._doubt_restated()
        if as_device or says_together:
            self._doubt_together()

    def _labels(self, field: str, from_above: bool = False) -> pl.Series:
        return pl.concat(
            [labels(one.table, one.block, field, from_above).alias(field) for one in self._parts]
        )

    def _has(self, field: str) -> Array:
        return np.concatenate(
            [np.full(one.block.height, bool(one.table.of(field))) for one in self._parts]
        )

    def _holds(
        self, name: str, statement: str, rows: pl.Series | Array, kind: Kind = Kind.JUDGED
    ) -> bool:
        if not rows.any():
            return False
        if name not in self._doubts.answers:
            self.assumed |= np.asarray(rows)
        where = self._parts[0].table.location
        return self._doubts.holds(Doubt(name, statement, where, kind, kind is Kind.JUDGED))

    def _devices(self) -> tuple[pl.Series, pl.Series]:
        """`Router` and `router` are one device: keeping them apart would lose their sum."""
        names, has_column = self._labels("device"), self._has("device")
        if has_column.any() and not self._is_literal:
            carried = self._labels("device", from_above=True)
            statement = "a row with an empty device cell belongs to the device above it"
            if self._holds("device-above", statement, names.is_null() & carried.is_not_null()):
                names = names.fill_null(carried)
        keys = names.str.to_lowercase()
        if has_column.any() and not self._is_literal:
            spelt = pl.DataFrame({"key": keys, "loose": loosely(keys)})
            firsts = spelt.select(pl.col("key").first().over("loose")).to_series()
            if (differs := (firsts != keys).fill_null(False)).any():
                at = int(differs.arg_true()[0])
                statement = (
                    f"names such as {quoted(firsts[at])} and {quoted(keys[at])} are one device"
                )
                touched = firsts.is_in(firsts.filter(differs).implode()).fill_null(False)
                keys = firsts if self._holds("device-spelling", statement, touched) else keys
        if not has_column.all():  # with one name in the file, the other tables are that device's
            named = keys.drop_nulls().unique()
            keys = keys.fill_null(
                only(
                    pl.Series(~has_column),
                    pl.repeat(named[0] if len(named) == 1 else "", self._count, eager=True),
                )
            )
        return names, keys

    def _radios(self) -> pl.Series:
        radios = self._labels("radio")
        if self._has("radio").any():
            is_nothing = radios.str.to_lowercase().is_in(NOTHING).fill_null(False)
            carried = self._labels("radio", from_above=True)
            is_empty = radios.is_null() & ~carried.str.to_lowercase().is_in(NOTHING).fill_null(True)
            statement = "a row with an empty radio cell is a radio of its own"
            if (
                is_empty.any()
                and not self._is_literal
                and not self._holds("radio-empty", statement, is_empty)
            ):
                radios = radios.fill_null(carried)
            radios = only(~is_nothing, radios)
        return (
            self._with_totals(radios) if any(one.parts_of_totals for one in self._parts) else radios
        )

    def _spans(self) -> Iterator[tuple[Rows, slice]]:
        start = 0
        for rows in self._parts:
            yield rows, slice(start, start := start + rows.block.height)

    def _with_totals(self, radios: pl.Series) -> pl.Series:
        """A total stands in for its parts, so it is not added to them."""
        names = radios.to_list()
        for rows, span in self._spans():
            for at, count in rows.parts_of_totals.items() if not rows.table.of("radio") else ():
                first, last = rows.block[ROW][at - count], rows.block[ROW][at]
                name = f"rows {first} to {last}{rows.table.of_table}"
                names[span.start + at - count : span.start + at + 1] = [name] * (count + 1)
        return pl.Series(names, dtype=pl.String)

    def _doubt_turns(self, says_together: bool) -> None:
        """Rows of one radio may be its chains, or bands that a note says are used at once."""
        antennas = pl.concat([_antennas(rows) for rows in self._parts])
        rows = pl.DataFrame({"device": self.devices, "radio": self.radios, "antenna": antennas})
        several = pl.col("radio").is_not_null() & (
            pl.col("antenna").drop_nulls().n_unique().over("device", "radio") > 1
        )
        is_chain = rows.select(several).to_series()
        is_said = any(
            labels(one.table, one.block, "name").str.contains("(?i)mimo|cdd").any()
            for one in self._parts
        )
        statement = "a radio's rows for different antennas are chains that send at once"
        if self._holds(
            "antenna-rows", statement, is_chain, Kind.JUDGED if is_said else Kind.REMOTE
        ):
            self.radios = (self.radios + " " + only(is_chain, antennas)).fill_null(self.radios)
        if not says_together:
            return
        low_mhz = np.concatenate([rows.extent()[0] for rows in self._parts])
        known = np.unique(low_mhz)
        bands = np.searchsorted(known[1:][known[1:] > known[:-1] * _ONE_BAND], low_mhz, "right")
        radios = (
            self.devices.fill_null("")
            + " "
            + self.radios
            + " band "
            + pl.Series(bands + 1).cast(pl.String)
        )
        is_more = (
            radios.n_unique() > (self.devices.fill_null("") + self.radios).n_unique()
            or self.devices.n_unique() > 1
        )
        statement = "every band of every radio and device transmits at once, as a note may say"
        if self._holds("note-together", statement, np.full(self._count, is_more), Kind.REMOTE):
            self.radios, self.devices = (
                radios.str.strip_chars(),
                pl.repeat("", self._count, eager=True),
            )

    def _doubt_withheld(self) -> None:
        for rows, span in self._spans():
            table, is_withheld = rows.table, np.zeros(self._count, dtype=bool)
            is_withheld[span] = rows.block[ROW].is_in(list(table.withheld)).to_numpy()
            first = min(table.withheld, default=0)
            statement = f"the hidden or struck rows{table.of_table}, from row {first} on, count"
            if table.grid.is_hidden:
                is_withheld[span], statement = (
                    True,
                    f"the hidden {table.grid.name or 'sheet'} counts",
                )
            if is_withheld.any() and not self._holds(
                f"{table.number or ''}hidden", statement, is_withheld
            ):
                self.withheld |= is_withheld

    def _doubt_restated(self) -> None:
        """An exhibit lists its measured powers, and works out the exposure from the highest."""
        whole = [
            span
            for rows, span in self._spans()
            if rows.table.of("distance") and rows.table.prints_results
        ]
        if not whole or len(whole) == len(self._parts):
            return
        low, high, *powers = (
            np.concatenate(some)
            for some in zip(*(rows.extent() for rows in self._parts), strict=True)
        )
        is_main, is_restated = np.zeros(self._count, dtype=bool), np.zeros(self._count, dtype=bool)
        for span in whole:
            is_main[span] = True
        for rows, span in self._spans():
            for at in (
                ()
                if rows.table.prints_results or rows.table.of("distance")
                else range(span.start, span.stop)
            ):
                covers = is_main & (low <= high[at]) & (high >= low[at])
                for power in powers:
                    covers &= ~(power * (1 + 2 * AGREE_WITHIN) < power[at])
                is_restated[at] = covers.any() and rows.reasons[at - span.start] is None
        numbers = ", ".join(
            str(rows.table.number) for rows, span in self._spans() if is_restated[span].any()
        )
        statement = (
            f"the rows of table {numbers} that a table of results covers are further transmitters"
        )
        if is_restated.any() and not self._holds("further", statement, is_restated, Kind.REMOTE):
            self.withheld |= is_restated

    def _doubt_together(self) -> None:
        unsaid = ~(self._has("device") | self._has("radio")) & ~self.withheld
        radios = len(np.unique(self.membership.radio[~self.withheld]))
        if unsaid.any() and radios > 1:
            kind = Kind.JUDGED if radios <= MOST_RADIOS_IN_ONE_GROUP else Kind.REMOTE
            statement = "the rows all transmit at once, as no Radio column says which take turns"
            self.are_together = self._holds(TOGETHER, statement, unsaid, kind)

    @cached_property
    def membership(self) -> Membership:
        named = pl.DataFrame({"device": self.devices, "radio": self.radios}).with_row_index("row")
        row, no_device = pl.col("row"), pl.col("device").is_null()
        firsts = named.select(
            device=pl.when(no_device).then(row).otherwise(row.first().over("device")),
            radio=pl.when(no_device | pl.col("radio").is_null())
            .then(row)
            .otherwise(row.first().over("device", "radio")),
        )
        device, radio = (firsts[name].to_numpy().astype(np.intp) for name in ("device", "radio"))
        return Membership(device, radio, self.devices.is_null().to_numpy())
