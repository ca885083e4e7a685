from tests.routes.scene import IN, Route


def _administrator_only(status):
    return (IN, 404, 404, 404, 404, status)


def _student(scene):
    return [scene.enrolment.student_id]


ROUTES = [
    Route("privacy:find", "post", _administrator_only(200), data={"words": "sample"}),
    Route("privacy:person", "get", _administrator_only(200), _student),
    Route("privacy:person", "post", _administrator_only(302), _student, {"login": "student"}),
    Route("privacy:export", "get", _administrator_only(200), _student),
]
