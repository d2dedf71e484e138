"""The audit record: devices, the full text of their rules, and the results, in one file."""

import hashlib
import json
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from ..errors import Faults, Location, RfverdictError, quoted
from ..files import write_whole
from ..reading.document import DEEPEST_NESTING, Node
from ..reading.schema import check_shape, load_schema
from ..reading.text import read_text
from ..results.model import Result, as_plain
from ..rules.model import RuleFile, RuleSet
from ..version import VERSION

RECORD_FORMAT = 1
LARGEST_RECORD_BYTES = 64 * 1024 * 1024
EDITION_KEYS = ("id", "first_day", "last_day", "dates", "transition")


def description_sha256(description: Any) -> str:
    return hashlib.sha256(json.dumps(description, sort_keys=True).encode()).hexdigest()


def write_record(path: Path, results: Sequence[Result], inputs: Iterable[Path] = ()) -> None:
    rule_sets = (one.trace.rule_set for one in results)
    used = [file for one in rule_sets for file in (*one.files, *one.confirmation_files)]
    used += (file for one in results for file in one.trace.device.files)
    write_whole(
        path, record_bytes(results, str(path)), (*inputs, *(Path(one.shown_as) for one in used))
    )


def record_bytes(results: Sequence[Result], name: str) -> bytes:
    """No clock time and no path goes in, so the same inputs and date give the same bytes."""
    devices: dict[int, dict[str, Any]] = {}
    for result in results:
        device = result.trace.device
        description = as_plain({**device.typed, "name": device.name})
        entry = {
            "sha256": description_sha256(description),
            "rule_sets": [],
            "description": description,
            **({"reading": device.reading} if device.reading else {}),
            **({"files": _file_entries(device.files)} if device.files else {}),
        }
        devices.setdefault(id(device.typed), entry)["rule_sets"].append(result.rule_set.id)
    rule_sets = {result.rule_set.id: result.trace.rule_set for result in results}
    record = {
        "format": RECORD_FORMAT,
        "program_version": VERSION,
        "as_of": results[0].as_of,
        "devices": list(devices.values()),
        "rule_sets": list(map(_rule_set_entry, rule_sets.values())),
        "results": results,
    }
    plain = as_plain(record)
    content = (json.dumps(plain, indent=1, allow_nan=False) + "\n").encode()
    faults = Faults()
    check_shape(Node(plain, Location(name)), load_schema("record"), faults)
    if len(content) > LARGEST_RECORD_BYTES or faults.found:
        raise RfverdictError(
            "the record would be too large to verify; record fewer devices at once",
            Location(name),
        )
    return content


def _file_entries(files: Iterable[RuleFile]) -> list[dict[str, Any]]:
    return [{"name": one.name, "from_user": one.from_user, "text": one.text} for one in files]


def _rule_set_entry(rule_set: RuleSet) -> dict[str, Any]:
    return {
        "id": rule_set.id,
        "revision": rule_set.revision,
        "sha256": rule_set.sha256,
        "origin": rule_set.origin,
        "is_outdated": rule_set.is_outdated,
        "other_editions": [
            {key: getattr(one, key) for key in EDITION_KEYS} for one in rule_set.other_editions
        ],
        **{
            key: _file_entries(files)
            for key, files in (
                ("files", rule_set.files),
                ("confirmations", rule_set.confirmation_files),
            )
            if files
        },
    }


def read_record(path: Path) -> dict[str, Any]:
    """A record is untrusted: its size, nesting, keys and numbers are all checked."""
    where = Location(str(path))
    text = read_text(path, LARGEST_RECORD_BYTES)
    _check_nesting(text, where)

    def refuse(constant: str) -> None:
        raise ValueError(f"{constant} is not a number")

    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        mapping = dict(pairs)
        if len(mapping) < len(pairs):
            repeated = Counter(key for key, _ in pairs).most_common(1)[0][0]
            raise ValueError(f"the key {quoted(repeated)} is repeated")
        return mapping

    try:
        record = json.loads(text, object_pairs_hook=without_repeats, parse_constant=refuse)
    except ValueError as error:
        cause = error.msg if isinstance(error, json.JSONDecodeError) else str(error)[:100]
        raise RfverdictError(
            f"this is not a readable record ({cause}); get an intact copy",
            Location(str(path), getattr(error, "lineno", None)),
        ) from None
    if (
        isinstance(record, dict)
        and "program_version" not in record
        and record.get("format", 1) == 1
    ):
        raise RfverdictError('this is not an audit record; write one with "check --record"', where)
    faults = Faults()
    check_shape(Node(record, where), load_schema("record"), faults)
    faults.raise_any()
    return dict(record)


def _check_nesting(text: str, where: Location) -> None:
    depth = 0
    for token in re.finditer(r'"(?:[^"\\]++|\\.)*+"?|[\[\]{}]', text):
        depth += (token[0] in "[{") - (token[0] in "]}")
        if depth > DEEPEST_NESTING or depth < 0:
            raise RfverdictError(
                f"its brackets do not match or nest over {DEEPEST_NESTING} "
                "levels deep; get an intact copy",
                Location(where.file, text.count("\n", 0, token.start()) + 1),
            )
