"""The exhibit's sections on results, simultaneous transmission and the user manual."""

import math
from collections.abc import Iterator

from ... import figures
from ...devices.model import typed_text
from ...documents.model import Block, Bullets, Equations, Math, Paragraph, Table
from ...inputs.declared import DEVICE_KEYS
from ...results.groups import severity
from ...results.model import CheckResult, GroupResult, Result
from .. import maths
from ..summary import check_cells, main_checks, names_text, next_steps, rule_text, sum_text

_RESULT_HEADINGS = (
    *("Mode", "Frequency (MHz)", "Gain (dBi)", "Gain (linear)", "Power (dBm)", "Power (mW)"),
    *("Duty (%)", "Distance (cm)", "Value", "Limit", "Ratio", "Verdict"),
)
_USER_MANUAL = "Keep at least {distance} between the antenna and any person."
_LONGEST_TYPESET_WORKING_CHARS = 100
# The results tables have columns for the others.
_NOTED_INPUTS = dict.fromkeys(
    one.in_file[0]
    for one in DEVICE_KEYS.values()
    if not (one.has_result_column or one.level == "device")
)


def _fixed(value: float | None) -> str:
    return figures.UNKNOWN if value is None else f"{round(value, 2) + 0:.2f}"


def result_parts(result: Result) -> Iterator[Block]:
    trace = result.trace
    peak_w, gains, duty_cycles = map(trace.measure, ("peak_power", "gain", "duty_cycle"))
    tables: dict[str, list[tuple[str, ...]]] = {}
    densities: dict[str, list[tuple[str, ...]]] = {}
    for row, found in enumerate(result.transmitters):
        check = result.trace.shown_check(row)
        value, limit, _, ratio, _ = check_cells(check) if check else (figures.UNKNOWN,) * 5
        power_w = peak_w[row]
        tables.setdefault(_caption(check, found.decided_by), []).append(
            (
                found.name,
                figures.band_text(found.band_mhz).removesuffix(" MHz"),
                _fixed(found.gain_dbi),
                figures.number(gains[row]),
                _fixed(figures.dbm(power_w) if power_w else None),
                figures.number(power_w and power_w * 1000),
                figures.number((duty_cycles[row] or 0) * 100),
                figures.number(found.distance_m * 100),
                *(value, limit, ratio, found.verdict.value),
            )
        )
        densities_of_row = [one for one in found.checks if one.quantity == "power_density"]
        for one in main_checks(result, row) if trace.is_measured(row) else densities_of_row:
            if not (check and check.rule == one.rule):
                value, limit, _, ratio, margin = check_cells(one)
                eirp_mw = figures.number(found.eirp_w and found.eirp_w * 1000)
                cells = (
                    found.name,
                    figures.number(one.frequency_mhz, 7),
                    eirp_mw,
                    value,
                    limit,
                    ratio,
                    margin,
                )
                densities.setdefault(_caption(one, one.rule), []).append(cells)
    for caption, rows in tables.items():
        failing = [at for at, cells in enumerate(rows) if cells[-1] not in ("exempt", "compliant")]
        yield Table(_RESULT_HEADINGS, rows, "lrrrrrrrrrrl", caption=caption, marked=failing)
    for caption, rows in densities.items():
        headings = (
            "Mode",
            "Worst frequency (MHz)",
            "Average EIRP (mW)",
            "Value",
            "Limit",
            "Ratio",
            "Margin",
        )
        yield Table(headings, rows, "lrrrrrr", caption=caption)


def _caption(check: CheckResult | None, decided_by: str | None) -> str:
    if check is None:
        return "No calculation applies."
    unit = f" Value and limit in {figures.unit_text(check.unit)}." if check.unit else ""
    closest = "" if decided_by == check.rule else " This is the route that came closest."
    return f"{check.title}, {check.clause}.{unit}{closest}"


def input_parts(result: Result) -> Iterator[Block]:
    """What the results tables have no column for, and the working for directional gain."""
    transmitters = result.trace.device.transmitters
    yield Paragraph(
        "Power is conducted power with tune-up, summed over all chains. Ratios are in power terms, "
        "so that of a field is squared."
    )
    notes: dict[str, list[str]] = {}
    arrays: dict[tuple[str, str, float], list[str]] = {}
    for one in transmitters:
        stated = (
            f"{key.replace('_', ' ')} {typed_text(one.typed[key])}"
            for key in _NOTED_INPUTS
            if key in one.typed
        )
        facts = (f"{fact.name.replace('_', ' ')} {fact.text}" for fact in one.facts)
        if text := "; ".join((*stated, *facts)):
            notes.setdefault(text, []).append(one.name)
        if isinstance(typed_gain := one.typed.get("gain"), dict):
            gain = one.readings["gain"]
            arrays.setdefault((typed_text(typed_gain), gain.working, gain.value), []).append(
                one.name
            )
    if notes:
        yield Bullets([f"{', '.join(names)}: {text}" for text, names in notes.items()])
    for (typed, working, gain_linear), names in arrays.items():
        outcome = (
            f"{figures.number(gain_linear)}, which is {_fixed(10 * math.log10(gain_linear))} dBi"
        )
        opening = f"Directional gain of {', '.join(names)} ({typed})"
        if len(working) > _LONGEST_TYPESET_WORKING_CHARS:
            yield Paragraph(f"{opening}: G = {working} = {outcome}.")
            continue
        yield Paragraph(f"{opening} is {outcome}:")
        worked = maths.equation(maths.name("G"), maths.typeset(working))
        yield Equations([maths.equation(worked, Math("number", figures.number(gain_linear)))])


