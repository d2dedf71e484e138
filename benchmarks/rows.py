"""Seeded mixed rows: portables, mobiles and fixed stations, in both tiers."""

from pathlib import Path

import numpy as np
import polars as pl

# Real bands, two of which cross an edge of the rules (300 MHz and 6 GHz).
BANDS_MHZ = np.array(
    [
        *((3.5, 4.0), (14.0, 14.35), (50, 54), (144, 148), (225, 400), (420, 450), (699, 716)),
        *((824, 849), (902, 928), (1710, 1780), (1850, 1910), (2402, 2480), (2412, 2462)),
        *((3550, 3700), (5180, 5240), (5745, 5825), (5925, 7125), (27500, 28350)),
    ]
)


def mixed_rows(count: int, seed: int = 1) -> dict[str, np.ndarray]:
    """Half are bands, and half are single frequencies from 0.1 MHz to 200 GHz."""
    random = np.random.default_rng(seed)
    band = BANDS_MHZ[random.integers(len(BANDS_MHZ), size=count)]
    single = (10 ** random.uniform(-1, 5.3, count)).round(4)
    is_band = random.random(count) < 0.5
    return {
        "frequency_mhz": np.where(is_band, band[:, 0], single),
        "frequency_high_mhz": np.where(is_band, band[:, 1], single),
        "power_dbm": random.uniform(-10, 50, count).round(2),
        "tune_up_db": random.choice([0, 0.5, 1, 1.5], count),
        "gain_dbi": random.uniform(-5, 15, count).round(2),
        "duty_cycle": random.choice([1, 1, 0.5, 0.125], count),
        "distance_m": (10 ** random.uniform(-2.5, 1.3, count)).round(4),
        "exposure": np.where(random.random(count) < 0.2, "occupational", "general"),
    }


def write_csv(path: Path, count: int, has_bands: bool = True) -> None:
    with path.open("wb") as file:
        for seed, start in enumerate(range(0, count, 1_000_000), 1):
            table = pl.DataFrame(mixed_rows(min(1_000_000, count - start), seed))
            table = table if has_bands else table.drop("frequency_high_mhz")
            table = table.with_columns(pl.col("duty_cycle") * 100)
            table.rename({"duty_cycle": "duty_cycle_percent"}).write_csv(
                file, include_header=not start
            )
