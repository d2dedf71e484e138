"""The FCC and ISED rule sets, against the regulators' tables typed out a second time."""

from datetime import date
from math import log10, pi, sqrt

import pytest
from pytest import approx

import rfverdict
from support import check_of, codes, judge, rules

FAR = {"distance": "100 km", "fixed": True}


def rows_at(table, f):
    """The lowest of each column over the rows that include f; 0 stands for none."""
    cells = [formulas(f) for low, high, formulas in table if low <= f <= high]
    return [min(filter(None, column), default=0) for column in zip(*cells, strict=True)] or [0] * 3


TABLES = {
    ("fcc@2021", "occupational"): [
        (0.3, 3, lambda f: (614, 1.63, 100)),
        (3, 30, lambda f: (1842 / f, 4.89 / f, 900 / f**2)),
        (30, 300, lambda f: (61.4, 0.163, 1)),
        (300, 1500, lambda f: (None, None, f / 300)),
        (1500, 100000, lambda f: (None, None, 5)),
    ],
    ("fcc@2021", "general"): [
        (0.3, 1.34, lambda f: (614, 1.63, 100)),
        (1.34, 30, lambda f: (824 / f, 2.19 / f, 180 / f**2)),
        (30, 300, lambda f: (27.5, 0.073, 0.2)),
        (300, 1500, lambda f: (None, None, f / 1500)),
        (1500, 100000, lambda f: (None, None, 1)),
    ],
    ("ised@5", "general"): [
        (0.1, 10, lambda f: (None, 0.73 / f, None)),
        (1.1, 10, lambda f: (87 / f**0.5, None, None)),
        (10, 20, lambda f: (27.46, 0.0728, 2)),
        (20, 48, lambda f: (58.07 / f**0.25, 0.1540 / f**0.25, 8.944 / f**0.5)),
        (48, 300, lambda f: (22.06, 0.05852, 1.291)),
        (300, 6000, lambda f: (3.142 * f**0.3417, 0.008335 * f**0.3417, 0.02619 * f**0.6834)),
        (6000, 15000, lambda f: (61.4, 0.163, 10)),
        (15000, 150000, lambda f: (61.4, 0.163, 10)),
        (150000, 300000, lambda f: (0.158 * f**0.5, 4.21e-4 * f**0.5, 6.67e-5 * f)),
    ],
    ("ised@5", "occupational"): [
        (0.1, 10, lambda f: (None, 1.6 / f, None)),
        (1.29, 10, lambda f: (193 / f**0.5, None, None)),
        (10, 20, lambda f: (61.4, 0.163, 10)),
        (20, 48, lambda f: (129.8 / f**0.25, 0.3444 / f**0.25, 44.72 / f**0.5)),
        (48, 100, lambda f: (49.33, 0.1309, 6.455)),
        (100, 6000, lambda f: (15.60 * f**0.25, 0.04138 * f**0.25, 0.6455 * f**0.5)),
        (6000, 15000, lambda f: (137, 0.364, 50)),
        (15000, 150000, lambda f: (137, 0.364, 50)),
        (150000, 300000, lambda f: (0.354 * f**0.5, 9.40e-4 * f**0.5, 3.33e-4 * f)),
    ],
}


def around(edges):
    return [edge * factor for edge in edges for factor in (1 - 1e-6, 1, 1 + 1e-6)]


def limit(rule_set, rule_id, f, **keys):
    check = check_of(judge(rule_set, frequency=f"{f!r} MHz", **keys), rule_id)
    return check.limit if check else 0


@pytest.mark.parametrize(("rule_set", "exposure"), TABLES)
def test_limits_on_and_beside_every_edge(rule_set, exposure):
    table, family = TABLES[rule_set, exposure], rule_set.partition("@")[0]
    for f in around({edge for low, high, _ in table for edge in (low, high)}):
        result = judge(rule_set, frequency=f"{f!r} MHz", exposure=exposure, **FAR)
        checks = (
            check_of(result, f"{family}.{name}") for name in ("e-field", "h-field", "power-density")
        )
        assert [check.limit if check else 0 for check in checks] == approx(
            rows_at(table, f), 1e-10
        ), f


