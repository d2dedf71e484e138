"""Far-field radio physics: the inputs a rule file can name."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

SPEED_OF_LIGHT_M_MHZ = 299.792458  # exact in the SI
IMPEDANCE_OHM = 377  # of free space, rounded as exposure calculations round it
DIPOLE_GAIN = 1.64  # of a half-wave dipole, which relates ERP to EIRP
PERMEABILITY_H_M = 4e-7 * math.pi  # of free space


@dataclass(frozen=True)
class Measure:
    """A column of the device, or, with `cases`, a quantity derived by the first case that holds."""

    title: str
    unit: str
    cases: tuple[tuple[str, str], ...] = ()


def _derived(title: str, unit: str, formula: str) -> Measure:
    return Measure(title, unit, (("", formula),))


# Written as formulas, so that the trace shows physics and regulation in the same way.
MEASURES = {
    "frequency": Measure("frequency", "MHz"),
    "lowest_frequency": Measure("lowest frequency of the band", "MHz"),
    "highest_frequency": Measure("highest frequency of the band", "MHz"),
    "distance": Measure("separation distance", "m"),
    "antenna_separation": Measure("distance between antennas", "m"),
    "stated_power": Measure("conducted power as stated", "W"),
    "stated_eirp": Measure("EIRP as stated", "W"),
    "tune_up": Measure("tune-up factor", ""),
    "cable_loss": Measure("cable loss factor", ""),
    "gain": Measure("antenna gain, linear", ""),
    "duty_cycle": Measure("duty cycle", ""),
    "transmit_time": Measure("time transmitting in each cycle", "min"),
    "receive_time": Measure("time receiving in each cycle", "min"),
    "measured_sar": Measure("measured SAR", "W/kg"),
    "usage_share": _derived("share of time on the air", "", "1"),
    "reflection_factor": _derived("reflection factor", "", "1"),
    "wavelength": _derived("wavelength", "m", f"{SPEED_OF_LIGHT_M_MHZ}/frequency"),
    "near_field_radius": _derived("reactive near-field radius", "m", "wavelength/(2·π)"),
    "peak_power": Measure(
        "conducted power with tune-up",
        "W",
        (
            ("given(stated_power)", "stated_power·tune_up"),
            ("", "stated_eirp·tune_up·cable_loss/gain"),
        ),
    ),
    "peak_eirp": Measure(
        "EIRP with tune-up",
        "W",
        (("given(stated_power)", "peak_power·gain/cable_loss"), ("", "stated_eirp·tune_up")),
    ),
    "peak_erp": _derived("ERP with tune-up", "W", f"peak_eirp/{DIPOLE_GAIN}"),
    "power": _derived("time-averaged conducted power", "W", "peak_power·duty_cycle·usage_share"),
    "eirp": _derived("time-averaged EIRP", "W", "peak_eirp·duty_cycle·usage_share"),
    "erp": _derived("time-averaged ERP", "W", f"eirp/{DIPOLE_GAIN}"),
}
for _key, _title in (("", ""), ("peak_", "peak ")):
    MEASURES |= {
        f"{_key}power_density": _derived(
            f"{_title}power density", "W/m2", f"reflection_factor·{_key}eirp/(4·π·distance^2)"
        ),
        f"{_key}e_field": _derived(
            f"{_title}electric field", "V/m", f"sqrt({IMPEDANCE_OHM}·{_key}power_density)"
        ),
        f"{_key}h_field": _derived(
            f"{_title}magnetic field", "A/m", f"sqrt({_key}power_density/{IMPEDANCE_OHM})"
        ),
        f"{_key}b_field": _derived(f"{_title}flux density", "uT", f"0.4·π·{_key}h_field"),
    }

# How an exhibit writes them.
SYMBOLS = {
    **{"frequency": "f", "distance": "R", "wavelength": "λ", "gain": "G", "tune_up": "T"},
    **{"cable_loss": "L", "duty_cycle": "D", "usage_share": "u", "reflection_factor": "k"},
    **{"stated_power": "P_stated", "stated_eirp": "EIRP_stated"},
}
for _name, _symbol in (
    *(("power", "P"), ("eirp", "EIRP"), ("erp", "ERP"), ("power_density", "S")),
    *(("e_field", "E"), ("h_field", "H"), ("b_field", "B")),
):
    SYMBOLS |= {
        _name: f"{_symbol}_avg" if _symbol == "P" else _symbol,
        f"peak_{_name}": f"{_symbol}_peak",
    }

# A rule set may replace these with quantities of its own.
PREDICTION_SETTINGS = ("usage_share", "reflection_factor")

FLAGS = (
    "general",
    "occupational",
    "fixed",
    "ground_reflection",
    "head_trunk",
    "limb",
    "implant",
    "scheduled",
)


def eirp_from_field_w(field_v_m: Any, measured_at_m: Any) -> Any:
    return 4 * math.pi * (field_v_m * measured_at_m) ** 2 / IMPEDANCE_OHM


def correlated_gain(gains: Sequence[float]) -> float:
    """Linear gain of antennas whose fields add in phase, for their summed power."""
    return sum(map(math.sqrt, gains)) ** 2 / len(gains)


def uncorrelated_gain(gains: Sequence[float]) -> float:
    """Linear gain of antennas whose powers add, for their summed power."""
    return sum(gains) / len(gains)


def multiplexed_gain(gains: Sequence[float], streams: int) -> float:
    """Linear gain of antennas that share independent streams, taking the highest gain for all."""
    return correlated_gain(gains) if streams == 1 else max(gains) * len(gains) / streams


def plane_wave_density_w_m2(si_value: Any, dimension: str) -> Any:
    """The power density of a plane wave with this field; a density comes back as it is."""
    per_square = {
        "electric field": 1 / IMPEDANCE_OHM,
        "magnetic field": IMPEDANCE_OHM,
        "flux density": IMPEDANCE_OHM / PERMEABILITY_H_M**2,
    }
    return si_value**2 * per_square[dimension] if dimension in per_square else si_value
