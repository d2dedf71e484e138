"""Grids, sums, stray files and misspelt names."""

import shutil
from pathlib import Path

import pytest

import rfverdict
from support import EXAMPLES, edit, own_rules, run, run_json, write

GRID = "mine/ised/6.yaml"
COIL = """
extends: fcc@2021
checks:
  new: {title: x, kind: limit, quantity: eirp, value: EIRP_avg, limit: 5, unit: W, CITED}
procedure: [{id: first, if_any_fails: [new], verdict: exceeds, CITED}]
"""


def errors(*target):
    findings = run_json("rules", "lint", *target)["findings"]
    return [(one["code"], one["message"]) for one in findings if one["severity"] == "error"]


@pytest.mark.parametrize(
    ("right", "slip", "cell"),
    [
        ("5800: [ 1,", "5800: [10,", "10 in row 5800, column 5"),
        ("89, 128, 170", "89, 182, 170", "182 in row 2450, column 35"),
        ("102, 128]", "102, 1280]", "1280 in row 5800, column 50"),
        ("300:  [45,", "300:  [4.5,", "4.5 in row 300, column 5"),
        ("450:  [32,  71,", "450:  [32,  17,", "17 in row 450, column 10"),
    ],
)
def test_a_cell_against_its_trend(right, slip, cell):
    run("rules", "export", "ised@6", "mine")
    edit(GRID, right, slip)
    found = errors("ised@6", "--rules-dir", "mine")
    assert {code for code, _ in found} == {"broken-trend"}
    assert any(cell in message for _, message in found)


def test_a_real_break_can_be_acknowledged():
    run("rules", "export", "ised@6", "mine")
    edit(GRID, "89, 128, 170", "89, 182, 170")
    edit(
        GRID,
        "    graded_cells:",
        "    known_breaks: [{row: 2450, column: 35, reason: x}]\n    graded_cells:",
    )
    assert errors("ised@6", "--rules-dir", "mine") == []


def test_a_limit_that_no_sum_uses():
    own_rules(COIL)
    assert [code for code, _ in errors("rules")] == ["limit-not-summed"]
    own_rules(COIL.replace("unit: W,", "unit: W, not_summed: It is for each antenna,"))
    assert errors("rules") == []


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("fcc/shared/limits.yaml", "fcc/shared/limit.yaml"),
        ("fcc/shared/limits.yaml", "fcc/shared/limits.yml"),
        ("fcc/shared/limits.yaml", "fcc/shared/limits.yaml.txt"),
        ("fcc/shared/limits.yaml", "fcc/Shared/limits.yaml"),
        ("fcc/shared/limits.yaml", "standards/fcc/shared/limits.yaml"),
        ("fcc/2021.yaml", "fcc/2021.YAML"),
        ("fcc/2021.yaml", "fcc/2021"),
        ("fcc/cases/2021.yaml", "fcc/cases/2012.yaml"),
        ("methods/measured.yaml", "methods/measure.yaml"),
    ],
)
def test_a_file_that_nothing_loads_stops_every_command(right, wrong):
    run("rules", "export", "fcc@2021", "mine")
    Path("mine", wrong).parent.mkdir(parents=True, exist_ok=True)
    Path("mine", right).rename(Path("mine", wrong))
    for command in (
        ["check", EXAMPLES / "ble-wearable.yaml"],
        ["limits", "1GHz"],
        ["rules", "lint"],
    ):
        done = run(*command, "--rules-dir", "mine")
        assert (done.exit_code, f"rename it to {right}" in done.stderr) == (2, True), done.stderr


def test_a_copy_beside_the_file_that_counts_is_refused_and_a_backup_is_not():
    run("rules", "export", "fcc@2021", "mine")
    for name in ("limits.yaml.bak", "limits.yaml~", ".limits.yaml.swp"):
        shutil.copy("mine/fcc/shared/limits.yaml", f"mine/fcc/shared/{name}")
    shutil.copy(EXAMPLES / "ble-wearable.yaml", "mine")
    write("mine/notes.txt", "Changed on Monday")
    assert run("limits", "1GHz", "--rules", "fcc", "--rules-dir", "mine").exit_code == 0
    shutil.copy("mine/fcc/shared/limits.yaml", "mine/fcc/shared/limits (1).yaml")
    assert "is the one that counts" in run("limits", "1GHz", "--rules-dir", "mine").stderr


@pytest.mark.parametrize(
    ("formulas", "meant"),
    [
        ("value: SAR, limit: SAR_limit, unit: W/kg", None),
        ("value: S, limit: 2·SAR_limit, unit: W/m2", None),
        ("value: S, limit: 1, when: stated(SAR_limit), unit: W/m2", None),
        ("value: S, limit: S_limt, unit: W/m2", "S_limit"),
        ("value: S, limit: 2·S_limt, unit: W/m2", "S_limit"),
        ("value: E, limit: B_limit, unit: V/m", "E_limit"),
    ],
)
def test_no_name_of_another_dimension_is_suggested(formulas, meant):
    with pytest.raises(rfverdict.RfverdictError) as raised:
        own_rules(
            "extends: italy@2024\nchecks: {italy.e-field: "
            f"{{title: x, kind: limit, quantity: x, {formulas}, CITED}}}}"
        )
    message = str(raised.value)
    assert f'did you mean "{meant}"' in message if meant else "S_limit" not in message


@pytest.mark.parametrize(
    ("typed", "family"),
    [
        *(("iec62311", "eu"), ("EN-62311:2020", "eu"), ("ce", "eu"), ("canada", "ised")),
        *(("RSS-102", "ised"), ("ofcom", "uk"), ("USA", "fcc"), ("GB8702", "china")),
    ],
)
def test_another_name_is_answered_with_the_family(typed, family):
    done = run("limits", "1GHz", "--rules", typed)
    assert (done.exit_code, f'use "{family}"' in done.stderr) == (2, True), done.stderr
