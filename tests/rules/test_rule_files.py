"""Loading rule files, and an invented country that needs no code."""

import math
import re

import pytest
from pytest import approx

import rfverdict
from support import CITED, ROOT, check_of, codes, density_w_m2, describe, edit, judge, run, write

ATLANTIS = (ROOT / "tests/released/format-1/rules/atlantis/2030.yaml").read_text("utf-8")
PATH = "rules/atlantis/2030.yaml"


def atlantis(*changes, more=""):
    write(PATH, ATLANTIS + more)
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        edit(PATH, old, new)
    return rfverdict.load_rule_set("atlantis", rules_dir="rules")


def with_formula(formula):
    return atlantis("S_limit: f/500", f'S_limit: "{formula}"')


def at_400_mhz(rule_set, **keys):
    return judge(rule_set, **({"frequency": "400 MHz", "distance": "1 m"} | keys))


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("f/1500", 400 / 1500),
        ("824/f", 2.06),
        ("1.31e-2·f^0.6834", 1.31e-2 * 400**0.6834),
        ("2×f**0.5", 40),
        ("180/f²", 180 / 160000),
        ("√f − 1", 19),
        ("100/f·2", 0.5),
        ("−f^0.5 + 21", 1),
        ("log10(f/4) + ln(1) + min(f, 3, 5) + max(1, π)", 5 + math.pi),
        ("round(f/160) + round(f/3000, 2)", 3.13),
    ],
)
def test_formulas_as_regulators_print_them(formula, value):
    check = check_of(at_400_mhz(with_formula(formula)), "act.density")
    assert (check.formula, check.limit) == (formula, approx(value))


def test_sympys_own_names_are_ordinary_names():
    named = "".join(
        f"  {name}: {{title: x, formula: {value}, {CITED}}}\n"
        for name, value in zip("ENI", (2, 3, 5), strict=True)
    )
    rule_set = atlantis("S_limit: f/500", "S_limit: E·N·I", more=f"quantities:\n{named}")
    assert check_of(at_400_mhz(rule_set), "act.density").limit == 30


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("frq/500", 'unknown name "frq"'),
        ("__import__('os').system('touch made')", "cannot read"),
        ("f.real", "not arithmetic"),
        ("open(f)", "unknown function"),
        ("[f][0]", "not arithmetic"),
        ("1.375 f^0.5", "write each product"),
        ("0x10", "cannot read"),
        ("1,5", "decimal point"),
        (".nan", "cannot read"),
        ("1e999", "check its exponent"),
        ("9^9^9", "exponent"),
        ("f^1000", "exponent"),
        ("+".join(["f"] * 300), "longer than 400"),
        ("-" * 100 + "f", "30 levels"),
        ("f + d", "mixes MHz with cm"),
    ],
)
def test_bad_formulas_are_refused_with_their_line(formula, message):
    with pytest.raises(
        rfverdict.RfverdictError, match=rf"2030.yaml:17: act.table: .*{re.escape(message)}"
    ):
        with_formula(formula)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("revision: 1", "revision: 1\nrevision: 2", "already set on line 3"),
        ("revision: 1", "revision: 1\ntitel: x", 'did you mean "title"'),
        ("revision: 1", "revision: yes", "whole number"),
        ("id: atlantis@2030", "id: atlantis@2031", "belongs in atlantis/2031.yaml"),
        ("100 <= f < 1000", "100 <= f < 900", "gap: no row covers 900 to 1000"),
        ("100 <= f < 1000", "100 <= f < 1100", "overlap"),
        ("100 <= f < 1000", "100 <= f <= 1000", "two rows include 1000"),
        ("1000 <= f <= 10000,", "1000 < f <= 10000,", "no row includes 1000"),
        ("band: 100 <= f", "band: 200 <= f", 'do not start where "covers" does'),
        (", S_limit: 2}", "}", "has no S_limit"),
        (", S_limit: 2}", ", S_limit: 2,5}", "use only a decimal point"),
        (", S_limit: 2}", ", S_limit: 2 W/m2}", "leave units out"),
        ("100 <= f < 1000", "100-1000", "as in 1 <= f < 2"),
        ("columns: {S_limit: W/m2}", "columns: {S_limit: V/m}", "is in V/m, not in W/m2"),
        ("{is: eirp, unit: mW}", "{is: eirp, unit: dBm}", "not a unit for formulas"),
        ("{is: eirp, unit: mW}", "{is: eirp, unit: cm}", "cannot be in cm"),
        (
            "clause: Section 1, evidence: unverified}",
            "evidence: unverified}",
            '"clause" is missing',
        ),
        ("evidence: unverified,", "evidence: primary, sources: [x],", 'no source "x"'),
        ("if_all_pass: [act.density], ", "", "needs if_any_passes or if_all_pass"),
        ("if_any_passes: [act.low-power]", "if_any_passes: [act.density]", "of kind exemption"),
        ("terms: [act.density]", "terms: [act.densty]", 'did you mean "act.density"'),
        ("{id: act.above", "{id: act.exempt", "already used"),
        ("inputs:", "include: [../../etc/shared/x.yaml]\ninputs:", "not in the expected form"),
        ("inputs:", "include: [atlantis/shared/x.yaml]\ninputs:", "no file"),
        (
            "sums:",
            "quantities: "
            f"{{a: {{title: a, formula: b, {CITED}}}, "
            f"b: {{title: b, formula: 2·a, {CITED}}}}}\nsums:",
            "cycle: a -> b -> a",
        ),
        ("sums:", f"conditions: {{a: {{when: not a, {CITED}}}}}\nsums:", "cycle"),
    ],
)
def test_bad_rule_files_exit_2_with_file_and_line(old, new, message):
    write(PATH, ATLANTIS)
    edit(PATH, old, new)
    done = run("check", write("a.json", describe()), "--rules", "atlantis", "--rules-dir", "rules")
    assert done.exit_code == 2
    assert re.search(rf"2030.yaml:\d+: .*{re.escape(message)}", done.stderr), done.stderr


