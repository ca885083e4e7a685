from tests.routes.scene import IN, Route, instructor_only, of

_DETAILS = {"kind": "worm-lab", "mode": "assisted", "team_size": "1"}


def _rating(scene):
    return [scene.course.assignments.create(kind="spur").pk]


ROUTES = [
    Route("assignments:list", "get", instructor_only(200), of("course")),
    Route("assignments:new", "get", instructor_only(200), of("course")),
    Route("assignments:new", "post", instructor_only(302), of("course"), _DETAILS),
    Route("assignments:student-view", "post", instructor_only(302), of("course")),
    Route("assignments:leave-student-view", "post", (IN, 302, 302, 302, 302, 302), of("course")),
    Route("assignments:edit", "get", instructor_only(200), of("assignment")),
    Route("assignments:edit", "post", instructor_only(302), of("assignment"), _DETAILS),
    Route("assignments:variants", "get", instructor_only(200), _rating),
    Route("assignments:variants", "post", instructor_only(302), _rating, {"way": "none"}),
    Route("assignments:release", "post", instructor_only(302), of("assignment"), {"released": "1"}),
    Route("assignments:delete", "get", instructor_only(200), of("assignment")),
    Route("assignments:delete", "post", instructor_only(200), of("assignment"), {"drafts": "0"}),
]
