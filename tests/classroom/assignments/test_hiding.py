"""Hidden and scheduled assignments."""

from datetime import UTC, datetime, timedelta

import pytest
from django.urls import reverse
from django.utils import timezone

from gearlab.classroom.courses.changes import change_course
from gearlab.classroom.courses.copying import copy_course
from gearlab.classroom.courses.models import Assignment, Specimen
from gearlab.classroom.submissions.decisions import send_back
from gearlab.classroom.submissions.withdrawal import WithdrawalError, withdraw_version
from gearlab.classroom.teams.changes import invite
from tests.support.classroom import (
    client_of,
    draft_form,
    hand_in,
    instructor_of,
    make_assignment,
    make_work,
    saved,
    student_of,
)
from tests.support.sheets import SHIFTED

pytestmark = pytest.mark.django_db
TITLE = "The secret test"


@pytest.fixture(params=["hidden", "scheduled"])
def hide(request):
    change = (
        {"hidden": True} if request.param == "hidden" else {"opens_at": timezone.now() + timedelta(days=1)}
    )
    return lambda: Assignment.objects.update(**change)


def test_no_route_shows_it_to_a_student_and_their_draft_comes_back_whole(hide):
    work = make_work(make_assignment(title=TITLE, team_size=2), typed={"z1": "2"})
    assignment, client = work.assignment, client_of(student_of(work))
    team = invite(make_work(assignment, "classmate"))
    specimen = Specimen.objects.create(course=assignment.course, name="Sample reducer", reference=SHIFTED)
    scan = reverse("specimens:scan", args=[specimen.code])
    hide()
    refused = [
        client.get(reverse("submissions:assignment", args=[assignment.pk])),
        client.get(team.get_absolute_url()),
        client.post(team.get_absolute_url()),
        client.post(scan, {"assignment": assignment.pk}),
        *(
            client.get(reverse(name, args=[work.pk]))
            for name in (
                "submissions:work",
                "submissions:preview",
                "submissions:summary",
                "submissions:news",
                "photos:list",
            )
        ),
        *(
            client.post(reverse(name, args=[work.pk]), draft_form({"z1": "4"}, action="hand-in"))
            for name in ("submissions:work", "submissions:save", "submissions:live", "teams:change")
        ),
    ]
    assert {response.status_code for response in refused} == {404}
    lists = ["/", "/courses/", assignment.course.get_absolute_url(), scan, "/calc/worm-lab/"]
    for response in [*refused, *map(client.get, lists)]:
        assert TITLE not in response.text
        assert f"/assignments/{assignment.pk}/" not in response.text or response.status_code == 404
    Assignment.objects.update(hidden=False, opens_at=timezone.now())
    assert TITLE in client.get(work.get_absolute_url()).text
    assert saved(work) == {"z1": "2"}


def test_handed_in_work_stays_with_its_authors_and_can_be_mended(hide):
    work = make_work(make_assignment(title=TITLE))
    version, client = hand_in(work), client_of(student_of(work))
    hide()
    assert TITLE in client.get(work.assignment.course.get_absolute_url()).text
    opened = client.get(reverse("submissions:assignment", args=[work.assignment_id]), follow=True)
    assert str(version) in opened.text
    with pytest.raises(WithdrawalError, match="hidden"):
        withdraw_version(version)
    send_back(version, instructor_of(work), "Count again.")
    assert client.get(work.get_absolute_url()).status_code == 200


def test_the_instructor_sees_it_marked_and_the_gradebook_does_not_change(hide):
    work = make_work(make_assignment(title=TITLE))
    hand_in(work)
    course, client = work.assignment.course, client_of(instructor_of(work))

    def gradebook():
        page = client.get(reverse("exports:gradebook", args=[course.pk])).text
        return page[page.index("<table") : page.index("</table>")]

    before = gradebook()
    hide()
    assert gradebook() == before
    for address in (course.get_absolute_url(), reverse("assignments:list", args=[course.pk])):
        page = client.get(address).text
        assert "Hidden from students" in page or "Opens on" in page


@pytest.mark.parametrize(
    ("days", "opens_at", "hidden"),
    [(364, datetime(2091, 3, 1, 8, tzinfo=UTC), False), (None, None, True)],
)
def test_a_copy_moves_the_opening_or_else_hides_the_assignment(days, opens_at, hidden):
    course = make_assignment(opens_at=datetime(2090, 3, 2, 8, tzinfo=UTC)).course
    copied = copy_course(course, "Next term", days).assignments.get()
    assert (copied.opens_at, copied.hidden) == (opens_at, hidden)


def test_the_opening_keeps_its_time_of_day_in_a_new_time_zone():
    assignment = make_assignment(opens_at=datetime(2090, 1, 10, 8, tzinfo=UTC))  # 10:00 in Kyiv
    change_course(assignment.course, time_zone="UTC")
    assignment.refresh_from_db()
    assert assignment.opens_at == datetime(2090, 1, 10, 10, tzinfo=UTC)
