"""The one reader: what any door was given, to checked sources.

A door (file, flags, table, columns) only finds which value is which input.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import reduce

import numpy as np

from ..arrays import UNKNOWN_COLUMN, Array, both, either, quietly
from ..errors import quoted
from ..inputs.declared import INPUTS, OUTPUTS, READINGS, TOLERANCE
from ..inputs.model import Input, Inputs
from ..inputs.values import Reading
from ..rules.numeric import EQUAL_WITHIN, calculated, plain_formula
from ..threads import cached_property
from ..units import Unit
from .sources import Sources

_SAME_TOLERANCE_WITHIN = 1e-9


@dataclass(frozen=True)
class Given:
    """A column of `Reading`s, NaN where there is none. The door has told of the `unreadable`."""

    value: Array = field(default_factory=lambda: UNKNOWN_COLUMN)
    extra: Array = field(default_factory=lambda: UNKNOWN_COLUMN)
    unreadable: Array = field(default_factory=lambda: np.asarray(False))

    @classmethod
    def of(cls, reading: Reading) -> "Given":
        return cls(np.asarray(reading.value), np.asarray(reading.extra))

    def otherwise(self, other: "Given") -> "Given":
        if self is NOT_GIVEN:
            return other
        lacking = np.isnan(self.value)
        return Given(
            np.where(lacking, other.value, self.value),
            np.where(lacking, other.extra, self.extra),
            either(self.unreadable, other.unreadable),
        )

    def only(self, rows: Array) -> "Given":
        if self is NOT_GIVEN or rows.all():
            return self
        value, extra = (np.where(rows, column, np.nan) for column in (self.value, self.extra))
        return Given(value, extra, self.unreadable)

    @cached_property
    def is_stated(self) -> Array:
        return either(np.asarray(~np.isnan(self.value)), self.unreadable)


NOT_GIVEN = Given()


@dataclass(frozen=True)
class Problem:
    """`about` is the input whose value, if there is one, the message should point to."""

    rows: Array
    message: str
    about: Input | None = None


def in_column_unit(declared: Input, numbers: Array, unit: Unit) -> Array:
    """Plain numbers in one unit, converted as `read_value` converts one."""
    scale = unit.si_factor / declared.unit.si_factor
    if unit.decibels_per_decade:
        numbers = np.exp(numbers * (np.log(10) / unit.decibels_per_decade))
    values = numbers if scale == 1 else numbers * scale
    is_added = declared.type == "tolerance" and unit.dimension == "share"
    return np.asarray(1 + values if is_added else values)


def missing_message(declared: Input, needed_by: Input | None = None) -> str:
    cause = f", and {quoted(needed_by.key)} needs it" if needed_by else ""
    return f"{declared.named} is missing{cause}; add it. {declared.hint}"


def excluded_message(declared: Input, other: Input) -> str:
    return f"{declared.named} and {other.named} are both given; keep one"


def problems(given: Mapping[str, Given]) -> list[Problem]:
    """Every check of inputs against each other. Each value's own range is checked as it is read."""
    return [problem for problem in _checks(given) if problem.rows.any()]


