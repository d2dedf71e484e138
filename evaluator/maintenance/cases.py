"""The worked cases kept beside each rule set, and which rules they reach."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date

from ..devices.loader import read_device
from ..errors import Faults, Location, RfverdictError, quoted, suggestion
from ..inputs.schema import device_schema
from ..reading.document import Node, parse_document
from ..reading.quantities import parse_number
from ..reading.schema import check_shape, load_schema
from ..results.evaluate import evaluate
from ..results.model import Result
from ..rules.catalog import Catalog
from ..rules.inventory import own_definitions
from ..rules.model import Citation, Grid, RuleFile, RuleSet

AGREES_WITHIN = 1e-3  # expected values are typed to about four digits
MOST_CASE_FILES = 32

RuleKey = tuple[str, Location]


@dataclass
class CaseRun:
    rule_set: RuleSet
    count: int = 0
    failed: int = 0
    failures: Faults = field(default_factory=Faults)
    reached: set[RuleKey] = field(default_factory=set)


def case_file_name(rule_set_id: str) -> str:
    return rule_set_id.replace("@", "/cases/") + ".yaml"


def case_files(catalog: Catalog, rule_set: RuleSet) -> list[tuple[RuleFile, Node]]:
    found: dict[str, tuple[RuleFile, Node]] = {}
    waiting: list[tuple[str, Location | None]] = [(case_file_name(rule_set.id), None)]
    while waiting:
        name, included_at = waiting.pop(0)
        file = None if name in found else catalog.find_beside(rule_set, name)
        if included_at and name not in found and (not file or len(found) >= MOST_CASE_FILES):
            raise RfverdictError(
                f"cannot include {quoted(name)}; check its path, and include "
                f"at most {MOST_CASE_FILES} files",
                included_at,
            )
        if file:
            faults = Faults()
            document = parse_document(file.text, file.shown_as, faults)
            check_shape(document, load_schema("rule-cases"), faults)
            faults.raise_any()
            found[name] = file, document
            waiting += ((one.text, one.location) for one in document.members("include"))
    return list(found.values())


def run_cases(catalog: Catalog, rule_set_id: str, as_of: date) -> CaseRun:
    run = CaseRun(catalog.load(rule_set_id, as_of))
    for _, document in case_files(catalog, run.rule_set):
        for case in document.members("cases"):
            device = read_device(_device_description(document, case["given"]))
            result = evaluate(device, run.rule_set, as_of=as_of, inverse_answers=False)
            differences = list(_differences(result, case["expect"], run.reached))
            for difference in differences:
                run.failures.add(f"{case['name'].text}: {difference}", case.location)
            run.count += 1
            run.failed += bool(differences)
            run.reached |= _reached(result)
    return run


def _device_description(document: Node, given: Node) -> Node:
    """Device and transmitter keys stand side by side in a case; sort them into their levels."""
    defaults = document["defaults"].value if "defaults" in document else {}
    device_keys = device_schema()["properties"]
    flat = {**defaults, **given.value}
    common = {key: value for key, value in flat.items() if key not in device_keys}
    device = {key: value for key, value in flat.items() if key in device_keys}
    listed = device.get("transmitters", [{}])
    if isinstance(listed, list) and all(isinstance(one, dict) for one in listed):
        device["transmitters"] = [
            {key: value for key, value in {**common, **one}.items() if value is not None}
            for one in listed
        ]
    return Node(device, given.location)


def _differences(result: Result, expect: Node, reached: set[RuleKey]) -> Iterator[str]:
    for key in ("verdict", "decided_by"):
        if key in expect and getattr(result, key) != expect[key].text:
            yield f"{key} is {getattr(result, key)}, expected {expect[key].text}"
    codes = [warning.code for warning in result.warnings]
    yield from (f"no warning {code}" for code in expect.texts("warnings") if code not in codes)
    rule_set, point = result.trace.rule_set, result.trace.parts(0)[0].points()[0]
    for name, wanted in expect.entries("values"):
        if name not in rule_set.names:
            yield f"no name {quoted(name)}; {suggestion(name, rule_set.names)}"
            continue
        reference = rule_set.names[name]
        yield from _compared(name, point.argument(reference), wanted)
        if (piece := point.piece(reference.key)) and piece.citation:
            reached.add((name, piece.citation.location))
    ratios = {one.rule: one.ratio for one in result.transmitters[0].checks}
    ratios |= {one.rule: one.ratio for group in result.groups[:1] for one in group.checks}
    for rule_id, wanted in expect.entries("ratios"):
        yield from _compared(f"the ratio of {rule_id}", ratios.get(rule_id, math.nan), wanted)


def _compared(subject: str, found: float, wanted: Node) -> Iterator[str]:
    faults = Faults()
    with faults.collecting(wanted.location, subject):
        expected = math.nan if wanted.text == "-" else parse_number(wanted.text)
    faults.raise_any()
    both_absent = math.isnan(found) and math.isnan(expected)
    if not both_absent and not math.isclose(found, expected, rel_tol=AGREES_WITHIN):
        yield (
            f"{subject} is {'absent' if math.isnan(found) else f'{found:.5g}'}, "
            f"expected {wanted.text}"
        )


def _key(citation: Citation) -> RuleKey:
    return citation.id, citation.location


def _reached(result: Result) -> set[RuleKey]:
    trace = result.trace
    rule_set = trace.rule_set
    parts = trace.all_parts
    checks = [check for part in parts for check in part.checks if check.is_complete]
    citations = [part.step.citation for part in parts if part.step]
    for traced in trace.groups:
        citations += [traced.step.citation] if traced.step else []
        for total in traced.complete_sums:
            citations.append(total.citation)
            checks += filter(
                None, (traced.term_check(total, part) for part in traced.worst_parts(total))
            )
    codes = {warning.code for warning in result.warnings}
    citations += (one.citation for one in rule_set.warnings if one.citation.id in codes)
    reached = {*map(_key, citations), *(_key(one.check.citation) for one in checks)}
    for check in checks:
        for key in check.point.keys_used((check.check.value, check.check.limit)):
            definition, piece = rule_set.definitions[key], check.point.piece(key)
            cited = piece.citation if piece else None
            if cited := definition.citation if isinstance(definition, Grid) else cited:
                reached.add((key, cited.location))
    return reached


def all_rules(rule_set: RuleSet) -> set[RuleKey]:
    """Every check, sum, step, warning, case of a quantity, table cell and grid."""
    rules = {
        *(_key(one.citation) for one in rule_set.checks.values()),
        *(_key(one.citation) for one in rule_set.sums.values()),
        *(_key(one.citation) for one in rule_set.written_steps),
        *(_key(one.citation) for one in rule_set.warnings),
    }
    for definition in own_definitions(rule_set):
        if isinstance(definition, Grid):
            rules.add(_key(definition.citation))
        else:
            rules |= {
                (definition.name, one.citation.location)
                for one in definition.pieces
                if one.citation
            }
    return rules
