"""The worked cases kept beside each rule set, and which rules they reach."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import Any

import numpy as np

from ..devices.loader import read_device
from ..devices.model import Device
from ..errors import Faults, Location, RfverdictError, quoted
from ..inputs.schema import device_schema
from ..reading.document import Node, parse_document
from ..reading.quantities import parse_number
from ..reading.schema import check_shape, load_schema
from ..results.evaluate import evaluate
from ..results.model import Result
from ..rules.catalog import Catalog
from ..rules.inventory import own_definitions
from ..rules.model import Citation, Grid, RuleFile, RuleSet
from ..units import name_suggestion
from .observation import DECIDED_BY, VERDICT, Aspect, differs

AGREES_WITHIN = 1e-3  # expected values are typed to about four digits
MOST_CASE_FILES = 32

_CODES = {"warnings": "warning", "distance_notes": "note"}
_FIGURES = {"values": "", "ratios": "the ratio of ", "averaged_over": "the averaging time of "}

RuleKey = tuple[str, Location]


@dataclass
class CaseRun:
    rule_set: RuleSet
    cases: list["Case"]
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


@dataclass(frozen=True)
class Case:
    name: str
    device: Device
    expected: Mapping[Aspect, str | float | bool]
    location: Location


def read_cases(catalog: Catalog, rule_set: RuleSet) -> list[Case]:
    return [
        Case(
            case["name"].text,
            read_device(device_description(case["given"], _defaults(document, case))),
            dict(_expected(case["expect"])),
            case.location,
        )
        for _, document in case_files(catalog, rule_set)
        for case in document.members("cases")
    ]


def _expected(expect: Node) -> Iterator[tuple[Aspect, str | float | bool]]:
    yield from (((key, ""), expect[key].text) for key in ("verdict", "decided_by") if key in expect)
    for key in _CODES:
        yield from (((key, code), True) for code in expect.texts(key))
        yield from (((key, code), False) for code in expect.texts(f"no_{key}"))
    faults = Faults()
    for key in _FIGURES:
        for name, wanted in expect.entries(key):
            with faults.collecting(wanted.location, name):
                yield (key, name), math.nan if wanted.text == "-" else parse_number(wanted.text)
    faults.raise_any()


def run_cases(catalog: Catalog, rule_set_id: str, as_of: date) -> CaseRun:
    rule_set = catalog.load(rule_set_id, as_of)
    run = CaseRun(rule_set, read_cases(catalog, rule_set))
    for case in run.cases:
        result = evaluate(case.device, rule_set, as_of=as_of, inverse_answers=False)
        differences = list(_differences(result, case, run.reached))
        for difference in differences:
            run.failures.add(f"{case.name}: {difference}", case.location)
        run.failed += bool(differences)
        run.reached |= _reached(result)
    return run


def _defaults(document: Node, case: Node) -> Mapping[str, Any]:
    uses_them = "defaults" in document and case.value.get("use_defaults", True)
    return document["defaults"].value if uses_them else {}


def device_description(given: Node, defaults: Mapping[str, Any]) -> Node:
    """Device and transmitter keys stand side by side in a case; sort them into their levels."""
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


def _differences(result: Result, case: Case, reached: set[RuleKey]) -> Iterator[str]:
    rule_set, point = result.trace.rule_set, result.trace.parts(0)[0].points()[0]
    found = shown_by(result)
    for (key, name), wanted in case.expected.items():
        if key == "values" and name not in rule_set.names:
            units = {known: one.unit for known, one in rule_set.names.items()}
            yield f"no name {quoted(name)}; {name_suggestion(name, units)}"
            continue
        if key == "values":
            found[key, name] = point.argument(rule_set.names[name])
            if (piece := point.piece(rule_set.names[name].key)) and piece.citation:
                reached.add((name, piece.citation.location))
        if key in _CODES and found.get((key, name), False) != wanted:
            yield f"{'no' if wanted else 'an unexpected'} {_CODES[key]} {name}"
        elif isinstance(wanted, float):
            figure = found.get((key, name), math.nan)
            if differs(np.asarray(figure), np.asarray(wanted), AGREES_WITHIN):
                shown = "absent" if math.isnan(figure) else f"{figure:.5g}"
                expected = "-" if math.isnan(wanted) else f"{wanted:.10g}"
                yield f"{_FIGURES[key]}{name} is {shown}, expected {expected}"
        elif key not in _CODES and found[key, name] != wanted:
            yield f"{key} is {found[key, name]}, expected {wanted}"


def shown_by(result: Result) -> dict[Aspect, Any]:
    checks = result.transmitters[0].checks
    sums = (one for group in result.groups[:1] for one in group.checks)
    return {
        VERDICT: result.verdict,
        DECIDED_BY: result.decided_by,
        **{("warnings", one.code): True for one in result.warnings},
        **{("distance_notes", note_id): True for note_id in result.trace.distance_notes()},
        **{("ratios", one.rule): one.ratio for one in checks},
        **{("ratios", one.rule): one.ratio for one in sums},
        **{("averaged_over", one.rule): one.averaging_min for one in checks if one.averaging_min},
    }


def _key(citation: Citation) -> RuleKey:
    return citation.id, citation.location


def _reached(result: Result) -> set[RuleKey]:
    trace = result.trace
    rule_set = trace.rule_set
    parts = [part for row in range(len(result.transmitters)) for part in trace.parts(row)]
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
