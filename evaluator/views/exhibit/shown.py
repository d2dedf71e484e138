"""Which checks an exhibit shows for each transmitter, and what it calls their figures."""

from collections.abc import Iterable
from dataclasses import dataclass

from ...documents.model import Prose, prose
from ...figures import capitalised
from ...inputs.declared import MEASURES
from ...results.model import Result
from ...results.parts import CheckTrace
from ...rules.model import Check, Citation
from ..maths import with_subscripts
from ..rule_sets import headed

_QUANTITIES = {"power": "power", "eirp": "EIRP", "erp": "ERP", "sar": "SAR"}


@dataclass(frozen=True)
class Shown:
    """`leading` is the exposure or else the deciding check; `further` decided in its place."""

    row: int
    leading: tuple[CheckTrace, ...]
    further: CheckTrace | None

    @property
    def checks(self) -> tuple[CheckTrace, ...]:
        return (*self.leading, self.further) if self.further else self.leading


def shown_rows(result: Result) -> list[Shown]:
    rows = []
    for row in range(len(result.transmitters)):
        leading, named = result.trace.exposure_checks(row), result.trace.shown_check(row)
        if named and not leading:
            leading = [named]
        is_apart = named and all(one.check is not named.check for one in leading)
        rows.append(Shown(row, tuple(leading), named if is_apart else None))
    return rows


def worst_row(result: Result, rows: list[Shown]) -> Shown | None:
    def rank(one: Shown) -> tuple[bool, float]:
        found = result.transmitters[one.row]
        return not found.verdict.passes, max(check.ratio for check in one.leading)

    return max((one for one in rows if one.leading), key=rank, default=None)


def unlike_checks(rows: list[Shown]) -> list[CheckTrace]:
    """One for each way through each check, with the leading checks first."""
    first: dict[tuple[Check, int, int], CheckTrace] = {}
    leading = (check for one in rows for check in one.leading)
    for traced in (*leading, *filter(None, (one.further for one in rows))):
        first.setdefault((traced.check, traced.part.likeness, traced.point.line), traced)
    return list(first.values())


def cited_text(citation: Citation) -> Prose:
    return with_subscripts(
        f"{capitalised(citation.title)} ({citation.clause})" if citation.title else citation.clause
    )


def cited_texts(citations: Iterable[Citation]) -> Prose:
    return prose(*[piece for one in citations for piece in ("; ", cited_text(one))][1:])


def value_heading(check: Check) -> Prose:
    """Such as `Power density (mW/cm²)`."""
    measure = MEASURES.get(check.quantity)
    words = check.quantity.replace("_", " ").replace("eirp", "EIRP").replace("erp", "ERP")
    title = _QUANTITIES.get(check.quantity) or (
        measure.title if measure and measure.is_predicted else words
    )
    if check.value.expression.func.__name__ == "Max" and all(
        one.is_Symbol for one in check.value.expression.args
    ):
        title = f"greater of {' and '.join(check.value.references)}"
    return with_subscripts(headed(capitalised(title), check.unit.symbol))


def limit_heading(check: Check) -> Prose:
    return prose(headed("Threshold" if check.kind == "exemption" else "Limit", check.unit.symbol))
