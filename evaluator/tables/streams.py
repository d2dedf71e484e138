"""The blocks of a long table, cut so that no device lies in two."""

from collections.abc import Iterator

import numpy as np
import polars as pl

from .members import labels, loosely
from .model import Table


def _keys(table: Table, block: pl.DataFrame) -> pl.Series:
    """The widest that any reading could make a device."""
    names = labels(table, block, "device")
    if not table.of("device"):
        return names.fill_null("")
    if table.is_machine:
        return names.str.to_lowercase()
    return loosely(names.fill_null(labels(table, block, "device", from_above=True)))


def whole_devices(
    table: Table, blocks: Iterator[pl.DataFrame], first_pass: Iterator[pl.DataFrame]
) -> Iterator[pl.DataFrame]:
    """The first pass finds the devices that go on in a later block, whose rows must wait."""
    hashes = [_keys(table, block).drop_nulls().hash().unique().to_numpy() for block in first_pass]
    if not hashes:
        return
    every = np.sort(np.concatenate(hashes))
    repeated = np.unique(every[1:][every[1:] == every[:-1]])
    last_block = np.zeros(len(repeated), dtype=int)
    for at, some in enumerate(hashes):
        last_block[np.isin(repeated, some)] = at
    del hashes, every
    waiting: list[pl.DataFrame] = []
    for at, block in enumerate(blocks):
        rows = pl.concat([*waiting, block])
        key = _keys(table, rows).alias("key")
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
