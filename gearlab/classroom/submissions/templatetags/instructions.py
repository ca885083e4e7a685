"""The template tags that show what an assignment asks for."""

import re

from django import template
from django.utils.html import escape, format_html, linebreaks
from django.utils.safestring import SafeString

from gearlab.classroom.submissions.required import required_parts
from gearlab.classroom.submissions.tries import tries_left

register = template.Library()
register.simple_tag(required_parts, name="required_parts_of")
register.simple_tag(tries_left)

# An address may hold a pair of brackets, and does not end with the punctuation of its sentence.
_ADDRESS = re.compile(r"""\b(https?://(?:[^\s<>"«»“”()]|\([^\s<>"()]*\))+(?<![.,;:!?'’…]))""", re.IGNORECASE)


@register.filter
def with_links(text: str) -> SafeString:
    """Plain text as paragraphs. Only an address that starts with http:// or https:// becomes a link."""
    pieces = (
        _link(piece) if place % 2 else escape(piece) for place, piece in enumerate(_ADDRESS.split(text))
    )
    return SafeString(linebreaks("".join(pieces)))


def _link(address: str) -> str:
    return format_html('<a href="{0}" target="_blank" rel="noopener noreferrer">{0}</a>', address)