@pytest.mark.parametrize("f", around([0.3, 1.34, 30, 300, 1500, 100000]))
def test_erp_thresholds_on_and_beside_every_edge(f):
    rows = [
        (0.3, 1.34, 1920),
        (1.34, 30, 3450 / f**2),
        (30, 300, 3.83),
        (300, 1500, 0.0128 * f),
        (1500, 100000, 19.2),
    ]
    expected = min((factor * 1e10 for low, high, factor in rows if low <= f <= high), default=0)
    assert limit("fcc@2021", "fcc.exemption.erp", f, **FAR) == approx(expected, 1e-10)


@pytest.mark.parametrize("f", around([20, 48, 300, 6000]))
def test_canadian_eirp_edges_belong_to_the_upper_row(f):
    rows = [(20, 1), (48, 4.49 / f**0.5), (300, 0.6), (6000, 1.31e-2 * f**0.6834), (1e9, 5)]
    expected = next(value for end, value in rows if f < end)
    assert limit("ised@5", "ised.exemption.eirp", f, **FAR) == approx(expected, 1e-10)


@pytest.mark.parametrize("f", around([300, 1500, 6000]))
def test_p_th_on_and_beside_every_edge(f):
    expected = min(2.04 * f, 3060) if 300 <= f <= 6000 else 0
    assert limit("fcc@2021", "fcc.exemption.p-th", f) == approx(expected, 1e-10)


def test_averaging_times():
    found = [
        check_of(judge("fcc@2021", exposure=tier), "fcc.power-density").averaging_min
        for tier in ("general", "occupational")
    ]
    assert found == [30, 6]


# FCC 19-126 Table 1, at 0.5, 1, 1.5 and 2 cm, to its two figures.
@pytest.mark.parametrize(
    ("f", "row"), [(300, (39, 65, 88, 110)), (450, (22, 44, 67, 89)), (835, (9.2, 25, 44, 66))]
)
def test_p_th_against_the_fcc_order(f, row):
    found = [
        limit("fcc@2021", "fcc.exemption.p-th", f, distance=f"{mm} mm") for mm in (5, 10, 15, 20)
    ]
    assert [float(f"{one:.2g}") for one in found] == list(row)


D04_TABLE_B2 = {
    300: (39, 65, 88, 110, 129, 148, 166, 184, 201, 217),
    450: (22, 44, 67, 89, 112, 135, 158, 180, 203, 226),
    835: (9, 25, 44, 66, 90, 116, 145, 175, 207, 240),
    1900: (3, 12, 26, 44, 66, 92, 122, 157, 195, 236),
    2450: (3, 10, 22, 38, 59, 83, 111, 143, 179, 219),
    3600: (2, 8, 18, 32, 49, 71, 96, 125, 158, 195),
    5800: (1, 6, 14, 25, 40, 58, 80, 106, 136, 169),
}
V06_APPENDIX_A = {
    150: (39, 77, 116, 155, 194, 232, 271, 310, 349, 387),
    300: (27, 55, 82, 110, 137, 164, 192, 219, 246, 274),
    450: (22, 45, 67, 89, 112, 134, 157, 179, 201, 224),
    900: (16, 32, 47, 63, 79),
    1500: (12, 24, 37, 49),
    1900: (11, 22, 33, 44, 54),
    2450: (10, 19, 29, 38, 48),
    3600: (8, 16, 24, 32, 40),
    5200: (7, 13, 20, 26, 33),
    5800: (6, 12, 19, 25, 31),
}
V06_APPENDICES_B_AND_C = {  # at 60, 70, 100, 150 and 190 mm
    150: (397, 407, 437, 487, 527),
    450: (254, 284, 374, 524, 644),
    835: (220, 275, 442, 721, 943),
    1900: (209, 309, 609, 1109, 1509),
    2450: (196, 296, 596, 1096, 1496),
    5800: (162, 262, 562, 1062, 1462),
    100: (481, 487, 507, 541, 567),
    50: (625, 634, 660, 703, 738),
    10: (961, 975, 1015, 1081, 1135),
    1: (1442, 1462, 1522, 1622, 1702),
    0.1: (1923, 1949, 2029, 2163, 2269),
}


