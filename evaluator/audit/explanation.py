"""The explanation of a result as plain data, read from its trace."""

from dataclasses import dataclass

from .. import figures
from ..devices.model import Transmitter, typed_text
from ..figures import WORKING_DIGITS, operand
from ..inputs.declared import INPUTS
from ..inputs.facts import FACTS, fact_key
from ..reading.account import Account
from ..results.groups import GroupTrace, severity
from ..results.model import Result, ResultWarning, RuleSetStamp, SumResult
from ..results.parts import NO_STEP_REASON, CheckTrace, PartTrace, interpretations, known
from ..rules.model import Check, Citation, Step
from ..verdicts import Verdict
from .derivation import Working, with_numbers, workings
from .reasons import why_not, why_so

ONLY_FREQUENCY = "is the only frequency"
_DEVICE_INPUTS = [one.in_file[0] for one in INPUTS.values() if one.level != "transmitter"]
_NOT_INPUTS = ("name", "radio", "claimed", FACTS)


@dataclass(frozen=True)
class Route:
    """One check. `status` is passed, failed, shown, incomplete or not-applicable."""

    rule: Citation
    kind: str
    status: str
    summary: str
    evidence: str = ""
    frequency_mhz: float | None = None
    worst_frequency: str = ""
    steps: tuple[Working, ...] = ()
    ratio: float | None = None
    interpretations: tuple[str, ...] = ()


@dataclass(frozen=True)
class PartExplanation:
    """`deciding` is the check that decided or, under a step without a test, came closest."""

    band_mhz: tuple[float, float]
    verdict: Verdict
    decided_by: str | None
    step: Citation | None
    reason: str
    deciding: Route | None
    other_routes: tuple[Route, ...]


@dataclass(frozen=True)
class TransmitterExplanation:
    """`parts` has the deciding part first. A band that lies in one regime has one part."""

    name: str
    verdict: Verdict
    inputs: dict[str, str]
    parts: tuple[PartExplanation, ...]


@dataclass(frozen=True)
class TermExplanation:
    transmitter: str
    route: Route | None


@dataclass(frozen=True)
class SumExplanation:
    rule: Citation
    result: SumResult
    terms: tuple[TermExplanation, ...]
    steps: tuple[Working, ...]


@dataclass(frozen=True)
class GroupExplanation:
    radios: tuple[str, ...]
    verdict: Verdict
    decided_by: str | None
    step: Citation | None
    reason: str
    sums: tuple[SumExplanation, ...]
    routes_not_taken: tuple[str, ...]


@dataclass(frozen=True)
class Explanation:
    """Transmitters, groups and sums are each listed worst or deciding first."""

    device: str
    as_of: str
    rule_set: RuleSetStamp
    verdict: Verdict
    decided_by: str | None
    decided_by_group: bool
    transmitters: tuple[TransmitterExplanation, ...]
    groups: tuple[GroupExplanation, ...]
    warnings: tuple[ResultWarning, ...]
    reading: Account | None
    exposure: str


def explain(result: Result, only: str | None = None, worst_only: bool = False) -> Explanation:
    """With `only`, just that transmitter and the groups that its radio is in.

    With `worst_only`, the other transmitters have no parts, and the other groups are left out.
    """
    transmitters, groups = result.transmitters, result.groups
    rows = [row for row, one in enumerate(transmitters) if only in (None, one.name)]
    rows.sort(key=lambda row: severity(transmitters[row]), reverse=True)
    radios = {transmitters[row].radio for row in rows}
    indexes = [index for index, group in enumerate(groups) if not radios.isdisjoint(group.radios)]
    indexes.sort(key=lambda index: severity(groups[index]), reverse=True)
    return Explanation(
        result.device,
        str(result.as_of),
        result.rule_set,
        result.verdict,
        result.decided_by,
        not only and any(severity(groups[at]) > severity(transmitters[rows[0]]) for at in indexes),
        tuple(
            TransmitterExplanation(transmitters[row].name, transmitters[row].verdict, {}, ())
            if worst_only and at
            else explain_transmitter(result, row)
            for at, row in enumerate(rows)
        ),
        tuple(explain_group(result, index) for index in indexes[: 1 if worst_only else None]),
        result.warnings,
        result.reading,
        result.exposure,
    )


