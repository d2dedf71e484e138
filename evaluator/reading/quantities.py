"""Quantities as people type them: `2412~2462 MHz`, `14dBm ± 0.5 dB`, `−1,5 dBi`, `8 in`."""

import re
import unicodedata
from dataclasses import dataclass

from ..errors import RfverdictError, quoted
from ..units import UNITS, Unit, find_unit, symbols_of

# Far outside any radio, and far enough inside floating point that no product overflows.
SMALLEST_SI, LARGEST_SI = 1e-30, 1e15
LONGEST_QUANTITY_CHARS = 100

_NUMBER = r"[-+]? ?(?:[0-9][0-9.,]*(?: [0-9]{3}(?![0-9])[0-9.,]*)*|[.,][0-9]+)(?:[eE][-+]?[0-9]+)?"
_QUANTITY = re.compile(rf"(?P<number>{_NUMBER}) ?(?P<unit>.*)")
_RANGE_SIGN = re.compile(r"(?<=[^eE]) ?(?:-|~|\.\.\.?|\bto\b) ?(?=[0-9.])", re.IGNORECASE)
_TOLERANCE_SIGN = re.compile(r"±|\+ ?/? ?-")
_PLAIN_SIGNS = str.maketrans(
    dict.fromkeys("−‐‑‒–—―", "-") | dict.fromkeys("∼〜", "~") | dict.fromkeys("“”‘’\u200b\ufeff")
)


@dataclass(frozen=True)
class Quantity:
    number: float
    unit: Unit
    si: float


def tidy(text: object) -> str:
    """One spelling for the many dashes, spaces and full-width forms that keyboards produce."""
    return " ".join(unicodedata.normalize("NFKC", str(text)).translate(_PLAIN_SIGNS).split())


def parse_number(text: str) -> float:
    """A number with a decimal point or comma. `2,412` could be either, so it is refused."""
    digits = text.replace(" ", "")
    if re.fullmatch(r"[-+]?[1-9][0-9]{0,2},[0-9]{3}", digits):
        raise RfverdictError(
            f"{quoted(text)} is ambiguous; write {digits.replace(',', '')} "
            f"or {digits.replace(',', '.')}"
        )
    if re.fullmatch(r"[-+]?[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?", digits):
        digits = digits.replace(",", "")
    elif re.fullmatch(r"[-+]?[1-9][0-9]{0,2}(\.[0-9]{3})+,[0-9]+", digits):
        digits = digits.replace(".", "")
    try:
        return float(digits.replace(",", "."))
    except ValueError:
        raise RfverdictError(f"{quoted(text)} is not a number; write it like 2412.5") from None


def parse_quantity(text: object, *dimensions: str, implied: Unit | None = None) -> Quantity:
    """A number with a unit of one of the dimensions. `implied` stands in for a missing unit."""
    symbols = symbols_of(*dimensions)
    choices = ", ".join(symbols)
    typed = tidy(text)
    match = _QUANTITY.fullmatch(typed) if len(typed) <= LONGEST_QUANTITY_CHARS else None
    if match is None:
        raise RfverdictError(f"{quoted(text)} is not a number with a unit; use {choices}")
    unit = find_unit(match["unit"]) if match["unit"] else implied
    if unit is None and not match["unit"]:
        raise RfverdictError(f"{quoted(text)} has no unit; add one of {choices}")
    if unit is None:
        raise RfverdictError(f"{quoted(text)} does not end in a known unit; use {choices}")
    if unit.dimension not in dimensions:
        raise RfverdictError(
            f"{quoted(text)} is in a unit of {unit.dimension}, not "
            f"of {dimensions[0]}; use {choices}"
        )
    number = parse_number(match["number"]) + 0.0  # adding zero turns -0 into 0
    try:
        si = unit.to_si(number)
    except OverflowError:
        si = float("inf")
    is_zero = number == 0 and not unit.decibels_per_decade
    if not is_zero and not SMALLEST_SI <= abs(si) <= LARGEST_SI:
        raise RfverdictError(f"{quoted(text)} is beyond any physical range; check number and unit")
    return Quantity(number, unit, si)


