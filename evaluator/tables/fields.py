"""What a column of a table can hold: a label, an input, or a variant of one."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from ..inputs.declared import INPUTS
from ..inputs.model import Input, Inputs

_LABEL_HEADERS = {
    "name": "(mode|name|transmitter|tx)( name)?|(operation|operating|test) mode",
    "device": "device( name| id)?",
    "radio": "radio( name| id)?",
}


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


def fields_of(declared: Input) -> list[Field]:
    """Its variants first, and the input itself last."""
    variants = (Field(one.name, one.headers, declared, one.role) for one in declared.variants)
    return [*variants, Field(declared.key, declared.headers, declared)]


def table_fields(asks: Inputs) -> Fields:
    """Where two share a header the first counts, so a fact never displaces a built-in input."""
    labels = (Field(name, headers) for name, headers in _LABEL_HEADERS.items())
    inputs = (field for one in (*INPUTS.values(), *asks.values()) for field in fields_of(one))
    return {field.name: field for field in (*labels, *inputs)}
