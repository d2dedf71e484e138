"""The exhibit's section on the distance to keep, the user manual and the highest gain."""

from collections.abc import Iterator, Sequence

from ... import figures
from ...documents.model import Block, Bullets, Figure, Paragraph, Table
from ...results.model import Result
from ...results.separations import TIERS, in_both_tiers
from ...verdicts import Verdict
from ..antennas import ceiling_blocks
from ..maths import with_subscripts
from ..plots import distance_plot
from ..separations import tier_table
from ..summary import distance_text, next_steps, rule_text

_USER_MANUAL = "user_manual"
_PLAIN_STATEMENT = "Keep at least {distance} between the antenna and any person."


def separation_blocks(result: Result) -> Iterator[Block]:
    yield from _statement_blocks(result)
    is_fixed = result.trace.device.is_fixed
    if is_fixed and result.compliance_distance_m is not None:
        yield tier_table(in_both_tiers(result), "Compliance distances in both tiers")
    yield from ceiling_blocks(result)
    yield from _gain_blocks(result, with_distances=not is_fixed)
    yield from step_blocks(result)
    stated_m = min(one.distance_m for one in result.transmitters)
    has_own_plot = result.place or any(one.regions for one in result.transmitters)
    is_too_close = (
        result.verdict is Verdict.EXCEEDS and (result.compliance_distance_m or 0) > stated_m
    )
    if is_too_close and not has_own_plot and (plot := distance_plot([result])):
        yield Figure("Prediction against distance, with the compliance distance marked.", plot)


def step_blocks(result: Result) -> Iterator[Block]:
    if steps := next_steps(result, with_subscripts):
        yield Paragraph("To pass:", "lead-in")
        yield Bullets(steps)


def _statement_blocks(result: Result) -> Iterator[Block]:
    distance_m = result.manual_distance_m
    if distance_m is None:
        yield Paragraph("Calculation gives no separation distance at which the device passes.")
        return
    if distance_m == 0:
        touching = (
            "a limb" if result.trace.device.sources.chosen("body_part") == "limb" else "the body"
        )
        yield Paragraph(
            f"The device passes in contact with {touching}, and needs no separation from it."
        )
        return
    opening = (
        "The device does not pass at its stated distance. It would with this statement in the "
        "user manual:"
    )
    yield Paragraph(
        "Statement for the user manual:" if result.verdict.passes else opening, "lead-in"
    )
    metric = figures.safe_distance_text(distance_m)
    typed = distance_text(result, distance_m)
    if result.trace.device.length_unit in figures.IMPERIAL_UNITS:
        typed += f" ({metric})"
    else:
        metric = typed
    statements = {_USER_MANUAL: _PLAIN_STATEMENT, **result.trace.rule_set.wording}
    for key, wording in statements.items():
        if key.startswith(_USER_MANUAL):
            text = wording.replace("{distance}", typed).replace(
                "{distance_comma}", metric.replace(".", ",")
            )
            yield Paragraph(text, "quoted", key.removeprefix(_USER_MANUAL).lstrip("_"))
    yield from (Paragraph(text, "quoted") for text in _cautions(result))


def _cautions(result: Result) -> Iterator[str]:
    """What a distance alone would leave unsaid."""
    trace = result.trace
    if result.exposure != TIERS[0]:
        public = in_both_tiers(result)[0]
        public_m = public.compliance_distance_m or 0
        is_farther = public_m > (result.manual_distance_m or 0)
        if is_farther or not public.verdict.passes:
            yield "This holds only for people who know of their exposure and can control it."
        if is_farther and trace.is_predicted(0):
            yield f"Keep the public at least {distance_text(result, public_m)} away."
    of_regions = {one.warning_code for method in trace.rule_set.methods for one in method.reported}
    yield from (one.message for one in result.warnings if one.code in of_regions)


def _gain_blocks(result: Result, with_distances: bool) -> Iterator[Block]:
    found = result.transmitters
    unit = result.trace.device.length_unit or "cm"

    def gain(gain_dbi: float | None, bound: str | None) -> str:
        return figures.gain_text(gain_dbi, bound).removesuffix(" dBi")

    columns = {
        f"Compliance distance ({unit})": [
            figures.safe_distance_text(one.compliance_distance_m, unit).removesuffix(f" {unit}")
            for one in found
            if with_distances
        ],
        "Highest allowed gain (dBi)": [
            gain(one.maximum_gain_dbi, one.maximum_gain_bound) for one in found
        ],
        "Allowed gain with the other radios (dBi)": [
            gain(one.maximum_gain_together_dbi, one.maximum_gain_together_bound)
            for one in found
            if result.groups
        ],
    }
    if all(one.ceiling for one in found):  # the table of ceilings has the gains
        columns = {heading: cells for heading, cells in columns.items() if "gain" not in heading}
    columns = {
        heading: cells for heading, cells in columns.items() if set(cells) - {figures.UNKNOWN}
    }
    if not columns:
        return
    rows = list(zip([one.name for one in found], *columns.values(), strict=True))
    yield Table(
        ("Mode", *columns),
        rows,
        "l" + "r" * len(columns),
        notes=[_gain_note(result, list(columns))],
    )


def _gain_note(result: Result, headings: Sequence[str]) -> str:
    bounds = (
        bound
        for one in result.transmitters
        for bound in (one.maximum_gain_bound, one.maximum_gain_together_bound)
    )
    set_by = "; ".join(dict.fromkeys(rule_text(result, bound) for bound in bounds if bound))
    sentences = ["Distances are rounded up, and gains down."]
    if set_by and any("gain" in one for one in headings):
        sentences.append(f"The gains are set by: {set_by}.")
        if any(one.ceiling and one.ceiling.governs for one in result.transmitters):
            sentences.append("A service ceiling allows less; see the table above.")
    if result.groups and result.compliance_distance_m:
        together = distance_text(result, result.compliance_distance_m)
        sentences.append(
            f"With its radios together, the prediction meets the limits at {together}."
        )
    return with_subscripts(" ".join((*sentences, result.compliance_distance_note or "")).strip())
