"""The results as the workbench shows them, with figures that unfold."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from .. import figures
from ..documents.model import Block, Bullets, Figure, Heading, Live, Paragraph, Table
from ..results.groups import severity
from ..results.model import GroupResult, Result, TransmitterResult
from ..results.separations import in_both_tiers
from ..verdicts import Verdict, worst_verdict
from .antenna_plots import beam_plot, ground_plot
from .antennas import ceiling_blocks, place_blocks, region_blocks
from .comparison import ROUTES
from .exhibit.opening import headline
from .exhibit.results import reason_blocks
from .glance import group_texts, merged_warnings
from .maths import with_subscripts
from .plots import MOST_CURVES, comparison_plot, distance_plot
from .separations import tier_table
from .summary import distance_text, names_text, next_steps, tone_of
from .unfolding import why_key

_MOST_GROUPS_SHOWN = 8


@dataclass(frozen=True)
class Banner:
    verdict: str
    tone: str
    sentence: str
    facts: Sequence[tuple[str, str]] = ()


def verdict_words(verdict: Verdict) -> str:
    return verdict.replace("-", " ").capitalize()


def banner(results: Sequence[Result], unsafe_figures: int = 0) -> Banner:
    """`unsafe_figures` are those of a review that flatter the device."""
    worst, notice = worst_verdict(one.verdict for one in results), headline(results)
    tone = "doubtful" if worst.passes and not notice.is_good else tone_of(worst)
    ratios = [_deciding_ratio(one) for one in results]
    # A compliance distance can be closer than the rules let anyone come.
    distances_m = [one.manual_distance_m for one in results]
    facts = []
    ratio = max(filter(None, ratios), default=0)
    if (tone == "good" and all(ratios)) or ratio > 1:
        facts.append(("Least margin", figures.margin_text(ratio)))
    if all(distances_m):
        facts.append(
            ("Distance to keep", distance_text(results[0], max(filter(None, distances_m))))
        )
    if count := len(merged_warnings(results)):
        facts.append(("Warnings", str(count)))
    text = notice.text
    if unsafe_figures:
        facts.insert(0, ("Unsafe figures", str(unsafe_figures)))
        text, tone = (
            f"{text} The file's own figures need correcting.",
            tone.replace("good", "doubtful"),
        )
    return Banner(verdict_words(worst), tone, text, facts)


def _deciding_ratio(result: Result) -> float | None:
    subjects: list[TransmitterResult | GroupResult] = [*result.transmitters, *result.groups]
    return max(filter(None, (one.ratio for one in subjects)), default=None)


def _chip(verdict: Verdict, key: str = "") -> Live:
    return Live.of(verdict_words(verdict), key, f"chip {tone_of(verdict)}")


def _figure(text: str, result: Result, figure: str, index: int) -> str:
    return text if text == figures.UNKNOWN else Live.of(text, why_key(result, figure, index))


def result_blocks(results: Sequence[Result]) -> Iterator[Block]:
    yield Paragraph("Click a figure to see how it is worked out.", "tip aside")
    if len(results) > 1:
        yield Heading("Side by side")
        yield _comparison_table(results)
    for result in results:
        yield Heading(f"{result.rule_set.jurisdiction}: {result.rule_set.title}")
        yield _result_table(result)
        yield from reason_blocks(result)
        yield from place_blocks(result)
        yield from region_blocks(result, partial(_of_a_region, result))
        if steps := next_steps(result, with_subscripts):
            yield Heading("What to do next", 2)
            yield Bullets(steps)
    if warnings := merged_warnings(results):
        yield Heading("Warnings", tone="doubtful")
        yield Bullets(warnings)


def _of_a_region(result: Result, text: str, row: int, region: int) -> str:
    return _figure(text, result, f"region-{region}", row)


def _comparison_table(results: Sequence[Result]) -> Table:
    rows = [
        (
            one.rule_set.jurisdiction,
            one.rule_set.id,
            _chip(one.verdict),
            _figure(figures.ratio_text(one.trace.exposure_ratio), one, "highest", 0),
            ROUTES.get(one.verdict, "none"),
            _figure(distance_text(one, one.compliance_distance_m), one, "farthest", 0),
        )
        for one in results
    ]
    headings = (
        "Jurisdiction",
        "Rule set",
        "Verdict",
        "Exposure / limit",
        "Route",
        "Compliance distance",
    )
    return Table(headings, rows, "lllrlr")


def _result_table(result: Result) -> Table:
    rows = [_transmitter_row(result, row) for row in range(len(result.transmitters))]
    worst_first = sorted(
        range(len(result.groups)), key=lambda at: severity(result.groups[at]), reverse=True
    )
    rows += (_group_row(result, at) for at in worst_first[:_MOST_GROUPS_SHOWN])
    headings = (
        "Transmitter",
        "Verdict",
        "Rule",
        "Value",
        "Limit",
        "Margin",
        "Exposure",
        "Compliance distance",
    )
    notes = [*group_texts(result), *filter(None, [result.compliance_distance_note])]
    return Table(headings, rows, "lllrrrrr", notes=notes)


def _transmitter_row(result: Result, row: int) -> tuple[str, ...]:
    found, traced = result.transmitters[row], result.trace.shown_check(row)
    title, compared = "", [figures.UNKNOWN] * 3
    if traced:
        title, unit = with_subscripts(traced.check.citation.title), figures.unit_text(traced.unit)
        compared = [
            f"{one} {unit}".strip()
            for one in figures.value_and_limit(traced.value, traced.limit, traced.passed)
        ]
        compared.append(figures.margin_text(traced.ratio))
    exposure = max(result.trace.exposure_checks(row), key=lambda one: one.ratio, default=None)
    return (
        found.name,
        _chip(found.verdict, why_key(result, "verdict", row)),
        title,
        *(_figure(one, result, "verdict", row) for one in compared),
        _figure(
            figures.with_unit(exposure.value, exposure.unit) if exposure else figures.UNKNOWN,
            result,
            "exposure",
            row,
        ),
        _figure(distance_text(result, found.compliance_distance_m), result, "distance", row),
    )


def _group_row(result: Result, index: int) -> tuple[str, ...]:
    group = result.groups[index]
    citation = result.trace.citation(result.trace.groups[index].named_sum)
    compared = (
        figures.ratio_text(group.ratio),
        "1" if group.ratio else figures.UNKNOWN,
        figures.margin_text(group.ratio),
    )
    return (
        f"Together: {names_text(group.radios)}",
        _chip(group.verdict, why_key(result, "group", index)),
        with_subscripts(citation.title) if citation else "",
        *(_figure(one, result, "group", index) for one in compared),
        "",
        _figure(
            distance_text(result, group.compliance_distance_m), result, "group-distance", index
        ),
    )


def detail_blocks(results: Sequence[Result]) -> Iterator[Block]:
    """What takes longer: the plot, both tiers of a station, and the highest gains."""
    first = results[0]
    yield Heading("At a glance")
    yield _figure_block(results)
    if first.trace.device.is_fixed:
        for result in (one for one in results if one.compliance_distance_m is not None):
            yield tier_table(
                in_both_tiers(result), f"Least distances in both tiers, under {result.rule_set.id}"
            )
    with_gains = [
        one
        for one in results
        if any(found.maximum_gain_together_bound for found in one.transmitters)
    ]
    if with_gains:
        yield Heading("Highest antenna gain")
        yield Table(
            ("Transmitter", *(one.rule_set.id for one in with_gains)),
            [
                (found.name, *(_gain(one, row) for one in with_gains))
                for row, found in enumerate(first.transmitters)
            ],
            "l" + "r" * len(with_gains),
            notes=["For one transmitter, with the others as they are."],
        )
    for result in results:
        yield from ceiling_blocks(result)


def _gain(result: Result, row: int) -> str:
    found = result.transmitters[row]
    text = figures.gain_text(found.maximum_gain_together_dbi, found.maximum_gain_together_bound)
    return _figure(text, result, "gain", row)


def _figure_block(results: Sequence[Result]) -> Figure:
    for result in results:
        if result.place:
            return Figure(
                f"Exposure along the ground, under {result.rule_set.id}.",
                ground_plot(result, result.place),
            )
        for row, one in enumerate(result.transmitters):
            if one.regions:
                return Figure(
                    f"Power density along the beam of {one.name}.", beam_plot(result, row)
                )
    is_predicted = len(results) <= MOST_CURVES and all(one.trace.is_predicted(0) for one in results)
    if is_predicted and (plot := distance_plot(results)):
        return Figure(
            "Predicted exposure against distance, with the compliance distance marked.", plot
        )
    return Figure("The device beside the limits.", comparison_plot(results))


def devices_table(results: Sequence[Result]) -> Table:
    """For a file with several devices."""
    rows = [
        (one.device, one.rule_set.id, _chip(one.verdict), figures.ratio_text(one.ratio))
        for one in results
    ]
    return Table(("Device", "Rule set", "Verdict", "Ratio"), rows, "lllr")