def explain_transmitter(result: Result, row: int) -> TransmitterExplanation:
    trace = result.trace
    transmitter, deciding = trace.device.transmitters[row], trace.deciding_part(row)
    typed = {key: trace.device.typed[key] for key in _DEVICE_INPUTS if key in trace.device.typed}
    typed = {**transmitter.typed, **typed, **transmitter.typed}
    inputs = {key: typed_text(value) for key, value in typed.items() if key not in _NOT_INPUTS}
    inputs |= {f"{one.key} stands for": one.figure for one in transmitter.names}
    inputs |= {
        fact_key(one.name) if one.name in inputs else one.name: one.text
        for one in transmitter.facts
    }
    parts = sorted(trace.parts(row), key=lambda part: part is not deciding)
    return TransmitterExplanation(
        transmitter.name,
        deciding.verdict,
        inputs,
        tuple(_part(part, transmitter, list(trace.rule_set.checks.values())) for part in parts),
    )


def _step_reason(step: Step | None, because: str = "") -> str:
    if step is None:
        return NO_STEP_REASON
    return f"{step.reason} Here {because}." if step.reason and because else step.reason


def _part(part: PartTrace, transmitter: Transmitter, checks: list[Check]) -> PartExplanation:
    named, step = part.named_check, part.step
    others = [one for one in checks if one.kind != "term" and not (named and one is named.check)]
    others.sort(key=lambda one: one.kind != "exemption")
    return PartExplanation(
        part.band_mhz,
        part.verdict,
        part.decided_by,
        step.citation if step else None,
        _step_reason(step, why_so(part, step.when) if step else ""),
        route(named, transmitter) if named else None,
        tuple(
            _route_of(part, check, transmitter)
            for check in others
            if part.verdict is not Verdict.NOT_COVERED or not step
        ),
    )


def _route_of(part: PartTrace, check: Check, transmitter: Transmitter) -> Route:
    if traced := part.check(check):
        return route(traced, transmitter)
    cause = why_not(part, check.when)
    if check.kind == "exemption" and part.is_never_exempt and part.holds(check.when):
        cause = "the source is not exempt at a place nearer the mast"
    return Route(check.citation, check.kind, "not-applicable", f"does not apply: {cause}")


def route(traced: CheckTrace, transmitter: Transmitter) -> Route:
    check, point = traced.check, traced.point
    if not traced.is_complete:
        summary = f"cannot pass: it {traced.incomplete_reason}"
        return Route(check.citation, check.kind, "incomplete", summary)
    value, limit = (
        figures.with_unit(one, check.unit.symbol, WORKING_DIGITS)
        for one in (traced.value, traced.limit)
    )
    sign = ("<" if check.strict else "≤") if traced.passed else ("≥" if check.strict else ">")
    steps = workings(point, transmitter, (check.value, check.limit))
    for name, formula, found in (
        ("value", check.value, traced.value),
        ("limit", check.limit, traced.limit),
    ):
        is_routine = formula.lone_reference is not None or not formula.references
        numbers = with_numbers(point, formula)
        steps.append(
            Working(
                name, "", formula.text, numbers, found, check.unit.symbol, is_routine=is_routine
            )
        )
    quotient = f"{operand(traced.value)}/{operand(traced.limit)}"
    formula_text, numbers = (
        ("(value/limit)^2", f"({quotient})^2") if check.is_amplitude else ("value/limit", quotient)
    )
    steps.append(Working("ratio", "", formula_text, numbers, traced.ratio, ""))
    status, outcome = ("passed", "passes") if traced.passed else ("failed", "fails")
    if not traced.counts:
        status, outcome = "shown", "is only shown, since another column decides"
    return Route(
        check.citation,
        check.kind,
        status,
        f"{outcome}: {value} {sign} {limit}",
        traced.evidence,
        point.frequency_mhz,
        _worst_frequency(traced),
        tuple(steps),
        known(traced.ratio),
        interpretations(traced.citations),
    )


