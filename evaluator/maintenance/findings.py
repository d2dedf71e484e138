"""What lint reports."""

from dataclasses import dataclass

from ..errors import Location


@dataclass(frozen=True)
class Finding:
    code: str
    message: str
    location: Location | None
    severity: str = "error"  # or "warning", for what cannot change a verdict