@pytest.mark.parametrize("f", D04_TABLE_B2)
def test_p_th_against_table_b2(f):
    found = [
        limit("fcc@2021", "fcc.exemption.p-th", f, distance=f"{mm} mm") for mm in range(5, 55, 5)
    ]
    assert found == approx(D04_TABLE_B2[f], abs=0.5)


@pytest.mark.parametrize(
    ("f", "distance", "published"),
    [
        (450, "1 cm", 44.3725),
        (915, "5 mm", 8.1),
        (915, "5 cm", 242.0),
        (915, "20 cm", 1867),
        (2450, "10 cm", 819),
        (2480, "1 mm", 2.72),
    ],
)
def test_p_th_against_published_figures(f, distance, published):
    assert limit("fcc@2021", "fcc.exemption.p-th", f, distance=distance) == approx(published, 5e-3)


@pytest.mark.parametrize("f", V06_APPENDIX_A)
def test_each_cell_of_appendix_a_gives_about_3(f):
    for at, cell in enumerate(V06_APPENDIX_A[f], 1):
        result = judge(
            "fcc@kdb-v06", frequency=f"{f} MHz", power=f"{cell} mW", distance=f"{5 * at} mm"
        )
        half_a_milliwatt = 0.5 * sqrt(f / 1000) / (5 * at)
        assert check_of(result, "kdb.exclusion.a").value == approx(3, abs=0.05 + half_a_milliwatt)


@pytest.mark.parametrize("f", V06_APPENDICES_B_AND_C)
def test_steps_b_and_c_against_the_appendices(f):
    step = "kdb.exclusion.b" if f >= 100 else "kdb.exclusion.c"
    found = [limit("fcc@kdb-v06", step, f, distance=f"{mm} mm") for mm in (60, 70, 100, 150, 190)]
    assert found == approx(V06_APPENDICES_B_AND_C[f], abs=2)


@pytest.mark.parametrize(("f", "cell"), [(50, 308), (13.56, 443), (10, 474), (1, 711), (0.1, 948)])
def test_step_c_within_50_mm(f, cell):
    assert limit("fcc@kdb-v06", "kdb.exclusion.c", f, distance="5 mm") == approx(cell, abs=1)


@pytest.mark.parametrize(
    ("power", "distance", "f", "value"),
    [
        ("3.16 mW", "0 mm", 2480, 0.9),
        ("7.94 mW", "5 mm", 2412, 2.5),
        ("2.5 mW", "5.5 mm", 1000, 0.5),
        ("61 mW", "20 mm", 1000, 3.1),
    ],
)
def test_step_a_rounds_power_distance_and_result(power, distance, f, value):
    result = judge("fcc@kdb-v06", frequency=f"{f} MHz", power=power, distance=distance)
    assert check_of(result, "kdb.exclusion.a").value == value


def test_the_lowest_threshold_can_lie_inside_a_band():
    result = judge("fcc@kdb-v06", frequency="200-700 MHz", power="380 mW", distance="100 mm")
    check = check_of(result, "kdb.exclusion.b")
    # 150/√(f/1000) + f/3 has its minimum where f^1.5 = 225·√1000.
    f = (225 * sqrt(1000)) ** (2 / 3)
    assert (check.frequency_mhz, check.limit) == approx((f, 150 / sqrt(f / 1000) + f / 3), 1e-6)
    assert result.verdict == "evaluation-required"


@pytest.mark.parametrize(
    ("peak_w", "duty", "transmit", "receive", "controlled_w", "public_w"),
    [
        (1500, 20, "7 min", "7 min", 300, 160),
        (500, 40, "15 s", "105 s", 25, 25),
        (250, 100, "5 min", "5 min", 208.33, 125),
        (1500, 20, "2 min", "2 min", 200, 160),
    ],
)
def test_supplement_b_average_powers(peak_w, duty, transmit, receive, controlled_w, public_w):
    keys = {
        "power": f"{peak_w} W",
        "duty_cycle": f"{duty} %",
        "schedule": {"transmit": transmit, "receive": receive},
    }
    found = [
        judge("fcc@2021", exposure=tier, **keys, **FAR).transmitters[0].power_w
        for tier in ("occupational", "general")
    ]
    assert found == approx([controlled_w, public_w], 1e-4)


