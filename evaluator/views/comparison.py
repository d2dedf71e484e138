"""The pages of `compare` and `limits`."""

from collections.abc import Iterator, Sequence
from datetime import date

from .. import figures
from ..comparison.devices import Comparison, covers_nothing, lowest_maximum_gain
from ..comparison.limits import MAIN_QUANTITIES, Level, Levels
from ..documents.model import Block, Bullets, Heading, Paragraph, Table
from ..results.model import Result
from ..results.warnings import rule_set_warnings
from ..rules.model import RuleSet
from ..units import Unit
from ..verdicts import Verdict, worst_verdict
from .antennas import names_blocks
from .glance import merged_warnings
from .summary import (
    ONLY_EXEMPT,
    distance_text,
    names_text,
    power_setting_text,
    rule_text,
    tier_text,
    tone_of,
)

_UNVERIFIED_MARK = "*"
_UNVERIFIED_NOTE = "* rests on a value that has not been compared with the regulator's text."


ROUTES = {Verdict.EXEMPT: "exemption", Verdict.COMPLIANT: "limits", Verdict.EXCEEDS: "limits"}


def comparison_blocks(results: Sequence[Result], comparison: Comparison) -> Iterator[Block]:
    device = results[0].device
    covering = [one for one in results if not covers_nothing(one)]
    if covering:
        ids = {one.rule_set.id for one in covering}
        passing = ids - {one.rule_set.id for one in covering if not one.verdict.passes}
        yield Heading(
            f"{device} passes {len(passing)} of the {len(ids)} rule sets that cover it",
            tone=tone_of(worst_verdict(one.verdict for one in covering)),
        )
        strictest = [one for one in covering if one.rule_set.id == comparison.strictest]
        for one in strictest[:1]:
            yield Paragraph(
                f"Strictest: {one.rule_set.id} ({one.rule_set.jurisdiction}), as of {one.as_of}"
            )
    else:
        yield Heading(f"None of these rule sets covers {device}", tone="doubtful")
    for tier in dict.fromkeys(one.exposure for one in covering):
        yield comparison_table([one for one in covering if one.exposure == tier], results)
    if uncovered := [one for one in results if covers_nothing(one)]:
        yield Heading("Rule sets that do not cover it", 2)
        yield Bullets([_uncovered_text(one, results) for one in uncovered])
    yield from names_blocks(results[0])
    if comparison.strictest:
        yield Heading("To satisfy all that cover it", 2)
        yield Bullets(list(_settings(covering, comparison)))
    too_close: dict[str, list[str]] = {}
    for one in covering:
        if one.compliance_distance_note:
            too_close.setdefault(one.compliance_distance_note, []).append(one.rule_set.id)
    notes = [f"{', '.join(dict.fromkeys(ids))}: {note}" for note, ids in too_close.items()]
    if notes := merged_warnings(results) + notes:
        yield Heading("Warnings", 2)
        yield Bullets(notes)


def comparison_table(results: Sequence[Result], among: Sequence[Result]) -> Table:
    """For one tier."""
    return Table(
        ("Rule set", "Verdict", "Exposure / limit", "Route", "Compliance distance", "Maximum gain"),
        [
            (
                one.rule_set.id,
                one.verdict.value,
                figures.ratio_text(one.trace.exposure_ratio),
                ROUTES.get(one.verdict, "none"),
                distance_text(one, one.compliance_distance_m),
                figures.gain_text(*lowest_maximum_gain(one)),
            )
            for one in results
        ],
        "llrlrr",
        [f"{one.rule_set.jurisdiction}: {_route_text(one)}" for one in results],
        "Decided by",
        caption=tier_text(results[0], among).removeprefix(", ").capitalize(),
        marked=[at for at, one in enumerate(results) if not one.verdict.passes],
    )


def _route_text(result: Result) -> str:
    text = rule_text(result, result.decided_by) or "no rule applies"
    if result.verdict is Verdict.EXEMPT:
        return f"{text} ({figures.ratio_text(result.ratio)} of the threshold)"
    return (
        f"covers part of the device only. {text}" if result.verdict is Verdict.NOT_COVERED else text
    )


def _uncovered_text(result: Result, among: Sequence[Result]) -> str:
    stamp = result.rule_set
    return f"{stamp.id}{tier_text(result, among)}: {result.transmitters[0].reason or ''}"


