"""The views that list and edit specimens, print their labels, and answer a scanned label."""

from contextlib import suppress

from django.contrib import messages
from django.db.models import Count
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext
from django.views.decorators.http import require_POST

from calculations import specimens
from calculations.worm.lab import WORM_LAB
from gearlab.classroom.accounts.access import signed_in
from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.models import Assignment, Course, Specimen
from gearlab.classroom.specimens.forms import NameForm, reference_form, reference_of
from gearlab.classroom.submissions.drafts import ClosedError, Edit, next_attempt, save_draft, start
from gearlab.public.calculators.forms import as_typed
from gearlab.runtime.web.address import Link


@signed_in
def specimen_list(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    course = get_object_or_404(Course.objects.visible_to(user, role="instructor"), pk=pk)
    counted = course.specimens.annotate(uses=Count("versions__submission", distinct=True)).order_by("pk")
    rows = [(each, WORM_LAB.calculate(each.reference)) for each in counted]
    return render(request, "specimens/list.html", {"course": course, "rows": rows})


@signed_in
def new(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    return _edit(
        request, Specimen(course=get_object_or_404(Course.objects.visible_to(user, role="instructor"), pk=pk))
    )


@signed_in
def edit(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    return _edit(request, _taught(user, pk))


@require_POST
@signed_in
def retire(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    """Retire or restore a specimen. It is never deleted, because drafts and handed-in work refer to it."""
    specimen = _taught(user, pk)
    specimen.retired = "restore" not in request.POST
    specimen.save(update_fields=["retired"])
    return redirect("specimens:list", specimen.course_id)


@signed_in
def labels(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    course = get_object_or_404(Course.objects.visible_to(user, role="instructor"), pk=pk)
    in_use = course.specimens.filter(retired=False)
    labelled = [(each, Link(request, reverse("specimens:scan", args=[each.code]))) for each in in_use]
    return render(request, "specimens/labels.html", {"course": course, "labels": labelled})


@signed_in
def scan(request: HttpRequest, user: User, code: str) -> HttpResponse:
    """The page that a label's QR code opens."""
    labelled = Specimen.objects.filter(code=code, course__archived=False, retired=False).order_by("-pk")
    if taught := labelled.filter(course__in=Course.objects.visible_to(user, role="instructor")).first():
        return redirect("specimens:edit", taught.pk)
    specimen = labelled.filter(course__in=Course.objects.visible_to(user, role="student")).first()
    if specimen is None:
        return render(request, "specimens/unknown.html", status=404)
    shown = Assignment.objects.visible_to(user, role="student").filter(course=specimen.course)
    assignments = {str(each.pk): each for each in shown if each.calculator.measures}
    if request.method != "POST":
        return render(
            request, "specimens/scan.html", {"specimen": specimen, "assignments": assignments.values()}
        )
    if (assignment := assignments.get(request.POST.get("assignment", ""))) is None:
        raise Http404
    return _choose(user, specimen, assignment)


def _choose(user: User, specimen: Specimen, assignment: Assignment) -> HttpResponse:
    work = start(assignment, user.enrolments.get(course=specimen.course))
    with suppress(ClosedError):
        save_draft(work, {specimens.KEY: Edit(specimen.code, work.revision)}, attempt=next_attempt(work))
    return redirect(work)


def _taught(user: User, pk: int) -> Specimen:
    return get_object_or_404(Specimen, course__in=Course.objects.visible_to(user, role="instructor"), pk=pk)


def _edit(request: HttpRequest, specimen: Specimen) -> HttpResponse:
    sent = request.method == "POST"
    named = NameForm(request.POST if sent else None, initial={"name": specimen.name})
    form = reference_form(request.POST if sent else as_typed(WORM_LAB, specimen.reference), final=sent)
    if "save" in request.POST and named.is_valid() and form.sheet:
        specimen.name, specimen.reference = named.cleaned_data["name"], reference_of(form.sheet.inputs)
        specimen.save()
        messages.success(request, gettext("The specimen is saved."))
        return redirect("specimens:list", specimen.course_id)
    context = {"course": specimen.course, "specimen": specimen, "named": named, "form": form}
    return render(request, "specimens/edit.html", context)
