"""A device as the columns the engine evaluates."""

import numpy as np

from ..units import UNITS
from .model import Device
from .sources import Groups, Sources, situation_flags

_SECONDS_PER_MINUTE = UNITS["min"].si_factor


def device_sources(device: Device) -> Sources:
    def column(attribute: str) -> np.ndarray:
        values = [getattr(transmitter, attribute) for transmitter in device.transmitters]
        return np.array(values, dtype=float)  # None becomes NaN, which means "not given"

    return Sources(
        len(device.transmitters),
        {
            "lowest_frequency": column("low_mhz"),
            "highest_frequency": column("high_mhz"),
            "distance": column("distance_m"),
            "stated_power": column("power_w"),
            "stated_eirp": column("eirp_w"),
            "gain": column("gain_linear"),
            "tune_up": column("tune_up_factor"),
            "cable_loss": column("cable_loss_factor"),
            "duty_cycle": column("duty_cycle"),
            "transmit_time": column("transmit_s") / _SECONDS_PER_MINUTE,
            "receive_time": column("receive_s") / _SECONDS_PER_MINUTE,
            "measured_sar": column("measured_sar_w_kg"),
            "antenna_separation": np.array(device.antenna_separation_m, dtype=float),
            **situation_flags(
                device.exposure, device.body_part, device.fixed, device.ground_reflection
            ),
        },
    )


def device_groups(device: Device) -> Groups:
    radios = dict.fromkeys(transmitter.radio for transmitter in device.transmitters)
    index_of = {radio: index for index, radio in enumerate(radios)}
    return Groups.of(
        np.array([index_of[transmitter.radio] for transmitter in device.transmitters]),
        [[index_of[radio] for radio in group] for group in device.groups],
    )
