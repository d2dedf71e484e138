"""Which copy of a file counts: the user's, ours, or ours of an earlier release.

Exported files only fit the release that they came from. So a rule set that rests on one is put
together wholly as that release would have, and an untouched copy never reaches a built-in edition.
An *age* counts releases back from this one, which is 0.
"""

from collections import Counter
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from ..errors import RfverdictError
from ..reading.text import read_text
from .loader import Gathered, edition_file_name
from .model import RuleFile
from .releases import built_in_folder, earlier_releases


def _is_edition(name: str) -> bool:
    return name.count("/") == 1 and not name.startswith("methods/")


def _our_text(name: str, age: int) -> str | None:
    if age:
        return earlier_releases()[age - 1].get(name)
    path = built_in_folder() / name
    return read_text(path) if path.is_file() else None


@dataclass(frozen=True)
class UsersFile:
    """`age` is that of the shipped version that it is nearest to."""

    file: RuleFile
    age: int
    is_edited: bool


def _users_file(path: Path, name: str) -> UsersFile:
    text = read_text(path)
    versions = {
        age: ours for age in range(len(earlier_releases()) + 1) if (ours := _our_text(name, age))
    }
    lines = Counter(text.splitlines())

    def lines_that_differ(age: int) -> int:
        ours = Counter(versions[age].splitlines())
        return ((lines - ours) + (ours - lines)).total()

    is_edited = text not in versions.values()
    file = RuleFile(name, text, str(path), from_user=is_edited or _is_edition(name))
    return UsersFile(file, min(versions, key=lines_that_differ, default=0), is_edited)


class Finder:
    """Finds files as one release would. `used` collects those that came from the user."""

    def __init__(self, user_folder: Path | None, age: int = 0) -> None:
        self._user_folder = user_folder
        self.age = age
        self.used: dict[str, UsersFile] = {}

    @property
    def is_first_release(self) -> bool:
        return self.age == len(earlier_releases())

    def main_file(self, rule_set_id: str) -> RuleFile | None:
        name = edition_file_name(rule_set_id)
        return self._taken(self._theirs(name)) or self._ours(name, self.age)

    def find(self, name: str, edition: RuleFile) -> RuleFile | None:
        theirs = self._theirs(name)
        ours = self._ours(name, self.age) or self._ours(name, 0)
        if theirs and ours and not edition.from_user:
            reaches_us = theirs.is_edited and theirs.age <= self.age
            theirs = theirs if reaches_us else None
        return self._taken(theirs) or ours

    def _theirs(self, name: str) -> UsersFile | None:
        if self._user_folder and (path := self._user_folder / name).is_file():
            return _users_file(path, name)
        return None

    def _taken(self, theirs: UsersFile | None) -> RuleFile | None:
        if theirs:
            self.used[theirs.file.name] = theirs
        return theirs.file if theirs else None

    @staticmethod
    def _ours(name: str, age: int) -> RuleFile | None:
        text = _our_text(name, age)
        return None if text is None else RuleFile(name, text, f"standards/{name}")


def finders_for(rule_set_id: str, user_folder: Path | None) -> list[Finder]:
    """The newest release that all the user's files in a rule set fit, and then the older ones."""
    if user_folder is None:
        return [Finder(None)]
    finders = []
    for age in range(len(earlier_releases()) + 1):
        finder = Finder(user_folder, age)
        if main := finder.main_file(rule_set_id):
            finders.append(finder)
            with suppress(RfverdictError):  # loading it will tell
                Gathered(finder.find, main, links_only=True)
    edited = {name for one in finders for name, file in one.used.items() if file.is_edited}
    if not any(one.used for one in finders):
        return finders[:1]
    fitting = (
        at
        for at, finder in enumerate(finders)
        if edited <= finder.used.keys()
        and all(one.age <= finder.age for one in finder.used.values())
    )
    return finders[next(fitting, 0) :]
