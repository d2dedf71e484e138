"""`rules lint`, `test`, `diff`, `export` and `show`, and the guard on released rule files."""

import json
from pathlib import Path

import jsonschema
import pytest
import yaml
from pytest import approx

from rfverdict.rules.releases import released_hashes
from support import EXAMPLES, ROOT, SHIPPED, describe, edit, rules, run, run_json, write

TABLE_1 = "mine/fcc/shared/limits.yaml"
FCC = "mine/fcc/2021.yaml"


@pytest.fixture
def exported():
    for rule_set in ("fcc@2021", "ised@5"):
        assert run("rules", "export", rule_set, "mine").exit_code == 0


def lint_errors(rule_set):
    findings = run_json("rules", "lint", rule_set, "--rules-dir", "mine")["findings"]
    return [one for one in findings if one["severity"] == "error"]


def diff():
    return run_json("rules", "diff", "fcc@2021", "mine")


def test_shipped_rule_sets_lint_clean():
    assert run_json("rules", "lint")["findings"] == []


def test_shipped_cases_hold_and_reach_every_rule():
    done = run("rules", "test", "--unreached")
    assert done.exit_code == 0, done.stdout
    assert [line.split(":")[0] for line in done.stdout.splitlines()] == SHIPPED


@pytest.mark.parametrize("rule_set", SHIPPED)
def test_a_released_rule_file_cannot_change_without_its_revision_rising(rule_set):
    loaded, released = rules(rule_set), released_hashes()[rule_set]
    assert released.get(str(loaded.revision)) == loaded.sha256, (
        "raise the revision, and add its hash"
    )
    assert sorted(map(int, released)) == list(range(1, loaded.revision + 1))


def test_no_released_rule_set_has_gone():
    assert [one for one in sorted(released_hashes()) if "@" in one] == SHIPPED


def test_an_editor_would_accept_the_shipped_files():
    schemas = {
        path.name.split(".")[0]: json.loads(path.read_text("utf-8"))
        for path in (ROOT / "schemas").glob("*.json")
    }
    for schema in schemas.values():
        jsonschema.Draft202012Validator.check_schema(schema)
    by_folder = {"examples": "device", "cases": "rule-cases", "methods": "method"}
    for path in [*(ROOT / "standards").glob("*/**/*.yaml"), *EXAMPLES.glob("*.yaml")]:
        name = by_folder.get(path.parent.name, "rule-set")
        plain = json.loads(json.dumps(yaml.safe_load(path.read_text("utf-8")), default=str))
        assert list(jsonschema.Draft202012Validator(schemas[name]).iter_errors(plain)) == [], path


@pytest.mark.parametrize(
    ("rule_set", "path", "right", "slip"),
    [
        ("fcc@2021", TABLE_1, "180/f^2", "180/f"),
        ("fcc@2021", TABLE_1, "900/f^2", "900/f"),
        ("fcc@2021", TABLE_1, "f/1500", "f/150"),
        ("ised@5", "mine/ised/shared/procedure.yaml", "EIRP_th: 4.49", "EIRP_th: 22.48"),
    ],
)
def test_lint_catches_the_slips_of_filed_reports(exported, rule_set, path, right, slip):
    edit(path, right, slip)
    errors = lint_errors(rule_set)
    assert any(one["code"] == "step" and slip.split()[-1] in one["message"] for one in errors)
    assert {one["location"]["file"] for one in errors} == {str(Path(path))}
    assert run("rules", "test", rule_set, "--rules-dir", "mine").exit_code == 1


@pytest.mark.parametrize(
    ("path", "old", "new", "code", "exit_code"),
    [
        (TABLE_1, "S_limit: 0.2,", "S_limit: -0.2,", "not-positive", 1),
        (FCC, "d <= 40, formula", "d <= 30, formula", "not-positive", 1),
        (TABLE_1, "E_limit: 27.5,", "E_limit: 72.5,", "columns-disagree", 1),
        (FCC, "    sources: [cfr-1.1307]\n", "", "no-source", 1),
        (
            FCC,
            "[fcc.exemption.1-mw, fcc.exemption.p-th, fcc.exemption.erp]",
            "[fcc.exemption.p-th]",
            None,
            0,
        ),
        (FCC, "fcc.sum.1-mw-together, ", "", "unused-rule", 1),
        (FCC, "inputs:", "inputs:\n  spare: {is: gain}", "unused-name", 0),
        (FCC, "from: 2021-05-03", "from: 2015-10-23", "overlapping-dates", 1),
        (FCC, "2040·f", "2040·g", "unreadable", 2),
    ],
)
def test_other_findings(exported, path, old, new, code, exit_code):
    edit(path, old, new)
    done = run("rules", "lint", "fcc@2021", "--rules-dir", "mine")
    assert done.exit_code == exit_code
    assert f"[{code or 'revision-not-raised'}]" in done.stdout


