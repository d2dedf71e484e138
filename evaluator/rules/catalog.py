"""The rule sets on offer: ours, overlaid with the user's folder."""

import os
import re
from collections.abc import Iterable
from dataclasses import replace
from datetime import date
from pathlib import Path

from ..errors import Faults, RfverdictError, quoted, suggestion
from ..reading.text import read_text
from .editions import edition_in_force, read_edition
from .folders import Finder, finders_for
from .inventory import idle_rules
from .layout import edition_ids, users_edition_ids
from .loader import load_from, read_rule_document
from .model import Edition, RuleFile, RuleSet
from .releases import built_in_folder


class Catalog:
    def __init__(self, rules_dir: str | os.PathLike[str] | None = None) -> None:
        self.user_folder = None if rules_dir is None else Path(rules_dir)
        self.built_in_ids = edition_ids(built_in_folder())
        self.user_ids = users_edition_ids(self.user_folder) if self.user_folder else []
        self.ids = sorted({*self.built_in_ids, *self.user_ids})
        self._editions: dict[str, Edition] = {}
        self._loaded: dict[str, RuleSet] = {}
        self._finders: dict[str, Finder] = {}

    @property
    def families(self) -> list[str]:
        return list(dict.fromkeys(rule_set_id.partition("@")[0] for rule_set_id in self.ids))

    def find_beside(self, rule_set: RuleSet, name: str) -> RuleFile | None:
        """A file that goes with a loaded rule set, such as its cases."""
        return self._finders[rule_set.id].find(name, rule_set.files[0])

    def edition(self, rule_set_id: str) -> Edition:
        if rule_set_id not in self._editions:
            file = _main_file(Finder(self.user_folder), rule_set_id)
            document = read_rule_document(file, is_edition=True, links_only=True)
            self._editions[rule_set_id] = read_edition(document)
        return self._editions[rule_set_id]

    def editions(self, family: str) -> list[Edition]:
        return [self.edition(one) for one in self.ids if one.startswith(f"{family}@")]

    def knows(self, name: str) -> bool:
        return name.strip().lower() in (*self.ids, *self.families)

    def all_editions(self, name: str) -> list[str]:
        """Every edition of a family, or the one edition that an id names."""
        of_family = [one for one in self.ids if one.startswith(f"{name.lower()}@")]
        return of_family or [self.resolve(name, date.today())]

    def current_ids(self, as_of: date) -> tuple[str, ...]:
        """The edition in force of each family that has one."""
        return tuple(
            self.resolve(family, as_of)
            for family in self.families
            if any(edition.in_force_on(as_of) for edition in self.editions(family))
        )

    def affected_ids(self) -> list[str]:
        """The user's editions, and the built-in ones that draw on a file the user changed."""
        others = (one for one in self.built_in_ids if one not in self.user_ids)
        reached = (
            one
            for one in others
            if any(finder.used for finder in finders_for(one, self.user_folder))
        )
        return [*self.user_ids, *reached]

    def resolve(self, name: str, as_of: date) -> str:
        """The id that an id or a bare family stands for."""
        plain = name.strip().lower()
        if plain in self.ids:
            return plain
        if plain in self.families:
            return edition_in_force(self.editions(plain), as_of).id
        siblings = [one for one in self.ids if one.partition("@")[0] == plain.partition("@")[0]]
        if siblings:
            remedy = f"use one of: {', '.join(siblings)}"
        elif meant := self._known_as(plain.partition("@")[0]):
            remedy = f"use {quoted(meant.family)}, which holds {meant.title} ({meant.jurisdiction})"
        else:
            remedy = suggestion(plain, self.families)
        raise RfverdictError(f"no rule set {quoted(name)}; {remedy}")

    def _known_as(self, typed: str) -> Edition | None:
        """By its country or by another name, to which a year or a part may be added."""

        def bare(text: str) -> str:
            return re.sub(r"[\W_]", "", text.lower())

        editions = sorted(map(self.edition, self.ids), key=lambda one: one.first_day or date.min)
        by_name = {
            bare(name): one
            for one in editions
            if not one.is_variant
            for name in (one.family, one.jurisdiction, *one.also_called)
        }
        fitting = (
            name for name in by_name if re.fullmatch(rf"{name}((issue|part)?[0-9]*)", bare(typed))
        )
        return by_name.get(max(fitting, key=len, default=""))

    def load(self, name: str, as_of: date) -> RuleSet:
        rule_set_id = self.resolve(name, as_of)
        if rule_set_id not in self._loaded:
            rule_set = self._first_that_loads(rule_set_id)
            origin = "built-in"
            if any(file.from_user for file in rule_set.files):
                origin = "replaced" if rule_set_id in self.built_in_ids else "user"
            self._editions[rule_set_id] = rule_set.edition
            others = [
                one
                for one in self.editions(rule_set.edition.family)
                if one.id != rule_set_id and not (one.is_variant or rule_set.edition.is_variant)
            ]
            self._loaded[rule_set_id] = replace(
                rule_set, origin=origin, other_editions=tuple(others)
            )
        return self._loaded[rule_set_id]

    def load_all(self, names: Iterable[str], as_of: date) -> list[RuleSet]:
        """Each rule set once, however many names stand for it."""
        faults = Faults()
        loaded = {}
        for name in names:
            with faults.collecting():
                loaded[self.resolve(name, as_of)] = self.load(name, as_of)
        faults.raise_any()
        return list(loaded.values())

    def _confirmations(self, name: str) -> RuleFile | None:
        if self.user_folder and (path := self.user_folder / name).is_file():
            return RuleFile(name, read_text(path), str(path), from_user=True)
        return None

    def _first_that_loads(self, rule_set_id: str) -> RuleSet:
        """A file written against an earlier release's shared files may no longer fit ours."""
        errors: list[RfverdictError] = []
        loaded: list[tuple[int, Finder, RuleSet]] = []
        for finder in finders_for(rule_set_id, self.user_folder) or [Finder(None)]:
            try:
                rule_set = load_from(
                    finder.find, _main_file(finder, rule_set_id), self._confirmations
                )
            except RfverdictError as error:
                errors.append(error)
                continue
            if (
                (errors or loaded)
                and (rule_set.lineage.extends or rule_set.asks)
                and finder.is_first_release
            ):
                break  # it had neither key, so the file was not written against it
            # Steps that leave our newer checks out were written before those came.
            is_mixed = len({file.from_user for file in rule_set.files}) > 1
            loaded.append((len(idle_rules(rule_set)[1]) if is_mixed else 0, finder, rule_set))
            if not loaded[-1][0]:
                break
        if not loaded:
            raise errors[0]
        _, finder, rule_set = min(loaded, key=lambda one: one[0])
        self._finders[rule_set_id] = finder
        return replace(rule_set, is_outdated=finder.age > 0)