@pytest.mark.parametrize(
    ("f", "dbi", "watts", "metres"),
    [
        (4.0, 0, 1500, (0.74, 1.65)),
        (7.3, 0, 500, (0.78, 1.74)),
        (14.35, 6, 1000, (4.31, 9.63)),
        (29.7, 0, 100, (1.41, 3.16)),
        (146, 6, 1500, (11.03, 24.66)),
    ],
)
def test_amateur_distances_with_ground_reflection(f, dbi, watts, metres):
    keys = {
        "frequency": f"{f} MHz",
        "gain": f"{dbi} dBi",
        "power": f"{watts} W",
        "ground_reflection": True,
    }
    found = [
        judge("fcc@2021", exposure=tier, **keys, **FAR).compliance_distance_m
        for tier in ("occupational", "general")
    ]
    assert found == approx(metres, abs=0.006)


def test_a_published_amateur_density():
    result = judge(
        "fcc@2021",
        frequency="14 MHz",
        power="1500 W",
        gain="2.2 dBi",
        distance="100 ft",
        ground_reflection=True,
    )
    assert check_of(result, "fcc.power-density").value == approx(0.0546, abs=5e-5)


@pytest.mark.parametrize(
    ("f", "levels"),
    [(146, (1.291, 7.800)), (763, (2.444, 17.83)), (2402, (5.351, 31.64)), (5150, (9.011, 46.32))],
)
def test_canadian_reference_levels(f, levels):
    found = [
        limit("ised@6", "ised.power-density", f, exposure=tier)
        for tier in ("general", "occupational")
    ]
    assert found == approx(levels, 3e-4)


@pytest.mark.parametrize(
    ("f", "watts"), [(27.12, 0.862), (433.92, 0.831), (915, 1.384), (2402, 2.676), (5150, 4.507)]
)
def test_canadian_eirp_thresholds(f, watts):
    assert limit("ised@6", "ised.exemption.eirp", f) == approx(watts, abs=6e-4)


@pytest.mark.parametrize(
    ("frequency", "distance", "verdict"),
    [
        ("6000 MHz", "19.9 cm", "evaluation-required"),
        ("6001 MHz", "19.9 cm", "compliant"),
        ("6000 MHz", "20 cm", "compliant"),
        ("5925-7125 MHz", "19.9 cm", "evaluation-required"),
        ("90-110 GHz", "20 cm", "not-covered"),
    ],
)
def test_power_density_never_clears_a_portable_up_to_6_ghz(frequency, distance, verdict):
    assert judge("fcc@2021", frequency=frequency, distance=distance, power="4 W").verdict == verdict


def test_the_erp_table_starts_at_the_near_field_radius():
    radius_m = 299.792458 / 146 / (2 * pi)

    def erp_check(distance_m, frequency="146 MHz"):
        return check_of(
            judge("fcc@2021", frequency=frequency, distance=f"{distance_m} m", power="2 mW"),
            "fcc.exemption.erp",
        )

    assert erp_check(radius_m * 1.0001).passed
    assert erp_check(radius_m * 0.9999) is None
    assert erp_check(radius_m * 1.0001, "144-148 MHz") is None


def test_each_radio_brings_its_worst_mode_and_listed_groups_only():
    modes = [
        {"name": "a1", "radio": "a", "power": "1 W"},
        {"name": "a2", "radio": "a", "power": "3 W"},
        {"name": "b", "power": "3 W"},
        {"name": "c", "power": "1 W"},
    ]
    (group,) = judge("fcc@2021", *modes, simultaneous=[["a", "c"]]).groups
    assert (group.transmitters, group.ratio) == (("a2", "c"), approx(4 / (0.16 * pi * 10)))
    assert judge("fcc@2021", *modes).verdict == "exceeds"
    assert judge("fcc@2021", *modes, simultaneous=[]).verdict == "exempt"


