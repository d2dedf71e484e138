"""Spreadsheets as labs keep them."""

import csv
import io
from pathlib import Path

import numpy as np
import openpyxl
import pytest
from pytest import approx

from rfverdict.grids import delimited
from support import density_w_m2, describe, judge, run, run_json, write

CLEAN = """\
Mode,Frequency Range (MHz),Output Power (dBm),Antenna Gain (dBi),Duty Cycle (%),Distance (cm)
Café,2412-2462,20,-1.5,50,20
b,915,36.5,3,100,20
"""
EIRPS_W = [10**1.85 / 2000, 10**3.95 / 1000]


def batch(content, *flags, name="table.csv"):
    done = run("batch", write(name, content) if content else name, *flags)
    return done, list(csv.DictReader(io.StringIO(done.stdout)))


def eirps(rows):
    return [float(row["eirp_w"]) for row in rows]


def one_row(header, cells, *flags):
    return batch(f"frequency_mhz,distance_cm,{header}\n2450,20,{cells}\n", *flags)


SAVED = {
    "bom": CLEAN.encode("utf-8-sig"),
    "utf-16 tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "code page": CLEAN.replace("2412-", "2412–").encode("cp1252"),
    "old mac": CLEAN.replace("\n", "\r"),
    "semicolons": CLEAN.replace(",", ";").replace(".", ","),
    "sep line": "sep=;\r\n" + CLEAN.replace(",", ";"),
    "titles": f"RF power table\nProject 12, rev 3\n\n{CLEAN}",
    "empty rows and notes": CLEAN.replace("\nb,", "\n\n,,,,,\nb,")
    + "\nNote: at 25 C, 50% RH\nSigned\n",
    "case and spaces": CLEAN.upper().replace(",", "\u00a0, "),
    "signs": CLEAN.replace("-1.5", "−1.5").replace("2412-2462", "2412 ~ 2462"),
    "quoted": "\n".join(
        ",".join(f'"{cell}"' for cell in line.split(",")) for line in CLEAN.splitlines()
    ),
    "stray quote": CLEAN.replace("Café", '8" whip'),
    "trailing separators": CLEAN.replace("\n", ",,\n"),
    "units in cells": "name,frequency,power,gain,duty,distance\n"
    "a,2.412-2.462 GHz,100 mW,-1.5dBi,50%,0.2 m\nb,915MHz,6.5 dBW,3 dBi,,20 cm",
    "two rows": "Mode,Frequency,Power,,Antenna,Duty,Distance\n"
    ",(MHz),(dBm),(mW),Gain (dBi),(%),(cm)\n"
    "a,2412,20,100,-1.5,50,20\nb,915,36.5,4467,3,100,20",
}


@pytest.mark.parametrize("way", SAVED)
def test_a_table_as_it_is_saved_gives_the_same_result(way):
    done, rows = batch(SAVED[way])
    assert ([row["verdict"] for row in rows], done.exit_code) == (["exempt", "exceeds"], 1), (
        done.stderr
    )
    assert eirps(rows) == approx(EIRPS_W)


def test_every_row_and_column_is_kept_once_for_each_rule_set():
    done, rows = batch(CLEAN.replace("Mode", "Channel"), "--rules", "fcc@2021,ised@5")
    assert [(row["Channel"], row["rule_set"]) for row in rows] == [
        (name, one) for name in ("Café", "b") for one in ("fcc@2021", "ised@5")
    ]
    assert list(rows[0].values())[:6] == CLEAN.splitlines()[1].split(",")
    assert 'only passed through: column A "Channel"' in done.stderr
    assert "fcc@2021: 1 exempt, 1 exceeds" in done.stderr


