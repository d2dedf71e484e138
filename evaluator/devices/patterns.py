"""Antenna patterns in the MSI or Planet format, as makers really write it."""

import re
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import Location, RfverdictError, quoted
from ..reading.quantities import parse_band, parse_number, parse_quantity, tidy
from ..units import UNITS

WIDEST_STEP_DEG = 10
MOST_ROWS_IN_A_CUT = 3601
_HALF_POWER_DB = 3
_SPHERE_SQUARE_DEG = 41253
_CUTS = ("horizontal", "vertical")
_FIGURE = r"[-+]?(?:[0-9]+(?:[.,][0-9]*)?|\.[0-9]+)(?:e[-+]?[0-9]+)?"
_ROW = re.compile(rf"({_FIGURE})(?:[ ;]+|, ?)({_FIGURE})[ ;,]*")
_AZIMUTHS_DEG = np.arange(0, 360, 1.0)


@dataclass(frozen=True, eq=False)
class Cut:
    """Losses below the highest gain of this cut, so that none is counted twice."""

    angles_deg: Array
    losses_db: Array

    def at(self, angle_deg: Array) -> Array:
        return np.asarray(np.interp(angle_deg, self.angles_deg, self.losses_db, period=360))

    @property
    def peak_deg(self) -> float:
        """From -180 to 180; of several, the one nearest to 0."""
        peaks_deg = (self.angles_deg[self.losses_db == 0] + 180) % 360 - 180
        return float(peaks_deg[np.argmin(abs(peaks_deg))])

    def beamwidth_deg(self, widest_half_deg: float) -> float:
        offsets_deg = np.arange(0, widest_half_deg, 0.1)
        sides = (self.at(self.peak_deg + way * offsets_deg) for way in (1, -1))
        return float(sum(0.1 * np.argmax(np.append(one, np.inf) > _HALF_POWER_DB) for one in sides))


@dataclass(frozen=True, eq=False)
class Pattern:
    """Vertical angles run downwards from the horizon ahead."""

    gain: float
    gain_text: str
    band_mhz: tuple[float, float] | None
    horizontal: Cut
    vertical: Cut

    @property
    def may_run_upwards(self) -> bool:
        """A beam above the horizon is more likely a downtilt, with the angles the other way."""
        return -90 <= self.vertical.peak_deg <= -2

    @property
    def least_gain(self) -> float:
        """A tenth of what its beamwidths give, which no efficiency explains."""
        widths = self.horizontal.beamwidth_deg(180) * self.vertical.beamwidth_deg(90)
        return _SPHERE_SQUARE_DEG / widths / 10

    def _vertical_db(self, angle_deg: Array) -> Array:
        losses_db = self.vertical.at(angle_deg)
        if self.may_run_upwards:
            return np.asarray(np.minimum(losses_db, self.vertical.at(-angle_deg)))
        return losses_db

    def loss_db(self, below_horizon_deg: Array, tilt_deg: float) -> Array:
        """At the worst azimuth. The rear half of the vertical cut has its azimuth's loss in it."""
        ahead = self._vertical_db(below_horizon_deg - tilt_deg)
        if tilt_deg:
            azimuths_deg = np.append(_AZIMUTHS_DEG, self.horizontal.peak_deg)[:, np.newaxis]
            tilted_deg = below_horizon_deg - tilt_deg * np.cos(np.radians(azimuths_deg))
            summed = self.horizontal.at(azimuths_deg) + self._vertical_db(tilted_deg)
            ahead = np.minimum(ahead, summed.min(axis=0))
        return np.asarray(np.minimum(ahead, self._vertical_db(180 - below_horizon_deg - tilt_deg)))


def read_pattern(text: str, file: str) -> Pattern:
    keys: dict[str, tuple[str, Location]] = {}
    rows: dict[str, list[tuple[float, float, Location]]] = {}
    cut = ""
    for number, typed in enumerate(text.splitlines(), 1):
        line, where = tidy(typed[:500]).lower().strip("\x1a"), Location(file, number)
        key, value = (*re.split(r"[ :=;]+|(?=\()", line, maxsplit=1), "")[:2]
        if key in (*_CUTS, "gain", "frequency"):
            if key in keys:
                raise RfverdictError(f"a second {key.upper()}; keep one pattern in a file", where)
            keys[key], cut = (value, where), key if key in _CUTS else ""
            rows.setdefault(cut, [])
        elif cut and line and not key.startswith(("comment", "#")):
            rows[cut].append(_row(line, where))
    for key in (key for key in ("gain", *_CUTS) if key not in keys):
        raise RfverdictError(
            f"no {key.upper()} line; get a whole MSI or Planet file from the maker",
            Location(file, len(text.splitlines()) or 1),
        )
    gain, gain_text = _gain(*keys["gain"])
    cuts = (_cut(name, rows[name], *keys[name]) for name in _CUTS)
    return Pattern(gain, gain_text, _band_mhz(keys.get("frequency", ("",))[0]), *cuts)


def _row(line: str, where: Location) -> tuple[float, float, Location]:
    if not (found := _ROW.fullmatch(line)):
        raise RfverdictError(f"{quoted(line)} is not an angle and a loss; correct the row", where)
    angle_deg, loss_db = (float(one.replace(",", ".")) for one in found.groups())
    if not (0 <= loss_db < 1000 and -360 <= angle_deg <= 360):
        raise RfverdictError(
            f"{quoted(line)} is out of range; a row has an angle up to 360, and a loss in dB below "
            "the gain with no minus sign",
            where,
        )
    return angle_deg, loss_db, where


def _cut(name: str, rows: list[tuple[float, float, Location]], heading: str, at: Location) -> Cut:
    count = re.match(r"[0-9]{1,9}", heading)
    # Some makers close the circle with a row at 360.
    if (count and len(rows) - int(count[0]) not in (0, 1)) or not 1 < len(
        rows
    ) <= MOST_ROWS_IN_A_CUT:
        expected = (
            count[0] if count and len(rows) <= MOST_ROWS_IN_A_CUT else f"36 to {MOST_ROWS_IN_A_CUT}"
        )
        raise RfverdictError(
            f"{name.upper()} has {len(rows)} rows, and should have {expected}; get an intact copy",
            at,
        )
    angles_deg, losses_db = (np.array([row[column] for row in rows]) for column in (0, 1))
    steps_deg = np.diff(angles_deg, append=angles_deg[0] + 360)
    is_bad = (steps_deg < 0) | (steps_deg > WIDEST_STEP_DEG)
    is_bad[:-1] |= steps_deg[:-1] == 0
    if is_bad.any():
        raise RfverdictError(
            f"the angles must rise round the whole circle, at most {WIDEST_STEP_DEG} degrees "
            "apart; get an intact copy",
            rows[min(int(is_bad.argmax()) + 1, len(rows) - 1)][2],
        )
    return Cut(angles_deg % 360, losses_db - losses_db.min())


def _gain(text: str, where: Location) -> tuple[float, str]:
    """In this format a gain with no unit is over a dipole."""
    figures = re.findall(_FIGURE, text)
    if len(figures) != 1 or not -30 <= parse_number(figures[0]) <= 70:
        raise RfverdictError(f"cannot read the gain {quoted(text)}; write it like 15 dBd", where)
    typed = f"{figures[0]} {'dBi' if 'dbi' in text else 'dBd'}"
    return parse_quantity(typed, "gain").si, typed


def _band_mhz(text: str) -> tuple[float, float] | None:
    try:
        low, high = parse_band(text, "frequency", UNITS["MHz"])
    except RfverdictError:
        return None
    return low.si / 1e6, high.si / 1e6
