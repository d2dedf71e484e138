"""`rfverdict rules diff`."""

from __future__ import annotations

from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ..errors import Faults, Location, RfverdictError
from .devices import load_devices
from .options import FILE, as_of_option, format_option, plot_option, print_blocks, rules_dir_option
from .report import save_plot

if TYPE_CHECKING:
    from ..results.model import Result
    from ..rules.model import RuleSet

_DEVICE_ENDINGS = (".yaml", ".yml", ".json", ".csv", ".tsv", ".xlsx")


class ManyDevices(click.Command):
    """Lets `--devices a b c` take every path up to the next option, as a shell glob gives them."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        spelt_out: list[str] = []
        for argument in args:
            if spelt_out[-2:-1] == ["--devices"] and not argument.startswith("-"):
                spelt_out.append("--devices")
            spelt_out.append(argument)
        return super().parse_args(ctx, spelt_out)


@click.command(cls=ManyDevices)
@click.argument("old_name", metavar="A")
@click.argument("new_name", metavar="[B]", required=False)
@click.option(
    "--devices",
    multiple=True,
    type=FILE,
    metavar="PATH...",
    help="Device files or folders to judge under both.",
)
@click.option(
    "--fail-if-looser", is_flag=True, help="Exit 1 if B is looser anywhere, for use in CI."
)
@as_of_option
@rules_dir_option
@format_option()
@plot_option
def diff(
    old_name: str,
    new_name: str | None,
    devices: tuple[Path, ...],
    fail_if_looser: bool,
    as_of: date,
    rules_dir: Path | None,
    output_format: str,
    plot: Path | None,
) -> None:
    """Show what changed in meaning from A to B, and whose verdict it changes.

    A and B are ids, rules folders or edition files. With --rules-dir and one id, the built-in
    rule set is compared with yours.

    \b
    Examples:
      rfverdict rules diff ised@5 ised@6 --devices products/
      rfverdict rules diff fcc@2021 my-rules
    """
    from ..maintenance.changes import changes
    from ..maintenance.effects import effects
    from ..results.evaluate import stamp
    from ..views.data import json_text
    from ..views.differences import diff_blocks, rule_set_label

    old, new = _sides(old_name, new_name, rules_dir, as_of)
    changed, felt = changes(old, new), effects(old, new)
    verdicts = _verdicts(devices, old, new, as_of) if devices else None
    if plot:
        from ..views.plots import limits_plot

        exposure = felt[0].exposure if felt else "general"
        save_plot(
            plot,
            limits_plot(
                {f"A: {rule_set_label(old)}": old, f"B: {rule_set_label(new)}": new}, exposure
            ),
        )
    if output_format == "json":
        moved: list[dict[str, Any]] = [
            {"file": file, "device": before.device, "old": before.verdict, "new": after.verdict}
            for file, before, after in verdicts or ()
            if before.verdict != after.verdict
        ]
        click.echo(
            json_text(old=stamp(old), new=stamp(new), changes=changed, effects=felt, devices=moved),
            nl=False,
        )
    else:
        print_blocks(diff_blocks(old, new, changed, felt, verdicts), output_format)
    is_looser = any(one.direction == "looser" for one in felt) or any(
        after.verdict.passes and after.verdict.rank < before.verdict.rank
        for _, before, after in verdicts or ()
    )
    click.get_current_context().exit(int(fail_if_looser and is_looser))


def _sides(
    old_name: str, new_name: str | None, rules_dir: Path | None, as_of: date
) -> tuple[RuleSet, RuleSet]:
    from ..rules.catalog import Catalog, catalog_at

    catalog = Catalog(rules_dir)
    if new_name is None and rules_dir is None:
        raise click.UsageError("name a second rule set, or give --rules-dir")
    names = (old_name, new_name or old_name)
    ids = [
        catalog.resolve(name, as_of)
        for name in names
        if catalog.knows(name) or not Path(name).exists()
    ]
    if len(ids) == 2 and ids[0] == ids[1] and ids[0] in catalog.built_in_ids:
        return Catalog().load(ids[0], as_of), catalog.load(ids[0], as_of)

    def side(name: str) -> RuleSet:
        if catalog.knows(name):
            return catalog.load(name, as_of)
        at_path, offered = catalog_at(Path(name))
        own = [one for one in offered if one in at_path.user_ids] or offered
        fitting = [one for one in own if one in ids] or own
        if len(fitting) != 1:
            raise RfverdictError(
                f"this folder holds {', '.join(own) or 'no edition'}; "
                "give the path of one edition's file",
                Location(name),
            )
        return at_path.load(fitting[0], as_of)

    return side(names[0]), side(names[1])


def _verdicts(
    paths: tuple[Path, ...], old: RuleSet, new: RuleSet, as_of: date
) -> list[tuple[str, Result, Result]]:
    from ..results.evaluate import evaluate

    faults = Faults()
    devices = []
    for path in paths:
        inside = (
            one
            for one in path.rglob("*")
            if one.suffix.lower() in _DEVICE_ENDINGS and not one.name.startswith((".", "~$"))
        )
        files = sorted(inside) if path.is_dir() else [path]
        if not files:
            faults.add("no device files in this folder; check the path", Location(str(path)))
        for file in files:
            with faults.collecting():
                devices += [
                    (str(file), device)
                    for device in load_devices([file], {}, lambda _: (old, new), False)
                ]
    faults.raise_any()
    return [
        (
            file,
            evaluate(device, old, as_of=as_of, inverse_answers=False),
            evaluate(device, new, as_of=as_of, inverse_answers=False),
        )
        for file, device in devices
    ]
