"""A table of transmitters, read a block at a time, with an account of how it was read."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import chain
from pathlib import Path

import numpy as np
import polars as pl

from ..devices.loader import plain_choice
from ..errors import Faults, Location, RfverdictError, quoted, suggestion
from ..reading.quantities import tidy
from ..reading.schema import load_schema
from .cells import Decimals
from .delimited import DelimitedSheet
from .fields import CONDUCTED_FIELDS, FIELDS, RADIATED_FIELDS
from .headers import HeaderFinder
from .rows import RowReader, Rows
from .sheets import EXTRA, ROW, TOP_ROWS, Sheet

_ROWS_THAT_SETTLE_DECIMALS = 10_000
_NOTE_MARK = re.compile(r"[*#†]|(notes?|remarks?|comments?|sources?|totals?|sum)\b", re.IGNORECASE)
_QUANTITY = re.compile(r"[-+±]? ?[.,]?[0-9][-+±~.,0-9e ]*([A-Za-zµμ%/]+[-±~.,0-9 ]*){0,2}")
_FEWEST_WORDS_IN_A_NOTE = 3


class Table:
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
        self._tell = tell
        self._check_inputs()
        self._numeric = [
            one.column for one in self.header.headings if one.field and FIELDS[one.field].parse
        ]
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
        self._tell(f"{self.file}: {self._sheet.description}, header in row {header.row}")
        for heading in (one for one in header.headings if one.field):
            unit = f" in {heading.unit.symbol}" if heading.unit else ""
            self._tell(f"  {heading.label}: {heading.field}{unit}")
        if passed := [heading.label for heading in header.headings if not heading.field]:
            self._tell(f"  only passed through: {', '.join(passed)}")
        for name, text in self._fills.items():
            self._tell(
                f"  {name}: {text} for {'empty cells only' if header.of(name) else 'every row'}"
            )
        if sum(bool(header.of(name)) for name in CONDUCTED_FIELDS) > 1:
            self._tell(
                "  the highest power column counts; no tolerance is added to a tune-up power"
            )
        if any(map(header.of, CONDUCTED_FIELDS)) and any(map(header.of, RADIATED_FIELDS)):
            self._tell(
                "  where a row has a conducted power, its radiated power is only checked against it"
            )
        if not (header.of("device") or header.of("radio")):
            self._tell("  no device or radio column: each row stands alone, and nothing is summed")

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
        blocks = self._blocks(quiet=False)
        first = next(blocks, None)
        if first is None:
            raise RfverdictError(
                "no rows below the header; add some", Location(self.file, self.header.row)
            )
        sample = first.head(_ROWS_THAT_SETTLE_DECIMALS).select(self._numeric)
        decimals = Decimals.seen_in(
            sample, self._sheet.suggests_decimal_comma, self._sheet.is_workbook
        )
        if decimals.comma == "decimal":
            self._tell("  a comma in a number is a decimal comma")
        blocks = chain([first], blocks)
        del first
        is_grouped = self.header.of("device") or self.header.of("radio")
        for block in self._whole_devices(blocks) if is_grouped else blocks:
            yield RowReader(block, self.header, decimals, self._fills).read()

    def _blocks(self, quiet: bool) -> Iterator[pl.DataFrame]:
        """Without empty rows, and without the notes below the table."""
        held: pl.DataFrame | None = None
        for block in self._sheet.blocks(self.header.first_data_row, len(self.header.headings)):
            block = _without_empty_rows(block)
            if held is not None and block.height <= TOP_ROWS:
                block = pl.concat([held, block])
            elif held is not None and held.height:
                yield held
            held = block
        if held is not None:
            notes = self._trailing_notes(held)
            for row, text in () if quiet else notes:
                self._tell(f"  row {row} is taken for a note: {quoted(text)}")
            if held.height > len(notes):
                yield held.head(held.height - len(notes))

    def _trailing_notes(self, block: pl.DataFrame) -> list[tuple[int, str]]:
        """The last rows, from one that is set apart or reads as a remark, if none holds figures."""
        rows = block.tail(TOP_ROWS).to_dicts()
        texts = [
            list(dict.fromkeys(tidy(cell) for key, cell in row.items() if key != ROW and cell))
            for row in rows
        ]
        first_note = len(rows)
        for at in range(len(rows) - 1, 0, -1):
            figures = sum(
                bool(_QUANTITY.fullmatch(tidy(rows[at][one] or ""))) for one in self._numeric
            )
            is_marked = bool(_NOTE_MARK.match(" ".join(texts[at]).strip()))
            if figures > is_marked:  # a comma in a remark can put one figure in a column
                break
            is_apart = rows[at][ROW] > rows[at - 1][ROW] + 1 and len(texts[at]) < len(self._numeric)
            is_sentence = (
                len(texts[at]) <= 2 and len(texts[at][0].split()) >= _FEWEST_WORDS_IN_A_NOTE
            )
            if is_marked or is_apart or is_sentence:
                first_note = at
        return [(rows[at][ROW], " ".join(texts[at])) for at in range(first_note, len(rows))]

    def _whole_devices(self, blocks: Iterator[pl.DataFrame]) -> Iterator[pl.DataFrame]:
        """A first pass finds the devices that go on in a later block, whose rows must wait."""
        hashes = [
            self.keys(block, "device").drop_nulls().hash().unique().to_numpy()
            for block in self._blocks(quiet=True)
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


def _without_empty_rows(block: pl.DataFrame) -> pl.DataFrame:
    def is_empty(column: str) -> pl.Expr:
        return pl.col(column).str.strip_chars().fill_null("") == ""

    columns = [column for column in block.columns if column != ROW]
    fullest = min((one for one in columns if one != EXTRA), key=lambda one: block[one].null_count())
    if not block.select(is_empty(fullest).any()).item():
        return block
    return block.filter(~pl.all_horizontal(map(is_empty, columns)))
