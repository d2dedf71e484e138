"""Files, flags, tables and columns share one set of checks, and give one result."""

import csv
import io
import json
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import rfverdict
from support import describe, rules, run, run_json, write

PLAIN = {"frequency": "2450 MHz", "distance": "20 cm", "power": "14 dBm", "gain": "0 dBi"}


def through_each_door(**changes):
    typed = {key: text for key, text in (PLAIN | changes).items() if text}
    flags = [word for key, text in typed.items() for word in (f"--{key.replace('_', '-')}", text)]
    write("a.csv", f"{','.join(typed)}\n{','.join(typed.values())}\n")
    schedule = {
        key[:-5]: typed.pop(key) for key in ("transmit_time", "receive_time") if key in typed
    }
    write(
        "a.json", describe(**{"power": None, "gain": None, **typed, "schedule": schedule or None})
    )
    return [run("check", *door, "--format", "json") for door in (["a.json"], flags, ["a.csv"])]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"power": "14±1 dBm", "tune_up": "2 dB"}, "already has a ± tolerance"),
        ({"power": "14±2 dBm", "tune_up": "1 dB"}, "already has a ± tolerance"),
        ({"frequency": "2462-2412 MHz"}, "runs backwards"),
        ({"transmit_time": "1 min"}, "receive"),
        ({"power": None, "field_strength": "1 V/m"}, "measured_at"),
        ({"duty_cycle": "120 %"}, "at most 100 %"),
        ({"cable_loss": "-1 dB"}, "positive number"),
        ({"antenna_separation": "-1 cm"}, "cannot be negative"),
        ({"exposure": "office"}, "general, occupational"),
    ],
)
def test_every_door_refuses_the_same(changes, message):
    for done in [*through_each_door(**changes), run("batch", "a.csv")]:
        assert (done.exit_code, message in done.stderr) == (2, True), done.stderr


@pytest.mark.parametrize(
    ("changes", "eirp_w"),
    [
        ({"power": "19±1 dBm", "tune_up": "1 dB"}, 0.1),
        ({"power": None, "erp": "1 W", "tune_up": "50 %"}, 2.46),
        ({"power": None, "field_strength": "120 dBuV/m", "measured_at": "3 m"}, 0.29999),
        (
            {
                "power": "1 W",
                "exposure": "Controlled",
                "transmit_time": "3 min",
                "receive_time": "180 s",
            },
            0.5,
        ),
    ],
)
def test_every_door_accepts_the_same(changes, eirp_w):
    results = [json.loads(done.stdout)["results"][0] for done in through_each_door(**changes)]
    (row,) = csv.DictReader(io.StringIO(run("batch", "a.csv").stdout))
    found = [float(row["eirp_w"]), *(one["transmitters"][0]["eirp_w"] for one in results)]
    assert found == approx([eirp_w] * 4, 1e-4)


@pytest.mark.parametrize(
    ("header", "cells", "typed"),
    [
        ("Frequency (GHz),Power (dBm)", "2,412~2,462;14,50±1", ["2.412~2.462 GHz", "14,50±1 dBm"]),
        ("Frequency (MHz),Power (mW)", "2450;100 ± 20 %", ["2450 MHz", "100 mW ± 20 %"]),
        ("Frequency (MHz),Power (mW)", "2.45 GHz;14 ± 1 dBm", ["2.45 GHz", "14 ± 1 dBm"]),
        ("frequency_mhz,frequency_high_ghz,power_w", "900-950;1;1", ["900 MHz to 1 GHz", "1 W"]),
    ],
)
def test_a_record_holds_a_tables_cells_as_they_were_typed(header, cells, typed):
    write("a.csv", f"{header.replace(',', ';')}\n{cells}\n")
    run("check", "a.csv", "--gain", "0dBi", "--distance", "1m", "--record", "record.json")
    (device,) = json.loads(Path("record.json").read_text("utf-8"))["devices"]
    (transmitter,) = device["description"]["transmitters"]
    assert [transmitter["frequency"], transmitter["power"]] == typed
    assert run_json("verify", "record.json")["reproduces"]


@given(st.floats(0, 60), st.floats(0, 3), st.floats(1, 100), st.sampled_from(["erp", "eirp"]))
def test_columns_take_every_input_in_any_unit(dbm, tune_up_db, duty_percent, key):
    columns = {
        "frequency_ghz": 2.45,
        f"{key}_dbm": dbm,
        "tune_up_db": tune_up_db,
        "duty_cycle_percent": duty_percent,
        "distance_ft": 3,
        "antenna_separation_m": 0.02,
    }
    expected_w = (
        10 ** ((dbm + tune_up_db) / 10) * duty_percent / 1e5 * {"erp": 1.64, "eirp": 1}[key]
    )
    assert rfverdict.evaluate_columns(columns, rules("fcc")).eirp_w == approx([expected_w])
