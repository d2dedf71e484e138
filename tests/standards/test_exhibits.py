"""Filed exhibits. Expected figures are P·G/4πR² worked out from their inputs."""

import json

import jsonschema
import pytest
from pytest import approx

import rfverdict
from support import EXAMPLES, ROOT, check_of, judge, rules, run, run_json

DENSITIES_MW_CM2 = {
    "dual-chip-router": ([0.10424, 0.034839, 0.10058, 0.06669], 0.20482),
    "wifi-zigbee": ([0.0070588, 0.017731, 0.019894, 0.0039694], 0.023864),
    "wifi-bluetooth-us-canada": ([0.010883, 0.00048611], 0.011369),
    "wifi-four-modes": ([0.045891, 0.052569, 0.046316, 0.043826], None),
    "mimo-platform": ([0.024251, 0.059666, 0.10417, 0.14681, 0.10041, 0.093704], None),
}


def example(name, rule_set):
    return rfverdict.evaluate(rfverdict.load_device(EXAMPLES / f"{name}.yaml"), rules(rule_set))


@pytest.mark.parametrize("name", DENSITIES_MW_CM2)
def test_densities_and_sums(name):
    densities, total = DENSITIES_MW_CM2[name]
    result = example(name, "fcc@2021")
    assert result.verdict.passes
    assert [one.power_density_w_m2 / 10 for one in result.transmitters] == approx(densities, 2e-4)
    sums = [one.ratio for group in result.groups for one in group.checks if one.kind == "limit"]
    assert sums == approx([total] if total else [], 2e-4)


def test_canadian_thresholds_and_their_sum():
    result = example("wifi-bluetooth-us-canada", "ised@5")
    limits = [
        one.limit for tx in result.transmitters for one in tx.checks if one.kind == "exemption"
    ]
    assert (result.verdict, limits) == ("exempt", approx([2.684, 2.6764], 1e-4))
    assert check_of(result, "ised.sum.eirp").ratio == approx(0.021293, 1e-4)
    assert "greater than 20 cm" in " ".join(check_of(result, "ised.exemption.eirp").interpretations)


def test_maximum_gain_of_a_filed_module():
    (found,) = judge(
        "fcc@2021", frequency="2405 MHz", power="20.37 dBm", gain="2 dBi", inverse=True
    ).transmitters
    assert found.maximum_gain_dbi == approx(16.6427, abs=1e-3)
    assert found.compliance_distance_m == approx(0.037059, 1e-4)
    assert found.maximum_gain_bound == found.compliance_distance_bound == "fcc.power-density"


@pytest.mark.parametrize(
    ("gain", "dbi"),
    [
        ({"antennas": ["1.41 dBi"] * 3 + ["0.86 dBi"], "combining": "correlated"}, 7.30),
        ({"antennas": ["2.66 dBi", "2.76 dBi"], "combining": "uncorrelated"}, 2.71),
        ({"antennas": ["3 dBi"] * 4, "streams": 2}, 6.01),
        ("0 dBd", 2.15),
        ("1.585 linear", 2.0),
    ],
)
def test_directional_gains_as_filed(gain, dbi):
    assert judge("fcc@2021", gain=gain).transmitters[0].gain_dbi == approx(dbi, abs=0.006)


def test_field_strength_gives_eirp_and_gain_is_not_applied_twice():
    keys = {"power": None, "field_strength": "86.93 dBuV/m", "measured_at": "3 m", "gain": "3 dBi"}
    (found,) = judge("fcc@2021", distance="0 mm", **keys).transmitters
    assert (found.eirp_w, found.power_w) == approx((0.14795e-3, 0.074151e-3), 1e-4)
    assert found.power_density_w_m2 is None


@pytest.mark.parametrize(
    ("name", "code"), [("ble-wearable", 0), ("cellular-wifi-module", 1), ("amateur-station", 0)]
)
def test_invented_examples(name, code):
    assert run("check", EXAMPLES / f"{name}.yaml", "--rules", "fcc@2021").exit_code == code


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_json_meets_its_schema(path):
    output = run_json("compare", path, "--rules", "fcc,ised,eu,germany")
    schema = json.loads((ROOT / "schemas/result.schema.json").read_text("utf-8"))
    jsonschema.validate(output, schema)
    assert output["results"][0].keys() == schema["$defs"]["result"]["properties"].keys()
