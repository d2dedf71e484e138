"""The figures that someone's report printed, with the digits they were printed to."""

import math
import re
from dataclasses import dataclass
from decimal import Decimal

from ..devices.model import Device
from ..devices.printed import Printed
from ..errors import Faults, RfverdictError
from ..reading.document import Node
from ..reading.quantities import parse_quantity, tidy
from ..units import EXPOSURE_DIMENSIONS, NUMBER, Unit


@dataclass(frozen=True)
class Figure:
    """`usual_share` is how far the usual roundings move it, such as π as 3.14 or gain as 1.58."""

    dimensions: tuple[str, ...]
    higher_flatters: bool
    usual_share: float


FIGURES = {
    "power_density": Figure(("power density",), False, 0.006),
    "limit": Figure((*sorted(EXPOSURE_DIMENSIONS, reverse=True), "SAR"), True, 0.0005),
    "power": Figure(("power",), False, 0.006),
    "eirp": Figure(("power",), False, 0.006),
    "erp": Figure(("power",), False, 0.006),
    "gain": Figure(("gain",), False, 0.005),
    "e_field": Figure(("electric field",), False, 0.003),
    "h_field": Figure(("magnetic field",), False, 0.003),
    "threshold": Figure(("power", "number"), True, 0.0005),
    "exclusion_value": Figure(("number",), False, 0.006),
    "ratio": Figure(("share", "number"), False, 0.006),
    "outcome": Figure(("number",), False, 0.006),  # a bare "Result": either of the two above
    "compliance_distance": Figure(("length",), False, 0.003),
    "maximum_gain": Figure(("gain",), True, 0.006),
    # The ends of a region; a wavelength of 300/f, or to three digits, moves them by this much.
    "from": Figure(("length",), False, 0.004),
    "to": Figure(("length",), False, 0.004),
    "sum": Figure(("share", "number"), False, 0.006),
}
# "1 mW/cm2" for 0.61 is within its one printed digit, and still the wrong limit.
_MOST_A_LIMIT_IS_ROUNDED = 0.05


@dataclass(frozen=True)
class Claim:
    """`number` is NaN for one that is no figure, or cannot be read; `fault` then says why."""

    source: Printed
    number: float = math.nan
    unit: Unit = NUMBER
    half_digit: float = 0
    fault: str = ""

    @property
    def row(self) -> int | None:
        return self.source.row

    @property
    def figure(self) -> str:
        return self.source.figure

    @property
    def si(self) -> float:
        return self.unit.to_si(self.number)

    def matches(self, si: float) -> bool:
        """Whether printing this value, after the usual roundings, could give the claim."""
        low, high = (self.unit.to_si(self.number + sign * self.half_digit) for sign in (-1, 1))
        share = FIGURES[self.figure].usual_share
        if self.figure in ("limit", "threshold"):
            low = max(low, self.si * (1 - _MOST_A_LIMIT_IS_ROUNDED))
            high = min(high, self.si * (1 + _MOST_A_LIMIT_IS_ROUNDED))
        else:
            share += self.source.allowance
        return math.isfinite(si) and low <= si * (1 + share) and si * (1 - share) <= high


def read_claims(device: Device) -> list[Claim]:
    """Those under "claimed", whose faults are errors, and those that a table prints."""
    root = Node(device.typed, device.location)
    owners: list[tuple[int | None, Node]] = [*enumerate(root.members("transmitters")), (None, root)]
    faults = Faults()
    claims = []
    for row, owner in owners:
        claimed = [("", key, node) for key, node in owner.entries("claimed") if key != "regions"]
        for region, own in owner["claimed"].entries("regions") if "claimed" in owner else ():
            claimed += ((region.replace("_", "-"), *entry) for entry in own.entries())
        for region, figure, printed in claimed:
            for node in printed.members():
                source = Printed(
                    figure=figure, text=node.text, row=row, region=region, header=region
                )
                with faults.collecting(node.location, f"claimed {figure}"):
                    claims.append(_claim(source))
    faults.raise_any()
    return claims + list(map(_printed_claim, device.printed))


def _printed_claim(printed: Printed) -> Claim:
    if printed.figure not in FIGURES:
        return Claim(
            printed,
            fault=""
            if printed.figure == "verdict"
            else "it goes with no transmitter, or is not a figure that review works out",
        )
    try:
        return _claim(printed)
    except RfverdictError as error:
        return Claim(printed, fault=str(error).partition(";")[0])


def _claim(printed: Printed) -> Claim:
    dimensions = FIGURES[printed.figure].dimensions
    quantity = parse_quantity(
        printed.text, *dimensions, implied=NUMBER if "number" in dimensions else None
    )
    if quantity.si < 0:
        raise RfverdictError("this figure cannot be negative; check the sign")
    return Claim(printed, quantity.number, quantity.unit, half_digit(printed.text, quantity.unit))


def half_digit(text: str, unit: Unit) -> float:
    digits = re.match(
        r"[-+ ]*[0-9 .,]*?(?:[.,]([0-9]*))?(?:[eE]([-+]?[0-9]+))?(?![0-9 ]*[0-9.,])", tidy(text)
    )
    places = len(digits[1] or "") - int(digits[2] or 0) if digits else 0
    return float(
        Decimal(5).scaleb(min(max(-places - 1, -40), 1 if unit.decibels_per_decade else 15))
    )
