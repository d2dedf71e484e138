"""Quantities as people type them: `2412~2462 MHz`, `14dBm ± 0.5 dB`, `−1,5 dBi`, `8 in`."""

import math
import re
import unicodedata
from contextlib import suppress
from dataclasses import dataclass, replace

from ..errors import RfverdictError, quoted
from ..units import UNITS, Unit, find_unit, symbols_of

# Far outside any radio, and far enough inside floating point that no product overflows.
SMALLEST_SI, LARGEST_SI = 1e-30, 1e15
LONGEST_QUANTITY_CHARS = 100

_NUMBER = r"[-+]? ?(?:[0-9][0-9.,]*(?: [0-9]{3}(?![0-9])[0-9.,]*)*|[.,][0-9]+)(?:[eE][-+]?[0-9]+)?"
_QUANTITY = re.compile(rf"(?P<number>{_NUMBER}) ?(?P<unit>.*)")
_RANGE_SIGN = re.compile(r"(?<=[^eE]) ?(?:-|~|\.\.\.?|\bto\b) ?(?=[0-9.])", re.IGNORECASE)
_TOLERANCE_SIGN = re.compile(r"±|\+ ?/? ?-")
_MARKS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻₀-₉①-⒛⓪-⓿❶-➓㉑-㉟㊱-㊿"
_MARK_ON_A_NUMBER = re.compile(
    rf"((?<=[\d.,])[{_MARKS}¼-¾⅐-⅟]+|(?<![^\W\d])[{_MARKS}¼-¾⅐-⅟]{{1,9}}(?=[.,]?\d))"
)
_TIMES_A_POWER_OF_TEN = re.compile(r"(?<=\d) ?[×x*·] ?10\^?([⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+|(?<=\^)[-+]?\d+)")
_BARE_POWER_OF_TEN = re.compile("(?<![0-9.,])10(?!¹(?![⁰¹²³⁴⁵⁶⁷⁸⁹]))[⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹]")
# A mark between two digits is no footnote, and neither is the square of cm².
_FOOTNOTE = re.compile(
    rf"(?:(?<![^Bb]m)(?<![^Bb]m )|(?!²))⁽?[*†‡{_MARKS}]++⁾?(?! ?[-+.,]?\d)|^[*†‡{_MARKS}]+"
)
_PLAIN_SIGNS = str.maketrans(
    dict.fromkeys("−‐‑‒–—―", "-") | dict.fromkeys("∼〜", "~") | dict.fromkeys("“”‘’\u200b\ufeff")
)


@dataclass(frozen=True)
class Quantity:
    number: float
    unit: Unit
    si: float


def tidy(text: object) -> str:
    """One spelling for the many dashes, spaces and full-width forms that keyboards produce.

    A raised or circled digit beside a number stays as it is, since `20¹` is not 201.
    """
    plain = str(text)
    if not plain.isascii():
        pieces = _MARK_ON_A_NUMBER.split(plain.translate(_PLAIN_SIGNS))
        pieces[::2] = (unicodedata.normalize("NFKC", piece) for piece in pieces[::2])
        plain = "".join(pieces).translate(_PLAIN_SIGNS)
    return " ".join(plain.split())


def without_footnotes(text: str) -> str:
    """`20¹ cm` and `14.5*` as their figures, and `2×10⁻³` as 2e-3. `10²` could be either."""
    plain = _TIMES_A_POWER_OF_TEN.sub(
        lambda found: "e" + unicodedata.normalize("NFKC", found[1]).replace("−", "-"), text
    )
    return plain if _BARE_POWER_OF_TEN.search(plain) else _FOOTNOTE.sub("", plain).strip()


def leading_unit(text: str) -> Unit | None:
    """The unit of a figure such as `14 dBm`, `2412-2462 MHz` or `14 dBm ± 1 dB`."""
    for symbol in re.findall(r"\d ?\(?([^\W\d][\w/^]*|%)", without_footnotes(tidy(text[:200]))):
        with suppress(RfverdictError):
            if unit := find_unit(symbol):
                return unit
    return None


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
    choices = ", ".join(symbols) or "a plain number"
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


