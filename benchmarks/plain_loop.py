"""The baseline: fcc@2021 for one transmitter, hard-coded in plain Python.

As a program it goes from CSV to CSV with the csv module: plain_loop.py IN OUT.
"""

import csv
import sys
from math import log10, nan, pi, sqrt
from pathlib import Path

EDGES_MHZ = (0.1, 0.3, 1.34, 3.0, 30, 300, 1500, 6000, 100000)
REGIME_EDGES_MHZ = (0.1, 0.3, 300, 6000, 100000)
RANK = {"exempt": 0, "compliant": 1, "not-covered": 2, "evaluation-required": 3, "exceeds": 4}
WITHIN = 1 + 1e-12
RADIUS_M_MHZ = 299.792458 / (2 * pi)


def table_1_mw_cm2(f: float, occupational: bool) -> float:
    if occupational:
        if f <= 30:
            return 100 if f <= 3 else 900 / (f * f)
        return 1.0 if f <= 300 else f / 300 if f <= 1500 else 5.0
    if f <= 30:
        return 100 if f <= 1.34 else 180 / (f * f)
    return 0.2 if f <= 300 else f / 1500 if f <= 1500 else 1.0


def small_antenna_ratio(limits: list[tuple[float, float]], fed_w: float, r: float) -> float:
    """`limits` has λ/2π and the limit in W/m2, at each frequency tried."""
    worst = 0.0
    for radius_m, limit in limits:
        u2 = (radius_m / r) ** 2
        worst = max(worst, fed_w / (pi * r * r) * (u2 + u2 * u2) / limit)
    return worst


def small_antenna_distance_m(limits: list[tuple[float, float]], fed_w: float) -> float:
    """Where the bound meets the limit: the root of x³ + x² = c, for x = u²."""
    farthest_m = 0.0
    for radius_m, limit in limits:
        half = max(27 * limit * pi * radius_m**2 / fed_w / 2 - 1, 1)
        root = (half + sqrt(half * half - 1)) ** (1 / 3)
        farthest_m = max(farthest_m, radius_m / sqrt((root + 1 / root - 1) / 3))
    return farthest_m


def threshold_erp_w(f: float, r: float) -> float:
    if f <= 1.34:
        return 1920 * r * r
    if f < 30:
        return 3450 * r * r / (f * f)
    if f <= 300:
        return 3.83 * r * r
    return 0.0128 * r * r * f if f <= 1500 else 19.2 * r * r


def p_th_mw(f: float, r: float) -> float:
    erp_20 = 2.04 * f if f < 1500 else 3060
    if r > 0.2:
        return erp_20
    return erp_20 * (max(r, 0.005) / 0.2) ** -log10(60 / (erp_20 * sqrt(f / 1000)))


