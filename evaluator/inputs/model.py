"""An input, and a measure: what people state, and what formulas read."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from ..reading.quantities import LARGEST_SI, SMALLEST_SI
from ..units import AMPLITUDE_DIMENSIONS, NUMBER, POWER_DIMENSIONS, Unit

TOP_OF_BAND = "top-of-band"
TOLERANCE_INCLUDED, TOLERANCE_OWED = "tolerance-included", "tolerance-owed"
TIME_AVERAGED, COMBINED, TEST_RANGE = "time-averaged", "combined", "test-range"


@dataclass(frozen=True)
class Option:
    """One value of a choice. In `says`, {} is where "not" goes."""

    name: str
    says: str
    flag: str
    words: tuple[str, ...] = ()
    is_rare: bool = False


@dataclass(frozen=True)
class Variant:
    """A further column in which tables give an input, or part of it."""

    name: str
    role: str
    headers: str


@dataclass(frozen=True, kw_only=True, eq=False)
class Input:
    """`unit` is that of its column, and of `default`, `lowest` and `highest`."""

    key: str
    title: str
    column: str
    in_file: tuple[str, ...]
    headers: str
    label: str = ""
    help: str = ""
    example: str = ""
    type: str = "figure"  # or band, tolerance, choice, flag, name
    level: str = "transmitter"  # or device, either
    unit: Unit = NUMBER
    dimensions: tuple[str, ...] = ()
    symbol: str = ""
    default: float = math.nan
    lowest: float = SMALLEST_SI
    highest: float = LARGEST_SI
    if_outside: str = ""
    required: bool = False
    needs: tuple[str, ...] = ()
    needs_one_of: tuple[str, ...] = ()
    excludes: tuple[str, ...] = ()
    at_most: str = ""
    forms: tuple[str, ...] = ()  # chains, tolerance, antennas
    formula: str = ""
    is_output: bool = False
    radiates: str = ""
    is_measured: bool = False
    is_reading: bool = False
    if_unread: str = ""
    other_cells_pass: bool = False
    carries: bool = False
    worse: str = "higher"  # or lower, neither
    has_result_column: bool = False
    options: tuple[Option, ...] = ()
    flag_if_given: str = ""
    says: str = ""
    api_names: Mapping[str, str] = field(default_factory=dict)
    suggested: Mapping[str, str] = field(default_factory=dict)
    lookalikes: tuple[str, ...] = ()
    variants: tuple[Variant, ...] = ()
    tried: tuple[str, ...] = ()
    tried_with: Mapping[str, str] = field(default_factory=dict)
    is_rare: bool = False
    multiplies_outputs: bool = False
    stands_for: str = ""
    among: str = ""

    @property
    def is_numeric(self) -> bool:
        return self.type not in ("choice", "flag", "name")

    @property
    def worse_sign(self) -> int:
        """1 if more of it means more exposure, -1 if less does, and 0 if neither."""
        return {"higher": 1, "lower": -1}.get(self.worse, 0) if self.is_numeric else 0

    @property
    def may_be_unknown(self) -> bool:
        return not (self.required or self.options) and math.isnan(self.default)

    @property
    def power_exponent(self) -> float:
        """How it follows the transmitter's power: 1 for a power, 0.5 for a field, else 0."""
        if self.unit.dimension in AMPLITUDE_DIMENSIONS:
            return 0.5
        return float(self.unit.dimension in POWER_DIMENSIONS)

    @property
    def named(self) -> str:
        """For messages, which serve every door."""
        is_nested = self.is_reading or (self.is_rare and self.in_file[1:])
        in_file = f" ({': '.join(self.in_file)}, in a device file)" if is_nested else ""
        return f'"{self.key}"{in_file}'

    @property
    def flag(self) -> str:
        return f"--{self.key.replace('_', '-')}"

    @property
    def hint(self) -> str:
        return f"{self.help}, such as {self.example}." if self.example else f"{self.help}."

    @property
    def band_columns(self) -> tuple[str, str]:
        return f"lowest_{self.column}", f"highest_{self.column}"


Inputs = Mapping[str, Input]


@dataclass(frozen=True)
class Setting:
    """The warning for a device with `flag`, under a rule set that leaves a measure at 1."""

    flag: str
    warning: str
    message: str


@dataclass(frozen=True)
class Measure:
    """A column, unless it is predicted or has `cases`, of which the first that holds counts."""

    title: str
    unit: Unit
    symbol: str = ""
    cases: tuple[tuple[str, str], ...] = ()
    stated_by: Input | None = None
    setting: Setting | None = None
    is_predicted: bool = False
