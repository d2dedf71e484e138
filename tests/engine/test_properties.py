"""What must hold for any device."""

import re

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import rfverdict
from rfverdict.rules.numeric import worst_window_share
from support import ROOT, SHIPPED, judge, rules


def logarithmic(low, high):
    return st.floats(low, high).map(lambda exponent: float(f"{10**exponent:.5g}"))


@st.composite
def radios(draw):
    low_mhz = draw(logarithmic(-0.4, 4.6) | st.sampled_from([300.0, 900.0, 2402.0, 5925.0]))
    return {
        "low_mhz": low_mhz,
        "high_mhz": float(f"{low_mhz * draw(st.sampled_from([1, 1.04, 2.5])):.6g}"),
        "power_w": draw(logarithmic(-3.5, 2.5)),
        "gain_dbi": draw(st.integers(-50, 150)) / 10,
    }


situations = st.fixed_dictionaries(
    {
        "exposure": st.sampled_from(["general", "general", "occupational"]),
        "body_part": st.sampled_from(["head-trunk", "head-trunk", "limb"]),
        "fixed": st.booleans(),
    }
)
rule_sets = st.sampled_from(SHIPPED)
distances_m = logarithmic(-2.5, 1.5)


def typed(radio):
    return {
        "frequency": f"{radio['low_mhz']!r}-{radio['high_mhz']!r} MHz",
        "power": f"{radio['power_w']!r} W",
        "gain": f"{radio['gain_dbi']!r} dBi",
    }


def judged(rule_set, some, distance_m, situation, inverse=False):
    return judge(
        rule_set, *map(typed, some), distance=f"{distance_m!r} m", inverse=inverse, **situation
    )


def limit_ratios(result):
    subjects = (*result.transmitters, *result.groups)
    return {
        (at, one.rule): one.ratio
        for at, subject in enumerate(subjects)
        for one in subject.checks
        if one.kind == "limit" and getattr(one, "counts", True)
    }


@pytest.mark.parametrize("change", ["power", "gain", "distance"])
@given(
    rule_sets,
    st.lists(radios(), min_size=1, max_size=3),
    logarithmic(0, 2),
    situations,
    st.floats(1, 4),
)
def test_more_power_more_gain_or_less_distance_never_lowers_a_ratio(
    change, rule_set, some, distance_m, situation, factor
):
    first = some[0]
    changes = {
        "power": {"power_w": first["power_w"] * factor},
        "gain": {"gain_dbi": first["gain_dbi"] + factor},
    }
    worse_m = distance_m / factor if change == "distance" else distance_m
    before = limit_ratios(judged(rule_set, some, distance_m, situation))
    after = limit_ratios(
        judged(rule_set, [first | changes.get(change, {}), *some[1:]], worse_m, situation)
    )
    assert before.keys() <= after.keys()
    assert all(after[key] >= ratio * (1 - 1e-12) for key, ratio in before.items())


@given(rule_sets, radios(), distances_m, situations, st.data())
def test_the_units_typed_do_not_change_a_result(rule_set, radio, distance_m, situation, data):
    def one_of(*spellings):
        number, unit = data.draw(st.sampled_from(spellings))
        return f"{float(number)!r} {unit}"

    power_w, gain_dbi = radio["power_w"], radio["gain_dbi"]
    respelt = judge(
        rule_set,
        frequency=f"{radio['low_mhz'] * 1000!r} kHz – {radio['high_mhz'] / 1000!r}GHz",
        power=one_of(
            (10 * np.log10(power_w) + 30, "dBm"),
            (10 * np.log10(power_w), "dBW"),
            (power_w * 1e6, "µW"),
        ),
        gain=one_of((gain_dbi - 2.15, "dBd"), (10 ** (gain_dbi / 10), "linear")),
        distance=one_of(
            (distance_m / 0.0254, "in"), (distance_m / 0.3048, "ft"), (distance_m * 100, "CM")
        ),
        **situation,
    )
    plain = judged(rule_set, [radio], distance_m, situation)
    assert (respelt.verdict, respelt.decided_by) == (plain.verdict, plain.decided_by)
    assert limit_ratios(respelt) == approx(limit_ratios(plain), 1e-9)