def judge_part(
    tried: tuple[float, ...],
    power_w: float,
    eirp_w: float,
    r: float,
    occupational: bool,
    near_m: float,
) -> tuple[str, str, float, float]:
    """Verdict, deciding rule, its ratio and the compliance distance, for one regime."""
    low, high = tried[0], tried[-1]
    in_table = low >= 0.3 and high <= 100000
    at_1_m, distance_m, fed_w = 0.0, nan, max(1.5 * power_w, eirp_w)
    if in_table:
        limits = [(RADIUS_M_MHZ / f, 10 * table_1_mw_cm2(f, occupational)) for f in tried]
        at_1_m = eirp_w / (4 * pi * min([limit for _, limit in limits]))
        distance_m = sqrt(at_1_m)
        if near_m > distance_m and (near_m > 0.2 or low > 6000):
            needed_m = min(small_antenna_distance_m(limits, fed_w), near_m)
            if needed_m > 0.2 or low > 6000:
                distance_m = max(distance_m, needed_m)
        if low > 6000 and power_w > eirp_w:
            distance_m = max(distance_m, min(sqrt(at_1_m * power_w / eirp_w), 0.2))
    closest = power_w * 1000
    if closest <= WITHIN:
        return "exempt", "fcc.exemption.1-mw", closest, distance_m
    erp_w = eirp_w / 1.64
    if r <= 0.4 and low >= 300 and high <= 6000:
        ratio = max(power_w, erp_w) * 1000 / min([p_th_mw(f, r) for f in tried])
        if ratio <= WITHIN:
            return "exempt", "fcc.exemption.p-th", ratio, distance_m
        closest = min(closest, ratio)
    if in_table and r >= RADIUS_M_MHZ / low:
        ratio = erp_w / min([threshold_erp_w(f, r) for f in tried])
        if ratio <= WITHIN:
            return "exempt", "fcc.exemption.erp", ratio, distance_m
        closest = min(closest, ratio)
    if in_table and (r >= 0.2 or low > 6000):
        ratio = at_1_m / (r * r)
        if ratio > WITHIN:
            return "exceeds", "fcc.power-density", ratio, distance_m
        found = [(ratio, "fcc.power-density")]
        if r < near_m:
            found.append((small_antenna_ratio(limits, fed_w, r), "fcc.small-antenna"))
        if r < 0.2 and power_w > eirp_w:
            found.append((ratio * power_w / eirp_w, "fcc.at-0-dbi"))
        for ratio, rule in found:
            if ratio > WITHIN:
                return "evaluation-required", rule, ratio, distance_m
        ratio, rule = max(found)
        return "compliant", rule, ratio, distance_m
    if low < 0.1 or high > 100000 or (low < 0.3 and r >= 0.2):
        return "not-covered", "fcc.out-of-range", nan, nan
    return "evaluation-required", "fcc.needs-sar", closest, distance_m


def judge(
    low: float,
    high: float,
    power_dbm: float,
    tune_up_db: float,
    gain_dbi: float,
    duty_cycle: float,
    r: float,
    exposure: str,
) -> tuple[str, str, float, float, float, float, bool]:
    """Verdict, rule, ratio, EIRP, power density, compliance distance and the near-field flag."""
    power_w = 10 ** ((power_dbm + tune_up_db) / 10) / 1000 * duty_cycle
    eirp_w = power_w * 10 ** (gain_dbi / 10)
    occupational, near_m = exposure == "occupational", RADIUS_M_MHZ / low
    edges = [edge for edge in EDGES_MHZ if low < edge < high] if low < high else ()
    if not edges:
        tried = (low, high) if low < high else (low,)
        verdict, rule, ratio, distance_m = judge_part(
            tried, power_w, eirp_w, r, occupational, near_m
        )
    else:
        parts = [[low]]
        for edge in edges:
            parts[-1].append(edge * (1 - 1e-9))
            if edge in REGIME_EDGES_MHZ:
                parts.append([])
            parts[-1].append(edge * (1 + 1e-9))
        parts[-1].append(high)
        found = [
            judge_part(tuple(part), power_w, eirp_w, r, occupational, near_m) for part in parts
        ]
        verdict, rule, ratio, _ = max(found, key=lambda one: (RANK[one[0]], one[2]))
        distance_m = max(one[3] for one in found)
    near_field = (
        r < near_m and verdict != "exempt" and 0.3 <= low <= 100000 and (r >= 0.2 or high > 6000)
    )
    return verdict, rule, ratio, eirp_w, eirp_w / (4 * pi * r * r), distance_m, near_field


def main(source: str, target: str) -> None:
    with Path(source).open(newline="") as rows, Path(target).open("w", newline="") as out:
        reader, writer = csv.reader(rows), csv.writer(out)
        added = "rule_set verdict decided_by ratio margin_db eirp_w power_density_w_m2"
        writer.writerow([*next(reader), *added.split(), "compliance_distance_m", "warnings"])
        for row in reader:
            low, high, power, tune_up, gain, duty, r = map(float, row[:7])
            verdict, rule, ratio, eirp_w, density, distance_m, near_field = judge(
                low, high, power, tune_up, gain, duty / 100, r, row[7]
            )
            row += ("fcc@2021", verdict, rule, ratio, -10 * log10(ratio), eirp_w, density)
            row += (distance_m, "near-field" if near_field else "")
            writer.writerow(row)


if __name__ == "__main__":
    main(*sys.argv[1:])
