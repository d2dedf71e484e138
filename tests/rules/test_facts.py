"""`asks` and `facts`: a rule file's own figures and flags."""

import csv
import io

import numpy as np
import pytest
from pytest import approx

import rfverdict
from support import check_of, codes, describe, judge, own_rules, run, run_json, write

COIL = """
extends: fcc@2021
asks:
  coil_current: {title: Coil current, unit: A}
  sensitive_place: {title: People stay here for long, type: flag}
inputs: {I: {is: coil_current, unit: mA}}
checks:
  lab.coil: {title: Coil, kind: limit, quantity: current, value: I, limit: 2000, unit: mA,
    not_summed: Each coil has its own limit., CITED}
  lab.quiet: {title: Quiet, kind: limit, quantity: e_field, when: sensitive_place,
    value: E, limit: 3, unit: V/m, not_summed: It is for each antenna., CITED}
procedure:
  - {id: lab.above, if_any_fails: [lab.coil, lab.quiet], verdict: exceeds, CITED}
"""
RULES = ("--rules", "lab", "--rules-dir", "rules")
FLAGS = ("--frequency", "2450MHz", "--power", "1W", "--gain", "0dBi", "--distance", "20cm")


@pytest.fixture
def lab():
    return own_rules(COIL)


@pytest.mark.parametrize(
    ("amperes", "sensitive", "verdict"),
    [
        (1.2, False, "exempt"),
        (2.1, False, "exceeds"),
        (1.2, True, "exceeds"),  # 1 W at 20 cm is 27 V/m
        (None, False, "evaluation-required"),
        (1.2, None, "evaluation-required"),
        (2.1, None, "exceeds"),
    ],
)
def test_every_door_gives_facts_and_an_unknown_one_passes_nothing(lab, amperes, sensitive, verdict):
    typed = {"coil_current": amperes and f"{amperes} A", "sensitive_place": sensitive}
    facts = {name: value for name, value in typed.items() if value is not None}
    cells = ["" if value is None else str(value) for value in (amperes, sensitive)]
    doors = [
        [write("device.json", describe(facts=facts))],
        [write("transmitter.json", describe({"facts": facts}))],
        [
            *FLAGS,
            *(word for name, value in facts.items() for word in ("--fact", f"{name}={value}")),
        ],
    ]
    for at, header in enumerate(
        ["coil_current_a,sensitive_place", "Coil current (A),People stay here for long"]
    ):
        doors.append([write(f"{at}.csv", f"Mode,{header}\na,{','.join(cells)}\n"), *FLAGS])
    for door in doors:
        assert run_json("check", *door, *RULES)["results"][0]["verdict"] == verdict, door
    (row,) = csv.DictReader(io.StringIO(run("batch", *doors[-1], *RULES).stdout))
    assert (row["verdict"], row["warnings"].count("missing-input")) == (verdict, len(facts) < 2)
    columns = {"frequency_mhz": 2450, "eirp_w": 1, "gain_dbi": 0, "distance_m": 0.2}
    columns |= {"coil_current_ma": (amperes or np.nan) * 1000, "sensitive_place": [sensitive]}
    assert rfverdict.evaluate_columns(columns, lab).verdict.tolist() == [verdict]


def test_a_missing_fact_is_named_and_a_given_one_explained(lab):
    shown = run("check", *FLAGS, "--fact", "coil_current=1.2A", *RULES).stdout
    assert "Give the missing sensitive_place, and check again." in shown
    facts = ("--fact", "coil_current=2.5A", "--fact", "sensitive_place=no")
    explained = " ".join(run("explain", *FLAGS, *facts, *RULES).stdout.split())
    for text in ("I = coil_current = 2500 mA", "2500 mA > 2000 mA", "sensitive_place is false"):
        assert text in explained


def test_a_transmitter_overrides_the_devices_fact(lab):
    facts = {"coil_current": "1 A", "sensitive_place": False}
    result = judge(lab, {}, {"facts": {"Coil Current": "3000 mA"}}, facts=facts, power="1 mW")
    assert [one.verdict for one in result.transmitters] == ["exempt", "exceeds"]
    assert check_of(result, "lab.coil").ratio == approx(0.25)  # in power terms


def test_only_a_fact_that_no_chosen_rule_set_asks_for_is_warned_of(lab):
    device = write("a.json", describe(facts={"coil_curent": "1 A", "sensitive_place": True}))
    arguments = (device, "--rules", "fcc,lab", "--rules-dir", "rules", "--record", "record.json")
    for result in run_json("check", *arguments)["results"]:
        (message,) = [one["message"] for one in result["warnings"] if one["code"] == "unused-fact"]
        assert '"coil_curent"' in message and 'Did you mean "coil_current"?' in message
    assert run_json("verify", "record.json")["differences"] == []
    table = write("a.csv", "Mode,Duty (%),Coil curent (A)\na,50,1\n")
    told = run("batch", table, *FLAGS, "--fact", "sensitiv=no", *RULES).stderr
    assert '--column "C=coil_current"' in told and 'Did you mean "sensitive_place"?' in told


