"""Layouts that go in with no flags. Each expected EIRP is the sum of the decibels in its cells."""

import pytest
from pytest import approx

from sheets import HEAD, as_csv, checked, eirps_dbm

TAIL = "Gain (dBi)|Distance (cm)"
LAYOUTS = {
    "merged gains": (f"{HEAD} // b|2412|20|2|20 // |2437|21|| // g||19||", [22, 23, 21]),
    "ditto": (f'{HEAD} // b|2412|20|2|20 // g|"|19|"|same', [22, 21]),
    "captions": (f"{HEAD} // 2.4 GHz // b|2412|20|2|20 // BT // le|2402|5|1|20", [22, 6]),
    "notes": (f"Rev 3 // {HEAD} // b|2412|20|2|20 //  // Temperature|23 // Tested by|QA", [22]),
    "total": (
        f"{HEAD} // Ant 1|2412|20|4|20 // Ant 2|2412|20|2|20 // Total||23.01",
        [24, 22, 27.01],
    ),
    "two tables": (
        f"{HEAD} // b|2412|20|2|20 // {HEAD.replace('dBm', 'mW')} // c|900|10|2|20",
        [22, 12],
    ),
    "side by side": (
        f"{HEAD}||{HEAD} // b|2412|20|2|20||c|900|10|1|20 // ||||||d|800|9|1|20",
        [22, 11, 10],
    ),
    "spacer column": ("Mode|f (MHz)||P (dBm)|G (dBi)||R (cm) // b|2412||20|2||20", [22]),
    "three header rows": (
        "Mode|Frequency|Conducted power||||Antenna|Distance // ||Ant 1||Ant 2||gain| // "
        "|(MHz)|(dBm)|(mW)|(dBm)|(mW)|(dBi)|(cm) // n|2412|20|100|20|100|2|20",
        [25.01],
    ),
    "group titles": (f"Inputs|||||Results // {HEAD}|S (mW/cm2) // b|2412|20|2|20|0.03", [22]),
    "transposed": (
        "Parameter|Unit|b|a // Frequency|MHz|2412|5180 // Power|dBm|20|18 // Gain|dBi|2|4 // "
        "Distance|cm|20",
        [22, 22],
    ),
    "block with symbols": (
        "Frequency|f|2412|MHz // Output power|P|100|mW // Antenna gain|G|2|dBi // "
        "Distance|R|0.2|m // Power density|S|0.0315|mW/cm2",
        [22],
    ),
    "two blocks": (
        "b // Frequency (MHz)|2412 // Power (dBm)|20 // Gain (dBi)|2 // Distance (cm)|20 //  // "
        "BT // Frequency (MHz)|2402 // Power (dBm)|5 // Gain (dBi)|1 // Distance (cm)|20",
        [22, 6],
    ),
    "equals lines": ("f = 2412 MHz // P = 20 dBm, G = 2 dBi // Distance: 20 cm", [22]),
    "pairs across": ("Frequency:|2412 MHz|Power:|20 dBm // Gain:|2 dBi|Distance:|20 cm", [22]),
    "shared above": (
        "Antenna gain:|2|dBi // Distance:|20|cm // Tolerance (dB)|1 //  // "
        "Mode|Frequency (MHz)|Power (dBm) // b|2412|20",
        [23],
    ),
    "gains by band": (
        "Antenna|Frequency (MHz)|Gain (dBi) // PIFA|2400-2500|2 // PIFA|5150-5850|5 //  // "
        "Mode|Frequency (MHz)|Power (dBm)|Distance (cm) // b|2412|20|20 // a|5180|18|20",
        [22, 23],
    ),
    "distance in a header": (
        "Mode|Frequency (MHz)|EIRP (dBm)|Power density at 20 cm (mW/cm2) // b|2412|22|0.03",
        [22],
    ),
    "chains": (
        f"f (MHz)|Chain 0 (dBm)|Chain 1 (dBm)|Total (dBm)|{TAIL} // 2412|20|20|23|2|20",
        [25.01],
    ),
    "one chain of two": (f"f (MHz)|Ant 1 (dBm)|Ant 2 (dBm)|{TAIL} // 2412|20|/|2|20", [22]),
    "two gains": (
        "f (MHz)|P (dBm)|Ant 1 gain (dBi)|Ant 2 gain (dBi)|R (cm) // 2412|20|3|3|20",
        [26.01],
    ),
    "three channels": (
        f"Mode|Band (MHz)|Power (dBm)|||{TAIL} // ||Low|Mid|High // b|2412-2462|19|20|18|2|20",
        [22],
    ),
    "per chain": (f"f (MHz)|Power per chain (dBm)|Chains|{TAIL} // 2412|20|2|2|20", [25.01]),
    "beamforming": (f"{HEAD}|Beamforming gain (dB) // n|2412|20|2|20|3", [25]),
    "polarisations": ("f (MHz)|ERP (H) (W)|ERP (V) (W)|R (m) // 98|100|100|10", [55.16]),
    "unit columns": (
        "Frequency|Unit|Power|Unit|Gain|Unit|Distance|Unit // 2.4|GHz|0.1|W|0|dBd|8|in",
        [22.15],
    ),
    "gain from the EIRP": ("f (MHz)|Power (dBm)|EIRP (dBm)|R (cm) // 2412|20|23|20", [23]),
    "power and its top": (
        f"f (MHz)|Output power (dBm)|Tolerance (dB)|Max power (dBm)|Max power (mW)|{TAIL} // "
        "2412|19|1|20|100|2|20",
        [22],
    ),
    "tolerance in dBm": (f"f (MHz)|Power (dBm)|Tolerance (dBm)|{TAIL} // 2412|19|±1|2|20", [22]),
    "time-averaged": (
        f"f (MHz)|Burst power (dBm)|Duty cycle|Frame averaged power (dBm)|{TAIL} // "
        "824|33|1:8|23.97|0|20",
        [23.97],
    ),
    "field at a range": (
        "f (MHz)|Field strength (dBµV/m)|Measurement Distance (m)|Separation (mm) // 433|95.23|3|5",
        [0],
    ),
    "plain columns": (
        f"No.|Channel|Rate (Mbps)|Date|{HEAD} // 1|6|54|2026-01-02|b|2437|20|2|20",
        [22],
    ),
    "unknown words": (
        "Uplink frequency (MHz)|Licensed ERP (W)|Whip (dBi)|R (m) // 146|10|2|5",
        [42.15],
    ),
    "list of antennas": (
        "Part no.|Gain (dBi) // A1|2 // A2|5 //  // f (MHz)|P (dBm)|R (cm) // 2412|20|20",
        [25],
    ),
    "units in the cells": (
        "Band|TX power|Antenna|Distance // 915 MHz|2 x 50 mW|Whip, 3 dBi|1 m",
        [23],
    ),
    "tolerance in a header": (f"f (MHz)|Power (dBm ±2 dB)|{TAIL} // 2412|18|2|20", [22]),
    "distance in a note": (
        "f (MHz)|P (dBm)|G (dBi) // 2412|20|2 // Note: the distance is 20 cm.",
        [22],
    ),
    "a receiver": (f"{HEAD} // b|2412|20|2|20 // GNSS|1575|RX only", [22]),
    "Russian": ("Частота, МГц|Мощность, Вт|Усиление антенны, дБи|Расстояние, м // 945|1|2|5", [32]),
    "Japanese": (
        "モード|周波数(MHz)|送信出力(mW)|アンテナ利得(dBi)|離隔距離(cm) // b|2412|100|2|20",
        [22],
    ),
    "Korean": (
        "모드|주파수 [MHz]|출력 [dBm]|안테나 이득 [dBi]|이격 거리 [cm] // b|2412|20|2|20",
        [22],
    ),
    "French": (
        "Mode|Fréquence (MHz)|Puissance de sortie (dBm)|Gain d'antenne (dBi)|Distance (cm) // "
        "b|2412|20|2|20",
        [22],
    ),
    "bilingual": (
        "频率 Frequency (MHz)|最大功率 Max power (dBm)|天线增益/Gain (dBi)|距离（cm） // "
        "2412|20|2|20",
        [22],
    ),
}


