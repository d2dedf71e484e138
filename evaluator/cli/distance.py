"""`rfverdict distance`."""

from datetime import date
from pathlib import Path
from typing import Any

import click

from ..defaults import DEFAULT_RULES
from .devices import DEFAULTS, OWN_OR_DEFAULT, load_devices
from .flags import DeviceCommand, device_options, tiers_of
from .options import FILE, format_option, print_blocks, rule_options


@click.command(cls=DeviceCommand)
@click.argument("files", nargs=-1, type=FILE, metavar="[DEVICE]...")
@rule_options(default=OWN_OR_DEFAULT)
@format_option()
@device_options
def distance(
    files: tuple[Path, ...],
    rules: tuple[str, ...],
    as_of: date,
    rules_dir: Path | None,
    output_format: str,
    **flags: Any,
) -> None:
    """Give how far people must keep from each transmitter, in both tiers.

    The device needs no distance. There is no verdict, so the exit code is 0.

    \b
    Examples:
      rfverdict distance station.yaml
      rfverdict distance --band 20m --emission SSB --power 100W --gain 6dBi --fixed
    """
    from ..results.separations import ANY_DISTANCE, at_compliance_distances
    from ..rules.catalog import Catalog
    from ..views.separations import separations_blocks, separations_json

    click.get_current_context().meta[DEFAULTS] = ANY_DISTANCE
    if len(tiers_of(flags)) > 1:  # both are given in any case
        flags["exposure"] = None
    catalog, results = Catalog(rules_dir), []
    for device in load_devices(
        files, flags, lambda _: catalog.load_all(rules or DEFAULT_RULES, as_of), asks_back=False
    ):
        rule_sets = catalog.load_all(rules or device.rules or DEFAULT_RULES, as_of)
        results += at_compliance_distances(device, rule_sets, as_of)
    if output_format == "json":
        click.echo(separations_json(results), nl=False)
    else:
        print_blocks(separations_blocks(results), output_format)
