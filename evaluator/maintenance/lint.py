"""Checks of meaning on a rule set that loads. What stops it from loading, the loader reports."""

from collections.abc import Iterator
from datetime import date

import numpy as np

from ..arrays import quietly
from ..engine.evaluation import Evaluation
from ..errors import RfverdictError
from ..figures import frequency_text, length_text
from ..rules.catalog import Catalog
from ..rules.inventory import citations_of, idle_rules
from ..rules.model import RuleSet
from ..rules.releases import released_hashes
from .findings import Finding
from .lint_tables import TableLinter
from .probes import EXPOSURES, Probes


def lint(catalog: Catalog, rule_set_ids: list[str], as_of: date) -> list[Finding]:
    findings: list[Finding] = []
    for rule_set_id in rule_set_ids:
        try:
            rule_set = catalog.load(rule_set_id, as_of)
        except RfverdictError as error:
            findings += (Finding("unreadable", one.message, one.location) for one in error.faults)
            continue
        for table in rule_set.tables:
            findings += TableLinter(rule_set, table).findings()
        findings += _unusable_limits(rule_set)
        findings += _missing_citations(rule_set)
        findings += _unused(rule_set, catalog, as_of)
        findings += _overlapping_dates(rule_set)
        findings += _unraised_revision(rule_set)
    return list(dict.fromkeys(findings))


@quietly
def _unusable_limits(rule_set: RuleSet) -> list[Finding]:
    probes = Probes([rule_set])
    evaluation = Evaluation(rule_set, probes.sources)
    checker, findings = evaluation.checker, []
    for check in rule_set.checks.values():
        applies = checker.outcome(check, even_giving_way=True).may_apply & checker.holds(check.when)
        limit = np.broadcast_to(
            checker.frame_of(check).formula(check.limit), (1, probes.sources.count)
        )[0]
        bad = applies & evaluation.covered & ~((limit > 0) & (limit < np.inf))
        for column in checker.frame.structure.columns_of(check.limit):
            if column.may_be_unknown or not column.stated_by:  # then the limit is rightly unknown
                bad &= ~np.isnan(probes.sources[column.source])
        if bad.any():
            exposure, _, distance, frequency = map(
                int, np.unravel_index(bad.argmax(), probes.shape)
            )
            found = limit[bad.argmax()]
            message = (
                f"{check.id}: the limit {check.limit.text} "
                f"{'has no value' if np.isnan(found) else f'is {found:g}'} at "
                f"{frequency_text(probes.frequencies_mhz[frequency])} and "
                f"{length_text(probes.distances_m[distance])} ({EXPOSURES[exposure]}); "
                'make it positive and finite there, or narrow "when"'
            )
            findings.append(Finding("not-positive", message, check.citation.location))
    return findings


def _missing_citations(rule_set: RuleSet) -> Iterator[Finding]:
    seen = set()
    for citation in citations_of(rule_set):
        if citation.evidence != "unverified" and not citation.sources and citation.id not in seen:
            seen.add(citation.id)
            message = (
                f"{citation.id} is graded {citation.evidence} but names no source; "
                'add "sources", or grade it unverified'
            )
            yield Finding("no-source", message, citation.location)


def _unused(rule_set: RuleSet, catalog: Catalog, as_of: date) -> Iterator[Finding]:
    names, rule_ids = idle_rules(rule_set)
    for rule_id in sorted(rule_ids):
        message = f"no step of {rule_set.id} consults {rule_id}; add it to a step, or remove it"
        yield Finding("unused-rule", message, rule_set.citations[rule_id].location)
    for name in sorted(names):
        location = rule_set.declared_at[name]
        is_shared = location.file != rule_set.edition.location.file
        if not (is_shared and _used_elsewhere(name, location.file, catalog, as_of)):
            message = (
                f"{name} is declared but never used; remove it, or correct the rule meant to use it"
            )
            yield Finding("unused-name", message, location, "warning")


def _used_elsewhere(name: str, file: str, catalog: Catalog, as_of: date) -> bool:
    for rule_set_id in catalog.ids:
        try:
            other = catalog.load(rule_set_id, as_of)
        except RfverdictError:
            continue
        if any(one.shown_as == file for one in other.files) and name not in idle_rules(other)[0]:
            return True
    return False


def _overlapping_dates(rule_set: RuleSet) -> Iterator[Finding]:
    for other in rule_set.other_editions:
        older, newer = sorted(
            (rule_set.edition, other), key=lambda one: (one.first_day or date.min, one.id)
        )
        overlap = (newer.first_day or date.min) <= (older.last_day or date.max)
        if overlap and (
            older.first_day == newer.first_day or not (older.transition or newer.transition)
        ):
            message = (
                f"{older.id} ({older.dates}) and {newer.id} ({newer.dates}) "
                "overlap; give the newer a "
                'later "from", and either end the older with "until" '
                'or explain it under "transition"'
            )
            yield Finding("overlapping-dates", message, newer.location)


def _unraised_revision(rule_set: RuleSet) -> Iterator[Finding]:
    released = released_hashes().get(rule_set.id, {}).get(str(rule_set.revision))
    if released not in (None, rule_set.sha256):
        message = (
            f"{rule_set.id} differs from the released revision {rule_set.revision}; "
            'raise "revision", so that results can be told apart'
        )
        yield Finding("revision-not-raised", message, rule_set.edition.revision_location, "warning")
