"""The usual slips of a report, each as a change to the device that would give its figure."""

from collections.abc import Callable

import numpy as np

from ..arrays import Array
from ..devices.sources import Sources
from ..physics import DIPOLE_GAIN

Slip = tuple[str, Callable[[Sources], Sources]]


def _scaled(sources: Sources, factor: Array | float) -> Sources:
    """With the radiated power multiplied, and the conducted power as it was."""
    return sources.replace(
        gain=sources["gain"] * factor, stated_eirp=sources["stated_eirp"] * factor
    )


def _with_gain(sources: Sources, gain: Array | float) -> Sources:
    factor = gain / sources["gain"]
    return _scaled(sources, np.where(factor > 0, factor, 1))


def _without_tune_up(sources: Sources) -> Sources:
    return sources.replace(tune_up=np.asarray(1.0))


def _lower_power(sources: Sources, reference_gain: float) -> Sources:
    """With conducted and radiated power both set to the lower of the two."""
    is_conducted = ~np.isnan(sources["stated_power"])
    radiated_share = sources["gain"] / sources["cable_loss"] / reference_gain
    return sources.replace(
        stated_power=sources["stated_power"] * np.minimum(1, radiated_share),
        gain=np.where(is_conducted, reference_gain, sources["gain"]),
        cable_loss=np.where(is_conducted, 1, sources["cable_loss"]),
    )


def _other_tier(sources: Sources) -> Sources:
    return sources.replace(general=sources["occupational"], occupational=sources["general"])


def _distance_rounded_up(step_m: float) -> Slip:
    def rounded(sources: Sources) -> Sources:
        distance_m = sources["distance"]
        rounded_m = np.ceil(distance_m / step_m - 1e-9) * step_m
        return sources.replace(
            distance=np.where(rounded_m <= 2 * distance_m, rounded_m, distance_m)
        )

    return DISTANCE_ROUNDED, rounded


DISTANCE_ROUNDED = "a distance rounded up"
STEPS_ON_THE_WAY = frozenset({"tune-up left out", "duty left out"})
_LOWER = "the lower of conducted and radiated power"
SLIPS: tuple[Slip, ...] = (
    ("tune-up left out", _without_tune_up),
    ("gain left out", lambda one: _with_gain(one, 1)),
    ("dBi used as linear gain", lambda one: _with_gain(one, 10 * np.log10(one["gain"]))),
    ("gain as 10^(dB/20)", lambda one: _with_gain(one, np.sqrt(one["gain"]))),
    ("duty left out", lambda one: one.replace(duty_cycle=np.asarray(1.0))),
    *map(_distance_rounded_up, (0.001, 0.005, 0.01, 0.05, 0.1, 1)),
    ("ERP used for EIRP", lambda one: _scaled(one, 1 / DIPOLE_GAIN)),
    ("EIRP used for ERP", lambda one: _scaled(one, DIPOLE_GAIN)),
    ("the other tier's limit", _other_tier),
    ("the wrong band edge", lambda one: one.replace(highest_frequency=one["lowest_frequency"])),
    ("the wrong band edge", lambda one: one.replace(lowest_frequency=one["highest_frequency"])),
    (_LOWER, lambda one: _lower_power(one, 1)),
    (_LOWER, lambda one: _lower_power(one, DIPOLE_GAIN)),
)
BOTH_LEFT_OUT: Slip = (
    "tune-up and gain left out",
    lambda one: _with_gain(_without_tune_up(one), 1),
)