def _checks(given: Mapping[str, Given]) -> Iterator[Problem]:
    def is_stated(key: str) -> Array:
        return given.get(key, NOT_GIVEN).is_stated

    tolerance = given.get(TOLERANCE.key, NOT_GIVEN).value
    for key, declared in INPUTS.items():
        own = given.get(key, NOT_GIVEN)
        if declared.is_rare and own is NOT_GIVEN:
            continue
        if declared.required:
            fillers = (
                is_stated(one.key) for one in INPUTS.values() if one.column == declared.column
            )
            yield Problem(np.asarray(~reduce(either, fillers)), missing_message(declared), declared)
        for needed in (INPUTS[name] for name in declared.needs):
            lacking = both(own.is_stated, ~is_stated(needed.key))
            yield Problem(lacking, missing_message(needed, declared), needed)
        if declared.needs_one_of:
            lacking = both(own.is_stated, ~reduce(either, map(is_stated, declared.needs_one_of)))
            message = f"{declared.named} has no figure to go with it; add one of "
            yield Problem(lacking, message + ", ".join(declared.needs_one_of), declared)
        for other in (INPUTS[name] for name in declared.excludes):
            rows = both(own.is_stated, is_stated(other.key))
            yield Problem(rows, excluded_message(declared, other), declared)
        if declared.at_most:
            yield Problem(
                own.value > given.get(declared.at_most, NOT_GIVEN).value,
                f"the {declared.title} cannot be above the {INPUTS[declared.at_most].title}; "
                "check whether they are swapped",
                declared,
            )
        if declared.type == "band":
            message = f"the band runs backwards; put the lower {declared.title} first"
            yield Problem(own.extra < own.value * (1 - EQUAL_WITHIN), message, declared)
        if "tolerance" in declared.forms and not np.isnan(own.extra).all():
            yield Problem(
                abs(own.extra / tolerance - 1) > _SAME_TOLERANCE_WITHIN,
                f"{quoted(key)} already has a ± tolerance, and {quoted(TOLERANCE.key)} gives "
                "another; keep one",
                TOLERANCE,
            )
    outputs = np.asarray(sum(is_stated(one.key).astype(np.int8) for one in OUTPUTS))
    choices = ", ".join(one.key for one in OUTPUTS)
    has_readings = reduce(either, (is_stated(one.key) for one in READINGS))
    message = f"power; give exactly one of {choices}"
    yield Problem(
        both(outputs == 0, ~has_readings), f"this transmitter has no {message}, or measured fields"
    )
    yield Problem(outputs > 1, f"this transmitter has more than one {message}")


def column_value(declared: Input, given: Mapping[str, Given]) -> Array:
    """What an input puts in its column, such as the EIRP that an ERP stands for."""
    own = given.get(declared.key, NOT_GIVEN).value
    if not declared.formula or np.isnan(own).all():
        return own
    return formula_value(declared.formula, given)


def formula_value(formula: str, given: Mapping[str, Given]) -> Array:
    names = plain_formula(formula).references
    values = {key: _or(given.get(key, NOT_GIVEN).value, INPUTS[key].default) for key in names}
    return calculated(formula, values)


@quietly
def sources_from(count: int, given: Mapping[str, Given], asks: Inputs | None = None) -> Sources:
    """A row with a problem means nothing."""
    columns = {key: given[key].value for key in asks or () if key in given}
    for key, declared in INPUTS.items():
        own = given.get(key, NOT_GIVEN)
        value = column_value(declared, given)
        if declared.type == "tolerance":
            for output in OUTPUTS:
                value = _or(value, given.get(output.key, NOT_GIVEN).extra)
        if declared.type == "band":
            columns |= zip(declared.band_columns, (value, np.fmax(own.extra, value)), strict=True)
        elif declared.options:
            chosen = _or(value, 0)
            columns |= {one.flag: chosen == at for at, one in enumerate(declared.options)}
        elif declared.type == "flag":
            columns[declared.column] = value == 1
        else:
            earlier = columns.get(declared.column, declared.default)
            columns[declared.column] = _or(value, earlier)
        if declared.flag_if_given:
            columns[declared.flag_if_given] = ~np.isnan(value)
    for factor in (columns[one.column] for one in INPUTS.values() if one.multiplies_outputs):
        for column in {one.column for one in OUTPUTS} if np.any(factor != 1) else ():
            columns[column] = columns[column] * factor
    return Sources(count, {name: np.asarray(column) for name, column in columns.items()})


def _or(values: Array, otherwise: Array | float) -> Array:
    if np.ndim(otherwise) == 0 and np.isnan(otherwise):
        return values
    unknown = np.isnan(values)
    if unknown.all():
        return np.asarray(otherwise, dtype=float)
    return np.where(unknown, otherwise, values) if unknown.any() else values
