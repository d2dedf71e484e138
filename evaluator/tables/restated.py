"""Whether a table of results with no inputs only repeats those of the transmitters.

A module that was certified elsewhere is often given by its power density alone.
"""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import combinations

from ..errors import RfverdictError
from ..reading.quantities import parse_quantity
from ..units import NUMBER
from .decimals import Decimals
from .model import Table
from .printed import printed

_SAME_WITHIN = 0.02
_MOST_RESULTS_ADDED = 16
_DIMENSIONS = {
    "power_density": ("power density",),
    "limit": ("power density",),
    "ratio": ("share", "number"),
    "sum": ("share", "number"),
}


def foreign_result(table: Table, transmitters: Sequence[Table], decimals: Decimals) -> str:
    """The first density or ratio that is neither a transmitter's nor a sum of theirs."""
    known: dict[str, set[float]] = {"power_density": set(), "ratio": set()}
    for row in (row for one in transmitters for row in _results(one, decimals)):
        densities, limits = (
            [si for kind, si, _ in row if kind == wanted] for wanted in ("power_density", "limit")
        )
        known["power_density"].update(densities)
        known["ratio"].update(si for kind, si, _ in row if kind in ("ratio", "sum"))
        # With no limit printed, a ratio may be the density over 1 mW/cm².
        known["ratio"].update(one / limit for one in densities for limit in limits or [10] if limit)
    for row in _results(table, decimals):
        has_parts = sum(kind == "ratio" for kind, *_ in row) > 1
        for kind, si, text in row:
            is_checked = kind != "limit" and not (kind == "sum" and has_parts)
            if is_checked and not _is_among(si, known["ratio" if kind == "sum" else kind], text):
                return text
    return ""


def _results(table: Table, decimals: Decimals) -> Iterator[list[tuple[str, float, str]]]:
    columns = [(one, table.cells(one)) for one in table.headings if one.result in _DIMENSIONS]
    for at in range(len(table.records)):
        row = []
        for one in (
            one for heading, cells in columns for one in printed(heading, cells[at], decimals)
        ):
            with suppress(RfverdictError, KeyError):
                row.append(
                    (
                        one.figure,
                        parse_quantity(one.text, *_DIMENSIONS[one.figure], implied=NUMBER).si,
                        one.text,
                    )
                )
        yield row


def _is_among(si: float, known: set[float], text: str) -> bool:
    highest = sorted(known, reverse=True)[:_MOST_RESULTS_ADDED]
    sums = (sum(some) for count in (2, 3, 4) for some in combinations(highest, count))
    digits = len(text.split()[0].replace(".", "").replace(",", "").lstrip("0")) or 1
    within = (
        max(_SAME_WITHIN, 0.5 * 10.0 ** (1 - digits) / 10 ** (math.log10(si) % 1)) if si > 0 else 1
    )
    return any(math.isclose(si, one, rel_tol=within) for some in (known, sums) for one in some)
