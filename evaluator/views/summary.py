"""The page of `check --verbose`, and the sentences that other pages share with it."""

import math
from collections.abc import Callable, Iterator, Sequence

from .. import figures
from ..devices.model import Device
from ..devices.named import PER_MHZ
from ..documents.model import Block, Bullets, Heading, Paragraph, Table, prose
from ..inputs.declared import PREDICTED
from ..results.groups import severity
from ..results.model import (
    GroupResult,
    PowerToPass,
    Result,
    ResultWarning,
    SumResult,
    TransmitterResult,
)
from ..results.parts import CheckTrace
from ..results.separations import TIERS
from ..results.warnings import checks_lacking_input
from ..rules.model import Lineage
from ..verdicts import Verdict, worst_verdict
from .antennas import ceiling_blocks, names_blocks, place_blocks, region_blocks

_MOST_NAMES_LISTED = 6
_LIKELY_POWER_CUT_DB = 10  # beyond this, a product no longer does its job
ONLY_EXEMPT = (
    "Caution: such a setting passes by exemption only, with the predicted exposure still above "
    "a limit. The compliance distance and the maximum gain meet the limit itself."
)


def clause_of(result: Result, rule_id: str | None) -> str:
    citation = result.trace.citation(rule_id)
    return citation.clause if citation else ""


def rule_text(result: Result, rule_id: str | None) -> str:
    citation = result.trace.citation(rule_id)
    return ", ".join(filter(None, (citation.title, citation.clause))) if citation else ""


def distance_text(result: Result, distance_m: float | None) -> str:
    """A distance to keep: rounded up, and in the unit that was typed."""
    return figures.safe_distance_text(distance_m, result.trace.device.length_unit)


def names_text(names: Sequence[str]) -> str:
    more = len(names) - _MOST_NAMES_LISTED
    return ", ".join(names[:_MOST_NAMES_LISTED]) + (f" and {more} more" if more > 0 else "")


def tone_of(verdict: Verdict) -> str:
    return "good" if verdict.passes else "bad" if verdict is Verdict.EXCEEDS else "doubtful"


def lineage_text(lineage: Lineage) -> str:
    sentences = [f"Extends {', which extends '.join(lineage.extends)}."] if lineage.extends else []
    changes = {"Replaces": lineage.replaced, "Adds": lineage.added, "Drops": lineage.dropped}
    sentences += (f"{verb} {', '.join(names)}." for verb, names in changes.items() if names)
    if lineage.tighten_db:
        sentences.append(
            f"Every limit, threshold and sum is {lineage.tighten_db:g} dB stricter, in power terms."
        )
    return " ".join(sentences)


def tier_text(result: Result, among: Sequence[Result] = ()) -> str:
    """The usual tier goes without saying, unless there is another beside it."""
    is_usual = all(one.exposure == TIERS[0] for one in (result, *among))
    return "" if is_usual else f", {result.exposure} exposure"


def verdict_heading(result: Result, among: Sequence[Result] = ()) -> Heading:
    text = f"{result.verdict.upper()}: {result.device} under {result.rule_set.id}"
    return Heading(text + tier_text(result, among), tone=tone_of(result.verdict))


def worst_heading(results: Sequence[Result]) -> Heading:
    """With several results the worst verdict comes first, so that none is overlooked."""
    worst = worst_verdict(result.verdict for result in results)
    return Heading(f"{worst.upper()}: the worst of {len(results)} results", tone=tone_of(worst))


def results_blocks(results: Sequence[Result]) -> Iterator[Block]:
    if len(results) > 1:
        yield worst_heading(results)
        yield Bullets(
            [
                f"{one.device} under {one.rule_set.id}{tier_text(one, results)}: {one.verdict}"
                for one in results
            ]
        )
    for result in results:
        yield verdict_heading(result, results)
        yield from _result_blocks(result)


def _result_blocks(result: Result) -> Iterator[Block]:
    stamp = result.rule_set
    yield Paragraph(f"{stamp.title}, revision {stamp.revision}, as of {result.as_of}")
    if stamp.lineage and stamp.origin != "built-in":
        yield Paragraph(lineage_text(stamp.lineage))
    yield _transmitter_table(result)
    yield from names_blocks(result)
    yield from place_blocks(result)
    yield from region_blocks(result)
    if result.groups:
        yield from _group_blocks(result, max(result.groups, key=severity))
    yield from _inverse_blocks(result)
    yield from ceiling_blocks(result)
    if result.warnings:
        yield Heading("Warnings", 2)
        yield Bullets([warning_text(warning) for warning in result.warnings])
    if steps := next_steps(result):
        yield Heading("What to do next", 2)
        yield Bullets(steps)


