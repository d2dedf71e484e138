"""The rule sets on offer, read again whenever a file in the user's folder changes."""

import hashlib
import threading
from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import date
from itertools import islice
from pathlib import Path

from ..devices.named import PATTERNS, Lookups
from ..errors import RfverdictError
from ..maintenance.findings import Finding
from ..maintenance.lint import lint
from ..rules.catalog import Catalog, holds_nothing_yet
from ..rules.layout import MOST_FILES_IN_A_FOLDER
from ..rules.model import RuleFile, RuleSet
from ..rules.names import Names
from ..threads import cached_property


class Stock:
    """The folder at one moment. If it cannot be read, nothing is judged: our own rules standing in
    for the user's stricter ones could pass what those would not."""

    def __init__(self, rules_dir: Path | None, stamp: str) -> None:
        self.stamp = stamp
        self.rules_dir = rules_dir
        is_empty = rules_dir is None or (rules_dir.is_dir() and holds_nothing_yet(rules_dir))
        self._folder = None if is_empty else rules_dir
        self._lock = threading.Lock()

    @cached_property
    def catalog(self) -> Catalog:
        return Catalog(self._folder)

    @cached_property
    def names(self) -> Names:
        return Names(self._folder)

    def load_all(self, names: Iterable[str], as_of: date) -> list[RuleSet]:
        with self._lock:  # two copies of a rule set would each be analysed anew
            return self.catalog.load_all(names, as_of)

    def lookups(self, patterns: dict[str, str] | None = None) -> Lookups:
        """No name in a request is ever opened as a path."""
        held = [
            RuleFile(PATTERNS + name, text, name, from_user=True)
            for name, text in (patterns or {}).items()
        ]
        return Lookups(
            self.names,
            held=held,
            if_not_held=(
                "the pattern file {} is not here; add it under Pattern files in the workbench"
            ),
        )

    @cached_property
    def findings(self) -> list[Finding]:
        if self._folder is None:
            return []
        try:
            catalog = Catalog(self._folder)  # its own, so that lint holds no verdict up
            Names(self._folder)
            return lint(catalog, catalog.affected_ids(), date.today())
        except RfverdictError as error:
            return [Finding("unreadable", one.message, one.location) for one in error.faults]


class Shelf:
    def __init__(self, rules_dir: Path | None) -> None:
        self._rules_dir = rules_dir
        self._stock = Stock(rules_dir, self._stamp())

    def stock(self) -> Stock:
        if (stamp := self._stamp()) != self._stock.stamp:
            self._stock = Stock(self._rules_dir, stamp)
        return self._stock

    def _stamp(self) -> str:
        if self._rules_dir is None:
            return ""
        return hashlib.sha256(repr(sorted(_states(self._rules_dir))).encode()).hexdigest()[:16]


def _states(folder: Path) -> Iterator[tuple[str, int, int, int]]:
    seen = (path for top in folder.glob("[!.]*") for path in (top, *top.rglob("*")))
    for path in islice(seen, 2 * MOST_FILES_IN_A_FOLDER):
        with suppress(OSError):  # an editor may be replacing it
            state = path.stat()
            yield str(path), state.st_mtime_ns, state.st_ctime_ns, state.st_size
