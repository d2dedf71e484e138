"""The place at which a device with an observer is judged."""

from dataclasses import replace

import numpy as np

from ..devices.masts import observer_height_m, placed
from ..devices.model import Device
from ..engine.checks import NEVER_EXEMPT
from ..engine.places import Profile, profile_of, whole_profile
from ..rules.model import RuleSet
from .model import PlaceResult
from .parts import known


def at_its_place(
    device: Device, rule_set: RuleSet
) -> tuple[Device, PlaceResult | None, Profile | None]:
    """With the whole profile, if the place had to be searched for."""
    height_m = observer_height_m(device)
    if height_m is None:
        return device, None, None
    is_searched = not device.sources["place_is_stated"].all()
    if is_searched:
        profile = whole_profile(device, rule_set)
    else:
        profile = profile_of(device, rule_set, device.sources.full("ground_distance")[:1])
    ground_m = float(profile.ground_m[profile.worst])
    there = placed(device, ground_m)
    # Under a narrow beam the worst place can be far enough away for an exemption by distance.
    is_exempt_only_there = profile.is_exempt[profile.worst] & ~profile.is_exempt.all(axis=0)
    if is_exempt_only_there.any():
        withheld = {NEVER_EXEMPT: np.asarray(is_exempt_only_there, dtype=float)}
        there = replace(there, sources=there.sources.replace(**withheld))
    ratios = zip(device.transmitters, profile.of_sources[profile.worst], strict=True)
    place = PlaceResult(
        ground_distance_m=ground_m,
        observer_height_m=height_m,
        is_worst=is_searched,
        ratio=known(profile.ratio[profile.worst]),
        ratios={one.name: known(ratio) for one, ratio in ratios},
    )
    return there, place, profile if is_searched else None
