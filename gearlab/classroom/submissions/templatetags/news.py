"""The template filter that tells a page's script where its work stood when the page was made."""

from django import template

from gearlab.classroom.submissions.news import news_as_json

register = template.Library()
register.filter("news", news_as_json)
