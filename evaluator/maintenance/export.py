"""A working copy of a rule set: its file, all that it includes, and its cases."""

from datetime import date
from pathlib import Path

from ..errors import Faults, Location
from ..files import make_folder, write_whole
from ..reading.text import read_text
from ..rules.catalog import Catalog
from .cases import case_files


def export(catalog: Catalog, name: str, folder: Path, as_of: date) -> list[Path]:
    """Write the files that are not there yet. An edited file is never overwritten."""
    rule_set = catalog.load(name, as_of)
    files = [*rule_set.files, *(file for file, _ in case_files(catalog, rule_set))]
    texts = {folder / file.name: file.text for file in files}
    faults = Faults()
    for path, text in texts.items():
        if path.exists() and read_text(path) != text:
            faults.add(
                "this file has been edited or is from another release, so nothing was written; "
                "export to another folder",
                Location(str(path)),
            )
    faults.raise_any()
    for path, text in texts.items():
        make_folder(path.parent)
        if not path.exists():
            write_whole(path, text.encode())
    return list(texts)
