"""The pages of `compare` and `limits`."""

from collections.abc import Iterator, Sequence
from datetime import date

from .. import figures
from ..comparison.devices import Comparison, lowest_maximum_gain, worst_ratio
from ..comparison.limits import MAIN_QUANTITIES, Level, Levels
from ..documents.model import Block, Bullets, Heading, Paragraph, Table
from ..results.model import Result
from ..results.warnings import rule_set_warnings
from ..rules.model import RuleSet
from ..units import Unit
from .antennas import names_blocks
from .summary import ONLY_EXEMPT, power_setting_text, rule_text, tone_of

_UNVERIFIED_MARK = "*"
_UNVERIFIED_NOTE = "* rests on a value that has not been compared with the regulator's text."


def comparison_blocks(results: Sequence[Result], comparison: Comparison) -> Iterator[Block]:
    device = results[0].device
    strictest = next((one for one in results if one.rule_set.id == comparison.strictest), None)
    if strictest:
        passing = sum(one.verdict.passes for one in results)
        yield Heading(
            f"{device} passes {passing} of the {len(comparison.covering)} rule sets that cover it",
            tone=tone_of(strictest.verdict),
        )
        yield Paragraph(
            f"Strictest: {strictest.rule_set.id} ({strictest.rule_set.jurisdiction}), "
            f"as of {strictest.as_of}"
        )
    else:
        yield Heading(f"None of these rule sets covers {device}", tone="doubtful")
    yield Table(
        ("Rule set", "Verdict", "Worst ratio", "Margin", "Compliance distance", "Maximum gain"),
        [_comparison_row(result) for result in results],
        "llrrrr",
        [
            f"{one.rule_set.jurisdiction}: {rule_text(one, one.decided_by) or 'no rule applies'}"
            for one in results
        ],
        "Decided by",
    )
    yield from names_blocks(results[0])
    if strictest:
        yield Heading("To satisfy all that cover it", 2)
        yield Bullets(list(_settings(results[0], comparison)))
    if notes := _merged_warnings(results):
        yield Heading("Warnings", 2)
        yield Bullets(notes)


def _comparison_row(result: Result) -> tuple[str, ...]:
    ratio = worst_ratio(result)
    return (
        result.rule_set.id,
        result.verdict.value,
        figures.ratio_text(ratio),
        figures.margin_text(ratio),
        figures.safe_distance_text(result.compliance_distance_m),
        figures.gain_text(*lowest_maximum_gain(result)),
    )


def _settings(result: Result, comparison: Comparison) -> Iterator[str]:
    if comparison.all_pass:
        yield "The device as described satisfies them all."
    elif comparison.distance_m is None and not comparison.powers:
        yield "No power or distance satisfies them all by calculation."
    if comparison.distance_m is not None:
        away = "from the antennas" if result.place else "away"
        yield f"Keep people {figures.safe_distance_text(comparison.distance_m)} {away}."
    if comparison.powers:
        lowered = (power_setting_text(result.trace.device, one) for one in comparison.powers)
        opening = "Lower" if comparison.distance_m is None else "Or lower"
        yield f"{opening} the power before tune-up: {'; '.join(lowered)}."
    if comparison.only_exempt:
        yield ONLY_EXEMPT
    gains = [
        f"{name} {figures.gain_text(gain_dbi)}"
        for name, gain_dbi in comparison.maximum_gains_dbi.items()
        if gain_dbi is not None
    ]
    if gains and comparison.all_pass:
        yield f"The highest gain for one transmitter, with the rest unchanged: {'; '.join(gains)}."


def _merged_warnings(results: Sequence[Result]) -> list[str]:
    """Each warning once, with the rule sets that raise it."""
    merged: dict[tuple[str, str], list[str]] = {}
    for result in results:
        for warning in result.warnings:
            message = warning.message.partition(" Unverified: ")[0]
            merged.setdefault((warning.code, message), []).append(result.rule_set.id)
    notes = [f"{code} ({', '.join(ids)}): {message}" for (code, message), ids in merged.items()]
    too_close = [one for one in results if one.compliance_distance_note]
    return notes + [f"{one.rule_set.id}: {one.compliance_distance_note}" for one in too_close]


def _marked(text: str, level: Level) -> str:
    return text + _UNVERIFIED_MARK if level.is_unverified else text


def limits_blocks(
    found: Sequence[tuple[RuleSet, Levels]],
    title: str,
    band_mhz: tuple[float, float],
    distance_m: float,
    unit: Unit,
    as_of: date,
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

    yield Heading(f"Limits {title}")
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
        yield Heading(f"Exemption thresholds at {figures.length_text(distance_m)}", 2)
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
