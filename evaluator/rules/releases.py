"""The hashes of every revision of a rule set that has shipped."""

import json
from functools import cache

from .catalog import built_in_folder


@cache
def released_hashes() -> dict[str, dict[str, str]]:
    """By rule set id, then by revision."""
    text = (built_in_folder() / "released.json").read_text("utf-8")
    hashes: dict[str, dict[str, str]] = json.loads(text)
    return hashes
