from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.changes import enrol
from gearlab.classroom.people.one_time import issue_slips
from tests.routes.scene import IN, Route, instructor_only, of

_ADMINISTRATOR_ONLY = (IN, 404, 404, 404, 404, 200)


def _listed(scene):
    student = User.objects.filter(login="listed").first()
    student = student or User(login="listed", last_name="Sample", first_name="Student", password="!")
    return enrol(scene.course, student)


def _pair(scene):
    return [scene.course.pk, _listed(scene).pk, scene.enrolment.pk]


ROUTES = [
    Route("merging:duplicates", "get", instructor_only(200), of("course")),
    Route("merging:confirm", "post", instructor_only(302), _pair),
    Route("merging:tell-apart", "post", instructor_only(302), _pair),
    Route("merging:students", "get", instructor_only(200), of("course")),
    Route("merging:students", "post", instructor_only(200), of("course")),
    Route("merging:accounts", "get", _ADMINISTRATOR_ONLY),
    Route("merging:accounts", "post", _ADMINISTRATOR_ONLY, data={"kept": "student", "absorbed": "classmate"}),
    Route(
        "merging:add-slip",
        "post",
        (IN, 302, 302, 302, 302, 302),
        lambda scene: [issue_slips([_listed(scene)])[0].code],
    ),
]
