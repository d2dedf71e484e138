"""The warnings of a result, in words."""

from collections.abc import Iterable
from datetime import date
from itertools import compress

import numpy as np

from ..devices.model import Device
from ..engine.flags import group_warnings, source_warnings, unused_inputs
from ..inputs.declared import SETTINGS
from ..inputs.facts import fact_key, unasked_message
from ..rules.model import UNVERIFIED_RANK, Citation, Confirmation, RuleSet
from .model import (
    ConfirmationResult,
    GroupResult,
    IncompleteCheck,
    ResultWarning,
    TransmitterResult,
)
from .trace import Trace

_MESSAGES = {
    "unverified-rule": "The verdict rests on a value that has not been compared with the "
    "regulator's text. Confirm it before filing, with rules confirm.",
    "exempt-above-limit": "Exempt from routine evaluation, but the exposure is above a "
    "limit. An exemption does not lift the limit.",
    "above-ceiling": "The power is above the ceiling for cellular user equipment in this band. "
    "That is no exposure limit, and does not concern a fixed station.",
    "not-in-a-group": 'No group under "simultaneous" has this radio, so it is taken to transmit '
    "alone and enters no sum.",
}


def rule_set_warnings(rule_set: RuleSet, as_of: date) -> list[ResultWarning]:
    """What holds for every device: whose files these are, and whether the edition is current."""
    warnings = []
    if rule_set.origin != "built-in":
        files = ", ".join(file.name for file in rule_set.files if file.from_user)
        replaced = rule_set.origin == "replaced"
        state = "replace the built-in rule set" if replaced else "define the rule set"
        code = "replaced-rule-set" if replaced else "user-rule-set"
        message = f"Files in your rules folder {state} {rule_set.id}: {files}."
        if rule_set.is_outdated:
            message += (
                " They come from an earlier release, so the rule set is as it was then, without "
                "later "
                "corrections; export it again, and repeat your changes."
            )
        warnings.append(ResultWarning(code=code, message=message))
    edition = rule_set.dated_edition
    others = [one for one in rule_set.other_editions if one.in_force_on(as_of)]
    if not edition.in_force_on(as_of):
        current = f" In force that day: {', '.join(one.id for one in others)}." if others else ""
        message = f"{as_of} is outside the dates of {edition.id} ({edition.dates}).{current}"
        warnings.append(
            ResultWarning(
                code="edition-not-in-force", message=f"{message} {edition.transition}".strip()
            )
        )
    elif noted := [one for one in others if one.transition or edition.transition]:
        for other in noted:
            message = (
                f"On {as_of}, {other.id} is in force too ({other.dates}). "
                f"{other.transition or edition.transition}"
            )
            warnings.append(ResultWarning(code="transition-period", message=message))
    return warnings


