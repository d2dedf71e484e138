"""The arithmetic that turns what was typed into the plain numbers of a derivation."""

from collections.abc import Mapping
from typing import Any

from ..devices.model import Transmitter
from ..errors import RfverdictError
from ..figures import number
from ..physics import DIPOLE_GAIN, IMPEDANCE_OHM
from ..reading.quantities import Quantity, parse_level, parse_quantity
from ..units import DIPOLE_GAIN_DBI, UNITS

DIGITS = 6


def operand(value: float) -> str:
    """A number that can stand anywhere in a formula."""
    text = number(value, DIGITS)
    return f"({text})" if "-" in text or "e" in text else text


def typed_text(value: Any) -> str:
    if isinstance(value, Mapping):
        return ", ".join(f"{key} {typed_text(item)}" for key, item in value.items())
    if isinstance(value, list):
        return f"[{', '.join(map(typed_text, value))}]"
    return str(value).lower() if isinstance(value, bool) else str(value)


def _level(typed: Any, dimension: str) -> str:
    try:
        quantity = parse_quantity(typed, dimension)
    except RfverdictError:  # it has a tolerance attached, which becomes the tune-up factor
        si = parse_level(typed, dimension)[0]
        if "dbm" not in str(typed).lower():
            return operand(si)
        quantity = Quantity(UNITS["dBm"].from_si(si), UNITS["dBm"], si)
    unit = quantity.unit
    if not unit.decibels_per_decade:
        return operand(quantity.si)
    if unit.symbol == "dBd":
        return f"10^(({quantity.number:g} + {DIPOLE_GAIN_DBI})/10)"
    scale = "" if unit.si_factor == 1 else f"/{1 / unit.si_factor:.0f}"
    return f"10^({quantity.number:.10g}/{unit.decibels_per_decade}){scale}"


def gain_working(typed: Any) -> str:
    """The linear gain, with the formula for several antennas written out."""
    if not isinstance(typed, Mapping):
        return _level(typed, "gain")
    gains = [_level(one, "gain") for one in typed["antennas"]]
    count, streams = len(gains), typed.get("streams", 1)
    if streams > 1:
        highest = f"max({', '.join(gains)})" if count > 1 else gains[0]
        return f"{highest}·{count}/{streams}"
    if typed.get("combining") == "uncorrelated":
        return f"({' + '.join(gains)})/{count}"
    return f"({' + '.join(f'√({gain})' for gain in gains)})^2/{count}"


def input_working(transmitter: Transmitter, measure: str) -> str | None:
    """None where the typed number needs no more than a change of unit."""
    typed = transmitter.typed
    working = None
    if measure == "stated_power" and "power" in typed:
        chains = typed["power"] if isinstance(typed["power"], list) else [typed["power"]]
        working = " + ".join(_level(chain, "power") for chain in chains)
    elif measure == "stated_eirp" and "field_strength" in typed:
        field, at = (
            _level(typed["field_strength"], "electric field"),
            _level(typed["measured_at"], "length"),
        )
        working = f"4·π·({field}·{at})^2/{IMPEDANCE_OHM}"
    elif measure == "stated_eirp" and "erp" in typed:
        working = f"{_level(typed['erp'], 'power')}·{DIPOLE_GAIN}"
    elif measure == "stated_eirp" and "eirp" in typed:
        working = _level(typed["eirp"], "power")
    elif measure == "gain" and "gain" in typed:
        working = gain_working(typed["gain"])
    elif measure in ("tune_up", "cable_loss"):
        factor = getattr(transmitter, f"{measure}_factor")
        if factor != 1 and "%" not in str(typed.get(measure)):
            working = f"10^({number(UNITS['dB'].from_si(factor), DIGITS)}/10)"
    return working if working and any(sign in working for sign in "^+·") else None
