"""The figures that someone's report printed, with the digits they were printed to."""

import math
import re
from dataclasses import dataclass
from decimal import Decimal

from ..devices.model import Device
from ..errors import Faults, RfverdictError
from ..reading.document import Node
from ..reading.quantities import parse_quantity, tidy
from ..units import NUMBER, Unit


@dataclass(frozen=True)
class Figure:
    """`usual_share` is how far the usual roundings move it, such as π as 3.14 or gain as 1.58."""

    dimensions: tuple[str, ...]
    higher_flatters: bool
    usual_share: float


FIGURES = {
    "power_density": Figure(("power density",), False, 0.006),
    "limit": Figure(("power density",), True, 0.0005),
    "eirp": Figure(("power",), False, 0.006),
    "erp": Figure(("power",), False, 0.006),
    "gain": Figure(("gain",), False, 0.005),
    "threshold": Figure(("power", "number"), True, 0.0005),
    "compliance_distance": Figure(("length",), False, 0.003),
    "maximum_gain": Figure(("gain",), True, 0.006),
    "sum": Figure(("share", "number"), False, 0.006),
}
# "1 mW/cm2" for 0.61 is within its one printed digit, and still the wrong limit.
_MOST_A_LIMIT_IS_ROUNDED = 0.05


@dataclass(frozen=True)
class Claim:
    """`row` is the transmitter's index, or None for the device."""

    row: int | None
    figure: str
    printed: str
    number: float
    unit: Unit
    half_digit: float

    @property
    def si(self) -> float:
        return self.unit.to_si(self.number)

    def matches(self, si: float) -> bool:
        """Whether printing this value, after the usual roundings, could give the claim."""
        low, high = (self.unit.to_si(self.number + sign * self.half_digit) for sign in (-1, 1))
        if self.figure in ("limit", "threshold"):
            low = max(low, self.si * (1 - _MOST_A_LIMIT_IS_ROUNDED))
            high = min(high, self.si * (1 + _MOST_A_LIMIT_IS_ROUNDED))
        share = FIGURES[self.figure].usual_share
        return math.isfinite(si) and low <= si * (1 + share) and si * (1 - share) <= high


def read_claims(device: Device) -> list[Claim]:
    root = Node(device.typed, device.location)
    owners: list[tuple[int | None, Node]] = [*enumerate(root.members("transmitters")), (None, root)]
    faults = Faults()
    claims = []
    for row, owner in owners:
        for figure, printed in owner.entries("claimed"):
            for node in printed.members():
                with faults.collecting(node.location, f"claimed {figure}"):
                    claims.append(_claim(row, figure, node.text))
    faults.raise_any()
    if not claims:
        raise RfverdictError(
            'there is nothing to review; add the printed figures under "claimed", such as '
            "claimed: {power_density: 0.0109 mW/cm2}",
            device.location,
        )
    return claims


def _claim(row: int | None, figure: str, printed: str) -> Claim:
    dimensions = FIGURES[figure].dimensions
    quantity = parse_quantity(
        printed, *dimensions, implied=NUMBER if "number" in dimensions else None
    )
    if quantity.si < 0:
        raise RfverdictError("this figure cannot be negative; check the sign")
    digits = re.match(
        r"[-+ ]*[0-9 .,]*?(?:[.,]([0-9]*))?(?:[eE]([-+]?[0-9]+))?(?![0-9 ]*[0-9.,])", tidy(printed)
    )
    places = len(digits[1] or "") - int(digits[2] or 0) if digits else 0
    half_digit = float(
        Decimal(5).scaleb(
            min(max(-places - 1, -40), 1 if quantity.unit.decibels_per_decade else 15)
        )
    )
    return Claim(row, figure, printed, quantity.number, quantity.unit, half_digit)
