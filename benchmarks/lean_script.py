"""The least that a script could do: fcc@2021 at one frequency, and only the verdict written.

lean_script.py IN OUT
"""

import csv
import sys
from math import log10, pi, sqrt
from pathlib import Path

from plain_loop import RADIUS_M_MHZ, table_1_mw_cm2, threshold_erp_w


def verdict(f: float, power_w: float, gain: float, r: float, occupational: bool) -> str:
    if power_w <= 0.001:
        return "exempt"
    eirp_w = power_w * gain
    erp_w = eirp_w / 1.64
    if r <= 0.4 and 300 <= f <= 6000:
        p_th_mw = 2.04 * f if f < 1500 else 3060
        if r <= 0.2:
            p_th_mw *= (max(r, 0.005) / 0.2) ** -log10(60 / (p_th_mw * sqrt(f / 1000)))
        if max(power_w, erp_w) * 1000 <= p_th_mw:
            return "exempt"
    if not 0.3 <= f <= 100000:
        return "evaluation-required" if 0.1 <= f < 0.3 and r < 0.2 else "not-covered"
    near_m = RADIUS_M_MHZ / f
    if r >= near_m and erp_w <= threshold_erp_w(f, r):
        return "exempt"
    if r < 0.2 and f <= 6000:
        return "evaluation-required"
    allowed_w = 40 * pi * r * r * table_1_mw_cm2(f, occupational)
    if eirp_w > allowed_w:
        return "exceeds"
    u2 = (near_m / r) ** 2
    is_too_close = u2 > 1 and 4 * max(1.5 * power_w, eirp_w) * (u2 + u2 * u2) > allowed_w
    return (
        "evaluation-required" if is_too_close or (r < 0.2 and power_w > allowed_w) else "compliant"
    )


def main(source: str, target: str) -> None:
    with Path(source).open(newline="") as rows, Path(target).open("w", newline="") as out:
        reader, writer = csv.reader(rows), csv.writer(out)
        writer.writerow([*next(reader), "verdict"])
        for row in reader:
            f, power_dbm, tune_up_db, gain_dbi, duty, r = map(float, row[:6])
            power_w = 10 ** ((power_dbm + tune_up_db) / 10) * duty / 1e5
            row.append(verdict(f, power_w, 10 ** (gain_dbi / 10), r, row[6] == "occupational"))
            writer.writerow(row)


if __name__ == "__main__":
    main(*sys.argv[1:])
