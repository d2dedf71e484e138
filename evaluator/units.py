"""The closed table of units."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from difflib import get_close_matches
from functools import lru_cache

from .errors import RfverdictError, quoted, suggestion

DIPOLE_GAIN_DBI = 2.15  # a half-wave dipole, as antenna data sheets round it


@dataclass(frozen=True)
class Unit:
    symbol: str
    dimension: str
    si_factor: float
    decibels_per_decade: int | None = None

    def to_si(self, number: float) -> float:
        if self.decibels_per_decade:
            return math.pow(10, number / self.decibels_per_decade) * self.si_factor
        # Decimal scaling keeps 0.3 GHz exactly on the 300 MHz band edge.
        return float(Decimal(repr(number)) * Decimal(repr(self.si_factor)))

    def from_si(self, value: float) -> float:
        if self.decibels_per_decade:
            return self.decibels_per_decade * math.log10(value / self.si_factor)
        return value / self.si_factor


def _linear(dimension: str, si_factors: dict[str, float]) -> list[Unit]:
    return [Unit(symbol, dimension, factor) for symbol, factor in si_factors.items()]


UNITS = {
    unit.symbol: unit
    for unit in (
        *_linear("frequency", {"MHz": 1e6, "GHz": 1e9, "kHz": 1e3, "Hz": 1}),
        Unit("dBm", "power", 1e-3, 10),
        Unit("dBW", "power", 1, 10),
        *_linear("power", {"mW": 1e-3, "W": 1, "kW": 1e3, "uW": 1e-6, "nW": 1e-9}),
        *_linear("length", {"cm": 1e-2, "mm": 1e-3, "m": 1, "km": 1e3, "in": 0.0254, "ft": 0.3048}),
        Unit("dBi", "gain", 1, 10),
        Unit("dBd", "gain", 10 ** (DIPOLE_GAIN_DBI / 10), 10),
        Unit("linear", "gain", 1),
        Unit("dB", "level", 1, 10),
        *_linear(
            "loss rate", {"dB/100ft": 1 / 30.48, "dB/100m": 1e-2, "dB/m": 1, "dB/ft": 1 / 0.3048}
        ),
        Unit("%", "share", 1e-2),
        *_linear("time", {"min": 60, "s": 1, "ms": 1e-3, "us": 1e-6, "h": 3600}),
        *_linear("power density", {"mW/cm2": 10, "W/m2": 1, "uW/cm2": 1e-2, "mW/m2": 1e-3}),
        Unit("dBuV/m", "electric field", 1e-6, 20),
        *_linear("electric field", {"V/m": 1, "mV/m": 1e-3, "uV/m": 1e-6}),
        *_linear("magnetic field", {"A/m": 1, "mA/m": 1e-3, "uA/m": 1e-6}),
        Unit("dBuA/m", "magnetic field", 1e-6, 20),
        *_linear("flux density", {"uT": 1e-6, "nT": 1e-9, "mT": 1e-3, "T": 1, "mG": 1e-7}),
        *_linear("SAR", {"W/kg": 1, "mW/g": 1, "mW/kg": 1e-3}),
        *_linear("current", {"A": 1, "mA": 1e-3, "uA": 1e-6}),
        *_linear("voltage", {"V": 1, "mV": 1e-3, "kV": 1e3}),
        *_linear("angle", {"deg": math.pi / 180, "rad": 1}),
        *_linear("mass", {"g": 1e-3, "kg": 1}),
        *_linear("area", {"cm2": 1e-4, "mm2": 1e-6, "m2": 1}),
        Unit("", "number", 1),
    )
}
NUMBER = UNITS[""]
FIELD_DIMENSIONS = frozenset({"electric field", "magnetic field", "flux density"})
EXPOSURE_DIMENSIONS = FIELD_DIMENSIONS | {"power density"}
AMPLITUDE_DIMENSIONS = FIELD_DIMENSIONS | {"current", "voltage"}  # power goes with their square
POWER_DIMENSIONS = frozenset({"power", "power density", "SAR"})

_WORDS = {
    "in": ("inch", "inches"),
    "ft": ("foot", "feet"),
    "m": ("metre", "metres", "meter", "meters"),
    "W": ("watt", "watts"),
    "min": ("mins", "minute", "minutes"),
    "s": ("sec", "second", "seconds"),
    "h": ("hour", "hours"),
    "%": ("percent",),
    "deg": ("°", "degree", "degrees"),
    "linear": ("numeric",),
}
_BY_LOWER_CASE = {symbol.lower(): unit for symbol, unit in UNITS.items()} | {
    word: UNITS[symbol] for symbol, words in _WORDS.items() for word in words
}
_PLAIN_SPELLING = str.maketrans({"µ": "u", "μ": "u", "Μ": "u", "²": "2", "^": None, " ": None})


def find_unit(text: str) -> Unit | None:
    """The unit as people spell it. Case is forgiven, except a capital M that could mean mega."""
    plain = text.translate(_PLAIN_SPELLING)
    unit = _BY_LOWER_CASE.get(plain.lower())
    if unit and plain.startswith("M") and unit.symbol.startswith(("mW", "mV", "mA")):
        raise RfverdictError(
            f"{quoted(text)} is ambiguous, because M is mega and m is milli; "
            f"write {unit.symbol} for milli, or restate the value in a smaller unit for mega"
        )
    return unit


def symbols_of(*dimensions: str) -> list[str]:
    return [symbol for symbol, unit in UNITS.items() if unit.dimension in dimensions]


def si_unit(dimension: str) -> Unit:
    """A gain, a level and a share are plain factors."""
    plain = (one for one in UNITS.values() if one.si_factor == 1 and not one.decibels_per_decade)
    return next((one for one in plain if one.dimension == dimension != "gain"), NUMBER)


@lru_cache(maxsize=256)
def formula_unit(text: str) -> Unit:
    """A unit for a rule file, where decibels would make sums and ratios meaningless."""
    usable = [
        symbol
        for symbol, unit in UNITS.items()
        if not unit.decibels_per_decade and unit.dimension not in ("gain", "share")
    ]
    unit = find_unit(text)
    if unit is None or unit.symbol not in usable:
        remedy = suggestion(text, filter(None, usable), most_listed=len(usable))
        raise RfverdictError(f"{quoted(text)} is not a unit for formulas; {remedy}")
    return unit


def name_suggestion(typed: str, units: Mapping[str, Unit], expected: Unit | None = None) -> str:
    """Never a name of another dimension: S_limit is one letter from E_limit, and no stand-in."""
    if expected:
        fitting = [name for name, one in units.items() if one.dimension == expected.dimension]
        return (
            suggestion(typed, fitting)
            if fitting
            else f"declare it, in {expected.symbol or 'plain numbers'}"
        )
    symbol = typed.partition("_")[0].lower()
    kin = [name for name in units if name.partition("_")[0].lower() == symbol]
    if len(symbol) > 3:  # a word, where a letter more or less is a slip and no other symbol
        kin += [name for name in units if len(name.partition("_")[0]) > 3]
    respelt = [name for name in units if _bare(name) == _bare(typed)]
    if close := respelt or get_close_matches(typed[:80], kin, 1, 0.85):
        return f'did you mean "{close[0]}"?'
    return "correct it, or declare it; rules show lists the names and their units"


def _bare(name: str) -> str:
    return name.replace("_", "").lower()
