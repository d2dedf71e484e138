"""The page of `rules diff`."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from ..devices.model import typed_text
from ..documents.model import Block, Bullets, Heading, Paragraph, Table
from ..figures import length_text, number, ratio_text
from ..maintenance.changes import Change, span_text
from ..maintenance.effects import Effect
from ..results.model import Result
from ..rules.model import RuleSet
from .rule_sets import origin_text

_LEAST_TOLD_AS_A_SHARE_DB = 0.05
_MOST_TOLD_AS_A_SHARE_DB = 20


def rule_set_label(rule_set: RuleSet) -> str:
    return f"{rule_set.id} revision {rule_set.revision} ({origin_text(rule_set)})"


def diff_blocks(
    old: RuleSet,
    new: RuleSet,
    changes: Sequence[Change],
    effects: Sequence[Effect],
    verdicts: Sequence[tuple[str, Result, Result]] | None,
) -> Iterator[Block]:
    yield Heading(f"From {rule_set_label(old)} to {rule_set_label(new)}")
    if not changes and not effects:
        yield Paragraph("No change in meaning.")
    if verdicts is not None:
        yield from _verdict_blocks(verdicts)
    if effects:
        yield Heading("Effect on verdicts", 2)
        yield Bullets(_effect_texts(effects))
    elif changes:
        yield Paragraph("No probe device changes its verdict, at any power tried.")
    if changes:
        yield Heading("What changed", 2)
        listed = {
            word: [one.subject for one in changes if one.new == word]
            for word in ("added", "removed")
        }
        yield Bullets(
            [
                *(
                    f"{one.subject}: {one.old} → {one.new}"
                    for one in changes
                    if one.new not in listed
                ),
                *(
                    f"{word.capitalize()}: {', '.join(subjects)}"
                    for word, subjects in listed.items()
                    if subjects
                ),
            ]
        )


def _verdict_blocks(verdicts: Sequence[tuple[str, Result, Result]]) -> Iterator[Block]:
    changed = [(file, old, new) for file, old, new in verdicts if old.verdict != new.verdict]
    yield Heading(f"Verdicts that change: {len(changed)} of {len(verdicts)} devices", 2)
    if changed:
        yield Table(
            ("Device", "Before", "Ratio", "After", "Ratio"),
            [
                (old.device, old.verdict, ratio_text(old.ratio), new.verdict, ratio_text(new.ratio))
                for _, old, new in changed
            ],
            "llrlr",
            [file for file, _, _ in changed],
            "File",
        )


def _effect_texts(effects: Sequence[Effect]) -> list[str]:
    """An effect that is the same in both tiers is told once."""
    tiers: dict[str, list[Effect]] = {}
    for effect in effects:
        tiers.setdefault(_effect_text(effect, ""), []).append(effect)
    return [
        f"{_effect_text(same[0], ' and '.join(dict.fromkeys(one.exposure for one in same)))}. "
        f"From {same[0].old_verdict} to {same[0].new_verdict}: {device_text(same[0].device)}."
        for same in tiers.values()
    ]


def device_text(description: Mapping[str, Any]) -> str:
    """A made-up device on one line."""
    own = {key: value for key, value in description.items() if key != "transmitters"}
    sources = " together with ".join(map(typed_text, description["transmitters"]))
    return "; ".join(filter(None, (sources, typed_text(own))))


def _reach_texts(effect: Effect) -> list[str]:
    if effect.situation:
        return [f"for {effect.situation}"]
    nearest_m, farthest_m = effect.distance_m
    ends = [f"from {length_text(nearest_m)}"] if nearest_m else []
    ends += [f"up to {length_text(farthest_m)}"] if math.isfinite(farthest_m) else []
    return [span_text(*effect.band_mhz), *([" ".join(ends)] if ends else [])]


def _effect_text(effect: Effect, exposures: str) -> str:
    where = [effect.title, exposures, *_reach_texts(effect)]
    if effect.least_db is None or effect.most_db is None:
        return f"{', '.join(where)}: {effect.direction}"
    least, most = number(effect.least_db, 3), number(effect.most_db, 3)
    factor = 10 ** (effect.most_db / (-10 if effect.direction == "stricter" else 10))
    size, reach = (f"{most} dB", "") if least == most else (f"up to {most} dB", "at the extreme, ")
    share = f" ({reach}{number(100 * factor, 3)} % of the power allowed before)"
    is_telling = _LEAST_TOLD_AS_A_SHARE_DB <= effect.most_db <= _MOST_TOLD_AS_A_SHARE_DB
    return f"{', '.join(where)}: {effect.direction} by {size}{share if is_telling else ''}"
