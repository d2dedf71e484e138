"""Made-up sources, for reading limits out of a rule set."""

from collections.abc import Mapping

import numpy as np

from ..arrays import Array
from ..inputs.declared import INPUTS
from ..inputs.model import Inputs
from ..inputs.values import read_value
from .reader import Given, sources_from
from .sources import Sources

PLAIN_POWER_W = 0.05


def given_as(typed: Mapping[str, object], asks: Inputs | None = None) -> dict[str, Given]:
    known = {**INPUTS, **(asks or {})}
    return {key: Given.of(read_value(known[key], str(text))) for key, text in typed.items()}


def plain_given(frequency_mhz: Array, distance_m: Array | float) -> dict[str, Given]:
    """Isotropic sources of one power."""
    values = {"frequency": frequency_mhz, "distance": distance_m, "power": PLAIN_POWER_W, "gain": 1}
    return {key: Given(np.asarray(value, dtype=float)) for key, value in values.items()}


def plain_sources(
    frequency_mhz: Array, distance_m: Array | float, exposure: str = "general"
) -> Sources:
    """In a fixed installation, which every rule set covers."""
    situation = given_as({"exposure": exposure, "fixed": True})
    return sources_from(len(frequency_mhz), plain_given(frequency_mhz, distance_m) | situation)
