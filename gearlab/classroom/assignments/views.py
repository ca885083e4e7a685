"""The instructor's views that list, make, edit, release and delete assignments."""

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext
from django.views.decorators.http import require_POST

from gearlab.classroom.accounts.access import signed_in
from gearlab.classroom.accounts.models import User
from gearlab.classroom.assignments.editor import Editor
from gearlab.classroom.assignments.forms import NewAssignmentForm
from gearlab.classroom.assignments.student_view import discard, open_student_view, student_views_of
from gearlab.classroom.assignments.work import draft_count, handed_in_count, has_work, works_by_state
from gearlab.classroom.courses.changes import lock_assignment
from gearlab.classroom.courses.models import Assignment, Course, usual_parts


@signed_in
def assignment_list(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    taught = Course.objects.visible_to(user, role="instructor")
    course = get_object_or_404(taught.prefetch_related("assignments__deadlines"), pk=pk)
    counts = works_by_state(course)
    assignments = [(each, counts[each.pk]) for each in course.assignments.all()]
    has_hidden = not all(each.is_shown for each, _ in assignments)
    context = {"course": course, "assignments": assignments, "has_hidden": has_hidden}
    return render(request, "assignments/list.html", context)


@signed_in
def new(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    course = get_object_or_404(Course.objects.visible_to(user, role="instructor"), pk=pk)
    form = NewAssignmentForm(request.POST or None, Assignment(course=course))
    if not form.is_valid():
        return render(request, "assignments/new.html", {"course": course, "form": form})
    parts = usual_parts(form.cleaned_data["kind"])
    assignment = course.assignments.create(**form.cleaned_data, required_parts=parts)
    if assignment.hidden:
        messages.success(request, gettext("The assignment is made. Students cannot see it yet."))
    else:
        messages.success(request, gettext("The assignment is made, and students can see it."))
    return redirect("assignments:edit", assignment.pk)


@signed_in
def edit(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    assignment = _taught(user, pk)
    if request.method != "POST":
        return _page(request, "edit", assignment, editor=Editor(None, assignment))
    with transaction.atomic():
        editor = Editor(request.POST, lock_assignment(pk))
        if editor.is_valid():
            editor.save()
            messages.success(request, gettext("The assignment is saved."))
            _warn_if_work_is_hidden(request, was_shown=assignment.is_shown, assignment=_taught(user, pk))
            return redirect("assignments:edit", pk)
    return _page(request, "edit", assignment, editor=editor)


@require_POST
@signed_in
def release(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    """Show or withhold the right values.

    The button sends the state that it wants, so a double click does not undo itself.
    """
    assignment = _taught(user, pk)
    assignment.released = request.POST.get("released") == "1"
    assignment.save(update_fields=["released"])
    if assignment.released:
        messages.success(request, gettext("Students can now see the right values."))
    else:
        messages.success(request, gettext("The right values are withheld again."))
    return redirect("assignments:list", assignment.course_id)


@signed_in
def delete(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    """Delete an assignment that has no handed-in work.

    `drafts` is how many the instructor agreed to lose. If that has changed, the page asks again.
    """
    assignment = _taught(user, pk)
    if request.method == "POST":
        with transaction.atomic():
            list(lock_assignment(pk).submissions.select_for_update())
            if not handed_in_count(assignment) and request.POST.get("drafts") == str(draft_count(assignment)):
                assignment.submissions.all().delete()
                assignment.delete()
                messages.success(request, gettext("The assignment is deleted."))
                return redirect("assignments:list", assignment.course_id)
        messages.error(request, gettext("Nothing was deleted: students have worked on it in the meantime."))
    counts = {"handed_in": handed_in_count(assignment), "drafts": draft_count(assignment)}
    return _page(request, "delete", assignment, **counts)


@require_POST
@signed_in
def student_view(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    course = get_object_or_404(Course.objects.visible_to(user, role="instructor"), pk=pk)
    return redirect(open_student_view(course, user, with_hidden="with_hidden" in request.POST))


@require_POST
@signed_in
def leave_student_view(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    """A second click, or one in another tab, finds the view gone and leads to the list of courses."""
    views = student_views_of(user).filter(pk=pk)
    original = views.values_list("original", flat=True).first()
    discard(views)
    return redirect("assignments:list", original) if original else redirect("courses:list")


def _warn_if_work_is_hidden(request: HttpRequest, assignment: Assignment, *, was_shown: bool) -> None:
    if was_shown and not assignment.is_shown and has_work(assignment):
        message = gettext(
            "Students had begun it. Their drafts are kept, but hidden until it opens. "
            "Those who have handed in still see their work."
        )
        messages.warning(request, message)


def _taught(user: User, pk: int) -> Assignment:
    return get_object_or_404(
        Assignment.objects.visible_to(user, role="instructor").select_related("course"), pk=pk
    )


def _page(request: HttpRequest, name: str, assignment: Assignment, **context: object) -> HttpResponse:
    context |= {"assignment": assignment, "course": assignment.course}
    return render(request, f"assignments/{name}.html", context)
