"""Form fields for a user's own text, cleared of what no page or database can hold."""

from typing import Any

from django import forms

from gearlab.reading.characters import prose, visible


class LineField(forms.CharField):
    def to_python(self, value: Any) -> str:
        return visible(prose(str(value or ""), multiline=False))


class ProseField(forms.CharField):
    widget = forms.Textarea(attrs={"rows": 3})

    def to_python(self, value: Any) -> str:
        return prose(str(value or ""), multiline=True)
