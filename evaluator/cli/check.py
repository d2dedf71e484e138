"""`rfverdict check`."""

from datetime import date
from pathlib import Path
from typing import Any

import click

from .devices import OWN_OR_DEFAULT, evaluate_files, exit_with_verdict
from .flags import DeviceCommand, device_options
from .options import FILE, format_option, print_blocks, rule_options


@click.command(cls=DeviceCommand)
@click.argument("files", nargs=-1, type=FILE, metavar="[DEVICE]...")
@rule_options(default=OWN_OR_DEFAULT)
@format_option(("text", "json", "markdown", "csv"))
@click.option("--record", type=FILE, metavar="FILE", help="Also write an audit record.")
@click.option("-v", "--verbose", is_flag=True, help="Also show distances, gains and every sum.")
@device_options
def check(
    files: tuple[Path, ...],
    rules: tuple[str, ...],
    as_of: date,
    rules_dir: Path | None,
    output_format: str,
    record: Path | None,
    verbose: bool,
    **flags: Any,
) -> None:
    """Give the verdict for each device under each rule set.

    A DEVICE is a YAML or JSON file. With no file, flags describe one transmitter.

    \b
    Examples:
      rfverdict check gateway.yaml --rules fcc,ised
      rfverdict check --frequency 2450MHz --power 20dBm --gain 2dBi --distance 20cm
    """
    from ..rules.catalog import Catalog
    from ..views.data import results_csv, results_json
    from ..views.glance import glance_blocks
    from ..views.summary import results_blocks

    is_whole = verbose or output_format != "text"
    results = evaluate_files(
        files, flags, rules, Catalog(rules_dir), as_of, in_full=is_whole or bool(record)
    )
    if record:
        from ..audit.record import write_record

        write_record(record, results, inputs=files)
    if output_format in ("json", "csv"):
        click.echo((results_json if output_format == "json" else results_csv)(results), nl=False)
    else:
        print_blocks((results_blocks if is_whole else glance_blocks)(results), output_format)
    exit_with_verdict(results)
