"""The page on which an instructor sets an assignment's variants."""

from django.contrib import messages
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext

from calculations.sheet import Level
from gearlab.classroom.accounts.access import signed_in
from gearlab.classroom.accounts.models import User
from gearlab.classroom.assignments.variant_forms import RangesForm, TableForm
from gearlab.classroom.assignments.variant_table import columns_of, stored_table
from gearlab.classroom.courses.models import Assignment
from gearlab.classroom.submissions.models import State
from gearlab.classroom.submissions.variants import deal
from gearlab.parsing.documents import LARGEST_DOCUMENT
from gearlab.runtime.languages import plain
from gearlab.runtime.web.sizes import takes_up_to


@takes_up_to(LARGEST_DOCUMENT)
@signed_in
def variants(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    assignment = get_object_or_404(
        Assignment.objects.visible_to(user, role="instructor").select_related("course"), pk=pk
    )
    if assignment.calculator.measures:
        raise Http404  # its data are measured, not given
    way = request.POST.get("way")
    table = TableForm(assignment.calculator, *((request.POST, request.FILES) if way == "table" else ()))
    ranges = RangesForm(request.POST if way == "ranges" else None, assignment)
    if not (way == "none" or table.is_valid() or ranges.is_valid()):
        context = {"assignment": assignment, "course": assignment.course, "table": table, "ranges": ranges}
        context |= {"offered": columns_of(assignment.calculator), **stored_table(assignment)}
        return render(request, "assignments/variants.html", context)
    assignment.variants, assignment.variant_labels = table.variants, table.labels
    assignment.ranges = ranges.ranges
    _save(assignment, again="again" in request.POST)
    messages.success(request, gettext("The variants are saved."))
    if table.left_out:
        message = gettext("These columns are not inputs, and were left out: %(names)s.")
        messages.warning(request, message % {"names": ", ".join(sorted(table.left_out))[:300]})
    for level, tell in ((Level.WARNING, messages.warning), (Level.NOTE, messages.info)):
        if told := [plain(each.message) for each in table.omissions if each.level is level]:
            tell(request, " ".join(told))
    return redirect("assignments:variants", pk)


@transaction.atomic
def _save(assignment: Assignment, *, again: bool) -> None:
    """Save the variants, and give them out to the drafts.

    A draft that has a variant keeps it, unless it is dealt `again`. Handed-in work always does.
    """
    assignment.save(update_fields=["variants", "variant_labels", "ranges"])
    drafts = assignment.submissions.select_for_update().filter(state=State.DRAFT).order_by("pk")
    waiting = [draft for draft in drafts if again or not draft.given]
    assignment.submissions.filter(pk__in=[draft.pk for draft in waiting]).update(variant=0, variant_label="")
    for draft in waiting:
        deal(draft)