def _worst_frequency(traced: CheckTrace) -> str:
    worst = figures.frequency_text(traced.point.frequency_mhz)
    if len(traced.tried) == 1:
        return f"{worst} {ONLY_FREQUENCY}"
    if len({figures.number(ratio, WORKING_DIGITS) for _, ratio in traced.tried}) == 1:
        return f"the ratio is the same across the band, so {worst} stands for it"
    by_frequency: dict[str, float] = {}
    for frequency_mhz, ratio in traced.tried:
        shown = figures.frequency_text(frequency_mhz)
        by_frequency[shown] = max(ratio, by_frequency.get(shown, 0))
    searched = ", and a search between them" if len(traced.point.frame.frequency_mhz) > 2 else ""
    ratios = ", ".join(
        f"{figures.number(ratio)} at {shown}" for shown, ratio in by_frequency.items()
    )
    return f"{worst} has the highest ratio of the band's ends and edges{searched}: {ratios}"


def explain_group(result: Result, index: int) -> GroupExplanation:
    group, traced = result.groups[index], result.trace.groups[index]
    rule_set = result.trace.rule_set
    sums = sorted(group.checks, key=lambda total: total.rule != traced.named_sum)
    untaken = [f"{one.title} cannot pass: it {one.reason}" for one in group.incomplete_checks]
    for rule in rule_set.sums.values() if group.verdict is not Verdict.NOT_COVERED else ():
        if not traced.may_apply(rule):
            failing = next((part for part in traced.parts if not part.holds(rule.when)), None)
            first = traced.parts[0]
            if failing:
                cause = why_not(failing, rule.when)
            else:
                needed = rule.over if first.holds(rule.when_any) else rule.when_any
                cause = (
                    f"it takes no source; for {traced.transmitter(first).name}, "
                    f"{why_not(first, needed)}"
                )
            untaken.append(f"{rule.citation.title} does not apply: {cause}")
    return GroupExplanation(
        group.radios,
        group.verdict,
        group.decided_by,
        traced.step.citation if traced.step else None,
        group.reason or "",
        tuple(_sum(result, traced, total) for total in sums),
        tuple(untaken),
    )


def _sum(result: Result, group: GroupTrace, total: SumResult) -> SumExplanation:
    rule = result.trace.rule_set.sums[total.rule]
    terms = []
    steps: list[Working] = []
    for part, term in zip(group.worst_parts(rule), total.terms, strict=True):
        traced = group.term_check(rule, part)
        transmitter = group.transmitter(part)
        terms.append(
            TermExplanation(term.transmitter, route(traced, transmitter) if traced else None)
        )
        if traced:
            quotient = f"{operand(traced.value)}/{operand(traced.limit)}"
            is_squared = traced.check.is_amplitude and rule.adding != "linear"
            steps.append(
                Working(
                    f"term {len(steps) + 1}",
                    f"{term.transmitter}: {traced.check.citation.title} at "
                    f"{figures.frequency_text(traced.point.frequency_mhz)}",
                    "",
                    f"({quotient})^2" if is_squared else quotient,
                    term.ratio,
                    "",
                )
            )
    values = [operand(step.value or 0) for step in steps] or ["0"]
    numbers = (
        f"max({', '.join(values)})"
        if rule.adding == "largest" and values[1:]
        else " + ".join(values)
    )
    steps.append(Working("sum", "", "", numbers, total.ratio, ""))
    return SumExplanation(rule.citation, total, tuple(terms), tuple(steps))
