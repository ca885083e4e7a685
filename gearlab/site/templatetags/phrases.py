"""Template filters that print the phrases of a sheet in the active language."""

from django import template

from gearlab import typesetting

register = template.Library()
register.filter("phrase", typesetting.html)
register.filter("plain", typesetting.plain)
register.filter("shown_length", typesetting.shown_length)
