"""A table of transmitters, read a block at a time, with an account of how it was read."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import chain
from pathlib import Path

import numpy as np
import polars as pl

from ..devices.loader import plain_choice
from ..errors import Faults, Location, RfverdictError, quoted, suggestion
from ..reading.schema import load_schema
from .body import Body
from .cells import Decimals
from .delimited import DelimitedSheet
from .fields import CONDUCTED_FIELDS, FIELDS, RADIATED_FIELDS
from .headers import HeaderFinder
from .rows import RowReader, Rows
from .sheets import Sheet

_ROWS_THAT_SETTLE_DECIMALS = 10_000


class TransmitterTable:
    def __init__(
        self,
        path: Path,
        tell: Callable[[str], None],
        fills: Mapping[str, object] | None = None,
        columns: Sequence[str] = (),
        sheet: str | None = None,
    ) -> None:
        finder = HeaderFinder(columns)
        self._sheet = _open(path, sheet, finder)
        self.file = self._sheet.file
        self.header = finder.find(self._sheet.top, self.file)
        self._fills = {
            key: str(value).lower() if value is True else str(value)
            for key, value in (fills or {}).items()
        }
        self.tell = tell
        self._check_inputs()
        self._body = Body(self._sheet, self.header)
        self._describe()

    def _check_inputs(self) -> None:
        faults = Faults()
        for name, text in self._fills.items():
            with faults.collecting(Location("command line"), f"--{name.replace('_', '-')}"):
                choices = load_schema("device")["properties"].get(name, {}).get("enum")
                if parse := FIELDS[name].parse:
                    parse(text, None)
                elif choices and plain_choice(text) not in choices:
                    raise RfverdictError(
                        f"{quoted(text)} is not understood; {suggestion(text, choices)}"
                    )

        def has(*names: str) -> bool:
            return any(self.header.of(name) or name in self._fills for name in names)

        where = Location(self.file, self.header.row)
        lacking = {
            "frequency": not has("frequency"),
            "power": not has(*CONDUCTED_FIELDS, *RADIATED_FIELDS),
            "gain": has(*CONDUCTED_FIELDS) and not has("gain", *RADIATED_FIELDS),
            "distance": not has("distance"),
        }
        for name in (name for name, is_lacking in lacking.items() if is_lacking):
            faults.add(
                f"no {name} column; add one, name it with --column "
                f'"HEADER={name}", or give --{name}',
                where,
            )
        faults.raise_any()

    def _describe(self) -> None:
        header = self.header
        self.tell(f"{self.file}: {self._sheet.description}, header in row {header.row}")
        for heading in (one for one in header.headings if one.field):
            unit = f" in {heading.unit.symbol}" if heading.unit else ""
            self.tell(f"  {heading.label}: {heading.field}{unit}")
        if passed := [heading.label for heading in header.headings if not heading.field]:
            self.tell(f"  only passed through: {', '.join(passed)}")
        for name, text in self._fills.items():
            self.tell(
                f"  {name}: {text} for {'empty cells only' if header.of(name) else 'every row'}"
            )
        if sum(bool(header.of(name)) for name in CONDUCTED_FIELDS) > 1:
            self.tell("  the highest power column counts; no tolerance is added to a tune-up power")
        if any(map(header.of, CONDUCTED_FIELDS)) and any(map(header.of, RADIATED_FIELDS)):
            self.tell(
                "  where a row has a conducted power, its radiated power is only checked against it"
            )
        if not (header.of("device") or header.of("radio")):
            self.tell("  no device or radio column: each row stands alone, and nothing is summed")

    def labels(self, block: pl.DataFrame, field: str) -> pl.Series:
        """A text column with stray spaces gone, and null where it is empty or absent."""
        headings = self.header.of(field)
        if not headings:
            return pl.repeat(None, block.height, dtype=pl.String, eager=True)
        texts = block[headings[0].column]
        if texts.str.contains(r"^\s|\s$|\s\s|[^\S ]").any():
            texts = texts.str.replace_all(r"\s+", " ").str.strip_chars().replace("", None)
        return texts

    def keys(self, block: pl.DataFrame, field: str) -> pl.Series:
        """`Router` and `router` are one device: keeping them apart would lose their sum."""
        labels = self.labels(block, field)
        if field == "device" and not self.header.of("device"):
            return labels.fill_null("") if self.header.of("radio") else labels
        return labels.str.to_lowercase() if field == "device" else labels

    def read(self) -> Iterator[Rows]:
        """Blocks of rows. All the rows of a device come in the same block."""
        blocks = self._body.blocks(self.tell)
        first = next(blocks, None)
        if first is None:
            raise RfverdictError(
                "no rows below the header; add some", Location(self.file, self.header.row)
            )
        sample = first.head(_ROWS_THAT_SETTLE_DECIMALS).select(self._body.numeric_columns)
        self._doubt_fractions(sample)
        decimals = Decimals.seen_in(
            sample, self._sheet.suggests_decimal_comma, self._sheet.is_workbook
        )
        if decimals.comma == "decimal":
            self.tell("  a comma in a number is a decimal comma")
        blocks = chain([first], blocks)
        del first
        is_grouped = self.header.of("device") or self.header.of("radio")
        for block in self._whole_devices(blocks) if is_grouped else blocks:
            yield RowReader(block, self.header, decimals, self._fills).read(
                self._body.other_header_row
            )

    def _doubt_fractions(self, sample: pl.DataFrame) -> None:
        for heading in self.header.of("duty_cycle"):
            cells = sample[heading.column].str.strip_chars().str.replace(",", ".", literal=True)
            numbers = cells.cast(pl.Float64, strict=False).drop_nulls()
            if heading.unit and len(numbers) and (numbers <= 1).all():
                self.tell(
                    f"warning: {heading.label} has no figure above 1, and 1 is read as 1 %; "
                    "if these are fractions, multiply them by 100"
                )

    def _whole_devices(self, blocks: Iterator[pl.DataFrame]) -> Iterator[pl.DataFrame]:
        """A first pass finds the devices that go on in a later block, whose rows must wait."""
        hashes = [
            self.keys(block, "device").drop_nulls().hash().unique().to_numpy()
            for block in self._body.blocks(tell=lambda _: None)
        ]
        every = np.sort(np.concatenate(hashes))
        repeated = np.unique(every[1:][every[1:] == every[:-1]])
        last_block = np.zeros(len(repeated), dtype=int)
        for at, some in enumerate(hashes):
            last_block[np.isin(repeated, some)] = at
        del hashes, every
        waiting: list[pl.DataFrame] = []
        for at, block in enumerate(blocks):
            rows = pl.concat([*waiting, block])
            key = self.keys(rows, "device").alias("key")
            goes_on = key.is_not_null() & key.hash().is_in(
                pl.Series(repeated[last_block > at]).implode()
            )
            cut = rows.height
            if goes_on.any():
                own_row = pl.col("at")
                last_row = (
                    pl.when(key.is_null())
                    .then(own_row)
                    .when(goes_on)
                    .then(cut)
                    .otherwise(own_row.max().over("key"))
                )
                is_clean_end = (
                    key.to_frame()
                    .with_row_index("at")
                    .select(last_row.cum_max() == own_row)
                    .to_series()
                )
                cut = int(np.flatnonzero(np.append(True, is_clean_end.to_numpy()))[-1])
            if cut:
                yield rows.head(cut)
            waiting = [rows.slice(cut)]


def _open(path: Path, sheet: str | None, finder: HeaderFinder) -> Sheet:
    ending = path.suffix.lower()
    if ending in (".xls", ".ods"):
        raise RfverdictError(
            f"{ending} files are not read; save the table as xlsx or CSV", Location(str(path))
        )
    if ending in (".xlsx", ".xlsm"):
        from .workbook import WorkbookSheet

        return WorkbookSheet(path, sheet, finder.score)
    if sheet is not None:
        raise RfverdictError("--sheet is for workbooks; leave it out", Location(str(path)))
    return DelimitedSheet(path, finder.score)
