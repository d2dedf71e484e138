"""A workbook or document that was uploaded, with what the user has said about reading it."""

import re
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path, PurePosixPath

from ..defaults import TABLE_ENDINGS
from ..devices.model import Device
from ..errors import Fault, Faults, Location, RfverdictError
from ..inputs.declared import INPUTS
from ..inputs.values import read_value
from ..reading.doubts import Doubts
from ..results.evaluate import evaluate_under
from ..results.model import Result
from ..results.tables import TableDevices
from ..rules.model import RuleSet
from ..tables.mappings import TableMapping
from ..tables.table import Options, TableFile, surveyed
from .asking import Upload, day_of
from .sheet import section, ticked_rules
from .shelf import Stock
from .work import asked_facts, chosen_rule_sets

_STEM = "table"


def _mappings(said: Mapping[str, str]) -> Iterator[TableMapping]:
    """Each holds for one table, since another sheet may mean something else by the same header."""
    for name, meaning in section(said, "column").items():
        found = re.fullmatch(r"([0-9]{1,6})\.([0-9]{0,8})\.(.+)", name, re.DOTALL)
        if found and meaning:
            row = int(found[2]) if found[2] else None
            yield TableMapping(int(found[1]), row, f"{found[3]}={meaning}")


class Dropped:
    """`said` has the fields of the page: rules, columns, fills, answers and tables to skip."""

    def __init__(self, stock: Stock, path: Path, name: str, said: Mapping[str, str]) -> None:
        self._stock, self._path, self.name, self.said = stock, path, name, said
        self.as_of = day_of(said.get("as_of", ""))
        self.asks = asked_facts(stock, ticked_rules(said), said.get("as_of", ""))
        self.answers = {
            name: word == "yes" for name, word in section(said, "answer").items() if word
        }
        self.wanted = said.get("device") or None
        known = {**INPUTS, **self.asks}
        self._options = Options(
            {
                key: text.strip()
                for key, text in section(said, "fill").items()
                if text.strip() and key in known
            },
            self.asks,
            answers=self.answers,
            lookups=stock.lookups(),
            columns_of_tables=list(_mappings(said)),
        )
        self.book, self.survey, self.mappings = surveyed(path, self._options)
        self.told: dict[str, None] = {}
        self.device_names: list[str] = []
        self.doubts = Doubts()

    @property
    def rule_sets(self) -> list[RuleSet]:
        return chosen_rule_sets(self._stock, ticked_rules(self.said), self.as_of)

    def file(self, as_device: bool = True, is_lenient: bool = False) -> TableFile:
        faults, known = Faults(), {**INPUTS, **self.asks}
        for key, text in self._options.fills.items():
            with faults.collecting(subject=known[key].title):
                read_value(known[key], text)
        faults.raise_any()
        numbers = [one.number for one in self.survey.tables]
        kept = [one for one in numbers if not self.said.get(f"skip.{one}")]
        if numbers and not kept:
            raise RfverdictError("every table is left out; keep at least one")
        options = replace(
            self._options,
            tables=kept if kept != numbers else (),
            as_device=as_device,
            is_lenient=is_lenient,
        )
        return TableFile(self._path, options, self.told.setdefault, self.book)

    def devices(self, asks: bool = True) -> list[Device]:
        """With `asks`, it raises with the questions that decide."""
        found = TableDevices(self.file(), None)
        self.device_names = [self.named(one).name for one, _ in found.devices(found.shown)]
        if len(self.device_names) < 2 or self.wanted not in self.device_names:
            self.wanted = None
        if self.wanted:
            found = TableDevices(self.file(), self.wanted)
        self.doubts = found.shown.doubts
        return list(map(self.named, found.settled(self.rule_sets if asks else ())))

    def named(self, device: Device) -> Device:
        """After the file as the user knows it."""
        return (
            device.labelled({"name": PurePosixPath(self.name).stem})
            if device.name == _STEM
            else device
        )

    def device(self, asks: bool = True) -> Device:
        first, *others = self.devices(asks)
        if others:
            raise RfverdictError("this file holds several devices; pick one")
        return first

    def results(self, in_full: bool = True) -> list[Result]:
        return evaluate_under(self.device(), self.rule_sets, self.as_of, in_full=in_full)

    def shown(self, text: str) -> str:
        return text.replace(str(self._path), self.name)


@contextmanager
def dropped(stock: Stock, upload: Upload, said: Mapping[str, str]) -> Iterator[Dropped]:
    """The file is on the disk, under a name of ours, only while it is being read."""
    ending = next((one for one in TABLE_ENDINGS if upload.name.lower().endswith(one)), None)
    if ending is None:
        raise RfverdictError(
            "this kind of file is not read; drop a workbook, CSV, PDF or Word file, or "
            "give a device file to Open on the page Device",
            Location(upload.name),
        )
    with tempfile.TemporaryDirectory(prefix="rfverdict-", ignore_cleanup_errors=True) as folder:
        path = Path(folder, _STEM + ending)
        path.write_bytes(upload.content)
        try:
            yield Dropped(stock, path, upload.name, said)
        except RfverdictError as error:
            raise RfverdictError(
                _renamed(one, str(path), upload.name) for one in error.faults
            ) from None


def _renamed(fault: Fault, path: str, name: str) -> Fault:
    where = fault.location and replace(fault.location, file=fault.location.file.replace(path, name))
    return Fault(fault.message.replace(path, name), where)
