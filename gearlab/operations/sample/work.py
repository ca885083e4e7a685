"""The sample students' work, in every state."""

from collections.abc import Mapping
from decimal import Decimal
from io import BytesIO
from random import Random
from typing import Any

from django.utils.translation import get_language, gettext

from calculations.worm.lab import WORM_LAB
from gearlab.classroom.courses.changes import group_named
from gearlab.classroom.courses.models import Assignment, Course, Enrolment
from gearlab.classroom.photos.changes import attach
from gearlab.classroom.submissions.decisions import accept, send_back
from gearlab.classroom.submissions.drafts import Edit, next_attempt, save_draft, start
from gearlab.classroom.submissions.handing_in import submit
from gearlab.classroom.submissions.models import Submission, Version
from gearlab.classroom.submissions.sheets import form_of
from gearlab.classroom.teams.changes import invite, join
from gearlab.operations.sample.course import evening_in
from gearlab.output.reports.exports import Export, export
from gearlab.public.calculators.forms import as_typed


def add_work(course: Course, students: list[Enrolment]) -> None:
    lab, by_hand, design = course.assignments.all()
    lab.deadlines.create(enrolment=students[0], moment=evening_in(10, course))
    # One student is from last year's group, whose deadline has passed.
    students[-1].group = group_named(course, gettext("Last year"))
    students[-1].save(update_fields=["group"])
    lab.deadlines.create(group=students[-1].group, moment=evening_in(-2, course))
    _measure(lab, students[1:])
    _calculate_by_hand(by_hand, students[2:5])
    _hand_in(start(design, students[2]), {})


def _measure(lab: Assignment, students: list[Enrolment]) -> None:
    drafting, clean, mistaken, returned, accepted, mended, duplicate, miscounted, late = (
        start(lab, student) for student in students
    )
    instructor = lab.course.instructors.get()
    _type(drafting, {key: WORM_LAB.example[key] for key in ("z1", "z2", "da1")})
    sketch = Export("general-view", WORM_LAB.calculate(WORM_LAB.example), "png", get_language(), framed=False)
    attach(clean, BytesIO(export(sketch)))
    _hand_in(clean, _readings(clean))
    _hand_in(mistaken, _over_the_rim(mistaken))
    _hand_in(duplicate, _over_the_rim(mistaken))
    _hand_in(miscounted, {**_readings(miscounted), "z2": 31, "turns": 15.5})
    _hand_in(late, _readings(late))
    accept(_hand_in(accepted, _readings(accepted)), instructor, Decimal(95))
    advice = {"da2": gettext("Measure the wheel again, at the throat: the lowest point of the tooth tips.")}
    for work in (returned, mended):
        version = _hand_in(work, _over_the_rim(work))
        send_back(version, instructor, "", field_comments=advice)
    _hand_in(mended, _readings(mended))


def _calculate_by_hand(assignment: Assignment, students: list[Enrolment]) -> None:
    team, alone = start(assignment, students[0]), start(assignment, students[2])
    join(invite(team), students[1])
    values = WORM_LAB.calculate(WORM_LAB.example).values
    right = {each.answer_key: round(values[each.key], 2) for each in WORM_LAB.exercise.quantities}
    # The student's mistake: 2.5m in place of 2.4m.
    _hand_in(team, {**_readings(team), **right, "own_df1": 27.5})
    _type(alone, {**_readings(alone), "own_u": 16, "own_d1": 20, "own_da1": 30})


def _readings(work: Submission) -> dict[str, Any]:
    """One student's readings of the first specimen."""
    random = Random(work.pk)
    scattered = {
        key: [round(reading + random.choice((-0.05, 0, 0.05)), 2) for reading in readings]
        for key, readings in WORM_LAB.example.items()
        if isinstance(readings, tuple)
    }
    conclusions = gettext("The pair is standard: every size agrees with its calculated value.")
    specimen = work.assignment.course.specimens.earliest("pk").code
    return {**WORM_LAB.example, **scattered, "specimen": specimen, "conclusions": conclusions}


def _over_the_rim(work: Submission) -> dict[str, Any]:
    """Readings with a common mistake: the wheel is measured over its rim, and not at the throat."""
    readings = _readings(work)
    return {**readings, "da2": readings["daM2"]}


def _type(work: Submission, inputs: Mapping[str, Any]) -> None:
    work.refresh_from_db()
    typed = as_typed(form_of(work, {}).calculator, inputs)
    save_draft(
        work, {name: Edit(text, work.revision) for name, text in typed.items()}, attempt=next_attempt(work)
    )


def _hand_in(work: Submission, inputs: Mapping[str, Any]) -> Version:
    _type(work, inputs)
    return submit(work, work.team[0].student, attempt=next_attempt(work))