@pytest.mark.parametrize(
    ("header", "cells", "dbm"),
    [
        ("Output Power (dBm),Tune-up Tolerance (dB)", "20,±1", 21),
        ("Target Output Power (dBm)", "20±1", 21),
        ("Tune-up Power (dBm),Tune-up Tolerance (dB)", "21,1", 22),
        (
            "Output Power (dBm),Target Power (dBm),Tune-up Tolerance (dB),Tune-up Power (dBm)",
            "20.4,20,1,21",
            21,
        ),
        ("Output Power (dBm),Tune-up Power (dBm)", "22,21", 22),
        ("power_mw,Cable Loss (dB)", "100,3", 17),
        ("EIRP (dBm)", "20", 20),
    ],
)
def test_the_tolerance_is_counted_exactly_once(header, cells, dbm):
    _, rows = one_row(header, cells, "--gain", "0dBi")
    assert eirps(rows) == approx([10 ** (dbm / 10) / 1000])


@pytest.mark.parametrize(
    ("header", "cells", "reason"),
    [
        ("power,gain_dbi", "14,0", 'cell C2 (power): "14" has no unit'),
        ("power_mw,gain_dbi", '"2,412",0', "ambiguous"),
        ("power_mw,gain_dbi", "-5,0", "above zero"),
        ("power_dbm,gain_dbi", "nan,0", "not a number"),
        ("power_dbm,gain_dbi", "inf,0", "not a number"),
        ("power_dbm,gain_dbi", ",0", "no power"),
        ("power_dbm,gain_dbi", "1,5,2", "more cells than headers"),
        ("power_dbm,power_mw,gain_dbi", "20,10,0", "disagrees with cell C2"),
        ("power_dbm,gain_dbi,eirp_dbm", "20,0,30", "radiated power is higher"),
        ("power_dbm,gain_dbi,Duty Cycle (%)", "1,0,120", "at most 100"),
        ("power_dbm,gain_dbi,exposure", "1,0,office", '"office" is not understood'),
    ],
)
def test_a_bad_row_is_invalid_and_names_its_cell(header, cells, reason):
    done, (row,) = one_row(header, cells)
    assert (done.exit_code, row["verdict"], row["ratio"]) == (2, "invalid", "")
    assert reason in row["reason"] and "table.csv:2:" in done.stderr


@pytest.mark.parametrize(
    ("rows", "frequencies_mhz"),
    [
        ('"2,412",1.5\n', [2412]),
        ('"2,412","1,5"\n', [2.412]),
        ('2.412,"1,5"\n', [None]),
        ('"2,412",1.5\n900,"1,5"\n', [None, 900]),
    ],
)
def test_other_cells_settle_a_comma(rows, frequencies_mhz):
    _, found = batch(f"frequency_mhz,power_w\n{rows}", "--gain", "0dBi", "--distance", "1m")
    expected = [
        f and approx(judge("fcc@2021", frequency=f"{f} MHz", power="1.5 W").compliance_distance_m)
        for f in frequencies_mhz
    ]
    assert [
        float(row["compliance_distance_m"]) if row["verdict"] != "invalid" else None
        for row in found
    ] == expected


@pytest.mark.parametrize(
    "header",
    ["Pout (dBm)", "Dutty Cycle", "Gain (dB)", "Power (MW)", "Power (dBm)"],
)
def test_a_column_that_looks_like_an_input_is_never_ignored(header):
    done, rows = one_row(f"power_dbm,gain_dbi,{header}", "1,0,1")
    assert (done.exit_code, rows) == (2, [])
    assert "--column" in done.stderr
    assert (
        one_row(f"power_dbm,gain_dbi,{header}", "1,0,1", "--column", f"{header}=none")[0].exit_code
        == 0
    )


@pytest.mark.parametrize("mapping", ["Pout=power_dbm", "power_dbm=Pout", "C=Power (dBm)"])
def test_column_maps_any_header(mapping):
    assert eirps(one_row("Pout,gain_dbi", "20,0", "--column", mapping)[1]) == approx([0.1])


DEVICES = """\
device,radio,mode,frequency_mhz,power_w
A,wifi,b,2450,1
B,wifi,b,2450,3
A,wifi,g,2450,3
C,x,b,2450,oops
b ,lte,b,1900,3
C,y,b,2450,1
A,ble,b,2450,1
,,b,2450,3
"""
FILLS = ("--gain", "0dBi", "--distance", "20cm")


