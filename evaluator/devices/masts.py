"""A device with an observer, seen from places along the ground."""

from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..figures import operand
from ..inputs.declared import INPUTS
from ..inputs.values import Reading
from .model import Device
from .reader import Given, column_value
from .sources import Sources

MOST_TRANSMITTERS_ON_A_MAST = 200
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
    fields = tiled.full("relative_field").reshape(len(ground_m), -1).copy()
    for row, (one, drop_m) in enumerate(zip(device.transmitters, drops_m(device), strict=True)):
        # An antenna no higher than the head has the body in its main beam.
        if one.pattern and drop_m > 0:
            tilt = one.readings.get("antenna_tilt", Reading(0))
            loss_db = one.pattern.loss_db(np.degrees(np.arctan2(drop_m, ground_m)), tilt.value)
            fields[:, row] = 10 ** (-loss_db / 20)
    return tiled.replace(
        distance=column_value(OBSERVER, given),
        ground_distance=along_m,
        relative_field=fields.ravel(),
    )


def placed(device: Device, ground_m: float) -> Device:
    sources, transmitters = at_places(device, device.sources, np.array([ground_m])), []
    for one, field in zip(device.transmitters, sources["relative_field"].tolist(), strict=True):
        readings = {**one.readings, "ground_distance": Reading(ground_m, working=operand(ground_m))}
        if one.pattern and field > 0:
            working = f"10^({operand(20 * np.log10(field))}/20)"
            readings["relative_field"] = Reading(field, working=working)
        transmitters.append(replace(one, readings=readings))
    return replace(device, sources=sources, transmitters=tuple(transmitters))
