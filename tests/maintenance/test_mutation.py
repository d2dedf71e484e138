"""`rules test --mutate`, and the probes and observations that it rests on."""

import math
import re
from pathlib import Path

import pytest
from pytest import approx

import rfverdict
from rfverdict.maintenance.cases import read_cases, shown_by
from rfverdict.maintenance.mutation import Trials
from rfverdict.maintenance.observation import Observation
from rfverdict.maintenance.probes import as_bands, probes_for
from rfverdict.rules.catalog import Catalog
from support import DAY, edit, own_rules, rules, run, write

RULES = """
revision: 1
title: x
jurisdiction: x
inputs:
  f: {is: frequency, unit: MHz}
  S: {is: power_density, unit: W/m2}
checks:
  density:
    {title: x, kind: limit, quantity: power_density, when: f >= 100, value: S, limit: f/200,
     unit: W/m2, CITED}
sums:
  total: {title: x, kind: limit, terms: [density], CITED}
procedure:
  - {id: above, if_any_fails: [density], verdict: exceeds, CITED}
  - {id: within, if_all_pass: [density], verdict: compliant, CITED}
group_procedure:
  - {id: sum-above, if_any_fails: [total], verdict: exceeds, CITED}
  - {id: sum-within, if_all_pass: [total], verdict: compliant, CITED}
"""
CASES = """
format: 1
defaults: {eirp: 1 W, distance: 1 m}
cases:
  - {name: At 400 MHz, given: {frequency: 400 MHz}, expect: {ratios: {density: 0.03979}}}
"""


def mutate():
    return run("rules", "test", "rules", "--mutate")


@pytest.mark.slow
def test_survivors_come_as_cases_that_then_catch_them():
    own_rules(RULES)
    cases = write("rules/lab/cases/1.yaml", CASES)
    done = mutate()
    assert done.exit_code == 1
    for change in (
        "f >= 100 → f > 100",
        "f >= 100 → f >= 101",
        "adding: largest",
        "is: power_density →",
    ):
        assert change in done.stdout
    assert "f/202" not in done.stdout  # the case has caught it
    assert "the step comes after within; no device found whose result differs" in done.stdout
    assert re.search(r"(\d+) of \1 slips", done.stderr)

    blank = "".join(re.findall(r"(?m)^  .*\n", done.stdout))
    write(cases, CASES + blank)
    assert run("rules", "test", "rules").exit_code == 2, "a case that is not filled in never holds"

    # Filling in from the rules as they stand is wrong for a regulation, and serves here.
    catalog = Catalog("rules")
    rule_set = catalog.load("lab", DAY)
    write(cases, CASES + re.sub(r"expect: .*", "expect: {verdict: exempt}", blank))
    filled = []
    for case in read_cases(catalog, rule_set)[1:]:
        found = shown_by(rfverdict.evaluate(case.device, rule_set, inverse_answers=False))
        ratios = {name: found.get(("ratios", name), '"-"') for name in ("density", "total")}
        listed = ", ".join(f"{name}: {ratio}" for name, ratio in ratios.items())
        decided = f"decided_by: {found['decided_by', '']}, " if found["decided_by", ""] else ""
        filled.append(f"expect: {{verdict: {found['verdict', '']}, {decided}ratios: {{{listed}}}}}")
    write(cases, CASES + re.sub(r"expect: .*", lambda _: filled.pop(0), blank))
    done = mutate()
    assert (done.exit_code, done.stdout.endswith("and 0 change one unnoticed\n")) == (0, True)


def test_nothing_slips_while_a_case_fails():
    own_rules(RULES)
    write("rules/lab/cases/1.yaml", CASES.replace("0.03979", "0.04"))
    done = mutate()
    assert (done.exit_code, "mend the failing cases first" in done.stdout) == (1, True)


@pytest.mark.parametrize("name", ["fcc@2021", "ised@6", "eu", "switzerland"])
def test_a_fleet_is_observed_as_each_device_is_judged(name):
    rule_set = rules(name)
    probes = probes_for([rule_set], 60)
    for some in (probes.take(range(0, probes.count, probes.count // 25)), as_bands(probes, 5)):
        observed = Observation(rule_set, some.fleet)
        for at in range(some.count):
            device = rfverdict.load_device(some.description(at))
            shown = shown_by(rfverdict.evaluate(device, rule_set, inverse_answers=False))
            for aspect in observed.aspects():
                if aspect[0] != "averaged_over" or some.width[0] == 1:
                    expected = shown.get(aspect, False if aspect[0] == "warnings" else math.nan)
                    assert observed[aspect][at] == approx(expected, nan_ok=True), (aspect, device)


@pytest.mark.slow
def test_every_slip_in_the_methods_of_all_rule_sets_is_caught_or_changes_nothing():
    catalog = Catalog()
    rule_set = catalog.load("fcc@2021", DAY)
    trials = Trials(rule_set.files, read_cases(catalog, rule_set), probes_for([rule_set], 300))
    in_methods = [
        at for at, one in enumerate(trials.slips) if one.subject in ("measured", "far-field")
    ]
    survivors = filter(None, map(trials.survivor, in_methods))
    assert (len(in_methods) > 100, [one for one in survivors if one.device]) == (True, [])


@pytest.mark.parametrize(
    ("rule_set", "path", "right", "slip"),
    [
        ("ised@6", "ised/6.yaml", "5800: [ 1,", "5800: [10,"),
        ("ised@6", "ised/6.yaml", "208, 248, 296]", "208, 248, 269]"),
        (
            "italy@2024",
            "italy/shared/exposure-limits.yaml",
            "E_peak·√share_24_h",
            "E_peak·share_24_h",
        ),
        ("germany", "germany/2013.yaml", "    adding: linear\n", ""),
        ("flanders", "flanders/2012.yaml", "averaged_over: 6", "averaged_over: 30"),
    ],
)
@pytest.mark.slow
def test_a_slip_typed_into_a_file_fails_a_case(rule_set, path, right, slip):
    run("rules", "export", rule_set, "mine")
    edit(Path("mine", path), right, slip)
    assert run("rules", "test", rule_set, "--rules-dir", "mine").exit_code == 1