@pytest.mark.parametrize("formula", ["√(f − 500)", "f − 500", "0", "1/(f − 400)", "1^√(f − 500)"])
def test_a_limit_that_is_not_positive_and_finite_never_passes(formula):
    result = at_400_mhz(with_formula(formula))
    assert (result.verdict, result.transmitters[0].incomplete_checks[0].rule) == (
        "not-covered",
        "act.density",
    )


def test_a_missing_input_satisfies_neither_a_condition_nor_its_opposite():
    for condition in ("gap < 1", "not gap < 1"):
        rule_set = atlantis(
            "d >= 30 and",
            f"{condition} and",
            "inputs:",
            "inputs:\n  gap: {is: antenna_separation, unit: m}",
        )
        assert at_400_mhz(rule_set).transmitters[0].incomplete_checks[0].missing == (
            "antenna_separation",
        )
        assert not at_400_mhz(rule_set).verdict.passes


def test_a_dip_inside_a_row_is_found():
    result = at_400_mhz(with_formula("0.01 + (f − 437)^2/1000"), frequency="100-999 MHz")
    check = check_of(result, "act.density")
    assert (result.verdict, check.frequency_mhz, check.limit) == (
        "exceeds",
        approx(437, 1e-5),
        approx(0.01, 1e-6),
    )


def test_an_invented_country_with_its_own_exemption_and_summation():
    rule_set = atlantis(
        *("inputs:", "inputs:\n  E: {is: e_field, unit: V/m}"),
        *("value: EIRP, limit: 50,", "when: limb, value: EIRP, limit: 50·d/10,"),
        *(
            "checks:",
            "checks:\n  act.field: "
            f"{{title: E, kind: term, quantity: e_field, value: E, limit: 10, unit: V/m, {CITED}}}",
        ),
        *("terms: [act.density]", "terms: [act.field], adding: linear"),
    )
    assert at_400_mhz(rule_set, power="500 mW", body_part="limb").decided_by == "act.low-power"
    assert at_400_mhz(rule_set, power="501 mW", body_part="limb").decided_by == "act.density"
    together = judge(rule_set, {}, {}, distance="1 m")
    field_v_m = math.sqrt(377 * density_w_m2(1, 1))
    assert (together.verdict, together.ratio) == ("exceeds", approx(2 * field_v_m / 10))
    assert together.compliance_distance_m == approx(2 * field_v_m / 10)
    assert {"user-rule-set", "unverified-rule"} <= set(codes(together))


def test_settings_that_a_rule_set_lacks_are_warned_of():
    result = at_400_mhz(
        atlantis(), ground_reflection=True, schedule={"transmit": "1 s", "receive": "9 s"}
    )
    assert result.transmitters[0].eirp_w == 1
    assert {"no-reflection-factor", "schedule-not-credited"} <= set(codes(result))


def test_a_misplaced_rule_file_is_not_passed_over():
    write("rules/atlantis.yaml", ATLANTIS)
    with pytest.raises(rfverdict.RfverdictError, match="nothing loads this file"):
        rfverdict.load_rule_set("fcc", rules_dir="rules")
