"""Replaying a record from its own contents, and judging it by today's rules."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from typing import Any

from ..devices.loader import read_device
from ..devices.model import Device
from ..devices.named import Lookups
from ..errors import Location, RfverdictError, quoted
from ..reading.account import Account
from ..reading.document import Node
from ..results.evaluate import evaluate, evaluate_under
from ..rules.catalog import Catalog
from ..rules.folders import Finder
from ..rules.loader import edition_file_name, load_from
from ..rules.model import RuleFile, RuleSet
from ..rules.names import Names
from ..rules.releases import DEFAULT_METHOD_FILE, files_sha256, released_hashes
from ..verdicts import Verdict
from ..version import VERSION
from .record import description_sha256

SAME_WITHIN = 1e-9
SEARCHED_SAME_WITHIN = 1e-4  # a last-digit difference can move a search by one of its steps
_SEARCHED = ("maximum_gain", "frequency_mhz", "manual_distance")
_PROSE = ("message", "reason")


@dataclass(frozen=True)
class Provenance:
    id: str
    revision: int
    sha256: str
    shipped: bool


@dataclass(frozen=True)
class Today:
    """`rule_set` is None where the family has no edition in force today."""

    device: str
    recorded_rule_set: str
    replayed_verdict: Verdict
    rule_set: str | None
    revision: int | None
    verdict: Verdict | None


@dataclass(frozen=True)
class Verification:
    reproduces: bool
    as_of: date
    program_version: str
    differences: tuple[str, ...]
    rule_sets: tuple[Provenance, ...]
    today: tuple[Today, ...]


def verify(record: dict[str, Any], file: str, catalog: Catalog, today: date) -> Verification:
    as_of = _day(record["as_of"], file)
    differences: list[str] = []
    rule_sets, provenances = {}, []
    for entry in record["rule_sets"]:
        files = _embedded_files(entry["files"], file)
        sha256 = files_sha256(files)
        shipped = released_hashes().get(entry["id"], {}).get(str(entry["revision"])) == sha256
        provenances.append(Provenance(entry["id"], entry["revision"], sha256, shipped))
        if sha256 != entry["sha256"]:
            differences.append(
                f"{entry['id']}: its rule files hash to {sha256}, recorded as {entry['sha256']}"
            )
        try:
            rule_sets[entry["id"]] = _embedded_rule_set(entry, files, file)
        except RfverdictError as error:
            if sha256 == entry["sha256"]:
                raise
            differences += map(str, error.faults)
    pairs = []
    for at, entry in enumerate(record["devices"]):
        held = _embedded_files(entry.get("files", []), file)
        device = read_device(
            Node(entry["description"], Location(f"{file} (device {at + 1})")),
            lookups=Lookups(Names(held=held), held=held),
        )
        if "reading" in entry:
            device = replace(device, reading=Account.from_plain(entry["reading"]))
        if description_sha256(entry["description"]) != entry["sha256"]:
            differences.append(f"devices[{at}]: its description does not have the recorded hash")
        usable = [rule_sets[one] for one in dict.fromkeys(entry["rule_sets"]) if one in rule_sets]
        replayed = {one.rule_set.id: one for one in evaluate_under(device, usable, as_of)}
        pairs += [(device, one, replayed.get(one)) for one in entry["rule_sets"]]
    if len(pairs) != len(record["results"]):
        differences.append(f"results: {len(record['results'])} recorded, {len(pairs)} expected")
    checked_today = []
    for at, ((device, rule_set_id, result), recorded) in enumerate(
        zip(pairs, record["results"], strict=False)
    ):
        if result is None:
            differences.append(
                f"results[{at}]: the record has no usable rules for {quoted(rule_set_id)}"
            )
            continue
        comparer = _Comparer(same_program=record["program_version"] == VERSION)
        differences += comparer.differences(f"results[{at}]", recorded, result.to_dict())
        checked_today.append(_today(device, rule_set_id, result.verdict, catalog, today))
    for one in provenances:
        if one.id in rule_sets and rule_sets[one.id].revision != one.revision:
            differences.append(
                f"{one.id}: its file is revision {rule_sets[one.id].revision}, "
                f"recorded as {one.revision}"
            )
    return Verification(
        not differences,
        as_of,
        record["program_version"],
        tuple(differences),
        tuple(provenances),
        tuple(checked_today),
    )


def _day(text: str, file: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise RfverdictError(
            f"{quoted(text)} is not a date; get an intact copy", Location(file)
        ) from None


def _embedded_files(entries: list[dict[str, Any]], file: str) -> list[RuleFile]:
    return [
        RuleFile(one["name"], one["text"], f"{file} ({one['name']})", one["from_user"])
        for one in entries
    ]


def _embedded_rule_set(entry: dict[str, Any], files: list[RuleFile], file: str) -> RuleSet:
    by_name = {one.name: one for one in files}
    main = by_name.get(edition_file_name(entry["id"]))
    if main is None:
        raise RfverdictError(
            f"the rule file of {quoted(entry['id'])} is missing; get an intact copy", Location(file)
        )
    # A record from before methods were files has none, and was made with the default one.
    if default := Finder(None).find(DEFAULT_METHOD_FILE, main):
        by_name.setdefault(DEFAULT_METHOD_FILE, default)
    confirmations = {one.name: one for one in _embedded_files(entry.get("confirmations", []), file)}
    rule_set = load_from(lambda name, _: by_name.get(name), main, confirmations.get)
    others = (
        replace(
            rule_set.edition,
            **{
                **one,
                **{key: one[key] and _day(one[key], file) for key in ("first_day", "last_day")},
            },
        )
        for one in entry["other_editions"]
    )
    return replace(
        rule_set,
        origin=entry["origin"],
        is_outdated=entry.get("is_outdated", False),
        other_editions=tuple(others),
    )


def _today(
    device: Device, recorded_id: str, replayed: Verdict, catalog: Catalog, today: date
) -> Today:
    family = recorded_id.partition("@")[0]
    if not any(edition.in_force_on(today) for edition in catalog.editions(family)):
        return Today(device.name, recorded_id, replayed, None, None, None)
    current = catalog.load(family, today)
    verdict = evaluate(device, current, as_of=today, inverse_answers=False).verdict
    return Today(device.name, recorded_id, replayed, current.id, current.revision, verdict)


@dataclass(frozen=True)
class _Comparer:
    """Another release may add keys and reword its messages; neither is a difference."""

    same_program: bool

    def differences(self, path: str, recorded: Any, replayed: Any) -> Iterator[str]:
        if isinstance(recorded, dict) and isinstance(replayed, dict):
            for key in dict.fromkeys((*recorded, *replayed)):
                if key in recorded and key in replayed:
                    if self.same_program or key not in _PROSE:
                        yield from self.differences(f"{path}.{key}", recorded[key], replayed[key])
                elif key in recorded or self.same_program:
                    yield f"{path}.{key}: only in the {'record' if key in recorded else 'replay'}"
        elif isinstance(recorded, list) and isinstance(replayed, list):
            if len(recorded) != len(replayed):
                yield f"{path}: {len(recorded)} entries recorded, {len(replayed)} replayed"
            for at, (one, other) in enumerate(zip(recorded, replayed, strict=False)):
                name = other.get("name") or other.get("rule") if isinstance(other, dict) else None
                yield from self.differences(f"{path}[{name or at}]", one, other)
        elif not _same_value(path, recorded, replayed):
            yield f"{path}: recorded {quoted(recorded, 80)}, replayed {quoted(replayed, 80)}"


def _same_value(path: str, recorded: Any, replayed: Any) -> bool:
    if type(replayed) is float and type(recorded) in (int, float) and abs(recorded) < 1e300:
        is_searched = ".to_pass." in path or path.rpartition(".")[2].startswith(_SEARCHED)
        within = SEARCHED_SAME_WITHIN if is_searched else SAME_WITHIN
        # Only decibels pass through zero, where a relative allowance would be none.
        near_zero = within if path.endswith(("_db", "_dbi")) else 0
        return math.isclose(recorded, replayed, rel_tol=within, abs_tol=near_zero)
    return type(recorded) is type(replayed) and bool(recorded == replayed)
