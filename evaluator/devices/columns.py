"""Columns of plain numbers, with their units in their names, to checked sources."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array, quietly
from ..errors import Faults, RfverdictError, quoted, suggestion
from ..inputs.declared import INPUTS, USUAL_INPUTS
from ..inputs.facts import fact_key
from ..inputs.model import TOP_OF_BAND, Input, Inputs
from ..inputs.values import outside_message, read_value
from ..units import NUMBER, UNITS, Unit, symbols_of
from .reader import Given, in_column_unit, problems, sources_from
from .sources import Sources


@dataclass(frozen=True)
class _Meaning:
    declared: Input
    unit: Unit = NUMBER
    part: str = "value"  # of a `Given`


def _meanings(asks: Inputs) -> dict[str, _Meaning]:
    """Each input under its name and any unit that it can be in, such as `power_dbm`."""
    meanings = {}
    rare = (one for one in INPUTS.values() if one.is_rare)
    for declared in (*rare, *asks.values(), *USUAL_INPUTS.values()):  # the last wins a shared name
        stems = {declared.key: "value", declared.key.removeprefix(fact_key("")): "value"}
        stems |= {one.name: "extra" for one in declared.variants if one.role == TOP_OF_BAND}
        for stem, part in stems.items():
            for symbol in symbols_of(*declared.dimensions) or [""]:
                ending = symbol.lower().replace("/", "_").replace("%", "percent")
                meanings[f"{stem}_{ending}" if ending else stem] = _Meaning(
                    declared, UNITS[symbol], part
                )
        meanings |= {
            name: _Meaning(declared, UNITS[one]) for name, one in declared.api_names.items()
        }
    return meanings


@quietly
def column_sources(columns: Mapping[str, ArrayLike], asks: Inputs) -> Sources:
    faults, meanings = Faults(), _meanings(asks)
    parts: dict[str, dict[str, Array]] = {}
    for name, typed in columns.items():
        with faults.collecting(subject=f"column {quoted(name)}"):
            if name not in meanings:
                raise RfverdictError(f"unknown; {suggestion(name, meanings)}")
            meaning = meanings[name]
            own = parts.setdefault(meaning.declared.key, {})
            if meaning.part in own:
                raise RfverdictError("another column gives the same quantity; keep one")
            is_numeric = meaning.declared.is_numeric
            own[meaning.part] = (
                _numbers(meaning, typed) if is_numeric else _words(meaning.declared, typed)
            )
    shapes = {column.shape for own in parts.values() for column in own.values()} - {()}
    if len(shapes) > 1 or any(len(shape) > 1 or not shape[0] for shape in shapes):
        faults.add("columns must be flat, not empty, and of one length; check their shapes")
    faults.raise_any()
    given = {key: Given(**own) for key, own in parts.items()}
    for problem in problems(given):
        faults.add(f"row {problem.rows.argmax()}: {problem.message}")
    faults.raise_any()
    return sources_from(shapes.pop()[0] if shapes else 1, given, asks)


def _numbers(meaning: _Meaning, typed: ArrayLike) -> Array:
    declared = meaning.declared
    try:
        numbers = np.asarray(typed, dtype=float)
        if isinstance(typed, np.ma.MaskedArray):
            numbers = np.where(np.ma.getmaskarray(typed), np.nan, numbers)
    except (TypeError, ValueError):
        raise RfverdictError("must hold numbers only") from None
    values = in_column_unit(declared, numbers, meaning.unit)
    if values.size and not declared.lowest <= values.min() <= values.max() <= declared.highest:
        bad = ~((values >= declared.lowest) & (values <= declared.highest))
        bad = bad & ~np.isnan(values) if declared.may_be_unknown else bad
        if bad.any():
            row = bad.argmax()
            problem = outside_message(declared, values.flat[row])
            raise RfverdictError(f"{numbers.flat[row]} in row {row} {problem}")
    return values


def _words(declared: Input, typed: ArrayLike) -> Array:
    words = np.asarray(typed)
    if isinstance(typed, np.ma.MaskedArray):
        words = np.where(np.ma.getmaskarray(typed), "None", words.astype(str))
    if words.dtype == bool and not declared.options:
        return words.astype(float)
    if words.dtype.kind != "U":
        words = words.astype(str)
    values = np.full(words.shape, np.nan)
    unread = np.ones(words.shape, dtype=bool)
    while unread.any():  # a pass for each distinct word, of which there are few
        word = str(words.flat[unread.argmax()])
        rows = words == word
        unread &= ~rows
        if not ((declared.may_be_unknown or declared.flag_if_given) and word in ("None", "nan")):
            np.copyto(values, read_value(declared, word.removesuffix(".0")).value, where=rows)
    return values
