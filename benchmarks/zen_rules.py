"""fcc@2021 as a zen-engine decision graph: tables for Table 1 and ERP, expressions for the rest.

A band is judged at its two ends only. That is less work than rfverdict does, and is right for
every band that crosses no edge.
"""

import json
from itertools import pairwise
from typing import Any

import zen

_GENERAL = [
    ("[0.3..1.34]", "100"),
    ("(1.34..30]", "180/F^2"),
    ("(30..300]", "0.2"),
    ("(300..1500]", "F/1500"),
    ("(1500..100000]", "1"),
]
_OCCUPATIONAL = [
    ("[0.3..3]", "100"),
    ("(3..30]", "900/F^2"),
    ("(30..300]", "1"),
    ("(300..1500]", "F/300"),
    ("(1500..100000]", "5"),
]
_ERP = [
    ("[0.3..1.34]", "1920*R^2"),
    ("(1.34..30)", "3450*R^2/F^2"),
    ("[30..300]", "3.83*R^2"),
    ("(300..1500]", "0.0128*R^2*F"),
    ("(1500..100000]", "19.2*R^2"),
]
_ENDS = {"low": "frequency_mhz", "high": "frequency_high_mhz"}


def _table(name: str, inputs: list[str], outputs: list[str], rules: list[tuple[str, ...]]) -> Any:
    columns = [
        {"id": f"c{at}", "name": field, "field": field} for at, field in enumerate(inputs + outputs)
    ]
    content = {
        "hitPolicy": "first",
        "passThrough": True,
        "inputs": columns[: len(inputs)],
        "outputs": columns[len(inputs) :],
        "rules": [
            {"_id": f"r{row}", **{f"c{at}": cell for at, cell in enumerate(cells)}}
            for row, cells in enumerate(rules)
        ],
    }
    return {"id": name, "name": name, "type": "decisionTableNode", "content": content}


def _expressions(name: str, formulas: dict[str, str]) -> Any:
    expressions = [{"id": key, "key": key, "value": value} for key, value in formulas.items()]
    content = {"passThrough": True, "expressions": expressions}
    return {"id": name, "name": name, "type": "expressionNode", "content": content}


def _tables_at(end: str) -> list[Any]:
    def filled(rows: list[tuple[str, ...]]) -> list[tuple[str, ...]]:
        return [
            tuple(cell.replace("F", _ENDS[end]).replace("R", "distance_m") for cell in row)
            for row in rows
        ]

    limits = [('"general"', *row) for row in filled(_GENERAL)]
    limits += [('"occupational"', *row) for row in filled(_OCCUPATIONAL)]
    limits.append(("", "", "null"))
    return [
        _table(f"limits_{end}", ["exposure", _ENDS[end]], [f"S_{end}"], limits),
        _table(f"erp_{end}", [_ENDS[end]], [f"ERP_{end}"], [*filled(_ERP), ("", "null")]),
    ]


def _ratios() -> dict[str, str]:
    formulas = {
        "P": "10^((power_dbm + tune_up_db)/10) * duty_cycle",
        "eirp": "$.P * 10^(gain_dbi/10) / 1000",
        "density": "$.eirp / (12.566370614359 * distance_m^2)",
        "near_field": "distance_m < 47.713451592 / frequency_mhz",
        "has_p_th": "distance_m <= 0.4 and frequency_mhz >= 300 and frequency_high_mhz <= 6000",
        "in_table": "S_low != null and S_high != null",
    }
    for end, f in _ENDS.items():
        erp_20, share = f"({f} < 1500 ? 2.04*{f} : 3060)", "(max([distance_m, 0.005])/0.2)"
        # zen-engine has no logarithm, so ln(k) is taken as (k^e - 1)/e for a tiny e.
        formulas[f"p_th_{end}"] = (
            f"not $.has_p_th ? null : distance_m > 0.2 ? {erp_20} : "
            f"{erp_20} * {share}^((({erp_20} * ({f}/1000)^0.5 / "
            "60)^0.000001 - 1) / 0.000002302585093)"
        )
        formulas[f"limit_{end}"] = f"$.in_table ? $.density/(10*S_{end}) : null"
    return formulas | {
        "p_th": "$.has_p_th ? max([$.P, $.eirp*1000/1.64]) / min([$.p_th_low, $.p_th_high]) : 2",
        "erp": "$.in_table and not $.near_field ? $.eirp/1.64 / min([ERP_low, ERP_high]) : 2",
        "limit": "$.in_table ? max([$.limit_low, $.limit_high]) : null",
        "u": "47.713451592 / frequency_mhz / distance_m",
        "credit": "10^(-gain_dbi/10)",
        "bound": "not $.in_table ? null : max(["
        "$.near_field ? $.limit_low * max([1.5*$.credit, 1]) * 4*($.u^2 + $.u^4) : 0, "
        "distance_m < 0.2 ? $.limit * $.credit : 0])",
        "compliance_distance": "$.in_table ? distance_m * $.limit^0.5 : null",
        "governs": "$.in_table and (distance_m >= 0.2 or frequency_mhz > 6000)",
        "outside": "frequency_mhz < 0.1 or frequency_high_mhz > 100000 "
        "or (frequency_mhz < 0.3 and distance_m >= 0.2)",
    }


def decision() -> Any:
    steps = [
        ("<= 1", "", "", "", "", "", "", '"exempt"'),
        ("", "<= 1", "", "", "", "", "", '"exempt"'),
        ("", "", "<= 1", "", "", "", "", '"exempt"'),
        ("", "", "", "true", "> 1", "", "", '"exceeds"'),
        ("", "", "", "true", "", "<= 1", "", '"compliant"'),
        ("", "", "", "", "", "", "true", '"not-covered"'),
        ("", "", "", "", "", "", "", '"evaluation-required"'),
    ]
    nodes = [
        {"id": "in", "name": "in", "type": "inputNode"},
        *(table for end in _ENDS for table in _tables_at(end)),
        _expressions("ratios", _ratios()),
        _table(
            "procedure",
            ["P", "p_th", "erp", "governs", "limit", "bound", "outside"],
            ["verdict"],
            steps,
        ),
        {"id": "out", "name": "out", "type": "outputNode"},
    ]
    edges = [
        {"id": one["id"], "sourceId": one["id"], "targetId": other["id"]}
        for one, other in pairwise(nodes)
    ]
    return zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))
