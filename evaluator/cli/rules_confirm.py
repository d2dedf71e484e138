"""`rfverdict rules confirm`."""

from __future__ import annotations

from datetime import date, datetime
from pathlib import Path

import click

from ..errors import RfverdictError
from .devices import load_devices
from .options import FILE, as_of_option, format_option, print_blocks, print_lines, rules_dir_option


@click.command()
@click.argument("name", metavar="ID")
@click.option(
    "--below",
    type=click.Choice(["primary", "secondary", "single"], case_sensitive=False),
    default="single",
    help="List the values graded below this. Default: single, so the unverified ones.",
)
@click.option(
    "--device",
    "devices",
    multiple=True,
    type=FILE,
    metavar="FILE",
    help="List only the values that this device's verdict rests on.",
)
@click.option("--items", metavar="3-7,12", help="Record these as confirmed.")
@click.option("--all", "confirms_all", is_flag=True, help="Record all on the list as confirmed.")
@click.option("--by", "person", metavar="NAME", help="Who compared them.")
@click.option(
    "--document", metavar="TEXT", help="The regulator's text that they were compared with."
)
@click.option(
    "--date", "day", type=click.DateTime(["%Y-%m-%d"]), metavar="YYYY-MM-DD", help="Default: today."
)
@as_of_option
@rules_dir_option
@format_option()
def confirm(
    name: str,
    below: str,
    devices: tuple[Path, ...],
    items: str | None,
    confirms_all: bool,
    person: str | None,
    document: str | None,
    day: datetime | None,
    as_of: date,
    rules_dir: Path | None,
    output_format: str,
) -> None:
    """List values to compare with the regulator's text, and record that you did.

    \b
    Examples:
      rfverdict rules confirm ised --device gateway.yaml
      rfverdict rules confirm ised --device gateway.yaml --rules-dir my-rules \\
          --all --by "Your name" --document "RSS-102 Issue 6"
    """
    from ..maintenance.checklist import all_items, listed, numbered, record
    from ..results.evaluate import evaluate, stamp
    from ..rules.catalog import Catalog, holds_nothing_yet
    from ..rules.model import Confirmation
    from ..views.checklist import checklist_blocks, item_contents
    from ..views.data import json_text

    person, document = (" ".join((text or "").split()) for text in (person, document))
    is_recording = bool(items is not None or confirms_all or person or document or day)
    if is_recording and not (
        rules_dir and person and document and confirms_all != (items is not None)
    ):
        raise click.UsageError(
            "to record a confirmation, give --rules-dir, --by, --document, "
            "and either --items or --all"
        )
    if day and day.date() > date.today():
        raise RfverdictError("--date is in the future; give the day that you compared the values")
    is_new = rules_dir is not None and holds_nothing_yet(rules_dir)
    rule_set = Catalog(None if is_new else rules_dir).load(name, as_of)
    results = [
        evaluate(device, rule_set, as_of=as_of, inverse_answers=False)
        for device in (load_devices(devices, {}, lambda _: [rule_set], False) if devices else ())
    ]
    shown = listed(all_items(rule_set), below, results)
    if not (is_recording and rules_dir):
        scope = f"those graded below {below}"
        if results:
            scope += f" that the verdict on {', '.join(one.device for one in results)} rests on"
        if output_format == "json":
            contents = item_contents(rule_set)
            entries = [{**vars(one), "content": contents[one.name]} for one in shown]
            click.echo(json_text(rule_set=stamp(rule_set), items=entries), nl=False)
        else:
            print_blocks(checklist_blocks(rule_set, shown, scope), output_format)
        return
    chosen = (
        numbered(shown, items)
        if items is not None
        else [one for one in shown if not one.citation.confirmation]
    )
    if not chosen:
        print_lines([f"{rule_set.id}: nothing on this list is left to confirm"])
        return
    confirmation = Confirmation(person, day.date() if day else date.today(), document)
    path = record(rules_dir, rule_set, confirmation, chosen)
    print_lines(
        [
            *(f"{one.number}. {one.name} ({one.citation.clause})" for one in chosen),
            f"Confirmed by {confirmation}, in {path}",
            f"It counts wherever you give --rules-dir {rules_dir}",
        ]
    )
