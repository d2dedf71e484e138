"""What is in a rules folder. A file that nothing loads is an error: it was meant to count."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from difflib import get_close_matches
from pathlib import Path

from ..errors import Faults, Location, RfverdictError
from ..reading.text import read_text
from .releases import DEFAULT_METHOD_FILE, built_in_folder, earlier_releases

MOST_FILES_IN_A_FOLDER = 5000

NAME_FILE = re.compile(r"names/[^/.][^/]*\.yaml")
_LAYOUT = "rule files go in FAMILY/EDITION.yaml inside the rules folder, named in lower case"
_EDITION = re.compile(r"(?!methods/|names/)([a-z0-9][a-z0-9_-]*)/([a-z0-9][a-z0-9._-]*)\.yaml")
_BESIDE_AN_EDITION = re.compile(r"([^/]+)/(cases|confirmations)/([^/]+)\.yaml")
_PASSED_OVER = re.compile(
    r"(^|/)(\.|~\$|__MACOSX/)|(~|\.(bak|orig|old|md|pdf|docx?|xlsx?|zip))$", re.I
)
_IN_PLACE = re.compile(
    r"(^|/)(shared|cases|confirmations|methods|names)/.*\.ya?ml|^[^/]+/[^/]+\.yaml$", re.I
)
_RULE_SECTION = re.compile(
    r"^(revision|extends|tables|grids|quantities|conditions|checks|sums|procedure|predicts|regions"
    r"|cases|confirmations|bands|emissions|cables):",
    re.MULTILINE,
)


def edition_ids(folder: Path) -> list[str]:
    names = (path.relative_to(folder).as_posix() for path in folder.glob("*/*.yaml"))
    return sorted(
        "@".join(found.groups()) for found in filter(None, map(_EDITION.fullmatch, names))
    )


def users_edition_ids(folder: Path) -> list[str]:
    if not folder.is_dir():
        raise RfverdictError(f"no such folder; {_LAYOUT}", Location(str(folder)))
    theirs = dict(_rule_files(folder))
    if not theirs:
        raise RfverdictError(f"no rule files here; {_LAYOUT}", Location(str(folder)))
    ours = dict(_rule_files(built_in_folder()))
    releases = [ours, *earlier_releases()]
    faults = Faults()
    for name, text in theirs.items():
        is_a_copy = any(one.get(name) == text for one in releases)
        if not (is_a_copy or any(_is_loaded(name, {**one, **theirs}) for one in releases)):
            faults.add(
                f"nothing loads this file, so it would be lost; {_remedy(name, ours, theirs)}",
                Location(str(folder / name)),
            )
    faults.raise_any()
    return edition_ids(folder)


def _rule_files(folder: Path) -> Iterator[tuple[str, str]]:
    """Each file that stands where a rule file would, or reads like one, with its text."""
    for count, path in enumerate(folder.glob("**/*")):
        name = path.relative_to(folder).as_posix()
        if count > MOST_FILES_IN_A_FOLDER and not _PASSED_OVER.search(name):
            raise RfverdictError(
                f"over {MOST_FILES_IN_A_FOLDER} files here; give the rule files their own folder",
                Location(str(folder)),
            )
        if _PASSED_OVER.search(name) or not path.is_file():
            continue
        text = ""
        with suppress(RfverdictError):  # if it is loaded, that will tell
            text = read_text(path)
        if _IN_PLACE.search(name) or _RULE_SECTION.search(text):
            yield name, text


def _is_loaded(name: str, texts: Mapping[str, str]) -> bool:
    """By what the other files name, so that a fault in one of them is still told as such."""
    if _EDITION.fullmatch(name) or NAME_FILE.fullmatch(name) or name == DEFAULT_METHOD_FILE:
        return True
    if (beside := _BESIDE_AN_EDITION.fullmatch(name)) and f"{beside[1]}/{beside[3]}.yaml" in texts:
        return True
    named = rf"^[^#\n]*(?<![\w./-]){re.escape(name)}(?![\w.-])"
    if method := re.fullmatch(r"methods/([^/]+)\.yaml", name):
        named = rf"^methods:(.*\n(?=[ -]))*[^#\n]*(?<![\w-]){re.escape(method[1])}(?![\w-])"
    word = method[1] if method else name
    others = (text for other, text in texts.items() if other != name and word in text)
    return any(re.search(named, text, re.MULTILINE) for text in others)


def _remedy(name: str, ours: Mapping[str, str], theirs: Mapping[str, str]) -> str:
    plain = re.sub(r"(\.(ya?ml|txt))*$", ".yaml", name.lower(), count=1)
    nearest = [one for one in (*ours, *theirs) if one != name and plain.endswith(one)]
    nearest += get_close_matches(plain, [one for one in ours if one != name], 1, 0.8)
    if nearest and nearest[0] in theirs:
        return f"{nearest[0]} is the one that counts, so merge this into it or move it elsewhere"
    if nearest or (plain != name and _EDITION.fullmatch(plain)):
        return f"rename it to {(*nearest, plain)[0]}, or move it elsewhere"
    if "/shared/" in name or name.startswith("methods/"):
        return 'list it under "include" or "methods" in an edition, or move it elsewhere'
    return f"{_LAYOUT}, with their cases in FAMILY/cases/EDITION.yaml"