def parse_non_negative(text: object, *dimensions: str, implied: Unit | None = None) -> float:
    si = parse_quantity(text, *dimensions, implied=implied).si
    if si < 0:
        raise RfverdictError(f"{quoted(text)} cannot be negative; check the sign")
    return si


def _band_ends(text: object) -> list[str]:
    return _RANGE_SIGN.split(tidy(text)[: 2 * LONGEST_QUANTITY_CHARS])


def band_end_texts(text: str) -> list[str]:
    """The ends of a range that ends in its unit, each with a unit."""
    ends = _band_ends(text)
    last = _QUANTITY.fullmatch(ends[-1])
    return [with_implied_unit(end, find_unit(last["unit"]) if last else None) for end in ends]


def parse_band(
    text: object, dimension: str, implied: Unit | None = None
) -> tuple[Quantity, Quantity]:
    """The two ends of a range, which are the same for a single value."""
    ends = _band_ends(text)
    if len(ends) > 2:
        raise RfverdictError(f"{quoted(text)} has more than two ends; write it like 2412-2462 MHz")
    last = parse_quantity(ends[-1], dimension, implied=implied)
    return parse_quantity(ends[0], dimension, implied=last.unit), last


def parse_tolerance(text: object, implied: Unit | None = None) -> Quantity:
    """`±1 dB` or `20 %`. Its `si` is the factor by which it raises the power."""
    typed = tidy(text)
    sign = _TOLERANCE_SIGN.match(typed)
    tolerance = parse_quantity(
        typed[sign.end() :] if sign else typed, "level", "share", implied=implied
    )
    return (
        tolerance
        if tolerance.unit.dimension == "level"
        else replace(tolerance, si=1 + tolerance.si)
    )


def parse_level(
    text: object, dimension: str, implied: Unit | None = None
) -> tuple[Quantity, float]:
    """The nominal value, and the factor of a tolerance (`14 dBm ± 1 dB`, `14±1 dBm`) or NaN."""
    nominal, *tolerance = _TOLERANCE_SIGN.split(tidy(text), maxsplit=1)
    if not tolerance:
        return parse_quantity(nominal, dimension, implied=implied), math.nan
    spread = parse_quantity(tolerance[0], dimension, "level", "share", implied=implied)
    if spread.number < 0:
        raise RfverdictError(f"{quoted(text)} has a negative tolerance; remove its sign")
    if spread.unit.dimension != dimension:
        return parse_quantity(nominal, dimension, implied=implied), parse_tolerance(tolerance[0]).si
    base = parse_quantity(nominal, dimension, implied=spread.unit)
    if spread.unit.decibels_per_decade and base.unit == spread.unit:
        return base, UNITS["dB"].to_si(spread.number)
    if dimension == "power" and not spread.unit.decibels_per_decade:
        return base, 1 + spread.si / base.si if base.si else math.nan
    raise RfverdictError(f"the tolerance in {quoted(text)} is unclear; give it in dB or %")


def with_implied_unit(text: str, implied: Unit | None) -> str:
    """A cell with its header's unit written in, so that it reads the same on its own."""
    if implied is None or not implied.symbol:
        return text
    if not text[-1].isalpha() and not re.search("%|°|m2$", text[-2:]):
        return f"{text} {implied.symbol}"
    nominal, *tolerance = _TOLERANCE_SIGN.split(text, maxsplit=1)
    is_bare = tolerance and re.fullmatch(_NUMBER, nominal.strip())
    if is_bare and re.search("(%|percent|dB)$", text, re.IGNORECASE):
        return f"{nominal.strip()} {implied.symbol} ± {tolerance[0].strip()}"
    return text
