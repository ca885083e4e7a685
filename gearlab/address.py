"""The site's own address, for links that leave the browser."""

from django.conf import settings
from django.core.exceptions import DisallowedHost
from django.http import HttpRequest

# A domain name has at most 253 characters. Django takes a Host header of any length.
_LONGEST_HOST = 260


def link_to(request: HttpRequest, path: str) -> str:
    return site_address(request) + path


def site_address(request: HttpRequest) -> str:
    """`GEARLAB_URL`, or else the address that this request came to. It has no slash at the end."""
    if address := settings.SITE_URL.strip().rstrip("/"):
        return address if "://" in address else f"{request.scheme}://{address}"
    if len(host := request.get_host()) > _LONGEST_HOST:
        raise DisallowedHost("The Host header is too long.")
    return f"{request.scheme}://{host.lower()}"
