"""Editing a rubric row by row without JavaScript, and the suggested rubric."""

from decimal import Decimal

from django import forms
from django.http import QueryDict
from django.utils import translation
from django.utils.translation import gettext, gettext_lazy

from calculations.overrides import overridable
from calculations.text import Text, exact
from gearlab.classroom.accounts.fields import LineField
from gearlab.classroom.assignments.forms import MOST_POINTS
from gearlab.classroom.courses.fields import ScoreField
from gearlab.classroom.courses.models import Assignment, Mode, Reducers
from gearlab.classroom.courses.rubric import Criterion, Source
from gearlab.runtime.languages import plain

MOST_CRITERIA = 20
_COLUMNS = ("title", "points", "source")
_TITLES = {
    Source.CHECKS: gettext_lazy("The data pass the checks"),
    Source.SPECIMEN: gettext_lazy("The readings agree with the specimen"),
    Source.ARITHMETIC: gettext_lazy("The student's own calculation"),
    Source.CONCLUSIONS: gettext_lazy("Conclusions"),
    Source.ON_TIME: gettext_lazy("Handed in on time"),
}

Row = dict[str, str]


def offered_rubric(assignment: Assignment) -> list[Criterion]:
    """A suggested rubric.

    It suits the mode, the specimens and the penalty. It adds up to the top score, and is in the course's
    language.
    """
    if assignment.mode == Mode.SELF_CALCULATION:
        percents = {Source.CHECKS: 30, Source.ARITHMETIC: 40, Source.CONCLUSIONS: 20, Source.ON_TIME: 10}
    else:
        percents = {Source.CHECKS: 50, Source.CONCLUSIONS: 40, Source.ON_TIME: 10}
    specimens = assignment.course.specimens.filter(retired=False)
    if assignment.reducers == Reducers.VIRTUAL or (assignment.calculator.measures and specimens.exists()):
        percents[Source.CHECKS] -= 20
        percents[Source.SPECIMEN] = 20
    if assignment.penalty_per_day:
        percents[Source.CHECKS] += percents.pop(Source.ON_TIME)
    points = {source: round(assignment.top_score * share / 100, 2) for source, share in percents.items()}
    points[Source.CONCLUSIONS] += assignment.top_score - sum(points.values())
    with translation.override(assignment.course.language):
        return [
            Criterion(str(title), points[each], each) for each, title in _TITLES.items() if each in points
        ]


def rows_of(criteria: list[Criterion]) -> list[Row]:
    return [
        {"title": each.title, "points": plain(exact(float(each.points))), "source": each.source}
        for each in criteria
    ]


def posted_rows(data: QueryDict) -> list[Row]:
    prefixes = [prefix for prefix in map(_prefix, range(MOST_CRITERIA)) if f"{prefix}-title" in data]
    return [{name: str(data.get(f"{prefix}-{name}", "")) for name in _COLUMNS} for prefix in prefixes]


def is_blank(row: Row) -> bool:
    return not (row["title"].strip() or row["points"].strip())


def blank_row() -> Row:
    return {"title": "", "points": "", "source": Source.INSTRUCTOR}


class CriterionForm(forms.Form):
    """The form of one row of a rubric."""

    title = LineField(label=gettext_lazy("Criterion"), max_length=100)
    source = forms.ChoiceField(label=gettext_lazy("Who proposes the points"), choices=Source.choices)

    def __init__(self, place: int, row: Row, mode: str, *, checked: bool) -> None:
        data = {f"{_prefix(place)}-{name}": text for name, text in row.items()}
        super().__init__(
            data if checked else None, initial=row, prefix=_prefix(place), use_required_attribute=False
        )
        self.mode = mode
        self.fields["points"] = ScoreField(Text("Points"), least=0.01, most=MOST_POINTS)
        self.order_fields(_COLUMNS)

    def clean_source(self) -> Source:
        source = Source(self.cleaned_data["source"])
        if source == Source.ARITHMETIC and self.mode != Mode.SELF_CALCULATION:
            raise forms.ValidationError(
                gettext("Only self-calculation has such marks. Change this or the mode.")
            )
        return source


class ScoringForm(forms.Form):
    """The form of the rules of scoring that stand beside the rubric."""

    allows_overrides = forms.BooleanField(
        label=gettext_lazy("Students may give their own values in place of the tables'"),
        help_text=gettext_lazy(
            "You see such values either way. Without this, work that has one is not clean."
        ),
        required=False,
    )

    def __init__(self, data: QueryDict | None, assignment: Assignment) -> None:
        super().__init__(data, initial={"allows_overrides": assignment.allows_overrides})
        if not overridable(assignment.calculator):
            del self.fields["allows_overrides"]
        self.fields["defence_points"] = ScoreField(
            Text("Points for the oral defence"),
            least=0,
            most=MOST_POINTS,
            help_text=gettext(
                "Each student gets their own, on top of the team's score. Leave it empty for no defence."
            ),
            required=False,
            initial=assignment.defence_points or None,
        )

    def clean_defence_points(self) -> Decimal:
        return self.cleaned_data["defence_points"] or Decimal(0)


def total_of(criteria: list[Criterion]) -> Decimal:
    return sum((each.points for each in criteria), Decimal(0))


def _prefix(place: int) -> str:
    return f"criterion-{place}"
