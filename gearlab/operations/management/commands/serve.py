import socket
from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.core.management import call_command
from django.core.management.base import CommandError
from django.db import connections
from django.utils.translation import gettext
from granian import Granian
from granian.constants import Interfaces
from granian.log import LogLevels

from gearlab.accounts.invitations import invite_first_administrator
from gearlab.capacity import THREADS
from gearlab.command import REFUSED, GearLabCommand, cause_of
from gearlab.operations.database import prepare_database
from gearlab.typesetting import plain


class Command(GearLabCommand):
    help = "Serve the site on a production server."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--host", default="127.0.0.1", help="0.0.0.0 serves the whole local network")
        parser.add_argument("--port", type=int, default=8000)
        parser.add_argument("--workers", type=int, default=1, help="the number of web processes")

    def handle(self, *args: Any, host: str, port: int, workers: int, **options: Any) -> None:
        if workers < 1 or not 0 < port < 2**16:
            message = gettext("--port must be from 1 to 65535, and --workers 1 or more.")
            raise CommandError(message, returncode=REFUSED)
        address = _free_address(host, port)
        prepare_database()
        call_command("clearsessions")
        self._announce(_site_url(host, port))
        connections.close_all()
        Granian(
            "gearlab.wsgi:application",
            address=address,
            port=port,
            interface=Interfaces.WSGI,
            workers=workers,
            blocking_threads=THREADS,
            respawn_failed_workers=True,
            workers_kill_timeout=5,
            log_level=LogLevels.error,
        ).serve()

    def _announce(self, url: str) -> None:
        self.stdout.write(gettext("GearLab is at %(url)s/ (Ctrl+C stops it).") % {"url": url})
        self.stdout.write(gettext("Its data is in %(folder)s") % {"folder": settings.DATA_FOLDER})
        if path := invite_first_administrator():
            self.stdout.write(gettext("To make the administrator's account, open this link. It works once:"))
            self.stdout.write(url + path)


def _free_address(host: str, port: int) -> str:
    """The host's IP address. The server would share a busy port in silence, so it is tried here first."""
    try:
        family, _, _, _, address = min(socket.getaddrinfo(host, port, type=socket.SOCK_STREAM))
        socket.create_server(address[:2], family=family).close()
    except OSError as error:
        message = gettext("Cannot listen on %(host)s, port %(port)d: %(cause)s.")
        raise CommandError(message % {"host": host, "port": port, "cause": plain(cause_of(error))}) from None
    return str(address[0])


def _site_url(host: str, port: int) -> str:
    shown = "127.0.0.1" if host in ("0.0.0.0", "::") else f"[{host}]" if ":" in host else host
    return f"http://{shown}:{port}"
