"""What all code on NumPy columns shares."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
UNKNOWN_COLUMN = np.asarray(np.nan)

# A missing input is NaN and a distance may be zero; both are dealt with, not warned about.
quietly = np.errstate(all="ignore")