@pytest.mark.parametrize("block_chars", [10, 10**6])
def test_devices_are_summed_wherever_their_rows_stand(monkeypatch, block_chars):
    monkeypatch.setattr(delimited, "_BLOCK_CHARS", block_chars)
    monkeypatch.setattr("rfverdict.grids.model.MOST_HELD_ROWS", 3)
    done, rows = batch(DEVICES, *FILLS)
    assert [row["verdict"] for row in rows] == [
        "exempt",
        "exceeds",
        "exempt",
        "invalid",
        "exceeds",
        "invalid",
        "exempt",
        "exempt",
    ]
    assert [float(rows[at]["device_sum"]) for at in (0, 1)] == approx(
        [density_w_m2(watts, 0.2) / 10 for watts in (4, 6)]
    )
    assert (rows[1]["row_verdict"], rows[-1]["warnings"], done.exit_code) == (
        "exempt",
        "no-device",
        2,
    )


def test_a_table_serves_as_devices():
    path = write("table.csv", DEVICES.replace("oops", "1"))
    results = run_json("check", path, *FILLS)["results"]
    assert [(one["device"], one["verdict"]) for one in results] == [
        ("A", "exempt"),
        ("B", "exceeds"),
        ("C", "exempt"),
        ("b", "exempt"),
    ]
    assert "pick one" in run("explain", path, *FILLS).stderr
    assert run("compare", path, *FILLS, "--device", "A", "--rules", "fcc").exit_code == 0
    run("check", path, *FILLS, "--record", "record.json")
    assert run("verify", "record.json").exit_code == 0
    assert "table.csv:5: cell E5" in run("check", write("table.csv", DEVICES), *FILLS).stderr


@pytest.mark.parametrize("rule_set", ["fcc@2021", "fcc@kdb-v06", "ised@6", "eu", "icnirp@2020"])
def test_batch_agrees_with_check(rule_set):
    """Over 1,000 rows, so that cells with units take the bulk route."""
    random = np.random.default_rng(3)
    devices, lines = [], ["device,radio,frequency,power,gain,distance,exposure"]
    for device in range(400):
        exposure, modes = str(random.choice(["general", "occupational"])), []
        for radio in random.choice(["a", "b"], 3):
            low_mhz = round(10 ** random.uniform(0, 5), 2)
            mode = {
                "radio": str(radio),
                "frequency": f"{low_mhz}-{low_mhz * random.choice([1, 2]):.2f} MHz",
                "power": f"{random.uniform(-10, 45):.1f} dBm",
                "gain": f"{random.uniform(-3, 9):.1f} dBi",
                "distance": f"{10 ** random.uniform(-0.5, 3):.1f} cm",
            }
            modes.append(mode)
            lines.append(",".join((f"d{device}", *mode.values(), exposure)))
        devices.append((modes, exposure))
    _, rows = batch("\n".join(lines), "--rules", rule_set)
    for at, (modes, exposure) in enumerate(devices[:60]):
        result, own = judge(rule_set, *modes, exposure=exposure), rows[3 * at : 3 * at + 3]
        assert [row["row_verdict"] for row in own] == [one.verdict for one in result.transmitters]
        assert {row["device_verdict"] for row in own} == {result.verdict}
        assert eirps(own) == approx([one.eirp_w for one in result.transmitters], 1e-12)
        assert float(own[0]["device_sum"] or 0) == approx(
            sum(group.ratio or 0 for group in result.groups), 1e-9
        )


def workbook(*sheets):
    book = openpyxl.Workbook()
    book.active.title = "Cover"
    book.active.append(["RF exposure"])
    for name, rows in sheets:
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return book


