"""What a row below a header is."""

from collections.abc import Sequence
from enum import Enum, auto

from ..reading.quantities import leading_unit, tidy
from .headings import HeadingReader
from .model import Table
from .notes import is_note
from .shapes import distinct_texts, is_ditto, is_figure, is_nothing, is_number
from .vocabulary import RECEIVES_ONLY, TOTAL

_FEWEST_WORDS_IN_A_SENTENCE = 4


class RowKind(Enum):
    DATA = auto()
    TOTAL = auto()
    SUM = auto()  # printed results only
    TEXT = auto()  # a caption or a note
    PAIR = auto()  # a label with its value
    REPEAT = auto()  # of the header
    HEADER = auto()  # another one, understood or not


class RowKinds:
    def __init__(self, table: Table, reader: HeadingReader) -> None:
        self._reader = reader
        self._headings = table.headings
        self.inputs = [at for at, one in enumerate(table.headings) if one.is_numeric]
        self._results = [at for at, one in enumerate(table.headings) if one.result]
        self.inputs = self.inputs or self._results
        self._outputs = [at for at, one in enumerate(table.headings) if one.is_output]
        self._words = [
            at for at, one in enumerate(table.headings) if one.declared and not one.is_numeric
        ]
        # Programs write no captions. Where flags give the power, a row needs only its name.
        has_powers = any(one.is_output or one.dimension == "power" for one in table.headings)
        self._has_captions = not table.is_machine and (has_powers or bool(self._results))
        self._own_rows = set(map(_spelling, table.grid.rows[table.row : table.row + table.height]))

    def is_full(self, cells: Sequence[str]) -> bool:
        """Whether most of its inputs have figures."""
        return 2 * len(_figures(cells, self.inputs)) > len(self.inputs) > 0

    def of(self, cells: Sequence[str], is_apart: bool, below: Sequence[str] = ()) -> RowKind:
        texts = distinct_texts(cells)
        first = texts[0]
        is_spread = (
            len(texts) == 1
            and sum(cell.strip() == first for cell in cells) > 2
            and not is_number(first)
        )
        inputs = [] if is_spread else _figures(cells, self.inputs)
        if any(cell.strip() for cell in cells[: len(self._headings)]) and inputs:
            return self._with_inputs(cells, first, inputs)
        if _spelling(cells) in self._own_rows:
            return RowKind.REPEAT
        if any(_cell(cells, at) for at in self._words) and not (is_spread or self._outputs):
            return RowKind.DATA
        if len(texts) == 1 and (is_spread or not is_figure(first) or cells[0].strip()):
            in_an_input = not is_spread and any(_cell(cells, at) for at in self.inputs if at)
            if in_an_input and self._is_header_word(first):
                return RowKind.HEADER
            is_sentence = is_note(first) or len(first.split()) >= _FEWEST_WORDS_IN_A_SENTENCE
            return (
                RowKind.TEXT
                if is_apart or is_sentence or is_spread or (self._has_captions and not in_an_input)
                else RowKind.DATA
            )
        label = self._reader.read(first)
        if any(map(is_figure, texts)):
            if label.is_numeric and len(first) > 2:
                return RowKind.PAIR
            if _figures(cells, self._results):
                return RowKind.SUM
            return RowKind.PAIR if is_apart or label.is_plain or is_note(first) else RowKind.DATA
        return self._without_figures(cells, first, is_apart, below)

    def _with_inputs(self, cells: Sequence[str], first: str, inputs: list[int]) -> RowKind:
        has_power = not set(inputs).isdisjoint(self._outputs)
        if any(RECEIVES_ONLY.search(_cell(cells, at)) for at in self._outputs) and not has_power:
            return RowKind.TEXT
        if is_figure(first):
            return RowKind.DATA
        if any(TOTAL.search(cell) for cell in cells[: inputs[0]]):
            return RowKind.TOTAL if has_power or not self._outputs else RowKind.SUM
        if len(inputs) >= min(3, len(self.inputs)) and "(" not in first:
            return RowKind.DATA
        # A mode can be called "Max power" too, so beside a power only a unit makes it a label.
        label = self._reader.read(
            first, leading_unit(cells[inputs[0]]) if len(inputs) == 1 else None
        )
        if (label.is_numeric or label.result) and len(first) > 2 and not label.part:
            return RowKind.PAIR if label.unit or not has_power else RowKind.DATA
        if len(inputs) > 1 or (has_power and not is_note(first)):
            return RowKind.DATA
        if is_note(first) and len(first.split()) > 1:
            return RowKind.TEXT  # a comma in a remark can put one figure in a column
        is_channel = any(character.isdigit() for character in first)
        return RowKind.PAIR if label.is_plain and not (is_channel or has_power) else RowKind.DATA

    def _without_figures(
        self, cells: Sequence[str], first: str, is_apart: bool, below: Sequence[str]
    ) -> RowKind:
        words = [_cell(cells, at) for at in (*self.inputs, *self._results)]
        if any(map(is_ditto, words)):
            return RowKind.DATA
        words = [one for one in words if one and not is_nothing(one)]
        if not words or is_note(first):
            return RowKind.TEXT
        has_figures_below = sum(map(is_figure, below)) > 1
        if below and self._is_label(below):
            return RowKind.HEADER  # of a transposed table
        if any(map(self._is_header_word, words)) or (len(words) > 1 and has_figures_below):
            return RowKind.HEADER
        label = self._reader.read(first)
        in_inputs = any(_cell(cells, at) and not is_nothing(cells[at]) for at in self.inputs)
        is_sentence = len(first.split()) >= _FEWEST_WORDS_IN_A_SENTENCE
        is_aside = (
            is_apart or is_sentence or label.is_plain or label.is_known or first.endswith(":")
        )
        return RowKind.DATA if in_inputs and not is_aside else RowKind.TEXT

    def _is_label(self, cells: Sequence[str]) -> bool:
        label = self._reader.read(" ".join(one for one in cells[:2] if not is_figure(one)))
        return label.is_numeric and any(map(is_figure, cells))

    def _is_header_word(self, text: str) -> bool:
        """Whether a cell names an input or a unit, as `Power (mW)` and `(dBm)` do."""
        heading = self._reader.read(text)
        return bool(heading.is_numeric or heading.unit or heading.problem) and not any(
            character.isdigit() for character in text.rpartition("(")[2].replace("m2", "")
        )


def _cell(cells: Sequence[str], at: int) -> str:
    return cells[at].strip() if at < len(cells) else ""


def _figures(cells: Sequence[str], columns: Sequence[int]) -> list[int]:
    return [at for at in columns if at < len(cells) and is_figure(cells[at])]


def _spelling(cells: Sequence[str]) -> str:
    return "\t".join(tidy(cell).lower() for cell in cells).rstrip()
