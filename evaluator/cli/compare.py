"""`rfverdict compare` and `rfverdict limits`."""

from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ..errors import Faults, RfverdictError
from .devices import evaluate_one, exit_with_verdict
from .flags import (
    COMMAND_LINE,
    DeviceCommand,
    device_options,
    fact_option,
    tiers_of,
    typed_inputs,
    warn_of_unused_facts,
)
from .options import FILE, format_option, note, plot_option, print_blocks, rule_options
from .report import save_plot

if TYPE_CHECKING:
    from ..rules.catalog import Catalog

_EVERY_CURRENT = "the current edition of every family"


def _current_ids(catalog: "Catalog", as_of: date) -> tuple[str, ...]:
    current = catalog.current_ids(as_of)
    if absent := set(catalog.families) - {one.partition("@")[0] for one in current}:
        note(f"warning: left out, with no edition in force on {as_of}: {', '.join(sorted(absent))}")
    return current


@click.command(cls=DeviceCommand)
@click.argument("file", required=False, type=FILE, metavar="[DEVICE]")
@rule_options(default=_EVERY_CURRENT)
@format_option(("text", "json", "markdown", "csv"))
@plot_option
@click.option(
    "--ignore-uncovered",
    is_flag=True,
    help="Rule sets that cover none of the device leave the exit code alone.",
)
@device_options
def compare(
    file: Path | None,
    rules: tuple[str, ...],
    as_of: date,
    rules_dir: Path | None,
    output_format: str,
    plot: Path | None,
    ignore_uncovered: bool,
    **flags: Any,
) -> None:
    """Judge one device under many rule sets, side by side.

    \b
    Examples:
      rfverdict compare gateway.yaml --ignore-uncovered
      rfverdict compare wristband.yaml --rules ised@5,ised@6
    """
    from ..comparison.devices import compare as compare_results
    from ..comparison.devices import counting
    from ..rules.catalog import Catalog
    from ..views.comparison import comparison_blocks
    from ..views.data import results_csv, results_json

    catalog = Catalog(rules_dir)
    results = evaluate_one(file, flags, rules or _current_ids(catalog, as_of), catalog, as_of)
    comparison = compare_results(results)
    if plot:
        from ..views.plots import comparison_plot

        save_plot(plot, comparison_plot(results))
    if output_format == "json":
        click.echo(results_json(results, comparison=comparison), nl=False)
    elif output_format == "csv":
        click.echo(results_csv(results), nl=False)
    else:
        print_blocks(comparison_blocks(results, comparison), output_format)
    exit_with_verdict(counting(results, ignore_uncovered))


@click.command()
@click.argument("frequency", nargs=-1, required=True)
@rule_options(default=_EVERY_CURRENT)
@click.option(
    "--exposure",
    default="general",
    metavar="TIER",
    help="general (default), occupational, or both with a comma between them.",
)
@click.option(
    "--body-part",
    type=click.Choice(["head-trunk", "limb", "implant"], case_sensitive=False),
    default="head-trunk",
)
@click.option(
    "--distance",
    default="20 cm",
    metavar="VALUE",
    help="For the exemption thresholds. Default: 20cm.",
)
@click.option("--unit", default="W/m2", metavar="UNIT", help="W/m2 (default) or mW/cm2.")
@fact_option
@format_option()
@plot_option
def limits(
    frequency: tuple[str, ...],
    rules: tuple[str, ...],
    as_of: date,
    rules_dir: Path | None,
    exposure: str,
    body_part: str,
    distance: str,
    unit: str,
    fact: dict[str, str],
    output_format: str,
    plot: Path | None,
) -> None:
    """Show the limits and exemption thresholds at a frequency or over a band.

    \b
    Examples:
      rfverdict limits 2450MHz
      rfverdict limits 2402-2480MHz --distance 5mm --unit mW/cm2
    """
    from ..comparison.limits import levels, read_band_mhz
    from ..inputs.declared import INPUTS
    from ..inputs.facts import merged_asks
    from ..inputs.values import read_value
    from ..reading.quantities import leading_unit
    from ..results.evaluate import stamp
    from ..results.model import as_plain
    from ..results.warnings import rule_set_warnings
    from ..rules.catalog import Catalog
    from ..units import find_unit
    from ..views.comparison import limits_blocks
    from ..views.data import json_text

    faults = Faults()
    with faults.collecting(COMMAND_LINE, "frequency"):
        band_mhz = read_band_mhz(" ".join(frequency))
    with faults.collecting(COMMAND_LINE, "--distance"):
        distance_m = read_value(INPUTS["distance"], distance).value
    faults.raise_any()
    shown_unit = find_unit(unit)
    if shown_unit is None or shown_unit.dimension != "power density":
        raise RfverdictError("--unit takes a unit of power density, such as W/m2 or mW/cm2")
    catalog = Catalog(rules_dir)
    rule_sets = {
        one.id: one for one in catalog.load_all(rules or _current_ids(catalog, as_of), as_of)
    }
    asks = merged_asks(one.asks for one in rule_sets.values())
    flags = {"exposure": exposure, "body_part": body_part, "fact": fact}
    tiers = tiers_of(flags)
    by_tier = {}
    for tier in tiers:
        situation = typed_inputs({**flags, "exposure": tier}, asks)
        by_tier[tier] = [
            (one, levels(one, band_mhz, distance_m, situation)) for one in rule_sets.values()
        ]
    warn_of_unused_facts(flags, asks)
    if plot:
        from ..views.plots import limits_plot

        save_plot(plot, limits_plot(rule_sets, tiers[0], band_mhz=band_mhz))
    if output_format == "json":
        entries = [
            {
                "rule_set": stamp(one),
                "exposure": tier,
                **as_plain(its),
                "warnings": rule_set_warnings(one, as_of),
            }
            for tier, found in by_tier.items()
            for one, its in found
        ]
        text = json_text(
            band_mhz=band_mhz,
            exposure=",".join(tiers),
            distance_m=distance_m,
            as_of=as_of,
            rule_sets=entries,
        )
        click.echo(text, nl=False)
        return
    typed_unit = leading_unit(distance)
    blocks = (
        block
        for tier, found in by_tier.items()
        for block in limits_blocks(
            found,
            tier,
            band_mhz,
            distance_m,
            shown_unit,
            as_of,
            typed_unit.symbol if typed_unit else "",
        )
    )
    print_blocks(blocks, output_format)