def test_a_workbook_with_merged_cells_and_percentages():
    rows = [
        ["Power table"],
        ["Mode", "Frequency (MHz)", "Tune-up Power", None, "Antenna Gain (dBi)", "Duty Cycle (%)"],
        [None, None, "(dBm)", "(mW)"],
        ["a", "2412~2462", 20, 100, 3, 0.5],
        ["b", None, 10, 10, None, 50],
    ]
    book = workbook(("Wi-Fi", rows))
    for cells in ("A1:F1", "A2:A3", "B2:B3", "C2:D2", "E2:E3", "F2:F3", "B4:B5", "E4:E5"):
        book["Wi-Fi"].merge_cells(cells)
    book["Wi-Fi"]["F4"].number_format = "0%"
    book.save("table.xlsx")
    _, found = batch(None, "--distance", "20cm", name="table.xlsx")
    assert eirps(found) == approx([10**2.3 / 2000, 10**1.3 / 2000])


def test_sheets_and_formulas_without_a_value():
    header = ["frequency_mhz", "eirp_w", "tune_up_db", "distance_m"]
    workbook(("One", [header, [2450, 1, "=1+1", 1]]), ("Two", [header, [2450, 2, 0, 1]])).save(
        "t.xlsx"
    )
    _, rows = batch(None, name="t.xlsx")
    assert [(row["table"][:20], row["verdict"]) for row in rows] == [
        ('table 1: sheet "One"', "invalid"),
        ('table 2: sheet "Two"', "exempt"),
    ]
    assert eirps(batch(None, "--sheet", "two", name="t.xlsx")[1]) == [2]
    assert eirps(batch(None, "--table", "2", name="t.xlsx")[1]) == [2]


def test_formulas_stay_text_and_negative_numbers_stay_numbers():
    names = ["=1+1", "@SUM(A1)", "+cmd", "-x", "007", "<r>x</r>"]
    table = "name,=note,frequency_mhz,power_dbm,gain_dbi\n" + "".join(
        f"{name},,2450,0,-1.50\n" for name in names
    )
    _, rows = batch(table, "--distance", "1m")
    assert [row["name"] for row in rows] == [
        "'=1+1",
        "'@SUM(A1)",
        "'+cmd",
        "'-x",
        "007",
        "<r>x</r>",
    ]
    assert (rows[0]["gain_dbi"], "'=note" in rows[0]) == ("-1.50", True)
    batch(table, "--distance", "1m", "-o", "out.xlsx")
    cells = list(openpyxl.load_workbook("out.xlsx").active.iter_rows())
    assert [(row[0].value.strip(), row[0].data_type) for row in cells[1:]] == [
        (name, "s") for name in names
    ]
    assert (cells[0][1].data_type, cells[1][4].value) == ("s", -1.5)


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("t.csv", "a,b\n1,2\n", "no header found"),
        ("t.csv", CLEAN.splitlines()[0], "no rows below"),
        ("t.csv", "frequency_mhz,eirp_w\n1,1", "no distance column"),
        ("t.csv", CLEAN.replace("Café", '"open'), "quotes in this row"),
        ("t.csv", "x" * 200_000, "characters long"),
        ("t.csv", ",".join(["a"] * 600), "500 columns"),
        ("t.xlsx", CLEAN, "not a readable xlsx"),
        ("t.xls", b"\xd0\xcf\x11\xe0 cut short", "not a readable xls"),
        ("t.ods", CLEAN, "not a readable ods"),
        ("t.pdf", CLEAN, "not a readable PDF"),
        ("t.docx", CLEAN, "not a readable Word"),
        ("t.doc", CLEAN, "save it as docx"),
    ],
    ids=lambda value: ascii(value[:20]),
)
def test_a_failed_run_leaves_the_old_output_alone(name, content, message):
    write("out.csv", "old")
    done, _ = batch(content, "-o", "out.csv", name=name)
    assert (done.exit_code, message in done.stderr) == (2, True), done.stderr
    assert sorted(path.name for path in Path().iterdir()) == ["out.csv", name]
    assert Path("out.csv").read_text() == "old"


def test_the_output_cannot_be_the_input():
    assert batch(CLEAN, "-o", "table.csv")[0].exit_code == 2