def _settings(covering: Sequence[Result], comparison: Comparison) -> Iterator[str]:
    result = covering[0]
    above = [
        f"{figures.ratio_text(ratio)} times the limit of {one.rule_set.id}"
        for one in covering
        if (ratio := one.trace.exposure_ratio or 0) > 1 + 1e-9
    ]
    if partial := [one.rule_set.id for one in covering if one.verdict is Verdict.NOT_COVERED]:
        yield (
            f"No setting satisfies {', '.join(partial)}, which covers part of the device only. "
            f"For the others:"
        )
    if comparison.all_pass and above:
        yield (
            f"It passes only by exemption: the exposure is {' and '.join(above)}. An exemption "
            "does not lift a limit, so keep the compliance distance."
        )
    elif comparison.all_pass:
        yield "The device as described satisfies them all."
    elif comparison.distance_m is None and not comparison.powers:
        yield "No power or distance satisfies them all by calculation."
    if comparison.distance_m is not None:
        away = "from the antennas" if result.place else "away"
        yield f"Keep people {distance_text(result, comparison.distance_m)} {away}."
    if comparison.powers:
        lowered = (power_setting_text(result.trace.device, one) for one in comparison.powers)
        opening = "Lower" if comparison.distance_m is None else "Or lower"
        yield f"{opening} the power before tune-up: {'; '.join(lowered)}."
    if comparison.only_exempt and not comparison.all_pass:
        yield ONLY_EXEMPT
    gains = [
        f"{name} {figures.gain_text(gain_dbi)}"
        for name, gain_dbi in comparison.maximum_gains_dbi.items()
        if gain_dbi is not None
    ]
    if gains and comparison.all_pass:
        yield f"The highest gain for one transmitter, with the rest unchanged: {names_text(gains)}."


def _marked(text: str, level: Level) -> str:
    return text + _UNVERIFIED_MARK if level.is_unverified else text


def limits_blocks(
    found: Sequence[tuple[RuleSet, Levels]],
    exposure: str,
    band_mhz: tuple[float, float],
    distance_m: float,
    unit: Unit,
    as_of: date,
    length_unit: str = "",
) -> Iterator[Block]:
    symbol = figures.unit_text(unit.symbol)

    def density(level: Level | None) -> str:
        if level is None or level.power_density_w_m2 is None:
            return figures.UNKNOWN
        return _marked(figures.number(unit.from_si(level.power_density_w_m2)), level)

    def lowest(levels: Levels, quantity: str) -> Level | None:
        same = (one for one in levels.limits if one.quantity == quantity)
        return min(same, key=lambda one: one.power_density_w_m2 or 0, default=None)

    def field(level: Level | None) -> str:
        return (
            _marked(figures.with_unit(level.limit, level.unit), level) if level else figures.UNKNOWN
        )

    yield Heading(f"Limits at {figures.band_text(band_mhz)}, {exposure} exposure, as of {as_of}")
    yield Table(
        (
            "Rule set",
            f"Strictest as {symbol}",
            f"Density, {symbol}",
            "Electric field",
            "Magnetic field",
            "Average",
        ),
        [
            (
                rule_set.id,
                density(levels.strictest),
                density(lowest(levels, "power_density")),
                field(lowest(levels, "e_field")),
                field(lowest(levels, "h_field") or lowest(levels, "b_field")),
                figures.with_unit(
                    levels.strictest.averaging_min if levels.strictest else None, "min", 3
                ),
            )
            for rule_set, levels in found
        ],
        "lrrrrr",
    )
    others = [
        (rule_set.id, level.title, figures.with_unit(level.limit, level.unit), density(level))
        for rule_set, levels in found
        for level in _strictest_of_each_sort(levels)
    ]
    if others:
        yield Heading("Local, peak and pulse limits that apply as well", 2)
        yield Table(("Rule set", "Limit", "As published", f"As {symbol}"), others, "llrr")
    thresholds = [
        (
            rule_set.id,
            _title(level, band_mhz),
            level.quantity.replace("_", " "),
            _threshold_text(level),
        )
        for rule_set, levels in found
        for level in levels.thresholds
    ]
    if thresholds:
        yield Heading(f"Exemption thresholds at {figures.length_text(distance_m, length_unit)}", 2)
        yield Table(("Rule set", "Exemption", "Compares", "Threshold"), thresholds, "lllr")
    every = [level for _, levels in found for level in (*levels.limits, *levels.thresholds)]
    yield Bullets(
        [
            "Each figure is the lowest in the band. Fields are converted as plane waves.",
            *([_UNVERIFIED_NOTE] if any(one.is_unverified for one in every) else []),
            *(
                f"{one.id} does not cover all of this: {levels.not_covered}"
                for one, levels in found
                if levels.not_covered
            ),
            *(warning.message for one, _ in found for warning in rule_set_warnings(one, as_of)),
        ]
    )


def _strictest_of_each_sort(levels: Levels) -> list[Level]:
    """Of the E, H and S forms of a local or peak limit, only the strictest is worth a row."""
    sorts: dict[str, Level] = {}
    others = (one for one in levels.limits if one.quantity not in MAIN_QUANTITIES)
    for level in sorted(others, key=lambda one: one.power_density_w_m2 or 0):
        sorts.setdefault(level.quantity.partition("_")[0], level)
    return list(sorts.values())


def _title(level: Level, band_mhz: tuple[float, float]) -> str:
    is_whole = level.band_mhz == band_mhz
    return level.title if is_whole else f"{level.title}, {figures.band_text(level.band_mhz)} only"


def _threshold_text(level: Level) -> str:
    if level.power_w is None:
        return _marked(figures.with_unit(level.limit, level.unit), level)
    return _marked(figures.with_unit(level.power_w * 1000, "mW"), level)
