"""A device as the evaluator sees it: checked, and in SI units."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ..errors import Location


@dataclass(frozen=True, kw_only=True)
class Transmitter:
    """One mode of one radio. Exactly one of `power_w` and `eirp_w` is set, before tune-up."""

    name: str
    radio: str
    low_mhz: float
    high_mhz: float
    distance_m: float
    power_w: float | None = None
    eirp_w: float | None = None
    gain_linear: float | None = None
    tune_up_factor: float = 1.0
    cable_loss_factor: float = 1.0
    duty_cycle: float = 1.0
    transmit_s: float | None = None
    receive_s: float | None = None
    measured_sar_w_kg: float | None = None
    typed: Mapping[str, Any] = field(default_factory=dict, compare=False, repr=False)


@dataclass(frozen=True, kw_only=True)
class Device:
    """A device description. Build one with `load_device`, which checks it."""

    name: str
    transmitters: tuple[Transmitter, ...]
    groups: tuple[tuple[str, ...], ...]
    exposure: str = "general"
    body_part: str = "head-trunk"
    fixed: bool = False
    ground_reflection: bool = False
    antenna_separation_m: float | None = None
    rules: tuple[str, ...] = ()
    location: Location = field(default=Location("device"), compare=False, repr=False)
    typed: Mapping[str, Any] = field(default_factory=dict, compare=False, repr=False)
