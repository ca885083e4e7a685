"""Scoring work through the review screen, and reading the score wherever it is shown."""

import csv
import io
import re
from html import unescape

from django.urls import reverse
from django.utils.html import strip_tags

from gearlab.classroom.courses.models import Assignment
from gearlab.classroom.scores.standing import standing_scores
from tests.support.classroom import client_of, student_of
from tests.support.review import decide, screen, teacher_of


def words(response):
    return " ".join(unescape(strip_tags(response.text)).split())


def form_of(version):
    """What the review screen's form sends if nothing is touched."""
    context = screen(version).context
    form = context["form"]
    boxes = {box.name: box.value() for box in form if not box.name.startswith("on_")}
    filled = {name: "" if value is None else value for name, value in boxes.items()}
    return {**filled, "seen": context["seen"], "rules": form.proposal.token}


def grade(version, by_hand=None):
    """Accept what the screen proposes, but for the points `by_hand`, which go by their boxes' labels."""
    names = {box.label: box.name for box in screen(version).context["form"]}
    response = decide(version, **form_of(version) | {names[label]: n for label, n in (by_hand or {}).items()})
    assert response.status_code == 302, response.context["form"].errors


def change_rules(assignment, **rules):
    Assignment.objects.filter(pk=assignment.pk).update(**rules)
    assignment.refresh_from_db()


def regrade_url(assignment):
    return reverse("scores:regrade", args=[assignment.pk])


def preview(assignment):
    return teacher_of(assignment).get(regrade_url(assignment)).context["changes"]


def settle(assignment, changes=None, action="apply", client=None, **form):
    tokens = [each.token for each in (preview(assignment) if changes is None else changes)]
    data = {"action": action, "listed": tokens, "all": " ".join(tokens), **form}
    return (client or teacher_of(assignment)).post(regrade_url(assignment), data, follow=True)


def exported(course):
    content = teacher_of(course.assignments.first()).get(f"/courses/{course.pk}/gradebook.csv").content
    return list(csv.reader(io.StringIO(content.decode("utf-8-sig"))))


def shown_score(version):
    """The score of a course's only work, such as "90 / 100, late". It fails unless every place agrees."""
    assignment = Assignment.objects.get(pk=version.submission.assignment_id)
    teacher, student = teacher_of(assignment), client_of(student_of(version.submission))
    addresses = (assignment.course.get_absolute_url(), version.get_absolute_url())
    seen = set()
    for page in (client.get(address).text for client in (teacher, student) for address in addresses):
        score, top = re.search(r'class="score">([\d.]+)</b>&nbsp;/&nbsp;([\d.]+)', page).groups()
        seen.add((float(score), float(top), 'badge error">Late' in page))
    head, row = exported(assignment.course)[:2]
    top = re.search(r"out of ([\d.]+)", row[7]) or re.search(r"out of ([\d.]+)", head[5])
    seen.add((float(row[5]), float(top[1]), "late" in row[7]))
    [(score, top, late)] = seen
    assert tuple(map(float, standing_scores(assignment)[0].work)) == (score, top)
    return f"{score:g} / {top:g}" + ", late" * late
