"""Checks of meaning on a rule set that loads. What stops it from loading, the loader reports."""

from collections.abc import Iterator
from datetime import date

import numpy as np

from ..arrays import quietly
from ..devices.model import typed_text
from ..engine.evaluation import Evaluation
from ..errors import RfverdictError
from ..rules.catalog import Catalog
from ..rules.inventory import citations_of, idle_rules, own_definitions
from ..rules.model import Grid, RuleSet
from ..rules.releases import released_hashes
from ..verdicts import Verdict
from .findings import Finding
from .fleet import Probes
from .lint_grids import broken_trends
from .lint_tables import TableLinter
from .probes import plain_probes, probes_for

_PROBE_COUNT = 500


def lint(catalog: Catalog, rule_set_ids: list[str], as_of: date) -> list[Finding]:
    findings: list[Finding] = []
    for rule_set_id in rule_set_ids:
        try:
            rule_set = catalog.load(rule_set_id, as_of)
        except RfverdictError as error:
            findings += (Finding("unreadable", one.message, one.location) for one in error.faults)
            continue
        probes = plain_probes([rule_set]).followed_by(probes_for([rule_set], _PROBE_COUNT))
        findings += errors_in(rule_set, probes)
        findings += _unused_names(rule_set, catalog, as_of)
        findings += _overlapping_dates(rule_set)
        findings += _unraised_revision(rule_set)
    return list(dict.fromkeys(findings))


def errors_in(
    rule_set: RuleSet, probes: Probes | None, with_tables: bool = True
) -> Iterator[Finding]:
    """Those that the rules show by themselves. The slower ones can be left out."""
    for table in rule_set.tables if with_tables else ():
        yield from TableLinter(rule_set, table).findings()
    for grid in (one for one in own_definitions(rule_set) if isinstance(one, Grid)):
        yield from broken_trends(grid)
    if probes:
        yield from _unusable_limits(rule_set, probes)
    yield from _missing_citations(rule_set)
    for rule_id in sorted(idle_rules(rule_set)[1]):
        message = f"no step of {rule_set.id} consults {rule_id}; add it to a step, or remove it"
        yield Finding("unused-rule", message, rule_set.citations[rule_id].location)
    yield from _unsummed_limits(rule_set)


@quietly
def _unusable_limits(rule_set: RuleSet, probes: Probes) -> list[Finding]:
    sources = probes.fleet.sources
    evaluation = Evaluation(rule_set, sources)
    checker, findings = evaluation.checker, []
    for check in rule_set.checks.values():
        applies = checker.outcome(check, even_giving_way=True).may_apply & checker.holds(check.when)
        limit = np.broadcast_to(checker.frame_of(check).formula(check.limit), (1, sources.count))[0]
        bad = applies & evaluation.covered & ~((limit > 0) & (limit < np.inf))
        for column in checker.frame.structure.columns_of(check.limit):
            if column.may_be_unknown or not column.stated_by:  # then the limit is rightly unknown
                bad &= ~np.isnan(sources[column.source])
        if bad.any():
            row = int(bad.argmax())
            stated = typed_text({one.key: text for one, text in probes.texts(row).items()})
            message = (
                f"{check.id}: the limit {check.limit.text} "
                f"{'has no value' if np.isnan(limit[row]) else f'is {limit[row]:g}'} for {stated}; "
                'make it positive and finite there, or narrow "when"'
            )
            findings.append(Finding("not-positive", message, check.citation.location))
    return findings


def _unsummed_limits(rule_set: RuleSet) -> Iterator[Finding]:
    """Two sources could each use most of such a limit, and pass together."""
    if not any(step.verdict is Verdict.COMPLIANT for step in rule_set.group_procedure):
        return
    consulted = (rule_set.sums[one] for step in rule_set.group_procedure for one in step.checks)
    summed = {term.id for total in consulted if total.kind != "exemption" for term in total.terms}
    for check in rule_set.checks.values():
        if check.kind == "limit" and check.id not in summed and not check.not_summed:
            message = (
                f"no sum of {rule_set.id} has {check.id} among its terms, so two sources at 0.8 of "
                'this limit would pass; add it to a sum, or say why not under "not_summed"'
            )
            yield Finding("limit-not-summed", message, check.citation.location)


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


def _unused_names(rule_set: RuleSet, catalog: Catalog, as_of: date) -> Iterator[Finding]:
    names, _ = idle_rules(rule_set)
    copies = (one for one in rule_set.files if one.is_in_users_folder)
    untouched = {one.shown_as for one in copies if not one.from_user}
    for name in sorted(names):
        location = rule_set.declared_at[name]
        is_excused = location.file != rule_set.edition.location.file and (
            location.file in untouched or _used_elsewhere(name, location.file, catalog, as_of)
        )
        if not is_excused:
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
