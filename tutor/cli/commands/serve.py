"""`simplex-tutor serve` runs the full-screen application in a web browser."""

import os
from contextlib import suppress
from pathlib import Path
from typing import Any

import click

from tutor.cli.console import warn
from tutor.cli.loading import load_and_warn
from tutor.cli.options import display_options, help_text, read_flags
from tutor.model.errors import InputError
from tutor.model.message import say
from tutor.session.library import Library


@click.command(help=help_text(say("cli.serve")))
@click.argument("path", required=False)
@click.option("--host", default="127.0.0.1", show_default=True, help=help_text(say("cli.host")))
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8000,
    show_default=True,
    help=help_text(say("cli.port")),
)
@display_options
def serve(path: str | None, host: str, port: int, **shared: Any) -> None:
    try:
        # Imported here for a quick start of `--help`, which must also work without the web extra.
        from tutor.tui.browser import TutorServer, is_loopback
    except ImportError:
        raise InputError(say("serve.needs-extra")) from None

    formatter = read_flags(shared).preferences.formatter()
    # Each tab of the browser runs `simplex-tutor` with these arguments.
    passed_flags = [f"--{name}={value}" for name, value in shared.items() if value]
    arguments = ["open", *passed_flags, "--"]
    if path:
        _check_that_it_opens(path)
        arguments.append(path)
    server = TutorServer(arguments, host, port, formatter.language)
    if not is_loopback(host):
        warn(say("serve.exposed"), formatter)

    def announce(address: str) -> None:
        print(formatter.text("serve.ready", address=address), flush=True)

    try:
        with suppress(KeyboardInterrupt):
            server.run(formatter.text("serve.ended"), announce)
    except (OSError, UnicodeError) as error:
        reason = getattr(error, "strerror", None) or str(error)
        message = say("serve.cannot-listen", host=host, port=str(port), reason=reason)
        raise InputError(message) from None


def _check_that_it_opens(path: str) -> None:
    """Read the folder or exercise, so that a fault is told here and not in a tab that closes."""
    if os.path.isdir(path):
        _ = Library(Path(path)).entries
    else:
        load_and_warn(path)
