"""The names in a transmitter's description to figures: its band, emission, cable and pattern."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from ..errors import Faults, RfverdictError, quoted
from ..figures import band_text, number, operand
from ..inputs.declared import INPUTS, NAMED, OUTPUTS
from ..inputs.model import Input
from ..inputs.values import Reading, read_value
from ..reading.document import Node
from ..reading.text import read_text
from ..rules.model import RuleFile
from ..rules.names import Name, Names
from ..units import UNITS
from .patterns import Pattern, read_pattern
from .reader import excluded_message

PER_MHZ = re.compile(r" ?/ ?MHz\b", re.IGNORECASE)
_FARTHEST_PATTERN_FREQUENCY = 1.3  # as a factor; makers give a file for each part of a wide band
PATTERNS = "patterns/"


@dataclass(frozen=True)
class Lookups:
    """Where names and pattern files are found. `defaults` has device keys for those left out.

    With `held`, such as the files of a record, no others are read.
    """

    names: Names = field(default_factory=Names)
    folder: Path = Path()
    defaults: Mapping[str, str] = field(default_factory=dict)
    held: Sequence[RuleFile] | None = None
    if_not_held: str = "the record does not hold {}; get an intact copy"

    def pattern_file(self, typed: str) -> RuleFile:
        name = PATTERNS + typed
        if self.held is None:
            path = self.folder / typed.replace("\\", "/")
            return RuleFile(name, read_text(path), str(path), from_user=True)
        for file in (one for one in self.held if one.name == name):
            return file
        raise RfverdictError(self.if_not_held.format(quoted(typed)))


@dataclass(frozen=True, kw_only=True)
class NamedFigure:
    """What a name stood for. `evidence` is empty for the user's own figures."""

    key: str
    typed: str
    name: str
    figure: str
    clause: str = ""
    evidence: str = ""
    is_user_equipment: bool = field(default=False, repr=False)
    may_mean: str = field(default="", repr=False)


class Resolver:
    """For the transmitters of one device. `files` collects what they drew on."""

    def __init__(self, lookups: Lookups, faults: Faults) -> None:
        self._lookups = lookups
        self._faults = faults
        self._patterns: dict[str, Pattern] = {}
        self.files: dict[RuleFile, None] = {}

    def resolve(
        self, entry: Node, readings: dict[str, Reading | None]
    ) -> tuple[tuple[NamedFigure, ...], Pattern | None]:
        """Adds to `readings`; None there stands for a fault that has been told."""
        found, pattern = [], None
        for named in NAMED.values():
            if (node := _node_of(entry, named)) is None:
                continue
            with self._faults.collecting(node.location, named.in_file[-1]):
                for key in (key for key in named.excludes if key in readings):
                    raise RfverdictError(excluded_message(named, INPUTS[key]))
                if named.among:
                    found.append(self._by_name(named, node.text, readings))
                else:
                    pattern = self._pattern(node.text)
                    found.append(_with_pattern(named, node.text, pattern, readings))
            readings.setdefault(named.stands_for, None)
        for declared in (one for one in OUTPUTS if one.key in entry):
            if is_per_mhz(declared, level := entry[declared.key]):
                readings[declared.key] = None
                with self._faults.collecting(level.location, declared.key):
                    found.append(_over_the_band(declared, level.text, readings))
        if "antenna_tilt" in readings and _node_of(entry, NAMED["antenna_pattern"]) is None:
            message = "a tilt turns a pattern file; add the pattern, or remove the tilt"
            self._faults.add(message, entry.location_of("antenna"))
        return tuple(found), pattern

    def _by_name(
        self, named: Input, typed: str, readings: dict[str, Reading | None]
    ) -> NamedFigure:
        declared, names = INPUTS[named.stands_for], self._lookups.names
        if declared.key in readings:
            raise RfverdictError(excluded_message(named, declared))
        if (name := names.get(named, typed)) is None:
            raise RfverdictError(names.unknown_message(named, typed))
        self.files[name.file] = None
        readings[declared.key], figure = (
            _at_its_frequency(declared, name, readings)
            if name.unit
            else (name.reading(declared), name.figure)
        )
        return NamedFigure(
            key=".".join(named.in_file),
            typed=typed,
            name=name.name,
            figure=f"{figure}, {name.title}" if name.title else figure,
            clause=name.clause,
            evidence=name.evidence,
            is_user_equipment=name.is_user_equipment,
            may_mean=name.may_mean,
        )

    def _pattern(self, typed: str) -> Pattern:
        if typed not in self._patterns:
            file = self._lookups.pattern_file(typed)
            self._patterns[typed] = read_pattern(file.text, file.shown_as)
            self.files[file] = None
        return self._patterns[typed]


