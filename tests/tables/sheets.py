"""Helpers for the tests of tables: files from text, and what is read from them."""

import csv
import io
import math
from pathlib import Path

import rfverdict
from rfverdict.results.tables import TableDevices
from rfverdict.tables.table import Options, TableFile
from support import DAY, rules, write

HEAD = "Mode|Frequency (MHz)|Power (dBm)|Gain (dBi)|Distance (cm)"


def rows_of(text):
    """Cells are split at bars, and rows at new lines or at two slashes."""
    return [line.split("|") for line in text.replace(" // ", "\n").split("\n")]


def as_csv(text, delimiter=",", encoding="utf-8", name="table.csv"):
    rows, content = rows_of(text), io.StringIO()
    width = max(map(len, rows))
    csv.writer(content, delimiter=delimiter).writerows(r + [""] * (width - len(r)) for r in rows)
    return write(name, content.getvalue().encode(encoding))


def checked(source, rule_set="fcc@2021", **options):
    """The first result of a file or of a table's text. Raises where the command would ask."""
    path = source if isinstance(source, Path) else as_csv(source)
    file = TableFile(path, Options(**options), tell=lambda _: None)
    device, *_ = TableDevices(file, None).settled([rules(rule_set)])
    return rfverdict.evaluate(device, rules(rule_set), as_of=DAY, inverse_answers=False)


def eirps_dbm(result):
    return [30 + 10 * math.log10(one.eirp_w) for one in result.transmitters]


def outcome(source, **options):
    try:
        return str(checked(source, **options).verdict)
    except rfverdict.RfverdictError as error:
        return str(error)