def test_an_export_has_the_same_hash_and_every_output_says_that_it_replaces(exported):
    device = EXAMPLES / "ble-wearable.yaml"
    stamp = run_json("check", device, "--rules-dir", "mine")["results"][0]["rule_set"]
    assert (stamp["sha256"], stamp["origin"]) == (rules("fcc@2021").sha256, "replaced")
    for command in (
        ["check", device, "--format", "csv"],
        ["compare", device],
        ["explain", device],
        ["limits", "1GHz"],
        ["rules", "show", "fcc"],
        ["rules", "list"],
    ):
        assert "replace" in run(*command, "--rules-dir", "mine").stdout, command


def test_an_edited_shared_file_changes_the_hash_and_reaches_other_editions(exported):
    edit(TABLE_1, "f/1500", "f/2000")
    results = run_json(
        "check", write("a.json", describe()), "--rules", "fcc@kdb-v06,eu", "--rules-dir", "mine"
    )["results"]
    assert [one["rule_set"]["origin"] for one in results] == ["replaced", "built-in"]
    assert results[0]["rule_set"]["sha256"] != rules("fcc@kdb-v06").sha256


def test_export_never_overwrites_an_edit(exported):
    edit(FCC, "revision: 2", "revision: 7")
    assert run("rules", "export", "fcc@2021", "mine").exit_code == 2
    assert "revision: 7" in Path(FCC).read_text("utf-8")


ROW = '{band: 300 <= f <= 1500,    E_limit: "-",   H_limit: "-",    S_limit: f/1500,  T_avg: 30}'


@pytest.mark.parametrize(
    ("path", "old", "new"),
    [
        (TABLE_1, "f/1500", "2·f/3000"),
        (TABLE_1, "180/f^2", "180·f^-2"),
        (TABLE_1, "900/f^2", "(30/f)²"),
        (
            TABLE_1,
            ROW,
            f"{ROW.replace('<= 1500', '<= 900')}\n      - {ROW.replace('300 <=', '900 <=')}",
        ),
        (TABLE_1, "when: d < 20 or implant", "when: implant or not 20 <= d"),
        (FCC, "ERP_20cm·√f", "f^0.5·ERP_20cm"),
        (FCC, "limit: 1\n    unit: mW", "limit: 0.001\n    unit: W"),
        (FCC, "when: not implant and d <= 40", "when: R <= 0.4 and not implant"),
    ],
)
def test_a_respelling_is_no_change(exported, path, old, new):
    edit(path, old, new)
    found = diff()
    assert (found["changes"], found["effects"]) == ([], [])


@pytest.mark.parametrize(
    ("path", "old", "new", "band", "direction", "size_db"),
    [
        (TABLE_1, "f/1500", "f/3000", [300, 1500], "stricter", 3.0103),
        (TABLE_1, "S_limit: 5,", "S_limit: 50,", [1500, 100000], "looser", 10),
        (FCC, "19.2·R^2", "1.92·R^2", [1500, 100000], "stricter", 10),
    ],
)
def test_diff_says_where_which_way_and_by_how_much(
    exported, path, old, new, band, direction, size_db
):
    edit(path, old, new)
    found = diff()
    effect, *other_tier = (one for one in found["effects"] if one["kind"] != "bound")
    (change,) = found["changes"]
    assert len(other_tier) == (path == FCC)
    assert (effect["band_mhz"], effect["direction"], effect["most_db"]) == (
        band,
        direction,
        approx(size_db, 1e-4),
    )
    assert new.split()[-1].rstrip(",") in change["new"]


@pytest.mark.parametrize(
    ("old", "new", "subject"),
    [
        ("spacing >= 2", "spacing >= 3", "1-mw-apart, when"),
        ("each_takes: lowest", "each_takes: highest", "each_takes"),
        ("2040·f", "2000·f", "ERP_20cm, case 1"),
    ],
)
def test_diff_sees_changes_outside_the_tables(exported, old, new, subject):
    edit(FCC, old, new)
    assert [subject in one["subject"] for one in diff()["changes"]] == [True]


def test_diff_lists_the_devices_whose_verdict_changes():
    changes = write("products/a.json", describe(distance="5 mm", power="3.5 mW"))
    stays = write("products/b.json", describe())
    for devices in (["products"], [changes, stays]):
        found = run_json("rules", "diff", "ised@5", "ised@6", "--devices", *devices)["devices"]
        assert [(one["device"], one["old"], one["new"]) for one in found] == [
            ("a", "exempt", "evaluation-required")
        ]


@pytest.mark.parametrize("rule_set", SHIPPED)
def test_show_prints_every_formula_and_rule(rule_set):
    shown = run("rules", "show", rule_set, "--format", "markdown").stdout.replace("\\", "")
    loaded = rules(rule_set)
    cells = [
        piece.formula.text
        for table in loaded.tables
        for row in table.rows
        for piece in row.cells.values()
        if piece
    ]
    ids = (*loaded.checks, *loaded.sums, *(step.id for step in loaded.written_steps))
    assert [text for text in (*cells, *ids, loaded.sha256) if text not in shown] == []
