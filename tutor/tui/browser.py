"""The application in a browser: one process for each tab, behind a page that stands alone."""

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
# The browser itself then refuses any other host, and any page that would frame this one.
_POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'"


class TutorServer(Server):
    def __init__(self, arguments: Sequence[str], host: str, port: int, language: str) -> None:
        # -P keeps a folder called tutor, where the server was started, from being imported.
        command = [sys.executable, "-P", "-m", "tutor", *arguments]
        quote = subprocess.list2cmdline if sys.platform == "win32" else shlex.join
        super().__init__(quote(command), host, port)
        self._language = language

    def run(self, ended: str, announce: Callable[[str], None]) -> None:
        """Until interrupted. `ended` is what a tab says once the tutor has closed."""
        page = _PAGE.read_text(encoding="utf-8").replace("$language", self._language)
        self._page = page.replace("$ended", ended)
        asyncio.run(self._serve(announce))

    async def _serve(self, announce: Callable[[str], None]) -> None:
        app = web.Application(middlewares=[self._guard])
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
        headers = {"Content-Security-Policy": _POLICY}
        return web.Response(text=page, content_type="text/html", headers=headers)

    @web.middleware
    async def _guard(self, request: web.Request, handler: Handler) -> web.StreamResponse:
        """A page of another site shows in its Origin, or in a name that it has pointed here."""
        own = f"http://{request.host}"
        if request.headers.get("Origin", own) != own or not self._is_own_name(request):
            raise web.HTTPForbidden
        return await handler(request)

    def _is_own_name(self, request: web.Request) -> bool:
        names = {"localhost", self.host.lower()}
        names |= set() if is_loopback(self.host) else {socket.gethostname().lower()}
        try:
            name = request.url.host or ""
            return name in names or ipaddress.ip_address(name) is not None
        except ValueError:
            return False


def is_loopback(host: str) -> bool:
    try:
        return host == "localhost" or ipaddress.ip_address(host).is_loopback
    except ValueError:
        return False
