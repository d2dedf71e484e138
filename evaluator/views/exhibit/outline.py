"""The exhibit, in the order that reviewers expect."""

from collections.abc import Callable, Iterator, Sequence

from ... import figures
from ...documents.model import Block, Bullets, Document, Figure, Heading, Notice, Paragraph, Table
from ...inputs.declared import INPUTS, LABELS
from ...results.model import Result
from ...results.parts import interpretations
from ...rules.model import UNVERIFIED_RANK
from ...verdicts import Verdict, worst_verdict
from ...version import VERSION
from ..antenna_plots import beam_plot, ground_plot
from ..antennas import ceiling_blocks, names_blocks, place_blocks, region_blocks
from ..plots import distance_plot, limits_plot, share_plot
from ..rule_sets import origin_text
from ..summary import lineage_text, rule_text, warning_text
from .findings import input_parts, manual_parts, result_parts, simultaneous_parts
from .standard import method_parts, prediction_parts, standard_parts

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


def exhibit(results: Sequence[Result]) -> Document:
    title = f"RF exposure evaluation: {results[0].device}"
    return Document(list(_parts(results)), title, results[0].as_of)


def _parts(results: Sequence[Result]) -> Iterator[Block]:
    def each(section: Callable[[Result], Iterator[Block]]) -> Iterator[Block]:
        for result in results:
            yield Heading(f"{result.rule_set.jurisdiction}: {result.rule_set.title}", 2)
            yield from section(result)

    first = results[0]
    yield _headline(results)
    yield Heading("1. Device and conclusion")
    yield from _summary(results)
    yield Heading("2. Applicable standard")
    yield from each(standard_parts)
    rule_sets = {one.rule_set.id: one.trace.rule_set for one in results}
    yield Figure(
        "Limits against frequency, with the device's transmitters. Field limits "
        "are drawn as plane-wave power density.",
        limits_plot(rule_sets, first.exposure, results),
    )
    yield Heading("3. Method")
    yield from prediction_parts(results)
    yield from each(method_parts)
    yield Heading("4. Results")
    yield from input_parts(first)
    yield from names_blocks(first)
    yield from each(_results)
    yield Heading("5. Simultaneous transmission")
    yield from (
        each(simultaneous_parts)
        if any(one.groups for one in results)
        else simultaneous_parts(first)
    )
    if plot := share_plot(results):
        yield Figure("Each radio's share of the budget, in its worst mode.", plot)
    yield Heading("6. Separation distance and maximum gain")
    yield from each(_gains_and_distances)
    if plot := distance_plot(results):
        yield Figure("Prediction against distance, with the compliance distance marked.", plot)
    yield Heading("7. Warnings, interpretations and rule data")
    yield from each(_caveats)
    yield Paragraph(
        f"Calculated by rfverdict {VERSION}. Its built-in rule data "
        "is model-transcribed and graded "
        "by evidence; the regulation's own text governs."
    )


def _results(result: Result) -> Iterator[Block]:
    yield from result_parts(result)
    yield from region_blocks(result)
    for row, one in enumerate(result.transmitters):
        if one.regions:
            yield Figure(f"Power density along the beam of {one.name}.", beam_plot(result, row))
    if result.place:
        yield from place_blocks(result)
        yield Figure(
            "Exposure along the ground, at the worst azimuth.", ground_plot(result, result.place)
        )


def _gains_and_distances(result: Result) -> Iterator[Block]:
    yield from ceiling_blocks(result)
    yield from manual_parts(result)


def _headline(results: Sequence[Result]) -> Notice:
    def titles(*verdicts: Verdict) -> str:
        return "; ".join(one.rule_set.title for one in results if one.verdict in verdicts)

    worst = worst_verdict(one.verdict for one in results)
    sentences = [
        f"{text} {titles(verdict)}." for verdict, text in _HEADLINES.items() if titles(verdict)
    ]
    if worst.passes:
        sentences = [
            f"Meets the RF exposure requirements of {titles(Verdict.EXEMPT, Verdict.COMPLIANT)}."
        ]
    if any(warning.code == "exempt-above-limit" for one in results for warning in one.warnings):
        sentences = [
            *(sentences if not worst.passes else ()),
            "Exempt from evaluation, but above a limit; see section 7.",
        ]
        return Notice(" ".join(sentences), is_good=False)
    return Notice(" ".join(sentences), worst.passes)


def _summary(results: Sequence[Result]) -> Iterator[Block]:
    device = results[0].trace.device
    distances = sorted({one.distance_m for one in results[0].transmitters})
    body_part = device.sources.chosen("body_part").replace("head-trunk", "head and trunk")
    use = [f"{results[0].exposure} exposure", body_part]
    use += (
        one.title
        for one in INPUTS.values()
        if one.type == "flag" and device.sources[one.column].all()
    )
    rows = [
        ("Device", device.name),
        *((label, str(device.typed[key])) for key, label in LABELS.items() if key in device.typed),
        ("Use", ", ".join(use)),
        (
            "Separation",
            " to ".join(dict.fromkeys(map(figures.length_text, (distances[0], distances[-1])))),
        ),
        ("Rules as of", str(results[0].as_of)),
    ]
    yield Table((), rows, "ll")
    conclusions = [
        (
            one.rule_set.jurisdiction,
            one.verdict.value,
            figures.ratio_text(one.ratio),
            _conclusion(one),
        )
        for one in results
    ]
    failing = [at for at, one in enumerate(results) if not one.verdict.passes]
    yield Table(
        ("Jurisdiction", "Verdict", "Ratio", "Conclusion"), conclusions, "llrl", marked=failing
    )


def _conclusion(result: Result) -> str:
    text = result.trace.rule_set.wording.get(result.verdict.value, _CONCLUSIONS[result.verdict])
    if decided := rule_text(result, result.decided_by):
        text += f" Decided by: {decided}."
    codes = dict.fromkeys(warning.code for warning in result.warnings)
    return f"{text} Warnings, in section 7: {', '.join(codes)}." if codes else text


def _caveats(result: Result) -> Iterator[Block]:
    cited = result.trace.citations()
    unverified = dict.fromkeys(
        f"{one.title or one.id} ({one.clause})" for one in cited if one.rank == UNVERIFIED_RANK
    )
    items = [f"Warning, {warning_text(warning)}" for warning in result.warnings]
    items += (f"Interpretation: {text}" for text in interpretations(cited))
    if unverified:
        items.append(
            f"Not compared with the regulator's text, in whole or in part: {'; '.join(unverified)}."
        )
    if items:
        yield Bullets(items)
    stamp = result.rule_set
    edition = f"{stamp.id}, revision {stamp.revision}, {origin_text(result.trace.rule_set)}"
    changes = [("Changes", lineage_text(stamp.lineage))] if stamp.lineage else []
    yield Table((), [("Rule set", edition), *changes, ("SHA-256", stamp.sha256)], "ll")
