"""A whole table through its rule sets, a block at a time."""

from collections.abc import Callable, Iterator, Sequence
from datetime import date

import numpy as np
import polars as pl

from ..errors import Fault, Location
from ..results.warnings import rule_set_warnings
from ..rules.model import RuleSet
from ..tables.rows import Rows
from ..tables.sheets import EXTRA, ROW
from ..tables.table import TransmitterTable
from .verdicts import VERDICT_NAMES, Membership, added_columns

MOST_FAULTS_KEPT = 20


class Batch:
    """`counts` and `faults` fill as `blocks` is consumed."""

    def __init__(self, table: TransmitterTable, rule_sets: Sequence[RuleSet], as_of: date) -> None:
        self._table = table
        self._rule_sets = rule_sets
        self.warnings = {one.id: rule_set_warnings(one, as_of) for one in rule_sets}
        self.counts = {one.id: np.zeros(len(VERDICT_NAMES), dtype=int) for one in rule_sets}
        self.faults: list[Fault] = []
        self.bad_rows = 0
        self.unnamed_rows = 0
        self.users_columns = {"reason"}
        self.numeric_columns: set[str] = set()

    def blocks(self, advance: Callable[[int], None]) -> Iterator[pl.DataFrame]:
        """Each input row once for each rule set, with the added columns after its own."""
        for rows in self._table.read():
            self._note_faults(rows)
            membership = None
            if self._table.header.of("device") or self._table.header.of("radio"):
                membership = Membership.of(
                    *(self._table.keys(rows.block, one) for one in ("device", "radio"))
                )
                self.unnamed_rows += int(membership.unnamed.sum())
            judged = []
            for rule_set in self._rule_sets:
                codes = list(dict.fromkeys(warning.code for warning in self.warnings[rule_set.id]))
                added, ranks = added_columns(rows, membership, rule_set, codes)
                self.counts[rule_set.id] += np.bincount(ranks, minlength=len(VERDICT_NAMES))
                judged.append(self._beside_the_input(rows.block, added))
            yield from _interleaved(judged)
            advance(rows.block.height)

    def _note_faults(self, rows: Rows) -> None:
        bad = rows.reasons.is_not_null()
        self.bad_rows += int(bad.sum())
        room = MOST_FAULTS_KEPT - len(self.faults)
        for row, reason in zip(
            rows.block[ROW].filter(bad).head(room), rows.reasons.filter(bad), strict=False
        ):
            self.faults.append(Fault(reason, Location(self._table.file, row)))

    def _beside_the_input(self, block: pl.DataFrame, added: pl.DataFrame) -> pl.DataFrame:
        """Where names clash, a column that was read as an input keeps its own."""
        names: dict[str, str] = {}
        for heading in self._table.header.headings:
            name = heading.text or f"column {heading.column}"
            if name in added.columns and heading.field:
                added = added.rename({name: f"{name} (result)"})
            while name in names.values() or name in added.columns:
                name += f" (column {heading.column})"
            names[heading.column] = name
            if heading.is_numeric:
                self.numeric_columns.add(name)
        self.users_columns.update(names.values())
        kept = block.select(pl.col(column).alias(name) for column, name in names.items())
        if block[EXTRA].null_count() < block.height:  # cells with no header live on in the reason
            extra = (" | " + "the extra cells: " + block[EXTRA]).zip_with(
                block[EXTRA].str.strip_chars() != "", pl.Series([""])
            )
            added = added.with_columns(pl.col("reason") + extra.fill_null(""))
        return kept.hstack(added)


def _interleaved(frames: list[pl.DataFrame]) -> Iterator[pl.DataFrame]:
    if len(frames) == 1:
        yield frames[0]
        return
    step = max(frames[0].height // len(frames), 1)
    for start in range(0, frames[0].height, step):
        some = pl.concat([frame.slice(start, step) for frame in frames])
        yield some[np.arange(some.height).reshape(len(frames), -1).T.ravel()]
