"""What `check` prints."""

import csv
import io
import subprocess
import sys

import pytest
from rich.cells import cell_len

import rfverdict
from rfverdict import figures
from support import EXAMPLES, describe, run, write

HOSTILE = "=1+1 | <b>*x*</b> [a](b) \x1b[31m [red]"


@pytest.mark.parametrize(
    ("keys", "code"),
    [
        ({}, 0),
        ({"power": "4 W"}, 0),
        ({"power": "6 W"}, 1),
        ({"distance": "1 cm"}, 3),
        ({"frequency": "140 GHz"}, 3),
    ],
)
def test_exit_codes(keys, code):
    assert run("check", write("a.json", describe(**keys))).exit_code == code


def test_a_run_takes_its_worst_device_and_says_so_first():
    done = run("check", write("a.json", describe()), write("b.json", describe(power="6 W")))
    assert (done.exit_code, done.stdout.split(":")[0]) == (1, "EXCEEDS")


@pytest.mark.parametrize(
    "command", [["check", "--rules", "fcc,ised"], ["compare"], ["explain", "--all"]]
)
def test_text_fits_80_columns(command):
    device = describe(
        {"name": "x" * 150}, {"name": "无线局域网" * 20, "distance": "5 mm"}, power="123456 W"
    )
    assert max(map(cell_len, run(*command, write("a.json", device)).stdout.splitlines())) <= 80


def test_users_text_stays_text():
    path = write("a.json", {"name": HOSTILE, **describe(name=HOSTILE)})
    text, markdown, table = (
        run("check", path, "--format", one).stdout for one in ("text", "markdown", "csv")
    )
    assert "\x1b" not in text + markdown + table and "[red]" in text
    assert r"\| \<b\>\*x\*\</b\> \[a\](b)" in markdown
    row = next(csv.DictReader(io.StringIO(table)))
    assert row["name"].startswith("'=1+1") and row["device"].startswith("'=1+1")


def test_csv_has_a_row_for_each_transmitter_and_group():
    done = run("check", EXAMPLES / "cellular-wifi-module.yaml", "--format", "csv")
    rows = list(csv.DictReader(io.StringIO(done.stdout)))
    assert [(row["row"], row["verdict"]) for row in rows] == [("transmitter", "exempt")] * 3 + [
        ("group", "exceeds")
    ]
    assert float(rows[-1]["margin_db"]) < 0


@pytest.mark.parametrize("output_format", ["text", "json", "markdown", "csv"])
def test_every_format_carries_the_unverified_warning(output_format):
    done = run(
        "check", EXAMPLES / "ble-wearable.yaml", "--rules", "ised", "--format", output_format
    )
    assert "unverified-rule" in done.stdout


def test_display_rounds_to_the_safe_side():
    assert figures.ratio_text(1.00001) == "1.001"
    assert figures.margin_text(1.00001) == "-0.1 dB"
    assert figures.value_and_limit(1.00001, 1, passed=False) == ("1.00001", "1")
    assert figures.safe_distance_text(0.200001) == "20.1 cm"
    assert figures.safe_distance_text(0.2) == "20 cm"
    assert figures.gain_text(-1.001) == "-1.01 dBi"
    assert figures.safe_power_text(0.09999) == "19.99 dBm (99.9 mW)"


def test_a_short_compliance_distance_is_said_not_to_clear_portable_use():
    assert "does not clear portable use" in run("check", write("a.json", describe()), "-v").stdout


def test_help_has_an_example_and_imports_nothing_heavy():
    done = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "rfverdict", "--help"],
        capture_output=True,
        text=True,
        check=True,
    )
    imported = {line.split("|")[-1].strip() for line in done.stderr.splitlines()}
    assert "rfverdict check" in done.stdout
    assert not imported & {"numpy", "sympy", "yaml", "jsonschema"}
    assert run("--version").stdout == f"rfverdict {rfverdict.__version__}\n"


def test_an_unknown_rule_set_gets_a_suggestion():
    done = run("check", EXAMPLES / "ble-wearable.yaml", "--rules", "isde")
    assert (done.exit_code, 'did you mean "ised"' in done.stderr) == (2, True)


def test_a_missing_input_is_the_first_next_step():
    done = run("check", "--frequency", "433.92MHz", "--eirp", "0.03mW", "--distance", "5mm")
    assert "What to do next\n- Give the missing gain, and check again." in done.stdout
