"""What a column of a table can hold: a label, an input, a variant of one, or a factor."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from ..inputs.declared import INPUTS, USUAL_INPUTS
from ..inputs.model import Input, Inputs
from ..reading.quantities import LARGEST_SI
from ..units import si_unit
from .vocabulary import FACTOR_HEADERS, LABEL_HEADERS


@dataclass(frozen=True)
class Field:
    """`headers` matches a header's words once its unit and filler words are gone."""

    name: str
    headers: str
    declared: Input | None = None
    role: str = ""

    @property
    def dimensions(self) -> tuple[str, ...]:
        return self.declared.dimensions if self.declared else ()

    def is_named_by(self, words: str) -> bool:
        return re.fullmatch(self.headers, words) is not None


Fields = Mapping[str, Field]


def any_figure(key: str, *dimensions: str, lowest: float = -LARGEST_SI) -> Input:
    """For reading a column that is no input."""
    return Input(
        key=key,
        title=key,
        column=key,
        in_file=(key,),
        headers=FACTOR_HEADERS.get(key, ""),
        unit=si_unit(dimensions[0]),
        dimensions=dimensions,
        lowest=lowest,
    )


COUNT = any_figure("count", "number", lowest=1)
ADDED_GAIN = any_figure("added_gain", "level", "gain")
SCALING_FACTOR = any_figure("scaling_factor", "number", lowest=0)


def fields_of(declared: Input) -> list[Field]:
    """Its variants first, and the input itself last."""
    variants = (Field(one.name, one.headers, declared, one.role) for one in declared.variants)
    return [*variants, Field(declared.key, declared.headers, declared)]


def table_fields(asks: Inputs) -> Fields:
    """Where two share a header the first counts, so a fact never displaces a usual input."""
    labels = [Field(name, headers) for name, headers in LABEL_HEADERS.items()]
    rare = (one for one in INPUTS.values() if one.is_rare)
    declared = (*USUAL_INPUTS.values(), *asks.values(), COUNT, ADDED_GAIN, SCALING_FACTOR, *rare)
    inputs = (field for one in declared for field in fields_of(one))
    return {field.name: field for field in (*labels[:3], *inputs, *labels[3:])}
