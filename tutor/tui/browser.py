"""The web server behind the `serve` command, which shows the application in a browser.

Each tab gets a process of its own. The page, `browser.html`, loads nothing from any other site.
"""

import asyncio
import ipaddress
import shlex
import socket
import subprocess
import sys
from collections.abc import Callable, Sequence
from pathlib import Path

from aiohttp import web
from aiohttp.typedefs import Handler
from textual_serve.server import Server

_PAGE = Path(__file__).with_name("browser.html")
# With this, the browser refuses any other host, and any page that would frame this one.
_CONTENT_POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'"


class TutorServer(Server):
    """A web server that runs the tutor, with these command-line arguments, for each tab."""

    def __init__(self, arguments: Sequence[str], host: str, port: int, language: str) -> None:
        # -P keeps a folder called tutor, where the server was started, from being imported.
        command = [sys.executable, "-P", "-m", "tutor", *arguments]
        quote = subprocess.list2cmdline if sys.platform == "win32" else shlex.join
        super().__init__(quote(command), host, port)
        self._language = language

    def run(self, closed_text: str, announce: Callable[[str], None]) -> None:
        """Serve until interrupted, and call `announce` with the address once it is listening.

        `closed_text` is what a tab says after the tutor has closed.
        """
        page = _PAGE.read_text(encoding="utf-8").replace("$language", self._language)
        self._page = page.replace("$ended", closed_text)
        asyncio.run(self._serve(announce))

    async def _serve(self, announce: Callable[[str], None]) -> None:
        app = web.Application(middlewares=[self._refuse_other_sites])
        app.router.add_get("/", self._index)
        app.router.add_get("/ws", self.handle_websocket)
        app.router.add_static("/static", self.statics_path)
        runner = web.AppRunner(app, shutdown_timeout=1)
        await runner.setup()
        try:
            await web.TCPSite(runner, self.host, self.port).start()
            host = f"[{self.host}]" if ":" in self.host else self.host
            announce(f"http://{host}:{runner.addresses[0][1]}")
            await asyncio.Event().wait()
        finally:
            await runner.cleanup()

    async def _index(self, request: web.Request) -> web.Response:
        page = self._page.replace("$socket", f"ws://{request.url.raw_authority}/ws")
        headers = {"Content-Security-Policy": _CONTENT_POLICY}
        return web.Response(text=page, content_type="text/html", headers=headers)

    @web.middleware
    async def _refuse_other_sites(
        self, request: web.Request, handler: Handler
    ) -> web.StreamResponse:
        """Refuse a request from another site's page.

        Such a page shows in the Origin header, or in a host name that it has pointed here.
        """
        own = f"http://{request.host}"
        if request.headers.get("Origin", own) != own or not self._is_own_name(request):
            raise web.HTTPForbidden
        return await handler(request)

    def _is_own_name(self, request: web.Request) -> bool:
        """Return whether a request is addressed to a name of this machine, or to an IP address."""
        names = {"localhost", self.host.lower()}
        if not is_loopback(self.host):
            names.add(socket.gethostname().lower())
        try:
            name = request.url.host or ""
            if name not in names:
                ipaddress.ip_address(name)  # raises ValueError unless it is an address
            return True
        except ValueError:
            return False


def is_loopback(host: str) -> bool:
    """Return whether only this machine can reach a host."""
    try:
        return host == "localhost" or ipaddress.ip_address(host).is_loopback
    except ValueError:
        return False
