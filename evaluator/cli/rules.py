"""`rfverdict rules`: reading and maintaining rule sets."""

from __future__ import annotations

from datetime import date
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import click

from ..errors import Location, RfverdictError
from ..verdicts import BAD_INPUT_EXIT_CODE
from .options import (
    FILE,
    as_of_option,
    format_option,
    print_blocks,
    print_lines,
    rules_dir_option,
    show_progress,
    split_names,
)
from .rules_confirm import confirm
from .rules_diff import diff

if TYPE_CHECKING:
    from ..maintenance.cases import CaseRun
    from ..rules.catalog import Catalog


@click.group()
def rules() -> None:
    """Read, check and update rule sets.

    \b
    To amend a regulation:
      rfverdict rules export fcc@2021 my-rules
      (edit the files in my-rules)
      rfverdict rules lint my-rules
      rfverdict rules test my-rules
      rfverdict rules diff fcc@2021 my-rules
    """


@rules.command("list")
@as_of_option
@rules_dir_option
@click.option("--coverage", is_flag=True, help="Add what each covers, and its evidence grades.")
@format_option()
def list_rule_sets(as_of: date, rules_dir: Path | None, coverage: bool, output_format: str) -> None:
    """List the rule sets, with their dates."""
    from ..results.evaluate import stamp
    from ..results.model import as_plain
    from ..rules.catalog import Catalog
    from ..views.coverage import coverage_blocks
    from ..views.data import json_text
    from ..views.rule_sets import list_blocks

    catalog = Catalog(rules_dir)
    rule_sets = [catalog.load(rule_set_id, as_of) for rule_set_id in catalog.ids]
    current = catalog.current_ids(as_of)
    if output_format == "json":
        entries = [
            {
                **as_plain(stamp(one)),
                "first_day": one.edition.first_day,
                "last_day": one.edition.last_day,
                "current": one.id in current,
            }
            for one in rule_sets
        ]
        click.echo(json_text(rule_sets=entries), nl=False)
    else:
        print_blocks(
            coverage_blocks(rule_sets) if coverage else list_blocks(rule_sets, current),
            output_format,
        )


@rules.command()
@click.argument("name", metavar="ID")
@as_of_option
@rules_dir_option
@format_option(("text", "markdown"))
def show(name: str, as_of: date, rules_dir: Path | None, output_format: str) -> None:
    """Print a rule set's tables, clauses and evidence grades."""
    from ..rules.catalog import Catalog
    from ..views.rule_sets import show_blocks

    print_blocks(show_blocks(Catalog(rules_dir).load(name, as_of)), output_format)


@rules.command()
@click.argument("name", metavar="ID")
@click.argument("folder", type=FILE, metavar="DIR")
@as_of_option
@rules_dir_option
def export(name: str, folder: Path, as_of: date, rules_dir: Path | None) -> None:
    """Write a working copy to edit, and to use with --rules-dir."""
    from ..maintenance.export import export as export_files
    from ..rules.catalog import Catalog

    paths = export_files(Catalog(rules_dir), name, folder, as_of)
    print_lines([*map(str, paths), f"Edit these files, then run: rfverdict rules lint {folder}"])


def _targets(names: tuple[str, ...], rules_dir: Path | None) -> tuple[Catalog, list[str]]:
    from ..rules.catalog import Catalog, catalog_at

    catalog = Catalog(rules_dir)
    if len(names) == 1 and not catalog.knows(names[0]) and Path(names[0]).exists():
        if rules_dir:
            raise RfverdictError("give either this path or --rules-dir", Location(names[0]))
        return catalog_at(Path(names[0]))
    if names:
        return catalog, [one for name in split_names(names) for one in catalog.all_editions(name)]
    return catalog, catalog.affected_ids() if rules_dir else catalog.ids


_TARGETS = click.argument("names", nargs=-1, metavar="[ID... | DIR]")


@rules.command()
@_TARGETS
@rules_dir_option
@format_option(("text", "json"))
def lint(names: tuple[str, ...], rules_dir: Path | None, output_format: str) -> None:
    """Look for slips in rule files.

    Exits 0 with no errors, 1 with errors, and 2 if a file does not load.
    """
    from ..maintenance.lint import lint as lint_rule_sets
    from ..views.data import json_text

    catalog, ids = _targets(names, rules_dir)
    findings = lint_rule_sets(catalog, ids, date.today())
    errors = sum(one.severity == "error" for one in findings)
    if output_format == "json":
        click.echo(json_text(rule_sets=ids, findings=findings), nl=False)
    else:
        lines = [
            f"{one.location or 'rules'}: {one.severity}: {one.message} [{one.code}]"
            for one in findings
        ]
        counts = {"error": errors, "warning": len(findings) - errors}
        told = (f"{count} {word if count == 1 else word + 's'}" for word, count in counts.items())
        print_lines([*lines, f"{', '.join(ids)}: {', '.join(told)}"])
    unreadable = any(one.code == "unreadable" for one in findings)
    click.get_current_context().exit(BAD_INPUT_EXIT_CODE if unreadable else min(errors, 1))


@rules.command()
@_TARGETS
@rules_dir_option
@click.option("--unreached", is_flag=True, help="Also list the rules that no case reaches.")
@click.option(
    "--mutate", is_flag=True, help="Make slips one at a time, and list those that nothing catches."
)
def test(names: tuple[str, ...], rules_dir: Path | None, unreached: bool, mutate: bool) -> None:
    """Run the cases kept beside each rule set.

    Exits 0 if all hold, and 1 if one fails or a rule set has none. With --mutate, also 1 if a slip
    that changes a result goes unnoticed.
    """
    from ..maintenance.cases import all_rules, case_file_name, run_cases

    catalog, ids = _targets(names, rules_dir)
    runs = [run_cases(catalog, rule_set_id, date.today()) for rule_set_id in ids]
    for run in runs:
        outcome = f"{len(run.cases) - run.failed} of {len(run.cases)} cases hold"
        if not run.cases:
            outcome = f"no cases; write some in {case_file_name(run.rule_set.id)}"
        print_lines([*map(str, run.failures.found), f"{run.rule_set.id}: {outcome}"])
    if unreached:
        idle = {rule for run in runs for rule in all_rules(run.rule_set)}.difference(
            *(run.reached for run in runs)
        )
        print_lines(sorted(f"{location}: no case reaches {name}" for name, location in idle))
    missed = [_mutate(run) for run in runs if mutate]
    click.get_current_context().exit(
        int(any(missed) or any(run.failed or not run.cases for run in runs))
    )


def _mutate(run: CaseRun) -> bool:
    """Whether a slip that changes a result survives."""
    from ..maintenance.mutation import mutated
    from ..views.survivors import survivor_lines

    if run.failed:
        print_lines([f"{run.rule_set.id}: no slips made; mend the failing cases first"])
        return False
    count, survivors = mutated(
        run.rule_set, run.cases, partial(show_progress, run.rule_set.id, "slips")
    )
    print_lines(survivor_lines(run.rule_set.id, count, survivors))
    return any(one.device for one in survivors)


rules.add_command(diff)
rules.add_command(confirm)
