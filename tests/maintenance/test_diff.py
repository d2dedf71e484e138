"""`rules diff`."""

import json
import re

import pytest
from pytest import approx

import rfverdict
from rfverdict.maintenance.changes import changes
from support import CITED, describe, edit, own_rules, run, run_json, write

TABLE_1 = "mine/fcc/shared/limits.yaml"
FCC = "mine/fcc/2021.yaml"
TITLES = ("Power density", "ERP exemption")


@pytest.fixture
def exported():
    assert run("rules", "export", "fcc@2021", "mine").exit_code == 0


def diff():
    return run_json("rules", "diff", "fcc@2021", "mine")


def changed():
    """Without the effects, which take seconds."""
    old, new = (rfverdict.load_rule_set("fcc@2021", rules_dir=one) for one in (None, "mine"))
    return [(one.subject, one.old, one.new) for one in changes(old, new)]


def assert_each_device_shows_its_effect(effects, rule_set, rules_dir="mine"):
    for effect in effects[:4]:
        device = write("shown.json", effect["device"])
        verdicts = [
            run_json("check", device, "--rules", rule_set, *more)["results"][0]["verdict"]
            for more in ([], ["--rules-dir", rules_dir])
        ]
        assert verdicts == [effect["old_verdict"], effect["new_verdict"]]
        assert verdicts[0] != verdicts[1]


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
    assert changed() == []


def test_a_respelling_has_no_effect(exported):
    edit(TABLE_1, "f/1500", "2·f/3000")
    edit(FCC, "limit: 1\n    unit: mW", "limit: 0.001\n    unit: W")
    assert diff()["effects"] == []


