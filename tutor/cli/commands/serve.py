"""`simplex-tutor serve`."""

import os
from contextlib import suppress
from pathlib import Path
from typing import Any

import click

from tutor.cli.console import warn
from tutor.cli.options import Flags, display_options, helping, load_and_warn
from tutor.model.errors import InputError
from tutor.model.message import say
from tutor.session.library import Library


@click.command(help=helping("serve"))
@click.argument("path", required=False)
@click.option("--host", default="127.0.0.1", show_default=True, help=helping("host"))
@click.option(
    "--port", type=click.IntRange(0, 65535), default=8000, show_default=True, help=helping("port")
)
@display_options
def serve(path: str | None, host: str, port: int, **given: Any) -> None:
    try:
        from tutor.tui.browser import TutorServer, is_loopback
    except ImportError:
        raise InputError(say("serve.needs-extra")) from None

    formatter = Flags.of(given).preferences.formatter()
    if path:  # a fault is better told here than in a tab that closes
        _ = Library(Path(path)).entries if os.path.isdir(path) else load_and_warn(path)
    flags = [f"--{name}={value}" for name, value in given.items() if value]
    server = TutorServer(
        ["open", *flags, "--", *filter(None, [path])], host, port, formatter.language
    )
    if not is_loopback(host):
        warn(say("serve.exposed"), formatter)
    try:
        with suppress(KeyboardInterrupt):
            server.run(
                formatter.text("serve.ended"),
                lambda address: print(formatter.text("serve.ready", address=address), flush=True),
            )
    except (OSError, UnicodeError) as error:
        reason = getattr(error, "strerror", None) or str(error)
        raise InputError(
            say("serve.cannot-listen", host=host, port=str(port), reason=reason)
        ) from None