def parse_positive(text: object, *dimensions: str, implied: Unit | None = None) -> float:
    """The SI value of a quantity that must be above zero."""
    si = parse_quantity(text, *dimensions, implied=implied).si
    if si <= 0:
        raise RfverdictError(f"{quoted(text)} must be above zero; check the sign and the unit")
    return si


def parse_non_negative(text: object, *dimensions: str, implied: Unit | None = None) -> float:
    si = parse_quantity(text, *dimensions, implied=implied).si
    if si < 0:
        raise RfverdictError(f"{quoted(text)} cannot be negative; check the sign")
    return si


def parse_band_mhz(text: object, implied: Unit | None = None) -> tuple[float, float]:
    """One frequency or a range, as its lowest and highest frequency."""
    ends = _RANGE_SIGN.split(tidy(text)[: 2 * LONGEST_QUANTITY_CHARS])
    if len(ends) > 2:
        raise RfverdictError(f"{quoted(text)} has more than two ends; write it like 2412-2462 MHz")
    last_unit = parse_quantity(ends[-1], "frequency", implied=implied).unit
    low_mhz, high_mhz = (
        parse_positive(end, "frequency", implied=last_unit) / UNITS["MHz"].si_factor
        for end in (ends[0], ends[-1])
    )
    if low_mhz > high_mhz:
        raise RfverdictError(f"{quoted(text)} runs backwards; put the lower frequency first")
    return low_mhz, high_mhz


def parse_tune_up(text: object, implied: Unit | None = None) -> float:
    """The factor by which a tolerance such as `±1 dB` or `20 %` raises the power."""
    typed = tidy(text)
    sign = _TOLERANCE_SIGN.match(typed)
    tolerance = parse_quantity(
        typed[sign.end() :] if sign else typed, "level", "share", implied=implied
    )
    if tolerance.number < 0:
        raise RfverdictError(f"{quoted(text)} would lower the power; give the upper tolerance")
    return tolerance.si if tolerance.unit.dimension == "level" else 1 + tolerance.si


def parse_level(
    text: object, dimension: str = "power", implied: Unit | None = None
) -> tuple[float, float | None]:
    """The SI value, and the tune-up factor if one is attached: `14 dBm ± 1 dB`, `14±1 dBm`."""
    nominal, *tolerance = _TOLERANCE_SIGN.split(tidy(text), maxsplit=1)
    if not tolerance:
        return parse_positive(nominal, dimension, implied=implied), None
    spread = parse_quantity(tolerance[0], dimension, "level", "share", implied=implied)
    if spread.number < 0:
        raise RfverdictError(f"{quoted(text)} has a negative tolerance; remove its sign")
    if spread.unit.dimension != dimension:
        return parse_positive(nominal, dimension, implied=implied), parse_tune_up(tolerance[0])
    base = parse_quantity(nominal, dimension, implied=spread.unit)
    base_si = parse_positive(nominal, dimension, implied=spread.unit)
    if spread.unit.decibels_per_decade and base.unit == spread.unit:
        return base_si, UNITS["dB"].to_si(spread.number)
    if dimension == "power" and not spread.unit.decibels_per_decade:
        return base_si, 1 + spread.si / base_si
    raise RfverdictError(f"the tolerance in {quoted(text)} is unclear; give it in dB or %")


def parse_loss(text: object, implied: Unit | None = None) -> float:
    """The factor by which a loss divides the power."""
    loss = parse_quantity(text, "level", implied=implied)
    if loss.number < 0:
        raise RfverdictError(f"{quoted(text)} is negative; write a loss as a positive number")
    return loss.si


def parse_share(text: object, implied: Unit | None = None) -> float:
    share = parse_quantity(text, "share", implied=implied).si
    if not 0 < share <= 1:
        raise RfverdictError(f"{quoted(text)} must be above 0 % and at most 100 %; correct it")
    return share