def is_per_mhz(declared: Input, node: Node) -> bool:
    is_power = declared.is_output and declared.unit.dimension == "power"
    return is_power and isinstance(node.value, str) and bool(PER_MHZ.search(node.value[:200]))


def _node_of(entry: Node, named: Input) -> Node | None:
    node = entry
    for key in named.in_file:
        if key not in node:
            return None
        node = node[key]
    return node if isinstance(node.value, str | int | float) else None


def _at_its_frequency(
    declared: Input, name: Name, readings: Mapping[str, Reading | None]
) -> tuple[Reading | None, str]:
    """At the bottom of the band, where a loss is lowest."""
    if not (band := readings.get("frequency")):
        return None, ""
    value = float(name.values(declared, np.asarray(band.value)))
    if math.isnan(value):
        raise RfverdictError(f"{name.name} has no figure at this frequency; give {declared.named}")
    shown = number(value / read_value(declared, f"1 {name.unit}").value, 3)
    figure = f"{shown} {name.unit} at {band_text((band.value, band.value))}"
    if length := readings.get("cable_length"):
        figure += f", so {number(value * length.value, 3)} dB"
    return Reading(value, working=operand(value)), figure


def _with_pattern(
    named: Input, typed: str, pattern: Pattern, readings: dict[str, Reading | None]
) -> NamedFigure:
    band, own = readings.get("frequency"), pattern.band_mhz
    # A frequency with no unit may be in GHz.
    if (
        band
        and own
        and not any(
            own[0] * scale / _FARTHEST_PATTERN_FREQUENCY <= band.extra
            and band.value <= own[1] * scale * _FARTHEST_PATTERN_FREQUENCY
            for scale in (1, 1000)
        )
    ):
        raise RfverdictError(
            f"{quoted(typed)} is for {band_text(own)}, and the transmitter is on "
            f"{band_text((band.value, band.extra))}; use the maker's file for that frequency"
        )
    figure = f"{number(UNITS['dBi'].from_si(pattern.gain))} dBi (GAIN {pattern.gain_text})"
    stated = readings.get(named.stands_for)
    if not stated and pattern.gain < pattern.least_gain:
        raise RfverdictError(
            f"{quoted(typed)} gives {figure}, which is far too low for its beam; state the gain"
        )
    if stated and stated.value > pattern.gain:
        figure += ", but the stated gain is higher and counts"
    else:
        readings[named.stands_for] = read_value(INPUTS[named.stands_for], pattern.gain_text)
    if pattern.may_run_upwards:
        figure += "; its beam points up, so its angles are tried both ways"
    return NamedFigure(key=".".join(named.in_file), typed=typed, name=typed, figure=figure)


def _over_the_band(declared: Input, typed: str, readings: dict[str, Reading | None]) -> NamedFigure:
    """A level per MHz, taken to fill its whole band."""
    level, band = read_value(declared, PER_MHZ.sub("", typed)), readings.get("frequency")
    if not band or band.extra - band.value < 1:
        raise RfverdictError(
            "a level per MHz needs the whole band that the emission fills; give it like "
            "frequency: 6240-6739.2 MHz, or band: UWB 5"
        )
    width_mhz = band.extra - band.value
    total_w = level.value * width_mhz
    readings[declared.key] = Reading(total_w, level.extra, f"{level.working}·{operand(width_mhz)}")
    figure = f"{number(UNITS['dBm'].from_si(total_w))} dBm over {number(width_mhz)} MHz"
    return NamedFigure(key=declared.key, typed=typed, name=typed, figure=figure)
