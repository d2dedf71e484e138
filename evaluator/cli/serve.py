"""`rfverdict serve`."""

import threading
import webbrowser
from contextlib import suppress
from pathlib import Path

import click

from .options import require_extra, rules_dir_option

DEFAULT_PORT = 8765


@click.command()
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=DEFAULT_PORT,
    help=f"Default: {DEFAULT_PORT}. With 0, any free one.",
)
@click.option("--no-browser", is_flag=True, help="Only print the address.")
@rules_dir_option
def serve(port: int, no_browser: bool, rules_dir: Path | None) -> None:
    """Open the workbench in your browser. Nothing leaves this machine.

    \b
    Example:
      rfverdict serve --rules-dir my-rules
    """
    require_extra("web")
    from ..web.server import listening, run, server_for

    if rules_dir and not rules_dir.is_dir():
        raise click.BadParameter(
            "no such folder; make it first, even if it is empty", param_hint="--rules-dir"
        )
    with listening(port) as listener, suppress(KeyboardInterrupt):
        server = server_for(listener, rules_dir)
        address = "http://{}:{}/".format(*listener.getsockname())
        click.echo(f"The workbench is at {address} (Ctrl+C stops it)")
        if not no_browser:  # some browsers return only when they are closed
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
        run(server, listener)
