"""A submission as a calculator's form."""

from collections.abc import Mapping
from typing import Any

from calculations.calculator import TITLE_PAGE
from calculations.inputs import Words
from gearlab.classroom.submissions.models import Submission
from gearlab.classroom.submissions.setting import calculator_as_set
from gearlab.output.reports.document import Heading
from gearlab.public.calculators.forms import CalculatorForm


def form_of(
    submission: Submission,
    typed: Mapping[str, Any],
    *,
    final: bool = False,
    withheld: bool | None = None,
    with_names: bool = True,
) -> CalculatorForm:
    """The form as the student may see it now, unless `withheld` says otherwise.

    Filling in the title page takes two queries. A caller that will not print it can do without `with_names`.
    """
    assignment = submission.assignment
    calculator = calculator_as_set(
        assignment,
        typed,
        withheld=assignment.withholds if withheld is None else withheld,
        # Also once the values are released, since the instructor may withhold a version's again.
        last_check=None if assignment.most_tries is None else submission.draft.checked,
        reducer=submission.reducer if submission.virtual else None,
    )
    presets = {**assignment.presets, **submission.given}
    # A typed name is checked only if the course does not know that name.
    if with_names or any(typed.get(field.key) for field in TITLE_PAGE.fields if isinstance(field, Words)):
        presets |= _title_page(submission)
    return CalculatorForm(calculator, typed, presets=presets, final=final, required=assignment.required_parts)


def heading_of(submission: Submission) -> Heading:
    assignment = submission.assignment
    return Heading(assignment.title, assignment.lab_number, submission.variant_label, submission.virtual)


def _title_page(submission: Submission) -> dict[str, str]:
    """What the course knows. The student may type in the rest."""
    course, team = submission.assignment.course, submission.team
    known = {
        "student": ", ".join(map(str, team)),
        "group": ", ".join(dict.fromkeys(each.group.name for each in team if each.group)),
        "instructor": course.instructor_names,
        "institution": course.institution,
    }
    # Cut to fit, because a student could not mend a refusal of these.
    fields = submission.assignment.calculator.fields
    return {
        key: text[: field.longest]
        for key, text in known.items()
        if text and isinstance(field := fields[key], Words)
    }
