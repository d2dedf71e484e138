"""`rfverdict explain` and `verify`."""

from datetime import date
from pathlib import Path
from typing import Any

import click

from ..errors import RfverdictError, quoted, suggestion
from .devices import OWN_OR_DEFAULT, evaluate_one, exit_with_verdict
from .flags import DeviceCommand, device_options
from .options import FILE, as_of_option, format_option, print_blocks, rule_options, rules_dir_option


@click.command(cls=DeviceCommand)
@click.argument("file", required=False, type=FILE, metavar="[DEVICE]")
@click.argument("name", required=False, metavar="[TRANSMITTER]")
@click.option("--transmitter", metavar="NAME", help="Explain this transmitter only.")
@click.option("--all", "everything", is_flag=True, help="Show every transmitter, route and step.")
@rule_options(default=OWN_OR_DEFAULT)
@format_option()
@device_options
def explain(
    file: Path | None,
    name: str | None,
    transmitter: str | None,
    everything: bool,
    rules: tuple[str, ...],
    as_of: date,
    rules_dir: Path | None,
    output_format: str,
    **flags: Any,
) -> None:
    """Derive the verdict step by step, for a pocket calculator.

    \b
    Example:
      rfverdict explain gateway.yaml Wi-Fi --rules ised
    """
    from ..audit.explanation import explain as explain_result
    from ..rules.catalog import Catalog
    from ..views.data import json_text
    from ..views.explanation import explanation_blocks

    results = evaluate_one(file, flags, rules, Catalog(rules_dir), as_of, inverse_answers=False)
    device, only = results[0].trace.device, transmitter or name
    names = [one.name for one in device.transmitters]
    if only is not None and only not in names:
        raise RfverdictError(
            f"no transmitter {quoted(only)}; {suggestion(only, names)}", device.location
        )
    worst_only = not everything and output_format != "json"
    explanations = [explain_result(result, only, worst_only) for result in results]
    if output_format == "json":
        click.echo(json_text(explanations=explanations), nl=False)
    else:
        print_blocks(
            (block for one in explanations for block in explanation_blocks(one, everything)),
            output_format,
        )
    exit_with_verdict(results)


@click.command()
@click.argument("file", type=FILE, metavar="RECORD")
@as_of_option
@rules_dir_option
@format_option()
def verify(file: Path, as_of: date, rules_dir: Path | None, output_format: str) -> None:
    """Replay an audit record from its own contents.

    --as-of and --rules-dir choose only the rules that it is compared with afterwards.
    Exits 0 if it reproduces, 1 if it does not, and 2 if it is unreadable.

    \b
    Example:
      rfverdict check gateway.yaml --record gateway.json
      rfverdict verify gateway.json
    """
    from ..audit.record import read_record
    from ..audit.replay import verify as verify_record
    from ..results.model import as_plain
    from ..rules.catalog import Catalog
    from ..views.audit import verification_blocks
    from ..views.data import json_text

    found = verify_record(read_record(file), str(file), Catalog(rules_dir), as_of)
    if output_format == "json":
        click.echo(json_text(**as_plain(found)), nl=False)
    else:
        print_blocks(verification_blocks(found, str(file)), output_format)
    click.get_current_context().exit(int(not found.reproduces))
