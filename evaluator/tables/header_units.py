"""A header's unit, and the distance that it names, taken apart from its words."""

import re
from dataclasses import dataclass

from ..errors import RfverdictError
from ..grids.marks import STRUCK
from ..reading.quantities import tidy
from ..units import Unit, find_unit
from .vocabulary import in_english, words_of

SPECTRAL = "it is a power in each part of the band, and not the whole power"
_AT_A_DISTANCE = re.compile(
    r"(?:\bat\b|@|\b[rd] ?=)? ?(?<![\w.,/^])([0-9]+(?:\.[0-9]+)?) ?"
    r"(?:\((mm|cm|m|ft)\)|(mm|cm|m|ft)\b(?! ?[/^0-9]))",
    re.IGNORECASE,
)
_TOLERANCE = re.compile(r"(?:±|\+/-) ?([0-9]+(?:[.,][0-9]+)?) ?(dB\b|%)?")
_IN_BRACKETS = re.compile(r"[(\[【]([^()\[\]【】]*)[)\]】]")
_AT_THE_END = (
    r"(?i)(.*?)[ _]([a-z]{1,4}_(?:kg|m|m2|cm2))",
    r"(.*?)(?:[ _,/]+(?i:(?:in|en) )?|(?=%)|(?<![^\u1100-\uffdc])|^)([^ _,\u1100-\uffdc]+)",
)


@dataclass(frozen=True)
class Parsed:
    words: str
    unit: Unit | None = None
    at: str = ""
    tolerance: str = ""


class UnitReader:
    """`wanted` holds the dimensions that some input has: the A of "Antenna A" is rarely a unit."""

    def __init__(self, wanted: set[str]) -> None:
        self._unwanted = {"current", "voltage", "angle", "mass", "area"} - wanted

    def unit(self, text: str, beside: str = "") -> Unit | None:
        symbol = re.sub(r"^(?:(?:in|en) |± ?|\+/?- ?)|[*:]+$", "", text.strip()).replace("_", "/")
        unit = find_unit(symbol.replace("pct", "%")) if symbol else None
        if unit is None and not symbol.isascii():
            unit = find_unit(in_english(symbol.lower()))
        if (
            unit is None
            or not unit.symbol
            or unit.dimension in self._unwanted
            or unit.symbol == "T"
        ):
            return None
        is_a_word = unit.symbol in ("min", "h", "s", "us") and len(symbol) < 4
        return None if is_a_word and not re.search("(?i)time|period|_[a-z]+$", beside) else unit

    def parsed(self, header: str) -> Parsed:
        plain = tidy(STRUCK.sub("", header[:300]))
        plain = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z]{2})", " ", plain).rstrip("*:=¹ ")
        at = tolerance = ""
        if found := _AT_A_DISTANCE.search(plain):
            at = f"{found[1]} {(found[2] or found[3]).lower()}"
            plain = f"{plain[: found.start()]} {plain[found.end() :]}"
        if found := _TOLERANCE.search(plain):
            tolerance = f"{found[1]} {found[2] or 'dB'}"
            plain = f"{plain[: found.start()]} {plain[found.end() :]}"
        if re.search(r"(?i)(dBm|W) ?/ ?[0-9 ]*[kM]?Hz", plain):
            raise RfverdictError(SPECTRAL)
        units: list[Unit] = []

        def without_unit(group: re.Match[str]) -> str:
            rest, unit = self._in_brackets(group[1], plain)
            units.extend(filter(None, [unit]))
            return f" {rest} "

        rest = _IN_BRACKETS.sub(without_unit, plain).strip()
        if len(set(units)) > 1 and units[-1].symbol != "linear":
            raise RfverdictError(f"it names two units, {units[0].symbol} and {units[-1].symbol}")
        if units:
            return Parsed(words_of(rest), units[-1], at, tolerance)
        for pattern in _AT_THE_END:
            found = re.fullmatch(pattern, rest)
            if (
                found
                and (unit := self.unit(found[2], plain))
                and not re.search(r"\d$", found[1][-1:] if unit.dimension == "frequency" else "")
            ):
                return Parsed(words_of(found[1]), unit, at, tolerance)
        if rest.startswith("%"):
            return Parsed(words_of(rest), self.unit("%"), at, tolerance)
        return Parsed(words_of(rest), None, at, tolerance)

    def _in_brackets(self, text: str, header: str) -> tuple[str, Unit | None]:
        """As in `(dBm)`, `(dBm EIRP)` and `(peak, W)`."""
        if unit := self.unit(text, header):
            return "", unit
        tokens = re.split(r"[ ,;]+", text.strip())
        for at in (0, len(tokens) - 1):
            is_figure = re.search(r"\d", text.replace(tokens[at], ""))
            if tokens[at] != "in" and not is_figure and (unit := self.unit(tokens[at])):
                return " ".join(tokens[:at] + tokens[at + 1 :]), unit
        return text, None