def device_warnings(
    trace: Trace,
    transmitters: tuple[TransmitterResult, ...],
    groups: tuple[GroupResult, ...],
    in_full: bool,
) -> list[ResultWarning]:
    rule_set = trace.rule_set
    of_methods = (one for method in rule_set.methods for one in (*method.invalid, *method.warnings))
    messages = _MESSAGES | {setting.warning: setting.message for setting in SETTINGS.values()}
    messages |= {
        one.citation.id: one.message for one in (*rule_set.hints, *of_methods, *rule_set.warnings)
    }
    messages |= {
        one.warning_code: one.if_above for method in rule_set.methods for one in method.reported
    }
    concerned = {
        code: [transmitters[row].name for row in np.flatnonzero(rows)]
        for code, rows in source_warnings(trace.evaluation).items()
        if code not in ("missing-input", "unused-input")  # told below, input by input
    }
    for code, rows in group_warnings(trace.evaluation).items():
        concerned[code] += (
            name for row in np.flatnonzero(rows) for name in groups[row].transmitters
        )
    del concerned["confirmed-rule"]  # told for each confirmation, with who made it
    if concerned["unverified-rule"] and in_full:
        messages["unverified-rule"] += _unverified_text(trace)
    concerned["above-ceiling"] = [
        one.name for one in transmitters if one.ceiling and one.ceiling.passed is False
    ]
    for one in (one for one in transmitters if all(name.key != "band" for name in one.names)):
        for name in (name for name in one.names if name.may_mean):
            concerned.setdefault("name-may-mean", []).append(one.name)
            messages["name-may-mean"] = (
                f"{name.name} is taken as {name.figure}. If it means {name.may_mean}, leave it out."
            )
    if trace.device.simultaneous:
        grouped = {radio for group in trace.device.simultaneous for radio in group}
        concerned["not-in-a-group"] = [one.name for one in transmitters if one.radio not in grouped]
    warnings = [
        ResultWarning(code=code, message=messages[code], transmitters=tuple(dict.fromkeys(names)))
        for code, names in concerned.items()
        if names
    ]
    for message, rows in unused_inputs(trace.evaluation).items():
        if rows.any():
            stating = compress(transmitters, np.broadcast_to(rows, len(transmitters)))
            warnings.append(
                ResultWarning(
                    code="unused-input",
                    message=message,
                    transmitters=tuple(one.name for one in stating),
                )
            )
    lacking: dict[str, list[str]] = {}
    subjects: list[tuple[TransmitterResult | GroupResult, tuple[str, ...]]] = [
        *((one, (one.name,)) for one in transmitters),
        *((one, one.transmitters) for one in groups),
    ]
    for subject, names in subjects:
        for check in checks_lacking_input([subject]):
            message = f"{check.title} ({check.clause}) {check.reason}, so it cannot pass."
            lacking.setdefault(message, []).extend(names)
    told = {
        key
        for subject, _ in subjects
        for one in checks_lacking_input([subject])
        for key in one.missing
    }
    for fact, lacking_it in trace.missing_facts().items():
        if fact not in told:
            title = rule_set.asks[fact_key(fact)].title
            lacking[f"The verdict depends on {fact} ({title}), which is not given."] = lacking_it
    return warnings + [
        ResultWarning(
            code="missing-input", message=message, transmitters=tuple(dict.fromkeys(names))
        )
        for message, names in lacking.items()
    ]


def assumed_warnings(device: Device) -> list[ResultWarning]:
    assumptions = device.reading.assumptions if device.reading else ()
    return [ResultWarning(code="assumed", message=one) for one in assumptions]


def unused_fact_warnings(device: Device, rule_sets: Iterable[RuleSet]) -> list[ResultWarning]:
    """A fact is only unused if none of the rule sets asks for it."""
    asks = {key: one for some in rule_sets for key, one in some.asks.items()}
    names = dict.fromkeys(fact.name for one in device.transmitters for fact in one.facts)
    return [
        ResultWarning(code="unused-fact", message=unasked_message(name, asks))
        for name in names
        if fact_key(name) not in asks
    ]


def checks_lacking_input(
    subjects: Iterable[TransmitterResult | GroupResult],
) -> list[IncompleteCheck]:
    """A missing input matters only to a subject that does not pass without it."""
    failing = (subject for subject in subjects if not subject.verdict.passes)
    return [check for subject in failing for check in subject.incomplete_checks if check.missing]


def _unverified_text(trace: Trace) -> str:
    unverified = [one for one in trace.relied_on if one.rank == UNVERIFIED_RANK]
    confirmed = {one.clause for one in trace.relied_on if one.confirmation}
    named = (
        f"{one.clause} ({one.part or one.id})" if one.clause in confirmed else one.clause
        for one in unverified
    )
    text = f" Unverified: {'; '.join(dict.fromkeys(named))}."
    if lapsed := dict.fromkeys(one.statement for one in unverified if one.lapsed_confirmation):
        text += f" Changed since it was confirmed: {'; '.join(lapsed)}."
    return text if unverified else ""


def confirmations(trace: Trace) -> tuple[ConfirmationResult, ...]:
    confirmed: dict[Confirmation, list[Citation]] = {}
    for citation in trace.relied_on if trace.rule_set.confirmation_files else ():
        if citation.confirmation:
            confirmed.setdefault(citation.confirmation, []).append(citation)
    return tuple(
        ConfirmationResult(
            **vars(confirmation),
            rules=tuple(dict.fromkeys(one.statement for one in cited)),
            clauses=tuple(dict.fromkeys(one.clause for one in cited)),
        )
        for confirmation, cited in confirmed.items()
    )


def confirmation_notice(confirmed: ConfirmationResult) -> ResultWarning:
    by_whom = Confirmation(confirmed.name, confirmed.date, confirmed.document)
    return ResultWarning(
        code="confirmed-rule", message=f"Confirmed by {by_whom}: {'; '.join(confirmed.clauses)}."
    )