@pytest.mark.parametrize("name", LAYOUTS)
def test_a_layout(name):
    text, expected_dbm = LAYOUTS[name]
    assert eirps_dbm(checked(text)) == approx(expected_dbm, abs=0.01)


@pytest.mark.parametrize(
    ("header", "cell", "dbm"),
    [
        *(
            ("Power (dBm)", cell, 16)
            for cell in ("14~16", "14-16", "15±1", "15 +1/-3", "15+1", "≤16")
        ),
        *(
            ("Power (dBm)", cell, 16)
            for cell in ("16*", "16¹", "16 (AV)", "16 max", "15 (±1 dB)", "~~20~~ 16")
        ),
        *(("Power (dBm)", cell, -1) for cell in ("-3~-1", "-3 to -1 dBm", "−2 ± 1")),
        ("Power (dBm)", "13/13", 16.01),
        ("Power (dBm)", "Ant1: 13; Ant2: 13", 16.01),
        ("Power (mW)", "100 (20 dBm)", 20),
        ("Power (W)", "1×10⁻¹", 20),
        ("Tune-up (dBm)", "15±1", 16),
        ("Power (dBm)|Tune-up tolerance (dB)", "14.2|15±1", 16),
        *(
            ("Power (dBm)|Tolerance (dB)", f"15|{cell}", 16)
            for cell in ("+1/-3", "-3/+1", "+1, -2", "-2~1")
        ),
        *(
            ("Power (dBm)|Duty cycle", f"20|{cell}", 16.99)
            for cell in ("0.5", "50", "50%", "1/2", "-3.01 dB")
        ),
        ("Power (dBm)|Duty cycle (%)", "20|0.5", 16.99),
        ("Power (dBm)|Duty factor (dB)", "20|3", 20),
    ],
)
def test_a_cell(header, cell, dbm):
    result = checked(f"f (MHz)|G (dBi)|R (cm)|{header} // 2412|0|≥20|{cell}")
    assert (eirps_dbm(result), result.transmitters[0].distance_m) == (approx([dbm], abs=0.01), 0.2)


