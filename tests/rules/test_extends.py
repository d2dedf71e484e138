"""`extends`, `drops` and `tighten`."""

from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import rfverdict
from support import SHIPPED, check_of, codes, describe, judge, own_rules, run, run_json, write

MARGIN = "extends: fcc@2021\ntighten: 3 dB\n"
ONE_TABLE = """\
extends: icnirp@1998
tables:
  icnirp-1998.levels.general:
    {title: Our levels, when: general, over: f, covers: 0.1 <= f <= 300000, CITED,
     columns: {E_limit: V/m, H_limit: A/m, S_limit: W/m2},
     rows: [{band: 0.1 <= f <= 300000, E_limit: 194, H_limit: 0.515, S_limit: 100}]}
"""
RULES = ("--rules", "lab", "--rules-dir", "rules")


def test_a_margin_lowers_limits_thresholds_and_sums_once():
    lab = own_rules(MARGIN)
    alone = judge(lab, frequency="100 MHz")
    limits = {one.rule: one.limit for one in alone.transmitters[0].checks}
    assert limits["fcc.power-density"] == approx(0.2 / 10**0.3)
    assert limits["fcc.e-field"] == approx(27.5 / 10**0.15)
    assert limits["fcc.exemption.1-mw"] == approx(10**-0.3)
    assert check_of(alone, "fcc.power-density").formula == "0.2/10^(3/10)"
    # Each 1 W source gives 0.19894 mW/cm² against 1.
    assert judge(lab, {}, {}).groups[0].ratio == approx(2 * 0.19894 * 10**0.3, 1e-4)


@cache
def tightened(base):
    with TemporaryDirectory() as folder:
        write(Path(folder, "lab/1.yaml"), f"format: 1\nid: lab@1\nextends: {base}\ntighten: 10 dB")
        return rfverdict.load_rule_set("lab", rules_dir=folder)


@pytest.mark.parametrize(
    "base", [one for one in SHIPPED if one != "fcc@kdb-v06"]
)  # that one rounds
@settings(max_examples=15)
@given(
    st.lists(st.tuples(st.floats(0, 4.5), st.floats(-15, 50)), min_size=1, max_size=2),
    st.sampled_from(["5 mm", "10 cm", "30 cm", "5 m"]),
    st.booleans(),
)
def test_tightening_is_like_raising_the_power(base, radios, distance, fixed):
    def judged(rule_set, more_db):
        modes = (
            {"frequency": f"{10**at} MHz", "power": f"{dbm + more_db} dBm"} for at, dbm in radios
        )
        return judge(rule_set, *modes, distance=distance, fixed=fixed, antenna_separation="3 cm")

    strict, strong = judged(tightened(base), 0), judged(base, 10)
    assert (strict.verdict, strict.ratio) == (strong.verdict, approx(strong.ratio))


def test_one_table_is_replaced_in_under_ten_lines_and_the_trace_says_so():
    lab = own_rules(ONE_TABLE)
    assert len(Path("rules/lab/1.yaml").read_text("utf-8").splitlines()) < 10
    assert check_of(judge(lab), "icnirp-1998.power-density").limit == 100
    assert check_of(judge(lab, exposure="occupational"), "icnirp-1998.power-density").limit == 50
    write("rules/lab/2.yaml", "format: 1\nid: lab@2\nextends: lab@1\ntighten: 1 dB")
    device = write("a.json", describe())
    for name, texts in {
        "lab@1": ["Replaces icnirp-1998.levels.general.", "replaces the rule of icnirp@1998"],
        "lab@2": ["Extends lab@1, which extends icnirp@1998.", "icnirp@1998, tightened by 1 dB"],
    }.items():
        shown = " ".join(
            run("explain", device, "--rules", name, "--rules-dir", "rules").stdout.split()
        )
        assert [text for text in (*texts, "inherited from icnirp@1998") if text not in shown] == []