def simultaneous_parts(result: Result) -> Iterator[Block]:
    if not result.groups:
        yield Paragraph("No two radios transmit at the same time, so there is nothing to add.")
        return
    group = max(result.groups, key=severity)
    which = (
        "The radios that transmit together are"
        if len(result.groups) == 1
        else f"The worst of {len(result.groups)} combinations is"
    )
    if len(result.groups) == len(group.radios) == 1:
        which = "These rules judge the whole installation, whose only radio is"
    outcome = f"Verdict: {group.verdict}. {group.reason or ''}".strip()
    yield Paragraph(f"{which} {names_text(group.radios)}. Each brings its worst mode. {outcome}")
    totals = sorted(group.checks, key=lambda total: total.rule != group.decided_by)
    items = [f"{total.title} ({total.clause}): {sum_text(total)}." for total in totals]
    items += (
        f"{one.title} {one.reason}." for one in group.incomplete_checks if not group.verdict.passes
    )
    if items:
        yield Bullets(items)
    yield from _term_table(result, group)


def _term_table(result: Result, group: GroupResult) -> Iterator[Block]:
    """The deciding sum's terms that have limits of their own, which no other table shows."""
    total = result.trace.rule_set.sums.get(group.decided_by or "")
    if not total:
        return
    traced, rows = result.trace.groups[result.groups.index(group)], []
    for part in traced.worst_parts(total):
        if (term := traced.term_check(total, part)) and term.check.kind == "term":
            name = traced.transmitter(part).name
            rows.append((name, term.result.title, *check_cells(term.result)[:4]))
    if rows:
        headings = ("Mode", "Term", "Value", "Limit", "Unit", "Ratio")
        yield Table(headings, rows, "llrrlr", caption=f"{total.citation.title}.")


def manual_parts(result: Result) -> Iterator[Block]:
    distance_m = result.manual_distance_m
    wording = result.trace.rule_set.wording.get("user_manual", _USER_MANUAL)
    if distance_m is None:
        yield Paragraph("Calculation gives no separation distance at which the device passes.")
    elif distance_m == 0:
        touching = (
            "a limb" if result.trace.device.sources.chosen("body_part") == "limb" else "the body"
        )
        yield Paragraph(
            f"The device passes in contact with {touching}, and needs no separation from it."
        )
    else:
        statement = wording.replace("{distance}", figures.safe_distance_text(distance_m))
        opening = "Statement for the user manual"
        if not result.verdict.passes:
            opening = (
                "The device does not pass at its stated distance. It would "
                "with this statement in the user manual"
            )
        yield Paragraph(f"{opening}: “{statement}”")
    rows = [
        (
            one.name,
            figures.safe_distance_text(one.compliance_distance_m),
            figures.gain_text(one.maximum_gain_dbi, one.maximum_gain_bound),
            figures.gain_text(one.maximum_gain_together_dbi, one.maximum_gain_together_bound),
        )[: 4 if result.groups else 3]
        for one in result.transmitters
    ]
    bounds = (
        bound
        for one in result.transmitters
        for bound in (one.maximum_gain_bound, one.maximum_gain_together_bound)
    )
    if set_by := "; ".join(dict.fromkeys(rule_text(result, bound) for bound in bounds if bound)):
        set_by = f" The gains are set by: {set_by}."
    headings = ("Mode", "Compliance distance", "Maximum gain alone", "Maximum gain together")[
        : len(rows[0])
    ]
    if any(cell != figures.UNKNOWN for row in rows for cell in row[1:]):
        caption = f"Distances are rounded up and gains down.{set_by}"
        if any(one.ceiling and one.ceiling.governs for one in result.transmitters):
            caption += " A service ceiling allows less; see the table above."
        yield Table(headings, rows, "lrrr"[: len(rows[0])], caption=caption)
    notes = [*filter(None, [result.compliance_distance_note]), *next_steps(result)]
    if result.groups and result.compliance_distance_m:
        together = figures.safe_distance_text(result.compliance_distance_m)
        notes.insert(0, f"With its radios together, the prediction meets the limits at {together}.")
    if notes:
        yield Bullets(notes)