@pytest.mark.parametrize("rule_set", SHIPPED)
def test_the_worst_frequency_matches_a_dense_sweep(rule_set):
    from rfverdict.arrays import quietly
    from rfverdict.devices.plain import plain_sources
    from rfverdict.engine.evaluation import Evaluation

    random = np.random.default_rng(7)
    for _ in range(12):
        low_mhz = float(10 ** random.uniform(-0.4, 4))
        high_mhz, distance_m = (
            low_mhz * random.choice([1.5, 4, 9]),
            float(random.choice([0.012, 0.1, 0.3, 500])),
        )
        result = judge(
            rule_set,
            frequency=f"{low_mhz!r}-{high_mhz} MHz",
            power="50 mW",
            distance=f"{distance_m} m",
            fixed=True,
        )
        sweep = Evaluation(
            rules(rule_set), plain_sources(np.geomspace(low_mhz, high_mhz, 6000), distance_m)
        )
        assert result.verdict.rank >= sweep.verdict.rank
        for check in result.transmitters[0].checks:
            rule = rules(rule_set).checks[check.rule]
            ratios = quietly(sweep.checker.outcome)(rule, not check.counts).ratio
            if (
                check.rule not in [one.rule for one in result.transmitters[0].incomplete_checks]
                and check.rule != "ised.exemption.1-mw"
            ):
                assert np.nanmax(ratios) * (1 - 1e-9) <= check.ratio <= np.nanmax(ratios) * 1.002


@pytest.mark.parametrize("rule_set", ["fcc@2021", "fcc@kdb-v06", "ised@6", "eu", "icnirp@2020"])
@settings(max_examples=20)
@given(st.lists(radios(), min_size=1, max_size=2), distances_m, situations)
def test_an_inverse_answer_passes_and_a_little_beyond_does_not(
    rule_set, some, distance_m, situation
):
    def passes(changed, at_m=distance_m):
        return judged(rule_set, changed, at_m, situation).verdict.passes

    result = judged(rule_set, some, distance_m, situation, inverse=True)
    first, others = result.transmitters[0], some[1:]
    answers = [(first.maximum_gain_dbi, [])]
    if all(one.verdict.passes for one in result.transmitters[1:]):
        answers.append((first.maximum_gain_together_dbi, others))
    for gain_dbi, beside in (answer for answer in answers if answer[0] is not None):
        assert passes([some[0] | {"gain_dbi": gain_dbi}, *beside])
        beyond = judged(
            rule_set, [some[0] | {"gain_dbi": gain_dbi + 0.01}, *beside], distance_m, situation
        )
        # An exemption may go on passing a source that is above the limit, but then it warns.
        assert not beyond.verdict.passes or "exempt-above-limit" in [
            one.code for one in beyond.warnings
        ]
    if result.to_pass and (needed_m := result.to_pass.distance_m):
        assert passes(some, needed_m) and not passes(some, needed_m * 0.999)
    if result.to_pass and result.to_pass.powers:
        highest = {one.transmitter: one.power_w for one in result.to_pass.powers}
        for factor, expected in ((1, True), (1.002, False)):
            changed = [
                radio | ({"power_w": highest[one.name] * factor} if one.name in highest else {})
                for radio, one in zip(some, result.transmitters, strict=True)
            ]
            assert passes(changed) == expected


@given(rule_sets, st.lists(radios(), min_size=1, max_size=3), situations)
def test_at_the_compliance_distance_the_worst_ratio_is_1(rule_set, some, situation):
    strong = [radio | {"power_w": radio["power_w"] * 1e7} for radio in some]
    result = judged(rule_set, strong, 1.0, situation)
    needed_m, radius_m = result.compliance_distance_m, 47.72 / min(one["low_mhz"] for one in some)
    if needed_m and needed_m > max(0.2, radius_m):
        assert max(limit_ratios(judged(rule_set, strong, needed_m, situation)).values()) == approx(
            1
        )


