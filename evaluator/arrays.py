"""What all code on NumPy columns shares."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
UNKNOWN_COLUMN = np.asarray(np.nan)

# A missing input is NaN and a distance may be zero; both are dealt with, not warned about.
quietly = np.errstate(all="ignore")


def both(left: Array, right: Array) -> Array:
    """`left & right`, which stays a single value when either side settles it."""
    if not left.ndim:
        return right if left else left
    return both(right, left) if not right.ndim else np.asarray(left & right)


def either(left: Array, right: Array) -> Array:
    if not left.ndim:
        return left if left else right
    return either(right, left) if not right.ndim else np.asarray(left | right)


def element(values: Array, row: int, line: int = 0) -> float:
    if values.ndim == 2:
        return float(values[min(line, len(values) - 1), row])
    return float(values[row] if values.ndim else values)


def anywhere(values: Array) -> bool:
    """`values.any()`, at a fraction of its cost for the short columns of one device."""
    return bool(np.count_nonzero(values) if values.ndim else values)
