"""The forms for the two ways to set variants: a table, or a range for each number."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from operator import itemgetter
from typing import Any

from django import forms
from django.forms.boundfield import BoundField
from django.http import QueryDict
from django.utils.translation import gettext, gettext_lazy

from calculations.calculator import Calculator
from calculations.inputs import Choice, Number, Problem, RefusedError, UnfitValueError, Words
from calculations.sheet import Finding
from gearlab.classroom.assignments.variant_table import (
    in_words,
    label_faults,
    label_of,
    name_of,
    no_such_option,
)
from gearlab.classroom.courses.fields import DeclaredField
from gearlab.classroom.courses.models import Assignment
from gearlab.classroom.submissions.variants import draw, refusal_of
from gearlab.parsing.documents import LARGEST_DOCUMENT
from gearlab.parsing.records import Record
from gearlab.parsing.tables.formats import EXTENSIONS
from gearlab.parsing.tables.inputs import read_records
from gearlab.parsing.values import is_blank, read_value
from gearlab.runtime.languages import plain

MOST_VARIANTS = 300
_MOST_ERRORS = 10
_ENDS = ("first", "last", "step")


class TableForm(forms.Form):
    """The form for a table of variants.

    When valid, it has the `variants`, any `labels` of theirs, and the columns that it `left_out`.
    `omissions` are the sheets and rows that were not read.
    """

    file = forms.FileField(
        label=gettext_lazy("A file"),
        required=False,
        allow_empty_file=True,
        widget=forms.FileInput({"accept": EXTENSIONS}),
    )
    pasted = forms.CharField(
        label=gettext_lazy("Or paste the table"),
        required=False,
        strip=False,
        widget=forms.Textarea({"rows": 5, "spellcheck": "false"}),
    )

    def __init__(self, calculator: Calculator, *sent: Any) -> None:
        super().__init__(*sent)
        self.calculator = calculator
        self.variants: list[dict[str, Any]] = []
        self.labels: list[str] = []
        self.left_out: set[str] = set()
        self.omissions: list[Finding] = []

    def clean(self) -> None:
        file, pasted = self.cleaned_data.get("file"), self.cleaned_data.get("pasted", "")
        try:
            records = read_records(
                file.read(LARGEST_DOCUMENT + 1) if file else pasted.encode(), self.calculator
            )
        except RefusedError as refusal:
            raise forms.ValidationError(in_words(self.calculator, refusal.problems[0])) from None
        if len(records) > MOST_VARIANTS:
            raise forms.ValidationError(
                gettext("A table may have %(most)d variants.") % {"most": MOST_VARIANTS}
            )
        faults = [(index, fault) for index, each in enumerate(records) for fault in self._take(each)]
        faults = sorted([*faults, *label_faults(records)], key=itemgetter(0))[:_MOST_ERRORS]
        if faults:
            raise forms.ValidationError([f"{plain(records[index].place)}: {why}" for index, why in faults])
        self.omissions = records.left_out
        self.labels = list(filter(None, map(label_of, records)))

    def _take(self, record: Record) -> Iterator[str]:
        """Add the row to the variants, and yield its errors."""
        variant, faults = {}, [plain(record.fault)] if record.fault else []
        for key, value in record.items():
            field = self.calculator.fields.get(key)
            try:
                if field and not isinstance(field, Words):
                    if not is_blank(value):
                        variant[key] = read_value(field, value, comma_is_decimal=None)
                else:
                    self.left_out.add(name_of(field) if field else key)
            except UnfitValueError as error:
                said = in_words(self.calculator, Problem(key, error.reason))
                faults.append(no_such_option(field) if isinstance(field, Choice) else said)
        refusal = None if faults else refusal_of(self.calculator, variant)
        self.variants.append(variant)
        yield from faults
        yield from (in_words(self.calculator, problem) for problem in (refusal.problems if refusal else ()))


class RangesForm(forms.Form):
    """The form for a range of each number. A number with only a first value is the same for everyone."""

    def __init__(self, data: QueryDict | None, assignment: Assignment) -> None:
        super().__init__(data)
        self.calculator = assignment.calculator
        asked = (field for group in self.calculator.groups for field in group.fields)
        self.numbers = [field for field in asked if isinstance(field, Number)]
        self.ranges: dict[str, list[str]] = {}
        names = (gettext("From"), gettext("To"), gettext("Step"))
        for number in self.numbers:
            declared = (number, number, replace(number, least=None, most=number.most - (number.least or 0)))
            stored = assignment.ranges.get(number.key, [None] * len(_ENDS))
            for end, name, field, value in zip(_ENDS, names, declared, stored, strict=True):
                box = DeclaredField(field, required=False, initial=value and Decimal(value), help_text="")
                box.widget.attrs["aria-label"] = f"{name_of(number)}: {name}"
                self.fields[f"{number.key}-{end}"] = box

    @property
    def rows(self) -> list[tuple[Number, list[BoundField]]]:
        return [(number, [self[f"{number.key}-{end}"] for end in _ENDS]) for number in self.numbers]

    def clean(self) -> None:
        if self.errors:
            return
        for number in self.numbers:
            self._take(number.key, *(self.cleaned_data[f"{number.key}-{end}"] for end in _ENDS))
        if not self.errors and not self.ranges:
            raise forms.ValidationError(gettext("Give a value or a range for at least one number."))
        if not self.errors and (refusal := refusal_of(self.calculator, draw(self.calculator, self.ranges))):
            raise forms.ValidationError([in_words(self.calculator, each) for each in refusal.problems])

    def _take(self, key: str, first: float | None, last: float | None, step: float | None) -> None:
        if first is None:
            if (last, step) != (None, None):
                self.add_error(f"{key}-first", gettext("Give the value that the range starts from."))
        elif last is not None and last < first:
            self.add_error(f"{key}-last", gettext("The range must not end before it starts."))
        elif last not in (None, first) and step is None:
            self.add_error(f"{key}-step", gettext("Give the step between the values."))
        else:
            self.ranges[key] = [str(first), str(first if last is None else last), str(step or 1)]
