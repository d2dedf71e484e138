"""Decide whether a radio device meets RF exposure rules.

The public API is exactly `__all__`. Names load on first use, so that `--help` starts at once.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .errors import RfverdictError
from .verdicts import Verdict
from .version import VERSION

if TYPE_CHECKING:
    from .devices.loader import load_device
    from .devices.model import Device
    from .results.columns import ColumnResult, evaluate_columns
    from .results.evaluate import evaluate
    from .results.model import CheckResult, GroupResult, Result, SumResult, TransmitterResult
    from .rules.catalog import load_rule_set
    from .rules.model import RuleSet

__version__ = VERSION
__all__ = [
    "CheckResult",
    "ColumnResult",
    "Device",
    "GroupResult",
    "Result",
    "RfverdictError",
    "RuleSet",
    "SumResult",
    "TransmitterResult",
    "Verdict",
    "evaluate",
    "evaluate_columns",
    "load_device",
    "load_rule_set",
]

_HOMES = {
    "load_device": "devices.loader",
    "Device": "devices.model",
    "ColumnResult": "results.columns",
    "evaluate_columns": "results.columns",
    "evaluate": "results.evaluate",
    "load_rule_set": "rules.catalog",
    "RuleSet": "rules.model",
}


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_HOMES.get(name, 'results.model')}", __name__), name)


def __dir__() -> list[str]:
    return __all__
