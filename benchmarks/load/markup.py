"""Reading GearLab's own pages with regular expressions, since a parser would slow the load generator."""

import re
from html import unescape

_CONTROL = re.compile(r"<(input|textarea|select)\b([^>]*)>")
_ATTRIBUTE = re.compile(r'([\w-]+)(?:="([^"]*)")?')
_IMAGE = re.compile(r'<img src="(/(?:figure\.svg|photos/)[^"]+)"')


def form_fields(page: str, form_id: str) -> dict[str, str]:
    """What a browser would send for the form as it is. Text areas and lists are taken to be empty."""
    start = page.index(f'id="{form_id}"')
    inside = range(start, page.index("</form>", start))
    fields = {}
    for control in _CONTROL.finditer(page):
        attributes = dict(_ATTRIBUTE.findall(control[2]))
        belongs = control.start() in inside or attributes.get("form") == form_id
        is_toggle = attributes.get("type") in ("radio", "checkbox")
        if belongs and "name" in attributes and (not is_toggle or "checked" in attributes):
            fields[attributes["name"]] = unescape(attributes.get("value", "on" if is_toggle else ""))
    return fields


def images(html: str) -> list[str]:
    """The addresses of the figures and photos that are in view."""
    return [unescape(address) for address in _IMAGE.findall(html)]
