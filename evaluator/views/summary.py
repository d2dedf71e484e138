"""The page that `check` prints: the verdict, the transmitters, the worst group, what to do next."""

import math
from collections.abc import Iterable, Iterator, Sequence

from .. import figures
from ..devices.model import Device
from ..devices.named import PER_MHZ
from ..documents.model import Block, Bullets, Heading, Paragraph, Table
from ..inputs.declared import PREDICTED
from ..results.groups import severity
from ..results.model import (
    CheckResult,
    GroupResult,
    PowerToPass,
    Result,
    ResultWarning,
    SumResult,
    TransmitterResult,
)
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


def names_text(names: tuple[str, ...] | list[str]) -> str:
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


def verdict_heading(result: Result) -> Heading:
    text = f"{result.verdict.upper()}: {result.device} under {result.rule_set.id}"
    return Heading(text, tone=tone_of(result.verdict))


def results_blocks(results: list[Result]) -> Iterator[Block]:
    """With several results the worst verdict comes first, so that none is overlooked."""
    if len(results) > 1:
        worst = worst_verdict(result.verdict for result in results)
        yield Heading(f"{worst.upper()}: the worst of {len(results)} results", tone=tone_of(worst))
        yield Bullets([f"{one.device} under {one.rule_set.id}: {one.verdict}" for one in results])
    for result in results:
        yield from result_blocks(result)


def result_blocks(result: Result) -> Iterator[Block]:
    yield verdict_heading(result)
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


def check_cells(check: CheckResult) -> tuple[str, str, str, str, str]:
    """Value, limit, unit, ratio and margin."""
    return (
        *figures.value_and_limit(check.value, check.limit, check.passed),
        figures.unit_text(check.unit),
        figures.ratio_text(check.ratio),
        figures.margin_text(check.ratio),
    )


def _check_text(check: CheckResult) -> str:
    return f"{check.title} at {figures.frequency_text(check.frequency_mhz)}, {check.clause}"


def _worst_of_quantities(
    checks: Iterable[CheckResult], quantities: Sequence[str]
) -> list[CheckResult]:
    worst = {one.quantity: one for one in sorted(checks, key=lambda one: one.ratio)}
    return [worst[quantity] for quantity in quantities if quantity in worst]


def main_checks(result: Result, row: int) -> list[CheckResult]:
    """What reviewers look for, whatever decided: the power density, or each field that was read."""
    counting = (one for one in result.transmitters[row].checks if one.counts)
    if not result.trace.is_measured(row):
        return _worst_of_quantities(counting, ["power_density"])
    by_name = _worst_of_quantities(
        (one for one in counting if one.kind == "limit"),
        [*PREDICTED, *(f"peak_{name}" for name in PREDICTED)],
    )
    # A field with no lasting limit at this frequency shows its peak limit.
    return list({one.quantity.removeprefix("peak_"): one for one in reversed(by_name)}.values())[
        ::-1
    ]


def _fields_beside(transmitter: TransmitterResult) -> str:
    shown = _worst_of_quantities((one for one in transmitter.checks if not one.counts), PREDICTED)
    texts = (
        f"{figures.with_unit(one.value, one.unit)} (level {figures.number(one.limit)})"
        for one in shown
    )
    return f"As fields, which do not decide: {', '.join(texts)}" if shown else ""


def _transmitter_table(result: Result) -> Table:
    rows, details = [], []
    for row, transmitter in enumerate(result.transmitters):
        check = result.trace.shown_check(row)
        cells = (
            check_cells(check) if check else (figures.UNKNOWN,) * 2 + ("",) + (figures.UNKNOWN,) * 2
        )
        rows.append((transmitter.name, transmitter.verdict.value, *cells))
        detail = []
        if check:
            detail.append(_check_text(check))
        if transmitter.reason:
            clause = clause_of(result, transmitter.decided_by)
            detail.append(transmitter.reason.rstrip(".") + (f" ({clause})" if clause else ""))
        if not transmitter.verdict.passes:
            has_a_power = transmitter.power_w or transmitter.eirp_w
            open_checks = (
                one
                for one in transmitter.incomplete_checks
                if has_a_power or one.kind != "exemption"
            )
            detail += (f"{one.title} {one.reason}" for one in open_checks)
        if check and check.quantity == "power_density" and (beside := _fields_beside(transmitter)):
            detail.append(beside)
        details.append(". ".join(detail))
        for other in main_checks(result, row):
            if check is None or check.rule != other.rule:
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
            (figures.safe_distance_text(one.compliance_distance_m), one.compliance_distance_bound),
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
            f"{figures.safe_distance_text(result.compliance_distance_m)}, "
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


def next_steps(result: Result) -> list[str]:
    """The likeliest help comes first."""
    to_pass = result.to_pass
    if to_pass is None:
        return []
    steps = []
    if to_pass.powers:
        lowered = (power_setting_text(result.trace.device, one) for one in to_pass.powers)
        bounds = dict.fromkeys(rule_text(result, one.bound) for one in to_pass.powers)
        steps.append(
            f"Lower the power before tune-up: {'; '.join(lowered)}. Set by {'; '.join(bounds)}."
        )
    if to_pass.distance_m is not None:
        bound = rule_text(result, to_pass.distance_bound)
        away = "from the antennas" if result.place else "away"
        steps.append(
            f"Keep people {figures.safe_distance_text(to_pass.distance_m)} {away}."
            + (f" Set by {bound}." if bound else "")
        )
    cut_db = max((one.reduction_db for one in to_pass.powers), default=math.inf)
    if cut_db > _LIKELY_POWER_CUT_DB:
        steps.reverse()
    is_open = result.verdict is not Verdict.EXCEEDS
    steps = (
        [*to_pass.advice, *steps]
        if is_open and cut_db > _LIKELY_POWER_CUT_DB
        else [*steps, *to_pass.advice]
    )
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
    ways = [step if not at else f"Or: {step}" for at, step in enumerate(steps)]
    if to_pass.only_exempt:
        ways.append(ONLY_EXEMPT)
    return ways or ["No power or distance makes this device pass by calculation."]