def warning_text(warning: ResultWarning) -> str:
    concerned = f" ({names_text(warning.transmitters)})" if warning.transmitters else ""
    return f"{warning.code}{concerned}: {warning.message}"


def check_cells(check: CheckTrace) -> tuple[str, str, str, str, str]:
    """Value, limit, unit, ratio and margin."""
    return (
        *figures.value_and_limit(check.value, check.limit, check.passed),
        figures.unit_text(check.unit),
        figures.ratio_text(check.ratio),
        figures.margin_text(check.ratio),
    )


def _check_text(traced: CheckTrace) -> str:
    cited = traced.check.citation
    return f"{cited.title} at {figures.frequency_text(traced.frequency_mhz)}, {cited.clause}"


def _fields_beside(transmitter: TransmitterResult) -> str:
    shown = (one for one in transmitter.checks if not one.counts)
    worst = {one.quantity: one for one in sorted(shown, key=lambda one: one.ratio)}
    texts = [
        f"{figures.with_unit(one.value, one.unit)} (level {figures.number(one.limit)})"
        for one in filter(None, map(worst.get, PREDICTED))
    ]
    return f"As fields, which do not decide: {', '.join(texts)}" if texts else ""


def reason_texts(result: Result, found: TransmitterResult) -> list[str]:
    """Why a transmitter has its verdict, where the figures do not say."""
    texts = []
    if found.reason:
        clause = clause_of(result, found.decided_by)
        texts.append(found.reason.rstrip(".") + (f" ({clause})" if clause else ""))
    if not found.verdict.passes:
        has_a_power = found.power_w or found.eirp_w
        open_checks = (
            one for one in found.incomplete_checks if has_a_power or one.kind != "exemption"
        )
        texts += (f"{one.title} {one.reason}" for one in open_checks)
    return texts


def _transmitter_table(result: Result) -> Table:
    rows, details = [], []
    for row, transmitter in enumerate(result.transmitters):
        check = result.trace.shown_check(row)
        cells = (
            check_cells(check) if check else (figures.UNKNOWN,) * 2 + ("",) + (figures.UNKNOWN,) * 2
        )
        rows.append((transmitter.name, transmitter.verdict.value, *cells))
        detail = [*([_check_text(check)] if check else []), *reason_texts(result, transmitter)]
        if (
            check
            and check.check.quantity == "power_density"
            and (beside := _fields_beside(transmitter))
        ):
            detail.append(beside)
        details.append(". ".join(detail))
        for other in result.trace.exposure_checks(row):
            if check is None or check.check is not other.check:
                rows.append(("", "", *check_cells(other)))
                details.append(_check_text(other))
    headings = ("Transmitter", "Verdict", "Value", "Limit", "Unit", "Ratio", "Margin")
    return Table(headings, rows, "llrrlrr", details, "Rule")


def sum_text(total: SumResult) -> str:
    """The sum written out, such as `0.51 (wifi) + 0.5 (BLE) = 1.01 > 1`."""
    terms = [
        f"{'unknown' if term.ratio is None else figures.number(term.ratio)} ({term.transmitter})"
        for term in total.terms
        if term.ratio != 0
    ]
    written = (
        f"the largest of {', '.join(terms)}" if total.adding == "largest" else " + ".join(terms)
    )
    is_partial = any(term.ratio is None for term in total.terms)
    comparison = (
        "within 1" if total.passed else "not within 1" if total.ratio > 1 else "not below 1"
    )
    return (
        f"{written or 0} {'>=' if is_partial else '='} "
        f"{figures.ratio_text(total.ratio)}, {comparison}"
    )


def group_label(radios: tuple[str, ...]) -> str:
    return "Together" if len(radios) > 1 else "As a group of one"


def _group_blocks(result: Result, group: GroupResult) -> Iterator[Block]:
    label = (
        group_label(group.radios)
        if len(result.groups) == 1
        else f"Worst of {len(result.groups)} groups"
    )
    yield Heading(f"{label}: {names_text(group.radios)}: {group.verdict}", 2)
    items = [
        f"{total.title}, {total.clause}: {sum_text(total)}, margin "
        f"{figures.margin_text(total.ratio)}"
        for total in sorted(group.checks, key=lambda total: total.rule != group.decided_by)
    ]
    if not group.verdict.passes:
        items += (f"{one.title} {one.reason}." for one in group.incomplete_checks)
    yield Bullets([*items, *filter(None, [group.reason])])


