"""Rules about a whole installation, modelled on the Swiss limit (NISV, Annex 1 no. 64)."""

import csv
import io
import math

import pytest
from pytest import approx

import rfverdict
from support import describe, judge, own_rules, run, write

INSTALLATION = """
extends: icnirp@1998
lone_radios_form_groups: true
inputs:
  f_low: {is: group_lowest_frequency, unit: MHz}
  f_high: {is: group_highest_frequency, unit: MHz}
quantities:
  E_site:
    {title: installation limit, unit: V/m, CITED,
     cases: [{when: f_high < 1000, formula: 4}, {when: f_low > 1700, formula: 6}, {formula: 5}]}
checks:
  lab.share: {title: Share, kind: term, quantity: e_field, value: E,
    limit: E_site, unit: V/m, CITED}
sums:
  lab.site: {title: Installation, kind: limit, terms: [lab.share], CITED}
group_procedure:
  - {id: lab.above, if_any_fails: [lab.site], verdict: exceeds, CITED}
"""


@pytest.fixture
def lab():
    return own_rules(INSTALLATION)


def at(mhz, v_m, **keys):
    """A source that gives this field at 10 m."""
    return {"frequency": f"{mhz} MHz", "power": f"{v_m**2 / 377 * 400 * math.pi} W", **keys}


def site_ratios(result):
    return [one.ratio for group in result.groups for one in group.checks if one.rule == "lab.site"]


@pytest.mark.parametrize(
    ("bands", "limit_v_m"),
    [
        ([800], 4),
        ([2100], 6),
        ([800, 900], 4),
        ([1800, 2600], 6),
        ([800, 2600], 5),
        (["900-1800"], 5),
    ],
)
def test_the_limit_follows_the_bands_of_the_whole_group(lab, bands, limit_v_m):
    sources = [at(mhz, 4.5 / math.sqrt(len(bands))) for mhz in bands]
    result = judge(lab, *sources, distance="10 m", inverse=True)
    assert site_ratios(result) == approx([(4.5 / limit_v_m) ** 2])
    assert result.verdict == ("compliant" if limit_v_m > 4.5 else "exceeds")
    assert result.compliance_distance_m == approx(10 * 4.5 / limit_v_m)


def test_a_radio_in_two_groups_meets_the_limit_of_each(lab):
    sources = (
        at(800, 2, name="a"),
        at(900, 2, name="b"),
        at(2600, 2, name="c"),
        at(2600, 3, name="d"),
    )
    result = judge(lab, *sources, distance="10 m", simultaneous=[["a", "b"], ["a", "c"]])
    assert [group.radios for group in result.groups] == [("a", "b"), ("a", "c"), ("d",)]
    assert site_ratios(result) == approx([8 / 16, 8 / 25, 9 / 36])


def test_inverse_answers_keep_the_other_modes_of_a_radio_in_the_span(lab):
    modes = at(2600, 1, radio="a"), at(800, 1, radio="a")
    first = judge(lab, *modes, distance="10 m", inverse=True).transmitters[0]
    assert first.maximum_gain_together_dbi == approx(20 * math.log10(5), abs=1e-4)
    (power,) = judge(lab, at(800, 8), distance="10 m", inverse=True).to_pass.powers
    assert power.reduction_db == approx(20 * math.log10(2), abs=1e-4)


def test_a_lone_row_goes_through_the_group_procedure_at_every_door(lab):
    eirp_w = 4.5**2 / 377 * 400 * math.pi
    columns = {"frequency_mhz": [800, 2100], "eirp_w": eirp_w, "distance_m": 10}
    found = rfverdict.evaluate_columns(columns, lab)
    assert found.verdict.tolist() == ["exceeds", "compliant"]
    assert found.compliance_distance_m == approx([11.25, 7.5])
    for first in ("mode", "device"):
        table = write("a.csv", f"{first},frequency_mhz,eirp_w\na,800,{eirp_w}\nb,2100,{eirp_w}\n")
        done = run("batch", table, "--distance", "10m", "--rules", "lab", "--rules-dir", "rules")
        rows = list(csv.DictReader(io.StringIO(done.stdout)))
        assert [row["verdict"] for row in rows] == ["exceeds", "compliant"]
        assert rows[0]["decided_by"] == "lab.site"


def test_explain_derives_the_sum(lab):
    device = write("a.json", describe(at(800, 4.5), distance="10 m"))
    shown = run("explain", device, "--all", "--rules", "lab", "--rules-dir", "rules").stdout
    assert "As a group of one" in shown and "(4.5/4)^2" in shown


def test_a_rule_for_one_source_cannot_read_a_groups_frequencies():
    with pytest.raises(rfverdict.RfverdictError, match="frequencies of a group"):
        own_rules(INSTALLATION.replace("kind: term", "kind: limit"))
