"""The flags that describe a device, from the declared inputs, which load on first use."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import click

from ..errors import Faults, Location, quoted
from ..escaping import printable
from .options import Decorator, note, split_names, stacked

if TYPE_CHECKING:
    from ..inputs.model import Input, Inputs

COMMAND_LINE = Location("command line")


def flag_of(key: str) -> str:
    return f"--{key.replace('_', '-')}"


class DeviceCommand(click.Command):
    """Has a flag for each input, and takes them as further keyword arguments."""

    has_input_flags = False

    def get_params(self, ctx: click.Context) -> list[click.Parameter]:
        if not self.has_input_flags:
            from ..inputs.declared import DEVICE_KEYS

            self.has_input_flags = True
            self.params += map(_option, DEVICE_KEYS.values())
        return super().get_params(ctx)


def _option(declared: Input) -> click.Option:
    flag = flag_of(declared.key)
    if declared.type != "flag":
        both = " Or both, with a comma between them." * (declared.key == "exposure")
        return click.Option([flag], metavar="VALUE", help=declared.hint + both)
    if not declared.flag_if_given:
        return click.Option([flag], is_flag=True, help=declared.hint)
    return click.Option(
        [f"{flag}/{flag_of(f'no_{declared.key}')}"],
        default=None,
        callback=lambda _, __, value: "false" if value is False else value,
        help=declared.hint,
    )


def _as_facts(_: click.Context, __: click.Parameter, typed: tuple[str, ...]) -> dict[str, str]:
    from ..inputs.values import plain_key

    facts = {}
    for name, _sign, value in (one.partition("=") for one in typed):
        if not (name.strip() and value.strip()):
            raise click.BadParameter("write it like coil_current=1.2A, or sensitive_place=true")
        if plain_key(name) in facts:
            raise click.BadParameter(f"{quoted(printable(name))} is given twice; keep one")
        facts[plain_key(name)] = value.strip()
    return facts


def _as_answers(_: click.Context, __: click.Parameter, typed: tuple[str, ...]) -> dict[str, bool]:
    from ..inputs.values import SWITCH_WORDS

    answers = {}
    for name, _sign, word in (one.lower().partition("=") for one in typed):
        if word.strip() not in SWITCH_WORDS:
            raise click.BadParameter("write it as the question does, such as d-fraction=yes")
        answers[name.strip()] = SWITCH_WORDS[word.strip()]
    return answers


def _as_numbers(_: click.Context, __: click.Parameter, typed: tuple[str, ...]) -> tuple[int, ...]:
    if not all(one.isdecimal() and len(one) < 9 for one in split_names(typed)):
        raise click.BadParameter("give the numbers of tables, such as 1,3")
    return tuple(map(int, split_names(typed)))


def answers_of(flags: Mapping[str, Any]) -> dict[str, bool]:
    from ..reading.doubts import TOGETHER

    if flags.get("together") and flags.get("apart"):
        raise click.UsageError("give --together or --apart, and not both")
    is_said = flags.get("together") or flags.get("apart")
    return {**flags.get("answer", {}), **({TOGETHER: flags["together"]} if is_said else {})}


fact_option = click.option(
    "--fact",
    multiple=True,
    callback=_as_facts,
    metavar="NAME=VALUE",
    help="A figure or flag that a rule set asks for, such as coil_current=1.2A.",
)
table_options: Decorator = stacked(
    click.option(
        "--column",
        multiple=True,
        metavar="HEADER=INPUT",
        help='For a table: what a column holds, such as "Pout=power_dbm", or "Vcc=none".',
    ),
    click.option("--sheet", metavar="NAME", help="For a workbook: the one sheet to read."),
    click.option(
        "--table",
        multiple=True,
        callback=_as_numbers,
        metavar="N,M",
        help="For a file with several tables: those to read.",
    ),
    click.option("--together", is_flag=True, help="For a table: its radios transmit at once."),
    click.option("--apart", is_flag=True, help="For a table: no two rows transmit at once."),
    click.option(
        "--answer",
        multiple=True,
        callback=_as_answers,
        metavar="NAME=yes|no",
        help="The answer to a question about how to read the file.",
    ),
    fact_option,
)
device_options: Decorator = stacked(
    table_options,
    click.option("--device", metavar="NAME", help="For a table: the one device to take."),
)


def tiers_of(flags: Mapping[str, Any]) -> list[str]:
    """The tiers that --exposure names, in their usual order."""
    from ..inputs.declared import INPUTS
    from ..inputs.values import read_value

    if flags.get("exposure") is None:
        return []
    declared, faults, found = INPUTS["exposure"], Faults(), set()
    for word in flags["exposure"].split(","):
        with faults.collecting(COMMAND_LINE, "--exposure"):
            found.add(int(read_value(declared, word).value))
    faults.raise_any()
    return [declared.options[at].name for at in sorted(found)]


def refuse_two_tiers(flags: Mapping[str, Any]) -> None:
    if len(tiers_of(flags)) > 1:
        raise click.UsageError("this command takes one tier; run it once for each")


def given_flags(flags: Mapping[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in flags.items() if value not in (None, False, (), {})}


def typed_inputs(flags: Mapping[str, Any], asks: Inputs) -> dict[str, str]:
    """The inputs and asked facts among the flags, by key, once each is known to be readable."""
    from ..inputs.declared import DEVICE_KEYS, INPUTS, NAMED
    from ..inputs.facts import fact_key
    from ..inputs.values import read_value

    known = {**DEVICE_KEYS, **asks}
    stated = {
        **given_flags(flags),
        **{fact_key(name): text for name, text in flags.get("fact", {}).items()},
    }
    typed = {
        key: "true" if value is True else value for key, value in stated.items() if key in known
    }
    faults = Faults()
    for key, text in ((key, text) for key, text in typed.items() if key not in NAMED):
        with faults.collecting(
            COMMAND_LINE, flag_of(key) if key in INPUTS else known[key].in_file[-1]
        ):
            read_value(known[key], text)
    faults.raise_any()
    return typed


def warn_of_unused_facts(flags: Mapping[str, Any], asks: Inputs) -> None:
    """For commands whose output has no place for the warning."""
    from ..inputs.facts import fact_key, unasked_message

    for name in (name for name in flags["fact"] if fact_key(name) not in asks):
        note(f"warning: {unasked_message(name, asks)}")
