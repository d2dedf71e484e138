"""One typed value of an input to its number, with the arithmetic that leads there."""

import math
import re
from dataclasses import dataclass

from ..errors import RfverdictError, quoted, suggestion
from ..figures import operand, with_unit
from ..reading.quantities import (
    SMALLEST_SI,
    Quantity,
    parse_band,
    parse_level,
    parse_quantity,
    parse_tolerance,
)
from ..units import DIPOLE_GAIN_DBI, NUMBER, Unit
from .model import Input

SWITCH_WORDS = {
    **dict.fromkeys(("true", "yes", "y", "1"), True),
    **dict.fromkeys(("false", "no", "n", "0"), False),
}


@dataclass(frozen=True)
class Reading:
    """In the input's unit. A choice is the index of its option, and a flag is 0 or 1.

    `extra` is the top of a band, or the factor of an attached tolerance. `working` gives `value`
    on a calculator.
    """

    value: float
    extra: float = math.nan
    working: str = ""


def plain_choice(text: str) -> str:
    return re.sub(r"[\s_/]+", "-", text.strip().lower())


def option_index(declared: Input, text: str) -> int | None:
    word = plain_choice(text)
    named = (at for at, one in enumerate(declared.options) if word in (one.name, *one.words))
    return next(named, None)


def read_value(declared: Input, text: str, implied: Unit | None = None) -> Reading:
    """`implied` stands in for a missing unit, as a header does for its cells."""
    if not declared.is_numeric:
        return Reading(_word_value(declared, text))
    if declared.dimensions == (NUMBER.dimension,):
        implied = NUMBER
    if declared.type == "band":
        low, high = (
            _in_range(declared, one, text)
            for one in parse_band(text, declared.dimensions[0], implied)
        )
        return Reading(low, high)
    factor = math.nan
    if declared.type == "tolerance":
        quantity = parse_tolerance(text, implied)
    elif "tolerance" in declared.forms:
        quantity, factor = parse_level(text, declared.dimensions[0], implied)
    else:
        quantity = parse_quantity(text, *declared.dimensions, implied=implied)
    value = _in_range(declared, quantity, text)
    return Reading(value, factor, _working(quantity, value, declared.unit))


def _word_value(declared: Input, text: str) -> float:
    found = (
        option_index(declared, text) if declared.options else SWITCH_WORDS.get(text.strip().lower())
    )
    if found is None:
        known = [one.name for one in declared.options] or ["true", "false"]
        raise RfverdictError(f"{quoted(text)} is not understood; {suggestion(text, known)}")
    return float(found)


def _in_range(declared: Input, quantity: Quantity, text: str) -> float:
    value = quantity.si / declared.unit.si_factor
    if declared.lowest <= value <= declared.highest:
        return value
    raise RfverdictError(f"{quoted(text)} {outside_message(declared, value)}")


def outside_message(declared: Input, value: float) -> str:
    if declared.if_outside:
        return declared.if_outside
    if value <= 0 and declared.lowest == SMALLEST_SI:
        return "must be above zero; check the sign and the unit"
    if value < 0 and declared.lowest == 0:
        return "cannot be negative; check the sign"
    ends = (with_unit(end, declared.unit.symbol) for end in (declared.lowest, declared.highest))
    return f"is outside {' to '.join(ends)}; check number and unit"


def _working(quantity: Quantity, value: float, column_unit: Unit) -> str:
    unit = quantity.unit
    if not unit.decibels_per_decade:
        return operand(value)
    if unit.symbol == "dBd":
        return f"10^(({quantity.number:g} + {DIPOLE_GAIN_DBI})/10)"
    divisor = column_unit.si_factor / unit.si_factor
    scale = "" if divisor == 1 else f"/{divisor:.10g}"
    return f"10^({quantity.number:.10g}/{unit.decibels_per_decade}){scale}"


def plain_key(text: str) -> str:
    return re.sub(r"[\s-]+", "_", text.strip().lower())