def _main_file(finder: Finder, rule_set_id: str) -> RuleFile:
    if file := finder.main_file(rule_set_id):
        return file
    raise RfverdictError(f"the file of {rule_set_id} has gone; check the rules folder")


def catalog_at(path: Path) -> tuple[Catalog, list[str]]:
    """The catalog of a rules folder or of a file in one, and the rule sets that it affects."""
    if path.is_dir():
        catalog = Catalog(path)
        return catalog, catalog.affected_ids()
    folder = path.parent if len(path.parts) > 2 else path.resolve().parent
    if folder.name in ("shared", "cases", "confirmations"):
        return catalog_at(folder.parent.parent)
    if folder.name in ("methods", "names"):
        return catalog_at(folder.parent)
    return Catalog(folder.parent), [f"{folder.name}@{path.stem}"]


def load_rule_set(
    name: str, *, as_of: date | None = None, rules_dir: str | os.PathLike[str] | None = None
) -> RuleSet:
    """Load `family@edition`, or the edition of a family in force on `as_of` (default today)."""
    return Catalog(rules_dir).load(name, as_of or date.today())


def holds_nothing_yet(rules_dir: Path) -> bool:
    """A first confirmation may be all that a rules folder ever holds."""
    held = (path for top in rules_dir.glob("[!.]*") for path in (top, *top.rglob("[!.]*")))
    return not rules_dir.is_file() and all(path.is_dir() and not path.is_symlink() for path in held)