def test_forty_radios_of_fifty_modes():
    modes = [
        {"radio": f"r{radio}", "power": f"{mode + 1} mW"}
        for radio in range(40)
        for mode in range(50)
    ]
    (group,) = run_json("check", write("a.json", describe(*modes)))["results"][0]["groups"]
    assert group["ratio"] == approx(density_w_m2(40 * 0.05, 0.2) / 10)


def test_radios_spelt_in_two_ways_are_added_by_batch_and_check_alike():
    table = "radio,frequency_mhz,power_w\nLTE,2450,3\nlte,2450,3\n"
    assert (batch(table, *FILLS)[0].exit_code, run("check", "table.csv", *FILLS).exit_code) == (
        1,
        1,
    )


UPPER = "Mode,Frequency (MHz),Power (mW),Gain (dBi),Distance (cm)\n"
FIRST, SECOND = "a,2412,10,0,20\n", "b,5200,40,0,20\n"


@pytest.mark.parametrize(
    "between",
    [
        UPPER.replace("mW", "dBm"),
        "\nSecond table\n" + UPPER.replace("(MHz)", "(GHz)"),
        "Power (mW),Mode,Gain (dBi),Frequency (MHz),Distance (cm)\n",
        UPPER + ",,(dBm),,\n",
        ",,dBm,,\n",
        "Mode,5G Frequency,Power (dBm),Gain (dBi),Distance (cm)\n",
        "Mode,5G Frequency (MHz),5G ERP (dBm),5G Gain (dBi),5G Distance (cm)\n",
    ],
)
def test_in_a_long_table_no_row_below_a_different_header_is_judged(monkeypatch, between):
    monkeypatch.setattr("rfverdict.grids.model.MOST_HELD_ROWS", 2)
    done, rows = batch(UPPER + FIRST + between + SECOND)
    assert (rows[0]["verdict"], rows[-1]["verdict"], done.exit_code) == ("exempt", "invalid", 2)
    assert "is a header unlike that in row 1" in rows[-1]["reason"]


@pytest.mark.parametrize(
    "header", [UPPER, "Mode,Frequency,Power,Gain,Distance\n,(MHz),(mW),(dBi),(cm)\n"]
)
def test_a_header_repeated_on_each_page_is_skipped(header):
    done, rows = batch(header + FIRST + header + SECOND)
    assert (eirps(rows), done.exit_code) == (approx([0.01, 0.04]), 0)


def test_a_last_mode_that_awaits_its_figures_is_no_note():
    done, rows = batch(UPPER + FIRST + "LTE band 12 high,TBD,,,\n")
    assert (rows[-1]["verdict"], done.exit_code) == ("invalid", 2)


@pytest.mark.parametrize("block_chars", [40, 10_000])
def test_merged_device_cells_saved_as_text_keep_their_sum(monkeypatch, block_chars):
    monkeypatch.setattr(delimited, "_BLOCK_CHARS", block_chars)
    monkeypatch.setattr("rfverdict.grids.model.MOST_HELD_ROWS", 3)
    table = "Device,Power (W)\nA,1\n" + ",0.01\n" * 300 + ",1.5\nB,1\n ,2\n"
    flags = ("--frequency", "2450MHz", "--gain", "0dBi", "--distance", "20cm")
    _, rows = batch(table, *flags)
    assert (rows[0]["verdict"], rows[-1]["verdict"]) == ("exceeds", "exempt")
    assert float(rows[0]["device_sum"]) == approx(density_w_m2(5.5, 0.2) / 10)


@pytest.mark.parametrize(("cell", "share"), [("0.98", 0.98), ("0.98%", 0.0098), ("98", 0.98)])
def test_a_duty_cycle_that_looks_like_a_fraction_is_judged_as_one(cell, share):
    _, rows = one_row("power_dbm,gain_dbi,Duty Cycle (%)", f"30,0,{cell}")
    assert (eirps(rows), rows[0]["warnings"]) == (approx([share]), "assumed" * (cell == "0.98"))
