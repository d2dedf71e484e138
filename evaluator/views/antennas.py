"""What `check` and the exhibit say of names, a dish's regions, a place, and service ceilings."""

from collections.abc import Callable, Iterator

from .. import figures
from ..documents.model import Block, Bullets, Paragraph, Table
from ..results.model import CeilingResult, PlaceResult, RegionResult, Result, TransmitterResult
from ..results.separations import TIERS
from ..results.transmitters import region_result
from ..units import UNITS

_QUANTITIES = {"eirp": "EIRP", "erp": "ERP", "power": "conducted"}
_DENSITY_UNIT = UNITS["mW/cm2"]


def names_blocks(result: Result) -> Iterator[Block]:
    texts = dict.fromkeys(
        f"{one.name}: {one.figure}" + (f" ({one.clause}; {one.evidence})" if one.clause else "")
        for transmitter in result.transmitters
        for one in transmitter.names
    )
    if texts:
        yield Bullets(list(texts))


def _extent(region: RegionResult, unit: str) -> str:
    start, end = (
        figures.length_text(one, unit, 5) if one else "0" for one in (region.from_m, region.to_m)
    )
    return f"from {start}" if region.to_m is None else f"{start} to {end}" if region.to_m else ""


def _density(density_w_m2: float | None) -> str:
    return figures.number(density_w_m2 and _DENSITY_UNIT.from_si(density_w_m2))


def region_blocks(
    result: Result, as_cell: Callable[[str, int, int], str] = lambda text, *_: text
) -> Iterator[Block]:
    """The table of a radiation hazard study, which has both tiers.

    `as_cell` takes a density, with the indexes of its transmitter and its region.
    """
    trace = result.trace
    for row, found in enumerate(result.transmitters):
        if not found.regions:
            continue
        limits = {tier: trace.density_limit_w_m2(row, tier) for tier in TIERS}
        tiers = [tier for tier in TIERS if limits[tier]]
        by_tier = [[region_result(one, row) for one in trace.regions(row, tier)] for tier in tiers]
        rows = [
            (
                region.title,
                _extent(region, trace.device.length_unit),
                as_cell(_density(region.power_density_w_m2), row, at),
                *("within" if some[at].passed else "above" for some in by_tier),
            )
            for at, region in enumerate(found.regions.values())
        ]
        is_reflected = (trace.measure("reflection_factor")[row] or 1) > 1
        reflected = " Those along the beam include ground reflection." * is_reflected
        unit = figures.unit_text(_DENSITY_UNIT.symbol)
        headings = (f"{tier.capitalize()} limit ({_density(limits[tier])})" for tier in tiers)
        yield Table(
            ("Region", "Distance", f"Power density ({unit})", *headings),
            rows,
            "llr" + "l" * len(tiers),
            caption=f"Regions of {found.name}: the highest density, and the limits, in {unit}."
            + reflected
            + " Each reaches as far as it does anywhere in the band."
            * (len(set(found.band_mhz)) > 1),
            marked=[at for at, one in enumerate(found.regions.values()) if not one.passed],
        )


def place_text(result: Result, place: PlaceResult) -> str:
    unit = result.trace.device.length_unit
    which = "The worst place along the ground is" if place.is_worst else "The observer is"
    ground_m = place.ground_distance_m
    where = f"{figures.length_text(ground_m, unit)} from" if ground_m else "at"
    return (
        f"{which} {where} the foot of the mast, for a head at "
        f"{figures.length_text(place.observer_height_m, unit)}. The highest predicted "
        f"ratio there is "
        f"{figures.ratio_text(place.ratio)}."
    )


def place_blocks(result: Result) -> Iterator[Block]:
    if not (place := result.place):
        return
    yield Paragraph(
        f"{place_text(result, place)} Compliance distances are from the antenna, in its main beam."
    )
    summed = (
        {term.transmitter: term.ratio / total.ratio for term in total.terms if term.ratio}
        for group in result.groups
        for total in group.checks
        if total.kind == "limit"
        and total.ratio
        and figures.number(total.ratio) == figures.number(place.ratio)
    )
    shares = next(summed, {})
    fields = result.trace.measure("relative_field")
    is_credited = result.trace.reads("relative_field")
    rows = [
        (
            one.name,
            figures.length_text(one.distance_m, result.trace.device.length_unit),
            figures.number(field, 3) if is_credited else "not credited",
            figures.ratio_text(place.ratios[one.name]),
            figures.with_unit(100 * shares[one.name], "%", 3) if one.name in shares else "",
        )[: 5 if shares else 4]
        for one, field in zip(result.transmitters, fields, strict=True)
    ]
    headings = ("Transmitter", "Slant distance", "Relative field", "Ratio", "Share of the sum")
    yield Table(headings[: len(rows[0])], rows, "lrrrr"[: len(rows[0])])


def _ceiling_text(ceiling: CeilingResult) -> str:
    power = f"{figures.with_unit(ceiling.limit_w, 'W', 3)} {_QUANTITIES[ceiling.quantity]}"
    text = f"{ceiling.title}, {ceiling.clause}: {power}"
    text += " (unverified)" * (ceiling.evidence == "unverified")
    if ceiling.varies:
        text += ". Other parts of the band allow more; give the frequencies that are used"
    if ceiling.uncovered_mhz:
        text += (
            f". No ceiling is known for {', '.join(map(figures.band_text, ceiling.uncovered_mhz))}"
        )
    return text


def _gain_cells(found: TransmitterResult, ceiling: CeilingResult) -> tuple[str, ...]:
    by_exposure = figures.gain_text(
        found.maximum_gain_together_dbi, found.maximum_gain_together_bound
    )
    by_service = figures.gain_text(ceiling.maximum_gain_dbi)
    lower = {
        True: (by_service, "service"),
        False: (by_exposure, "exposure"),
        None: (figures.UNKNOWN,) * 2,
    }
    met = {True: "yes", False: "NO", None: "unknown"}
    return by_exposure, by_service, *lower[ceiling.governs], met[ceiling.passed]


def ceiling_blocks(result: Result) -> Iterator[Block]:
    under = [(one, one.ceiling) for one in result.transmitters if one.ceiling]
    if under:
        yield Table(
            ("Transmitter", "By exposure", "By service", "Allowed gain", "Governs", "Ceiling met"),
            [(one.name, *_gain_cells(one, ceiling)) for one, ceiling in under],
            "lrrrll",
            [_ceiling_text(ceiling) for _, ceiling in under],
            "Ceiling",
            caption="Antenna gain for cellular user equipment. No ceiling changes the verdict.",
            marked=[at for at, (_, ceiling) in enumerate(under) if ceiling.passed is False],
        )
