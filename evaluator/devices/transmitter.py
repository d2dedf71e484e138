"""The keys of one transmitter to SI values."""

from .. import physics
from ..reading import quantities
from .fields import Fields
from .model import Transmitter

POWER_KEYS = ("power", "eirp", "erp", "field_strength")


def read_transmitter(
    fields: Fields, name: str, radio: str, device_distance_m: float | None
) -> Transmitter | None:
    """The transmitter, or None if a value it cannot do without was refused."""
    band_mhz = fields.read("frequency", quantities.parse_band_mhz)
    distance_m = device_distance_m
    if "distance" in fields:
        distance_m = fields.read("distance", quantities.parse_non_negative, "length")
    output_w, tune_up_factor = _output(fields)
    gain_linear = _gain(fields)
    cable_loss_factor = fields.read("cable_loss", quantities.parse_loss)
    duty_cycle = fields.read("duty_cycle", quantities.parse_share)
    measured_sar_w_kg = fields.read("measured_sar", quantities.parse_non_negative, "SAR")
    transmit_s = receive_s = None
    if "schedule" in fields:
        schedule = fields.within("schedule")
        transmit_s = schedule.read("transmit", quantities.parse_positive, "time")
        receive_s = schedule.read("receive", quantities.parse_non_negative, "time")
    if band_mhz is None or distance_m is None or output_w is None:
        return None
    return Transmitter(
        name=name,
        radio=radio,
        low_mhz=band_mhz[0],
        high_mhz=band_mhz[1],
        distance_m=distance_m,
        power_w=output_w if "power" in fields else None,
        eirp_w=None if "power" in fields else output_w,
        gain_linear=gain_linear,
        tune_up_factor=tune_up_factor,
        cable_loss_factor=cable_loss_factor or 1.0,
        duty_cycle=duty_cycle or 1.0,
        transmit_s=transmit_s,
        receive_s=receive_s,
        measured_sar_w_kg=measured_sar_w_kg,
        typed=fields.node.value,
    )


def _output(fields: Fields) -> tuple[float | None, float]:
    """Conducted power or EIRP before tune-up, and the tune-up factor."""
    tune_up_factor = fields.read("tune_up", quantities.parse_tune_up) or 1.0
    keys = [key for key in POWER_KEYS if key in fields]
    if ("field_strength" in fields) != ("measured_at" in fields):
        fields.refuse('"field_strength" and "measured_at" go together; give both or neither')
    if len(keys) != 1:
        found = f"has {' and '.join(keys)}" if keys else "has no power"
        fields.refuse(f"this transmitter {found}; give exactly one of {', '.join(POWER_KEYS)}")
        return None, tune_up_factor
    key = keys[0]
    dimension = "electric field" if key == "field_strength" else "power"
    chains = fields.read_all(key, quantities.parse_level, dimension)
    measured_at_m = fields.read("measured_at", quantities.parse_positive, "length")
    if not chains:
        return None, tune_up_factor
    total = sum(level for level, _ in chains)
    if any(factor is not None for _, factor in chains):
        if "tune_up" in fields:
            fields.refuse(f'"{key}" already has a ± tolerance; keep it or "tune_up"', "tune_up")
        tune_up_factor = sum(level * (factor or 1.0) for level, factor in chains) / total
    if key == "field_strength":
        return measured_at_m and physics.eirp_from_field_w(total, measured_at_m), tune_up_factor
    return total * (physics.DIPOLE_GAIN if key == "erp" else 1), tune_up_factor


def _gain(fields: Fields) -> float | None:
    if "gain" not in fields:
        if "power" in fields:
            fields.refuse('"gain" is missing; give the antenna gain, such as 2 dBi')
        return None
    if not isinstance(fields.node["gain"].value, dict):
        return fields.read("gain", quantities.parse_positive, "gain")
    array = fields.within("gain")
    gains = array.read_all("antennas", quantities.parse_positive, "gain")
    combining, streams = array.node.text_of("combining"), array.node.value.get("streams")
    if not combining and streams is None:
        array.refuse('say how the antennas combine: "combining: correlated", or "streams: 2"')
    if not gains:
        return None
    if not isinstance(streams, int) or streams < 1:
        combine = (
            physics.uncorrelated_gain if combining == "uncorrelated" else physics.correlated_gain
        )
        return combine(gains)
    if streams > len(gains):
        array.refuse(f"{streams} streams need as many antennas; list each antenna", "streams")
    elif combining == "uncorrelated" and streams < len(gains):
        array.refuse('antennas that share a stream are correlated; remove "combining"', "combining")
    return physics.multiplexed_gain(gains, streams)
