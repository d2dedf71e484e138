"""What `distance` prints: a row a transmitter, with both tiers in metres and feet."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import ROUND_CEILING
from typing import Any

from .. import figures
from ..documents.model import Block, Bullets, Heading, Paragraph, Table
from ..results.model import Result, ResultWarning
from ..results.separations import TIERS
from ..units import UNITS
from .antennas import names_blocks
from .data import json_text
from .summary import names_text, warning_text

_OF_A_VERDICT = ("verdict", "decided_by", "reason", "to_pass", "manual_distance_m", "place")
# The table and its notes say the first two, and the others are about a verdict.
UNSAID_WARNINGS = ("near-field", "not-in-a-group", "exempt-above-limit", "exempt-above-bound")
_INSIDE = "*"


def _radii_m(result: Result) -> list[float | None]:
    return result.trace.measure("band_near_field_radius")


def _is_inside(distance_m: float | None, radius_m: float | None) -> bool:
    return bool(distance_m and radius_m and distance_m < radius_m)


def separations_json(results: Sequence[Result]) -> str:
    def without_verdict(subject: dict[str, Any]) -> dict[str, Any]:
        return {key: value for key, value in subject.items() if key not in _OF_A_VERDICT}

    plain = []
    for result in results:
        own = without_verdict(result.to_dict())
        own["groups"] = list(map(without_verdict, own["groups"]))
        own["transmitters"] = [
            without_verdict(one)
            | {
                "near_field_radius_m": radius_m,
                "inside_near_field": _is_inside(one["compliance_distance_m"], radius_m),
            }
            for one, radius_m in zip(own["transmitters"], _radii_m(result), strict=True)
        ]
        plain.append(own)
    return json_text(results=plain)


def _both_units(distance_m: float | None, radius_m: float | None = None) -> tuple[str, str]:
    mark = _INSIDE * _is_inside(distance_m, radius_m)
    metres, feet = (
        figures.number(distance_m and UNITS[symbol].from_si(distance_m), 3, ROUND_CEILING)
        for symbol in ("m", "ft")
    )
    return mark + metres, feet


def separations_blocks(results: Sequence[Result]) -> Iterator[Block]:
    for start in range(0, len(results), len(TIERS)):
        yield from _blocks(results[start : start + len(TIERS)])


def _blocks(tiers: Sequence[Result]) -> Iterator[Block]:
    first = tiers[0]
    yield Heading(f"Compliance distances: {first.device} under {first.rule_set.id}")
    reflection = max(filter(None, first.trace.measure("reflection_factor")), default=1)
    ground = (
        f"with a ground reflection factor of {reflection:g}"
        if reflection > 1
        else "with no ground reflection"
    )
    yield Paragraph(f"From the antenna in its main beam, {ground}, and rounded up.")
    yield tier_table(tiers)
    yield from names_blocks(first)
    if texts := list(_warning_texts(tiers)):
        yield Heading("Warnings", 2)
        yield Bullets(texts)


def tier_table(tiers: Sequence[Result], caption: str = "") -> Table:
    first = tiers[0]
    rows = [
        (
            one.name,
            figures.band_text(one.band_mhz).removesuffix(" MHz"),
            *(
                cell
                for tier in tiers
                for cell in _both_units(tier.transmitters[row].compliance_distance_m, radius_m)
            ),
        )
        for row, (one, radius_m) in enumerate(zip(first.transmitters, _radii_m(first), strict=True))
    ]
    rows += (
        (
            f"Together: {names_text(group.radios)}",
            "",
            *(
                cell
                for tier in tiers
                for cell in _both_units(tier.groups[at].compliance_distance_m)
            ),
        )
        for at, group in enumerate(first.groups)
    )
    headings = (head for tier in tiers for head in (f"{tier.exposure.capitalize()} m", "ft"))
    if caption:  # paper has room to spell them out
        headings = (
            f"{tier.exposure.capitalize()} ({unit})" for tier in tiers for unit in ("m", "ft")
        )
    notes = list(_notes(tiers, [cell for row in rows for cell in row[2:]]))
    return Table(
        ("Transmitter", "MHz", *headings),
        rows,
        "lr" + "rr" * len(tiers),
        caption=caption,
        notes=notes,
    )


def _warning_texts(tiers: Sequence[Result]) -> Iterator[str]:
    by_message: dict[str, dict[str, ResultWarning]] = {}
    for tier in tiers:
        for one in (one for one in tier.warnings if one.code not in UNSAID_WARNINGS):
            by_message.setdefault(one.message, {})[tier.exposure] = one
    for by_tier in by_message.values():
        exposure, first = next(iter(by_tier.items()))
        names = dict.fromkeys(name for one in by_tier.values() for name in one.transmitters)
        text = warning_text(replace(first, transmitters=tuple(names)))
        yield text if len(by_tier) == len(tiers) else f"{text} This is for the {exposure} tier."


def _notes(tiers: Sequence[Result], cells: Sequence[str]) -> Iterator[str]:
    if any(one.startswith(_INSIDE) for one in cells):
        yield f"{_INSIDE} Inside λ/2π, where a prediction is only an estimate."
    if figures.UNKNOWN in cells:
        yield (
            "A dash: calculation gives no distance. These rules do not cover the transmitter in "
            "that tier, it has readings, or it lacks a figure such as its gain; check says which."
        )
    notes = {key: text for tier in tiers for key, text in tier.trace.distance_notes().items()}
    yield from (text for text in notes.values() if "λ/2π" not in text)
