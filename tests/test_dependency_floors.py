"""What older releases of the dependencies get wrong. `.ci/run` also runs these at the floors.

tables/test_formats.py has one more: with openpyxl before 3.1.3, comments on cells are lost.
"""

import zipfile
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest

import rfverdict
from support import describe, run, write


def texts_of(xml, tag):
    return [
        (one.text or "").strip() for one in ElementTree.fromstring(xml).findall(f".//{{*}}{tag}")
    ]


@pytest.mark.parametrize("first_letter", ["Ѐ", "一"], ids=["single-width", "double-width"])
@pytest.mark.parametrize("named", ["device", "transmitter"])
def test_rich_folds_a_long_name_in_order(named, first_letter):
    # No letter repeats or occurs elsewhere in the output, so layout cannot hide or fake the order.
    name = "".join(chr(ord(first_letter) + at) for at in range(96))
    device = describe() | {"name": name} if named == "device" else describe({"name": name})
    printed = run("check", write("device.json", device), "--rules", "fcc").stdout
    letters = "".join(letter for letter in printed if letter in name)
    assert name not in printed, "the name must be long enough to fold"
    assert letters == name * max(1, len(letters) // len(name))


def test_xlsxwriter_escapes_a_header_that_looks_like_its_own_markup():
    header = "<r>a < b</r>"
    table = f"Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm),{header}\n2450,10,0,20,a\n"
    done = run("batch", write("in.csv", table), "--rules", "fcc", "-o", "out.xlsx")
    assert done.exit_code == 0, done.output
    with zipfile.ZipFile("out.xlsx") as workbook:
        assert header in texts_of(workbook.read("xl/worksheets/sheet1.xml"), "t")


@pytest.mark.parametrize("call", ["evaluate", "evaluate_columns"])
def test_numpy_keeps_the_callers_floating_point_warnings(call):
    columns = {"frequency_mhz": [915, 2450], "power_dbm": 30, "gain_dbi": 3, "distance_m": 0.2}
    subject = rfverdict.load_device(describe()) if call == "evaluate" else columns
    rule_set = rfverdict.load_rule_set("fcc")
    with np.errstate(all="warn"):
        getattr(rfverdict, call)(subject, rule_set)
        assert set(np.geterr().values()) == {"warn"}


def test_matplotlib_keeps_a_legend_entry_that_starts_with_an_underscore():
    device = write("device.json", describe({"name": "_wifi"}))
    run("compare", device, "--rules", "fcc,ised", "--plot", "limits.svg")
    labels = texts_of(Path("limits.svg").read_bytes(), "text")
    assert any(label.startswith("_wifi") for label in labels), labels
