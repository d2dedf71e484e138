"""The power ceilings of radio services, beside the verdict."""

import math
from collections.abc import Iterable

from ..physics import DIPOLE_GAIN
from ..rules.model import Ceiling
from ..rules.numeric import EQUAL_WITHIN
from .model import CeilingResult
from .parts import known
from .trace import Trace

Band = tuple[float, float]


class Ceilings:
    """A ceiling holds during a transmission, so neither duty nor a schedule lowers the power."""

    def __init__(self, trace: Trace) -> None:
        self._trace = trace
        names = ("peak_eirp", "peak_erp", "peak_power", "peak_antenna_power")
        self._peak_w = {name: trace.measure(name) for name in names if trace.rule_set.ceilings}

    def of(self, row: int, band_mhz: Band, exposure_gain_dbi: float) -> CeilingResult | None:
        """For an uplink by its name, or for frequencies that lie wholly in such services."""
        trace = self._trace
        applying = [
            one
            for one in trace.rule_set.ceilings
            if _overlaps(one.band_mhz, band_mhz) and trace.deciding_part(row).holds(one.when)
        ]
        uncovered_mhz = _uncovered(band_mhz, (one.band_mhz for one in applying))
        bands = [one for one in trace.device.transmitters[row].names if one.key == "band"]
        if not applying or not (bands[0].is_user_equipment if bands else not uncovered_mhz):
            return None
        passes = {one: self._passes(row, one) for one in applying}
        shown = min(applying, key=lambda one: (passes[one] is not False, _as_eirp_w(one)))
        fed_w, eirp_w = self._peak_w["peak_antenna_power"][row], min(map(_as_eirp_w, applying))
        gain_dbi = 10 * math.log10(eirp_w / fed_w) if fed_w and eirp_w else math.nan
        return CeilingResult(
            rule=shown.citation.id,
            title=shown.citation.title,
            clause=shown.citation.clause,
            evidence=shown.citation.evidence,
            quantity=shown.quantity,
            limit_w=shown.limit_w,
            maximum_gain_dbi=known(gain_dbi),
            passed=False if False in passes.values() else None if None in passes.values() else True,
            governs=None
            if math.isnan(gain_dbi) or math.isnan(exposure_gain_dbi)
            else gain_dbi < exposure_gain_dbi,
            varies=any(eirp_w < _as_eirp_w(one) < math.inf for one in applying),
            uncovered_mhz=uncovered_mhz,
        )

    def _passes(self, row: int, ceiling: Ceiling) -> bool | None:
        value_w = self._peak_w[f"peak_{ceiling.quantity}"][row]
        return None if value_w is None else value_w <= ceiling.limit_w * (1 + EQUAL_WITHIN)


def _as_eirp_w(ceiling: Ceiling) -> float:
    """One on conducted power sets no gain."""
    return ceiling.limit_w * {"eirp": 1, "erp": DIPOLE_GAIN}.get(ceiling.quantity, math.inf)


def _overlaps(service_mhz: Band, band_mhz: Band) -> bool:
    """Bands that only touch do not."""
    low, high = max(service_mhz[0], band_mhz[0]), min(service_mhz[1], band_mhz[1])
    return low < high or (low == high and band_mhz[0] == band_mhz[1])


def _uncovered(band_mhz: Band, services_mhz: Iterable[Band]) -> tuple[Band, ...]:
    gaps, start = [], band_mhz[0]
    for low, high in (*sorted(services_mhz), (band_mhz[1], band_mhz[1])):
        if start < min(low, band_mhz[1]):
            gaps.append((start, min(low, band_mhz[1])))
        start = max(start, high)
    return tuple(gaps)
