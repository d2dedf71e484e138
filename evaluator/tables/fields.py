"""The inputs a table can hold: the headers that name each, and how its cells are read."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from ..reading import quantities
from ..reading.quantities import LARGEST_SI, SMALLEST_SI
from ..units import Unit

# Takes a cell and the header's unit. The second number is the top of a band or a tune-up factor.
Parse = Callable[[str, Unit | None], tuple[float, float | None]]


@dataclass(frozen=True)
class Field:
    """`headers` matches a header's words once its unit and filler words are gone."""

    headers: str
    dimensions: tuple[str, ...] = ()
    parse: Parse | None = None
    lowest_si: float = SMALLEST_SI
    highest_si: float = LARGEST_SI
    takes_a_band: bool = False

    def is_named_by(self, words: str) -> bool:
        return re.fullmatch(self.headers, words) is not None


def _single(parse: Callable[..., float], *dimensions: str) -> Parse:
    return lambda text, unit: (parse(text, *dimensions, implied=unit), None)


def _power(headers: str, dimension: str = "power") -> Field:
    return Field(
        headers, (dimension,), lambda text, unit: quantities.parse_level(text, dimension, unit)
    )


def _not_negative(headers: str, dimension: str) -> Field:
    return Field(
        headers, (dimension,), _single(quantities.parse_non_negative, dimension), lowest_si=0
    )


def _positive(headers: str, dimension: str) -> Field:
    return Field(headers, (dimension,), _single(quantities.parse_positive, dimension))


def _band_hz(text: str, unit: Unit | None) -> tuple[float, float]:
    low_mhz, high_mhz = quantities.parse_band_mhz(text, unit)
    return low_mhz * 1e6, high_mhz * 1e6


_FREQUENCY = "freq(uency|uencies)?"
_TUNE_UP = "tune ?up"
_WITH = "(with|including|incl|inc)"

FIELDS = {
    "name": Field("(mode|name|transmitter|tx)( name)?|(operation|operating|test) mode"),
    "device": Field("device( name| id)?"),
    "radio": Field("radio( name| id)?"),
    "frequency": Field(
        f"(operating |operation |channel |test |centre |center )?{_FREQUENCY}( range| band)?|f"
        f"|(low|lowest|lower|start|min) {_FREQUENCY}|({_FREQUENCY}|f) (low|start|min|from)",
        ("frequency",),
        _band_hz,
        takes_a_band=True,
    ),
    "frequency_high": _positive(
        f"(high|highest|upper|stop|end|max) {_FREQUENCY}|({_FREQUENCY}|f) (high|stop|end|max|to)",
        "frequency",
    ),
    "power": _power("(measured |peak |average |avg )?(power|pwr)( to antenna)?"),
    "target_power": _power("(target|nominal|rated|declared) power"),
    "tune_up_power": _power(
        f"{_TUNE_UP} (power|limit)|power {_WITH} ({_TUNE_UP}|tolerance)( tolerance)?"
    ),
    "tune_up": Field(
        f"{_TUNE_UP}( tolerance)?|(power )?tolerance",
        ("level", "share"),
        _single(quantities.parse_tune_up),
        lowest_si=1,
    ),
    "eirp": _power("(peak )?(eirp|e i r p)( power)?"),
    "erp": _power("(peak )?(erp|e r p)( power)?"),
    "field_strength": _power("field strength", "electric field"),
    "measured_at": _positive("measured at|measurement distance", "length"),
    "gain": _positive("(peak |directional )?gain", "gain"),
    "cable_loss": Field(
        "(cable|feeder|feed ?line|line) loss",
        ("level",),
        _single(quantities.parse_loss),
        lowest_si=1,
    ),
    "duty_cycle": Field(
        "duty( cycle| factor)?", ("share",), _single(quantities.parse_share), highest_si=1
    ),
    "distance": _not_negative(
        "(min |minimum )?(evaluation |test )?(separation|(separation )?distance)", "length"
    ),
    "antenna_separation": _not_negative("antenna (separation|spacing)", "length"),
    "transmit_time": _positive("transmit time", "time"),
    "receive_time": _not_negative("receive time", "time"),
    "measured_sar": _not_negative("(measured|reported) sar", "SAR"),
    "exposure": Field("exposure( tier| category| environment)?"),
    "body_part": Field("body part"),
    "fixed": Field("fixed( installation)?"),
    "ground_reflection": Field("ground reflection"),
}
CONDUCTED_FIELDS = ("tune_up_power", "target_power", "power")
RADIATED_FIELDS = ("eirp", "erp", "field_strength")
