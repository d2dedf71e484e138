"""A block of cells to sources, with a reason for each row that cannot be used."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import polars as pl

from ..arrays import Array, quietly
from ..devices.loader import SWITCH_WORDS, plain_choice
from ..devices.sources import Sources
from ..errors import suggestion
from ..physics import DIPOLE_GAIN, eirp_from_field_w
from ..reading.schema import load_schema
from ..units import UNITS
from .cells import BLANKS, Cells, Decimals, read_cells
from .fields import CONDUCTED_FIELDS, FIELDS, RADIATED_FIELDS
from .headers import Header, Heading
from .sheets import EXTRA, ROW

TWINS_AGREE_WITHIN = 0.012  # a dB figure printed to one decimal
_NOT_GIVEN = np.asarray(np.nan)
_SWITCHES = {**SWITCH_WORDS, "y": True, "n": False, "1": True, "0": False}
_TIER_WORDS = {
    **dict.fromkeys(("public", "general-public", "general-population", "uncontrolled"), "general"),
    **dict.fromkeys(("controlled", "worker", "workers"), "occupational"),
}


@dataclass(frozen=True)
class Rows:
    """`reasons` is null for a good row. A bad row's entry in `sources` means nothing."""

    block: pl.DataFrame
    sources: Sources
    reasons: pl.Series