def test_margins_add_and_a_record_replays_without_the_folder():
    own_rules(MARGIN, "base")
    own_rules("extends: base@1\ntighten: 2 dB")
    (result,) = run_json("check", write("a.json", describe()), *RULES, "--record", "r.json")[
        "results"
    ]
    assert result["rule_set"]["lineage"]["tighten_db"] == 5
    Path("rules").rename("gone")
    assert run_json("verify", "r.json")["differences"] == []


def test_the_exhibit_does_not_say_that_the_regulation_itself_is_exceeded():
    own_rules(MARGIN)
    done = run("report", write("a.json", describe(power="4 W")), *RULES, "-o", "a.md")
    text = Path("a.md").read_text("utf-8")
    assert (done.exit_code, "3 dB stricter" in text) == (1, True)
    assert "above the limits of 47 CFR" not in text


@pytest.mark.parametrize("family", ["fcc@2021", "japan@2021"])
def test_a_variant_in_the_same_family_never_becomes_its_default(family):
    name = family.partition("@")[0]
    write(
        f"rules/{name}/margin.yaml",
        f"format: 1\nid: {name}@margin\nextends: {family}\ntighten: 3 dB",
    )
    assert rfverdict.load_rule_set(name, rules_dir="rules").id == family
    assert run("rules", "lint", "rules").exit_code == 0


def test_a_variant_of_a_lapsed_edition_says_so():
    assert "edition-not-in-force" in codes(judge(own_rules("extends: ised@5\ntighten: 3 dB")))


@pytest.mark.parametrize(
    ("changes", "decided_by"),
    [
        ("", "fcc.exemption.p-th"),
        ("drops: [fcc.exempt]", "fcc.power-density"),
        (
            "procedure: [{id: fcc.exempt, if_any_passes: [fcc.exemption.1-mw], verdict: exempt, "
            "CITED}]",
            "fcc.power-density",
        ),
        ("procedure: [{id: ask, verdict: not-covered, reason: Ask., CITED}]", "ask"),
        (
            "procedure: [{id: ask, before: fcc.sar-met, verdict: not-covered, reason: Ask., "
            "CITED}]",
            "fcc.exemption.p-th",
        ),
        (
            "procedure: [{id: ask, before: fcc.exempt, verdict: not-covered, reason: Ask., CITED}]",
            "ask",
        ),
    ],
)
def test_steps_are_replaced_added_and_dropped(changes, decided_by):
    assert judge(own_rules(f"extends: fcc@2021\n{changes}")).decided_by == decided_by


STEP = """
procedure:
  - {id: fcc.sar-met, when: near_body, if_all_pass: [fcc.measured-sar], verdict: compliant,
     clause: 47 CFR 2.1093(d)(1), evidence: primary, sources: [cfr-2.1093]}"""
MISSPELT = "checks: {fcc.densty: {title: x, kind: limit, quantity: x, value: 1, limit: 1, CITED}}"
REFUSED = {
    "extends: fcc": "for example fcc@2021",
    "extends: fcc@1999": 'no rule set "fcc@1999"',
    "extends: lab@1": "an id of its own",
    "tighten: -3 dB": "a margin is positive",
    "tighten: 3": "has no unit",
    "drops: [fcc.exmpt]": 'did you mean "fcc.exempt"',
    "drops: [fcc.e-field]": 'no check "fcc.e-field"',
    "inputs: {f: {is: frequency, unit: GHz}}": "already declared",
    "quantities: {SAR_limt: {title: x, unit: W/kg, formula: 1, CITED}}": 'did you mean "SAR_limit"',
    "quantities: {SAR_limit: {title: x, unit: mW/kg, formula: 1, CITED}}": "keep that unit",
    MISSPELT: "replaces nothing",
    STEP: '"drops"',
}


@pytest.mark.parametrize("text", REFUSED, ids=lambda text: text[:30])
def test_an_amendment_is_never_lost_in_silence(text):
    with pytest.raises(rfverdict.RfverdictError) as error:
        own_rules(text if text.startswith("extends") else f"extends: fcc@2021\n{text}")
    assert REFUSED[text] in str(error.value) and error.value.faults[0].location.line