def test_a_weak_source_beside_a_strong_one_needs_a_term_of_its_own():
    result = judge(
        "fcc@2021",
        {"power": "2 mW"},
        {"frequency": "13.56 MHz", "power": "0.1 mW"},
        distance="5 mm",
    )
    assert [one.verdict for one in result.transmitters] == ["exempt", "exempt"]
    assert result.verdict == "evaluation-required"


def test_the_exemption_sum_uses_the_public_limit_for_workers_too():
    result = judge("fcc@2021", {}, {}, power="4 W", exposure="occupational")
    assert check_of(result, "fcc.sum.exemption").ratio == approx(8 / (0.16 * pi * 10))
    assert result.verdict == "compliant"


def test_a_check_that_lacks_an_input_says_which_and_does_not_pass():
    result = judge("fcc@2021", power=None, gain=None, eirp="0.1 mW", distance="5 mm")
    assert result.verdict == "evaluation-required"
    assert {one.missing for one in result.transmitters[0].incomplete_checks} == {("gain",)}
    assert "missing-input" in codes(result)


def test_known_terms_that_exceed_are_enough_beside_an_uncovered_radio():
    uncovered = {"frequency": "140 GHz"}
    assert judge("fcc@2021", {}, {}, uncovered, power="3 W").verdict == "exceeds"
    assert judge("fcc@2021", {}, {}, uncovered, power="1 W").verdict == "not-covered"


def test_the_gain_together_leaves_room_for_the_other_radio():
    first = judge("fcc@2021", {}, {"power": "2 W"}, inverse=True).transmitters[0]
    at_limit_w = 0.16 * pi * 10
    assert first.maximum_gain_dbi == approx(10 * log10(at_limit_w), abs=1e-4)
    assert first.maximum_gain_together_dbi == approx(10 * log10(at_limit_w - 2), abs=1e-4)


@pytest.mark.parametrize(
    ("family", "day", "edition", "mentions"),
    [
        ("fcc", "2021-05-02", "fcc@kdb-v06", None),
        ("fcc", "2021-05-03", "fcc@2021", "fcc@kdb-v06"),
        ("fcc", "2026-01-01", "fcc@2021", None),
        ("ised", "2023-12-14", "ised@5", None),
        ("ised", "2023-12-15", "ised@6", "ised@5"),
        ("ised", "2024-12-14", "ised@6", "ised@5"),
        ("ised", "2024-12-15", "ised@6", None),
        ("italy", "2024-04-28", "italy@2003", None),
        ("italy", "2024-04-29", "italy@2024", None),
    ],
)
def test_a_family_resolves_by_date(family, day, edition, mentions):
    result = rfverdict.evaluate(
        judge("fcc@2021").trace.device, family, as_of=date.fromisoformat(day)
    )
    notes = [one.message for one in result.warnings if one.code == "transition-period"]
    assert result.rule_set.id == edition
    assert [mentions in note for note in notes] == [True] * bool(mentions)


def test_a_date_before_any_edition_is_an_error():
    with pytest.raises(
        rfverdict.RfverdictError, match=r"no edition of ised is in force on 2001-01-01.*2015-03-19"
    ):
        rfverdict.load_rule_set("ised", as_of=date(2001, 1, 1))


def test_the_fcc_editions_share_table_1_and_no_exemption():
    new, old = rules("fcc@2021"), rules("fcc@kdb-v06")
    assert "fcc/shared/limits.yaml" in {one.name for one in new.files} & {
        one.name for one in old.files
    }
    assert {new.checks[one].kind for one in new.checks.keys() & old.checks.keys()} == {
        "limit",
        "bound",
    }


def test_only_verdicts_that_rest_on_unverified_values_say_so():
    for power in ("1 mW", "1 W"):
        close_in = {"distance": "5 mm", "power": power}
        assert "unverified-rule" in codes(judge("ised@5", frequency="1900 MHz", **close_in))
    assert "unverified-rule" not in codes(judge("ised@5", distance="5 mm", power="1 mW"))
    assert "unverified-rule" not in codes(judge("ised@5"))