class RowReader:
    """Reads one block. `fills` holds the flags' values, which stand in for empty cells."""

    def __init__(
        self, block: pl.DataFrame, header: Header, decimals: Decimals, fills: Mapping[str, str]
    ) -> None:
        self._block = block
        self._header = header
        self._decimals = decimals
        self._fills = fills
        self._problems: list[pl.Series | pl.Expr] = []
        self._unreadable: dict[str, Array] = {}

    @quietly
    def read(self, other_header_row: int | None) -> Rows:
        self._refuse(
            self._block[EXTRA].str.strip_chars().fill_null("") != "",
            "there are more cells than headers; head every column, and put a cell that holds the "
            "separator in quotes",
        )
        low_hz, high_hz = self._field("frequency", required=True)
        if self._header.of("frequency_high"):
            high_hz = np.fmax(high_hz, self._field("frequency_high")[0])
        self._refuse(high_hz < low_hz, "the band runs backwards; put the lower frequency first")
        transmit_s, receive_s = self._field("transmit_time")[0], self._field("receive_time")[0]
        self._refuse(
            np.isnan(transmit_s) != np.isnan(receive_s),
            "a schedule needs a transmit and a receive time",
        )
        columns = {
            "lowest_frequency": low_hz / UNITS["MHz"].si_factor,
            "highest_frequency": np.fmax(low_hz, high_hz) / UNITS["MHz"].si_factor,
            "distance": self._field("distance", required=True)[0],
            "duty_cycle": _or_one(self._field("duty_cycle")[0]),
            "transmit_time": transmit_s / UNITS["min"].si_factor,
            "receive_time": receive_s / UNITS["min"].si_factor,
            "measured_sar": self._field("measured_sar")[0],
            "antenna_separation": self._field("antenna_separation")[0],
            **self._output(),
            **self._choices("exposure"),
            **self._choices("body_part"),
            **self._choices("fixed"),
            **self._choices("ground_reflection"),
        }
        reasons = pl.repeat(None, self._block.height, dtype=pl.String, eager=True)
        if self._problems:
            joined = pl.concat_str(self._problems, separator=" | ", ignore_nulls=True)
            reasons = self._block.select(joined.replace("", None)).to_series()
        if other_header_row is not None:
            reasons = self._block.select(
                pl.when(pl.col(ROW) < other_header_row)
                .then(reasons)
                .otherwise(
                    pl.lit(
                        f"row {other_header_row} is a header unlike that in row "
                        f"{self._header.row}; give each table its own file or sheet"
                    )
                )
            ).to_series()
        arrays = {name: np.asarray(column) for name, column in columns.items()}
        return Rows(self._block, Sources(self._block.height, arrays), reasons)

    def _cell(self, heading: Heading) -> pl.Expr:
        return (
            pl.lit(f"cell {heading.column}") + pl.col(ROW).cast(pl.String) + f" ({heading.text}): "
        )

    def _refuse(
        self, rows: Array | pl.Series, message: str | pl.Expr, heading: Heading | None = None
    ) -> None:
        if rows.any():
            where = pl.Series(np.broadcast_to(np.asarray(rows), self._block.height).copy())
            text = pl.lit(message) if isinstance(message, str) else message
            self._problems.append(
                pl.when(where).then(self._cell(heading) + text if heading else text)
            )

    def _cells(self, heading: Heading) -> Cells:
        assert heading.field
        cells = read_cells(
            self._block[heading.column], FIELDS[heading.field], heading.unit, self._decimals
        )
        if cells.errors is not None:
            self._problems.append(self._cell(heading) + pl.lit(cells.errors))
            self._unreadable[heading.field] = (
                cells.errors.is_not_null().to_numpy() | self._is_unreadable(heading.field)
            )
        return cells

    def _is_unreadable(self, *fields: str) -> Array:
        found = np.asarray(False)
        for field in fields:
            found = found | self._unreadable.get(field, False)
        return np.asarray(found)

    def _field(self, name: str, required: bool = False) -> tuple[Array, Array]:
        value = second = _NOT_GIVEN
        headings = self._header.of(name)
        for heading in headings:
            cells = self._cells(heading)
            if value.ndim:
                self._check_twin(headings[0], heading, (value, second), cells)
                second, value = (
                    np.where(np.isnan(value), cells.second, second),
                    np.where(np.isnan(value), cells.value, value),
                )
            else:
                value, second = cells.value, cells.second
        parse = FIELDS[name].parse
        if name in self._fills and parse:
            filled, filled_second = parse(self._fills[name], None)
            second = np.where(np.isnan(value), filled_second or np.nan, second)
            value = np.where(np.isnan(value), filled, value)
        if required and headings:
            self._refuse(
                np.isnan(value) & ~self._is_unreadable(name), "it is empty; fill it in", headings[0]
            )
        return value, second

    def _check_twin(
        self, first: Heading, twin: Heading, read: tuple[Array, Array], cells: Cells
    ) -> None:
        """Two columns of one quantity must agree, to the digits that the second is printed to."""
        decimals = (
            self._block[twin.column]
            .str.extract(r"[.,]([0-9]+)")
            .str.len_bytes()
            .fill_null(0)
            .to_numpy()
        )
        is_linear = twin.unit is not None and not twin.unit.decibels_per_decade
        half_digit = (
            0.5 * 10.0 ** -decimals.astype(float) * twin.unit.si_factor
            if twin.unit and is_linear
            else 0
        )
        value, second = read
        # Beside `14±1` the twin may show either the nominal or the highest figure.
        apart = np.fmin(abs(value - cells.value), abs(value * second - cells.value))
        other = (
            pl.lit(f"it disagrees with cell {first.column}")
            + pl.col(ROW).cast(pl.String)
            + "; correct one"
        )
        self._refuse(apart > half_digit + TWINS_AGREE_WITHIN * value, other, twin)

    def _output(self) -> dict[str, Array]:
        """The highest power column counts, each with any tolerance that is not yet in it."""
        tolerance, gain = _or_one(self._field("tune_up")[0]), self._field("gain")[0]
        loss = _or_one(self._field("cable_loss")[0])
        power_w = tune_up = _NOT_GIVEN
        for name in CONDUCTED_FIELDS:
            stated_w, attached = self._field(name)
            # A measured power beside a target or tune-up power is already within their tolerance.
            owed = (
                1.0
                if name == "tune_up_power"
                else np.where(np.isnan(power_w) | (name == "target_power"), tolerance, 1.0)
            )
            power_w, tune_up = _higher(power_w, tune_up, stated_w, _factor(attached, owed))
        eirp_w = eirp_tune_up = _NOT_GIVEN
        measured_at_m = self._field("measured_at")[0]
        for name in RADIATED_FIELDS:
            stated, attached = self._field(name)
            if name == "field_strength":
                self._refuse(
                    ~np.isnan(stated) & np.isnan(measured_at_m),
                    "a field strength needs measured_at",
                )
                stated = np.asarray(eirp_from_field_w(stated, measured_at_m))
            stated_w = stated * (DIPOLE_GAIN if name == "erp" else 1)
            eirp_w, eirp_tune_up = _higher(
                eirp_w, eirp_tune_up, stated_w, _factor(attached, tolerance)
            )
        is_conducted = ~np.isnan(power_w)
        unreadable = self._is_unreadable(*CONDUCTED_FIELDS, *RADIATED_FIELDS)
        self._refuse(~is_conducted & np.isnan(eirp_w) & ~unreadable, "it has no power; fill it in")
        self._refuse(
            is_conducted & np.isnan(gain) & ~self._is_unreadable("gain"),
            "it has no gain; fill it in",
        )
        self._refuse(
            eirp_w > power_w * tune_up * gain / loss * (1 + 2 * TWINS_AGREE_WITHIN),
            "its radiated power is higher than its power and gain give; correct one",
        )
        return {
            "stated_power": power_w,
            "stated_eirp": np.where(is_conducted, np.nan, eirp_w)
            if eirp_w.ndim or not np.isnan(eirp_w)
            else eirp_w,
            "tune_up": np.where(is_conducted, tune_up, eirp_tune_up),
            "gain": gain,
            "cable_loss": loss,
        }

    def _choices(self, name: str) -> dict[str, Array]:
        """The flags that a column of words stands for."""
        options = load_schema("device")["properties"][name].get("enum", [False, True])
        words = _SWITCHES if options[0] is False else _TIER_WORDS | {one: one for one in options}
        default = (
            options.index(words[plain_choice(self._fills[name])]) if name in self._fills else 0
        )
        chosen = np.asarray(default)
        for heading in self._header.of(name):
            texts = self._block[heading.column].fill_null("")
            known = {}
            for text in texts.unique():
                word = plain_choice(text)
                known[text] = (
                    default
                    if word in BLANKS
                    else options.index(words[word])
                    if words.get(word) in options
                    else -1
                )
            chosen = texts.replace_strict(known, return_dtype=pl.Int8).to_numpy()
            remedy = suggestion("", (str(one).lower() for one in options))
            self._refuse(
                chosen < 0, pl.lit('"') + texts + f'" is not understood; {remedy}', heading
            )
        if options[0] is False:
            return {name: chosen == 1}
        return {option.replace("-", "_"): chosen == at for at, option in enumerate(options)}


def _or_one(values: Array) -> Array:
    return np.where(np.isnan(values), 1.0, values) if np.isnan(values).any() else values


def _factor(attached: Array, owed: Array | float) -> Array:
    return np.asarray(np.fmax(attached, owed))


def _higher(
    power_w: Array, tune_up: Array, other_w: Array, other_tune_up: Array
) -> tuple[Array, Array]:
    if not other_w.ndim and np.isnan(other_w):
        return power_w, tune_up
    if not power_w.ndim and np.isnan(power_w):
        return other_w, other_tune_up
    takes_other = np.isnan(power_w) | (other_w * other_tune_up > power_w * tune_up * (1 + 1e-9))
    return np.where(takes_other, other_w, power_w), np.where(takes_other, other_tune_up, tune_up)
