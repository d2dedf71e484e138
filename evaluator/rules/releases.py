"""What has shipped: the hash of every revision, and the rule files of earlier releases."""

import hashlib
import json
import zipfile
from collections.abc import Mapping, Sequence
from functools import cache
from importlib.resources import files
from pathlib import Path

from .model import RuleFile

DEFAULT_METHOD_FILE = "methods/far-field.yaml"


def built_in_folder() -> Path:
    return Path(str(files("rfverdict.standards")))


@cache
def released_hashes() -> dict[str, dict[str, str]]:
    """By rule set id, then by revision. The default method's file has an entry too."""
    text = (built_in_folder() / "released.json").read_text("utf-8")
    hashes: dict[str, dict[str, str]] = json.loads(text)
    return hashes


def files_sha256(rule_files: Sequence[RuleFile]) -> str:
    """One hash over the names and texts of a rule file and of all that it draws on.

    The default method, as it shipped, is left out: rule sets had it before it was a file.
    """
    as_shipped = released_hashes()[DEFAULT_METHOD_FILE].values()
    return _sha256(
        [
            one
            for one in rule_files
            if one.name != DEFAULT_METHOD_FILE or _sha256([one]) not in as_shipped
        ]
    )


def _sha256(rule_files: Sequence[RuleFile]) -> str:
    digest = hashlib.sha256()
    for file in sorted(rule_files, key=lambda file: file.name):
        digest.update(f"{file.name}\0{file.text}\0".encode(errors="surrogatepass"))
    return digest.hexdigest()


@cache
def earlier_releases() -> list[Mapping[str, str]]:
    """The text of each rule file by its path, for each earlier release from the newest back."""
    releases = []
    paths = (built_in_folder() / "releases").glob("*.zip")
    for path in sorted(paths, key=lambda path: -int(path.stem)):
        with zipfile.ZipFile(path) as archive:
            names = (name for name in archive.namelist() if name.endswith(".yaml"))
            releases.append({name: archive.read(name).decode() for name in names})
    return list(releases)
