"""Columns of plain numbers, with their units in their names, to checked sources."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array, quietly
from ..errors import Faults, RfverdictError, quoted, suggestion
from ..reading.quantities import LARGEST_SI, SMALLEST_SI
from ..reading.schema import load_schema
from .sources import Sources, situation_flags


@dataclass(frozen=True)
class NumberColumn:
    """`lowest` and `highest` bound the value after any decibels are converted."""

    measure: str
    lowest: float = SMALLEST_SI
    highest: float = LARGEST_SI
    may_be_unknown: bool = False
    decibel_reference: float | None = None


NUMBER_COLUMNS = {
    "frequency_mhz": NumberColumn("lowest_frequency"),
    "frequency_high_mhz": NumberColumn("highest_frequency"),
    "distance_m": NumberColumn("distance", lowest=0),
    "power_w": NumberColumn("stated_power", may_be_unknown=True),
    "power_dbm": NumberColumn("stated_power", may_be_unknown=True, decibel_reference=1e-3),
    "eirp_w": NumberColumn("stated_eirp", may_be_unknown=True),
    "gain_dbi": NumberColumn("gain", may_be_unknown=True, decibel_reference=1),
    "tune_up_db": NumberColumn("tune_up", lowest=1, decibel_reference=1),
    "cable_loss_db": NumberColumn("cable_loss", lowest=1, decibel_reference=1),
    "duty_cycle": NumberColumn("duty_cycle", highest=1),
    "transmit_min": NumberColumn("transmit_time", may_be_unknown=True),
    "receive_min": NumberColumn("receive_time", lowest=0, may_be_unknown=True),
    "measured_sar_w_kg": NumberColumn("measured_sar", lowest=0, may_be_unknown=True),
}
SITUATION_COLUMNS = ("exposure", "body_part", "fixed", "ground_reflection")


@quietly
def column_sources(columns: Mapping[str, ArrayLike]) -> Sources:
    faults = Faults()
    measures: dict[str, Array] = {}
    situation: dict[str, Array] = {}
    for name, given in columns.items():
        with faults.collecting(subject=f"column {quoted(name)}"):
            if name in SITUATION_COLUMNS:
                situation[name] = _choices(name, np.asarray(given))
            elif name not in NUMBER_COLUMNS:
                raise RfverdictError(
                    f"unknown; {suggestion(name, [*NUMBER_COLUMNS, *SITUATION_COLUMNS])}"
                )
            elif NUMBER_COLUMNS[name].measure in measures:
                raise RfverdictError("another column gives the same quantity; keep one")
            else:
                measures[NUMBER_COLUMNS[name].measure] = _numbers(NUMBER_COLUMNS[name], given)
    for name in ("frequency_mhz", "distance_m"):
        if name not in columns:
            faults.add(f'the column "{name}" is missing; add it')
    shapes = {column.shape for column in (*measures.values(), *situation.values())} - {()}
    if len(shapes) > 1 or any(len(shape) > 1 or not shape[0] for shape in shapes):
        faults.add("columns must be flat, not empty, and of one length; check their shapes")
    faults.raise_any()
    measures.setdefault("highest_frequency", measures["lowest_frequency"])
    sources = Sources(shapes.pop()[0] if shapes else 1, measures | situation_flags(**situation))
    for rows, problem in inconsistent_rows(sources):
        if rows.any():
            faults.add(f"row {rows.argmax()}: {problem}")
    faults.raise_any()
    return sources


def inconsistent_rows(sources: Sources) -> list[tuple[Array, str]]:
    def lacks(name: str) -> Array:
        return np.asarray(np.isnan(sources[name]))

    return [
        (sources["lowest_frequency"] > sources["highest_frequency"], "the band runs backwards"),
        (lacks("stated_power") == lacks("stated_eirp"), "give either a power or an EIRP"),
        (~lacks("stated_power") & lacks("gain"), "a conducted power needs a gain"),
        (lacks("transmit_time") != lacks("receive_time"), "a schedule needs both of its times"),
    ]


def _numbers(column: NumberColumn, given: ArrayLike) -> Array:
    try:
        typed = values = np.asarray(given, dtype=float)
    except (TypeError, ValueError):
        raise RfverdictError("must hold numbers only") from None
    if column.decibel_reference and typed.size:
        values = np.asarray(np.exp(typed * (np.log(10) / 10)) * column.decibel_reference)
    if values.size and not column.lowest <= values.min() <= values.max() <= column.highest:
        bad = ~((values >= column.lowest) & (values <= column.highest))
        bad = bad & ~np.isnan(values) if column.may_be_unknown else bad
        if bad.any():
            row = bad.argmax()
            raise RfverdictError(f"{typed.flat[row]} in row {row} is out of range; correct it")
    return values


def _choices(name: str, given: Array) -> Array:
    allowed = load_schema("device")["properties"][name].get("enum")
    if allowed is None and given.dtype != bool:
        raise RfverdictError("must hold True or False")
    if allowed and not np.logical_or.reduce([given == choice for choice in allowed]).all():
        raise RfverdictError(f"must hold only {', '.join(allowed)}")
    return given