@pytest.mark.parametrize(
    ("path", "old", "new", "band", "direction", "size_db"),
    [
        (TABLE_1, "f/1500", "f/3000", [300, 1500], "stricter", 3.0103),
        (FCC, "19.2·R^2", "192·R^2", [1500, 100000], "looser", 10),
    ],
)
@pytest.mark.slow
def test_diff_says_where_which_way_and_by_how_much(
    exported, path, old, new, band, direction, size_db
):
    edit(path, old, new)
    found = diff()
    effect = next(one for one in found["effects"] if one["title"] in TITLES)
    (change,) = found["changes"]
    assert {one["direction"] for one in found["effects"]} == {direction}
    assert len(found["effects"]) <= 6
    assert (effect["band_mhz"], effect["direction"], effect["most_db"]) == (
        band,
        direction,
        approx(size_db, abs=1e-3),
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
    assert [subject in one[0] for one in changed()] == [True]


def test_diff_lists_the_devices_whose_verdict_changes():
    moves = write("products/a.json", describe(distance="5 mm", power="3.5 mW"))
    stays = write("products/b.json", describe())
    devices = ("--devices", "products", moves, stays)
    found = run_json("rules", "diff", "ised@5", "ised@6", *devices)["devices"]
    assert [(one["device"], one["old"], one["new"]) for one in found] == [
        ("a", "exempt", "evaluation-required")
    ] * 2


@pytest.mark.slow
def test_a_comparison_that_lets_a_portable_pass_is_looser(exported):
    edit(TABLE_1, "(d >= 20 or f > 6000)", "(d >= 20 or f >= 6000)")
    done = run("rules", "diff", "fcc@2021", "mine", "--fail-if-looser", "--format", "json")
    assert done.exit_code == 1
    found = json.loads(done.stdout)
    assert [one["subject"] for one in found["changes"]] == ["condition table_1_governs"]
    passing = [one for one in found["effects"] if one["new_verdict"] == "compliant"]
    assert {(one["direction"], *one["band_mhz"]) for one in passing if not one["situation"]} == {
        ("looser", 6000, 6000)
    }
    assert_each_device_shows_its_effect(passing, "fcc@2021")


@pytest.mark.parametrize(
    ("path", "old", "new", "change"),
    [
        (FCC, "ERP_avg: {is: erp,", "ERP_avg: {is: eirp,", ("name ERP_avg", "erp mW", "eirp mW")),
        (
            TABLE_1,
            "d: {is: distance, unit: cm}",
            "d: {is: distance, unit: mm}",
            ("name d", "distance cm", "distance mm"),
        ),
        (FCC, "where: {f: GHz}", "where: {f: MHz}", ("ERP_20cm, where", "f in GHz", "f in MHz")),
    ],
)
def test_the_definition_that_changed_is_shown(exported, path, old, new, change):
    edit(path, old, new)
    assert changed() == [change]


def test_a_lost_root_is_sized_at_the_lowest_duty():
    limit = "{title: x, kind: limit, quantity: e_field, value: VALUE, limit: 6, unit: V/m, CITED}"
    text = f"""
revision: 1
title: x
jurisdiction: x
inputs: {{E: {{is: peak_e_field, unit: V/m}}, duty: {{is: duty_cycle}}}}
checks: {{field: {limit}}}
procedure:
  - {{id: above, if_any_fails: [field], verdict: exceeds, CITED}}
  - {{id: within, if_all_pass: [field], verdict: compliant, CITED}}
"""
    own_rules(text.replace("VALUE", "E·√duty"), "right")
    own_rules(text.replace("VALUE", "E·duty"), "wrong")
    effects = run_json("rules", "diff", "right", "wrong", "--rules-dir", "rules")["effects"]
    # The lowest duty tried is 0.01 %, by which the power is then credited twice.
    assert {one["direction"] for one in effects} == {"looser"}
    assert max(one["most_db"] for one in effects) == 40


@pytest.mark.slow
def test_a_margin_is_nowhere_looser():
    own_rules("extends: fcc@2021\ntighten: 3 dB")
    arguments = ("rules", "diff", "fcc@2021", "lab", "--rules-dir", "rules", "--fail-if-looser")
    done = run(*arguments)
    assert (done.exit_code, "looser" in done.stdout, "added" in done.stdout) == (0, False, False)
    assert "Power density, general and occupational" in done.stdout
    assert "tighten: 0 dB → 3 dB" in done.stdout
    assert set(re.findall(r"stricter by (.*?) dB", " ".join(done.stdout.split()))) == {"3"}


@pytest.mark.slow
def test_a_new_exemption_is_looser_and_a_new_limit_stricter():
    check = (
        "{title: New, kind: KIND, quantity: power, value: P, limit: 5000, unit: mW, " + CITED + "}"
    )
    for kind, step, direction in (
        ("exemption", "if_any_passes: [new], verdict: exempt", "looser"),
        ("limit", "if_any_fails: [new], verdict: exceeds", "stricter"),
    ):
        own_rules(
            f"extends: flanders@2012\ninputs: {{P: {{is: power, unit: mW}}}}\n"
            f"checks: {{new: {check.replace('KIND', kind)}}}\n"
            f"procedure: [{{id: first, {step}, CITED}}]"
        )
        effects = run_json("rules", "diff", "flanders", "lab", "--rules-dir", "rules")["effects"]
        assert {one["direction"] for one in effects if one["title"] == "New"} == {direction}


def test_a_moved_bound_on_the_wavelength_is_found():
    text = """
revision: 1
title: x
jurisdiction: x
inputs: {x: {is: wavelength, unit: m}, P: {is: eirp, unit: W}}
checks:
  low: {title: x, kind: exemption, quantity: eirp, when: x >= EDGE, value: P, limit: 1, unit: W,
    CITED}
procedure:
  - {id: within, if_any_passes: [low], verdict: exempt, CITED}
  - {id: above, verdict: evaluation-required, reason: x, CITED}
"""
    own_rules(text.replace("EDGE", "3"), "right")
    own_rules(text.replace("EDGE", "2.9"), "wrong")
    done = run("rules", "diff", "right", "wrong", "--rules-dir", "rules", "--fail-if-looser")
    assert done.exit_code == 1


@pytest.mark.slow
def test_a_narrow_change_behind_two_facts_is_found():
    run("rules", "export", "switzerland", "mine")
    edit("mine/switzerland/2000.yaml", "f_top <= 1.6065", "f_top <= 1.61")
    assert run("rules", "diff", "switzerland", "mine", "--fail-if-looser").exit_code == 1
