"""A table of transmitters, read a block at a time, with an account of how it was read."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from difflib import get_close_matches
from itertools import chain
from pathlib import Path

import numpy as np
import polars as pl

from ..errors import Faults, Location, RfverdictError
from ..inputs.declared import INPUTS, OUTPUTS, READINGS
from ..inputs.model import TOP_OF_BAND, Input, Inputs
from .body import Body
from .cells import Decimals
from .delimited import DelimitedSheet
from .fields import fields_of, table_fields
from .headers import HeaderFinder
from .headings import HeadingReader, words_of
from .rows import RowReader, Rows
from .sheets import Sheet

_ROWS_THAT_SETTLE_DECIMALS = 10_000


class TransmitterTable:
    def __init__(
        self,
        path: Path,
        tell: Callable[[str], None],
        fills: Mapping[str, str],
        asks: Inputs,
        columns: Sequence[str] = (),
        sheet: str | None = None,
    ) -> None:
        """`fills` holds values by input for empty cells, and `asks` the facts to look for."""
        reader = HeadingReader(table_fields(asks))
        finder = HeaderFinder(reader, columns)
        self._sheet = _open(path, sheet, finder)
        self.file = self._sheet.file
        self.header = finder.find(self._sheet.top, self.file)
        self._fills = fills
        self._asks = asks
        self.tell = tell
        self._check_columns()
        self._body = Body(self._sheet, self.header, reader)
        self._describe()
        self._doubt_unasked_facts(Location(self.file, self.header.row))

    def _columns_of(self, declared: Input) -> list[str]:
        names = (one.name for one in fields_of(declared) if one.role != TOP_OF_BAND)
        return [name for name in names if self.header.of(name)]

    def _check_columns(self) -> None:
        """What every row would lack is told once."""

        def has(key: str) -> bool:
            return key in self._fills or bool(self._columns_of(INPUTS[key]))

        outputs = [one for one in (*OUTPUTS, *READINGS) if has(one.key)]
        needed = [key for key, one in INPUTS.items() if one.required]
        if len(outputs) < 2:
            needed += outputs[0].needs if outputs else [OUTPUTS[0].key]
        faults = Faults()
        for key in (key for key in needed if not has(key)):
            faults.add(
                f'no {key} column; add one, name it with --column "HEADER={key}", '
                f"or give --{key.replace('_', '-')}",
                Location(self.file, self.header.row),
            )
        faults.raise_any()

    def _doubt_unasked_facts(self, where: Location) -> None:
        names = {
            words_of(text): one
            for one in self._asks.values()
            for text in (one.in_file[-1], one.title)
        }
        for heading in (one for one in self.header.headings if not (one.field or one.is_mapped)):
            if close := get_close_matches(words_of(heading.text[:80]), names, 1, 0.7):
                name = names[close[0]].in_file[-1]
                remedy = f'if it holds {name}, give --column "{heading.column}={name}"'
                if names[close[0]].key in self._fills:  # the flag would overrule it unseen
                    raise RfverdictError(
                        f"{heading.label} looks like the fact {name}, which --fact gives too; "
                        f'{remedy}, or else --column "{heading.column}=none"',
                        where,
                    )
                self.tell(f"warning: no rule set chosen asks for {heading.label}; {remedy}")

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
        conducted = [name for one in OUTPUTS if one.radiates for name in self._columns_of(one)]
        if len(conducted) > 1:
            self.tell("  the highest power column counts; no tolerance is added to a tune-up power")
        if conducted and any(self._columns_of(one) for one in OUTPUTS if not one.radiates):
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
            yield RowReader(block, self.header, decimals, self._fills, self._asks).read(
                self._body.other_header_row
            )

    def _doubt_fractions(self, sample: pl.DataFrame) -> None:
        shares = (
            key for key, one in {**INPUTS, **self._asks}.items() if one.dimensions == ("share",)
        )
        for heading in (heading for key in shares for heading in self.header.of(key)):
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