@pytest.mark.parametrize(
    ("fact", "message"),
    [
        ("coil_current: 2", "has no unit"),
        ("coil_current: 2 W", "not of current"),
        ("coil_current: -2 A", "cannot be negative"),
        ("coil_current: true", "not a number"),
        ("sensitive_place: perhaps", "true, false"),
        ("coil_current: [1 A]", "must be text"),
    ],
)
def test_a_bad_fact_is_refused_with_its_line(lab, fact, message):
    text = f"distance: 1 m\ntransmitters: [{{frequency: 1 GHz, eirp: 1 W}}]\nfacts:\n  {fact}\n"
    done = run("check", write("a.yaml", text), *RULES)
    assert (done.exit_code, "a.yaml:4:" in done.stderr, message in done.stderr) == (2, True, True)


def test_a_flag_adds_a_fact_to_a_file_but_never_overrules_it(lab):
    device = write("a.json", describe(facts={"coil_current": "3 A"}))
    assert run("check", device, "--fact", "sensitive_place=no", *RULES).exit_code == 1
    assert "keep one" in run("check", device, "--fact", "coil_current=1A", *RULES).stderr


@pytest.mark.parametrize(
    ("facts", "verdict"), [({}, False), ({"school": True}, False), ({"school": False}, True)]
)
def test_a_stricter_table_under_an_unknown_flag_is_not_passed_over(facts, verdict):
    lab = own_rules("""
extends: icnirp@1998
asks: {school: {title: Near a school, type: flag}}
tables:
  lab.school: {title: Schools, when: school, over: f, covers: 10 <= f <= 6000, CITED,
    columns: {S_limit: W/m2}, rows: [{band: 10 <= f <= 6000, S_limit: 0.1}]}
""")
    result = judge(lab, facts=facts)
    assert (result.verdict.passes, "missing-input" in codes(result)) == (verdict, not facts)


def test_a_step_under_an_unknown_flag_is_not_passed_over():
    lab = own_rules("""
extends: fcc@2021
asks: {school: {title: Near a school, type: flag}}
checks:
  lab.low: {title: Low, kind: limit, quantity: e_field, value: E, limit: 3, unit: V/m, CITED}
procedure: [{id: lab.above, when: school, if_any_fails: [lab.low], verdict: exceeds, CITED}]
""")
    assert judge(lab).verdict == "evaluation-required"
    assert any("school (Near a school)" in one.message for one in judge(lab).warnings)
    assert judge(lab, power="1 mW").verdict == "exempt"  # it passes either way


def test_lint_and_show_know_the_facts(lab):
    assert run_json("rules", "lint", "rules")["findings"] == []
    assert (
        "coil_current: Coil current" in run("rules", "show", "lab", "--rules-dir", "rules").stdout
    )


@pytest.mark.parametrize(
    ("value", "limit"), [("P", "10·spacing"), ("P/spacing^2", "1"), ("10", "spacing")]
)
@pytest.mark.parametrize("separation", [{"antenna_separation": "0 cm"}, {}])
def test_no_pass_follows_a_limit_that_cannot_be_worked_out(value, limit, separation):
    lab = own_rules(f"""
extends: fcc@2021
quantities:
  v: {{title: v, formula: "({value})·spacing^0·P^0", CITED}}
  w: {{title: w, formula: "({limit})·spacing^0·P^0", CITED}}
checks: {{lab.own: {{title: Own, kind: limit, quantity: own, value: v, limit: w, CITED}}}}
procedure: [{{id: lab.above, if_any_fails: [lab.own], verdict: exceeds, CITED}}]
""")
    assert judge(lab, antenna_separation="200 cm").verdict == "exempt"
    assert judge(lab, **separation).verdict == "evaluation-required"


def test_a_masked_fact_is_unknown(lab):
    columns = {"frequency_mhz": 2450, "eirp_w": 1, "gain_dbi": 0, "distance_m": 0.2}
    columns["coil_current_a"] = np.ma.array([0.1] * 3, mask=[0, 1, 0])
    columns["sensitive_place"] = np.ma.array([False] * 3, mask=[0, 0, 1])
    assert rfverdict.evaluate_columns(columns, lab).passed.tolist() == [True, False, False]


def test_a_flag_never_overrules_a_column_that_looks_like_its_fact(lab):
    write("t.csv", "Mode,Frequency (MHz),Coil curent (A)\na,2450,5\n")
    done = run("check", "t.csv", *FLAGS[2:], *RULES, "--fact", "coil_current=0.1A")
    assert done.exit_code == 2
    assert '--column "C=coil_current"' in done.stderr