def _inverse_blocks(result: Result) -> Iterator[Block]:
    rows, details = [], []
    for one in result.transmitters:
        answers = [
            (distance_text(result, one.compliance_distance_m), one.compliance_distance_bound),
            (
                figures.gain_text(one.maximum_gain_dbi, one.maximum_gain_bound),
                one.maximum_gain_bound,
            ),
        ]
        if result.groups:
            bound = one.maximum_gain_together_bound
            answers.append((figures.gain_text(one.maximum_gain_together_dbi, bound), bound))
        if any(bound for _, bound in answers):
            rows.append((one.name, *(text for text, _ in answers)))
            details.append([bound for _, bound in answers])
    if not rows:
        return
    # Bounds are numbered once below the table, since most rows share them.
    bounds = list(dict.fromkeys(filter(None, (bound for some in details for bound in some))))
    marked = [
        (
            name,
            *(
                f"{text} [{bounds.index(by) + 1}]" if by else text
                for text, by in zip(texts, some, strict=True)
            ),
        )
        for (name, *texts), some in zip(rows, details, strict=True)
    ]
    headings = ("Transmitter", "Compliance distance", "Maximum gain alone", "Maximum gain together")
    yield Table(headings[: len(marked[0])], marked, "lrrr"[: len(marked[0])])
    notes = [f"[{at}] set by {rule_text(result, bound)}" for at, bound in enumerate(bounds, 1)]
    if result.groups and result.compliance_distance_m:
        notes.append(
            "Compliance distance of the device: "
            f"{distance_text(result, result.compliance_distance_m)}, "
            f"set by {rule_text(result, result.compliance_distance_bound)}"
        )
    yield Bullets([*notes, *filter(None, [result.compliance_distance_note])])


def power_setting_text(device: Device, power: PowerToPass) -> str:
    typed = next(one.typed for one in device.transmitters if one.name == power.transmitter)
    kind = "" if power.key == "power" else f" {power.key.upper()}"
    if isinstance(typed.get(power.key), list):
        kind += " for all chains together" if power.key == "power" else " in all"
    if "carriers" in typed:
        kind += " for each carrier"
    if PER_MHZ.search(str(typed.get(power.key))):
        kind += " over the whole band"
    return f"{power.transmitter} to {figures.safe_power_text(power.power_w)}{kind}"


def next_steps(result: Result, styled: Callable[[str], str] = str) -> list[str]:
    """The likeliest help comes first. `styled` is applied to the titles of rules."""
    to_pass = result.to_pass
    if to_pass is None:
        return []
    steps: list[str] = []
    if to_pass.powers:
        lowered = (power_setting_text(result.trace.device, one) for one in to_pass.powers)
        bounds = dict.fromkeys(rule_text(result, one.bound) for one in to_pass.powers)
        opening = f"Lower the power before tune-up: {'; '.join(lowered)}."
        steps.append(prose(opening, styled(f" Set by {'; '.join(bounds)}.")))
    if to_pass.distance_m is not None:
        bound = rule_text(result, to_pass.distance_bound)
        away = "from the antennas" if result.place else "away"
        opening = f"Keep people {distance_text(result, to_pass.distance_m)} {away}."
        steps.append(prose(opening, styled(f" Set by {bound}." if bound else "")))
    cut_db = max((one.reduction_db for one in to_pass.powers), default=math.inf)
    if cut_db > _LIKELY_POWER_CUT_DB:
        steps.reverse()
    is_open = result.verdict is not Verdict.EXCEEDS
    advice = list(to_pass.advice)
    if not all(one.verdict.passes for one in result.transmitters):  # parting them would not do
        of_groups = {one.step.advice for one in result.trace.groups if one.step}
        of_sources = {one.advice for one in result.trace.rule_set.procedure}
        advice = [one for one in advice if one in of_sources or one not in of_groups]
    steps = [*advice, *steps] if is_open and cut_db > _LIKELY_POWER_CUT_DB else [*steps, *advice]
    lacking = checks_lacking_input([*result.transmitters, *result.groups])
    facts = result.trace.missing_facts()
    if missing := dict.fromkeys((*(key for check in lacking for key in check.missing), *facts)):
        blocks_a_limit = facts or any(one.kind == "limit" for one in lacking)
        may_help = cut_db <= _LIKELY_POWER_CUT_DB or not (to_pass.powers and to_pass.advice)
        leads = is_open and (blocks_a_limit or may_help)
        steps.insert(
            0 if leads else len(steps),
            f"Give the missing {' and '.join(missing)}, and check again.",
        )
    ways = [step if not at else prose("Or: ", step) for at, step in enumerate(steps)]
    if to_pass.only_exempt:
        ways.append(ONLY_EXEMPT)
    return ways or ["No power or distance makes this device pass by calculation."]
