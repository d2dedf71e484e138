"""`rfverdict review`."""

from __future__ import annotations

from collections.abc import Mapping
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ..defaults import DEFAULT_RULES
from ..errors import RfverdictError
from ..verdicts import Verdict, worst_verdict
from .devices import (
    OWN_OR_DEFAULT,
    asks_of,
    evaluate_one,
    is_table,
    only_device,
    open_table,
    with_unasked_facts,
)
from .flags import DeviceCommand, device_options, refuse_two_tiers
from .options import FILE, format_option, print_blocks, rule_options

if TYPE_CHECKING:
    from ..audit.findings import Review
    from ..rules.catalog import Catalog


@click.command(cls=DeviceCommand)
@click.argument("file", type=FILE, metavar="EXHIBIT")
@rule_options(default=OWN_OR_DEFAULT)
@format_option()
@device_options
def review(
    file: Path,
    rules: tuple[str, ...],
    as_of: date,
    rules_dir: Path | None,
    output_format: str,
    **flags: Any,
) -> None:
    """Recompute the figures that a report printed.

    EXHIBIT is a PDF, Word, HTML, Markdown or text file, a spreadsheet, or a device file with the
    figures under "claimed". Flags such as --frequency give what its tables lack.

    Exits 1 if a figure flatters the device. Otherwise a device file exits 0, and any other file
    with its device's verdict.

    \b
    Example:
      rfverdict review their-exhibit.pdf --rules fcc,ised
    """
    from ..rules.catalog import Catalog
    from ..views.data import json_text
    from ..views.review import review_blocks

    refuse_two_tiers(flags)
    found = (_of_exhibit if is_table(file) else _of_device_file)(
        file, flags, rules, Catalog(rules_dir), as_of
    )
    results = found.results
    if output_format == "json":
        summaries = [
            {"rule_set": one.rule_set, "verdict": one.verdict, "warnings": one.warnings}
            for one in results
        ]
        text = json_text(
            findings=found.findings,
            results=summaries,
            device_passes=found.device_passes,
            unsettled=found.unsettled,
            notes=found.notes,
            reading=results[0].reading if results else None,
        )
        click.echo(text, nl=False)
    else:
        print_blocks(
            review_blocks(found, results[0].device if results else file.stem), output_format
        )
    code = int(found.is_flattering)
    if is_table(file) and not code:
        verdict = (
            Verdict.EVALUATION_REQUIRED
            if found.unsettled
            else worst_verdict(one.verdict for one in results)
        )
        code = verdict.exit_code
    click.get_current_context().exit(code)


def _of_device_file(
    file: Path, flags: Mapping[str, Any], rules: tuple[str, ...], catalog: Catalog, as_of: date
) -> Review:
    from ..audit.findings import Review
    from ..audit.review import Reviewer, other_editions

    results = evaluate_one(file, flags, rules, catalog, as_of)
    reviewer = Reviewer(results, other_editions(catalog, as_of))
    if not reviewer.claims:
        raise RfverdictError(
            'there is nothing to review; add the printed figures under "claimed", such as '
            "claimed: {power_density: 0.0109 mW/cm2}",
            results[0].trace.device.location,
        )
    return Review(reviewer.findings(), results)


def _of_exhibit(
    file: Path, flags: Mapping[str, Any], rules: tuple[str, ...], catalog: Catalog, as_of: date
) -> Review:
    asks = asks_of(rules, catalog, as_of)
    table = open_table(file, flags, asks, is_lenient=True)
    from ..audit.exhibits import ExhibitReviewer
    from ..audit.review import other_editions

    return ExhibitReviewer(
        table,
        catalog.load_all(rules or DEFAULT_RULES, as_of),
        as_of,
        other_editions(catalog, as_of),
        lambda devices: with_unasked_facts(only_device(devices, file), flags, asks),
    ).review(flags.get("device"))