@pytest.mark.parametrize(
    "cell",
    [
        *("2412/2437/2462", "2412, 2462", "2412,2437,2462", "2.412~2.462 GHz", "2412 - 2462 (DTS)"),
        *(
            "HT20 2412–2462",
            "2412-2422 & 2452-2462",
            "b: 2412; n: 2422-2462 MHz",
            "2412 (CH1), 2462 (CH11)",
        ),
    ],
)
def test_several_frequencies_are_judged_over_their_span(cell):
    (found,) = checked(f"{HEAD} // b|{cell}|20|2|20").transmitters
    assert found.band_mhz == approx((2412, 2462))


@pytest.mark.parametrize(
    ("columns", "cells", "w_kg"),
    [
        ("Measured SAR (W/kg)|Scaling factor", "0.5|1.2", 0.6),
        ("Tune-up limit (dBm)|SAR 1g (W/kg)", "21|0.5", 0.5 * 10**0.1),
        ("Tune-up limit (dBm)|Measured SAR (W/kg)|Reported SAR (W/kg)", "21|0.5|0.63", 0.63),
    ],
)
def test_a_measured_sar_is_scaled(columns, cells, w_kg):
    result = checked(
        f"f (MHz)|Measured power (dBm)|G (dBi)|d (mm)|{columns} // 2412|20|0|≤5|{cells}"
    )
    assert (result.verdict, result.ratio) == ("compliant", approx(w_kg / 1.6, 1e-5))


def test_fields_beside_no_power_are_readings():
    header = "Frequency (kHz)|Test distance (cm)|E-field (V/m)|H-field (A/m)|Limit (A/m)"
    result = checked(f"{header} // 127|15|3|0.815|1.63")
    assert (result.verdict, result.ratio) == ("compliant", approx(0.25))


@pytest.mark.parametrize(
    ("encoding", "name"),
    [
        ("gbk", "蓝牙模块"),
        ("shift_jis", "無線モジュール"),
        ("euc_kr", "블루투스"),
        ("cp1251", "Передатчик"),
        ("cp1252", "Café à côté"),
    ],
)
def test_a_legacy_code_page(encoding, name):
    path = as_csv(f"{HEAD} // {name}|2412|20|2|20", encoding=encoding)
    assert checked(path).transmitters[0].name == name
