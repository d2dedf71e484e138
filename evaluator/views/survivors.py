"""What `rules test --mutate` prints: each slip that nothing catches, and a case that would."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from ..maintenance.cases import case_file_name
from ..maintenance.mutation import Survivor

_TO_FILL_IN = "?"


def survivor_lines(rule_set_id: str, count: int, survivors: Sequence[Survivor]) -> Iterator[str]:
    """The cases are valid YAML, to be pasted under `cases`."""
    by_device: dict[str, list[Survivor]] = {}
    for one in survivors:
        if one.device:
            by_device.setdefault(_flow(as_given(one.device)), []).append(one)
        else:
            yield f"{_slip_text(one)}; no device found whose result differs"
    if by_device:
        yield ""
        yield f'Add these under "cases" in {case_file_name(rule_set_id)}.'
        yield f"Work each {_TO_FILL_IN} out from the regulation, never from this program's output."
    for given, same in by_device.items():
        yield from ("", *(f"  # {_slip_text(one)}" for one in same))
        yield f"  - name: {_flow(f'A slip in {same[0].subject} shows')}"
        yield "    use_defaults: false"
        yield f"    given: {given}"
        yield f"    expect: {_flow(_blanks(same))}"
    changing = sum(map(len, by_device.values()))
    yield from [""] if by_device else []
    yield (
        f"{rule_set_id}: of {count} slips, {count - len(survivors)} are caught, "
        f"{len(survivors) - changing} change no result found, and {changing} change one unnoticed"
    )


def _slip_text(survivor: Survivor) -> str:
    return f"{survivor.location}: {survivor.subject}: {survivor.change}"


def as_given(device: Mapping[str, Any]) -> dict[str, Any]:
    """A case has the keys of a lone transmitter beside those of the device."""
    own = {key: value for key, value in device.items() if key != "transmitters"}
    return dict(device) if device["transmitters"][1:] else device["transmitters"][0] | own


def _blanks(survivors: Sequence[Survivor]) -> dict[str, Any]:
    blanks: dict[str, Any] = {}
    for key, name in filter(None, (one.aspect for one in survivors)):
        if key in ("warnings", "distance_notes"):
            codes = blanks.setdefault(f"{key} or no_{key}?", [])
            codes += {name} - set(codes)
        elif name:
            blanks.setdefault(key, {})[name] = _TO_FILL_IN
        else:
            blanks[key] = _TO_FILL_IN
    return blanks


def _flow(value: Any) -> str:
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{_flow(key)}: {_flow(one)}" for key, one in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(_flow, value))}]"
    is_plain = isinstance(value, str) and re.fullmatch(r"-?\w[\w ./%+-]*", value)
    return str(value) if is_plain else json.dumps(value, ensure_ascii=False)
