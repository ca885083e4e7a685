"""The page that previews a class list, and imports it when the instructor confirms."""

from collections.abc import Collection

from django.contrib import messages
from django.core.signing import BadSignature
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext

from calculations.inputs import RefusedError
from gearlab.classroom.accounts.access import signed_in
from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.models import Course
from gearlab.classroom.rosters.answers import corrections_in, decisions_in, number_in
from gearlab.classroom.rosters.display import PAGE_SIZES, sections
from gearlab.classroom.rosters.forms import RosterForm
from gearlab.classroom.rosters.lists import read_roster
from gearlab.classroom.rosters.matching import Outcome
from gearlab.classroom.rosters.plans import ADDING, Decisions, Plan, plan_import
from gearlab.classroom.rosters.previews import Preview, StaleError, UnseenError
from gearlab.classroom.rosters.roster import Roster
from gearlab.parsing.documents import LARGEST_DOCUMENT
from gearlab.runtime.languages import plain
from gearlab.runtime.web.sizes import MEGABYTE, takes_up_to

# The preview comes back in a form, beside the boxes of its rows.
_LARGEST_PREVIEW = LARGEST_DOCUMENT - 2 * MEGABYTE


@takes_up_to(LARGEST_DOCUMENT)
@signed_in
def import_page(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    course = get_object_or_404(Course.objects.visible_to(user, role="instructor"), pk=pk)
    if "previewed" in request.POST and not course.archived:
        try:
            return _answer(request, course, Preview.from_signed(course, request.POST["previewed"]))
        except BadSignature:
            return _start_again(
                request, course, gettext("This preview is no longer valid. Give the list again.")
            )
        except RefusedError as refusal:
            return _start_again(request, course, plain(refusal.problems[0].message))
    form = RosterForm(request.POST, request.FILES) if request.method == "POST" else RosterForm()
    if not course.archived and form.is_valid():
        return show_preview(request, course, form.preview, form.roster, form=form)
    return render(request, "rosters/import.html", {"course": course, "form": form})


def show_preview(
    request: HttpRequest,
    course: Course,
    preview: Preview,
    roster: Roster,
    *,
    form: RosterForm | None = None,
    notice: str = "",
    fresh: Collection[str] = (),
) -> HttpResponse:
    """The preview of rows from any source. Its form is sent to `import_page`, which does the rest."""
    plan = plan_import(course, roster, preview.decisions)
    if len(signed := preview.signed(course, plan)) > _LARGEST_PREVIEW:
        reason = gettext("The list has too much text for a preview. Delete the columns that you do not need.")
        return _start_again(request, course, reason)
    context = {"course": course, "form": form or RosterForm(), "previewed": signed, "notice": notice}
    return render(request, "rosters/import.html", context | sections(roster, plan, preview.pages, fresh))


def _answer(request: HttpRequest, course: Course, preview: Preview) -> HttpResponse:
    """Act on the preview's form. A list that is now read differently is always shown again first."""
    roster = read_roster(preview.sheets, preview.corrections)
    corrections = corrections_in(request.POST, roster, preview.corrections)
    decisions = decisions_in(request.POST, roster, preview.decisions)
    confirms = request.POST.keys().isdisjoint(("refresh", "page", "tick-all"))
    if confirms and corrections == preview.corrections:
        return _confirm(request, course, preview, roster, decisions)
    if corrections != preview.corrections:
        roster = read_roster(preview.sheets, corrections)
    section, _, page = request.POST.get("page", "").partition(":")
    pages = preview.pages | ({section: number_in(page) or 1} if section in PAGE_SIZES else {})
    notice = gettext("Your corrections are applied. Check the list, and import it.") if confirms else ""
    return show_preview(
        request, course, Preview(preview.sheets, corrections, decisions, pages=pages), roster, notice=notice
    )


def _confirm(
    request: HttpRequest, course: Course, preview: Preview, roster: Roster, decisions: Decisions
) -> HttpResponse:
    try:
        return _done(request, course, preview.confirm(course, roster, decisions))
    except StaleError as error:
        fresh = error.keys
        decisions.answers = {key: answer for key, answer in decisions.answers.items() if key not in fresh}
        if _is_done_already(plan_import(course, roster, decisions), fresh):
            messages.info(request, gettext("The course already has all that this list would add."))
            return redirect("people:list", course.pk)
        notice = gettext(
            "The course has changed since this preview, so nothing was imported. Check the marked rows."
        )
    except UnseenError as error:
        fresh = error.keys
        notice = gettext("Nothing is imported yet. Check what your choices do to the marked rows.")
    again = Preview(preview.sheets, preview.corrections, decisions)
    return show_preview(request, course, again, roster, notice=notice, fresh=fresh)


def _is_done_already(plan: Plan, fresh: Collection[str]) -> bool:
    """So it is after a double click."""
    return plan.does_nothing and not any(row.is_question for row in plan.rows if row.entry.key in fresh)


def _done(request: HttpRequest, course: Course, plan: Plan) -> HttpResponse:
    counts = {
        "added": plan.count(*ADDING),
        "changed": plan.count(Outcome.CHANGED),
        "removed": len(plan.removals),
    }
    done = gettext(
        "The list is imported. Students added: %(added)d, changed: %(changed)d, removed: %(removed)d."
    )
    messages.success(request, done % counts)
    if unsettled := sum(row.is_unsettled for row in plan.rows):
        messages.warning(request, gettext("Doubtful rows left out: %(number)d.") % {"number": unsettled})
    return redirect("people:list", course.pk)


def _start_again(request: HttpRequest, course: Course, reason: str) -> HttpResponse:
    messages.error(request, reason)
    return redirect("rosters:import", course.pk)