@given(rule_sets, st.lists(st.tuples(radios(), distances_m, situations), min_size=1, max_size=4))
def test_columns_agree_with_devices(rule_set, rows):
    columns = {
        "frequency_mhz": [radio["low_mhz"] for radio, _, _ in rows],
        "frequency_high_mhz": [radio["high_mhz"] for radio, _, _ in rows],
        "distance_m": [distance_m for _, distance_m, _ in rows],
        **{key: [radio[key] for radio, _, _ in rows] for key in ("power_w", "gain_dbi")},
        **{key: [situation[key] for _, _, situation in rows] for key in rows[0][2]},
    }
    found = rfverdict.evaluate_columns(columns, rules(rule_set))
    for at, (radio, distance_m, situation) in enumerate(rows):
        result = judged(rule_set, [radio], distance_m, situation)
        assert (found.verdict[at], found.decided_by[at]) == (result.verdict, result.decided_by)
        assert (found.ratio[at], found.compliance_distance_m[at]) == approx(
            (result.ratio or np.nan, result.compliance_distance_m or np.nan), 1e-9, nan_ok=True
        )


@given(st.integers(1, 40), st.integers(0, 40), st.integers(1, 90))
def test_the_worst_window_matches_a_sliding_count(transmit, receive, window):
    on_air = ([1] * transmit + [0] * receive) * (window + 2)
    most = max(sum(on_air[start : start + window]) for start in range(transmit + receive))
    assert worst_window_share(*map(np.float64, (transmit, receive, window))) == approx(
        most / window
    )


@pytest.mark.parametrize("bad", [np.nan, np.inf, -1.0])
@pytest.mark.parametrize("column", ["frequency_mhz", "power_w", "distance_m", "duty_cycle"])
def test_no_bad_number_in_a_column_becomes_a_verdict(column, bad):
    columns = {
        "frequency_mhz": 2450,
        "power_w": 1e-4,
        "gain_dbi": 0,
        "distance_m": 1,
        "duty_cycle": 1,
    }
    with pytest.raises(rfverdict.RfverdictError, match="row 1"):
        rfverdict.evaluate_columns(columns | {column: [columns[column], bad]}, rules("fcc@2021"))


def test_the_evaluator_holds_no_regulators_name_or_number():
    names = r"fcc|ised|icnirp|rss|kdb|cfr|ofcom|canad|portable|p_th"
    numbers = r"(?<![\w.])(0\.2|20 ?cm|1 ?mW|2\.56|1\.6|3060|2040|6000|1500|300)(?![\w.])"
    for package in ("engine", "rules", "results", "comparison"):
        for path in (ROOT / "evaluator" / package).glob("*.py"):
            text = path.read_text("utf-8")
            assert not re.search(rf"\b({names})|{numbers}", text, re.IGNORECASE), path


def test_chunks_and_threads_change_no_row(monkeypatch):
    random = np.random.default_rng(5)
    low_mhz = 10 ** random.uniform(0, 5, 900)
    columns = {
        "frequency_mhz": low_mhz,
        "frequency_high_mhz": low_mhz * random.choice([1, 1.5], 900),
        "power_dbm": random.uniform(0, 45, 900),
        "gain_dbi": 2,
        "distance_m": 10 ** random.uniform(-2, 1, 900),
    }
    whole = rfverdict.evaluate_columns(columns, rules("fcc"))
    monkeypatch.setattr("rfverdict.results.rows.ROWS_IN_A_CHUNK", 200)
    cut = rfverdict.evaluate_columns(columns, rules("fcc"))
    assert cut.verdict.tolist() == whole.verdict.tolist()
    assert cut.compliance_distance_m == approx(whole.compliance_distance_m, 1e-6, nan_ok=True)
