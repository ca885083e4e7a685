"""The draft's “Check my values” button, which uses one of the team's tries."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from calculations.stages import OWN_CALCULATION
from gearlab.classroom.submissions.models import Submission
from gearlab.classroom.submissions.tries import NotCheckedError, check_answers


def use_a_try(request: HttpRequest, submission: Submission, attempt: int) -> HttpResponse:
    address = submission.get_absolute_url()
    try:
        check_answers(submission, attempt=attempt)
    except NotCheckedError as error:
        messages.warning(request, str(error), extra_tags="tries")
        # With `check`, the page marks the required boxes that are still empty.
        return redirect(f"{address}?check#tries")
    return redirect(f"{address}#{OWN_CALCULATION.key}")
