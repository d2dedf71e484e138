"""JSON Schema validation, with messages for people who have never seen a schema."""

import json
from collections.abc import Iterator
from functools import cache
from importlib.resources import files
from typing import TYPE_CHECKING, Any

from ..errors import Fault, Faults, RfverdictError, quoted, suggestion
from .document import Node

if TYPE_CHECKING:
    from jsonschema import ValidationError

_TYPE_WORDS = {
    "string": "text",
    "integer": "a whole number",
    "number": "a number",
    "boolean": "true or false",
    "array": "a list",
    "object": "keys with values",
    "null": "nothing",
}


@cache
def load_schema(name: str) -> dict[str, Any]:
    text = files("rfverdict.schemas").joinpath(f"{name}.schema.json").read_text("utf-8")
    schema: dict[str, Any] = json.loads(text)
    return schema


def check_shape(document: Node, schema: dict[str, Any], faults: Faults) -> None:
    """Add a located fault for each way the document departs from the schema."""
    from jsonschema import Draft202012Validator  # slow to load, and a batch never needs it

    newest = schema["properties"]["format"]["const"]
    found = document["format"].value if "format" in document else None
    if isinstance(found, int) and found > newest:
        raise RfverdictError(
            f"this file is in format {found}, and this rfverdict reads up to {newest}; "
            "upgrade rfverdict",
            document["format"].location,
        )
    for error in Draft202012Validator(schema).iter_errors(document.value):
        node = document
        for key in error.absolute_path:
            node = node[key]
        faults.found += _explained(error, node)


def _explained(error: "ValidationError", node: Node) -> Iterator[Fault]:
    keys = [key for key in error.absolute_path if isinstance(key, str)]
    subject = keys[-1] if keys else "the file"
    schema: Any = error.schema
    wanted: Any = error.validator_value
    example = f", for example {schema['examples'][0]}" if "examples" in schema else ""
    match error.validator:
        case "additionalProperties":
            known = schema.get("properties", {})
            for key in (key for key in node.value if key not in known):
                message = f"unknown key {quoted(key)}; {suggestion(key, known)}"
                if node.value[key] is None:
                    message += " (inside { }, put text that holds a comma in quotes)"
                yield Fault(message, node[key].location)
            return
        case "required":
            for key in (key for key in wanted if key not in node.value):
                hint = schema.get("properties", {}).get(key, {}).get("description", "")
                yield Fault(f'"{key}" is missing; add it. {hint}'.strip(), node.location)
            return
        case "type":
            types = [wanted] if isinstance(wanted, str) else wanted
            words = [_TYPE_WORDS[name] for name in types]
            if "string" in types:
                words = [word for word in words if not word.endswith("number")]
            problem = "has no value; it takes" if node.value is None else "must be"
            message = f"{subject} {problem} {' or '.join(words)}{example}"
            if isinstance(node.value, bool) and "string" in types:
                message += "; put the word in quotes"
            if node.value is None and subject[:1].isdigit():  # { } was split at a decimal comma
                message = (
                    f'a comma stands before "{subject}"; in a number, use only a decimal point'
                )
        case "enum" | "const":
            choices = list(map(str, wanted if error.validator == "enum" else [wanted]))
            remedy = (
                "take the quotes off" if node.text in choices else suggestion(node.text, choices)
            )
            message = f"{subject} cannot be {quoted(node.value)}; {remedy}"
        case "minItems" | "minLength" | "minProperties":
            message = f"{subject} is empty or too short; give at least {wanted}"
        case "maxItems" | "maxLength" | "maxProperties":
            message = f"{subject} is longer than the limit of {wanted}; shorten or split it"
        case "minimum":
            message = f"{subject} must be at least {wanted}"
        case "pattern":
            message = f"{subject}: {quoted(error.instance)} is not in the expected form{example}"
        case _:
            message = f"{subject}: {error.message[:200]}"
    yield Fault(message, node.location)
