"""How an exhibit or a station's record opens: its conclusion, and what was judged."""

from collections.abc import Iterator, Sequence

from ... import figures
from ...documents.model import Block, Notice, Table
from ...inputs.declared import INPUTS, LABELS
from ...results.model import Result
from ...results.separations import TIERS, in_both_tiers
from ...verdicts import Verdict, worst_verdict
from ..maths import with_subscripts
from ..summary import rule_text, tier_text

_CONCLUSIONS = {
    Verdict.EXEMPT: "The device is exempt from routine RF exposure evaluation.",
    Verdict.COMPLIANT: "The exposure from the device is within the limits.",
    Verdict.EXCEEDS: "The exposure from the device is above the limits.",
    Verdict.EVALUATION_REQUIRED: "Calculation does not show compliance; an evaluation is needed.",
    Verdict.NOT_COVERED: "These rules do not cover the device, or part of it.",
}
_HEADLINES = {
    Verdict.EXCEEDS: "Does not comply: the exposure exceeds the limits of",
    Verdict.EVALUATION_REQUIRED: "Compliance is not shown: an evaluation is required under",
    Verdict.NOT_COVERED: "Compliance is not shown: the device is not covered by",
}


def _is_above_a_limit(results: Sequence[Result]) -> bool:
    return any(warning.code == "exempt-above-limit" for one in results for warning in one.warnings)


def public_notices(results: Sequence[Result]) -> Iterator[Block]:
    """A fixed station that was judged for workers alone may still be too close for the public."""
    if results[0].trace.device.is_fixed and all(one.exposure != TIERS[0] for one in results):
        for public in (in_both_tiers(one)[0] for one in results):
            if not public.verdict.passes:
                text = (
                    f"For the public, the verdict at this distance is {public.verdict} under "
                    f"{public.rule_set.title}."
                )
                yield Notice(text, is_good=False)


def headline(results: Sequence[Result]) -> Notice:
    def titles(*verdicts: Verdict) -> str:
        return "; ".join(
            one.rule_set.title + tier_text(one, results)
            for one in results
            if one.verdict in verdicts
        )

    passes = worst_verdict(one.verdict for one in results).passes
    sentences = [
        f"{text} {titles(verdict)}." for verdict, text in _HEADLINES.items() if titles(verdict)
    ]
    if _is_above_a_limit(results):
        return Notice(
            " ".join((*sentences, "Exempt from evaluation, but above a limit; see the warnings.")),
            False,
        )
    met = f"Meets the RF exposure requirements of {titles(Verdict.EXEMPT, Verdict.COMPLIANT)}."
    return Notice(met if passes else " ".join(sentences), passes)


def blanks(results: Sequence[Result]) -> dict[str, str]:
    """What a laboratory's template may ask for by name."""
    device = results[0].trace.device
    labels = {key: str(device.typed[key]) for key in LABELS if key in device.typed}
    verdict = str(worst_verdict(one.verdict for one in results))
    verdict += ", but above a limit" * (_is_above_a_limit(results) and verdict != Verdict.EXCEEDS)
    verdict += tier_text(results[0]) * (len({one.exposure for one in results}) == 1)
    return {"device": device.name, **labels, "date": str(results[0].as_of), "verdict": verdict}


def description(results: Sequence[Result], subject: str = "Device") -> Table:
    device = results[0].trace.device
    distances_m = sorted(one.distance_m for one in results[0].transmitters)
    ends = (figures.length_text(distances_m[at], device.length_unit) for at in (0, -1))
    tiers = " and ".join(dict.fromkeys(one.exposure for one in results))
    use = [
        f"{tiers} exposure",
        device.sources.chosen("body_part").replace("head-trunk", "head and trunk"),
    ]
    use += (
        one.title
        for one in INPUTS.values()
        if one.type == "flag" and device.sources[one.column].all()
    )
    rows = [
        (subject, device.name),
        *((label, str(device.typed[key])) for key, label in LABELS.items() if key in device.typed),
        ("Use", ", ".join(use).capitalize()),
        ("Separation", " to ".join(dict.fromkeys(ends))),
        ("Rules as of", str(results[0].as_of)),
    ]
    return Table((), rows, "ll")


def conclusion(result: Result) -> str:
    text = result.trace.rule_set.wording.get(result.verdict.value, _CONCLUSIONS[result.verdict])
    if decided := rule_text(result, result.decided_by):
        text += f" Decided by: {decided}."
    if ratio := result.trace.exposure_ratio:
        text += f" The highest ratio of exposure to its limit is {figures.ratio_text(ratio)}."
    codes = dict.fromkeys(warning.code for warning in result.warnings)
    return with_subscripts(f"{text} See the notes: {', '.join(codes)}." if codes else text)


def conclusions_table(results: Sequence[Result]) -> Table:
    rows = [
        (
            f"{one.rule_set.jurisdiction} ({one.rule_set.id}){tier_text(one, results)}",
            one.verdict.value,
            conclusion(one),
        )
        for one in results
    ]
    failing = [at for at, one in enumerate(results) if not one.verdict.passes]
    return Table(("Jurisdiction", "Verdict", "Conclusion"), rows, "lll", marked=failing)
