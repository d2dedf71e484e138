"""A device with an observer, seen from places along the ground."""

from dataclasses import replace
from functools import lru_cache

import numpy as np

from ..arrays import Array, quietly
from ..figures import operand
from ..inputs.declared import INPUTS
from ..inputs.values import Reading
from .model import Device
from .patterns import Pattern
from .reader import Given, column_value
from .sources import Sources

MOST_TRANSMITTERS_ON_A_MAST = 200
_TALLEST_PERSON_M, _POINTS_ON_A_BODY = 2, 41
_ANGLES_DEG = np.linspace(0, 90, 1801)
OBSERVER = INPUTS["observer_height"]


def observer_height_m(device: Device) -> float | None:
    reading = device.transmitters[0].readings.get(OBSERVER.key)
    return reading.value if reading else None


def drops_m(device: Device) -> Array:
    """How far each antenna is above the observer's head."""
    return np.asarray(device.sources.full("antenna_height") - (observer_height_m(device) or 0))


def at_places(device: Device, sources: Sources, ground_m: Array) -> Sources:
    """A copy of the device's `sources` for each place, end to end."""
    tiled = sources.take(np.tile(np.arange(sources.count), len(ground_m)))
    along_m = np.repeat(ground_m, sources.count)
    given = {
        OBSERVER.key: Given(np.asarray(observer_height_m(device))),
        "antenna_height": Given(tiled["antenna_height"]),
        "ground_distance": Given(along_m),
    }
    body_m = min(observer_height_m(device) or 0, _TALLEST_PERSON_M)
    fields = tiled.full("relative_field").reshape(len(ground_m), -1).copy()
    for row, (one, drop_m) in enumerate(zip(device.transmitters, drops_m(device), strict=True)):
        if one.pattern:
            tilt_deg = one.readings.get("antenna_tilt", Reading(0)).value
            fields[:, row] = _relative_fields(
                one.pattern, tilt_deg, max(drop_m, 0), body_m, ground_m
            )
    return tiled.replace(
        distance=column_value(OBSERVER, given),
        ground_distance=along_m,
        relative_field=fields.ravel(),
    )


@lru_cache(maxsize=64)
def _power_shares(pattern: Pattern, tilt_deg: float) -> Array:
    return np.asarray(10 ** (-pattern.loss_db(_ANGLES_DEG, tilt_deg) / 10))


@quietly
def _relative_fields(
    pattern: Pattern, tilt_deg: float, drop_m: float, body_m: float, ground_m: Array
) -> Array:
    """At the head or, where a beam passes below it, from the mean over the body."""
    below_m = drop_m + np.linspace(0, body_m, _POINTS_ON_A_BODY)[:, np.newaxis]
    angles_deg = np.degrees(np.arctan2(below_m, ground_m))
    shares = np.interp(angles_deg, _ANGLES_DEG, _power_shares(pattern, tilt_deg))
    squared_m2 = below_m**2 + ground_m**2
    mean = (shares * squared_m2[0] / squared_m2).mean(axis=0)
    return np.asarray(np.sqrt(np.fmax(shares[0], mean)))


def placed(device: Device, ground_m: float) -> Device:
    sources, transmitters = at_places(device, device.sources, np.array([ground_m])), []
    for one, field in zip(device.transmitters, sources["relative_field"].tolist(), strict=True):
        readings = {**one.readings, "ground_distance": Reading(ground_m, working=operand(ground_m))}
        if one.pattern and field > 0:
            working = f"10^({operand(20 * np.log10(field))}/20)"
            readings["relative_field"] = Reading(field, working=working)
        transmitters.append(replace(one, readings=readings))
    return replace(device, sources=sources, transmitters=tuple(transmitters))
